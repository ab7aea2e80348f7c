"""The documented schedule, against a real Prefect server on loopback."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import httpx
import pytest

from railbook.cli.designs import EXAMPLE_DESIGNS
from tests.support import SAMPLE_FILES, spec

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="stops its servers by process group")


@contextmanager
def running(arguments, log, **options):
    with log.open("wb") as file:
        process = subprocess.Popen(arguments, stdout=file, stderr=file, start_new_session=True, **options)
    try:
        yield process
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def eventually(ask, log):
    for _ in range(360):
        try:
            if answer := ask():
                return answer
        except httpx.TransportError:
            pass
        if re.search("Failed|crashed", log.read_text()):
            break
        time.sleep(0.5)
    pytest.fail(log.read_text()[-3000:])


def test_a_scheduled_run_loads_the_drop_folder_and_leaves_an_artifact(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    url = f"http://127.0.0.1:{port}/api"
    settings = {
        "PREFECT_HOME": str(tmp_path / "home"),
        "PREFECT_API_URL": url,
        "DO_NOT_TRACK": "1",
        "PREFECT_SERVER_SERVICES_SCHEDULER_LOOP_SECONDS": "2",
        "PREFECT_RUNNER_POLL_FREQUENCY": "2",
    }
    options = {"env": os.environ | settings, "cwd": tmp_path}
    (tmp_path / "drop").mkdir()
    shutil.copy(SAMPLE_FILES[0], tmp_path / "drop")
    server = [
        "-m",
        "prefect",
        "server",
        "start",
        "--host",
        "127.0.0.1",
        "--port",
        str(port),
        "--analytics-off",
        "--no-ui",
    ]
    serve = ["-m", "railbook", "serve", "drop", "--every", "10", "--designs", str(EXAMPLE_DESIGNS), "-o", "report.csv"]
    with (
        httpx.Client(base_url=url, trust_env=False) as api,
        running([sys.executable, *server], tmp_path / "a.log", **options),
    ):
        eventually(lambda: api.get("/health").is_success, tmp_path / "a.log")
        with running([sys.executable, *serve], tmp_path / "b.log", **options):
            newest_first = {"sort": "CREATED_DESC", "artifacts": {"key": {"any_": ["railbook-refresh"]}}}
            artifact = eventually(lambda: api.post("/artifacts/filter", json=newest_first).json(), tmp_path / "b.log")[
                -1
            ]
            eventually((tmp_path / "report.csv").exists, tmp_path / "b.log")
            parents = {"flows": {"name": {"any_": ["railbook-refresh-and-report"]}}, "sort": "START_TIME_ASC"}
            scheduled = api.post("/flow_runs/filter", json=parents).json()[0]
    assert scheduled["auto_scheduled"]
    assert "Guard door" in (tmp_path / "report.csv").read_text("utf-8")
    assert all(words in artifact["data"] for words in ("holds 6 parts and 0 conflicts", "6 changes"))
    assert spec(tmp_path / "railbook.duckdb", "L1018.CL20-30", "holding_force") == 250


def test_serving_without_a_server_says_what_to_do(cli):
    ran = cli("serve", ".")
    assert ran.code == 1
    assert "prefect server start" in ran.err
