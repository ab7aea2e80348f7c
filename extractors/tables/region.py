"""A part of a page that may be a table, and the pieces that a table is built from."""

from __future__ import annotations

from dataclasses import dataclass, field

from extractors.model import Box
from extractors.tables.geometry import union
from extractors.tables.phrases import Line, Phrase, joined_text
from extractors.tables.rulings import Rules


@dataclass(frozen=True, slots=True)
class Region:
    box: Box
    lines: list[Line]
    rules: Rules
    #: Whether rules both ways enclose its cells.
    is_grid: bool = False

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for line in self.lines for phrase in line.phrases]


@dataclass(slots=True, eq=False)
class Piece:
    """A cell in the making: phrases in reading order, and the columns and rows that they take."""

    phrases: list[Phrase]
    cols: range
    rows: range = range(0)
    box: Box = field(init=False)

    def __post_init__(self) -> None:
        self.box = union([phrase.box for phrase in self.phrases]) if len(self.phrases) > 1 else self.phrases[0].box

    @property
    def text(self) -> str:
        return joined_text(self.phrases) if len(self.phrases) > 1 else self.phrases[0].text

    @property
    def size(self) -> float:
        return self.phrases[0].size

    def absorb(self, other: Piece) -> None:
        self.phrases += other.phrases
        self.box = union((self.box, other.box))
        self.cols = hull(self.cols, other.cols)
        self.rows = hull(self.rows, other.rows)


@dataclass(slots=True, eq=False)
class Strip:
    """A line of a table, with its text sorted into columns."""

    line: Line
    pieces: list[Piece]

    @property
    def cols(self) -> set[int]:
        return {col for piece in self.pieces for col in piece.cols}


def hull(a: range, b: range) -> range:
    return range(min(a.start, b.start), max(a.stop, b.stop))


def meet(a: range, b: range) -> bool:
    return a.start < b.stop and b.start < a.stop
