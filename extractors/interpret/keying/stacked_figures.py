"""Figures that stand one above the other: in one cell, or in what a table's reader has taken for two rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from extractors.interpret.headings import heading_of
from extractors.interpret.layout import cells_starting_in
from extractors.interpret.values import figures_in, is_blank, split_quantity
from extractors.model import Cell, Table


def stacked_in(text: str) -> list[str]:
    """The figures that a cell lists for several parts. A product, a range or a bracketed variant stays whole."""
    return figures_in(text) if re.fullmatch(r"[\d.,;/ –—-]+", text) and ".." not in text else [text]


def _figure_in(cell: Cell) -> tuple[str, str | None] | None:
    """One with a sign is a tolerance."""
    text = cell.text.strip("()[]{}")
    return split_quantity(text) if text[:1].isdigit() else None


def _is_bare_figure(cell: Cell) -> bool:
    return (figure := _figure_in(cell)) is not None and not figure[1]


def _columns(cells: Iterable[Cell]) -> frozenset[int]:
    return frozenset(cell.col for cell in cells)


def _further_lines(table: Table) -> list[int]:
    """Rows with cells only under headings that allow for two figures, or in the same few columns for most parts."""
    lines = {
        row: cells for row in range(table.header_rows, len(table.grid)) if (cells := cells_starting_in(table, row))
    }
    headings = [heading_of(table, col) for col in range(table.width)]
    twice = {col for col, each in enumerate(headings) if each.second_unit or each.is_of_a_moment}
    names = {0, *(col for col, each in enumerate(headings) if each.says("size", "model"))}
    counts = Counter(_columns(cells) for cells in lines.values() if all(map(_is_bare_figure, cells)))
    usual = (cols for cols, count in counts.items() if count > max(len(lines) / 3, 1) and not cols & names)
    twice = twice.union(*[cols for cols in usual if len(cols - twice) < table.width / 3])
    of_figures = (row for row, cells in lines.items() if all(_figure_in(each) or is_blank(each.text) for each in cells))
    return [row for row in of_figures if _columns(lines[row]) <= twice]


def _without_figures_in_header(table: Table) -> Table:
    """Where the parts' numbers stand on the lower line, the first upper one may have gone into the header."""
    last = cells_starting_in(table, table.header_rows - 1) if table.header_rows > 1 else []
    if not (last and all(map(_is_bare_figure, last))):
        return table
    shorter = replace(table, header_rows=table.header_rows - 1)
    alike = [row for row in _further_lines(shorter) if _columns(cells_starting_in(table, row)) == _columns(last)]
    return shorter if len(alike) > 1 else table


def with_stacked_figures_joined(whole: Table) -> Table:
    """A further line joins the row above, or the next if the table begins with such a line and ends with none."""
    table = _without_figures_in_header(whole)
    further, grid = _further_lines(table), table.grid
    are_upper = table.header_rows in further and len(grid) - 1 not in further
    joined: dict[Cell, Cell | None] = {}
    for row in further:
        is_upper = are_upper or row == table.header_rows
        beside, cells = row + 1 if is_upper else row - 1, cells_starting_in(table, row)
        own = {cell.col: cell for cell in grid[beside] if cell} if beside < len(grid) and beside not in further else {}
        for cell in cells if _columns(cells) <= own.keys() else ():
            upper, lower = (cell, own[cell.col]) if is_upper else (own[cell.col], cell)
            text = f"{upper.text}{'' if lower.text.startswith(('(', '[', '{')) else ';'} {lower.text}"
            joined |= {own[cell.col]: replace(own[cell.col], text=text, place=upper.place), cell: None}
    if not joined:
        return whole
    gone = sorted({cell.row for cell, kept in joined.items() if not kept})
    cells = list(filter(None, (joined.get(cell, cell) for cell in table.cells)))
    return replace(table, cells=tuple(cell.without(rows=gone) for cell in cells))
