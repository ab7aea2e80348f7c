"""A page's picture to its blocks: levelled, turned upright, read, and put back where a viewer shows them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np
from PIL.Image import Image

from extractors.model import Box, Cell, Place, Table, TextLine
from extractors.ocr.graphics import find_shades, lift_rules
from extractors.ocr.ink import DPI, Layers, separate
from extractors.ocr.marks import without_unsure_marks
from extractors.ocr.runs import Blots, Run
from extractors.ocr.tilt import Levelling
from extractors.ocr.words import read_runs, read_words
from extractors.tables.finder import find_blocks
from extractors.tables.geometry import turn_box
from extractors.tables.page import Page

Placed = TypeVar("Placed", Cell, Table, TextLine)

#: A sheet larger than about A2 is drawn coarser, to bound the memory.
MOST_PIXELS = 36_000_000
#: How many runs are read both ways up to tell which is right, and their best length in heights.
SAMPLE_RUNS, SAMPLE_LENGTH = 10, 8
SURE_LETTER = 0.95


def read_scan(render: Callable[[int], Image], number: int, width: float, height: float) -> list[Table | TextLine]:
    dpi = max(1, min(DPI, int(72 * math.sqrt(MOST_PIXELS / max(1.0, width * height)))))
    grey = np.asarray(render(dpi).convert("L"))
    points_per_pixel = width / grey.shape[1]
    levelling = Levelling(grey)
    page, turn = _describe(separate(levelling.level(grey)), number, points_per_pixel)

    def as_shown(item: Placed) -> Placed:
        if item.place.box is None:
            return item
        level = turn_box(item.place.box, turn, page.width, page.height)
        x0, top, x1, bottom = _scaled(levelling.as_shown(_scaled(level, 1 / points_per_pixel)), points_per_pixel)
        return replace(item, place=Place(number, Box(max(x0, 0), max(top, 0), min(x1, width), min(bottom, height))))

    def finished(table: Table) -> Table:
        return replace(as_shown(table), cells=tuple(map(as_shown, without_unsure_marks(table).cells)))

    return [finished(block) if isinstance(block, Table) else as_shown(block) for block in find_blocks(page)]


def _describe(layers: Layers, number: int, scale: float) -> tuple[Page, int]:
    """The page turned upright, and the quarter turns clockwise that put it back."""
    rules = lift_rules(layers)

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
        tuple(word._replace(box=_scaled(word.box, scale)) for word in words),
        tuple(_scaled(rule, scale) for rule in rulings),
        tuple(shade._replace(box=_scaled(shade.box, scale)) for shade in find_shades(ground)),
        tuple(_scaled(box, scale) for box in blots.drawings),
    )
    return page, turn


def _better_turn(runs: Sequence[Run], *turns: int) -> int:
    sample = sorted(runs, key=lambda run: abs(run.ink.shape[1] / run.ink.shape[0] - SAMPLE_LENGTH))[:SAMPLE_RUNS]

    def sure_letters(turn: int) -> int:
        readings = read_runs([run.read_as(turn) for run in sample])
        return sum(letter.probability > SURE_LETTER for reading in readings for letter in reading)

    return max(turns, key=sure_letters)


def _scaled(box: Box, factor: float) -> Box:
    return Box(*(float(side * factor) for side in box))
