"""Past each limit the refusal names the file and the limit. The limits on PDFs are tested with their reader."""

import openpyxl
import pytest

from schemas import limits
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


def test_the_limits_leave_room_for_a_handbook_and_ten_million_designs():
    assert limits.MAX_PDF_PAGES >= 2 * 2_000
    assert limits.MAX_DESIGN_ROWS >= 2 * 10_000_000
    assert limits.MAX_FILE_BYTES >= 10_000_000 * 150
