"""Cuts pages out of a PDF, to be kept in the warehouse."""

from __future__ import annotations

import io
from contextlib import closing
from pathlib import Path

from schemas.errors import InputError
from schemas.extraction import Excerpt


def cut_excerpt(path: Path, pages: list[int]) -> Excerpt:
    import pypdfium2

    from extractors.pdf.source import PDFIUM_LOCK

    buffer = io.BytesIO()
    try:
        with (
            PDFIUM_LOCK,
            closing(pypdfium2.PdfDocument(path)) as whole,
            closing(pypdfium2.PdfDocument.new()) as excerpt,
        ):
            excerpt.import_pages(whole, [page - 1 for page in pages])
            excerpt.save(buffer)
    except (pypdfium2.PdfiumError, OSError) as error:
        raise InputError(path, f"its pages cannot be copied: {error}") from None
    return Excerpt(pages, buffer.getvalue())
