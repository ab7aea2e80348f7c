"""Sheets with one record to a row: finds the header among titles and blanks, and names the columns."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from extractors.files.sheets import Row, Sheet, read_sheets
from schemas.errors import InputError
from schemas.numbers import DecimalMark

_HEADER_SEARCH_ROWS = 30


def header_key(text: str) -> str:
    """`Part No.` and ` part_no ` are one header."""
    return "_".join(re.findall(r"[^\W_]+", text.casefold()))


@dataclass(frozen=True)
class RecordSheet:
    path: Path
    sheet: Sheet
    header_row: int
    header: list[str]

    def rows(self) -> Iterator[Row]:
        return (row for row in self.sheet.rows() if row[0] > self.header_row)

    def usual_marks(self, text: str) -> set[DecimalMark]:
        """The last resort for `1.500`: programs that part cells with commas write decimal points."""
        return {"."} if self.sheet.delimiter == "," and "," not in text else set()

    def columns(self, names: Mapping[str, str]) -> dict[str, int]:
        """The position of each known column. `names` leads from every header key to its column's name."""
        found: dict[str, int] = {}
        for position, text in enumerate(self.header):
            if (name := names.get(header_key(text))) and found.setdefault(name, position) != position:
                cause = f"the columns '{self.header[found[name]]}' and '{text}' both give {name}"
                raise InputError(self.path, cause, self.sheet.place(self.header_row))
        return found


def record_sheet(path: Path, sheet: Sheet, score: Callable[[list[str]], int]) -> RecordSheet | None:
    """The sheet with its header, which is the first row with the highest score above zero."""
    row = max(islice(sheet.rows(), _HEADER_SEARCH_ROWS), key=lambda row: score(row[1]), default=None)
    return RecordSheet(path, sheet, row[0], row[1]) if row and score(row[1]) > 0 else None


def find_record_sheets(path: Path, score: Callable[[list[str]], int]) -> list[RecordSheet]:
    return [found for sheet in read_sheets(path) if (found := record_sheet(path, sheet, score))]
