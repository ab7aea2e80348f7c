"""A batch of a sheet's rows, turned into columns."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from extractors.designs.columns import Faults, TextColumn
from extractors.files.records import RecordSheet
from extractors.files.sheets import Row
from schemas.numbers import StoredNumber

#: So few rows stay in the processor's cache, and are gone before the garbage collector looks at them.
_ROWS_AT_ONCE = 200


class Gathered(NamedTuple):
    lines: list[int]
    columns: list[TextColumn]
    #: Rows that have cells where there is no header.
    surplus: Faults


def gather(sheet: RecordSheet, rows: Iterator[Row], count: int) -> Gathered:
    header, is_workbook = sheet.header, sheet.sheet.delimiter is None
    lines: list[int] = []
    widths: list[int] = []
    pieces: list[list[pa.Array]] = [[] for _ in header]
    stored: list[list[bool]] = [[] for _ in header]
    surplus: Faults = {}
    while some := list(islice(rows, min(_ROWS_AT_ONCE, count - len(lines)))):
        numbers, cells = zip(*some, strict=True)
        columns = list(zip_longest(*cells, fillvalue=""))
        columns += [("",) * len(some)] * (len(header) - len(columns))
        for position, column in enumerate(columns[: len(header)]):
            pieces[position].append(pa.array(column, pa.string()))
            stored[position] += [isinstance(cell, StoredNumber) for cell in column] if is_workbook else []
        surplus |= _without_header(sheet, columns, len(lines))
        lines += numbers
        widths += map(len, cells)
    # Where every row is longer, the header has merely left out its last, empty cells.
    if sheet.sheet.delimiter == "," and widths and (len(widths) == 1 or min(widths) <= len(header)):
        longer = "it has more cells than the header; a comma inside a number needs quotes in this file"
        surplus = {at: longer for at, width in enumerate(widths) if width > len(header)} | surplus
    texts = (pc.utf8_trim_whitespace(pa.chunked_array(piece, pa.string()).combine_chunks()) for piece in pieces)
    marks = (np.array(flags, dtype=bool) if is_workbook else np.zeros(len(lines), dtype=bool) for flags in stored)
    return Gathered(lines, list(map(TextColumn, texts, marks)), surplus)


def _without_header(sheet: RecordSheet, columns: list[tuple[str, ...]], offset: int) -> Faults:
    """Cells under no header. Those left of the first header, such as the index that pandas writes, are allowed."""
    headed = [position for position, text in enumerate(sheet.header) if text.strip()]
    advice = "; a decimal comma needs quotes in this file" if sheet.sheet.delimiter == "," else ""
    return {
        at: f"'{cell.strip()}' stands in column {position + 1}, which has no header{advice}"
        for position, column in enumerate(columns)
        if position > headed[0] and position not in headed
        for at, cell in enumerate(column, start=offset)
        if cell.strip()
    }
