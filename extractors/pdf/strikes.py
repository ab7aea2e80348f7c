"""Finds the words that a line or an annotation strikes out. Such a line is no rule of a table."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, compress
from statistics import median

import numpy as np
from numpy.typing import NDArray
from PIL.Image import Image

from extractors.marks import struck
from extractors.model import Box
from extractors.pdf.annotations import Withdrawn
from extractors.pdf.graphics import Graphics
from extractors.tables.geometry import centre, height, middle, turn_box, union, width, x_overlap
from extractors.tables.page import UNMAPPED, Word

#: Where a line strikes a word, in shares of the word's height from its top. An underline lies at 0.85 or below.
BAND = 0.26, 0.7
#: A line may be twice as long as the text that it strikes, and this many font sizes more. A longer one is a rule.
OVERHANG_EM = 6
#: In the page's usual font sizes. A taller sign is a formula's bracket, which the bar of a fraction touches.
TALLEST = 2.2
#: A line that covers less of a word only touches it, and one that leaves less uncovered strikes all of it.
SLACK_EM = 0.35
#: A line shows where the drawn page has ink this close to it, between the letters too.
PIXELS_PER_PT, REACH_PT, LEAST_CONTRAST = 3, 0.5, 30

#: From where to where a word is struck, along its line.
_Span = tuple[float, float]


def with_strikes(
    words: list[Word], sheet: Box, graphics: Graphics, withdrawn: Withdrawn[Box], render: Callable[[float, Box], Image]
) -> list[Word]:
    """The words with their marks. The lines that strike them are taken from `graphics`.

    `render` draws an area of the page at a resolution.
    """
    words, striking = list(words), set()
    for turn in {word.turn for word in words}:

        def upright(box: Box, turn: int = turn) -> Box:
            return turn_box(box, -turn, sheet.x1, sheet.bottom) if turn else box

        boxes = {at: upright(word.box) for at, word in enumerate(words) if word.turn == turn}
        lines = list(map(upright, graphics.lines))
        crossings = [
            (index, at)
            for index, crossed in _crossings(lines, boxes).items()
            if _fits(lines[index], [boxes[at] for at in crossed])
            and any(map(str.isalnum, "".join(words[at].text for at in crossed)))
            for at in crossed
        ]
        if crossings:
            tallest = TALLEST * median(map(height, boxes.values()))
            crossings = [(index, at) for index, at in crossings if height(boxes[at]) <= tallest]
        shown = _shown([(graphics.lines[index], words[at].box) for index, at in crossings], sheet, graphics, render)
        spans: dict[int, list[_Span]] = defaultdict(list)
        for index, at in compress(crossings, shown):
            striking.add(graphics.lines[index])
            spans[at].append((lines[index].x0, lines[index].x1))
        for area in map(upright, withdrawn.struck):
            for at in _within(area, boxes):
                spans[at].append((area.x0, area.x1))
        for at in (at for area in withdrawn.overwritten for at in _within(upright(area), boxes)):
            words[at] = words[at]._replace(text=_unreadable(words[at].text))
        for at, own in spans.items():
            span = min(start for start, _ in own), max(end for _, end in own)
            words[at] = words[at]._replace(text=_struck_over(words[at].text, boxes[at], span))
    if striking:
        graphics.rulings = [box for box in graphics.rulings if box not in striking]
        graphics.curves = [box for box in graphics.curves if box not in striking]
    return words


def _crossings(lines: Sequence[Box], boxes: dict[int, Box]) -> dict[int, list[int]]:
    """The words that each line runs through. A slanted one must keep to the word's own line of text."""
    level = sorted((middle(line), index) for index, line in enumerate(lines) if width(line) > height(line))
    heights, found = [y for y, _ in level], defaultdict(list)
    for at, (x0, top, x1, bottom) in boxes.items() if level else ():
        size = bottom - top
        first = bisect_left(heights, top + BAND[0] * size)
        for _, index in level[first : bisect_left(heights, top + BAND[1] * size, first)]:
            line = lines[index]
            # One through a whole row may run from corner to corner.
            is_flat = height(line) < (3 if width(line) > 30 * size else 1.6) * size
            if is_flat and min(line.x1, x1) - max(line.x0, x0) > min(SLACK_EM * size, (x1 - x0) / 2):
                found[index].append(at)
    return found


def _shown(
    crossings: Sequence[tuple[Box, Box]], sheet: Box, graphics: Graphics, render: Callable[[float, Box], Image]
) -> Iterator[bool]:
    """Whether each line shows across its word. It may be white, clipped away, or hidden under the word's cell."""
    if not crossings:
        return
    x0, top, x1, bottom = union(word for _, word in crossings)
    area = Box(max(x0 - 2, 0), max(top - 2, 0), min(x1 + 2, sheet.x1), min(bottom + 2, sheet.bottom))
    grey = np.asarray(render(72 * PIXELS_PER_PT, area).convert("L"), np.int16)

    def pixels(box: Box) -> NDArray[np.int16]:
        left, upper, right, lower = (
            max(round((each - start) * PIXELS_PER_PT), 0) for each, start in zip(box, area[:2] * 2, strict=True)
        )
        return grey[upper:lower, left:right]

    for line, word in crossings:
        is_level = width(line) > height(line)
        if is_level:
            strip = Box(max(line.x0, word.x0), line.top - REACH_PT, min(line.x1, word.x1), line.bottom + REACH_PT)
        else:
            strip = Box(line.x0 - REACH_PT, max(line.top, word.top), line.x1 + REACH_PT, min(line.bottom, word.bottom))
        ink = np.abs(pixels(strip) - np.median(pixels(word))) > LEAST_CONTRAST if pixels(word).size else np.zeros(0)
        inked = (ink[:, 1:-1] if is_level else ink[1:-1].T).any(axis=0) if ink.size else np.zeros(1, bool)
        if line in graphics.dashed:
            # Its gaps look like those between letters, so what is drawn over it must tell.
            later = graphics.covers[graphics.dashed[line] :]
            is_covered = any(box.x0 < centre(strip) < box.x1 and box.top < middle(strip) < box.bottom for box in later)
            yield bool(inked.any()) and not is_covered
        else:
            yield bool(inked.all())


def _fits(line: Box, crossed: Sequence[Box]) -> bool:
    extent = max(box.x1 for box in crossed) - min(box.x0 for box in crossed)
    return width(line) <= 2 * extent + OVERHANG_EM * height(crossed[0])


def _within(area: Box, boxes: dict[int, Box]) -> Iterator[int]:
    return (at for at, box in boxes.items() if x_overlap(box, area) > 1 and area.top < middle(box) < area.bottom)


def _struck_over(text: str, box: Box, span: _Span) -> str:
    """Tracked changes set a correction against the old figure with no space. Digits are all equally wide."""
    slack = SLACK_EM * height(box)
    if span[0] <= box.x0 + slack and span[1] >= box.x1 - slack:
        return struck(text)
    if x_overlap(box, box._replace(x0=span[0], x1=span[1])) < min(slack, width(box) / 2):
        return text
    if not re.fullmatch(r"[\d.,]+", text):
        return _unreadable(text)
    ends = [0.0, *accumulate(1 if char.isdecimal() else 0.5 for char in text)]
    edges = [min(max((x - box.x0) / width(box), 0), 1) * ends[-1] for x in span]
    start, stop = (min(range(len(ends)), key=lambda at: abs(ends[at] - edge)) for edge in edges)
    is_clean = max(abs(ends[start] - edges[0]), abs(ends[stop] - edges[1])) < 0.2
    rest = text[:start] + text[stop:]
    if is_clean and (start == 0 or stop == len(text)) and abs(len(rest) - (stop - start)) <= 1 and len(rest) > 1:
        return text[:start] + struck(text[start:stop]) + text[stop:]
    return _unreadable(text)


def _unreadable(text: str) -> str:
    """So that a figure is reported, and not loaded."""
    return re.sub(r"\d", UNMAPPED, text)
