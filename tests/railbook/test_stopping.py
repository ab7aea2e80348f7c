import subprocess
import sys
import time
from pathlib import Path

import pytest

from reports.output_files import replacing
from tests.support import written


@pytest.mark.skipif(sys.platform == "win32", reason="a process cannot catch being ended there")
def test_a_report_that_is_told_to_end_leaves_no_file(db, tmp_path):
    designs = written(tmp_path / "d.csv", "mounting,load_n\n" + "horizontal,100\n" * 5000)
    (out := tmp_path / "out").mkdir()
    command = [sys.executable, "-m", "railbook", "report", designs, "-o", out / "r.html", "--db", db]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        while not any(out.iterdir()) and process.poll() is None:
            time.sleep(0.05)
        time.sleep(0.2)
        process.terminate()
        assert "Traceback" not in process.communicate()[1]
    assert (process.returncode != 0, list(out.iterdir())) == (True, [])


def python(script, *arguments):
    command = [sys.executable, "-c", script, *arguments]
    return subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, timeout=120)


def test_the_next_run_removes_the_draft_of_a_killed_one_and_nothing_else(tmp_path):
    script = """import os, pathlib, sys, reports.output_files as files
with files.replacing(pathlib.Path(sys.argv[1])) as draft:
    draft.write_text("half")
    os._exit(1)"""
    (own := tmp_path / ".railbook-notes").mkdir()
    with replacing(tmp_path / "running.csv") as running:
        running.write_text("whole")
        python(script, tmp_path / "killed.csv")
        assert len(list(tmp_path.iterdir())) == 3
        with replacing(tmp_path / "next.csv") as draft:
            draft.write_text("whole")
    assert sorted(tmp_path.iterdir()) == [own, tmp_path / "next.csv", tmp_path / "running.csv"]


def test_the_workbench_stops_cleanly_during_a_refresh(tmp_path):
    """Python's usual ending, under which Prefect's threads would print their errors, must not come."""
    script = """import atexit, sys, threading
from railbook.cli.workbench import ui
from railbook.ui import jobs, server
def serve(workbench):
    workbench.bench.jobs.start(jobs.Job('a.pdf', None))
    raise KeyboardInterrupt
jobs.prefect_session, jobs._CLOSING_SECONDS, server.Listening.serve = threading.Event().wait, 0, serve
atexit.register(print, "Traceback", file=sys.stderr)
ui(server.Path(sys.argv[1]), no_browser=True)"""
    ran = python(script, tmp_path / "w.duckdb")
    assert (ran.returncode, "Traceback" in ran.stderr, "The refresh is stopped" in ran.stderr) == (0, False, True)
    assert not any(tmp_path.iterdir())
