"""Signs in a table of parts that a figure, though readable, may not mean what it seems to."""

from __future__ import annotations

import re

from extractors.interpret.glyphs import without_footnote_marks
from extractors.interpret.harvest import Harvest
from extractors.interpret.layout import KeyedTable, ReadColumn, row_text
from extractors.interpret.quantities import is_stricter, quantities, searchable
from extractors.interpret.values import Observation
from extractors.model import Cell, Table
from schemas.attributes import attribute
from schemas.extraction import UNSURE_COLUMN
from schemas.numbers import DecimalMark


def trust_in_header(keyed: KeyedTable, last: ReadColumn, harvest: Harvest) -> float | None:
    """In text, a header that lost a cell anywhere leaves the last column without a label."""
    cells = keyed.body(last.col)
    is_figures = len(cells) == len(keyed.parts_by_row) and all(re.search("[0-9]", cell.text) for cell in cells)
    if last.header.label or keyed.table.place.page or not is_figures:
        return None
    message = "the last column has no label, so the header may have lost a cell; alone, this table decides no pass"
    harvest.notice("table", keyed.table.place, message)
    return UNSURE_COLUMN


def report_early_ends(keyed: KeyedTable, last: ReadColumn, harvest: Harvest) -> None:
    """In text, a row that lost a cell anywhere leaves blank a last column that most others fill."""
    rows = [keyed.table.grid[row] for row in keyed.parts_by_row]
    short = [cells for cells in rows if cells[last.col] is None]
    if last.rule is None or keyed.table.place.page or 2 * len(short) > len(rows):
        return
    for cells in short:
        message = f"the row '{row_text(cells)}' ends early, and was read as if its last cell were blank"
        harvest.notice("repair", next(filter(None, cells)).place, message)


def heed_footnotes(table: Table, cell: Cell, seen: Observation, mark: DecimalMark | None, harvest: Harvest) -> None:
    wanted = attribute(seen.attribute)
    if seen.value is None or wanted.unit is None or without_footnote_marks(cell.text) == cell.text:
        return
    what = f"{seen.attribute} for {seen.part_number}"
    for note in table.footnotes:
        if any(is_stricter(each.value, seen.value, wanted) for each in quantities(searchable(note), wanted.unit, mark)):
            harvest.qualify(seen)
            harvest.qualified_by("cell", cell.place, what, note)
            return
    if wanted.is_rating:
        harvest.notice("cell", cell.place, f"the {what} is loaded without the footnote on '{cell.text}'")
