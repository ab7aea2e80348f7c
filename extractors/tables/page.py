"""A plain description of one page: all that the table finder needs, from a PDF's own text or from OCR.

Every box is in points from the top left corner of the page as a viewer shows it.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from extractors.model import Box
from extractors.tables.geometry import turn_box

#: Stands for a character that cannot be read.
UNMAPPED = "\ufffd"
#: The share of the font size that stands above the baseline.
ASCENT = 0.8


class Word(NamedTuple):
    """Across the direction of writing, the box is one font size high, whatever the letters."""

    text: str
    box: Box
    #: Quarter turns clockwise: 1 reads downward, 3 upward.
    turn: int = 0
    bold: bool = False
    confidence: float | None = None
    #: The file placed it afresh, with no space before it, on a page whose other words have spaces between them.
    is_placed_apart: bool = False


class Shade(NamedTuple):
    """A filled rectangle. Neighbours of one colour show no border between them."""

    box: Box
    colour: int = 0


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    width: float
    height: float
    words: tuple[Word, ...]
    #: Horizontal and vertical lines, as boxes with no height or no width.
    rulings: tuple[Box, ...] = ()
    shades: tuple[Shade, ...] = ()
    #: The bounds of curves and slanted lines, which tell drawings and charts from tables.
    curves: tuple[Box, ...] = ()
    #: What OCR may be asked to read: pictures, and curves that may be outlined type. The finder ignores them.
    images: tuple[Box, ...] = ()
    filled_curves: tuple[Box, ...] = ()

    def turned(self, turns: int) -> Page:
        """The page after quarter turns clockwise."""
        if turns % 4 == 0:
            return self

        def moved(box: Box) -> Box:
            return turn_box(box, turns, self.width, self.height)

        width, height = (self.height, self.width) if turns % 2 else (self.width, self.height)
        return Page(
            self.number,
            width,
            height,
            tuple(word._replace(box=moved(word.box), turn=(word.turn + turns) % 4) for word in self.words),
            tuple(map(moved, self.rulings)),
            tuple(Shade(moved(shade.box), shade.colour) for shade in self.shades),
            tuple(map(moved, self.curves)),
        )
