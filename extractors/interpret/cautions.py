"""Signs in a table of parts that a figure, though readable, may not mean what it seems to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from unicodedata import normalize

from extractors.interpret.glyphs import without_footnote_marks
from extractors.interpret.harvest import Harvest
from extractors.interpret.layout import KeyedTable, ReadColumn, row_text
from extractors.interpret.quantities import is_stricter, quantities, searchable
from extractors.interpret.values import Observation
from extractors.model import Cell, Table
from schemas.attributes import attribute
from schemas.extraction import Doubt
from schemas.numbers import DecimalMark
from schemas.units import are_two_units

_MARK = re.compile(r"\*+|[†‡]|[0-9]+")
#: A footnote's length this many times greater or less than the figure is that of something else.
_OTHER_LENGTH = 10


def doubt_about_header(keyed: KeyedTable, columns: Sequence[ReadColumn], harvest: Harvest) -> Doubt | None:
    """In text, a header that lost a cell anywhere leaves the last column without a label."""
    left, last = columns[-2:][0], columns[-1]
    cells = keyed.body(last.col)
    is_figures = len(cells) == len(keyed.parts_by_row) and all(re.search("[0-9]", cell.text) for cell in cells)
    is_headed = last.header.label or are_two_units(left.header.raw_unit or "", last.header.raw_unit or "")
    if is_headed or keyed.table.place.page or not is_figures:
        return None
    message = "the last column has no label, so the header may have lost a cell; alone, this table decides no pass"
    harvest.notice("table", keyed.table.place, message)
    return "unsure_column"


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
    for note in _footnotes_of(cell, table):
        values = [each.value for each in quantities(searchable(note), wanted.unit, mark) if not each.is_condition]
        if wanted.unit == "mm":
            values = [value for value in values if seen.value / _OTHER_LENGTH < value < seen.value * _OTHER_LENGTH]
        if any(is_stricter(value, seen.value, wanted) for value in values):
            harvest.qualify(seen)
            harvest.qualified_by("cell", cell.place, what, note)
            return
    if wanted.is_rating:
        harvest.notice("cell", cell.place, f"the {what} is loaded without the footnote on '{cell.text}'")


def _footnotes_of(cell: Cell, table: Table) -> list[str]:
    """Those that start with one of the cell's marks, or else all."""
    marks = set(_MARK.findall(normalize("NFKC", re.sub("[0-9]", " ", cell.text))))
    starts = {note: _MARK.search(normalize("NFKC", note[:5])) for note in table.footnotes}
    return [note for note, start in starts.items() if start and start[0] in marks] or list(table.footnotes)
