"""Signs in a table of parts that a figure, though readable, may not mean what it seems to."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from extractors.interpret.glyphs import notes_marked_on, without_footnote_marks
from extractors.interpret.harvest import Harvest
from extractors.interpret.layout import KeyedTable, ReadColumn, row_text
from extractors.interpret.notations import in_decimals
from extractors.interpret.quantities import is_stricter, quantities, searchable
from extractors.interpret.trends import find_misfits
from extractors.interpret.values import Observation, split_quantity
from extractors.model import Cell, Table, twins_in_words
from extractors.tables.page import UNMAPPED
from schemas.attributes import attribute
from schemas.extraction import Doubt
from schemas.numbers import DecimalMark
from schemas.units import are_two_units

#: A length in a footnote that is this many times greater or less than the figure measures something else.
_OTHER_LENGTH = 10


class ReadCell(NamedTuple):
    row: int
    cell: Cell
    #: None where the cell could not be read.
    seen: Observation | None


def doubt_about_header(keyed: KeyedTable, columns: Sequence[ReadColumn], harvest: Harvest) -> Doubt | None:
    """In text, a header that lost a cell anywhere leaves the last column without a label."""
    left, last = columns[-2:][0], columns[-1]
    cells = keyed.body(last.col)
    is_figures = len(cells) == len(keyed.parts_by_row) and all(re.search("[0-9]", cell.text) for cell in cells)
    is_headed = last.header.label or are_two_units(left.header.raw_unit or "", last.header.raw_unit or "")
    if is_headed or keyed.table.place.page or not is_figures:
        return None
    message = "the last column has no label, so the header may have lost a cell; the table's figures are doubtful"
    harvest.notice("table", keyed.table.place, message)
    return "unsure_column"


def report_twins(keyed: KeyedTable, columns: Sequence[ReadColumn], harvest: Harvest) -> set[int]:
    """Reports columns that have one heading. Returns those that differ, since either may be the one that it means."""
    unsure, repaired = set(), {column.col for column in columns if column.repair}
    told_apart = {column.col for column in columns if column.rule and column.rule.nth}
    for heading, twins in keyed.table.twin_columns(keyed.header_rows).items():
        if len(cols := [col for col in twins if col not in repaired]) > 1:
            differ = told_apart.isdisjoint(cols) and any(column.rule for column in columns if column.col in cols)
            if differ := differ and len({tuple(cell.text for cell in keyed.body(col)) for col in cols}) > 1:
                unsure.update(cols)
            message = twins_in_words(heading, cols) + "; they differ, so their figures are doubtful" * differ
            # Many columns under a heading that nothing reads are a list, such as of standard lengths.
            if len(cols) < 4 or any(column.rule for column in columns if column.col in cols):
                harvest.notice("column", keyed.table.place, message)
    return unsure


def doubt_misfits(keyed: KeyedTable, read: Sequence[ReadCell], harvest: Harvest) -> None:
    columns: dict[int, dict[int, float]] = defaultdict(dict)
    for row, cell, seen in read:
        if seen and seen.printed_value is not None and seen.value is not None:
            # A cell with a unit of its own is compared in the base unit.
            columns[cell.col][row] = seen.value if seen.raw_unit and seen.raw_unit in cell.text else seen.printed_value
    misfits = find_misfits(columns)
    # A row with a thread in a column of lengths, and a length in a column of threads, has slid sideways.
    clashes = Counter(
        row for row, cell in {(row, cell) for row, cell, seen in read if not seen and UNMAPPED not in cell.text}
    )
    threads = {row for row, cell, seen in read if not seen and split_quantity(cell.text) and cell.col not in columns}
    misfits.rows.update(row for row in threads if clashes[row] > 1)
    for row, cell, seen in read:
        if seen and row in misfits.rows:
            harvest.doubt(seen, "out_of_step")
            cells = keyed.table.grid[row]
            message = f"the row '{row_text(cells)}' is out of step with its table, so its figures are doubtful"
            harvest.notice("row", next(filter(None, cells)).place, message)
        elif seen and (factor := misfits.figures.get((row, cell.col))):
            harvest.doubt(seen, "out_of_step")
            size = f"{max(factor, 1 / factor):,.0f} times too {'great' if factor > 1 else 'small'}"
            message = f"'{cell.text}' is about {size} for its column, so it is doubtful"
            harvest.notice("cell", cell.place, f"{seen.part_number} {seen.attribute}: {message}")


def report_early_ends(keyed: KeyedTable, last: ReadColumn, harvest: Harvest) -> None:
    """In text, a row that lost a cell anywhere leaves blank a last column that most others fill."""
    rows = [keyed.table.grid[row] for row in keyed.parts_by_row]
    short = [cells for cells in rows if cells[last.col] is None]
    if last.rule is None or keyed.table.place.page or 2 * len(short) > len(rows):
        return
    for cells in short:
        message = f"the row '{row_text(cells)}' ends early, and was read as if its last cell were blank"
        harvest.notice("repair", next(filter(None, cells)).place, message)


def has_footnote_mark(text: str) -> bool:
    """The raised digits of a fraction or a tolerance are none."""
    text = in_decimals(text)
    return without_footnote_marks(text) != text.strip() and not re.search("[⁺⁻]⁰", text)


def heed_footnotes(table: Table, cell: Cell, seen: Observation, mark: DecimalMark | None, harvest: Harvest) -> None:
    wanted = attribute(seen.attribute)
    if seen.value is None or wanted.unit is None or not has_footnote_mark(cell.text):
        return
    what = f"{seen.attribute} for {seen.part_number}"
    for note in notes_marked_on(cell.text, table.footnotes) or table.footnotes:
        values = [each.value for each in quantities(searchable(note), wanted.unit, mark) if not each.is_condition]
        if wanted.unit == "mm":
            values = [value for value in values if seen.value / _OTHER_LENGTH < value < seen.value * _OTHER_LENGTH]
        if any(is_stricter(value, seen.value, wanted) for value in values):
            harvest.doubt(seen, "qualified")
            harvest.qualified_by("cell", cell.place, what, note)
            return
    report_footnote(table, cell, harvest)


def report_footnote(table: Table, cell: Cell, harvest: Harvest) -> None:
    if has_footnote_mark(cell.text):
        plain = without_footnote_marks(cell.text)
        notes = " ".join(notes_marked_on(cell.text, table.footnotes))
        said = f"Its footnote says: {notes}" if notes else "See its footnote in the catalog"
        harvest.notice("footnote", cell.place, f"'{cell.text}' is read as {plain}. {said}")
