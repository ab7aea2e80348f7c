"""A sheet as the reader of any format gives it. Rows and columns count from 0."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from extractors.marks import Font, marked
from schemas.numbers import StoredNumber

NOT_CALCULATED = "a formula that was never calculated"
#: As in Excel and LibreOffice.
MAX_ROWS, MAX_COLUMNS = 1 << 20, 1 << 14
#: A row or a column that is smaller than this shows nothing that can be read, and is as good as hidden.
LEAST_SHOWN_PT = 3
#: Excel gives a column's width in digits, each of about 5 points.
LEAST_SHOWN_DIGITS = 0.6


class PasswordError(Exception):
    pass


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Worksheet:
    name: str | None
    is_hidden: bool = False
    #: Only those that hold something, so that a stray cell far below costs no more than any other.
    rows: dict[int, list[str]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    #: What the format keeps from the reader, in words.
    unseen: str | None = None

    def put(self, row: int, col: int, text: str, font: Font | None = None) -> None:
        if not text.strip():
            return
        if not (0 <= row < MAX_ROWS and 0 <= col < MAX_COLUMNS):
            raise ValueError(f"it has a cell in row {row + 1:,} and column {col + 1:,}")
        cells = self.rows.setdefault(row, [])
        cells += [""] * (col + 1 - len(cells))
        cells[col] = marked([(text, font)]) if font and any(font) else text

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(first, min(last + 1, MAX_COLUMNS)))

    def fill_merged(self) -> None:
        """A merged cell's value belongs to each of its rows, and a number also to each of its columns.

        A row that has nothing of its own is only the lower part of a tall one, and stays empty.
        """
        last_row, width = max(self.rows, default=0), max(map(len, self.rows.values()), default=0)
        covered = [
            (merge, row, col)
            for merge in self.merges
            if merge.left < len(self.rows.get(merge.top, ()))
            for row in range(merge.top, min(merge.bottom, last_row) + 1)
            if row in self.rows
            for col in range(merge.left, min(merge.right + 1, width))
            if (row, col) != (merge.top, merge.left)
        ]
        # Values under a merged cell are dropped, because the user cannot see them.
        for _, row, col in covered:
            if col < len(self.rows[row]):
                self.rows[row][col] = ""
        has_own = {row: any(self.rows[row]) for row in {row for _, row, _ in covered}}
        for merge, row, col in covered:
            text = self.rows[merge.top][merge.left]
            if has_own[row] and (col == merge.left or isinstance(text, StoredNumber) or text[:1].isdigit()):
                self.put(row, col, text)
