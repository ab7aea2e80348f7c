"""Results as the passes leave them, in blocks, until a run of designs is wanted.

Starting a pass takes as long as checking thousands of designs, so a large report checks more than fits in memory.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import nullcontext, suppress
from io import BufferedReader
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

#: Fewer are not worth a trip to the disk.
_FEW_VALUES = 2000


class _OnDisk(NamedTuple):
    """A table with a row for each of a block's designs."""

    start: int
    dtype: np.dtype[Any]
    width: int


class _Block(NamedTuple):
    """Some designs against some carriages, both by their positions. Those of the designs ascend."""

    designs: NDArray[np.intp]
    carriages: NDArray[np.intp]
    #: Each broadcasts to a row for each design and a column for each carriage.
    columns: Mapping[str, NDArray[Any] | _OnDisk]


class Blocks:
    """With a file, which its owner removes, they wait there. What the disk has no room for stays in memory."""

    def __init__(self, kinds: Mapping[str, Any], file: Path | None) -> None:
        """`kinds` has the type of each column."""
        self._kinds, self._file, self._blocks = kinds, file, list[_Block]()

    def add(self, designs: NDArray[np.intp], carriages: NDArray[np.intp], columns: Mapping[str, NDArray[Any]]) -> None:
        """The columns are laid out as `assess` gives them."""
        self._blocks.append(_Block(designs, carriages, {name: self._kept(columns[name]) for name in self._kinds}))

    def _kept(self, values: NDArray[Any]) -> NDArray[Any] | _OnDisk:
        is_blank = values.dtype == float and np.isnan(values.flat[0]) and np.isnan(values).all()
        table = np.full((1, 1), np.nan) if is_blank else np.ascontiguousarray(np.atleast_2d(values).T)
        if self._file and table.size >= _FEW_VALUES and len(table) > 1:
            with suppress(OSError), self._file.open("ab") as file:
                place = _OnDisk(file.tell(), table.dtype, table.shape[1])
                file.write(table.data)
                file.flush()
                return place
        return table

    def columns(self, start: int, stop: int, width: int) -> Iterator[tuple[str, NDArray[Any]]]:
        """For the designs between two positions and all `width` carriages, in the order of both."""
        # Each column's pieces are laid end to end, from where `picks` puts them in order.
        picks, pieces, end = np.empty((stop - start, width), np.intp), [], 0
        for block in self._blocks:
            rows = slice(*block.designs.searchsorted((start, stop)).tolist())
            shape = rows.stop - rows.start, len(block.carriages)
            span = slice(end, end := end + shape[0] * shape[1])
            picks[block.designs[rows, None] - start, block.carriages] = np.arange(span.start, end).reshape(shape)
            pieces.append((block.columns, rows, span, shape))
        with self._file.open("rb") if self._file and self._file.exists() else nullcontext() as file:
            for name, kind in self._kinds.items():
                values = np.empty(end, kind)
                for columns, rows, span, shape in pieces:
                    values[span].reshape(shape)[:] = self._rows(columns[name], rows, file)
                yield name, values.take(picks.ravel(), mode="clip")

    def _rows(self, table: NDArray[Any] | _OnDisk, rows: slice, file: BufferedReader | None) -> NDArray[Any]:
        if not isinstance(table, _OnDisk):
            return table[rows] if len(table) > 1 else table
        values = np.empty((rows.stop - rows.start, table.width), table.dtype)
        if file:
            file.seek(table.start + rows.start * table.width * table.dtype.itemsize)
        if not file or file.readinto(values.ravel().data) != values.nbytes:
            raise OSError(f"the temporary file {self._file} has been cut short")
        return values
