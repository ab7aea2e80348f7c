"""Results as the checks leave them: in blocks, in which what several carriages share is kept once.

A cell keeps its numbers and its case, from which all its words follow. That takes less memory than a frame, and any run
of designs can be made into one.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from calc.cell_files import CellFile, Stored
from calc.pieced_texts import PiecedTexts
from calc.verdicts.numbers import FOUND_NUMBERS, Governed, result_numbers
from schemas.results import RESULTS

CASE = "case"


class Block(NamedTuple):
    """Some carriages against some designs, both by their positions. Those of the designs ascend."""

    carriages: Sequence[int]
    designs: NDArray[np.intp]
    #: FOUND_NUMBERS and CASE. Each broadcasts to a row for each design and a column for each carriage.
    columns: Mapping[str, NDArray[Any] | Stored]


class _Picks:
    """Like NumPy's `take`, but the positions are tested once for many columns, and need not be widened."""

    def __init__(self, positions: NDArray[np.int32]) -> None:
        self.positions = positions
        self._reach = int(positions.view(np.uint32).max()) + 1 if len(positions) else 0

    def of(self, values: NDArray[Any]) -> NDArray[Any]:
        if len(values) < self._reach:
            raise IndexError(f"a pick is outside of {len(values)} values")
        kind = pa.from_numpy_dtype(f"u{values.itemsize}")
        plain = pa.Array.from_buffers(kind, len(values), [None, pa.py_buffer(values)])
        picked = pc.take(plain, self.positions, boundscheck=False)
        return np.frombuffer(picked.buffers()[1], values.dtype, len(picked))


@dataclass(frozen=True)
class Worded:
    """A column of many different texts."""

    texts: PiecedTexts
    #: The text of each case.
    places: NDArray[np.int32]

    def column(self, cases: _Picks) -> pd.Categorical:
        """With only the texts that it uses."""
        occurs, is_used = np.zeros(len(self.places), dtype=bool), np.zeros(self.texts.length, dtype=bool)
        occurs[cases.positions.astype(np.intp)] = True
        is_used[self.places[occurs]] = True
        # Made as from a pickle. The constructor would copy every text into Python, to learn that no two are the same.
        kind: Any = pd.CategoricalDtype()
        kind.__setstate__({"categories": pd.Index(self.texts.joined(is_used), dtype="str"), "ordered": False})
        codes = (is_used.cumsum() - 1).astype(code_type(len(kind.categories))).take(self.places)
        return pd.Categorical.from_codes(cases.of(codes), dtype=kind, validate=False)


OfCases: TypeAlias = pd.Categorical | NDArray[np.bool_] | Worded


@dataclass(frozen=True, slots=True)
class ResultBlocks:
    blocks: list[Block]
    #: Result columns and the fields of Governed, by case.
    of_cases: Mapping[str, OfCases]
    of_designs: pd.DataFrame
    of_carriages: Mapping[str, pd.Categorical]
    file: CellFile | None = None

    def frame(self, start: int = 0, stop: int | None = None) -> pd.DataFrame:
        """For the designs between two positions: one row per design and carriage, in the order of both."""
        designs, width = self.of_designs.iloc[start:stop], len(self.of_carriages["part_number"])
        with closing(self.file) if self.file else nullcontext():
            in_order = self._reader(start, len(designs), width)
            found = {name: in_order(name, float) for name in FOUND_NUMBERS}
            cases = _Picks(in_order(CASE, np.int32))
        columns = {name: _of_cells(values, cases) for name, values in self.of_cases.items()}
        columns |= result_numbers(found, Governed._make(columns[name] for name in Governed._fields))
        columns["design_row"] = designs["design_row"].to_numpy().repeat(width)
        columns["design"] = as_categories(designs["design"]).repeat(width)
        for name, texts in self.of_carriages.items():
            codes = np.tile(texts.codes, len(designs))
            columns[name] = pd.Categorical.from_codes(codes, dtype=texts.dtype, validate=False)
        return pd.DataFrame({name: columns[name] for name in RESULTS.columns if name in columns}, copy=False)

    def _reader(self, start: int, count: int, width: int) -> Callable[[str, Any], NDArray[Any]]:
        """It lays a column's cells from all blocks end to end, and then picks them in the order of the rows."""
        picks, cuts, end = np.empty(count * width, np.int32), [], 0
        for block in self.blocks:
            some = slice(*block.designs.searchsorted((start, start + count)).tolist())
            shape = some.stop - some.start, len(block.carriages)
            span = slice(end, end + shape[0] * shape[1])
            end = span.stop
            rows = (block.designs[some, None] - start) * width + np.array(block.carriages)
            picks[rows.ravel()] = np.arange(span.start, end, dtype=np.int32)
            cuts.append((block.columns, some, span, shape))
        in_rows = _Picks(picks)

        def in_order(name: str, dtype: Any) -> NDArray[Any]:
            cells = np.empty(end, dtype)
            for columns, some, span, shape in cuts:
                values, into = columns[name], cells[span].reshape(shape)
                if isinstance(values, Stored):
                    values.read(some, into)
                else:
                    into[:] = values[some] if len(values) > 1 else values
            return in_rows.of(cells)

        return in_order


def _of_cells(of_cases: OfCases, cases: _Picks) -> Any:
    if isinstance(of_cases, Worded):
        return of_cases.column(cases)
    if isinstance(of_cases, pd.Categorical):
        return pd.Categorical.from_codes(cases.of(of_cases.codes), dtype=of_cases.dtype, validate=False)
    return cases.of(of_cases)


def as_categories(texts: Sequence[str | None] | pd.Series[str]) -> pd.Categorical:
    """In the order in which they come."""
    codes, categories = pd.Series(cast("Any", texts), dtype="str").factorize()
    return pd.Categorical.from_codes(codes, pd.Index(categories), validate=False)


def code_type(categories: int) -> np.dtype[Any]:
    """The smallest that holds so many codes, and -1 for a blank."""
    return np.min_scalar_type(-categories - 2)
