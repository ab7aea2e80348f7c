"""Text that a later shape or picture hides, as when a figure was corrected by pasting over it."""

from __future__ import annotations

import math
from contextlib import closing
from dataclasses import dataclass, field
from itertools import takewhile

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from extractors.model import Box
from extractors.pdf import direct_calls as calls
from extractors.pdf.direct_calls import Handle
from extractors.pdf.graphics import Graphics
from extractors.tables.geometry import holds_centre, union

#: The longer side of the pictures that are compared, in pixels.
PICTURE_SIDE = 1600
#: Drawn around the texts in question, since smoothing spreads their ink.
MARGIN_PIXELS = 4
#: How far a cover must reach into a text to hide a glyph of it.
LEAST_OVERLAP_PT = 2
#: Pairs of a text and a cover are compared this many at a time, to bound the memory.
MOST_PAIRS = 200_000


@dataclass
class Covered:
    #: By the address of a text object, the shapes that were drawn over it.
    covers: dict[int, list[Box]] = field(default_factory=dict)
    #: The pixels that those text objects change.
    ink: NDArray[np.bool_] = field(default_factory=lambda: np.zeros((0, 0), np.bool_))
    #: In pixels for each point.
    scale: float = 1
    #: The addresses of the text objects that have shown a hidden glyph.
    cut: set[int] = field(default_factory=set)

    def hides(self, address: int, glyph: Box) -> bool:
        is_hidden = any(holds_centre(cover, glyph) for cover in self.covers[address]) and not self.shows(glyph)
        if is_hidden:
            self.cut.add(address)
        return is_hidden

    def remove_cut_texts(self) -> None:
        for address in self.cut:
            calls.set_active(Handle(address), False)

    def shows(self, box: Box) -> bool:
        x0, top, x1, bottom = (max(0, round(edge * self.scale)) for edge in box)
        return bool(self.ink[top : bottom + 1, x0 : max(x1 - 1, x0 + 1)].any())


def find_covered(page: pypdfium2.PdfPage, graphics: Graphics, points_per_unit: float) -> Covered:
    """Takes wholly hidden text off the page, and returns what tells the hidden glyphs of the rest.

    A shape may be clipped, blended or a pattern, so the page is drawn with and without the text under it.
    """
    suspects = _under_covers(graphics)
    if not suspects:
        return Covered()
    scale = PICTURE_SIDE / max(page.get_size())
    area = Box(*(edge * scale / points_per_unit for edge in union(box for _, box, _ in suspects)))
    with_text = _pixels(page, scale, area)
    for item, _, _ in suspects:
        calls.set_active(item, False)
    covered = Covered({}, with_text != _pixels(page, scale, area), scale / points_per_unit)
    for item, box, covers in suspects:
        # PDFium drops a text that repeats the one before, which would leave only the hidden one of the two.
        if covered.shows(box):
            calls.set_active(item, True)
            covered.covers[item.value or 0] = covers
    return covered


def _under_covers(graphics: Graphics) -> list[tuple[Handle, Box, list[Box]]]:
    covers = np.array(graphics.covers).reshape(-1, 4)
    texts = list(takewhile(lambda text: text[2] < len(covers), graphics.texts))
    found = []
    # Many texts at a time, since some producers make one of every glyph.
    at_once = max(MOST_PAIRS // max(len(covers), 1), 1)
    for start in range(0, len(texts), at_once):
        some = texts[start : start + at_once]
        boxes = [view.box(*calls.object_bounds(item)) for item, view, _ in some]
        bounds = np.array(boxes)
        is_over = np.arange(len(covers)) >= np.array([[earlier] for _, _, earlier in some])
        for low, high in ((0, 2), (1, 3)):
            reach = np.minimum(covers[:, high], bounds[:, [high]]) - np.maximum(covers[:, low], bounds[:, [low]])
            is_over &= reach > LEAST_OVERLAP_PT
        for at in np.flatnonzero(is_over.any(axis=1)).tolist():
            found.append((some[at][0], boxes[at], [Box(*cover) for cover in covers[is_over[at]].tolist()]))
    return found


def _pixels(page: pypdfium2.PdfPage, scale: float, area: Box) -> NDArray[np.uint8]:
    """A picture of the whole page, in which only an area is drawn. The area is in pixels."""
    width, height = (math.ceil(side * scale) for side in page.get_size())
    pixels = np.zeros((height, width), np.uint8)
    x0, top = (max(0, math.floor(edge) - MARGIN_PIXELS) for edge in area[:2])
    x1, bottom = (max(0, math.ceil(edge) + MARGIN_PIXELS) for edge in area[2:])
    window = pixels[top:bottom, x0:x1]
    if window.size:
        with closing(pypdfium2.PdfBitmap.new_native(*window.shape[::-1], pdfium.FPDFBitmap_Gray)) as bitmap:
            bitmap.fill_rect((255, 255, 255, 255), 0, 0, bitmap.width, bitmap.height)
            pdfium.FPDF_RenderPageBitmap(bitmap, page, -x0, -top, width, height, 0, pdfium.FPDF_GRAYSCALE)
            window[:] = bitmap.to_numpy().reshape(window.shape)
    return pixels
