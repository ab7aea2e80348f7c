"""Draws a page of a stored PDF, for a person to look at."""

from __future__ import annotations

import io
from contextlib import closing

import pypdfium2

from extractors.pdf.facts import PdfFacts
from extractors.pdf.pdfium_lock import PDFIUM_LOCK

_PIXELS_PER_POINT = 2.5
_LONGEST_SIDE_PIXELS = 3000


def render_page(pdf: bytes, number: int) -> tuple[bytes, float, float]:
    """A WebP picture, and the page's width and height in points. Pages count from 1."""
    picture = io.BytesIO()
    with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(pdf)) as document, closing(document[number - 1]) as page:
        unit = PdfFacts(io.BytesIO(pdf)).points_per_unit(number)
        width, height = (unit * side for side in page.get_size())
        scale = min(_PIXELS_PER_POINT, _LONGEST_SIDE_PIXELS / max(width, height))
        page.render(scale=scale * unit).to_pil().save(picture, "WEBP", quality=70, method=1)
    return picture.getvalue(), width, height
