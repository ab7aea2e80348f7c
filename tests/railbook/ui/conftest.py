import threading

import httpx
import pytest

from railbook.ui.server import listening


@pytest.fixture
def workbench(tmp_path):
    """On the warehouse that `db` and `cli` use. Without `db` there is none yet."""
    with listening(tmp_path / "railbook.duckdb") as workbench:
        serving = threading.Thread(target=workbench.serve)
        serving.start()
        yield workbench
        workbench.server.should_exit = True
        serving.join()


@pytest.fixture
def client(workbench):
    with httpx.Client(base_url=workbench.address, trust_env=False, timeout=60) as client:
        yield client
