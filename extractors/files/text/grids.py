"""A table from rows of text, with the header tree that flat rows can only hint at."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extractors.files.text.shifted_rows import shifted_rows
from extractors.model import Cell, Place, Table
from schemas.numbers import readings


def table_from_rows(rows: Sequence[tuple[int, list[str]]]) -> Table:
    """Rows are (line number, cells). Columns that are blank from top to bottom at either side are left out."""
    filled = [col for _, texts in rows for col, text in enumerate(texts) if text]
    first, last = min(filled, default=0), max(filled, default=0)
    grid = [(texts + [""] * (last + 1 - len(texts)))[first : last + 1] for _, texts in rows]
    header_rows = count_header_rows(grid)
    cells = [
        Cell(row, col, text, Place(line=rows[row][0]))
        for row, texts in enumerate(grid)
        for col, text in enumerate(texts)
        if text
    ]
    # A row that lost or gained a cell has its figures under the wrong headers, so it is kept as one piece of text.
    figures = {row: texts for row, (_, texts) in enumerate(rows) if row >= header_rows and _is_numeric(texts)}
    for row in shifted_rows([texts for _, texts in rows[:header_rows]], figures):
        whole = Cell(row, 0, " | ".join(rows[row][1]), Place(line=rows[row][0]), col_span=last + 1 - first)
        cells = [*(cell for cell in cells if cell.row < row), whole, *(cell for cell in cells if cell.row > row)]
    spanned = (
        replace(cell, col_span=_heading_span(grid[:header_rows], cell.col)) if cell.row == 0 else cell for cell in cells
    )
    return Table(tuple(spanned), Place(line=rows[0][0]), header_rows)


def count_header_rows(grid: list[list[str]]) -> int:
    """The first row, unless it holds numbers, and those below it that start no entry of their own."""
    if any(readings(text) for text in grid[0]) or not any(readings(text) for row in grid[1:] for text in row):
        return 0
    count = 1
    while count < len(grid) - 1 and grid[count][0] in ("", grid[0][0]) and not _is_numeric(grid[count]):
        count += 1
    return count


def _is_numeric(row: list[str]) -> bool:
    return any(text[0] not in "+-−" and readings(text) for text in row if text)


def _heading_span(header: list[list[str]], col: int) -> int:
    """A heading covers the blanks to its right for as long as each has a subheading, as it has itself."""

    def has_subheading(at: int) -> bool:
        return any(row[at] for row in header[1:])

    end = col + 1
    while header and has_subheading(col) and end < len(header[0]) and not header[0][end] and has_subheading(end):
        end += 1
    return end - col
