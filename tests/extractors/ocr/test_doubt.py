"""What becomes of readings that are not sure."""

from dataclasses import replace

import pandas as pd
import pytest

from extractors.extract import extract
from extractors.model import Cell, Place, Table
from extractors.pdf import read_pdf
from railbook import open_warehouse
from tests.extractors.ocr.scanner import needs_ocr, scan
from tests.extractors.sheet import Sheet
from tests.support import query
from warehouse.editions import Arrival
from warehouse.updates import Update, apply_update

pytestmark = needs_ocr

RATINGS = [
    ["Part No.", "C0Y", "C0(-Y)", "C0Z", "M0X", "M0Y", "M0Z"],
    ["^", "(N)", "(N)", "(N)", "(Nm)", "(Nm)", "(Nm)"],
    ["TW-01-15", "4000", "4000", "2000", "32", "25", "25"],
    ["TW-01-20", "7400", "7400", "3700", "85", "45", "45"],
]
CONSTANTS = [
    ["Part No.", "Lx", "Zm", "Y0", "Fy max."],
    ["^", "(mm)", "(mm)", "(mm)", "(N)"],
    ["TW-01-15", "29", "16", "11.5", "2000"],
    ["TW-01-20", "35", "23", "15.0", "3700"],
]
DESIGN = pd.DataFrame([{"mounting": "horizontal", "load_n": 100, "moving": "no"}])


@pytest.fixture(scope="module")
def scanned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scan")
    sheet = Sheet(folder / "drawn.pdf", (360, 260))
    sheet.text(30, 40, "drylin T carriages", 12)
    sheet.table(RATINGS, 30, 60, header_rows=2, style="grid", size=9, gutter=1.2)
    sheet.table(CONSTANTS, 30, 160, header_rows=2, style="grid", size=9)
    sheet.text(30, 240, "Take µ = 0 for static cases, and µ = 0.2 for dynamic ones.", 9)
    path = scan(sheet.save(), folder / "scan.pdf", dpi=300, tilt=0.8)
    return path, read_pdf(path)


def verdicts(db, path, document):
    apply_update(db, Update([Arrival(extract(path, document), path.name, "0" * 64, "", False)]))
    return open_warehouse(db).check(DESIGN).set_index("part_number").verdict.to_dict()


def test_a_clear_scan_passes(scanned, tmp_path):
    assert verdicts(tmp_path / "w.duckdb", *scanned) == {"TW-01-15": "pass", "TW-01-20": "pass"}


def test_a_doubtful_rating_gives_unknown(scanned, tmp_path):
    path, document = scanned

    def doubted(table):
        return replace(table, cells=tuple(replace(c, confidence=0.85) if c.text == "7400" else c for c in table.cells))

    blocks = tuple(doubted(block) if isinstance(block, Table) else block for block in document.blocks)
    db = tmp_path / "w.duckdb"
    assert verdicts(db, path, replace(document, blocks=blocks)) == {"TW-01-15": "pass", "TW-01-20": "unknown"}
    doubtful = query(db, "SELECT part_number, value FROM specs WHERE is_doubtful AND attribute = 'static_load_down'")
    assert doubtful == [("TW-01-20", 7400)]


@pytest.mark.parametrize(("other", "kept"), [("0,6", "1.250"), ("0.6", "\ufffd.\ufffd\ufffd\ufffd")])
def test_a_table_with_both_decimal_marks_keeps_no_figure_that_depends_on_them(other, kept):
    from extractors.ocr.marks import without_unsure_marks

    cells = tuple(Cell(row, 0, text, Place(1)) for row, text in enumerate(["15,5", other, "1.250"]))
    assert [cell.text for cell in without_unsure_marks(Table(cells, Place(1))).cells] == ["15,5", other, kept]
