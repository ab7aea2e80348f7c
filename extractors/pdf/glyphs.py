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
from extractors.pdf.covered_text import Covered
from extractors.pdf.graphics import WHITE, clip_bounds, fill_colour, object_matrix
from extractors.pdf.transforms import Matrix, view_matrix
from extractors.tables.page import ASCENT, UNMAPPED

BOLD_NAME = re.compile(rb"bold|black|heavy|demi|-medi|[-.]bd", re.IGNORECASE)
#: PDFium's marks for a hyphen at the end of a line, and the soft hyphen, which is only in a PDF where it is drawn.
HYPHENS = {0x02, 0xFFFE, 0xAD}
#: Text further off the page's axes than this is a watermark or a drawing's label.
MOST_SLANT_DEGREES = 20
Glyph = dict[str, Any]


class Style(NamedTuple):
    """What the glyphs of one text object share. `top` is measured on the page turned so that they are upright."""

    turn: int
    top: float
    size: float
    bold: bool
    white: bool
    hidden: bool
    slanted: bool
    clip: Box | None
    address: int


def read_glyphs(
    text_page: Any, bounds: tuple[float, float, float, float], turns: int, covered: Covered
) -> dict[int, list[Glyph]]:
    """Glyphs in drawing order by their direction, each direction on the page turned so that it is upright."""
    views = [view_matrix(bounds, turns - turn) for turn in range(4)]
    glyphs: dict[int, list[Glyph]] = defaultdict(list)
    styles: dict[int, Style] = {}
    bold_fonts: dict[int, bool] = {}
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
        if key in covered.covers and covered.hides(item, views[0].box(rect.left, rect.bottom, rect.right, rect.top)):
            continue
        if (style := styles.get(key)) is None:
            style = styles[key] = _style(text_page, index, item, rect, views, bold_fonts)
        turn, top, size = style[:3]
        a, _, c, _, e, _ = views[turn]
        x0, x1 = (a * rect.left + e, a * rect.right + e) if a else (c * rect.bottom + e, c * rect.top + e)
        if x0 > x1:
            x0, x1 = x1, x0
        text = UNMAPPED if pdfium.FPDFText_HasUnicodeMapError(text_page, index) else _character(code)
        # pdfplumber parts words where `top` changes. Given the baseline, it parts a superscript from its base.
        glyphs[turn].append(
            {"text": text, "x0": x0, "x1": x1, "top": top + ASCENT * size, "size": size, "style": style}
        )
    return glyphs


def _character(code: int) -> str:
    if 0x20 <= code < 0x7F:
        return chr(code)
    if code in HYPHENS:
        return "-"
    if code in (0x09, 0x0A, 0x0D, 0x200B, 0xFEFF):
        return " "
    # Controls and private-use codes say nothing of what was drawn.
    if code < 0xA0 or 0xE000 <= code <= 0xF8FF or code > 0x10FFFF:
        return UNMAPPED
    return chr(code)


@lru_cache(maxsize=256)
def _orientation(a: float, b: float, c: float, d: float, font_size: float, view: Matrix) -> tuple[int, float, bool]:
    """The quarter turns and the size of text drawn under a matrix, and whether it is slanted."""
    a, b, c, d, _, _ = Matrix(a, b, c, d, 0, 0).then(view)
    angle = math.degrees(math.atan2(b * font_size, a * font_size))
    size = abs(font_size * (a * d - b * c)) / (math.hypot(a, b) or 1)
    return round(angle / 90) % 4, size, abs(angle - 90 * round(angle / 90)) > MOST_SLANT_DEGREES


def _style(text_page: Any, index: int, item: Any, rect: Any, views: list[Matrix], bold_fonts: dict[int, bool]) -> Style:
    found = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, index, found)
    font_size = pdfium.FPDFText_GetFontSize(text_page, index)
    turn, size, slanted = _orientation(found.a, found.b, found.c, found.d, font_size, views[0])
    drawn = views[turn].box(rect.left, rect.bottom, rect.right, rect.top)
    # A Type 3 font may have any scale of its own.
    if drawn.bottom - drawn.top > 4 * size:
        size = drawn.bottom - drawn.top
    x, y = c_double(), c_double()
    pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
    baseline = views[turn].point(x.value, y.value)[1]
    mode = pdfium.FPDFTextObj_GetTextRenderMode(item)
    colour = fill_colour(item) if mode == pdfium.FPDF_TEXTRENDERMODE_FILL else 0
    hidden = mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE or colour is None
    bold = mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE or _has_bold_font(item, bold_fonts)
    clip = None
    if clipped := clip_bounds(item):
        # A clip is given in the space of the form that holds the text.
        on_page = Matrix(found.a, found.b, found.c, found.d, found.e, found.f)
        clip = object_matrix(item).inverse().then(on_page).then(views[turn]).box(*clipped)
    return Style(
        turn, baseline - ASCENT * size, size, bold, colour == WHITE, hidden, slanted, clip, addressof(item.contents)
    )


def _has_bold_font(item: Any, known: dict[int, bool]) -> bool:
    font = pdfium.FPDFTextObj_GetFont(item)
    key = addressof(font.contents) if font else 0
    if key not in known:
        name = create_string_buffer(256)
        pdfium.FPDFFont_GetBaseFontName(font, name, len(name))
        known[key] = bool(BOLD_NAME.search(name.value))
    return known[key]
