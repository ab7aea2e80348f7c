"""Tables of one attribute, in which a row and a column together say whom a value is about."""

from __future__ import annotations

import re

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


def read_matrix(table: Table, number: int, rule: Matrix, document_marks: set[DecimalMark], harvest: Harvest) -> bool:
    """Whether the rule applies to the table."""
    if not re.search(rule.caption, normalised(table.caption), re.IGNORECASE):
        return False
    wanted = attribute(rule.attribute)
    raw_unit = caption_unit([table.caption], wanted.unit or "")
    unit = ColumnUnit(find_unit(raw_unit, wanted.unit or "") if raw_unit else None, raw_unit)
    body = table.grid[table.header_rows :]
    mark = decide_mark(marks_in(cell.text for row in body for cell in row if cell), document_marks)
    headings = [" ".join(cell.text for cell in table.header_path(col)) for col in range(table.width)]
    columns = {
        col: match for col, heading in enumerate(headings) if (match := re.search(rule.column, normalised(heading)))
    }
    applies = False
    for row in body:
        label = row_text([cell for col, cell in enumerate(row) if col not in columns], " ")
        side = re.search(rule.row, normalised(label))
        for col, top in columns.items():
            if not side or not (cell := row[col]) or is_blank(cell.text):
                continue
            applies, subject = True, rule.about.format(**side.groupdict(), **top.groupdict())
            try:
                observation = observe(subject, wanted, cell.text, unit, mark)
            except NumberError as error:
                harvest.unreadable("cell", cell.place, f"{subject} {wanted.name}", error)
            else:
                observation = observation.at(cell.place, cell.confidence, row_text(row))
                harvest.add(
                    observation._replace(
                        scope="series", table_number=number, column_number=col + 1, heading=headings[col]
                    )
                )
    return applies
