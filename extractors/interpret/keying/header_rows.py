"""Where a table's header ends, how far its headings reach, and which header holds for which rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from extractors.interpret.headings import SETTLING, Heading, heading_of, read_heading
from extractors.interpret.keying.stacked_figures import stacked_in
from extractors.interpret.keying.table_parts import codes_by_row
from extractors.interpret.layout import cells_starting_in, is_data_row
from extractors.interpret.part_numbers import codes_in
from extractors.interpret.values import is_blank, split_quantity
from extractors.model import Cell, Table
from extractors.vocabulary import heading_says
from schemas.units import units_spelled

MOST_HEADER_ROWS = 7


def under_their_headers(table: Table, before: Table | None) -> Iterator[Table]:
    """Its rows, as one table for each header that holds for some of them."""
    return _parted_at_new_headers(_with_spread_headings(_under_header_of(before, _with_header(table))))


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


def _parted_at_new_headers(table: Table) -> Iterator[Table]:
    """A row among the parts may give the columns other meanings, or other units under the same headings."""
    while table.header_rows and (at := _next_header(table)):
        yield replace(table, cells=tuple(cell for cell in table.cells if cell.row < at))
        kept = 0 if table.grid[at][0] else table.header_rows
        own = (_unit_in_brackets(cell) if kept and cell.row == at else cell for cell in table.cells if cell.row >= at)
        rest = (replace(cell, row=cell.row - at + kept) for cell in own)
        cells = (*(cell for cell in table.cells if cell.row < kept), *rest)
        table = _with_spread_headings(_with_header(replace(table, cells=cells, header_rows=kept + 1)))
    yield table


def _next_header(table: Table) -> int | None:
    for at in range(table.header_rows + 1, len(table.grid)):
        corner, cells = table.grid[at][0], [cell for cell in cells_starting_in(table, at) if not is_blank(cell.text)]
        is_of_words = len(cells) > 2 and not any(split_quantity(cell.text) for cell in cells)
        is_a_header = is_of_words and (not corner or read_heading((corner.text,)).says("model", "size"))
        if is_a_header and _renames_columns(table, cells):
            return at
    return None


def _unit_in_brackets(cell: Cell) -> Cell:
    """A bare N would pass for a symbol."""
    return replace(cell, text=f"({cell.text})") if units_spelled(cell.text) else cell


def _renames_columns(table: Table, cells: Sequence[Cell]) -> bool:
    """A repeated header may be shorter, or spell a symbol otherwise."""
    headings = [heading_of(table, col) for col in range(table.width)]
    fresh = (cell for cell in cells if all(each.text != cell.text for each in table.header_path(cell.col)))
    pairs = [(headings[cell.col], read_heading((_unit_in_brackets(cell).text,))) for cell in fresh]
    symbols = {new.symbols for old, new in pairs if old.symbols and new.symbols not in ((), old.symbols)}
    is_reordered = any(each.symbols in symbols for each in headings)
    return is_reordered or len(symbols) > table.width / 2 or any(_contradicts(*pair) for pair in pairs)


def _contradicts(old: Heading, new: Heading) -> bool:
    sides = ((each.notions & SETTLING, set(units_spelled(each.unit or ""))) for each in (old, new))
    return any(one and other and one.isdisjoint(other) for one, other in zip(*sides, strict=True))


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


def _has_part_and_figures(row: Sequence[Cell]) -> bool:
    figures = sum(bool(split_quantity(stacked_in(cell.text)[0])) for cell in row)
    return figures > 2 and any(codes_in(cell.text) for cell in row[:3])
