"""The parts of a found table that joining compares."""

from __future__ import annotations

from extractors.model import Cell, Table, TextLine

Block = Table | TextLine


def body_of(table: Table) -> list[Cell]:
    return [cell for cell in table.cells if cell.row >= table.header_rows]


def column_of(table: Table, col: int) -> list[Cell]:
    return [cell for cell in body_of(table) if cell.col == col]


def headings_of(table: Table) -> list[str]:
    """Each column's heading without its spaces, which differ with the breaking of its lines."""
    return ["".join("".join(cell.text for cell in table.header_path(col)).split()) for col in range(table.width)]
