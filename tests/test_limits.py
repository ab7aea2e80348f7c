"""Past each limit the refusal names the file and the limit. The limits on PDFs are tested with their reader."""

import openpyxl
import pytest

from schemas import limits
from tests.calc.random_designs import random_designs
from tests.support import written

DESIGNS = "mounting,load_n\n" + "vertical,5\n" * 20


@pytest.mark.parametrize(
    ("limit", "command", "name", "words"),
    [
        ("extractors.files.kinds.MAX_FILE_BYTES", "check", "d.csv", "the limit is"),
        ("extractors.documents.MAX_TEXT_CATALOG_BYTES", "tables", "d.csv", "MB at most"),
        ("extractors.files.workbooks.MAX_WORKBOOK_UNPACKED_BYTES", "check", "d.xlsx", "unpacks to"),
        ("extractors.designs.MAX_DESIGN_ROWS", "check", "d.csv", "more than the 10 designs"),
    ],
)
def test_past_a_limit(cli, db, tmp_path, monkeypatch, limit, command, name, words):
    written(tmp_path / "d.csv", DESIGNS)
    openpyxl.Workbook().save(tmp_path / "d.xlsx")
    monkeypatch.setattr(limit, 10)
    ran = cli(command, name)
    assert (ran.code, ran.out) == (1, "")
    assert ran.err.startswith(f"Error: {name}: ")
    assert words in ran.err


def test_a_file_at_a_limit_is_read(cli, db, tmp_path, monkeypatch):
    path = written(tmp_path / "d.csv", DESIGNS)
    monkeypatch.setattr("extractors.files.kinds.MAX_FILE_BYTES", path.stat().st_size)
    monkeypatch.setattr("extractors.designs.MAX_DESIGN_ROWS", 20)
    assert len(cli("check", path, "--part", "TW-01-20", "--format", "json").rows) == 20
    monkeypatch.setattr("extractors.designs.MAX_DESIGN_ROWS", 19)
    assert "more than the 19 designs" in cli("check", path).err


def test_the_limit_on_bytes_lets_a_file_have_half_the_most_designs(tmp_path):
    """With every column present, as a program would export them."""
    random_designs(1000).round(1).to_csv(path := tmp_path / "d.csv", index=False)
    assert path.stat().st_size / 1000 * limits.MAX_DESIGN_ROWS / 2 < limits.MAX_FILE_BYTES
