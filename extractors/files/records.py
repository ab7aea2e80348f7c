"""Sheets with one record to a row: finds the header among titles and blanks, and names the columns."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice, takewhile
from pathlib import Path

from extractors.files.sheets import Row, Sheet
from extractors.files.workbooks.worksheet import NOT_CALCULATED
from extractors.marks import ANY_MARK, is_withdrawn, struck_pieces, without_raised_marks, without_struck
from schemas.errors import InputError
from schemas.numbers import DecimalMark
from schemas.units import is_a_unit
from schemas.wording import counted

_HEADER_SEARCH_ROWS = 30
_TOTAL = r"(grand |sub-?)?totals?|sum|summe|gesamt(summe)?|итого|всего|合計|合计|总计|總計|小計|小计|합계|총계"
_TOTALS = re.compile(rf"\s*({_TOTAL})[\s:：]*", re.IGNORECASE)
#: A line that cannot be empty or a row of totals. Others need a closer look.
_SURE_RECORD = re.compile(rf"\W*(?!({_TOTAL})\b)\w", re.IGNORECASE)


def header_key(text: str) -> str:
    """`Part No.` and ` part_no ` are one header."""
    return "_".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


@dataclass(frozen=True)
class RecordSheet:
    path: Path
    sheet: Sheet
    header_row: int
    header: list[str]
    #: By column, from a row of units under the header.
    units: dict[int, str] = field(default_factory=dict)
    #: The last row before the records.
    last_head_row: int = 0
    #: The rows that were not read as they stand, by what was done to them.
    _remarks: dict[str, dict[int, None]] = field(default_factory=lambda: defaultdict(dict))

    @property
    def first_row(self) -> int:
        """Where the records begin."""
        return max(self.header_row, self.last_head_row) + 1

    def plain_lines(self) -> Iterator[str]:
        """The first records, for as long as each is the next of the sheet's plain lines."""
        return takewhile(_SURE_RECORD.match, islice(self.sheet.plain_lines(), self.first_row - 1, None))

    def rows(self, after: int = 0) -> Iterator[Row]:
        """The records, or those after the row with that number, which is among `plain_lines`."""
        first, is_workbook = self.first_row, self.sheet.delimiter is None
        for number, cells in self.sheet.rows_after(after):
            if number < first:
                continue
            if is_workbook and ANY_MARK.search("".join(cells)):
                cells = self._unmarked(number, cells)
            if any(cells) and _is_total(cells):
                self._remarks["is a row of totals, and is passed over"][number] = None
            elif any(cells):
                if number in self.sheet.hidden_rows:
                    self._remarks["is hidden, and is read all the same"][number] = None
                yield number, cells

    def _unmarked(self, number: int, cells: list[str]) -> list[str]:
        if is_withdrawn(cells):
            self._remarks["is struck out, and is passed over"][number] = None
            return []
        read = list(map(_as_read, cells))
        for heading, cell, left in zip(self.header, cells, read, strict=False):
            if struck_pieces(cell):
                self._remarks[f"has text struck out under '{heading}', which is left out"][number] = None
            if left != without_struck(cell):
                self._remarks[f"has a raised mark under '{heading}', which is taken for a footnote's"][number] = None
        return read

    def passed_over(self) -> list[str]:
        """Warnings for what is not read as it stands, in the rows that `rows` has given so far."""
        sheet = self.sheet
        hidden = [f"the column '{text}'" for at, text in enumerate(self.header) if text and at in sheet.hidden_columns]
        hidden += [f"sheet '{sheet.name}'"] * sheet.is_hidden
        warnings = [f"{what} is hidden, and is read all the same" for what in hidden]
        for remark, (first, *others) in self._remarks.items():
            more = f" (and {counted(len(others), 'more such row')})" * bool(others)
            warnings.append(f"{sheet.place(first)} {remark}{more}")
        return [*warnings, *filter(None, [sheet.unseen])]

    def usual_marks(self, text: str) -> set[DecimalMark]:
        """The last resort for `1.500`: programs that separate cells with commas write decimal points."""
        return {"."} if self.sheet.delimiter == "," and "," not in text else set()

    def columns(self, names: Mapping[str, str]) -> dict[str, int]:
        """The position of each known column. `names` leads from every header key to its column's name."""
        found: dict[str, int] = {}
        for position, text in enumerate(self.header):
            if (name := names.get(header_key(text))) and found.setdefault(name, position) != position:
                cause = f"the columns '{self.header[found[name]]}' and '{text}' both give {name}"
                raise InputError(self.path, cause, self.sheet.place(self.header_row))
        return found


def record_sheet(
    path: Path, sheet: Sheet, score: Callable[[list[str]], int], is_unit: Callable[[str], bool] = is_a_unit
) -> RecordSheet | None:
    """The sheet with its header, which is the first row with the highest score above zero.

    `is_unit` may know more units, such as currencies. These count in a row that holds nothing but units.
    """
    rows = ((number, list(map(_as_read, cells))) for number, cells in islice(sheet.rows(), _HEADER_SEARCH_ROWS))
    row = max(rows, key=lambda row: score(row[1]), default=None)
    if not row or score(row[1]) <= 0:
        return None
    number, below = next((each for each in sheet.rows() if each[0] > row[0]), (0, []))
    units = _units_in(below, row[1], is_unit)
    return RecordSheet(path, sheet, *row, units, number if units else 0)


def _as_read(cell: str) -> str:
    """A bare `10³` stays, and is refused as a number: it may be 1,000 as well as 10."""
    if not ANY_MARK.search(cell):
        return cell
    cell = without_struck(cell)
    return cell if re.fullmatch(r"\s*10[⁻²³⁴-⁹][⁰¹²³⁴-⁹]?\s*", cell) else without_raised_marks(cell)


def _units_in(cells: list[str], header: list[str], is_unit: Callable[[str], bool]) -> dict[int, str]:
    """The units by column, if the row has no figure and is mostly units. Cells that repeat the header do not count."""
    texts = {at: cell.strip(" ()[]") for at, cell in enumerate(cells[: len(header)]) if cell != header[at]}
    said = {at: text for at, text in texts.items() if text.strip("-–—")}
    if all(map(is_unit, said.values())):
        return said
    known = [text for text in said.values() if is_a_unit(text)]
    has_figure = any(text != "1" and re.fullmatch(r"[-+.,]*\d.*", text) for text in said.values() if text not in known)
    return said if known and 2 * len(known) >= len(said) and not has_figure else {}


def _is_total(cells: list[str]) -> bool:
    """A word such as `Total` with nothing but figures beside it, since a design may well be called Total."""
    first = cells[0] or next(filter(None, cells))
    return bool(_TOTALS.fullmatch(first)) and not any(
        cell.strip()[:1].isalpha() and cell is not first and cell != NOT_CALCULATED for cell in cells
    )
