"""Many long texts that are made of a few sentences. Until they are joined, each takes only some bytes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

_PICK = np.dtype(np.int32)


class PiecedTexts(NamedTuple):
    pieces: list[str]
    #: The pieces of all texts end to end, and where each text starts among them, with the end of the last.
    picks: NDArray[np.integer]
    starts: NDArray[np.integer]

    @classmethod
    def whole(cls, texts: list[str]) -> PiecedTexts:
        return cls(texts, np.arange(len(texts)), np.arange(len(texts) + 1))

    @property
    def length(self) -> int:
        return len(self.starts) - 1

    def joined(self, where: NDArray[np.bool_] | None = None) -> pa.Array:
        """All the texts, or those that are marked."""
        picks = pa.LargeListArray.from_arrays(self.starts, self.picks)
        picks = picks if where is None else picks.filter(where)
        picked = pa.array(self.pieces, pa.large_string()).take(picks.values)
        return pc.binary_join(pa.LargeListArray.from_arrays(picks.offsets, picked), pa.scalar(" ", pa.large_string()))


def distinct(lots: Sequence[PiecedTexts]) -> tuple[PiecedTexts, NDArray[np.int32]]:
    """Each text of the lots once, and the place of every text among those."""
    known: dict[str, int] = {}
    as_bytes = []
    for pieces, picks, starts in lots:
        shared = np.array([known.setdefault(piece, len(known)) for piece in pieces], _PICK).take(picks)
        buffers = [None, pa.py_buffer((starts * _PICK.itemsize).astype(np.int32)), pa.py_buffer(shared)]
        as_bytes.append(pa.Array.from_buffers(pa.binary(), len(starts) - 1, buffers))
    encoded = pa.chunked_array(as_bytes, pa.binary()).combine_chunks().dictionary_encode()
    _, offsets, data = encoded.dictionary.buffers()
    starts = np.frombuffer(offsets, np.int32, len(encoded.dictionary) + 1) // _PICK.itemsize
    return PiecedTexts(list(known), np.frombuffer(data, _PICK, starts[-1]), starts), encoded.indices.to_numpy()
