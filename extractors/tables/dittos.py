"""Ditto marks, which say what a merged cell says."""

from __future__ import annotations

import re
from dataclasses import replace

from extractors.model import Cell, Table

_DITTO = re.compile(
    r"""[-–—]? ?(?:["“”„″〃»]|''|’’|,,|′′|do\.|d(?:itt?|t)o\.?|dgl\.|desgl\.|id(?:em|\.)|то же|同上) ?[-–—]?""",
    re.IGNORECASE,
)


def with_dittos_merged(table: Table) -> Table:
    """A mark repeats the figure right above it. Under a heading it may be inches, and under a gap it says nothing."""
    marks = sorted((cell for cell in table.cells if _DITTO.fullmatch(cell.text)), key=lambda cell: cell.row)
    # Where the parts stand side by side, no mark repeats the row above, which is another attribute.
    if not marks or _lists_attributes(table):
        return table
    cells: dict[Cell, Cell | None] = {}
    repeated: dict[Cell, Cell] = {}
    for mark in marks:
        above = table.grid[mark.row - 1][mark.col] if mark.row > max(table.header_rows, 1) else None
        first = repeated.get(above, above) if above else None
        if first and (first.col, first.col_span) == (mark.col, mark.col_span) and not _DITTO.fullmatch(first.text):
            repeated[mark] = first
            cells |= {mark: None, first: replace(first, row_span=mark.row + mark.row_span - first.row)}
    return replace(table, cells=tuple(filter(None, (cells.get(cell, cell) for cell in table.cells))))


def _lists_attributes(table: Table) -> bool:
    """Whether the first row names things by codes or sizes, and the first column mostly by words."""
    top, left = table.grid[0][1:], [row[0] for row in table.grid[1:]]
    is_coded = [bool(cell and re.search(r"\d\d", cell.text)) for cell in top]
    is_worded = [bool(cell and not re.search(r"\d\d", cell.text)) for cell in left]
    return 2 * sum(is_coded) >= len(is_coded) and 2 * sum(is_worded) > len(is_worded)
