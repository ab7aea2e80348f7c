"""Slanted text. A row of it is a table's headings; any other is a watermark or a drawing's label."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from extractors.model import Box
from extractors.pdf.glyphs import Glyph
from extractors.tables.page import Word

LEAST_HEADINGS = 2
MOST_HEADING_PT = 16


def slanted_headings(glyphs: Sequence[Glyph]) -> list[Word]:
    """Each stands upright on its lower end, which is where it meets its column."""
    lines = [_stood_up(line) for line in _lines(glyphs) if line[0]["size"] <= MOST_HEADING_PT]
    return [
        word
        for word in lines
        if len({other.text for other in lines if _stand_level(word, other)}) >= LEAST_HEADINGS and word.text
    ]


def _stand_level(word: Word, other: Word) -> bool:
    return word.turn == other.turn and abs(word.box.bottom - other.box.bottom) < 0.6 * (word.box.x1 - word.box.x0)


def _lines(glyphs: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    for degrees, run in groupby(glyphs, key=lambda glyph: glyph["style"].slant):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        line: list[Glyph] = []
        for glyph in run:
            if line:
                dx, dy = (new - old for new, old in zip(glyph["origin"], line[-1]["origin"], strict=True))
                if not 0 <= dx * cos + dy * sin < 1.6 * glyph["size"] or abs(dy * cos - dx * sin) > 0.4 * glyph["size"]:
                    yield line
                    line = []
            line.append(glyph)
        yield line


def _stood_up(line: list[Glyph]) -> Word:
    style, (start_x, start_y), (end_x, end_y) = line[0]["style"], line[0]["origin"], line[-1]["origin"]
    cos, sin = math.cos(math.radians(style.slant)), math.sin(math.radians(style.slant))
    end_x, end_y = end_x + 0.6 * style.size * cos, end_y + 0.6 * style.size * sin
    # A falling heading ends at its column. The half size leads into the text, away from the column's edge.
    x = (start_x + style.size / 2) if sin < 0 else (end_x - style.size / 2)
    box = Box(x - style.size / 2, min(start_y, end_y) - style.size / 2, x + style.size / 2, max(start_y, end_y))
    return Word(" ".join("".join(glyph["text"] for glyph in line).split()), box, 3 if sin < 0 else 1, style.bold)
