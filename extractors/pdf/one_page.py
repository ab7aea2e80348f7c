"""One page of an open PDF to its blocks, from its own text or else by OCR."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from extractors import ocr
from extractors.model import Table, TextLine
from extractors.pdf.source import Source
from extractors.tables.finder import find_blocks
from extractors.tables.settings import Settings


def read_page(
    source: Source, number: int, settings: Settings, before_ocr: Callable[[], None] = lambda: None
) -> list[Table | TextLine] | None:
    """None where the page needs OCR, and that is not installed."""
    if page := source.describe(number, settings):
        return find_blocks(page, settings)
    if not ocr.is_available():
        return None
    before_ocr()
    return list(ocr.read_page(partial(source.render, number), number, *source.size(number)))
