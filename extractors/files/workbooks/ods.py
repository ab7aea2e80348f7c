"""An OpenDocument spreadsheet."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import product
from xml.etree.ElementTree import Element, fromstring

from extractors.files.workbooks.number_formats import Dress, stored_number
from extractors.files.workbooks.worksheet import (
    LEAST_SHOWN_PT,
    MAX_COLUMNS,
    NOT_CALCULATED,
    Merge,
    PasswordError,
    Worksheet,
)
from extractors.marks import Font, marked

_TABLE, _OFFICE, _STYLE, _NUMBER, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "style", "datastyle", "text")
)
_DEFAULT_STYLE = f"{_TABLE}default-cell-style-name"
_ERROR_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPREADSHEET_PROGRAMS = (b"LibreOffice", b"OpenOffice", b"MicrosoftOffice", b"Collabora", b"Google", b"ONLYOFFICE")
_POINTS = {"pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
#: A few bytes can repeat one cell over the whole sheet.
_MAX_REPEATED_CELLS = 5_000_000


def _dress(style: Element) -> Dress:
    texts, scale = [""], 100.0 if style.tag == f"{_NUMBER}percentage-style" else 1.0
    for part in style:
        if part.tag == f"{_NUMBER}text":
            texts[-1] += "".join(part.itertext())
        elif part.tag in (f"{_NUMBER}number", f"{_NUMBER}scientific-number", f"{_NUMBER}fraction"):
            texts.append("")
            scale /= float(part.get(f"{_NUMBER}display-factor", 1))
    return Dress(texts[0], texts[-1], scale) if len(texts) > 1 else Dress()


def _repeated(elements: Iterable[Element], attribute: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        count = int(element.get(f"{_TABLE}number-{attribute}-repeated", 1))
        yield range(start, start := start + count), element


def _is_too_small(length: str) -> bool:
    found = re.fullmatch(r"([0-9]*\.?[0-9]+)(pt|mm|cm|in)", length)
    return bool(found and float(found[1]) * _POINTS[found[2]] < LEAST_SHOWN_PT)


@dataclass
class _Book:
    styles: dict[str | None, Element]
    is_by_script: bool
    repeated_cells: int = 0
    _looks: dict[str | None, tuple[Dress | None, Font]] = field(default_factory=dict)

    def lineage(self, name: str | None) -> list[Element]:
        """A style and those that it inherits from."""
        found: list[Element] = []
        while (style := self.styles.get(name)) is not None and style not in found:
            found.append(style)
            name = style.get(f"{_STYLE}parent-style-name")
        return found

    def is_hidden(self, line: Element, size: str) -> bool:
        looks = (each for style in self.lineage(line.get(f"{_TABLE}style-name")) for each in style)
        fixed = (each for each in looks if each.get(f"{_STYLE}use-optimal-{size}") != "true")
        is_shown = line.get(f"{_TABLE}visibility", "visible") == "visible"
        return not is_shown or any(_is_too_small(each.get(f"{_STYLE}{size}", "")) for each in fixed)

    def font(self, name: str | None, around: Font) -> Font:
        properties = (each for style in self.lineage(name) for each in style.iterfind(f"{_STYLE}text-properties"))
        said = {key: value for each in reversed(list(properties)) for key, value in each.items()}
        if line := said.get(f"{_STYLE}text-line-through-style") or said.get(f"{_STYLE}text-line-through-type"):
            around = around._replace(is_struck=line != "none")
        if shift := said.get(f"{_STYLE}text-position", "").partition(" ")[0]:
            is_lowered = shift == "sub" or shift.startswith("-")
            around = around._replace(is_raised=not is_lowered and shift != "0%", is_lowered=is_lowered)
        return around

    def look(self, name: str | None) -> tuple[Dress | None, Font]:
        if name not in self._looks:
            formats = (self.styles.get(each.get(f"{_STYLE}data-style-name")) for each in self.lineage(name))
            data = next((each for each in formats if each is not None), None)
            self._looks[name] = None if data is None else _dress(data), self.font(name, Font())
        return self._looks[name]

    def runs(self, text: Element, font: Font) -> Iterator[tuple[str, Font]]:
        font = self.font(text.get(f"{_TEXT}style-name"), font)
        yield {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}.get(text.tag, text.text or ""), font
        for part in text:
            yield from self.runs(part, font)
            yield part.tail or "", font

    def shown(self, cell: Element, style: str | None) -> str:
        dress, font = self.look(style)
        value, has_formula = cell.get(f"{_OFFICE}value"), bool(cell.get(f"{_TABLE}formula"))
        if value and not has_formula and not any(font):
            return dress.on(float(value)) if dress else stored_number(float(value))
        text = "\n".join(marked(self.runs(each, font)) for each in cell.iterfind(f"{_TEXT}p"))
        if cell.get(_ERROR_TYPE) == "error" or (has_formula and text.startswith(("#", "Err:"))):
            return text or "#N/A"
        if has_formula and self.is_by_script and (not cell.get(f"{_OFFICE}value-type") or float(value or 1) == 0):
            return NOT_CALCULATED
        stored = (dress or Dress()).on(float(value)) if value else cell.get(f"{_OFFICE}date-value")
        if truth := cell.get(f"{_OFFICE}boolean-value"):
            stored = truth.capitalize()
        stored = stored or (None if text else cell.get(f"{_OFFICE}string-value"))
        return text if not stored else marked([(stored, font)]) if any(font) else stored

    def worksheet(self, table: Element) -> Worksheet:
        looks = (each for style in self.lineage(table.get(f"{_TABLE}style-name")) for each in style)
        sheet = Worksheet(table.get(f"{_TABLE}name"), any(each.get(f"{_TABLE}display") == "false" for each in looks))
        column_styles: dict[int, str | None] = {}
        for cols, column in _repeated(table.iter(f"{_TABLE}table-column"), "columns"):
            column_styles |= dict.fromkeys(cols[: max(MAX_COLUMNS - cols.start, 0)], column.get(_DEFAULT_STYLE))
            if self.is_hidden(column, "column-width"):
                sheet.hide_columns(cols[0], cols[-1])
        for rows, row in _repeated(table.iter(f"{_TABLE}table-row"), "rows"):
            for cols, cell in _repeated((each for each in row if each.tag.endswith("table-cell")), "columns"):
                down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * across > 1:
                    sheet.merges.append(Merge(rows[0], cols[0], rows[0] + down - 1, cols[0] + across - 1))
                if not self.shown(cell, None).strip():
                    continue
                self.repeated_cells += len(rows) * len(cols) - 1
                if self.repeated_cells > _MAX_REPEATED_CELLS:
                    raise ValueError(f"it repeats cells more than {_MAX_REPEATED_CELLS:,} times")
                own = cell.get(f"{_TABLE}style-name") or row.get(_DEFAULT_STYLE)
                for at, col in product(rows, cols):
                    sheet.put(at, col, self.shown(cell, own or column_styles.get(col)))
            if rows[0] in sheet.rows and self.is_hidden(row, "row-height"):
                sheet.hidden_rows.update(rows)
        return sheet


def read_ods(archive: zipfile.ZipFile) -> list[Worksheet]:
    manifest, styles, content, meta = (
        archive.read(name) if name in archive.namelist() else b"<none/>"
        for name in ("META-INF/manifest.xml", "styles.xml", "content.xml", "meta.xml")
    )
    if b"encryption-data" in manifest:
        raise PasswordError
    root = fromstring(content)
    if (body := root.find(f"{_OFFICE}body/{_OFFICE}spreadsheet")) is None:
        raise ValueError("it is a document of another kind")
    named = (each for part in (fromstring(styles), root) for each in part.iterfind(f"*/*[@{_STYLE}name]"))
    book = _Book({each.get(f"{_STYLE}name"): each for each in named}, not any(map(meta.count, _SPREADSHEET_PROGRAMS)))
    return [book.worksheet(table) for table in body.iterfind(f"{_TABLE}table")]
