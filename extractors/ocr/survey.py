"""A quick look at a picture before it is read: how large its type is, and whether it may hold a table."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from PIL.Image import Image

from extractors.model import Box
from extractors.ocr.ink import Components, Pixels, block
from extractors.tables.geometry import height, width

#: In pixels. Less is grain, or cannot be read at any scale.
LEAST_LETTER = 4
LEAST_LETTERS, LEAST_COLUMNS, LEAST_CELLS = 20, 2, 9
#: Beside artwork, fewer cells in fewer columns than these are a legend and the scales of axes.
MOST_CHART_CELLS, MOST_LEGEND_COLUMNS = 30, 4
#: In letter heights, each way. Letters that touch one another are smaller.
LEAST_ARTWORK = 3
MOST_PHRASES = 2000
SURVEY_DPI, SURVEY_PIXELS = 150, 4_000_000

Sides = NDArray[np.int64]


# OpenCV's threads spin while they wait, which costs more than they save on one page.
cv2.setNumThreads(1)


def dpi_for(area: Box, pixels: int) -> float:
    return 72 * math.sqrt(pixels / max(1.0, width(area) * height(area)))


def take_survey(render: Callable[[float], Image], area: Box) -> Survey:
    dpi = min(SURVEY_DPI, dpi_for(area, SURVEY_PIXELS))
    return Survey(np.asarray(render(dpi).convert("L")), dpi)


class Survey:
    def __init__(self, grey: Pixels, dpi: float = SURVEY_DPI) -> None:
        self.dpi = dpi
        reach = max(15, min(grey.shape) // 60) | 1
        self._dark = cv2.adaptiveThreshold(grey, 1, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, reach, 25)
        self._pieces = Components(self._dark)
        w, h = _sizes(self._pieces.sides)
        is_blot = (h >= LEAST_LETTER) & (h < 4 * reach) & (np.array(self._pieces.areas) > 0.2 * w * h)
        self._blots = self._pieces.sides[is_blot]
        self._letters = _in_words(self._blots[(w < 4 * h)[is_blot]])

    def letter_height(self) -> float | None:
        """In pixels, of digits and capitals. None where there is next to no text."""
        return _height_of(self._letters)

    def shows_a_table(self) -> bool:
        """Whether words stand in rows, one over the other. The labels of a drawing do not, nor do lines of prose."""
        if len(self._letters) < LEAST_LETTERS:
            return False
        letters = self._letters[~_in_a_pattern(self._letters, self._dark.shape)]
        # Smaller blots are a hatching.
        if (size := _height_of(letters) or 0) <= LEAST_LETTER + 1:
            return False
        phrases, has_letters = self._phrases(letters, size)
        (x0, top, x1, _), (w, h) = phrases.T, _sizes(phrases)
        middle = top + h / 2
        is_line = h < 2 * size
        is_cell = is_line & (w < 15 * size)
        is_level = _are_close(middle, size / 3) & is_line
        is_over = (x0[:, None] < x1) & (x0 < x1[:, None]) & _are_close(middle, 12 * size)
        # A row of nothing but lone marks is a pattern.
        in_row = is_level.sum(axis=1) * (is_level & has_letters).any(axis=1)
        is_cell &= in_row >= LEAST_COLUMNS
        in_column = (is_over & is_cell).sum(axis=1)
        is_cell &= (in_column > 1) & (in_row * in_column >= LEAST_CELLS)
        is_label = is_line & (w >= 15 * size) & (is_level & is_cell).any(axis=1)
        cells = np.count_nonzero(is_cell | is_label)
        if cells < max(LEAST_CELLS, 0.45 * len(phrases)):
            return False
        is_wide = (is_level & is_cell & has_letters).sum(axis=1) > MOST_LEGEND_COLUMNS
        is_more_than_a_legend = cells > MOST_CHART_CELLS or np.count_nonzero(is_wide & is_cell) >= LEAST_CELLS
        return bool(is_more_than_a_legend or not self._shows_artwork(size))

    def _shows_artwork(self, size: float) -> bool:
        """All that is large in a table is level or upright, unlike a pie, a curve or a coast."""
        length = round(LEAST_ARTWORK * size) | 1
        lines = (cv2.morphologyEx(self._dark, cv2.MORPH_OPEN, line) for line in (block(length, 1), block(1, length)))
        curves = Components((self._dark > cv2.dilate(cv2.max(*lines), block(3, 3))).view(np.uint8))
        return bool((_sizes(curves.sides) > length).all(axis=0).any())

    def _phrases(self, letters: Sides, size: float) -> tuple[Sides, NDArray[np.bool_]]:
        """The sides of each, and whether it has some of the letters.

        Other blots of their size count too, or a lone digit would be lost and a line would fall apart into columns.
        """
        widths, heights = _sizes(self._blots)
        others = self._blots[(heights >= 0.6 * size) & (heights < 2 * size) & (widths < 12 * size)]
        ink, gap = np.zeros_like(self._dark), round(size)
        for x0, top, x1, bottom in np.vstack([letters, others[~_in_a_pattern(others, ink.shape)]]).tolist():
            ink[top:bottom, x0 : x1 + gap] = 1
        phrases = Components(ink)
        has_letters = np.zeros(len(phrases.sides), np.bool_)
        has_letters[phrases.labels_in(letters[:, 1], letters[:, 0]) - 1] = True
        return phrases.sides[:MOST_PHRASES], has_letters[:MOST_PHRASES]


def _sizes(boxes: Sides) -> Sides:
    """The widths and the heights."""
    return (boxes[:, 2:] - boxes[:, :2]).T


def _are_close(positions: NDArray[Any], reach: float) -> NDArray[np.bool_]:
    return np.asarray(np.abs(positions[:, None] - positions) < reach)


def _height_of(letters: Sides) -> float | None:
    if (count := len(letters)) < LEAST_LETTERS:
        return None
    # The 60th percentile. NumPy's own function first imports masked arrays, which takes as long as three surveys.
    return float(np.interp(0.6 * (count - 1), np.arange(count), np.sort(letters[:, 3] - letters[:, 1])))


def _in_a_pattern(boxes: Sides, shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """Those with others just above and just below. Lines of text leave more room than the marks of a filled area."""
    covered = np.zeros(shape, np.bool_)
    for x0, top, x1, bottom in boxes.tolist():
        covered[top:bottom, x0:x1] = True
    if not len(boxes):
        return np.zeros(0, np.bool_)
    # The columns of all boxes, one after another, each with one more on either side.
    x0, top, x1, bottom = boxes.T
    widths = x1 - x0 + 2
    starts = np.cumsum(widths) - widths
    columns = (np.arange(widths.sum()) + np.repeat(x0 - 1 - starts, widths)).clip(0, shape[1] - 1)

    def is_covered(rows: Sides) -> NDArray[np.bool_]:
        is_inside = (rows >= 0) & (rows < shape[0])
        return is_inside & np.logical_or.reduceat(covered[np.repeat(rows * is_inside, widths), columns], starts)

    return (is_covered(top - 2) | is_covered(top - 1)) & (is_covered(bottom) | is_covered(bottom + 1))


def _in_words(boxes: Sides) -> Sides:
    """Those that stand on one line with a like one close by."""
    boxes = boxes[np.lexsort((boxes[:, 0], boxes[:, 3] // 3))]
    x0, top, x1, bottom = boxes.T
    heights = bottom - top
    is_pair = (np.abs(np.diff(bottom)) < 3) & (np.abs(x0[1:] - x1[:-1]) < heights[1:])
    is_pair &= np.abs(np.diff(heights)) < 0.4 * heights[1:]
    is_paired = np.zeros(len(boxes), np.bool_)
    is_paired[1:] |= is_pair
    is_paired[:-1] |= is_pair
    return boxes[is_paired]
