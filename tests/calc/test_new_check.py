"""The check that docs/architecture.md adds, written into a copy of the source just as that page says."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd

from tests.support import written

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/architecture.md").read_text("utf-8").partition("## Adding a check")[2]
#: Two carriages that differ in nothing but the new attribute. They are read with it, and checked in bulk.
PROGRAM = """
import sys
from pathlib import Path
from extractors.documents import read_document
from extractors.extract import extract
from railbook.cli import main
from warehouse.editions import Arrival
from warehouse.updates import Update, apply_update

file = Path("figures.csv")
apply_update(Path("railbook.duckdb"), Update([Arrival(extract(file, read_document(file)), file.name, "0", "")]))
for command in ("report designs.csv -o results.parquet", "select --mounting horizontal --load 100 --max-play 0.005"):
    sys.argv[1:] = command.split()
    try:
        main()
    except SystemExit as stop:
        assert not stop.code
"""


def add_the_check(source):
    """Each block names its file, and its added lines begin with a plus. Gives the files."""
    blocks = re.findall(r"```diff\n\+\+\+ (\S+)\n(.*?)```", PAGE, re.DOTALL)
    for name, body in blocks:
        text = (source / name).read_text("utf-8") if (source / name).exists() else ""
        for hunk in body.split("@@\n"):
            lines = hunk.splitlines(keepends=True)
            old, new = ("".join(line[1:] for line in lines if line[0] != sign) for sign in "+-")
            assert text.count(old) == 1, old
            text = text.replace(old, new)
        written(source / name, text)
    return [name for name, _ in blocks]


def test_a_check_with_a_new_column_and_attribute_takes_four_files_and_parts_two_carriages_in_bulk(tmp_path):
    for package in ("calc", "extractors", "flows", "railbook", "reports", "schemas", "warehouse"):
        shutil.copytree(ROOT / package, tmp_path / "source" / package)
    assert len(add_the_check(tmp_path / "source")) == 4
    same = {"static_load_down": "20,kN", "dynamic_load_100km": "10,kN", "length": "80,mm"}
    figures = [
        f"{part},{name},{value}"
        for part, play in (("Q20", 0.01), ("R20", 0.04))
        for name, value in (same | {"play": f"{play},mm"}).items()
    ]
    written(tmp_path / "figures.csv", "\n".join(["part,attribute,value,unit", *figures]))
    designs = pd.DataFrame({"mounting": "horizontal", "load_n": 100, "max_play_mm": [0.02, None] * 15_000})
    designs.to_csv(tmp_path / "designs.csv", index=False)
    settings = os.environ | {"PYTHONPATH": str(tmp_path / "source"), "COLUMNS": "200"}
    ran = subprocess.run([sys.executable, "-c", PROGRAM], cwd=tmp_path, env=settings, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")

    results = pd.read_parquet(tmp_path / "results.parquet")
    assert results["verdict"].tolist() == ["pass", "fail", "pass", "pass"] * 15_000
    assert results.loc[1, ["part_number", "governing_check", "decided_by"]].tolist() == ["R20", "play", "too loose"]
    assert "Q20 would hold with max play 0.01 mm instead of 0.005 mm" in ran.stdout
