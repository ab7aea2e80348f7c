"""Railbook as a process: what it imports, whom it contacts, and what it leaves behind."""

import os
import subprocess
import sys
from contextlib import suppress

import psutil
import pytest

from tests.flows.processes import railbook
from tests.support import SAMPLE_FILES, spec, written

#: Runs in Railbook's process and every Python that it starts. It notes each address, and lets only loopback through.
WATCHER = """
import os, sys

def watch(event, arguments):
    address = arguments[1] if event in ("socket.connect", "socket.sendto") else None
    host = arguments[0] if event == "socket.getaddrinfo" else address[0] if isinstance(address, tuple) else None
    if host:
        host = host.decode() if isinstance(host, bytes) else host
        with open(os.environ["CONTACTS"], "a") as file:
            print(host, file=file)
        if host != "127.0.0.1":
            raise OSError("only loopback is allowed")

sys.addaudithook(watch)
"""


@pytest.mark.parametrize(
    "arguments", [["--help"], ["sql", "FROM rails"], ["show", "TW-01-20"], ["refresh"]], ids=lambda words: words[0]
)
def test_what_only_reads_loads_no_heavy_library(db, arguments):
    command = [sys.executable, "-X", "importtime", *railbook(*arguments)[1:]]
    log = subprocess.run(command, cwd=db.parent, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "railbook.cli" in imported
    assert not imported & {"pandas", "pandera", "prefect", "numpy", "pyarrow"}


def test_a_demo_contacts_only_its_own_server_and_leaves_only_its_state_folder(tmp_path):
    home, temporary, work = (
        tmp_path / name for name in ("home", "tmp", "Größe 'a' \"b\"" if os.name == "posix" else "ö 'a'")
    )
    for folder in (home, temporary, work):
        folder.mkdir()
    written(tmp_path / "sitecustomize.py", WATCHER)
    settings = {"PYTHONPATH": tmp_path, "CONTACTS": tmp_path / "contacts", "HOME": home, "TMPDIR": temporary}
    # Prefect holds back its analytics under these, which would make the test pass for nothing.
    ordinary = {
        name: value
        for name, value in os.environ.items()
        if name not in ("CI", "DO_NOT_TRACK", "PYTEST_CURRENT_TEST", "PREFECT_HOME", "RAILBOOK_STATE", "XDG_CACHE_HOME")
    }
    environment = ordinary | {name: str(value) for name, value in settings.items()}
    for command in ("demo", "review"):
        ran = subprocess.run(railbook(command), cwd=work, env=environment, capture_output=True, text=True)
        assert (ran.returncode, ran.stderr) == (0, "")
    assert set((tmp_path / "contacts").read_text().split()) == {"127.0.0.1"}
    assert list(temporary.iterdir()) == []
    assert [path for path in home.rglob("*") if path.is_file() and "railbook" not in path.relative_to(home).parts] == []
    assert not (home / ".prefect").exists()
    assert spec(work / "railbook.duckdb", "TW-01-15", "length") == 74


def is_at_work(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
@pytest.mark.parametrize("kill", ["kill", "killpg"])
def test_a_killed_refresh_leaves_no_process_behind(tmp_path, tmp_path_factory, set_up_state, kill):
    # A file that another test has read would come from the page cache, and start no reader.
    sample, unread = next(each for each in SAMPLE_FILES if each.suffix == ".pdf"), tmp_path_factory.mktemp("unread")
    (unread / sample.name).write_bytes(sample.read_bytes() + f"%{kill}\n".encode())
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    process = psutil.Popen(
        railbook("refresh", unread / sample.name), cwd=tmp_path, env=environment, start_new_session=True
    )
    children = []
    while len(children) < 2:
        with pytest.raises(psutil.TimeoutExpired):
            process.wait(0.02)
        children = process.children(recursive=True)
    getattr(os, kill)(process.pid, 9)
    process.wait()
    # An orphan may stay a zombie for long, since nobody waits for it.
    for _ in range(100):
        _, children = psutil.wait_procs(children, timeout=0.1)
        if not (children := list(filter(is_at_work, children))):
            break
    assert children == []
    assert list(tmp_path.iterdir()) == []
