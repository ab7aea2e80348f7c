"""Text that a later shape or picture hides, as when a figure was corrected by pasting over it."""

from __future__ import annotations

from ctypes import addressof, c_float
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from extractors.model import Box
from extractors.pdf.graphics import Graphics
from extractors.tables.geometry import holds_centre

#: The longer side of the pictures that are compared, in pixels.
PICTURE_SIDE = 1600
#: How far a cover must reach into a text to hide a glyph of it.
LEAST_OVERLAP_PT = 2
#: Of a text and a cover, compared in one step.
MOST_PAIRS = 200_000


@dataclass
class Covered:
    #: By the address of a text object, the shapes that were drawn over it.
    covers: dict[int, list[Box]] = field(default_factory=dict)
    #: The pixels that those text objects change.
    ink: NDArray[np.bool_] = field(default_factory=lambda: np.zeros((0, 0), np.bool_))
    #: In pixels for each point.
    scale: float = 1
    #: By their address, the text objects that have shown a hidden glyph.
    cut: dict[int, Any] = field(default_factory=dict)

    def hides(self, item: Any, glyph: Box) -> bool:
        address = addressof(item.contents)
        is_hidden = any(holds_centre(cover, glyph) for cover in self.covers[address]) and not self.shows(glyph)
        if is_hidden:
            self.cut[address] = item
        return is_hidden

    def remove_cut_texts(self) -> None:
        for item in self.cut.values():
            pdfium.FPDFPageObj_SetIsActive(item, False)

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
    with_text = _pixels(page, scale)
    for item, _, _ in suspects:
        pdfium.FPDFPageObj_SetIsActive(item, False)
    covered = Covered({}, with_text != _pixels(page, scale), scale / points_per_unit)
    for item, box, covers in suspects:
        # PDFium drops a text that repeats the one before, which would leave only the hidden one of the two.
        if covered.shows(box):
            pdfium.FPDFPageObj_SetIsActive(item, True)
            covered.covers[addressof(item.contents)] = covers
    return covered


def _under_covers(graphics: Graphics) -> list[tuple[Any, Box, list[Box]]]:
    covers = np.array(graphics.covers).reshape(-1, 4)
    texts = list(takewhile(lambda text: text[2] < len(covers), graphics.texts))
    left, bottom, right, top = edges = c_float(), c_float(), c_float(), c_float()
    found = []
    # Many texts at a time, since some producers make one of every glyph.
    at_once = max(MOST_PAIRS // max(len(covers), 1), 1)
    for start in range(0, len(texts), at_once):
        some, boxes = texts[start : start + at_once], []
        for item, view, _ in some:
            pdfium.FPDFPageObj_GetBounds(item, *edges)
            boxes.append(view.box(left.value, bottom.value, right.value, top.value))
        bounds = np.array(boxes)
        is_over = np.arange(len(covers)) >= np.array([[earlier] for _, _, earlier in some])
        for low, high in ((0, 2), (1, 3)):
            reach = np.minimum(covers[:, high], bounds[:, [high]]) - np.maximum(covers[:, low], bounds[:, [low]])
            is_over &= reach > LEAST_OVERLAP_PT
        for at in np.flatnonzero(is_over.any(axis=1)).tolist():
            found.append((some[at][0], boxes[at], [Box(*cover) for cover in covers[is_over[at]].tolist()]))
    return found


def _pixels(page: pypdfium2.PdfPage, scale: float) -> NDArray[np.uint8]:
    bitmap = page.render(scale=scale, grayscale=True, draw_annots=False)
    pixels = np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)
    bitmap.close()
    return pixels
