"""An xls workbook."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import xlrd

from extractors.files.workbooks.number_formats import as_formatted
from extractors.files.workbooks.worksheet import (
    LEAST_SHOWN_DIGITS,
    LEAST_SHOWN_PT,
    NOT_CALCULATED,
    Merge,
    PasswordError,
    Worksheet,
)
from extractors.marks import Font, marked

#: An xlsx workbook with a password is stored in the container of an xls one, under this name.
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def _open(path: Path) -> Any:
    content = path.read_bytes()
    try:
        return xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except xlrd.XLRDError as error:
        if "encrypted" in str(error) or _ENCRYPTED_XLSX in content:
            raise PasswordError from None
        raise


def _shown(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        unspelled = "yyyy" if cell.ctype == xlrd.XL_CELL_DATE else ""
        return as_formatted(cell.value, (number_format and number_format.format_str) or unspelled, bool(book.datemode))
    # A script stores an empty text as a formula's result, and names no author. From Excel, that is a true result.
    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and book.user_name in ("", "None"):
        return NOT_CALCULATED
    return str(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)


def _worksheet(book: Any, source: Any) -> Worksheet:
    fonts = [Font(bool(each.struck_out), each.escapement == 1, each.escapement == 2) for each in book.font_list]
    sheet = Worksheet(source.name, is_hidden=bool(source.visibility))
    for row, cells in enumerate(source.get_rows()):
        for col, cell in enumerate(cells):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            text, font = _shown(book, cell), book.xf_list[cell.xf_index].font_index
            if changes := source.rich_text_runlist_map.get((row, col)):
                runs = zip([(0, font), *changes], [*(start for start, _ in changes), None], strict=True)
                sheet.put(row, col, marked((text[start:end], fonts[own]) for (start, own), end in runs))
            else:
                sheet.put(row, col, text, fonts[font] if font < len(fonts) else None)
    sheet.merges = [Merge(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
    # Heights are in twentieths of a point, and count where they were set by hand. Widths are in 256ths of a digit.
    sheet.hidden_rows = {
        row
        for row, info in source.rowinfo_map.items()
        if info.hidden or (info.height_mismatch and info.height < 20 * LEAST_SHOWN_PT)
    }
    sheet.hidden_columns = {
        col for col, info in source.colinfo_map.items() if info.hidden or info.width < 256 * LEAST_SHOWN_DIGITS
    }
    return sheet


def read_xls(path: Path) -> list[Worksheet]:
    book = _open(path)
    return [_worksheet(book, each) for each in book.sheets()]
