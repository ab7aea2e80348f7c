"""A guard against one misread point deciding how a table's other figures are read."""

from __future__ import annotations

from dataclasses import replace

from extractors.model import Cell, Table
from extractors.ocr.verdicts import unreadable
from schemas.numbers import marks_shown, readings


def without_unsure_marks(table: Table) -> Table:
    """Where a table shows both decimal marks, one may be a misread, and `1.250` could be either number."""
    if len(marks_shown(cell.text for cell in table.cells if cell.row >= table.header_rows)) < 2:
        return table

    def checked(cell: Cell) -> Cell:
        if len(set(readings(cell.text).values())) < 2:
            return cell
        text, confidence = unreadable(cell.text)
        return replace(cell, text=text, confidence=confidence)

    return replace(table, cells=tuple(map(checked, table.cells)))
