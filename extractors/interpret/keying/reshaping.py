"""Tables brought into one shape: the whole header on top, and one row for each part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from extractors.interpret.headings import heading_of
from extractors.interpret.keying.header_rows import under_their_headers
from extractors.interpret.keying.stacked_figures import stacked_in, with_stacked_figures_joined
from extractors.interpret.keying.stated_units import (
    with_inches_in_cells,
    with_notes_in_headings,
    with_units_in_cells,
)
from extractors.interpret.keying.table_parts import body_texts, codes_by_row
from extractors.interpret.layout import cells_starting_in
from extractors.interpret.part_numbers import codes_among_words, codes_in
from extractors.interpret.values import split_quantity
from extractors.model import Cell, Table, TextLine
from extractors.vocabulary import heading_says
from schemas.units import units_spelled

DATASHEET_TITLE_LINES = 3


def reshaped(found: Sequence[Table | TextLine]) -> list[Table | TextLine]:
    """Each table with its whole header on top, and one row for each part."""
    blocks, before = list[Table | TextLine](), None
    for at, block in enumerate(found):
        if isinstance(block, TextLine):
            blocks.append(block)
            continue
        tables = list(under_their_headers(_upright(block, _lines_above(found, at)), before))
        plain = (with_inches_in_cells(with_units_in_cells(with_stacked_figures_joined(each))) for each in tables)
        blocks += map(_with_a_row_for_each_part, plain)
        before = tables[-1]
    return with_notes_in_headings(blocks)


def _lines_above(blocks: Sequence[Table | TextLine], at: int) -> list[str]:
    return [block.text for block in blocks[max(at - DATASHEET_TITLE_LINES, 0) : at] if isinstance(block, TextLine)]


def _upright(table: Table, titles: Sequence[str]) -> Table:
    """Turned where the parts stand side by side, with the names of their figures down the left."""
    if len(table.grid) < 4 or any(
        len(codes_by_row(table, col, 1)) > len(table.grid) / 2 for col in range(min(2, table.width))
    ):
        return table
    units = [col for col in range(1, table.width) if _holds_units(table, col)]
    others = [col for col in range(table.width) if col not in units]
    for at, row in enumerate(table.grid[: max(table.header_rows, 2)]):
        are_parts = [bool((cell := row[col]) and codes_in(cell.text)) for col in others]
        first = are_parts.index(True) if any(are_parts) else 0
        is_heading = at < max(table.header_rows, 1) or bool(row[0] and heading_says(row[0].text, "model"))
        if 0 < first <= 3 and all(are_parts[first:]) and is_heading:
            return _turned(table, sorted(others[:first] + units), others[first:])
    return _datasheet(table, units, [*titles, table.caption]) or table


def _datasheet(table: Table, units: Sequence[int], titles: Sequence[str]) -> Table | None:
    """One part's figures, one to a row, under a title that alone names the part."""
    *labels, values = (col for col in range(table.width) if col not in units)
    is_rated = any(heading_says(text, "static") for text in body_texts(table, 0, 0).values())
    codes = {code for title in titles for code in codes_among_words(title)}
    if not is_rated or len(codes) != 1 or len(labels) not in (1, 2):
        return None
    if any(split_quantity(text) for col in labels for text in body_texts(table, col, 0).values()):
        return None
    name = Cell(0, values, codes.pop(), table.cells[0].place)
    cells = (name, *(replace(cell, row=cell.row + 1) for cell in table.cells))
    return _turned(replace(table, cells=cells), sorted([*labels, *units]), [values])


def _holds_units(table: Table, col: int) -> bool:
    texts = body_texts(table, col, 1).values()
    return sum(len(text) > 1 and bool(units_spelled(text.strip("[]()"))) for text in texts) > len(texts) / 2


def _turned(table: Table, label_cols: Sequence[int], part_cols: Sequence[int]) -> Table:
    rows = {col: row for row, col in enumerate([*label_cols, *part_cols])}
    cells = []
    for cell in table.cells:
        is_in_one_piece = all(rows[cell.col + step] == rows[cell.col] + step for step in range(cell.col_span))
        row_span = cell.col_span if is_in_one_piece else 1
        cells.append(replace(cell, row=rows[cell.col], col=cell.row, row_span=row_span, col_span=cell.row_span))
    return replace(table, cells=tuple(cells), header_rows=len(label_cols))


def _with_a_row_for_each_part(table: Table) -> Table:
    """A row with two part numbers and two lengths or ratings is two rows, which share their other cells."""
    if not table.header_rows:
        return table
    moments = {col for col in range(table.width) if heading_of(table, col).is_of_a_moment}
    counts = [1] * len(table.grid)
    pieces: dict[Cell, list[str]] = {}
    for at in range(table.header_rows, len(table.grid)):
        own = [cell for cell in cells_starting_in(table, at) if cell.row_span == 1]
        names = {cell: codes for cell in own[:2] if len(codes := codes_in(cell.text)) > 1}
        count = max(map(len, names.values()), default=0)
        figures = {cell: stacked for cell in own if count and len(stacked := stacked_in(cell.text)) == count}
        if any(cell.col not in moments and len(heading_of(table, cell.col).symbols) < 2 for cell in figures):
            counts[at] = count
            pieces |= figures | {cell: codes for cell, codes in names.items() if len(codes) == count}
    starts, cells = list(accumulate(counts, initial=0)), []
    for cell in table.cells if pieces else ():
        row, end = starts[cell.row], starts[cell.row + cell.row_span]
        parted = [replace(cell, row=row + at, text=text) for at, text in enumerate(pieces.get(cell, ()))]
        cells += parted or [replace(cell, row=row, row_span=end - row)]
    return replace(table, cells=tuple(cells)) if pieces else table
