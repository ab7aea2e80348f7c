"""A real Dask scheduler and two workers on loopback, each in a folder of its own."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack

import pandas as pd
import pytest

import extractors.designs
from extractors.pdf import excerpts
from flows.workers import cluster
from tests.calc.random_designs import random_designs
from tests.support import SAMPLE_FILES, query, written

distributed = pytest.importorskip("distributed", reason="needs the dask extra")

#: Runs in each worker. It may open none of the client's files, and it dies when it starts the task that it is told to.
WORKER_SETUP = """
import os, sys
from distributed import WorkerPlugin

class Fate(WorkerPlugin):
    def transition(self, key, start, finish, **_):
        if finish == "executing" and os.path.exists("doomed"):
            os._exit(9)

def keep_out(event, arguments):
    if event == "open" and isinstance(arguments[0], str | os.PathLike):
        path = os.path.abspath(arguments[0])
        if path.startswith(os.environ["CLIENT_FOLDERS"]) and not path.startswith(os.getcwd()):
            raise PermissionError(f"{path} is not on this machine")

async def dask_setup(worker):
    sys.addaudithook(keep_out)
    await worker.plugin_add(Fate())
"""


class Machines:
    def __init__(self, stack, folders):
        self._stack, self._folders, self.workers = stack, folders, []
        file = folders.mktemp("scheduler") / "address.json"
        self._start(file.parent, "dask_scheduler", "--port", "0", "--scheduler-file", file)
        for _ in range(600):
            if file.exists() and file.read_text().endswith("}"):
                break
            time.sleep(0.1)
        self.address = json.loads(file.read_text())["address"]

    def _start(self, folder, program, *arguments):
        settings = {"TMPDIR": str(folder), "CLIENT_FOLDERS": str(self._folders.getbasetemp()), "DO_NOT_TRACK": "1"}
        settings["PREFECT_HOME"] = str(folder / "prefect")
        command = [sys.executable, "-m", f"distributed.cli.{program}", *arguments, "--host", "127.0.0.1"]
        command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        log = self._stack.enter_context((folder / "log").open("wb"))
        process = subprocess.Popen(command, cwd=folder, env=os.environ | settings, stdout=log, stderr=log)
        self._stack.callback(lambda: (process.kill(), process.wait()))
        return process

    def with_two_workers(self):
        self.workers = [(folder, process) for folder, process in self.workers if process.poll() is None]
        while len(self.workers) < 2:
            folder = self._folders.mktemp("worker")
            (folder / "setup.py").write_text(WORKER_SETUP)
            options = ("--nthreads", "1", "--no-nanny", "--preload", "setup.py")
            self.workers.append((folder, self._start(folder, "dask_worker", self.address, *options)))
        with distributed.Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        return self


@pytest.fixture(scope="module")
def machines(tmp_path_factory):
    with ExitStack() as stack:
        yield Machines(stack, tmp_path_factory)


@pytest.fixture(params=["steady", "a worker is killed"])
def address(request, machines, monkeypatch, tmp_path):
    """In the second case a worker dies holding a task, once the first result is in. No page is cached yet."""
    monkeypatch.setenv("RAILBOOK_STATE", str(tmp_path / "state"))
    folder, doomed = machines.with_two_workers().workers[0]
    if request.param != "steady":
        result = cluster.Cluster._result
        monkeypatch.setattr(cluster.Cluster, "_result", lambda *given: (result(*given), (folder / "doomed").touch())[0])
    yield machines.address
    assert doomed.poll() == (None if request.param == "steady" else 9)


def test_a_refresh_equals_the_local_one(cli, samples_db, tmp_path, address, monkeypatch):
    monkeypatch.setattr(excerpts, "PAGES_PER_RANGE", 1)
    ran = cli("refresh", *SAMPLE_FILES, "--dask", address)
    assert (ran.code, ran.err) == (0, "")
    for view in ("observations", "specs", "conflicts"):
        assert query(tmp_path / "railbook.duckdb", f"FROM {view} ORDER BY ALL") == query(
            samples_db, f"FROM {view} ORDER BY ALL"
        )


def test_a_report_equals_the_local_one(cli, db, tmp_path, address, monkeypatch):
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 5)
    random_designs(60).to_csv(tmp_path / "d.csv", index=False)
    loads = written(tmp_path / ("l\udcf6.csv" if sys.platform == "linux" else "l.csv"), "design,mass_kg\n3,20\n58,9\n")
    report = ("report", "d.csv", "--loads", loads, "-o")
    assert cli(*report, "near.csv").code == cli(*report, "far.csv", "--dask", address).code == 0
    assert (tmp_path / "far.csv").read_bytes() == (tmp_path / "near.csv").read_bytes()


def test_with_a_users_server_each_partition_is_a_task_run(cli, db, tmp_path, machines, monkeypatch, own_server):
    from flows.prefect_server.session import prefect_session

    with prefect_session():
        pass
    monkeypatch.setenv("PREFECT_API_URL", f"{own_server().address}/api")
    random_designs(3).to_csv(tmp_path / "d.csv", index=False)
    assert cli("report", "d.csv", "-o", "r.csv", "--dask", machines.with_two_workers().address).code == 0
    assert len(pd.read_csv(tmp_path / "r.csv")) == 3 * 22
    assert any("railbook-partition" in (folder / "log").read_text() for folder, _ in machines.workers)


@pytest.mark.parametrize("package", ["calc", "extractors", "reports", "schemas", None])
def test_workers_with_other_code_are_refused(cli, db, tmp_path, machines, monkeypatch, package):
    mine = tmp_path / "build"
    for name in cluster._PACKAGES:
        shutil.copytree(cluster._ROOT / name, mine / name, ignore=shutil.ignore_patterns("__pycache__"))
    theirs = cluster._code_version()
    monkeypatch.setattr(cluster, "_ROOT", mine)
    assert cluster._code_version() == theirs
    if package:
        written(mine / package / "__init__.py", "changed = True")
    else:
        monkeypatch.setattr(cluster, "__version__", "0.0.1")
    random_designs(1).to_csv(tmp_path / "d.csv", index=False)
    ran = cli("report", "d.csv", "-o", "r.csv", "--dask", machines.with_two_workers().address)
    assert (ran.code, "lacks this build of Railbook" in ran.err, (tmp_path / "r.csv").exists()) == (1, True, False)


def test_a_cluster_without_workers_and_then_without_a_scheduler(cli, db, tmp_path, tmp_path_factory, monkeypatch):
    monkeypatch.setattr(cluster, "NO_WORKERS_SECONDS", 1)
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 3)
    random_designs(1).to_csv(tmp_path / "d.csv", index=False)
    with ExitStack() as stack:
        command = ("report", "d.csv", "-o", "r.csv", "--dask", Machines(stack, tmp_path_factory).address)
        assert "has had no worker" in cli(*command).err
    assert "no Dask scheduler answers" in cli(*command).err
    assert not (tmp_path / "r.csv").exists()


def test_without_the_extra_the_message_says_how_to_get_it(cli, monkeypatch):
    monkeypatch.setattr(cluster, "find_spec", lambda name: None)
    assert 'pip install ".[dask]"' in cli("refresh", "--dask", "tcp://127.0.0.1:1").err
