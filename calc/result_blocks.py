"""Results as the checks leave them: in blocks, in which what several carriages share is kept once.

That takes less memory than a frame, and any run of designs can be made into one.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.cell_files import CellFile, Stored
from calc.pieced_texts import PiecedTexts
from schemas.results import RESULTS


class Block(NamedTuple):
    """Some carriages against some designs, both by their positions. Those of the designs ascend."""

    carriages: Sequence[int]
    designs: NDArray[np.intp]
    #: By result column. Each broadcasts to a row for each design and a column for each carriage. A text is a code.
    columns: Mapping[str, NDArray[Any] | Stored]


@dataclass(frozen=True)
class Worded:
    """A column of many different texts."""

    texts: PiecedTexts
    #: The text of each code in the blocks.
    places: NDArray[np.int32]

    @cached_property
    def kind(self) -> pd.CategoricalDtype:
        # Made as from a pickle. The constructor would copy every text into Python, to learn that no two are the same.
        kind: Any = pd.CategoricalDtype()
        kind.__setstate__({"categories": pd.Index(self.texts.joined(), dtype="str"), "ordered": False})
        return cast("pd.CategoricalDtype", kind)


ColumnType: TypeAlias = type | pd.CategoricalDtype | Worded


@dataclass(frozen=True, slots=True)
class ResultBlocks:
    blocks: list[Block]
    #: Of the columns in the blocks.
    types: Mapping[str, ColumnType]
    of_designs: pd.DataFrame
    of_carriages: pd.DataFrame
    file: CellFile | None = None

    def frame(self, start: int = 0, stop: int | None = None) -> pd.DataFrame:
        """For the designs between two positions: one row per design and carriage, in the order of both."""
        designs, width = self.of_designs.iloc[start:stop], len(self.of_carriages)
        # The blocks' cells are laid end to end, and then picked in the order of the rows.
        picks, cuts, end = np.empty(len(designs) * width, np.intp), [], 0
        for block in self.blocks:
            some = slice(*np.searchsorted(block.designs, (start, start + len(designs))).tolist())
            shape = some.stop - some.start, len(block.carriages)
            span = slice(end, end + shape[0] * shape[1])
            end = span.stop
            rows = (block.designs[some, None] - start) * width + np.array(block.carriages)
            picks[rows.ravel()] = np.arange(span.start, end)
            cuts.append((block.columns, some, span, shape))

        def in_order(name: str, dtype: Any) -> NDArray[Any]:
            cells = np.empty(end, dtype)
            for columns, some, span, shape in cuts:
                values, into = columns[name], cells[span].reshape(shape)
                if isinstance(values, Stored):
                    values.read(some, into)
                else:
                    into[:] = values[some] if len(values) > 1 else values
            return cells.take(picks, mode="clip")

        def column(name: str, kind: ColumnType) -> Any:
            if isinstance(kind, Worded):
                codes, kind = kind.places.take(in_order(name, np.int32)), kind.kind
            elif isinstance(kind, pd.CategoricalDtype):
                codes = in_order(name, code_type(len(kind.categories)))
            else:
                return in_order(name, kind)
            return pd.Categorical.from_codes(codes, dtype=kind, validate=False)

        with closing(self.file) if self.file else nullcontext():
            columns = {name: column(name, kind) for name, kind in self.types.items()}
        columns |= {name: designs[name].array.repeat(width) for name in map(str, designs)}
        for name in map(str, self.of_carriages):
            texts = pd.Categorical(self.of_carriages[name])
            columns[name] = pd.Categorical.from_codes(np.tile(texts.codes, len(designs)), dtype=texts.dtype)
        return pd.DataFrame({name: columns[name] for name in RESULTS.columns if name in columns}, copy=False)


def code_type(categories: int) -> np.dtype[Any]:
    """The smallest that holds so many codes, and -1 for a blank."""
    return np.min_scalar_type(-categories - 2)
