"""Pages drawn with the tables that were found on them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path

from PIL import ImageDraw, ImageFont
from PIL.Image import Image

from extractors.model import Box, Document, Table
from extractors.pdf.source import POINTS_PER_INCH, Source

DPI = 144
#: A poster is drawn coarser, so that its longer side has no more pixels than this.
MOST_PIXELS = 4000
OUTLINE = (220, 30, 30)
HEADER = (30, 90, 230)
BODY = (0, 150, 60)
SPANNING = (240, 130, 0)
TINT_ALPHA = 50
LABEL_PIXELS = 18


def draw_pages(path: Path, document: Document, numbers: Sequence[int]) -> Iterator[Image]:
    """Tables carry their number in the document."""
    tables = list(enumerate(document.tables, start=1))
    with closing(Source(path)) as source:
        for number in numbers:
            scale = min(DPI / POINTS_PER_INCH, MOST_PIXELS / max(source.size(number)))
            picture = source.render(number, scale * POINTS_PER_INCH)
            pen = ImageDraw.Draw(picture, "RGBA")
            for index, table in tables:
                if table.place.page == number:
                    _draw_table(pen, table, f"Table {index}", scale)
            yield picture


def _draw_table(pen: ImageDraw.ImageDraw, table: Table, label: str, scale: float) -> None:
    for cell in table.cells:
        spans = cell.row_span * cell.col_span > 1
        colour = HEADER if cell.row < table.header_rows else SPANNING if spans else BODY
        if cell.place.box:
            pen.rectangle(_in_pixels(cell.place.box, scale, 1), (*colour, TINT_ALPHA), colour)
    if table.place.box:
        outline = _in_pixels(table.place.box, scale, 5)
        pen.rectangle(outline, outline=OUTLINE, width=3)
        corner, font = (outline.x1, outline.bottom + 3), ImageFont.load_default(LABEL_PIXELS)
        pen.text(corner, label, OUTLINE, font, anchor="rt", stroke_width=2, stroke_fill="white")


def _in_pixels(box: Box, scale: float, margin: int) -> Box:
    x0, top, x1, bottom = (edge * scale for edge in box)
    return Box(min(x0, x1) - margin, min(top, bottom) - margin, max(x0, x1) + margin, max(top, bottom) + margin)
