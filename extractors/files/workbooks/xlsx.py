"""An xlsx workbook. openpyxl would need two passes for a formula and its result, and a third for marks on text."""

from __future__ import annotations

import re
import zipfile
from dataclasses import dataclass
from functools import cached_property, lru_cache
from io import BytesIO
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from extractors.files.workbooks.number_formats import BUILT_IN_FORMATS, as_formatted, is_bare, is_date
from extractors.files.workbooks.package import calamine_sheet, member_of_kind, related_parts, value_as_text
from extractors.files.workbooks.worksheet import LEAST_SHOWN_DIGITS, LEAST_SHOWN_PT, NOT_CALCULATED, Merge, Worksheet
from extractors.marks import Font, marked

_YES = ("1", "true")
#: A formula, an error, marks on text, something hidden, a cell far to the right, or text that is not UTF-8.
_SIGNS = (b"<f", b":f", b'"e"', b"'e'", b"strike", b"vertAlign", b"\0")
_SIGN = re.compile(rb"""hidden=["'](?:1|true)|\b(?:ht=["'][0-2]|width=["']0)[."']| r=["'][A-Z]{3}""")
_SMALL_SHEET_BYTES = 100_000

_Runs = list[tuple[str, Font | None]]


class _Style(NamedTuple):
    number_format: str = ""
    font: Font = Font()


def _font(properties: Element) -> Font:
    strike, position = properties.find("{*}strike"), properties.find("{*}vertAlign")
    shift = position.get("val") if position is not None else None
    return Font(strike is not None and strike.get("val", "1") in _YES, shift == "superscript", shift == "subscript")


def _runs(text: Element) -> _Runs:
    """A run without a font of its own has its cell's."""
    return [
        (
            re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), run.findtext("{*}t", "")),
            _font(properties) if (properties := run.find("{*}rPr")) is not None else None,
        )
        for run in (text, *text.iterfind("{*}r"))
    ]


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum(26**at * (ord(letter) - ord("@")) for at, letter in enumerate(reversed(letters.upper()))) - 1


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


def _is_hidden(line: Element, size: str, least: float) -> bool:
    return line.get("hidden") in _YES or float(line.get(size, least)) < least


@dataclass
class _Book:
    root: Element
    styles_xml: bytes
    strings_xml: bytes

    @cached_property
    def styles(self) -> list[_Style]:
        root = fromstring(self.styles_xml)
        spelled = {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/*")}
        formats, fonts = BUILT_IN_FORMATS | spelled, dict(enumerate(map(_font, root.iterfind("{*}fonts/*"))))
        return [
            _Style(formats.get(int(each.get("numFmtId", 0)), ""), fonts.get(int(each.get("fontId", 0)), Font()))
            for each in root.iterfind("{*}cellXfs/*")
        ]

    @cached_property
    def strings(self) -> list[_Runs]:
        return [_runs(each) for each in fromstring(self.strings_xml).iterfind("{*}si")]

    @cached_property
    def counts_from_1904(self) -> bool:
        return any(each.get("date1904") in _YES for each in self.root.iterfind("{*}workbookPr"))

    @cached_property
    def awaits_calculation(self) -> bool:
        """A script that writes formulas stores 0 for each, and asks Excel to work them out on opening."""
        return any(each.get("fullCalcOnLoad") in _YES for each in self.root.iterfind("{*}calcPr"))

    def shown(self, cell: Element, namespace: str) -> str:
        kind, value, at = cell.get("t", "n"), cell.findtext(f"{namespace}v"), int(cell.get("s", 0))
        style = self.styles[at] if at < len(self.styles) else _Style()
        if kind == "e":
            return value or "#N/A"
        # A formula may well give an empty text, which is a blank.
        is_unset = value in ("0", "0.0") and self.awaits_calculation if value else kind not in ("str", "inlineStr")
        if is_unset and cell.find(f"{namespace}f") is not None:
            return NOT_CALCULATED
        if kind == "inlineStr" and (inline := cell.find(f"{namespace}is")) is not None:
            runs = _runs(inline)
        elif not value:
            return ""
        elif kind == "s":
            runs = self.strings[int(value)]
        elif kind == "n":
            runs = [(as_formatted(float(value), style.number_format, self.counts_from_1904), None)]
            if not any(style.font):
                return runs[0][0]
        else:
            runs = [(str(value in _YES) if kind == "b" else value, None)]
        return marked((text, font or style.font) for text, font in runs)

    def read_cells(self, content: bytes, sheet: Worksheet) -> None:
        row = -1
        for _, element in iterparse(BytesIO(content)):
            if (tag := element.tag).endswith(("}c", "}v")):
                continue
            name = tag.rpartition("}")[2]
            if name == "row":
                row, col, namespace = int(element.get("r", row + 2)) - 1, -1, tag.removesuffix(name)
                for cell in element.iterfind(f"{namespace}c"):
                    row, col = _position(cell.attrib["r"]) if "r" in cell.attrib else (row, col + 1)
                    if len(cell):
                        sheet.put(row, col, self.shown(cell, namespace))
                if _is_hidden(element, "ht", LEAST_SHOWN_PT):
                    sheet.hidden_rows.add(row)
                element.clear()
            elif name == "col" and "min" in element.attrib and _is_hidden(element, "width", LEAST_SHOWN_DIGITS):
                sheet.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]) - 1)
            elif name == "mergeCell":
                corners = element.attrib["ref"].split(":")
                sheet.merges.append(Merge(*_position(corners[0]), *_position(corners[-1])))

    def is_large_and_plain(self, content: bytes) -> bool:
        """Whether calamine, which is five times as fast, sees all that there is. It also holds every empty row."""
        if len(content) < _SMALL_SHEET_BYTES or any(sign in content for sign in _SIGNS) or _SIGN.search(content):
            return False
        last = re.match(rb'<row r="(\d+)"', content[content.rfind(b"<row ") :])
        is_dense = last is not None and int(last[1]) <= 2 * content.count(b"<row ")
        has_marks = any(sign in self.strings_xml for sign in (b"strike", b"vertAlign", b"\0"))
        is_unstyled = all(not any(font) and (is_bare(shape) or is_date(shape)) for shape, font in self.styles)
        return is_dense and is_unstyled and not has_marks


def _read_values(path: Path, sheet: Worksheet) -> None:
    values = calamine_sheet(path, sheet.name or "")
    sheet.rows = {at: list(map(value_as_text, row)) for at, row in enumerate(values.to_python(False))}
    sheet.merges = [Merge(*first, *last) for first, last in values.merged_cell_ranges or ()]


def read_xlsx(path: Path, archive: zipfile.ZipFile) -> list[Worksheet]:
    if not (main := member_of_kind(archive, related_parts(archive), "officeDocument", "xl/workbook.xml")):
        raise ValueError("it is a zip archive of something else")
    parts = related_parts(archive, main)
    members = (member_of_kind(archive, parts, kind, f"xl/{kind}.xml") for kind in ("styles", "sharedStrings"))
    book = _Book(fromstring(archive.read(main)), *(archive.read(each) if each else b"<none/>" for each in members))
    if not (entries := book.root.findall("{*}sheets/{*}sheet")):
        raise ValueError("it has no sheets")
    sheets = []
    for entry in entries:
        part = parts[next(value for key, value in entry.items() if key.endswith("}id"))]
        if part.kind == "worksheet":
            sheets.append(sheet := Worksheet(entry.attrib["name"], entry.get("state", "visible") != "visible"))
            if book.is_large_and_plain(content := archive.read(part.member)):
                _read_values(path, sheet)
            else:
                book.read_cells(content, sheet)
    return sheets
