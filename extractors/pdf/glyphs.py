"""A PDFium page's characters, as arrays."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from extractors.pdf import direct_calls as calls
from extractors.pdf.characters import character
from extractors.pdf.covered_text import Covered
from extractors.pdf.direct_calls import Handle
from extractors.pdf.styles import Styles, read_styles
from extractors.pdf.transforms import Matrix
from extractors.tables.page import UNMAPPED

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, slots=True)
class Glyphs:
    """In drawing order."""

    #: Code points. PDFium hands over a character beyond the basic plane as its two UTF-16 halves.
    codes: NDArray[np.uint32]
    #: Measured on the page turned so that the glyph is upright.
    x0: NDArray[np.float64]
    x1: NDArray[np.float64]
    #: On the page as shown, and only for slanted glyphs.
    origins: NDArray[np.float64]
    #: Each glyph's row in `styles`, which has one for each text object.
    style: Indices
    styles: Styles

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, chosen: Mask | Indices) -> Glyphs:
        at = np.flatnonzero(chosen) if chosen.dtype == np.bool_ else chosen
        return Glyphs(self.codes[at], self.x0[at], self.x1[at], self.origins.take(at, 0), self.style[at], self.styles)

    def each(self, field: str) -> NDArray[Any]:
        """One field of the style, for every glyph."""
        return self.styles[field][self.style]

    def text(self) -> str:
        """One character for each glyph."""
        return self.codes.astype("<u4").tobytes().decode("utf-32-le", "surrogatepass")

    def of_objects(self, addresses: Collection[int]) -> Glyphs:
        return self[np.isin(self.each("address"), list(addresses))]

    def followed_by(self, more: Glyphs) -> Glyphs:
        return Glyphs(
            np.concatenate([self.codes, more.codes]),
            np.concatenate([self.x0, more.x0]),
            np.concatenate([self.x1, more.x1]),
            np.concatenate([self.origins, more.origins]),
            np.concatenate([self.style, more.style + len(self.styles)]),
            np.concatenate([self.styles, more.styles]),
        )


def read_glyphs(text_page: Handle, count: int, views: Sequence[Matrix], covered: Covered) -> Glyphs:
    """`views` lead to the page as shown, and to that turned back by one, two and three quarter turns."""

    def ask(call: Callable[[Handle, int], int], indices: Sequence[int]) -> NDArray[np.int64]:
        return np.fromiter(map(call, repeat(text_page), indices), np.int64, len(indices))

    codes, addresses = ask(calls.char_code, range(count)), ask(calls.char_object_address, range(count))
    is_drawn = addresses != 0
    # PDFium adds spaces and line ends of its own.
    blanks = np.flatnonzero(is_drawn & (codes <= ord(" ")))
    is_drawn[blanks] = ask(calls.char_is_generated, blanks.tolist()) == 0
    if covered.covers:
        for index in np.flatnonzero(is_drawn & np.isin(addresses, list(covered.covers))).tolist():
            ink = views[0].box(*calls.char_ink_bounds(text_page, index))
            is_drawn[index] = not covered.hides(int(addresses[index]), ink)
    indices = np.flatnonzero(is_drawn)
    drawn = indices.tolist()
    boxes = calls.char_loose_boxes(text_page, drawn)
    objects, first, style = np.unique(addresses[indices], return_index=True, return_inverse=True)
    openings = zip(objects.tolist(), indices[first].tolist(), boxes[first].tolist(), strict=True)
    styles = read_styles(text_page, views, openings)
    x0, x1 = _extents(boxes, styles["turn"][style], views)
    origins = np.zeros((len(drawn), 2))
    for at in np.flatnonzero(styles["slant"][style]).tolist():
        origins[at] = views[0].point(*calls.char_origin(text_page, drawn[at]))
    seen = _as_seen(codes[indices], styles["is_symbol_font"][style])
    seen[ask(calls.char_is_unmapped, drawn) != 0] = ord(UNMAPPED)
    return Glyphs(seen, x0, x1, origins, style, styles)


def _extents(
    boxes: NDArray[np.float64], turns: Indices, views: Sequence[Matrix]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Where each glyph begins and ends along its line."""
    a, _, c, _, e, _ = np.array(views).T.take(turns, axis=1)
    left, top, right, bottom = boxes.T
    ends = a * left + c * bottom + e, a * right + c * top + e
    return np.minimum(*ends), np.maximum(*ends)


def _as_seen(codes: NDArray[np.int64], is_symbol_font: Mask) -> NDArray[np.uint32]:
    seen = codes.astype(np.uint32)
    special = np.flatnonzero(is_symbol_font | (codes < ord(" ")) | (codes > ord("~")))
    seen[special] = list(map(ord, map(character, codes[special].tolist(), is_symbol_font[special].tolist())))
    return seen
