"""Errors, formulas without a result, and number formats in an xlsx workbook."""

from __future__ import annotations

import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from extractors.files.workbooks.marks import NOT_CALCULATED, Shown, as_formatted, is_bare

#: Excel's own formats that change a number: 0% and 0.00%.
_PERCENT_FORMATS = ("9", "10")


def _has_marks(archive: zipfile.ZipFile) -> bool:
    """Whether the slow pass with openpyxl could find a format, a formula or an error. In doubt, it says yes."""
    for name in archive.namelist():
        if name.endswith("styles.xml"):
            styles = ElementTree.fromstring(archive.read(name))
            if any(not is_bare(each.get("formatCode", "")) for each in styles.iterfind(".//{*}numFmt")):
                return True
            if any(each.get("numFmtId") in _PERCENT_FORMATS for each in styles.iterfind("{*}cellXfs/{*}xf")):
                return True
        elif "sheet" in name and name.endswith(".xml"):
            content = archive.read(name)
            if any(sign in content for sign in (b"<f", b":f", b'"e"', b"'e'", b"\0")):
                return True
    return False


def _awaits_calculation(archive: zipfile.ZipFile) -> bool:
    """A script that writes formulas stores 0 for each, and asks Excel to work them out on opening."""
    books = (ElementTree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith("workbook.xml"))
    return any(each.get("fullCalcOnLoad") in ("1", "true") for book in books for each in book.iterfind("{*}calcPr"))


def _cells(path: Path, names: Any, with_formulas: bool) -> Iterator[tuple[str, Any]]:
    import openpyxl

    with path.open("rb") as file, warnings.catch_warnings():
        # It warns of whatever it would lose in saving, and nothing is saved here.
        warnings.simplefilter("ignore")
        with closing(
            openpyxl.load_workbook(file, read_only=True, data_only=not with_formulas, keep_links=False)
        ) as book:
            for name in names:
                sheet: Any = book[name]
                # Some programs state a wrong size, past which nothing would be read.
                sheet.reset_dimensions()
                yield from ((name, cell) for row in sheet.iter_rows() for cell in row if hasattr(cell, "row"))


def xlsx_marks(path: Path, values: dict[str, list[list[Any]]]) -> Iterator[Shown]:
    with zipfile.ZipFile(path) as archive:
        if not _has_marks(archive):
            return
        awaits_calculation = _awaits_calculation(archive)
    without_value = set()
    for name, cell in _cells(path, values, with_formulas=True):
        rows, place = values[name], (name, cell.row - 1, cell.column - 1)
        value = rows[place[1]][place[2]] if cell.row <= len(rows) and cell.column <= len(rows[0]) else ""
        if cell.data_type == "e":
            yield Shown(*place, str(cell.value))
        elif cell.data_type == "f" and value == "":
            without_value.add(place)
        elif cell.data_type == "f" and awaits_calculation and value in (0, "0"):
            yield Shown(*place, NOT_CALCULATED)
        elif isinstance(value, int | float) and not isinstance(value, bool) and not is_bare(cell.number_format or ""):
            yield Shown(*place, as_formatted(value, cell.number_format))
    for name, cell in (
        _cells(path, {name for name, _, _ in without_value}, with_formulas=False) if without_value else ()
    ):
        # A formula may well give an empty text, which is a blank.
        if (place := (name, cell.row - 1, cell.column - 1)) in without_value and cell.data_type not in ("s", "str"):
            yield Shown(*place, str(cell.value) if cell.data_type == "e" else NOT_CALCULATED)
