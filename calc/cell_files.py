"""Results that wait on disk until they are written, so that a pass through the checks can take many designs."""

from __future__ import annotations

import uuid
from contextlib import suppress
from io import BufferedReader
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

#: Fewer are not worth a trip to the disk.
_FEW_CELLS = 2000


class CellFile:
    """While closed, it can be sent to another process of this machine. Its reader discards it."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / uuid.uuid4().hex
        self._reader: BufferedReader | None = None

    def keep(self, values: NDArray[Any]) -> Stored | NDArray[Any]:
        """`values` has a row for each design. What the disk has no room for stays in memory."""
        if values.size >= _FEW_CELLS and len(values) > 1:
            with suppress(OSError), self._path.open("ab") as file:
                stored = Stored(self, file.tell(), values.dtype, values.shape[1])
                file.write(np.ascontiguousarray(values).data)
                file.flush()
                return stored
        return values

    def fill(self, values: NDArray[Any], offset: int) -> None:
        self._reader = self._reader or self._path.open("rb")
        self._reader.seek(offset)
        if self._reader.readinto(values.ravel().data) != values.nbytes:
            raise OSError(f"the temporary file {self._path} has been cut short")

    def close(self) -> None:
        """Until the next reading. Windows does not remove a file that is open."""
        if self._reader:
            self._reader.close()
        self._reader = None

    def discard(self) -> None:
        self._path.unlink(missing_ok=True)


class Stored(NamedTuple):
    """An array in a file."""

    file: CellFile
    offset: int
    dtype: np.dtype[Any]
    width: int

    def read(self, rows: slice, into: NDArray[Any]) -> None:
        """`into` is contiguous, and the rows broadcast to it."""
        shape = rows.stop - rows.start, self.width
        values = into if (into.dtype, into.shape) == (self.dtype, shape) else np.empty(shape, self.dtype)
        self.file.fill(values, self.offset + rows.start * self.width * self.dtype.itemsize)
        if values is not into:
            into[:] = values
