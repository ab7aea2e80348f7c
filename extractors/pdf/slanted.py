"""Slanted text. A row of it is a table's headings; any other is a watermark or a drawing's label."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from extractors.model import Box
from extractors.tables.page import Word

LEAST_HEADINGS = 2
MOST_HEADING_PT = 16


class SlantedGlyph(NamedTuple):
    text: str
    #: On the page as shown.
    origin: tuple[float, float]
    size: float
    #: Degrees clockwise from level.
    slant: int
    is_bold: bool


def slanted_headings(glyphs: Sequence[SlantedGlyph]) -> list[Word]:
    """Each stands upright on its lower end, which is where it meets its column."""
    lines = [_stood_up(line) for line in _lines(glyphs) if line[0].size <= MOST_HEADING_PT]
    return [
        word
        for word in lines
        if len({other.text for other in lines if _stand_level(word, other)}) >= LEAST_HEADINGS and word.text
    ]


def _stand_level(word: Word, other: Word) -> bool:
    return word.turn == other.turn and abs(word.box.bottom - other.box.bottom) < 0.6 * (word.box.x1 - word.box.x0)


def _lines(glyphs: Sequence[SlantedGlyph]) -> Iterator[list[SlantedGlyph]]:
    for degrees, run in groupby(glyphs, key=lambda glyph: glyph.slant):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        line: list[SlantedGlyph] = []
        for glyph in run:
            if line:
                dx, dy = (new - old for new, old in zip(glyph.origin, line[-1].origin, strict=True))
                if not 0 <= dx * cos + dy * sin < 1.6 * glyph.size or abs(dy * cos - dx * sin) > 0.4 * glyph.size:
                    yield line
                    line = []
            line.append(glyph)
        yield line


def _stood_up(line: list[SlantedGlyph]) -> Word:
    first, (start_x, start_y), (end_x, end_y) = line[0], line[0].origin, line[-1].origin
    cos, sin = math.cos(math.radians(first.slant)), math.sin(math.radians(first.slant))
    end_x, end_y = end_x + 0.6 * first.size * cos, end_y + 0.6 * first.size * sin
    # A falling heading ends at its column. The half size leads into the text, away from the column's edge.
    x = (start_x + first.size / 2) if sin < 0 else (end_x - first.size / 2)
    box = Box(x - first.size / 2, min(start_y, end_y) - first.size / 2, x + first.size / 2, max(start_y, end_y))
    return Word(" ".join("".join(glyph.text for glyph in line).split()), box, 3 if sin < 0 else 1, first.is_bold)
