"""An xlsb workbook. calamine gives the values, but takes an error for a blank, so its records are walked for the rest.

The records' numbers and layouts are those of Microsoft's [MS-XLSB], section 2.4.
"""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from pathlib import Path
from struct import pack, unpack_from

from xlrd import error_text_from_code

from extractors.files.workbooks.number_formats import BUILT_IN_FORMATS, as_formatted, is_date
from extractors.files.workbooks.package import calamine_sheet, related_parts, value_as_text
from extractors.files.workbooks.worksheet import LEAST_SHOWN_DIGITS, LEAST_SHOWN_PT, Merge, Worksheet

_ROW, _FORMAT, _CELL_STYLE, _COLUMNS, _SHEET, _MERGE, _CELL_STYLES_BEGIN = 0, 44, 47, 60, 156, 176, 617
_NUMBERS, _ERRORS = (2, 5, 9), (3, 11)
#: These records of cells leave out the column, which is the next one. Each is otherwise the record 11 before it.
_CELLS, _SHORT_CELLS = range(1, 12), range(12, 19)
_ROW_IS_HIDDEN, _HEIGHT_IS_SET = 0x10, 0x20
_UNSEEN = (
    "text that is struck out or raised cannot be told from other text in an xlsb workbook; "
    "if it has any, save it as xlsx"
)


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    """Each starts with its kind and its size, in groups of seven bits."""
    at = 0
    while at < len(content):
        numbers = []
        for _ in range(2):
            number = shift = 0
            while content[at] & 0x80:
                number, shift, at = number | (content[at] & 0x7F) << shift, shift + 7, at + 1
            numbers.append(number | content[at] << shift)
            at += 1
        yield numbers[0], content[at : (at := at + numbers[1])]


def _text_at(record: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * unpack_from("<I", record, at)[0]
    return record[at + 4 : end].decode("utf-16-le"), end


def _number_formats(styles: bytes) -> dict[int, str]:
    formats, of_cells = dict(BUILT_IN_FORMATS), list[int]()
    for kind, record in _records(styles):
        if kind == _FORMAT:
            formats[unpack_from("<H", record)[0]] = _text_at(record, 2)[0]
        elif kind == _CELL_STYLES_BEGIN:
            of_cells.clear()
        elif kind == _CELL_STYLE:
            of_cells.append(unpack_from("<H", record, 2)[0])
    return {at: formats[each] for at, each in enumerate(of_cells) if not is_date(formats.setdefault(each, ""))}


def _is_hidden_row(record: bytes) -> bool:
    twips, flags = unpack_from("<HxB", record.ljust(12, b"\0"), 8)
    return bool(flags & _ROW_IS_HIDDEN or (flags & _HEIGHT_IS_SET and twips < 20 * LEAST_SHOWN_PT))


def _read_cells(path: Path, content: bytes, formats: dict[int, str], sheet: Worksheet) -> None:
    values = calamine_sheet(path, sheet.name or "")
    numbers = {}
    # Its rows start at the first, but its columns at the first that is filled.
    for row, cells in enumerate(values.iter_rows() if values.start else ()):
        for col, value in enumerate(cells, values.start[1]) if any(cell != "" for cell in cells) else ():
            sheet.put(row, col, value_as_text(value))
            numbers[row, col] = value
    for kind, record in _records(content):
        if kind in _SHORT_CELLS:
            kind, record = kind - len(_CELLS), pack("<I", col + 1) + record
        if kind in _CELLS:
            col, style = unpack_from("<II", record)
        if kind == _ROW:
            row, col = unpack_from("<I", record)[0], -1
            sheet.hidden_rows.update([row] if _is_hidden_row(record) else [])
        elif kind in _ERRORS:
            sheet.put(row, col, error_text_from_code.get(record[8], "#N/A"))
        elif kind in _NUMBERS:
            if (shape := formats.get(style & 0xFFFFFF)) and isinstance(value := numbers.get((row, col)), int | float):
                sheet.put(row, col, as_formatted(value, shape))
        elif kind == _COLUMNS and (record[16] & 1 or unpack_from("<I", record, 8)[0] < 256 * LEAST_SHOWN_DIGITS):
            sheet.hide_columns(*unpack_from("<II", record))
        elif kind == _MERGE:
            top, bottom, left, right = unpack_from("<IIII", record)
            sheet.merges.append(Merge(top, left, bottom, right))


def read_xlsb(path: Path, archive: zipfile.ZipFile) -> list[Worksheet]:
    parts = related_parts(archive, "xl/workbook.bin")
    formats = _number_formats(archive.read("xl/styles.bin") if "xl/styles.bin" in archive.namelist() else b"")
    sheets = []
    for record in (record for kind, record in _records(archive.read("xl/workbook.bin")) if kind == _SHEET):
        part_id, end = _text_at(record, 8)
        if "worksheets" in parts[part_id].member:
            sheets.append(sheet := Worksheet(_text_at(record, end)[0], is_hidden=bool(record[0]), unseen=_UNSEEN))
            _read_cells(path, archive.read(parts[part_id].member), formats, sheet)
    return sheets
