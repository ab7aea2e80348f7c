"""Tables brought into one shape: the whole header on top, and one row for each part."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from extractors.interpret.headings import heading_of
from extractors.interpret.keying.stacked_figures import with_stacked_figures_joined
from extractors.interpret.keying.stated_units import (
    with_inches_in_cells,
    with_notes_in_headings,
    with_units_in_cells,
)
from extractors.interpret.keying.table_parts import body_texts, codes_by_row
from extractors.interpret.layout import cells_starting_in, is_data_row
from extractors.interpret.part_numbers import codes_among_words, codes_in
from extractors.interpret.values import figures_in, split_quantity
from extractors.model import Cell, Table, TextLine
from extractors.vocabulary import heading_says
from schemas.units import units_spelled

DATASHEET_TITLE_LINES = 3
MOST_HEADER_ROWS = 7


def reshaped(found: Sequence[Table | TextLine]) -> list[Table | TextLine]:
    """Each table with its whole header on top, and one row for each part."""
    blocks, before = list(found), None
    for at, block in enumerate(found):
        if isinstance(block, Table):
            table = _with_header(_upright(block, _lines_above(found, at)))
            before = _with_spread_headings(_under_header_of(before, table))
            blocks[at] = _with_a_row_for_each_part(
                with_inches_in_cells(with_units_in_cells(with_stacked_figures_joined(before)))
            )
    return with_notes_in_headings(blocks)


def _under_header_of(before: Table | None, table: Table) -> Table:
    """In a sheet, rows go on under their header after a blank row or the name of a section."""
    if not before or table.place.page or not table.grid or not _has_part_and_figures(cells_starting_in(table, 0)):
        return table
    # Rows whose last cells are blank come narrower. Another table would hardly have its parts in the same column too.
    is_narrower = table.width == before.width - 1 and codes_by_row(before, 0) and codes_by_row(table, 0, 0)
    if table.width != before.width and not is_narrower:
        return table
    is_only_a_header = not any(split_quantity(cell.text) for cell in before.cells)
    count = len(before.grid) if is_only_a_header else before.header_rows
    # On another sheet the lines count from the top again.
    if not 0 < count <= MOST_HEADER_ROWS or (table.place.line or 0) <= (before.cells[-1].place.line or 0):
        return table
    header = (cell for cell in before.cells if cell.row < count)
    return replace(table, cells=(*header, *(replace(c, row=c.row + count) for c in table.cells)), header_rows=count)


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


def _with_header(table: Table) -> Table:
    """The header ends where the figures begin, whatever its reader took for it."""
    rows = [cells_starting_in(table, at) for at in range(len(table.grid))]
    # Numbers level with the first heading count carriages, as in `1` and `2` under a moment.
    corner = table.grid[0][0] if table.grid else None
    start = corner.row_span if corner and corner.row_span > 1 and heading_says(corner.text, "model") else 0
    with_figures = (at for at, row in enumerate(rows) if is_data_row(row) or _has_part_and_figures(row))
    first = next((at for at in with_figures if at >= start or any(codes_in(cell.text) for cell in rows[at])), 0)
    # The name of a section belongs to the rows under it.
    while first > table.header_rows and len(rows[first - 1]) < 2:
        first -= 1
    return replace(table, header_rows=first) if 0 < first <= MOST_HEADER_ROWS else table


def _with_spread_headings(table: Table) -> Table:
    """A sheet has a merged heading in its first column only. It goes on over the blanks that are of its group."""
    for row in range(0 if table.place.page else table.header_rows):
        grid, wider = table.grid, {}
        for cell in (each for each in cells_starting_in(table, row) if each.row_span == 1):
            end = cell.col + cell.col_span
            while end < table.width and not grid[row][end] and _is_under_too(table, cell, end):
                end += 1
            wider[cell] = replace(cell, col_span=end - cell.col)
        table = replace(table, cells=tuple(wider.get(cell, cell) for cell in table.cells))
    return table


def _is_under_too(table: Table, heading: Cell, col: int) -> bool:
    def texts(rows: Sequence[Sequence[Cell | None]], at: int) -> list[str]:
        return [cell.text for row in rows if (cell := row[at])]

    above, below = table.grid[: heading.row], table.grid[heading.row + 1 : table.header_rows]
    if not below:
        # A unit holds for the rest of its group.
        group = texts(above, col)
        return len(group) > 1 and group[:1] == texts(above, heading.col)[:1] and bool(units_spelled(heading.text))
    # The column for two carriages stands under its neighbour's symbol too.
    has_own = below[0][col] or heading_says(" ".join(texts(below, col)), "two_carriages")
    return texts(above, col) == texts(above, heading.col) and bool(has_own and below[0][heading.col])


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
        figures = {cell: stacked for cell in own if count and len(stacked := _stacked(cell.text)) == count}
        if any(cell.col not in moments and len(heading_of(table, cell.col).symbols) < 2 for cell in figures):
            counts[at] = count
            pieces |= figures | {cell: codes for cell, codes in names.items() if len(codes) == count}
    starts, cells = list(accumulate(counts, initial=0)), []
    for cell in table.cells if pieces else ():
        row, end = starts[cell.row], starts[cell.row + cell.row_span]
        parted = [replace(cell, row=row + at, text=text) for at, text in enumerate(pieces.get(cell, ()))]
        cells += parted or [replace(cell, row=row, row_span=end - row)]
    return replace(table, cells=tuple(cells)) if pieces else table


def _stacked(text: str) -> list[str]:
    """The figures that a cell lists for several parts. A product, a range or a bracketed variant stays whole."""
    return figures_in(text) if re.fullmatch(r"[\d.,;/ –—-]+", text) and ".." not in text else [text]


def _has_part_and_figures(row: Sequence[Cell]) -> bool:
    figures = sum(bool(split_quantity(_stacked(cell.text)[0])) for cell in row)
    return figures > 2 and any(codes_in(cell.text) for cell in row[:3])
