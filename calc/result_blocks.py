"""Results as the checks leave them: in blocks, in which what several carriages share is kept once.

That takes less memory than a frame, and any run of designs can be made into one.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from schemas.results import RESULTS


class Block(NamedTuple):
    """Some carriages against some designs, both by their positions. Those of the designs ascend."""

    carriages: Sequence[int]
    designs: NDArray[np.intp]
    #: By result column. Each broadcasts to a row for each carriage. A text is a code among its categories.
    columns: dict[str, NDArray[Any]]


@dataclass(frozen=True, slots=True)
class ResultBlocks:
    blocks: list[Block]
    #: Of the columns in the blocks.
    types: Mapping[str, Any]
    of_designs: pd.DataFrame
    of_carriages: pd.DataFrame

    def frame(self, start: int = 0, stop: int | None = None) -> pd.DataFrame:
        """For the designs between two positions: one row per design and carriage, in the order of both."""
        designs, width = self.of_designs.iloc[start:stop], len(self.of_carriages)
        # The blocks' cells are laid end to end, and then picked in the order of the rows.
        picks, cuts, end = np.empty(len(designs) * width, np.intp), [], 0
        for block in self.blocks:
            some = slice(*np.searchsorted(block.designs, (start, start + len(designs))))
            shape = len(block.carriages), some.stop - some.start
            span = slice(end, end + shape[0] * shape[1])
            end = span.stop
            rows = (block.designs[some] - start) * width + np.array(block.carriages)[:, None]
            picks[rows.ravel()] = np.arange(span.start, end)
            cuts.append((block.columns, some, span, shape))

        def column(name: str) -> Any:
            kind = self.types[name]
            is_text = isinstance(kind, pd.CategoricalDtype)
            cells = np.empty(end, code_type(len(kind.categories)) if is_text else kind)
            for columns, some, span, shape in cuts:
                values = columns[name]
                differs_by_design = values.ndim and values.shape[-1] > 1
                cells[span].reshape(shape)[:] = values[..., some] if differs_by_design else values
            cells = cells.take(picks, mode="clip")
            return pd.Categorical.from_codes(cells, dtype=kind, validate=False) if is_text else cells

        columns = {name: column(name) for name in self.types}
        columns |= {name: designs[name].array.repeat(width) for name in map(str, designs)}
        for name in map(str, self.of_carriages):
            texts = pd.Categorical(self.of_carriages[name])
            columns[name] = pd.Categorical.from_codes(np.tile(texts.codes, len(designs)), dtype=texts.dtype)
        return pd.DataFrame({name: columns[name] for name in RESULTS.columns if name in columns}, copy=False)


def code_type(categories: int) -> np.dtype[Any]:
    """The smallest that holds so many codes, and -1 for a blank."""
    return np.min_scalar_type(-categories - 2)
