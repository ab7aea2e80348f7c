"""Any supported file to tables and text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from extractors.files.kinds import file_kind
from extractors.files.sheets import Sheet, read_sheets
from extractors.files.text import read_text
from extractors.files.text.grids import table_from_rows
from extractors.files.text.markup import one_line
from extractors.model import Document, Place, Table, TextLine
from extractors.pdf.reader import PageReader, read_pdf, read_with
from schemas.errors import InputError
from schemas.limits import MAX_TEXT_CATALOG_BYTES
from schemas.numbers import StoredNumber
from schemas.progress import Progress, no_progress


def read_document(
    path: Path, pages: Sequence[int] | None = None, reader: PageReader | None = None, progress: Progress = no_progress
) -> Document:
    """With a `reader`, a PDF of any size is read in other processes, so that it cannot hang or crash the caller."""
    kind = file_kind(path)
    if kind == "pdf":
        return read_with(reader, path, pages, progress) if reader else read_pdf(path, pages, progress=progress)
    progress(f"Reading {path.name}", 0, 0)
    if pages:
        raise InputError(path, "only a PDF or a picture has pages to choose from")
    if path.stat().st_size > MAX_TEXT_CATALOG_BYTES:
        raise InputError(path, f"a catalog that is not a PDF may have {MAX_TEXT_CATALOG_BYTES / 1e6:,.0f} MB at most")
    if kind == "text":
        return read_text(path)
    return Document(tuple(block for sheet in read_sheets(path) for block in _sheet_blocks(sheet)))


def _sheet_blocks(sheet: Sheet) -> Iterator[Table | TextLine]:
    """A row with one cell is a title; an empty row or a title ends a table."""
    rows = [
        (number, [cell if isinstance(cell, StoredNumber) else one_line(cell) for cell in cells])
        for number, cells in sheet.rows()
    ]
    for (_, is_title), group in groupby(
        enumerate(rows), key=lambda item: (item[1][0] - item[0], sum(map(bool, item[1][1])) < 2)
    ):
        run = [row for _, row in group]
        if is_title:
            yield from (TextLine("".join(cells), Place(line=number)) for number, cells in run)
        else:
            yield table_from_rows(run)
