"""Any supported file to tables and text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import dropwhile, groupby
from pathlib import Path

from extractors.files.kinds import file_kind
from extractors.files.sheets import Sheet, read_sheets, shown_only
from extractors.files.text import read_text, with_captions
from extractors.files.text.grids import table_from_rows
from extractors.files.text.markup import one_line
from extractors.marks import STROKE, is_withdrawn, raised, struck_pieces, without_struck
from extractors.model import Document, Place, Table, TextLine
from extractors.pdf.reader import PageReader, read_pdf, read_with
from extractors.tables.dittos import with_dittos_merged
from extractors.tables.joining import join_tables
from schemas.errors import InputError
from schemas.limits import MAX_TEXT_CATALOG_BYTES
from schemas.numbers import StoredNumber
from schemas.progress import Progress, no_progress

_STARRED, _STARRED_NOTE = re.compile(r"([0-9][0-9., ]*)\*([0-9.,]+)"), re.compile(r"\* ?([1-9])(?![0-9])")


def read_document(
    path: Path,
    pages: Sequence[int] | None = None,
    reader: PageReader | None = None,
    progress: Progress = no_progress,
    with_hidden: bool = False,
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
        return read_text(path, with_hidden)
    sheets, left_out = catalog_sheets(path, with_hidden)
    blocks = (block for sheet in sheets for block in with_captions(list(_sheet_blocks(sheet))))
    return Document(tuple(blocks), left_out=tuple(left_out))


def catalog_sheets(path: Path, with_hidden: bool) -> tuple[list[Sheet], list[tuple[Place, str]]]:
    """With what was left out of them. A maker hides what is withdrawn or superseded."""
    sheets = [(sheet, []) if with_hidden else shown_only(sheet) for sheet in read_sheets(path, with_hidden=True)]
    left_out = [(Place(line=number), what) for _, hidden in sheets for number, what in hidden]
    left_out += [(Place(line=1), unseen) for unseen in {sheet.unseen for sheet, _ in sheets} if unseen]
    return [sheet for sheet, _ in sheets], left_out


def _sheet_blocks(sheet: Sheet) -> Iterator[Table | TextLine]:
    """A row with one cell is a title; an empty row or a title ends a table. A hidden row, here blank, does not."""
    rows = [
        (number, [cell if isinstance(cell, StoredNumber) else one_line(cell) for cell in cells])
        for number, cells in sheet.rows()
    ]
    for (_, is_title), group in groupby(
        enumerate(rows), key=lambda item: (item[1][0] - item[0], sum(map(bool, item[1][1])) == 1)
    ):
        run = list(dropwhile(lambda row: not any(row[1]), (row for _, row in group)))
        if is_title:
            yield from (TextLine("".join(cells), Place(line=number)) for number, cells in run)
        elif run:
            width = max(len(cells) for _, cells in run)
            yield table_from_rows([(number, cells + [""] * (width - len(cells))) for number, cells in run])


def as_read(document: Document) -> Document:
    """With the tables that run over several pages joined, ditto marks resolved, and what is withdrawn left out."""
    document = _without_struck(join_tables(document) if document.page_count else document)
    blocks = (
        with_dittos_merged(_with_marks_raised(block)) if isinstance(block, Table) else block
        for block in document.blocks
    )
    return replace(document, blocks=tuple(blocks))


def _with_marks_raised(table: Table) -> Table:
    """`146*1` has a footnote's mark if there is such a footnote, and its column is not one of pairs such as `26*4`."""
    marks = {found[1] for note in table.footnotes if (found := _STARRED_NOTE.match(note))}
    if not marks:
        return table
    body = [cell for cell in table.cells if cell.row >= table.header_rows]
    pairs = {cell.col for cell in body if (found := _STARRED.fullmatch(cell.text)) and found[2] not in marks}
    plain = {cell.col for cell in body if "*" not in cell.text} - pairs
    marked = {
        cell: replace(cell, text=f"{found[1]}*{raised(found[2])}")
        for cell in body
        if cell.col in plain and (found := _STARRED.fullmatch(cell.text))
    }
    return replace(table, cells=tuple(marked.get(cell, cell) for cell in table.cells))


def _without_struck(document: Document) -> Document:
    """Leaves out what is struck out, and says so. A withdrawn row stays as an empty one."""
    left_out = list(document.left_out)

    def line_read(line: TextLine) -> TextLine:
        left_out.extend((line.place, f"'{each}' is struck out, and is left out") for each in struck_pieces(line.text))
        return replace(line, text=without_struck(line.text))

    def table_read(table: Table) -> Table:
        cells, gone = [], _withdrawn_columns(table)
        for col in gone:
            top = next(cell for row in table.grid[max(table.header_rows - 1, 0) :] if (cell := row[col]))
            left_out.append((top.place, f"the column '{top.text.replace(STROKE, '')}' is struck out, and is left out"))
        standing = (each for cell in table.cells if (each := cell.without(cols=gone)).col_span)
        for row, own in groupby(sorted(standing, key=lambda cell: (cell.row, cell.col)), lambda cell: cell.row):
            shared = [cell for cell in own if cell.text]
            alone = [cell for cell in shared if cell.row_span == 1]
            if row >= table.header_rows and is_withdrawn(cell.text for cell in alone):
                name = alone[0].text.replace(STROKE, "")
                left_out.append((alone[0].place, f"the row '{name}' is struck out, and is left out"))
                shared = [cell for cell in shared if cell.row_span > 1]
            cells += [
                replace(cell, text=line_read(TextLine(cell.text, cell.place)).text) if STROKE in cell.text else cell
                for cell in shared
            ]
        notes = tuple(filter(None, map(without_struck, table.footnotes)))
        kept = tuple(cell for cell in cells if cell.text)
        return replace(table, cells=kept, caption=without_struck(table.caption), footnotes=notes)

    if not any(map(_has_struck_text, document.blocks)):
        return document
    blocks = [table_read(block) if isinstance(block, Table) else line_read(block) for block in document.blocks]
    kept = tuple(block for block in blocks if (block.cells if isinstance(block, Table) else block.text))
    return replace(document, blocks=kept, left_out=tuple(left_out))


def _withdrawn_columns(table: Table) -> list[int]:
    """Those whose own heading is struck out, or all of whose figures are, in a table where others stand."""
    found = []
    for col in range(table.width):
        heading = [cell for cell in table.header_path(col)[-1:] if cell.col_span == 1 and not cell.text[0].isdecimal()]
        body = [cell for row in table.grid[table.header_rows :] if (cell := row[col])]
        if any(
            cells and not any(without_struck(each.text) for each in cells) for cells in (heading, body[1:] and body)
        ):
            found.append(col)
    return found if 2 * len(found) < table.width else []


def _has_struck_text(block: Table | TextLine) -> bool:
    return any(STROKE in each.text for each in (block.cells if isinstance(block, Table) else [block]))
