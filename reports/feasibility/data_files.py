"""The report as CSV or Parquet: every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from reports.feasibility.inputs import Setting
from reports.rows import as_json
from reports.table_files import table_file
from schemas.results import ALWAYS_FILLED
from schemas.version import __version__

#: Parquet need not say of each of their cells that it is filled.
_NEVER_BLANK = {*ALWAYS_FILLED, "is_selected"}
_FEW_TEXTS = 1000


def write_data(results: Iterable[pd.DataFrame], setting: Setting, path: Path) -> None:
    about = {
        "version": __version__,
        "editions": setting.editions,
        "decisions": setting.decisions,
        "warnings": setting.warnings,
        "only_carriages_with": setting.scope.carriages.words or None,
        "scope": setting.scope_in_words,
        "project": setting.project,
        "author": setting.author,
        "date": date.today(),
        "top": setting.top,
    }
    with table_file(path, {"railbook": as_json(about)}) as file, ThreadPoolExecutor(1) as writer:
        # Arrow writes without the interpreter's lock, so the next table is worked out meanwhile.
        written: Future[None] | None = None
        # A loop's variable would keep each frame in memory while the next is made.
        for table in map(_as_arrow, map(setting.units.frame, results)):
            if written:
                written.result()
            written = writer.submit(file.write, table)
            del table
        if written:
            written.result()


def _as_dictionary(texts: pd.Categorical) -> pa.DictionaryArray:
    codes, known = texts.codes.astype(np.int32), texts.categories
    if len(known) > _FEW_TEXTS:
        # Parquet would write all of them for each table.
        is_used = np.bincount(codes + 1, minlength=len(known) + 1)[1:] > 0
        codes, known = (is_used.cumsum(dtype=np.int32) - 1).take(codes), known[is_used]
    return pa.DictionaryArray.from_arrays(
        _with_blanks(codes, texts.codes < 0), pa.array(known, pa.string()), safe=False
    )


def _with_blanks(values: NDArray[Any], is_blank: NDArray[np.bool_]) -> pa.Array:
    """Without copying the values, or looking at them one by one as pa.array does with a mask."""
    is_filled = pa.py_buffer(np.packbits(~is_blank, bitorder="little"))
    buffers = [is_filled, pa.py_buffer(np.ascontiguousarray(values))]
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), buffers)


def _as_arrow(results: pd.DataFrame) -> pa.Table:
    """With the same types for every batch, whatever texts or blanks it happens to hold."""
    columns = {}
    # Programs may read is_selected by its position, so the newer is_installed follows it.
    for name, column in sorted(results.items(), key=lambda each: each[0] == "is_installed"):
        if column.dtype == float:
            columns[name] = _with_blanks(column.to_numpy(), np.isnan(column.to_numpy()))
        elif column.dtype.kind in "fib":
            columns[name] = pa.array(column, from_pandas=True)
        else:
            columns[name] = _as_dictionary(pd.Categorical(column))
    fields = [pa.field(name, column.type, name not in _NEVER_BLANK) for name, column in columns.items()]
    return pa.Table.from_arrays(list(columns.values()), schema=pa.schema(fields))
