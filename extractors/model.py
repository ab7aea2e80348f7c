"""What a reader finds in a file, before anything is known of its vendor.

Text is plain Unicode on one line. Subscripts are joined to their base (`C0Y`, `h1`). Superscripts stay raised
(`mm⁴`, `25¹⁾`), so that a footnote mark never becomes a digit of a number, and struck text stays struck: see `marks`.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple


class Box(NamedTuple):
    """Points from the top left corner of the page as a viewer shows it."""

    x0: float
    top: float
    x1: float
    bottom: float


@dataclass(frozen=True, slots=True)
class Place:
    """A page and a box in a PDF, or a line of a text file or a sheet. Both count from 1."""

    page: int | None = None
    box: Box | None = None
    line: int | None = None

    def __str__(self) -> str:
        return f"page {self.page}" if self.page else f"line {self.line}"


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    col: int
    text: str
    place: Place
    row_span: int = 1
    col_span: int = 1
    #: From 0 to 1 where OCR read the text.
    confidence: float | None = None

    def without(self, rows: Sequence[int] = (), cols: Sequence[int] = ()) -> Cell:
        """Where it stands once these are taken out, both in order. If they are all its own, it has no span left."""
        top, bottom = (row - bisect_left(rows, row) for row in (self.row, self.row + self.row_span))
        left, right = (col - bisect_left(cols, col) for col in (self.col, self.col + self.col_span))
        return replace(self, row=top, col=left, row_span=bottom - top, col_span=right - left)


@dataclass(frozen=True, slots=True)
class TextLine:
    """A line of text outside any table."""

    text: str
    place: Place
    confidence: float | None = None


@dataclass(frozen=True)
class Table:
    """Cells on a grid. They never overlap, and a blank position needs no cell."""

    cells: tuple[Cell, ...]
    place: Place
    #: How many leading rows look like a header.
    header_rows: int = 0
    caption: str = ""
    footnotes: tuple[str, ...] = ()

    @cached_property
    def grid(self) -> list[list[Cell | None]]:
        """The cell at each row and column; one that spans stands at every position that it covers."""
        width = max((cell.col + cell.col_span for cell in self.cells), default=0)
        height = max((cell.row + cell.row_span for cell in self.cells), default=0)
        grid: list[list[Cell | None]] = [[None] * width for _ in range(height)]
        for cell in self.cells:
            for row in range(cell.row, cell.row + cell.row_span):
                grid[row][cell.col : cell.col + cell.col_span] = [cell] * cell.col_span
        return grid

    @property
    def width(self) -> int:
        return len(self.grid[0]) if self.grid else 0

    def header_path(self, col: int, header_rows: int | None = None) -> list[Cell]:
        """A column's branch of the header tree, from the widest heading down to its own."""
        rows = self.grid[: self.header_rows if header_rows is None else header_rows]
        return list(dict.fromkeys(cell for row in rows if (cell := row[col]) and cell.text))

    def twin_columns(self, header_rows: int | None = None) -> dict[str, list[int]]:
        """Columns with cells of their own under one and the same heading, a sign that part of the header is lost."""
        first_row = self.header_rows if header_rows is None else header_rows
        by_heading: dict[str, list[int]] = {}
        for col in sorted({cell.col for cell in self.cells if cell.row >= first_row}):
            by_heading.setdefault(" ".join(cell.text for cell in self.header_path(col, first_row)), []).append(col)
        return {heading: cols for heading, cols in by_heading.items() if heading and len(cols) > 1}


@dataclass(frozen=True)
class Document:
    """A file's tables and other text, in reading order. Captions and footnotes stand here as lines too."""

    blocks: tuple[Table | TextLine, ...]
    page_count: int | None = None
    #: Pages that show something but have no text that could be read.
    unread_pages: tuple[int, ...] = ()
    #: What was hidden, struck out or could not be seen, in words.
    left_out: tuple[tuple[Place, str], ...] = ()

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]


def twins_in_words(heading: str, cols: Sequence[int]) -> str:
    *others, last = (str(col + 1) for col in cols)
    return f"the columns {', '.join(others)} and {last} are {'both' if len(cols) == 2 else 'all'} headed '{heading}'"


def least_confidence(confidences: Iterable[float | None]) -> float | None:
    """Text is no surer than its weakest piece. None where OCR read no piece of it."""
    known = [confidence for confidence in confidences if confidence is not None]
    return min(known) if known else None
