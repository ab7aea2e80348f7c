"""A batch of a sheet's rows, turned into columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, islice
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from extractors.designs.columns import Faults, TextColumn
from extractors.files.records import RecordSheet
from schemas.numbers import StoredNumber

#: So few rows stay in the processor's cache, and are gone before the garbage collector looks at them.
_ROWS_AT_ONCE = 200
_LINES_AT_ONCE = 5000
_ROW = pa.list_(pa.string())


class Gathered(NamedTuple):
    lines: list[int]
    columns: list[TextColumn]
    #: Rows that have cells where there is no header.
    surplus: Faults


class _Piece(NamedTuple):
    batch: int
    lines: Sequence[int]
    rows: pa.Array
    #: Which cells a workbook stores as numbers.
    stored: Sequence[bool] = ()


def _pieces(sheet: RecordSheet, batch_rows: int) -> Iterator[_Piece]:
    """Arrow splits plain lines several times as fast as Python does."""
    plain, done = sheet.plain_lines(), 0
    while lines := list(islice(plain, min(_LINES_AT_ONCE, batch_rows - done % batch_rows))):
        split = pc.split_pattern(pa.array(lines, pa.string()), sheet.sheet.delimiter)
        yield _Piece(done // batch_rows, range(sheet.first_row + done, sheet.first_row + done + len(lines)), split)
        done += len(lines)
    rows, is_workbook = sheet.rows(sheet.first_row + done - 1 if done else 0), sheet.sheet.delimiter is None
    while some := list(islice(rows, min(_ROWS_AT_ONCE, batch_rows - done % batch_rows))):
        numbers, cells = zip(*some, strict=True)
        stored = [isinstance(cell, StoredNumber) for row in cells for cell in row] if is_workbook else []
        yield _Piece(done // batch_rows, numbers, pa.array(cells, _ROW), stored)
        done += len(some)


def gather(sheet: RecordSheet, batch_rows: int) -> Iterator[Gathered]:
    batches = groupby(_pieces(sheet, batch_rows), lambda piece: piece.batch)
    return (_as_columns(sheet, list(pieces)) for _, pieces in batches)


def _as_columns(sheet: RecordSheet, pieces: list[_Piece]) -> Gathered:
    header, is_workbook = sheet.header, sheet.sheet.delimiter is None
    lines, stored = (
        [line for piece in pieces for line in piece.lines],
        [each for piece in pieces for each in piece.stored],
    )
    table = pa.chunked_array([piece.rows for piece in pieces], _ROW).combine_chunks()
    starts = table.offsets.to_numpy()
    widths = np.diff(starts)
    # The cells lie end to end, and a last, empty one stands for those that a short row lacks.
    texts = pa.concat_arrays([pc.utf8_trim_whitespace(table.values), pa.array([""])])
    is_stored = np.array([*stored, False]) if is_workbook else np.zeros(len(texts), dtype=bool)

    def column(position: int) -> TextColumn:
        picks = np.where(position < widths, starts[:-1] + position, len(texts) - 1)
        return TextColumn(texts.take(picks), is_stored.take(picks))

    surplus = _without_header(sheet, texts, starts)
    # Where every row is longer, the header has merely left out its last, empty cells.
    if sheet.sheet.delimiter == "," and (len(lines) == 1 or widths.min() <= len(header)):
        longer = "it has more cells than the header; a comma inside a number needs quotes in this file"
        surplus = dict.fromkeys(np.flatnonzero(widths > len(header)).tolist(), longer) | surplus
    return Gathered(lines, [column(position) for position in range(len(header))], surplus)


def _without_header(sheet: RecordSheet, texts: pa.Array, starts: NDArray[Any]) -> Faults:
    """Cells under no header. Those left of the first header, such as the index that pandas writes, are allowed."""
    headed = [position for position, text in enumerate(sheet.header) if text.strip()]
    advice = "; a decimal comma needs quotes in this file" if sheet.sheet.delimiter == "," else ""
    widths, found = np.diff(starts), {}
    for position in sorted(set(range(headed[0], widths.max(initial=0))) - set(headed)):
        rows = np.flatnonzero(widths > position)
        for at, cell in zip(rows.tolist(), texts.take(starts[rows] + position).to_pylist(), strict=True):
            if cell:
                found[at] = f"'{cell}' stands in column {position + 1}, which has no header{advice}"
    return found
