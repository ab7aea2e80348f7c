"""A guard against one misread point deciding how a table's other figures are read."""

from __future__ import annotations

import re
from dataclasses import replace

from extractors.model import Cell, Table, TextLine
from extractors.ocr.verdicts import unreadable
from extractors.tables.page import UNMAPPED
from schemas.numbers import marks_shown, readings

#: A digit that the model never gives.
_ANY_DIGIT = "０"
_UNREADABLE_FIGURE = re.compile(f"{UNMAPPED}[{UNMAPPED}.,]+")


def as_figure(text: str) -> str:
    """The finder tells a table's body by its figures, and must count those that cannot be read."""
    return text.replace(UNMAPPED, _ANY_DIGIT) if _UNREADABLE_FIGURE.fullmatch(text) else text


def as_unreadable(block: Table | TextLine) -> Table | TextLine:
    """Undoes `as_figure`."""

    def undone(text: str) -> str:
        return text.replace(_ANY_DIGIT, UNMAPPED)

    if isinstance(block, TextLine):
        return replace(block, text=undone(block.text))
    cells = tuple(replace(cell, text=undone(cell.text)) for cell in block.cells)
    return replace(block, cells=cells, caption=undone(block.caption), footnotes=tuple(map(undone, block.footnotes)))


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
