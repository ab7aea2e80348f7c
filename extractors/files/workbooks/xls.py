"""Errors, formulas without a result, and number formats in an xls workbook."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path

import xlrd

from extractors.files.workbooks.marks import NOT_CALCULATED, Shown, as_formatted, is_bare


def xls_marks(path: Path) -> Iterator[Shown]:
    book = xlrd.open_workbook(file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO())
    formats = [
        book.format_map[style.format_key].format_str or "" if style.format_key in book.format_map else ""
        for style in book.xf_list
    ]
    # A script stores an empty text as a formula's result, and names no author. From Excel, that is a true result.
    is_by_script = book.user_name in ("", "None")
    for sheet in book.sheets():
        for row, cells in enumerate(sheet.get_rows()):
            for col, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield Shown(sheet.name, row, col, xlrd.error_text_from_code.get(cell.value, "#N/A"))
                elif cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and is_by_script:
                    yield Shown(sheet.name, row, col, NOT_CALCULATED)
                elif cell.ctype == xlrd.XL_CELL_NUMBER and not is_bare(formats[cell.xf_index]):
                    yield Shown(sheet.name, row, col, as_formatted(cell.value, formats[cell.xf_index]))
