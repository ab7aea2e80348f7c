"""A quick look at a picture before it is read: how large its type is, and whether it may hold a table."""

from __future__ import annotations

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.ocr.ink import Pixels

#: In pixels. Less is grain, or cannot be read at any scale.
LEAST_LETTER = 4
LEAST_LETTERS, LEAST_COLUMNS, LEAST_CELLS = 20, 2, 9


class Survey:
    def __init__(self, grey: Pixels) -> None:
        reach = max(15, min(grey.shape) // 60) | 1
        dark = cv2.adaptiveThreshold(grey, 1, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, reach, 25)
        x, y, w, h, area = cv2.connectedComponentsWithStats(dark, connectivity=8)[2][1:].T
        is_blot = (h >= LEAST_LETTER) & (h < 4 * reach) & (area > 0.2 * w * h)
        self._blots: NDArray[np.int32] = np.stack([x, y, x + w, y + h], axis=1)[is_blot]
        self._letters = _in_words(self._blots[(w < 4 * h)[is_blot]])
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
        x, y, w, h, has_letters = self._phrases(letters, size)
        middle = y + h / 2
        is_line = h < 2 * size
        is_cell = is_line & (w < 15 * size)
        is_level = (np.abs(middle[:, None] - middle) < size / 3) & is_line
        is_over = (x[:, None] < x + w) & (x < (x + w)[:, None]) & (np.abs(middle[:, None] - middle) < 12 * size)
        # A row of nothing but lone marks is a pattern.
        in_row = is_level.sum(axis=1) * (is_level & (has_letters > 0)).any(axis=1)
        is_cell &= in_row >= LEAST_COLUMNS
        in_column = (is_over & is_cell).sum(axis=1)
        is_cell &= (in_column > 1) & (in_row * in_column >= LEAST_CELLS)
        is_label = is_line & (w >= 15 * size) & (is_level & is_cell).any(axis=1)
        cells = np.count_nonzero(is_cell | is_label)
        return bool(cells >= max(LEAST_CELLS, 0.45 * len(x)))

    def _phrases(self, letters: NDArray[np.int32], size: float) -> NDArray[np.int32]:
        """The left, top, width and height of each, and whether it has some of the letters.

        Other blots of their size count too, or a lone digit would be lost and a line would fall apart into columns.
        """
        widths, heights = (self._blots[:, 2:] - self._blots[:, :2]).T
        others = self._blots[(heights >= 0.6 * size) & (heights < 2 * size) & (widths < 12 * size)]
        ink = np.zeros(self._shape, np.uint8)
        for x0, top, x1, bottom in np.vstack([letters, others[~_in_a_pattern(others, self._shape)]]).tolist():
            ink[top:bottom, x0 : x1 + round(size)] = 1
        _, labels, phrases, _ = cv2.connectedComponentsWithStats(ink, connectivity=4)
        phrases[:, 4] = 0
        phrases[labels[letters[:, 1], letters[:, 0]].astype(np.intp), 4] = 1
        return np.asarray(phrases[1:2001].T, np.int32)


def _height_of(letters: NDArray[np.int32]) -> float | None:
    if (count := len(letters)) < LEAST_LETTERS:
        return None
    # The 60th percentile. NumPy's own function first imports masked arrays, which takes as long as three surveys.
    return float(np.interp(0.6 * (count - 1), np.arange(count), np.sort(letters[:, 3] - letters[:, 1])))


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
