"""Glyphs that are drawn twice, to look bold or to cast a shadow."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from extractors.pdf.glyphs import Glyphs, Indices

#: A glyph is drawn again within this share of the font size.
DOUBLE_EM = 0.1
#: A glyph's twin is looked for in bands of this height.
BAND_PT = 8


def drawn_once(glyphs: Glyphs) -> Indices:
    """The positions of the glyphs that repeat no earlier one."""
    suspects = _close_to_their_like(glyphs)
    close = glyphs[suspects]
    is_kept = np.ones(len(glyphs), np.bool_)
    kept: dict[tuple[str, float], list[tuple[float, float]]] = defaultdict(list)
    places = close.x0.tolist(), close.each("top").tolist(), (DOUBLE_EM * close.each("size")).tolist()
    previous = -1
    for at, text, x0, top, reach in zip(suspects.tolist(), close.text(), *places, strict=True):
        if is_kept[at - 1]:
            previous = at - 1
        # The letters of a ligature share one box, and are no doubles.
        in_ligature = at and text.isalpha() and glyphs.x0[previous] == x0 and glyphs.style[previous] == glyphs.style[at]
        if not in_ligature and any(abs(x - x0) < reach and abs(y - top) < reach for x, y in kept[text, top // BAND_PT]):
            is_kept[at] = False
        else:
            for band in {(top - reach) // BAND_PT, top // BAND_PT, (top + reach) // BAND_PT}:
                kept[text, band].append((x0, top))
    return np.flatnonzero(is_kept)


def _close_to_their_like(glyphs: Glyphs) -> Indices:
    """A quick first cut: glyphs with the same character close by. Every double is among them, with its twin."""
    reach = DOUBLE_EM * glyphs.each("size").max(initial=0)
    tops = np.sort(glyphs.styles["top"])
    line_starts = tops[1:][np.diff(tops) >= reach]
    line = np.searchsorted(line_starts, glyphs.styles["top"], side="right")[glyphs.style]
    kind = line << 32 | glyphs.codes
    order = np.lexsort((glyphs.x0, kind))
    is_pair = (np.diff(kind[order]) == 0) & (np.diff(glyphs.x0[order]) < reach)
    is_close = np.zeros(len(glyphs), np.bool_)
    is_close[order[:-1][is_pair]] = is_close[order[1:][is_pair]] = True
    return np.flatnonzero(is_close)
