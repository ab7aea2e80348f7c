"""Level text that is printed across other text. It belongs to no row."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from extractors.model import Box
from extractors.pdf.glyphs import Style

#: Type this many times as large as what it runs across is a watermark in any colour.
LEAST_SIZE_RATIO = 1.7
#: A drop cap, a brace or a large figure may reach over its neighbours, and is shorter than this.
LEAST_LETTERS = 3
Look = tuple[int, bool]


def look_of(style: Style) -> Look:
    return round(style.size), style.faint


def watermark_looks(words: Sequence[tuple[str, Box, Style]]) -> set[Look]:
    """Text of one look is a watermark, all over the page, if it is larger or fainter than two words under it."""
    by_look: dict[Look, list[Box]] = defaultdict(list)
    for text, box, style in words:
        if len(text) >= LEAST_LETTERS:
            by_look[look_of(style)].append(box)
    plain = [(*box, style.size, style.faint) for text, box, style in words if text[0].isalnum()]
    if not plain:
        return set()
    x0, top, x1, bottom, sizes, faint = np.array(plain).T
    xs, ys, found = (x0 + x1) / 2, (top + bottom) / 2, set()
    for (size, is_faint), boxes in by_look.items():
        weaker = (sizes * LEAST_SIZE_RATIO <= size) | ((faint == 0) & is_faint)
        # Most of a page is never its watermark.
        if weaker.sum() > len(boxes):
            left, upper, right, lower = np.array(boxes).T[..., None]
            reach = np.where(is_faint, sizes[weaker] / 4, 0)
            covers = (
                (left < xs[weaker]) & (xs[weaker] < right) & (upper - reach < ys[weaker]) & (ys[weaker] < lower + reach)
            )
            if covers.any(axis=0).sum() > 1:
                found.add((size, is_faint))
    return found
