"""Tables of one attribute, in which a row and a column together say whom a value is about."""

from __future__ import annotations

import re
from itertools import product
from typing import Any

from extractors.interpret.captions import caption_unit
from extractors.interpret.glyphs import normalised
from extractors.interpret.harvest import Harvest
from extractors.interpret.layout import row_text
from extractors.interpret.values import ColumnUnit, is_blank, marks_in, observe
from extractors.model import Table
from extractors.profiles.model import Matrix
from schemas.attributes import attribute
from schemas.numbers import DecimalMark, NumberError, decide_mark
from schemas.units import find_unit


def _subjects(about: str, fields: dict[str, str]) -> list[str]:
    """One for each entry of a field that holds a list."""
    entries = (re.split(r" ?, ?", text or "") for text in fields.values())
    return [about.format(**dict(zip(fields, each, strict=True))) for each in product(*entries)]


def read_matrix(table: Table, number: int, rule: Matrix, document_marks: set[DecimalMark], harvest: Harvest) -> bool:
    """Whether the rule applies to the table. A column's own unit comes before the caption's."""
    if not re.search(rule.caption, normalised(table.caption), re.IGNORECASE):
        return False
    wanted = attribute(rule.attribute)
    body = table.grid[table.header_rows :]
    mark = decide_mark(marks_in(cell.text for row in body for cell in row if cell), document_marks)
    headings = [" ".join(cell.text for cell in table.header_path(col)) for col in range(table.width)]
    columns = {
        col: match for col, heading in enumerate(headings) if (match := re.search(rule.column, normalised(heading)))
    }
    applies = False
    for col, top in columns.items():
        raw_unit = caption_unit([headings[col], table.caption], wanted.unit or "")
        unit = ColumnUnit(find_unit(raw_unit, wanted.unit or "") if raw_unit else None, raw_unit)
        where: dict[str, Any] = {
            "scope": "series",
            "table_number": number,
            "column_number": col + 1,
            "heading": headings[col],
        }
        for row in body:
            label = row_text([cell for at, cell in enumerate(row) if at not in columns], " ")
            if not (side := re.search(rule.row, normalised(label))) or not (cell := row[col]) or is_blank(cell.text):
                continue
            applies = True
            for subject in _subjects(rule.about, side.groupdict() | top.groupdict()):
                try:
                    observation = observe(subject, wanted, cell.text, unit, mark)
                except NumberError as error:
                    harvest.unreadable("cell", cell.place, f"{subject} {wanted.name}", error)
                else:
                    harvest.add(observation.at(cell.place, cell.confidence, row_text(row))._replace(**where))
    return applies
