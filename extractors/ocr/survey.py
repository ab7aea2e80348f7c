"""A quick look at a picture before it is read: how large its type is, and whether it may hold a table."""

from __future__ import annotations

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.ocr.ink import Pixels

#: In pixels. Less is grain, or cannot be read at any scale.
LEAST_LETTER = 4
LEAST_LETTERS, LEAST_COLUMNS, LEAST_CELLS = 20, 3, 9


class Survey:
    def __init__(self, grey: Pixels) -> None:
        reach = max(15, min(grey.shape) // 60) | 1
        dark = cv2.adaptiveThreshold(grey, 1, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, reach, 25)
        x, y, w, h, area = cv2.connectedComponentsWithStats(dark, connectivity=8)[2][1:].T
        is_letter = (h >= LEAST_LETTER) & (h < 4 * reach) & (w < 4 * h) & (area > 0.2 * w * h)
        self._letters: NDArray[np.int32] = _in_words(np.stack([x, y, x + w, y + h], axis=1)[is_letter])
        self._shape = grey.shape

    def letter_height(self) -> float | None:
        """In pixels, of digits and capitals. None where there is next to no text."""
        return _height_of(self._letters)

    def shows_a_table(self) -> bool:
        """Whether words stand in rows, one over the other. The labels of a drawing do not, nor do lines of prose."""
        letters = self._letters[~_in_a_pattern(self._letters, self._shape)]
        # Smaller blots are a hatching.
        if (size := _height_of(letters) or 0) <= LEAST_LETTER + 1:
            return False
        ink = np.zeros(self._shape, np.uint8)
        for x0, top, x1, bottom in letters.tolist():
            ink[top:bottom, x0 : x1 + round(0.7 * size)] = 1
        x, y, w, h, _ = cv2.connectedComponentsWithStats(ink, connectivity=4)[2][1:].T[:, :2000]
        middle = y + h / 2
        is_word = (w < 15 * size) & (h < 2 * size)
        is_level = (np.abs(middle[:, None] - middle) < size / 3) & is_word
        is_over = (x[:, None] < x + w) & (x < (x + w)[:, None]) & (np.abs(middle[:, None] - middle) < 12 * size)
        in_row = is_level.sum(axis=1)
        in_column = (is_over & (in_row >= LEAST_COLUMNS) & is_word).sum(axis=1)
        cells = np.count_nonzero((in_row >= LEAST_COLUMNS) & (in_column > 1) & (in_row * in_column >= LEAST_CELLS))
        return bool(cells >= max(LEAST_CELLS, 0.45 * len(x)))


def _height_of(letters: NDArray[np.int32]) -> float | None:
    return float(np.percentile(letters[:, 3] - letters[:, 1], 60)) if len(letters) >= LEAST_LETTERS else None


def _in_a_pattern(boxes: NDArray[np.int32], shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """Those with others just above and just below. Lines of text leave more room than the marks of a filled area."""
    covered = np.zeros(shape, np.bool_)
    for x0, top, x1, bottom in boxes.tolist():
        covered[top:bottom, x0:x1] = True
    strips = ((covered[:, max(x0 - 1, 0) : x1 + 1], top, bottom) for x0, top, x1, bottom in boxes.tolist())
    is_hemmed = (
        strip[max(top - 2, 0) : top].any() and strip[bottom : bottom + 2].any() for strip, top, bottom in strips
    )
    return np.fromiter(is_hemmed, np.bool_, len(boxes))


def _in_words(boxes: NDArray[np.int32]) -> NDArray[np.int32]:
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
