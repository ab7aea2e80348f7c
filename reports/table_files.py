"""Streams Arrow tables into one CSV or Parquet file."""

from __future__ import annotations

import codecs
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet

from reports.rows import as_json
from reports.text_safety import FORMULA_START

#: Room for all the reasons of a batch. Past it, Parquet writes each one out in every row.
_DICTIONARY_BYTES = 1 << 27
#: The rows of one of Arrow's pages. Its usual 1,024 are slower, for starting anew so often.
_VALUES_AT_ONCE = 20_000
#: Pages are small, and would each be a call to the system.
_BUFFER_BYTES = 1 << 20


def _for_csv(column: pa.ChunkedArray) -> pa.Array:
    """Text that a spreadsheet would run gets an apostrophe before it, and lists become JSON."""
    values = column.combine_chunks()
    if pa.types.is_dictionary(values.type):
        return _for_csv(pa.chunked_array([values.dictionary])).take(values.indices)
    if pa.types.is_nested(values.type):
        values = pa.array([as_json(value) for value in values.to_pylist()], pa.string())
    if pa.types.is_string(values.type) or pa.types.is_large_string(values.type):
        return pc.replace_substring_regex(values, f"(?s){FORMULA_START}", r"'\0", max_replacements=1)
    return values


class TableFile:
    """The first table sets the columns."""

    def __init__(self, stream: pa.NativeFile, is_csv: bool, metadata: Mapping[str, str]) -> None:
        self._stream, self._is_csv, self._metadata = stream, is_csv, metadata
        self._writer: Any = None

    def write(self, table: pa.Table) -> None:
        if self._is_csv:
            table = pa.table([_for_csv(column) for column in table.columns], names=table.column_names)
            if self._writer is None:
                # Without the mark, Excel reads the file in the system's legacy code page.
                self._stream.write(codecs.BOM_UTF8)
                self._writer = pyarrow.csv.CSVWriter(self._stream, table.schema)
        elif self._writer is None:
            # A dictionary of numbers costs more time than it saves room.
            worded = [field.name for field in table.schema if not pa.types.is_primitive(field.type)]
            schema = table.schema.with_metadata(self._metadata)
            # Statistics take as long as all the rest, and help a reader only on the column by which rows are sorted.
            self._writer = pyarrow.parquet.ParquetWriter(
                self._stream,
                schema,
                use_dictionary=worded,
                dictionary_pagesize_limit=_DICTIONARY_BYTES,
                write_statistics=table.column_names[:1],
                write_batch_size=_VALUES_AT_ONCE,
            )
        self._writer.write_table(table)

    def close(self) -> None:
        if self._writer is not None:
            self._writer.close()


@contextmanager
def table_file(path: Path, metadata: Mapping[str, str] | None = None) -> Iterator[TableFile]:
    """The ending of the name chooses the format."""
    with (
        # Arrow would take a folder named ~ for the home folder.
        pa.output_stream(path.absolute(), compression=None, buffer_size=_BUFFER_BYTES) as stream,
        closing(TableFile(stream, path.suffix.lower() == ".csv", metadata or {})) as file,
    ):
        yield file
