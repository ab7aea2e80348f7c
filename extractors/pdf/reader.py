"""A PDF file to a document."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from extractors.model import Document, Table, TextLine
from extractors.pdf.settings import DEFAULTS, Settings
from schemas.errors import InputError


def read_pdf(path: Path, pages: Sequence[int] | None = None, settings: Settings = DEFAULTS) -> Document:
    """The tables and other text of the given pages, which count from 1. No table is joined across pages."""
    # PDFium, pdfplumber and NumPy load only when a PDF is read.
    from extractors.pdf.finder import find_blocks
    from extractors.pdf.source import Source

    blocks: list[Table | TextLine] = []
    unread = []
    with closing(Source(path)) as source:
        count = source.page_count
        numbers = range(1, count + 1) if pages is None else sorted(set(pages))
        for number in numbers:
            if not 1 <= number <= count:
                raise InputError(path, f"there is no page {number}: the PDF has {count} page{'s' * (count != 1)}")
        for number in numbers:
            if page := source.describe(number, settings):
                blocks += find_blocks(page, settings)
            elif find_spec("extractors.ocr") and (ocr := import_module("extractors.ocr")).is_available():
                blocks += ocr.read_page(partial(source.render, number), number, *source.size(number))
            else:
                unread.append(number)
    return Document(tuple(blocks), count, tuple(unread))
