"""A page's picture to its blocks: levelled, turned upright, read, and put back where a viewer shows them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from PIL.Image import Image

from extractors.model import Box, Table, TextLine
from extractors.ocr.borders import find_borders
from extractors.ocr.graphics import find_shades, lift_rules
from extractors.ocr.ink import DPI, PIXELS_PER_POINT, Pixels, separate
from extractors.ocr.marks import as_figure, as_unreadable, without_unsure_marks
from extractors.ocr.runs import Blots, Run
from extractors.ocr.survey import Survey, dpi_for
from extractors.ocr.tilt import Levelling
from extractors.ocr.views import QUICK, read_runs
from extractors.ocr.words import read_words
from extractors.tables.finder import find_blocks
from extractors.tables.geometry import moved_block, turn_box, width
from extractors.tables.page import Page

#: A sheet larger than about A2 is drawn coarser, to bound the memory.
MOST_PIXELS = 36_000_000
#: The heights of capitals, in pixels, that the later steps are made for.
USUAL_LETTERS, BEST_LETTER = (15, 36), 25
#: How many runs are read both ways up to tell which is right, and their best length in heights.
SAMPLE_RUNS, SAMPLE_LENGTH = 10, 8
SURE_LETTER = 0.95
#: The sample ends early once one way up has twice the sure letters of the other, and this many more.
DECISIVE_LEAD = 20


class Scan:
    def __init__(self, render: Callable[[float], Image], number: int, area: Box, survey: Survey) -> None:
        self._render, self._number, self._area, self._survey = render, number, area, survey

    def read(self) -> list[Table | TextLine]:
        """The finder is given the page as if it had been drawn at the usual resolution, whatever its true size."""
        grey, area = np.asarray(self._render(self._dpi()).convert("L")), self._area
        levelling = Levelling(grey)
        page, turn = _describe(levelling.level(grey), self._number)

        def as_shown(box: Box) -> Box:
            level = _scaled(turn_box(box, turn, page.width, page.height), PIXELS_PER_POINT)
            x0, top, x1, bottom = _scaled(levelling.as_shown(level), width(area) / grey.shape[1])
            near = area.x0 + max(x0, 0), area.top + max(top, 0)
            far = min(area.x0 + x1, area.x1), min(area.top + bottom, area.bottom)
            return Box(*near, *far)

        found = map(as_unreadable, find_blocks(page))
        blocks = (without_unsure_marks(block) if isinstance(block, Table) else block for block in found)
        return [moved_block(block, as_shown) for block in blocks]

    def _dpi(self) -> float:
        """A screenshot has no true size, and many scans state a wrong one. Then the size of the type decides."""
        dpi: float = DPI
        if letter := self._survey.letter_height():
            at_usual = letter * DPI / self._survey.dpi
            dpi = DPI if USUAL_LETTERS[0] <= at_usual <= USUAL_LETTERS[1] else DPI * BEST_LETTER / at_usual
        return min(dpi, dpi_for(self._area, MOST_PIXELS))


def _describe(grey: Pixels, number: int) -> tuple[Page, int]:
    """The page turned upright, and the quarter turns clockwise that put it back."""
    layers, scale = separate(grey), 1 / PIXELS_PER_POINT
    rules = lift_rules(layers, find_borders(grey, layers.mask))

    def turned(turn: int) -> tuple[Blots, list[Box]]:
        moved = [turn_box(rule, -turn, *layers.ink.shape[::-1]) for rule in rules]
        ink, mask = (np.ascontiguousarray(np.rot90(layer, turn)) for layer in (layers.ink, layers.mask))
        return Blots(ink, mask, moved), moved

    turn = 0
    blots, rulings = turned(turn)
    if not blots.reads_across():
        turn = 1
        blots, rulings = turned(turn)
    level, on_end = blots.runs()
    if _better_turn(level, 0, 2):
        turn += 2
        blots, rulings = turned(turn)
        level, on_end = blots.runs()
    words = read_words([*level, *(run.read_as(_better_turn([run], 1, 3)) for run in on_end)], blots.letter_height)
    ground = np.rot90(layers.ground, turn)
    page = Page(
        number,
        ground.shape[1] * scale,
        ground.shape[0] * scale,
        tuple(word._replace(text=as_figure(word.text), box=_scaled(word.box, scale)) for word in words),
        tuple(_scaled(rule, scale) for rule in rulings),
        tuple(shade._replace(box=_scaled(shade.box, scale)) for shade in find_shades(ground, rulings)),
        tuple(_scaled(box, scale) for box in blots.drawings),
    )
    return page, turn


def _better_turn(runs: Sequence[Run], *turns: int) -> int:
    """The quarter turn at which a sample of the runs gives the most sure letters."""
    sample = sorted(runs, key=lambda run: abs(run.ink.shape[1] / run.ink.shape[0] - SAMPLE_LENGTH))[:SAMPLE_RUNS]

    sure_letters = dict.fromkeys(turns, 0)
    for run in sample:
        for turn, reading in zip(turns, read_runs([run.read_as(turn) for turn in turns], QUICK), strict=True):
            sure_letters[turn] += sum(letter.probability > SURE_LETTER for letter in reading)
        if max(sure_letters.values()) >= DECISIVE_LEAD + 2 * min(sure_letters.values()):
            break
    return max(turns, key=sure_letters.__getitem__)


def _scaled(box: Box, factor: float) -> Box:
    return Box(*(float(side * factor) for side in box))
