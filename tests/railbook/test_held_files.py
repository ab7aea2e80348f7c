"""Files that are read-only, or that Windows keeps from being replaced while another program has them open."""

import os
import shutil
from collections import Counter
from pathlib import Path

import pytest

from schemas import held_files
from tests.support import query, written

EDITION = "igus-drylin-t-us.sample"
#: With the file that each would replace.
COMMANDS = [
    ("railbook.duckdb", f"remove {EDITION}"),
    ("railbook.duckdb", "prices prices.csv"),
    ("railbook.duckdb", "refresh own.csv"),
    ("out.xlsx", "report designs.csv -o out.xlsx"),
    ("out.xlsx", "bom designs.csv -o out.xlsx"),
    ("out.xlsx", "export -o out.xlsx"),
]


@pytest.fixture(autouse=True)
def files(db, tmp_path, monkeypatch):
    monkeypatch.setattr(held_files, "PAUSES", (0, 0, 0))
    written(tmp_path / "prices.csv", "part,price\nTW-01-20,3\n")
    written(tmp_path / "own.csv", "part,attribute,value\nQX-20,static_load_down,9 kN\n")
    written(tmp_path / "designs.csv", "mounting,mass_kg\nhorizontal,5\n")
    written(tmp_path / "out.xlsx", "the old one")


@pytest.fixture
def no_work(monkeypatch):
    for start in ("flows.sizing.Sizing.__init__", "flows.refresh.run.run_in_session", "warehouse.writing._opened_copy"):
        monkeypatch.setattr(start, lambda *_, **__: pytest.fail("the work began"))


@pytest.fixture
def hold(monkeypatch):
    """As on Windows. `is_held` gets a file that is renamed or copied, the try's number, and if it is a probe."""

    def start(is_held):
        tries = Counter()

        def guarded(real):
            def call(*paths):
                tries[paths] += 1
                if any(is_held(Path(path).name, tries[paths], len(set(paths)) == 1) for path in paths):
                    raise PermissionError(13, "The process cannot access the file")
                return real(*paths)

            return call

        monkeypatch.setattr(os, "replace", guarded(os.replace))
        monkeypatch.setattr(shutil, "copyfile", guarded(shutil.copyfile))

    return start


@pytest.mark.parametrize(("name", "command"), COMMANDS)
def test_a_read_only_file_is_refused_before_the_work(cli, tmp_path, no_work, name, command):
    (tmp_path / name).chmod(0o444)
    ran = cli(*command.split())
    assert (ran.code, f"{name}: is read-only" in ran.err) == (1, True)


def test_a_read_only_warehouse_still_answers(cli, db):
    db.chmod(0o444)
    assert cli("remove", EDITION, "--dry-run").code == 0


@pytest.mark.parametrize(("name", "command"), COMMANDS)
def test_a_file_that_is_open_elsewhere_is_refused_before_the_work(cli, hold, no_work, name, command):
    hold(lambda own, *_: own == name)
    ran = cli(*command.split())
    assert (ran.code, f"close it in {'Excel' if 'xlsx' in name else 'DuckDB'}" in ran.err) == (1, True)


def test_a_file_that_is_opened_during_the_work_stays_as_it_was(cli, hold, tmp_path):
    hold(lambda own, _, is_a_probe: own == "out.xlsx" and not is_a_probe)
    assert "close it in Excel" in cli("bom", "designs.csv", "-o", "out.xlsx").err
    assert ((tmp_path / "out.xlsx").read_text(), list(tmp_path.glob(".*"))) == ("the old one", [])


def test_a_virus_scanner_is_waited_for(cli, db, hold, tmp_path):
    hold(lambda _, tries, __: tries < 3)
    assert [cli(*each.split()).code for each in ("prices prices.csv", "bom designs.csv -o out.xlsx")] == [0, 0]
    assert (query(db, "SELECT price FROM price_list"), (tmp_path / "out.xlsx").read_bytes()[:2]) == ([(3,)], b"PK")
