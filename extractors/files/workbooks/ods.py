"""Errors, formulas without a result, number formats and merged cells in an OpenDocument spreadsheet."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from extractors.files.workbooks.marks import NOT_CALCULATED, Dress, Mark, Merge, Shown

_TABLE, _OFFICE, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style", "datastyle")
)
_ERROR_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPREADSHEET_PROGRAMS = (b"LibreOffice", b"OpenOffice", b"MicrosoftOffice", b"Collabora", b"Google", b"ONLYOFFICE")


def _dress(style: Element) -> Dress:
    texts, scale = [""], 100.0 if style.tag == f"{_NUMBER}percentage-style" else 1.0
    for part in style:
        if part.tag == f"{_NUMBER}text":
            texts[-1] += "".join(part.itertext())
        elif part.tag in (f"{_NUMBER}number", f"{_NUMBER}scientific-number", f"{_NUMBER}fraction"):
            texts.append("")
            scale /= float(part.get(f"{_NUMBER}display-factor", 1))
    return Dress(texts[0], texts[-1], scale) if len(texts) > 1 else Dress()


def _dresses(*documents: Element) -> dict[str | None, Dress]:
    """The number formats that change what a cell says, by the name of the cell's style."""
    named = {each.get(f"{_STYLE}name"): each for root in documents for each in root.iterfind(f".//*[@{_STYLE}name]")}
    found = {}
    for name, style in named.items():
        for _ in range(10):
            if style.tag != f"{_STYLE}style" or style.get(f"{_STYLE}data-style-name"):
                break
            style = named.get(style.get(f"{_STYLE}parent-style-name"), style)
        if (data := named.get(style.get(f"{_STYLE}data-style-name"))) is not None and "date" not in data.tag:
            found[name] = _dress(data)
    return {name: dress for name, dress in found.items() if dress.on(1) != "1"}


def _repeated(elements: list[Element], attribute: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        count = int(element.get(f"{_TABLE}number-{attribute}-repeated", 1))
        yield range(start, start := start + count), element


def _shown(cell: Element, dress: Dress | None, is_by_script: bool) -> str | None:
    """None where the value says it all."""
    text, value = "".join("".join(each.itertext()) for each in cell.iterfind("{*}p")), cell.get(f"{_OFFICE}value")
    if cell.get(_ERROR_TYPE) == "error" or (cell.get(f"{_TABLE}formula") and text.startswith(("#", "Err:"))):
        return text or "#N/A"
    is_unset = is_by_script and (not cell.get(f"{_OFFICE}value-type") or float(value or 1) == 0)
    if cell.get(f"{_TABLE}formula") and is_unset:
        return NOT_CALCULATED
    return dress.on(float(value)) if dress and value else None


def ods_marks(path: Path, values: dict[str, list[list[Any]]]) -> Iterator[Mark]:
    with zipfile.ZipFile(path) as archive:
        content, styles, meta = (
            archive.read(name) if name in archive.namelist() else b"<none/>"
            for name in ("content.xml", "styles.xml", "meta.xml")
        )
    root, is_by_script = fromstring(content), not any(name in meta for name in _SPREADSHEET_PROGRAMS)
    dresses = _dresses(fromstring(styles), root)
    for table in root.iter(f"{_TABLE}table"):
        if (name := table.get(f"{_TABLE}name", "")) not in values:
            continue
        columns = list(_repeated(list(table.iter(f"{_TABLE}table-column")), "columns"))
        for rows, row in _repeated(list(table.iter(f"{_TABLE}table-row")), "rows"):
            for cols, cell in _repeated([each for each in row if each.tag.endswith("table-cell")], "columns"):
                down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * across > 1:
                    yield Merge(name, rows[0], cols[0], rows[0] + down - 1, cols[0] + across - 1)
                if not (
                    cell.get(f"{_TABLE}formula")
                    or cell.get(_ERROR_TYPE) == "error"
                    or (dresses and cell.get(f"{_OFFICE}value"))
                ):
                    continue
                for at, col in product(rows, cols):
                    of_column = next((each for span, each in columns if col in span), row)
                    default = row.get(f"{_TABLE}default-cell-style-name") or of_column.get(
                        f"{_TABLE}default-cell-style-name"
                    )
                    if text := _shown(cell, dresses.get(cell.get(f"{_TABLE}style-name") or default), is_by_script):
                        yield Shown(name, at, col, text)
