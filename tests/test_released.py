"""The checks that are kept beside the checkout: what a release promised, and the answers for worked axes."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import answers, load


def test_what_was_released_keeps_working(shared, own_server):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    script = [sys.executable, shared / "checks/released.py"]
    settings = {"PATH": path, "PREFECT_API_URL": f"{own_server().address}/api"}
    ran = subprocess.run(script, capture_output=True, text=True, env=os.environ | settings)
    assert ran.returncode == 0, ran.stdout + ran.stderr


def test_the_published_and_worked_axes(cli, db, shared):
    designs, vendor = shared / "designs", shared / "catalogs/vendor"
    load(db, designs / "axes-ratings.csv", *vendor.glob("nsk-*"), *vendor.glob("skf-llm-*"))
    rows = cli("check", designs / "axes.csv", "--loads", designs / "axes-loads.csv", "--format", "json").rows
    found = {(row["design"], row["part_number"]): row for row in rows}
    for key in answers(shared, "axes.csv"):
        row = found[key["design"], key["part_number"]]
        assert row["verdict"] in (key["verdict"] or row["verdict"]), key
        for name in (name for name in ("static_safety", "life_km", "life_h") if key[name]):
            assert row[name] == pytest.approx(float(key[name]), rel=0.01), key
