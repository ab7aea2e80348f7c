"""Level text that is printed across other text. It belongs to no row."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from extractors.pdf.styles import Styles

#: Type this many times as large as what it runs across is a watermark in any colour.
LEAST_SIZE_RATIO = 1.7
#: A drop cap, a brace or a large figure may reach over its neighbours, and is shorter than this.
LEAST_LETTERS = 3


def find_watermarks(texts: Sequence[str], boxes: NDArray[np.float64], styles: Styles) -> NDArray[np.bool_]:
    """Words of one look are a watermark, all over the page, if they are larger or fainter than two words under them."""
    sizes, faint = styles["size"], styles["is_faint"]
    rounded, found = sizes.round(), np.zeros(len(texts), np.bool_)
    if not len(texts) or (rounded.max() < LEAST_SIZE_RATIO * sizes.min() and not faint.any()):
        return found
    is_long = np.array([len(text) >= LEAST_LETTERS for text in texts])
    is_plain = np.array([text[0].isalnum() for text in texts])
    xs, ys = (boxes[:, :2] + boxes[:, 2:]).T / 2
    for size, is_faint in set(zip(rounded[is_long].tolist(), faint[is_long].tolist(), strict=True)):
        has_look = (rounded == size) & (faint == is_faint)
        weaker = is_plain & ((sizes * LEAST_SIZE_RATIO <= size) | (~faint & is_faint))
        # Most of a page is never its watermark.
        if np.count_nonzero(weaker) > np.count_nonzero(has_look & is_long):
            left, upper, right, lower = boxes[has_look & is_long].T[..., None]
            x, y, reach = xs[weaker], ys[weaker], sizes[weaker] / 4 * is_faint
            covers = (left < x) & (x < right) & (upper - reach < y) & (y < lower + reach)
            if covers.any(axis=0).sum() > 1:
                found |= has_look
    return found
