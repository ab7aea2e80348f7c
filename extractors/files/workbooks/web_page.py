"""A web page under a workbook's name, as shops and databases export it. Excel shows it as one sheet."""

from __future__ import annotations

from pathlib import Path

from extractors.files.encodings import decoded_text
from extractors.files.web_page import read_web_page, styles_in
from extractors.files.workbooks.worksheet import Merge, Worksheet
from extractors.model import TextLine
from schemas.errors import InputError


def read_html(path: Path) -> list[Worksheet]:
    text, sheet, top = decoded_text(path), Worksheet(None), 0
    if "<frameset" in text.lower():
        raise InputError(path, "is a web page whose sheets are in other files; open it in Excel and save it as xlsx")
    for block in read_web_page(text, styles_in(text)):
        if isinstance(block, TextLine):
            sheet.put(top, 0, block.text)
            top += 1
            continue
        for cell in block.cells:
            sheet.put(row := top + cell.row, cell.col, cell.text)
            if cell.row_span * cell.col_span > 1:
                sheet.merges.append(Merge(row, cell.col, row + cell.row_span - 1, cell.col + cell.col_span - 1))
        sheet.hidden_rows.update(top + row for row in block.hidden_rows)
        sheet.hidden_columns |= block.hidden_columns
        top += block.height + 1
    return [sheet]
