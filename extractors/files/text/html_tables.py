"""A table of HTML as a catalog's table, without what is hidden in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from extractors.files.sheets import HIDDEN_NOTICE
from extractors.files.text.grids import count_header_rows
from extractors.files.text.markup import plain_text
from extractors.files.web_page import WebTable
from extractors.model import Cell, Place, Table


def html_table(source: WebTable) -> Table | None:
    """A hidden row stays as an empty one, so that no ditto mark reaches across it."""
    cells, top = [], next(row for row in count() if row not in source.hidden_rows)
    hidden_columns = sorted(source.hidden_columns)
    for cell in (each.without(cols=hidden_columns) for each in source.cells):
        rows = [row for row in range(cell.row, cell.row + cell.row_span) if row not in source.hidden_rows]
        if rows and cell.col_span and (text := plain_text(cell.text)):
            cells.append(replace(cell, text=text, row=rows[0] - top, row_span=rows[-1] + 1 - rows[0]))
    if not cells:
        return None
    table = Table(tuple(sorted(cells, key=lambda cell: (cell.row, cell.col))), source.place)
    texts = [[cell.text if cell else "" for cell in row] for row in table.grid]
    return Table(table.cells, table.place, count_header_rows(texts))


def hidden_in(source: WebTable) -> Iterator[tuple[Place, str]]:
    """Each hidden row and column, named by its first text."""
    firsts: dict[tuple[str, int], Cell] = {}
    for cell in (each for each in source.cells if each.text):
        if cell.row in source.hidden_rows:
            firsts.setdefault(("row", cell.row), cell)
        elif cell.col in source.hidden_columns:
            firsts.setdefault(("column", cell.col), cell)
    for (kind, _), cell in firsts.items():
        yield cell.place, HIDDEN_NOTICE.format(f"the {kind} '{plain_text(cell.text)}'")
