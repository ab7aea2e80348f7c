import subprocess
import sys
import time

import pytest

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
