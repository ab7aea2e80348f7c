"""A batch of a sheet's rows, turned into columns."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from extractors.designs.columns import Faults, TextColumn
from extractors.files.records import RecordSheet
from extractors.files.sheets import Row
from schemas.numbers import StoredNumber

#: So few rows stay in the processor's cache, and are gone before the garbage collector looks at them.
_ROWS_AT_ONCE = 200
_ROW = pa.list_(pa.string())


class Gathered(NamedTuple):
    lines: list[int]
    columns: list[TextColumn]
    #: Rows that have cells where there is no header.
    surplus: Faults


def gather(sheet: RecordSheet, rows: Iterator[Row], count: int) -> Gathered:
    header, is_workbook = sheet.header, sheet.sheet.delimiter is None
    lines: list[int] = []
    pieces: list[pa.Array] = []
    stored: list[bool] = []
    while some := list(islice(rows, min(_ROWS_AT_ONCE, count - len(lines)))):
        numbers, cells = zip(*some, strict=True)
        pieces.append(pa.array(cells, _ROW))
        stored += [isinstance(cell, StoredNumber) for row in cells for cell in row] if is_workbook else []
        lines += numbers
    table = pa.chunked_array(pieces, _ROW).combine_chunks()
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
    if sheet.sheet.delimiter == "," and lines and (len(lines) == 1 or widths.min() <= len(header)):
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
