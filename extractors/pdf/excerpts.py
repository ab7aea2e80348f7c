"""Cuts pages out of a PDF, to be kept in the warehouse or sent to another machine."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from extractors.model import Document
from extractors.pdf.reader import only_document, read_pdf_bytes, read_pdfs
from schemas.errors import InputError

PAGES_PER_RANGE = 16


class PageRange(NamedTuple):
    pdf: bytes
    name: str
    pages: range


def cut_excerpt(path: Path, pages: Sequence[int], blanks_before: int = 0) -> bytes:
    """Blank pages in front let a range of pages keep their numbers."""
    import pypdfium2

    from extractors.pdf.source import PDFIUM_LOCK

    buffer = io.BytesIO()
    try:
        with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(path)) as whole, closing(pypdfium2.PdfDocument.new()) as cut:
            for _ in range(blanks_before):
                cut.new_page(1, 1).close()
            cut.import_pages(whole, [page - 1 for page in pages])
            cut.save(buffer)
    except (pypdfium2.PdfiumError, OSError) as error:
        raise InputError(path, f"its pages cannot be copied: {error}") from None
    return buffer.getvalue()


def read_in_ranges(path: Path, spread: Callable[[Any, Iterable[PageRange]], Iterable[Document]]) -> Document:
    """Read a PDF elsewhere, a range of pages at a time. `spread` works like `map`."""
    count = only_document(read_pdfs([path], pages=[])).page_count or 0
    ranges = (range(first, min(first + PAGES_PER_RANGE, count + 1)) for first in range(1, count + 1, PAGES_PER_RANGE))
    parcels = (PageRange(cut_excerpt(path, pages, pages[0] - 1), str(path), pages) for pages in ranges)
    pieces = list(spread(_read_range, parcels))
    blocks = tuple(block for piece in pieces for block in piece.blocks)
    return Document(blocks, count, tuple(page for piece in pieces for page in piece.unread_pages))


def _read_range(parcel: PageRange) -> Document:
    return read_pdf_bytes(*parcel)
