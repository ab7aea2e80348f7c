"""An Excel 2003 XML workbook, which many programs export under the name .xls."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from extractors.files.workbooks.number_formats import as_formatted
from extractors.files.workbooks.worksheet import LEAST_SHOWN_PT, NOT_CALCULATED, Merge, Worksheet
from extractors.marks import Font, marked

_Settings = dict[str, str]
_NAMED_FORMATS = {"Percent": "0%", "Euro Currency": "0 €"}


def _settings(*elements: Element) -> _Settings:
    """Programs differ in whether they give attributes a namespace."""
    return {key.rpartition("}")[2]: value for element in elements for key, value in element.items()}


def _numbered(elements: Iterable[Element], span: str) -> Iterator[tuple[int, int, Element, _Settings]]:
    """Rows, columns or cells with their first and last position. Each follows the one before, unless it says where."""
    last = -1
    for element in elements:
        said = _settings(element)
        first = int(said.get("Index", last + 2)) - 1
        yield first, (last := first + int(said.get(span, 0))), element, said


def _runs(text: Element, font: Font) -> Iterator[tuple[str, Font]]:
    name = text.tag.rpartition("}")[2]
    font = Font(font.is_struck or name == "S", font.is_raised or name == "Sup", font.is_lowered or name == "Sub")
    yield text.text or "", font
    for part in text:
        yield from _runs(part, font)
        yield part.tail or "", font


def _shown(cell: Element, style: _Settings) -> str:
    if (data := cell.find("{*}Data")) is None:
        return NOT_CALCULATED if "Formula" in _settings(cell) else ""
    shift = style.get("VerticalAlign")
    font = Font(style.get("StrikeThrough") == "1", shift == "Superscript", shift == "Subscript")
    if _settings(data).get("Type") != "Number" or not (data.text or "").strip():
        return marked(_runs(data, font))
    number_format = style.get("Format", "")
    is_a_name = number_format.replace(" ", "").isalpha() and number_format.istitle()
    number_format = (
        _NAMED_FORMATS.get(number_format, "yyyy" if "Date" in number_format else "") if is_a_name else number_format
    )
    number = as_formatted(float(data.text or ""), number_format)
    return marked([(number, font)]) if any(font) else number


def _is_hidden(line: _Settings, size: str) -> bool:
    return line.get("Hidden") == "1" or float(line.get(size) or LEAST_SHOWN_PT) < LEAST_SHOWN_PT


def _worksheet(source: Element, styles: dict[str | None, _Settings]) -> Worksheet:
    is_hidden = "Hidden" in source.findtext("{*}WorksheetOptions/{*}Visible", "")
    sheet, column_styles = Worksheet(_settings(source).get("Name"), is_hidden), {}
    for first, last, _, said in _numbered(source.iterfind("{*}Table/{*}Column"), "Span"):
        column_styles[range(first, last + 1)] = said.get("StyleID")
        if _is_hidden(said, "Width"):
            sheet.hide_columns(first, last)
    for row, _, cells, of_row in _numbered(source.iterfind("{*}Table/{*}Row"), "Span"):
        if _is_hidden(of_row, "Height"):
            sheet.hidden_rows.add(row)
        for col, right, cell, said in _numbered(cells.iterfind("{*}Cell"), "MergeAcross"):
            of_column = next((style for span, style in column_styles.items() if col in span), None)
            sheet.put(row, col, _shown(cell, styles.get(said.get("StyleID") or of_row.get("StyleID") or of_column, {})))
            if (down := int(said.get("MergeDown", 0))) or right > col:
                sheet.merges.append(Merge(row, col, row + down, right))
    return sheet


def read_xml(path: Path) -> list[Worksheet]:
    root = fromstring(path.read_bytes().lstrip())
    styles: dict[str | None, _Settings] = {}
    for style in root.iterfind("{*}Styles/{*}Style"):
        said = _settings(style, *style.iterfind("{*}Font"), *style.iterfind("{*}NumberFormat"))
        styles[said.get("ID")] = styles.get(said.get("Parent"), {}) | said
    return [_worksheet(each, styles) for each in root.iterfind("{*}Worksheet")]
