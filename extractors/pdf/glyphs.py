"""A PDFium page's characters, as pdfplumber's word extractor takes them."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from ctypes import addressof, c_double, create_string_buffer
from functools import lru_cache
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from extractors.model import Box
from extractors.pdf.characters import character
from extractors.pdf.covered_text import Covered
from extractors.pdf.graphics import WHITE, clip_bounds, fill_of, object_matrix
from extractors.pdf.transforms import Matrix
from extractors.tables.page import ASCENT, UNMAPPED

BOLD_NAME = re.compile(rb"bold|black|heavy|demi|-medi|[-.]bd", re.IGNORECASE)
SYMBOL_NAME = re.compile(rb"([A-Z]{6}\+)?Symbol ?(MT|Std|PS|ITC|Prop)?(?![A-Za-z])")
#: Text within this of the page's axes counts as level, or as upright.
MOST_SLANT_DEGREES = 20
#: Ink that leaves this much of the paper's brightness is faint.
FAINT = 0.55
Glyph = dict[str, Any]


class Style(NamedTuple):
    """What the glyphs of one text object share. `top` is measured on the page turned so that they are upright."""

    turn: int
    top: float
    size: float
    bold: bool
    white: bool
    faint: bool
    hidden: bool
    #: Degrees clockwise from level. 0 for text that runs along either of the page's axes.
    slant: int
    symbol_font: bool
    clip: Box | None
    address: int


def read_glyphs(text_page: Any, views: list[Matrix], covered: Covered) -> dict[int, list[Glyph]]:
    """Glyphs in drawing order by their direction, each direction on the page turned so that it is upright.

    `views` lead to the page as shown, and to that turned back by one, two and three quarter turns.
    """
    glyphs: dict[int, list[Glyph]] = defaultdict(list)
    styles: dict[int, Style] = {}
    font_names: dict[int, bytes] = {}
    rect = pdfium.FS_RECTF()
    for index in range(pdfium.FPDFText_CountChars(text_page)):
        code = pdfium.FPDFText_GetUnicode(text_page, index)
        if code <= 0x20 and pdfium.FPDFText_IsGenerated(text_page, index):
            continue
        item = pdfium.FPDFText_GetTextObject(text_page, index)
        if not item:
            continue
        pdfium.FPDFText_GetLooseCharBox(text_page, index, rect)
        key = addressof(item.contents)
        if key in covered.covers and covered.hides(item, views[0].box(*_ink_bounds(text_page, index))):
            continue
        if (style := styles.get(key)) is None:
            style = styles[key] = _style(text_page, index, item, rect, views, font_names)
        turn, top, size = style[:3]
        a, _, c, _, e, _ = views[turn]
        x0, x1 = (a * rect.left + e, a * rect.right + e) if a else (c * rect.bottom + e, c * rect.top + e)
        if x0 > x1:
            x0, x1 = x1, x0
        is_unmapped = pdfium.FPDFText_HasUnicodeMapError(text_page, index)
        text = UNMAPPED if is_unmapped else character(code, style.symbol_font)
        # pdfplumber parts words where `top` changes. Given the baseline, it parts a superscript from its base.
        glyph = {"text": text, "x0": x0, "x1": x1, "top": top + ASCENT * size, "size": size, "style": style}
        if style.slant:
            glyph["origin"] = views[0].point(*_origin(text_page, index))
        glyphs[turn].append(glyph)
    return glyphs


def _ink_bounds(text_page: Any, index: int) -> tuple[float, float, float, float]:
    left, right, bottom, top = c_double(), c_double(), c_double(), c_double()
    pdfium.FPDFText_GetCharBox(text_page, index, left, right, bottom, top)
    return left.value, bottom.value, right.value, top.value


def _origin(text_page: Any, index: int) -> tuple[float, float]:
    x, y = c_double(), c_double()
    pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
    return x.value, y.value


@lru_cache(maxsize=256)
def _orientation(a: float, b: float, c: float, d: float, font_size: float, view: Matrix) -> tuple[int, float, int]:
    """The quarter turns, the size and the slant of text drawn under a matrix."""
    a, b, c, d, _, _ = Matrix(a, b, c, d, 0, 0).then(view)
    angle = math.degrees(math.atan2(b * font_size, a * font_size))
    size = abs(font_size * (a * d - b * c)) / (math.hypot(a, b) or 1)
    is_slanted = abs(angle - 90 * round(angle / 90)) > MOST_SLANT_DEGREES
    return round(angle / 90) % 4, size, round(angle) * is_slanted


def _style(text_page: Any, index: int, item: Any, rect: Any, views: list[Matrix], fonts: dict[int, bytes]) -> Style:
    found = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, index, found)
    font_size = pdfium.FPDFText_GetFontSize(text_page, index)
    turn, size, slant = _orientation(found.a, found.b, found.c, found.d, font_size, views[0])
    drawn = views[turn].box(rect.left, rect.bottom, rect.right, rect.top)
    # A Type 3 font may have any scale of its own. Cambria's boxes are as tall, but no wider than its letters.
    if drawn.bottom - drawn.top > 4 * size and drawn.x1 - drawn.x0 > 1.5 * size and not slant:
        size = drawn.bottom - drawn.top
    baseline = views[turn].point(*_origin(text_page, index))[1]
    mode = pdfium.FPDFTextObj_GetTextRenderMode(item)
    colour, opacity = fill_of(item)
    hidden = mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE or (mode == pdfium.FPDF_TEXTRENDERMODE_FILL and not opacity)
    white = mode == pdfium.FPDF_TEXTRENDERMODE_FILL and colour == WHITE
    faint = not white and opacity * (1 - sum(colour.to_bytes(3)) / (3 * 255)) <= 1 - FAINT
    font = _font_name(item, fonts)
    bold = mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE or bool(BOLD_NAME.search(font))
    clip = None
    if clipped := clip_bounds(item):
        # A clip is given in the space of the form that holds the text.
        on_page = Matrix(found.a, found.b, found.c, found.d, found.e, found.f)
        clip = object_matrix(item).inverse().then(on_page).then(views[turn]).box(*clipped)
    top, is_symbol = baseline - ASCENT * size, bool(SYMBOL_NAME.match(font))
    return Style(turn, top, size, bold, white, faint, hidden, slant, is_symbol, clip, addressof(item.contents))


def _font_name(item: Any, known: dict[int, bytes]) -> bytes:
    font = pdfium.FPDFTextObj_GetFont(item)
    key = addressof(font.contents) if font else 0
    if key not in known:
        name = create_string_buffer(256)
        pdfium.FPDFFont_GetBaseFontName(font, name, len(name))
        known[key] = name.value
    return known[key]
