"""Two figures of a part, one above the other, which a table's reader has taken for two rows."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import replace

from extractors.interpret.headings import Heading, read_heading
from extractors.interpret.layout import cells_starting_in
from extractors.interpret.values import split_quantity
from extractors.model import Cell, Table


def _may_have_two(heading: Heading) -> bool:
    """A moment may be that of one carriage and that of two."""
    return bool(heading.second_unit) or heading.names_both_ratings or heading.is_of_a_moment


def _first_row_of_figures(table: Table) -> int:
    """Where the parts' numbers stand on the lower line, the first upper one may have gone into the header."""
    last = cells_starting_in(table, table.header_rows - 1) if table.header_rows > 1 else []
    figures = [split_quantity(cell.text) for cell in last]
    return table.header_rows - (bool(last) and all(figure and not figure[1] for figure in figures))


def with_stacked_figures_joined(table: Table) -> Table:
    """A row with cells only under headings for two figures joins the row above, or if that has its two, the next."""
    first, grid = _first_row_of_figures(table), table.grid
    headings = (read_heading(tuple(cell.text for cell in table.header_path(col, first))) for col in range(table.width))
    twice = {col for col, heading in enumerate(headings) if _may_have_two(heading)}
    lines = {row: cells_starting_in(table, row) for row in range(first, len(grid)) if twice}
    extra = [row for row, cells in lines.items() if cells and all(cell.col in twice for cell in cells)]
    joined: dict[Cell, Cell | None] = {}
    for row in extra:
        is_upper = row == first or any(joined.get(above) for above in grid[row - 1] if above)
        beside = row + 1 if is_upper else row - 1
        own = {cell.col: cell for cell in grid[beside] if cell} if beside in lines and beside not in extra else {}
        for cell in lines[row] if all(cell.col in own for cell in lines[row]) else ():
            upper, lower = (cell, own[cell.col]) if is_upper else (own[cell.col], cell)
            text = f"{upper.text} ({lower.text.strip('()[]{}')})"
            joined |= {own[cell.col]: replace(own[cell.col], text=text, place=upper.place), cell: None}
    if not joined:
        return table
    gone = sorted({cell.row for cell, kept in joined.items() if not kept})

    def moved_up(cell: Cell) -> Cell:
        top, bottom = (row - bisect_left(gone, row) for row in (cell.row, cell.row + cell.row_span))
        return replace(cell, row=top, row_span=bottom - top)

    cells = tuple(map(moved_up, filter(None, (joined.get(cell, cell) for cell in table.cells))))
    return replace(table, cells=cells, header_rows=table.header_rows - bisect_left(gone, table.header_rows))
