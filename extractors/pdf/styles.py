"""How the glyphs of one text object are set: their direction, size, ink and font, and what clips them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import starmap

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from extractors.model import Box
from extractors.pdf import direct_calls as calls
from extractors.pdf.direct_calls import Handle
from extractors.pdf.graphics import RECTANGLE_SEGMENTS, WHITE
from extractors.pdf.transforms import Matrix
from extractors.tables.page import ASCENT

BOLD_NAME = re.compile(rb"bold|black|heavy|demi|-medi|[-.]bd", re.IGNORECASE)
SYMBOL_NAME = re.compile(rb"([A-Z]{6}\+)?Symbol ?(MT|Std|PS|ITC|Prop)?(?![A-Za-z])")
#: Text within this of the page's axes counts as level, or as upright.
MOST_SLANT_DEGREES = 20
#: Ink that leaves this much of the paper's brightness is faint.
FAINT = 0.55
UNCLIPPED = Box(-math.inf, -math.inf, math.inf, math.inf)


#: `top` and `clip` are measured on the page turned so that the glyphs are upright.
STYLE = np.dtype(
    [
        ("turn", int),
        ("top", float),
        ("size", float),
        # Degrees clockwise from level. 0 for text that runs along either of the page's axes.
        ("slant", int),
        ("is_white", bool),
        ("is_faint", bool),
        ("is_hidden", bool),
        ("is_bold", bool),
        ("is_symbol_font", bool),
        ("clip", float, 4),
        ("address", np.uintp),
    ],
    align=True,
)
Styles = NDArray[np.void]


def read_styles(
    text_page: Handle, views: Sequence[Matrix], openings: Iterable[tuple[int, int, Sequence[float]]]
) -> Styles:
    """A style for each text object, given its address and the index and the loose box of its first character."""
    return np.array(list(starmap(_Reader(text_page, views).read, openings)), STYLE)


class _Reader:
    def __init__(self, text_page: Handle, views: Sequence[Matrix]) -> None:
        self._text_page, self._views = text_page, views
        self._fonts: dict[int | None, tuple[bool, bool]] = {}
        self._clips: dict[int | None, tuple[float, float, float, float]] = {}

    def read(self, address: int, index: int, loose_box: Sequence[float]) -> tuple[object, ...]:
        item, matrix = Handle(address), calls.char_matrix(self._text_page, index)
        turn, size, slant = _orientation(*matrix[:4], calls.char_font_size(self._text_page, index), self._views[0])
        view = self._views[turn]
        x0, top, x1, bottom = view.box(*loose_box)
        # A Type 3 font may have any scale of its own. Cambria's boxes are as tall, but no wider than its letters.
        if bottom - top > 4 * size and x1 - x0 > 1.5 * size and not slant:
            size = bottom - top
        baseline = view.point(*calls.char_origin(self._text_page, index))[1]
        white, faint, hidden, is_stroked = _ink(calls.text_render_mode(item), *calls.object_colour(item))
        is_bold, is_symbol = self._font(item)
        clip = UNCLIPPED
        if clipped := self._clip_bounds(item):
            # A clip is given in the space of the form that holds the text.
            clip = Matrix(*calls.object_matrix(item)).inverse().then(Matrix(*matrix)).then(view).box(*clipped)
        top, bold = baseline - ASCENT * size, is_bold or is_stroked
        return turn, top, size, slant, white, faint, hidden, bold, is_symbol, clip, address

    def _font(self, item: Handle) -> tuple[bool, bool]:
        """Whether its name says that it is bold, and that it is Symbol."""
        font = calls.text_font(item)
        if font.value not in self._fonts:
            name = calls.font_name(font)
            self._fonts[font.value] = bool(BOLD_NAME.search(name)), bool(SYMBOL_NAME.match(name))
        return self._fonts[font.value]

    def _clip_bounds(self, item: Handle) -> tuple[float, float, float, float] | None:
        """The left, bottom, right and top of the innermost path that clips an object, if that may be a rectangle."""
        clip = calls.object_clip(item)
        last = calls.clip_path_count(clip) - 1 if clip else -1
        if last < 0 or not 0 < (count := calls.clip_segment_count(clip, last)) <= RECTANGLE_SEGMENTS:
            return None
        # Objects under one clip share its segments.
        shared = calls.clip_segment(clip, last, 0).value
        if shared not in self._clips:
            xs, ys = zip(*[calls.segment_point(calls.clip_segment(clip, last, at)) for at in range(count)], strict=True)
            self._clips[shared] = min(xs), min(ys), max(xs), max(ys)
        return self._clips[shared]


@lru_cache(maxsize=256)
def _orientation(a: float, b: float, c: float, d: float, font_size: float, view: Matrix) -> tuple[int, float, int]:
    """The quarter turns, the size and the slant of text drawn under a matrix."""
    a, b, c, d, _, _ = Matrix(a, b, c, d, 0, 0).then(view)
    angle = math.degrees(math.atan2(b * font_size, a * font_size))
    size = abs(font_size * (a * d - b * c)) / (math.hypot(a, b) or 1)
    is_slanted = abs(angle - 90 * round(angle / 90)) > MOST_SLANT_DEGREES
    return round(angle / 90) % 4, size, round(angle) * is_slanted


@lru_cache(maxsize=256)
def _ink(mode: int, colour: int, opacity: float) -> tuple[bool, bool, bool, bool]:
    """Whether text is white, faint, invisible, and made bold by a stroke around it."""
    is_filled = mode == pdfium.FPDF_TEXTRENDERMODE_FILL
    white = is_filled and colour == WHITE
    faint = not white and opacity * (1 - sum(colour.to_bytes(3)) / (3 * 255)) <= 1 - FAINT
    hidden = mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE or (is_filled and not opacity)
    return white, faint, hidden, mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE
