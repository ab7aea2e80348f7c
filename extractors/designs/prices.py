"""A price list as people write it, read by the rules of design files. Any bad cell refuses the whole list."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from unicodedata import normalize

import pandas as pd

from extractors.designs.cells import CellReader, Cells, Read, frame_columns
from extractors.designs.columns import Faults, TextColumn
from extractors.designs.currencies import one_currency, split_currency
from extractors.designs.gathering import gather
from extractors.designs.headers import Field, HeaderError, Vocabulary, read_header
from extractors.files.encodings import encoding_doubts
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import read_sheets
from schemas.errors import InputError
from schemas.file_names import storable
from schemas.limits import MAX_PRICE_ROWS
from schemas.numbers import DecimalMark, StoredMoney
from schemas.prices import PRICE_COLUMNS, PriceRow
from schemas.rules import Rule, broken_rules, own_rules
from schemas.units import is_a_unit

_OTHER_HEADERS = {
    "part_number": "part partno partnr ordernumber orderno artikel artikelnummer",
    "price": "unitprice netprice priceeach cost unitcost preis",
    "currency": "währung",
    "lead_time_days": "leadtime lieferzeit",
    "is_approved": "approved freigegeben",
}
_HEADERS = Vocabulary(
    PRICE_COLUMNS,
    [["part_number"], ["price", "lead_time_days", "is_approved"]],
    **{header: name for name, headers in _OTHER_HEADERS.items() for header in headers.split()},
)
_RULES = (
    Rule("part_number", "is required", lambda rows: rows["part_number"].notna()),
    *(rule for column in PRICE_COLUMNS.values() for rule in own_rules(column)),
)
_FAULTS_LISTED = 20


def _without_currency(header: str) -> tuple[str, str | None]:
    """`Price (EUR)` and `price_eur` are the column price."""
    rest, currency = split_currency(" ".join(re.split(r"[\s_()\[\],]+", header)).strip())
    rest = re.sub(r"\s+in$", "", rest)
    is_price = _HEADERS.squeezed.get(header_key(rest).replace("_", "")) is PRICE_COLUMNS["price"]
    return (rest, currency) if currency and is_price else (header, None)


def _score(cells: Sequence[str]) -> int:
    return _HEADERS.header_score([_without_currency(cell)[0] for cell in cells])


def _is_unit(text: str) -> bool:
    rest, currency = split_currency(text)
    return is_a_unit(text) or bool(currency and not rest)


class _Header:
    def __init__(self, cells: Sequence[str], units: Mapping[int, str], source: str, place: str | None) -> None:
        split = [_without_currency(cell) for cell in cells]
        below = [split_currency(unit) for unit in units.values()]
        try:
            self.fields, self.warnings = read_header([rest for rest, _ in split], _HEADERS, units)
        except HeaderError as error:
            raise InputError(source, str(error), place) from None
        #: Each currency that is named, with the first place that names it.
        self.currencies = {currency: place or "the header" for _, currency in split + below if currency}
        self.price: Field | None = next((each for each in self.fields if each.column.name == "price"), None)
        if self.price and is_a_unit(unit := units.get(self.price.position, "")):
            raise InputError(source, f"column '{self.price.header}': '{unit}' is not a currency", place)


def _rows(
    header: _Header, reader: CellReader, columns: list[Cells], place: Callable[[int], str], surplus: Faults, source: str
) -> list[PriceRow]:
    named: list[tuple[int, str | None]] = []
    if header.price and isinstance(cells := columns[header.price.position], TextColumn):
        split = list(map(split_currency, cells.cells()))
        columns[header.price.position] = TextColumn.of([amount for amount, _ in split])
        named += enumerate(currency for _, currency in split)
    read = reader.read(columns, place, surplus)
    rows = _checked(read, source)
    header.warnings += read.warnings
    named += (
        (at, split_currency(text)[1] or normalize("NFKC", text).upper())
        for at, text in enumerate(rows["currency"])
        if text
    )
    places = dict(header.currencies)
    for at, currency in named:
        if currency:
            places.setdefault(currency, place(at))
    currency = one_currency(places, source)
    return [
        PriceRow(number, price, currency, wait, approved and approved == "yes", f"{Path(source).name}, {place(at)}")
        for at, (number, price, _, wait, approved) in enumerate(rows.itertuples(index=False))
    ]


def _checked(read: Read, source: str) -> pd.DataFrame:
    """Python's own values, with None for a blank."""
    rows = pd.DataFrame(read.values).reindex(columns=list(PRICE_COLUMNS))
    for at, column, error in broken_rules(rows, _RULES).itertuples(index=False):
        read.faults.setdefault((at, column), error)
    if faults := list(read.messages().values()):
        more = [f"and {len(faults) - _FAULTS_LISTED:,} more"] * (len(faults) > _FAULTS_LISTED)
        raise InputError(source, "\n  ".join(["no price was loaded:", *faults[:_FAULTS_LISTED], *more]))
    blank: Any = None
    return rows.astype(object).where(rows.notna(), blank)


def _in_formats(sheet: RecordSheet, price: Field) -> Iterator[tuple[str, str]]:
    """The currencies that a workbook shows beside its prices, each with a place."""
    for number, cells in sheet.rows():
        if price.position < len(cells) and isinstance(cell := cells[price.position], StoredMoney):
            yield cell.currency.rstrip("."), sheet.sheet.place(number)


def read_prices(given: Path | pd.DataFrame, decimal: DecimalMark | None = None) -> tuple[list[PriceRow], list[str]]:
    """With its warnings. Of a workbook, the first sheet with such a header is read."""
    if isinstance(given, pd.DataFrame):
        header = _Header([str(name) for name in given.columns], {}, source := "the prices", None)
        reader, columns = CellReader(header.fields, decimal), frame_columns(given, header.fields)
        if given.empty:
            raise InputError(source, "there is no row")
        return _rows(header, reader, columns, lambda at: f"row {at + 1}", {}, source), header.warnings
    sheets, source = (
        [found for each in read_sheets(given) if (found := record_sheet(given, each, _score, _is_unit))],
        storable(given),
    )
    if not sheets:
        raise InputError(given, "no header with part_number and price was found")
    sheet = sheets[0]
    header = _Header(sheet.header, sheet.units, source, sheet.sheet.place(sheet.header_row))
    if sheet.sheet.row_count() - sheet.header_row > MAX_PRICE_ROWS:
        raise InputError(given, f"it has more than the {MAX_PRICE_ROWS:,} rows that a price list may have")
    if not (whole := next(gather(sheet, MAX_PRICE_ROWS), None)):
        raise InputError(given, "it has a header but no prices")
    header.currencies |= dict(_in_formats(sheet, header.price)) if header.price else {}
    reader, lines = CellReader(header.fields, decimal, sheet.sheet.delimiter == ","), whole.lines
    rows = _rows(header, reader, list(whole.columns), lambda at: sheet.sheet.place(lines[at]), whole.surplus, source)
    others = [f"sheet '{other.sheet.name}' is not read; only the first with prices is" for other in sheets[1:]]
    return rows, [*header.warnings, *others, *sheet.passed_over(), *encoding_doubts(given)]
