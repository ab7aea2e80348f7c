"""A CSV file or a sheet as a table for SQL, with whatever columns it has."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from statistics import median

import pyarrow as pa

from extractors.files.encodings import encoding_doubts
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import Row, Sheet, read_sheets
from schemas.errors import InputError
from schemas.numbers import AmbiguousNumberError, DecimalMark, decide_mark, marks_shown, read_number, readings
from schemas.wording import listed

#: A code such as 00123, or one with more digits than a float keeps, stays text.
_CODE = re.compile(r"0[0-9]+|[0-9]{16,}")
_ROWS_FOR_WIDTH = 60


def _filled(cells: list[str]) -> int:
    """A title in merged cells counts once."""
    return len({cell.strip() for cell in cells} - {""})


def _with_header(path: Path, sheet: Sheet) -> RecordSheet | None:
    """It is the first row of words that is more than half as wide as most rows are. Titles are narrower."""
    usual = median([_filled(cells) for _, cells in islice(sheet.rows(), _ROWS_FOR_WIDTH)] or [0])
    return record_sheet(path, sheet, lambda cells: 2 * _filled(cells) > usual and any(map(str.isalpha, "".join(cells))))


def _sheet_of(source: str) -> RecordSheet:
    file, _, name = (source, "", "") if Path(source).exists() or "#" not in source else source.rpartition("#")
    path = Path(file).expanduser()
    sheets = [found for sheet in read_sheets(path) if (found := _with_header(path, sheet))]
    named = [each for each in sheets if not name or (each.sheet.name or "").casefold() == name.casefold()]
    if len(named) == 1:
        return named[0]
    if not (names := [each.sheet.name for each in sheets if each.sheet.name]):
        raise InputError(path, "has no sheets, as it is no workbook" if sheets else "has no row of headings")
    fault = f"has no sheet '{name}' with a table" if name else "has several sheets"
    raise InputError(path, f"{fault}. Name {listed(names, 'or')} after the file, as in '{path.name}#{names[0]}'")


def _column(sheet: RecordSheet, rows: Sequence[Row], at: int, marks: Sequence[set[DecimalMark]]) -> pa.Array:
    """Numbers if all its cells are, and else text."""
    cells = {number: row[at] for number, row in rows if at < len(row) and row[at].strip()}
    if not cells or not all(readings(text) and not _CODE.fullmatch(text.strip()) for text in cells.values()):
        return pa.array([" ".join(cells.get(number, "").split()) or None for number, _ in rows], pa.string())
    stated, *elsewhere = marks
    own, values = marks_shown(cells.values()), {}
    for number, text in cells.items():
        try:
            values[number] = read_number(text, decide_mark(stated, own, *elsewhere, sheet.usual_marks(text))).value
        except AmbiguousNumberError as error:
            place = f"{sheet.sheet.place(number)}, column '{sheet.header[at]}'"
            raise InputError(sheet.path, f"{error}; give --decimal point or --decimal comma", place) from None
    column = pa.array([values.get(number) for number, _ in rows], pa.float64())
    return (
        column.cast(pa.int64())
        if all(value.is_integer() and abs(value) < 2**53 for value in values.values())
        else column
    )


def _nearly_numbers(sheet: RecordSheet, rows: Sequence[Row], at: int) -> Iterator[str]:
    """One stray cell makes a whole column text, which then sorts and compares as text does."""
    cells = {number: row[at].strip() for number, row in rows if at < len(row) and row[at].strip()}
    texts = [number for number, text in cells.items() if not readings(text)]
    if 0 < len(texts) <= len(cells) / 2:
        stray = f"'{cells[texts[0]]}' in {sheet.sheet.place(texts[0])}"
        yield f"the column '{sheet.header[at]}' is read as text, since {stray} is no number"


def read_plain_table(source: str, decimal: DecimalMark | None = None) -> tuple[pa.Table, list[str]]:
    """`source` is a file, or `FILE#SHEET`. `Part No.` becomes the column part_no. The warnings come with the table."""
    sheet = _sheet_of(source)
    rows = list(sheet.rows())
    longer = [number for number, cells in rows if "".join(cells[len(sheet.header) :]).strip()]
    sheet = replace(
        sheet, header=sheet.header + [""] * (max((len(row[1]) for row in rows), default=0) - len(sheet.header))
    )
    marks = [{decimal} if decimal else set[DecimalMark](), marks_shown(cell for _, row in rows for cell in row)]
    columns = {}
    for at, heading in enumerate(sheet.header):
        column, name = _column(sheet, rows, at, marks), header_key(heading)
        if name or column.null_count < len(column):
            columns[name if name and name not in columns else f"{name or 'column'}_{at + 1}"] = column
    warnings = [each for at in range(len(sheet.header)) for each in _nearly_numbers(sheet, rows, at)]
    warnings += [
        f"{sheet.sheet.place(number)} has more cells than the header, so they may have shifted" for number in longer[:1]
    ]
    warnings += [*sheet.passed_over(), *encoding_doubts(sheet.path)]
    return pa.table(columns), [f"{sheet.path}: {each}" for each in warnings]
