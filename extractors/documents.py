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
from extractors.pdf.reader import read_pdf, read_pdfs
from schemas.errors import InputError
from schemas.limits import MAX_TEXT_CATALOG_BYTES
from schemas.numbers import StoredNumber
from schemas.progress import Progress, no_progress


def read_document(path: Path, pages: Sequence[int] | None = None) -> Document:
    kind = file_kind(path)
    if kind == "pdf":
        return read_pdf(path, pages)
    if pages:
        raise InputError(path, "only a PDF has pages to choose from")
    if path.stat().st_size > MAX_TEXT_CATALOG_BYTES:
        raise InputError(path, f"a catalog that is not a PDF may have {MAX_TEXT_CATALOG_BYTES / 1e6:,.0f} MB at most")
    if kind == "text":
        return read_text(path)
    return Document(tuple(block for sheet in read_sheets(path) for block in _sheet_blocks(sheet)))


def read_documents(
    paths: Sequence[Path], pages: Sequence[int] | None = None, progress: Progress = no_progress, jobs: int | None = None
) -> list[Document | InputError]:
    """Each file's document or refusal. PDFs of any size are read in workers, so none can hang or crash the caller."""
    outcomes: dict[Path, Document | InputError] = {}
    pdfs = []
    for path in paths:
        try:
            if file_kind(path) == "pdf":
                pdfs.append(path)
            else:
                progress(f"Reading {path.name}", 0, 0)
                outcomes[path] = read_document(path, pages)
        except InputError as error:
            outcomes[path] = error
    outcomes.update(zip(pdfs, read_pdfs(pdfs, pages, progress=progress, jobs=jobs), strict=True))
    return [outcomes[path] for path in paths]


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
