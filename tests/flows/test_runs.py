"""What is kept of a run, and what becomes of a state folder that is not as it was left."""

import json
import os
import re
import shutil
import signal
import sqlite3
import subprocess
from contextlib import closing

import httpx
import psutil
import pytest

from extractors.pdf import workers
from flows import state_folder
from tests.extractors.pdf.test_workers import FAULTY
from tests.flows.processes import eventually, railbook, run, running
from tests.support import SAMPLE_FILES, written


@pytest.fixture
def state(tmp_path, monkeypatch):
    monkeypatch.setenv("RAILBOOK_STATE", str(tmp_path / "state"))
    return tmp_path / "state"


@pytest.fixture
def used_state(state, prefect_database):
    prefect_database(state / "runs")
    return state


def last_run(cli):
    (found,) = cli("runs", "--last", "1", "--format", "json").rows
    return found, {each["name"]: each for each in found["tasks"]}


def test_each_stage_is_a_task_and_a_refused_file_fails_its_own(cli, tmp_path):
    written(tmp_path / "R&D 5%.pdf", "no PDF")
    written(tmp_path / "letter.txt", "Dear all")
    good = SAMPLE_FILES[0].name
    assert cli("refresh", "R&D 5%.pdf", "letter.txt", SAMPLE_FILES[0]).code == 1
    found, tasks = last_run(cli)
    assert {name: each["state"] for name, each in tasks.items()} == {
        **dict.fromkeys(["plan", "read letter.txt", f"read {good}", f"interpret {good}", "load"], "Completed"),
        **dict.fromkeys(["read R&D 5%.pdf", "interpret letter.txt"], "Failed"),
    }
    assert tasks["read R&D 5%.pdf"]["message"] == "R&D 5%.pdf: this is not a PDF: it has no PDF header"
    assert (found["state"], "not a catalog that Railbook can read" in found["message"]) == ("Failed", True)
    assert "Failed" in cli("runs").out


@pytest.mark.parametrize(("deaths", "code", "outcome"), [(1, 0, "Completed"), (2, 1, "Failed")])
def test_a_reader_that_dies_is_tried_once_more(cli, tmp_path, monkeypatch, used_state, deaths, code, outcome):
    lives = written(tmp_path / "deaths", "")
    fault = (
        f"os.path.getsize({str(lives)!r}) < {deaths} and (os.write(os.open({str(lives)!r}, 1025), b'x'), os._exit(9))"
    )
    monkeypatch.setattr(workers, "PROGRAM", FAULTY.format(fault))
    ran = cli("refresh", shutil.copy(SAMPLE_FILES[1], tmp_path / "bad.pdf"))
    assert (ran.code, "reader crashed" in ran.err) == (code, bool(code))
    read = last_run(cli)[1]["read bad.pdf"]
    assert (read["state"], read["tries"]) == (outcome, 2)


def test_pages_are_read_once_for_a_dry_run_the_real_one_and_another_profile(cli, state, tmp_path, monkeypatch):
    assert cli("refresh", SAMPLE_FILES[0], "--dry-run").code == 0
    monkeypatch.setattr(workers, "PROGRAM", "raise SystemExit")
    assert cli("refresh", SAMPLE_FILES[0]).code == 0
    profile = (SAMPLE_FILES[0].parents[1] / "profiles/automotion-l1018.yaml").read_text("utf-8")
    ran = cli("refresh", SAMPLE_FILES[0], "--profile", written(tmp_path / "own.yaml", f"{profile}\n# edited\n"))
    assert (ran.code, "Unchanged" in ran.out) == (0, False)


def test_no_runs_start_no_server(cli, state):
    assert (cli("runs", "--format", "json").rows, state.exists()) == ([], False)


@pytest.mark.parametrize("damage", ["another version", "scrambled", "emptied", "a file"])
def test_damage_is_noticed(used_state, damage):
    home = used_state / "runs"
    assert state_folder.is_sound(home)
    database = (home / "prefect.db").read_bytes()
    if damage == "another version":
        written(home / "prefect-version", "3.0.0")
    elif damage == "a file":
        shutil.rmtree(home)
        written(home, "?")
    else:
        (home / "prefect.db").write_bytes(database[:8192] + b"?" * 50_000 if damage == "scrambled" else b"")
    assert not state_folder.is_sound(home)
    state_folder.discard(home)
    assert not home.exists()


def test_a_database_that_fails_in_use_is_made_anew(used_state, tmp_path):
    with closing(sqlite3.connect(used_state / "runs/prefect.db")) as database:
        database.execute("DROP TABLE flow_run")
    ran = run(railbook("refresh", SAMPLE_FILES[0]), tmp_path)
    assert (ran.returncode, ran.stderr) == (0, "")
    (kept,) = json.loads(run(railbook("runs", "--format", "json"), tmp_path).stdout)
    assert [each["state"] for each in (kept, *kept["tasks"])] == ["Completed"] * 5


def test_a_killed_run_shows_as_crashed_in_prefects_ui_until_ctrl_c(used_state, tmp_path):
    log = tmp_path / "log"
    with running(railbook("refresh"), log, cwd=tmp_path):
        eventually(lambda: list(used_state.glob("pages/*/*.gz")), log)
    with running(railbook("runs", "--open"), log, cwd=tmp_path, env=os.environ | {"BROWSER": "true"}) as process:
        address = eventually(lambda: re.search(r"(http://127\.0\.0\.1:\d+)/\S+", log.read_text()), log)
        with httpx.Client(trust_env=False, follow_redirects=True) as browser:
            assert "<title>Prefect" in browser.get(address[0], headers={"accept": "text/html"}).text
            newest = browser.post(f"{address[1]}/api/flow_runs/filter", json={"sort": "START_TIME_DESC"}).json()[0]
        (server,) = psutil.Process(process.pid).children()
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), server.is_running(), newest["state_type"]) == (0, False, "CRASHED")


def test_a_helper_process_leaves_standard_input_to_the_libraries():
    code = (
        "from extractors.child_processes import *; pipe = take_standard_input(); print(sys.stdin.read(), pipe.read())"
    )
    assert subprocess.run([railbook()[0], "-c", code], input=b"ours", capture_output=True).stdout.split() == [
        b"b'ours'"
    ]
