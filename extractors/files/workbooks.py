"""The cells of an Excel workbook, as text."""

from __future__ import annotations

import html
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from schemas.errors import InputError
from schemas.limits import MAX_WORKBOOK_UNPACKED_BYTES
from schemas.numbers import StoredNumber

_ERROR_OR_FORMULA = re.compile(rb'<c ([^<>]*t="e"[^<>]*|[^<>]*(?=><f))(?<!/)>(.*?)</c>', re.DOTALL)
_NOT_CALCULATED = "a formula that was never calculated"


def read_workbook(path: Path) -> dict[str, list[list[str]]]:
    """Each visible sheet's rows, from row 1 and column A."""
    try:
        is_zip = zipfile.is_zipfile(path)
        if is_zip:
            _refuse_oversized(path)
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
            grids = {
                sheet.name: [list(map(_text, row)) for row in book.get_sheet_by_name(sheet.name).to_python(False)]
                for sheet in book.sheets_metadata
                if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
            }
        for name, row, col, text in _cells_without_value(path) if is_zip else ():
            if (grid := grids.get(name)) is not None:
                grid += [[] for _ in range(row + 1 - len(grid))]
                grid[row] += [""] * (col + 1 - len(grid[row]))
                grid[row][col] = text
    except PasswordError:
        raise InputError(path, "the workbook is protected by a password; save a copy without one") from None
    except (CalamineError, zipfile.BadZipFile, ElementTree.ParseError, KeyError) as error:
        raise InputError(path, f"is not a readable Excel workbook ({error})") from None
    return grids


def _text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return StoredNumber(f"{value:.15g}")
    return str(value)


def _refuse_oversized(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > MAX_WORKBOOK_UNPACKED_BYTES:
        limit = f"{MAX_WORKBOOK_UNPACKED_BYTES / 1e6:,.0f}"
        raise InputError(path, f"the workbook unpacks to {size / 1e6:,.0f} MB; the limit is {limit} MB")


def _cells_without_value(path: Path) -> Iterator[tuple[str, int, int, str]]:
    """calamine reads #DIV/0!, and a formula with no stored result, as blank. A blank would take a default."""
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            target = targets[next(value for key, value in sheet.attrib.items() if key.endswith("}id"))]
            content = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            for attributes, inner in _ERROR_OR_FORMULA.findall(content):
                stored = re.search(rb"<v>([^<]+)", inner)
                reference = re.search(rb'\br="([A-Z]{1,3})([0-9]{1,7})"', attributes)
                if reference and (b't="e"' in attributes or not (stored or b't="str"' in attributes)):
                    col = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(reference[1]))) - 1
                    text = html.unescape(stored[1].decode(errors="replace")) if stored else _NOT_CALCULATED
                    yield sheet.attrib["name"], int(reference[2]) - 1, col, text
