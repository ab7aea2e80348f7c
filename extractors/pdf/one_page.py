"""One page of an open PDF to its blocks, from its own text and, where a table has none, by OCR."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from extractors import ocr
from extractors.model import Box, Table, TextLine
from extractors.pdf.pictured_areas import pictured_areas
from extractors.pdf.source import Source
from extractors.tables.finder import find_blocks
from extractors.tables.geometry import box_of, holds_centre
from extractors.tables.settings import Settings

#: Around outlined type, for the rules of its table.
MARGIN_PT = 10


def read_page(
    source: Source, number: int, settings: Settings, before_ocr: Callable[[], None] = lambda: None
) -> list[Table | TextLine] | None:
    """None where the page needs OCR, and that is not installed."""
    page, (width, height) = source.describe(number, settings), source.size(number)
    if page is None:
        if not ocr.is_available():
            return None
        before_ocr()
        return ocr.read_page(partial(source.render, number), number, width, height)
    blocks = find_blocks(page, settings)
    areas = pictured_areas(page)
    for area in areas if areas and ocr.is_available() else ():
        around = Box(
            max(area.x0 - MARGIN_PT, 0),
            max(area.top - MARGIN_PT, 0),
            min(area.x1 + MARGIN_PT, width),
            min(area.bottom + MARGIN_PT, height),
        )
        for table in ocr.read_tables(partial(source.render, number, area=around), number, around, before_ocr):
            blocks = _with_table(blocks, table)
    return blocks


def _with_table(blocks: list[Table | TextLine], table: Table) -> list[Table | TextLine]:
    """A table from OCR replaces the blocks within it, unless the page's own text gave nearly as many cells."""
    within = [block for block in blocks if holds_centre(box_of(table), box_of(block))]
    if sum(len(block.cells) if isinstance(block, Table) else 1 for block in within) > 0.7 * len(table.cells):
        return blocks
    others = [block for block in blocks if block not in within]
    above = [at for at, block in enumerate(others, 1) if box_of(block).bottom <= box_of(table).top + MARGIN_PT]
    at = max(above, key=lambda at: box_of(others[at - 1]).bottom, default=0)
    return [*others[:at], table, *others[at:]]
