import os
import socket
import sys

import httpx
import pytest

from tests.flows.processes import eventually, running


@pytest.fixture(scope="session")
def users_server(tmp_path_factory, prefect_database):
    """A client of a real Prefect server on loopback, as a user would start it."""
    prefect_database(folder := tmp_path_factory.mktemp("users-server"))
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = {"PREFECT_HOME": str(folder), "DO_NOT_TRACK": "1", "PREFECT_SERVER_SERVICES_SCHEDULER_LOOP_SECONDS": "2"}
    settings |= {"PREFECT_SERVER_DATABASE_MIGRATE_ON_START": "false", "PREFECT_API_BLOCKS_REGISTER_ON_START": "false"}
    command = f"-m prefect server start --host 127.0.0.1 --port {port} --analytics-off --no-ui"
    with (
        httpx.Client(base_url=f"http://127.0.0.1:{port}/api", trust_env=False) as api,
        running([sys.executable, *command.split()], folder / "log", env=os.environ | settings, cwd=folder),
    ):
        eventually(lambda: api.get("/health").is_success, folder / "log")
        yield api


@pytest.fixture
def configured(users_server, tmp_path):
    """The environment of a user who has run `prefect config set PREFECT_API_URL=...`."""
    (home := tmp_path / "prefect-home").mkdir()
    (home / "profiles.toml").write_text(
        f'active = "work"\n[profiles.work]\nPREFECT_API_URL = "{users_server.base_url}"\n'
    )
    return os.environ | {"PREFECT_HOME": str(home), "DO_NOT_TRACK": "1", "RAILBOOK_STATE": str(tmp_path / "state")}
