"""Checks a design file's batches, keeping its invalid rows in their places."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping

import numpy as np
import pandas as pd

from calc.check import check_designs
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import invalid_results

#: Up to this many designs, each reason is written out with its numbers. That is done row by row.
FULL_REASONS_UP_TO = 2_000
#: A frame of results with so many rows takes about 55 MB.
RESULT_ROWS = 500_000


class _SliceOfMany(DesignBatch):
    """Of a batch that is too long for full reasons, however early this slice of it is."""

    __slots__ = ()


def has_full_reasons(batch: DesignBatch) -> bool:
    """Decided by the batch's last design, so that it holds for a whole file or for none of it."""
    last = max([*batch.valid.index[-1:], *batch.invalid.index[-1:]], default=0)
    return bool(last <= FULL_REASONS_UP_TO) and not isinstance(batch, _SliceOfMany)


def check_batch(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    return with_invalid(check_designs(batch.valid, parts, in_full=has_full_reasons(batch)), batch)


def in_slices(
    batches: Iterable[DesignBatch], parts: Mapping[str, Part], result_rows: int = RESULT_ROWS
) -> Iterator[DesignBatch]:
    """Batches small enough that their results fit in memory, however many carriages there are."""
    most = max(result_rows // max(sum(part.kind == "carriage" for part in parts.values()), 1), 1)
    for batch in batches:
        numbers = batch.valid.index.union(batch.invalid.index)
        kind = DesignBatch if has_full_reasons(batch) else _SliceOfMany
        for some in np.array_split(numbers.to_numpy(), math.ceil(len(numbers) / most)) if len(numbers) else ():
            yield kind(batch.valid.loc[some[0] : some[-1]], batch.invalid.loc[some[0] : some[-1]])


def with_invalid(results: pd.DataFrame, batch: DesignBatch) -> pd.DataFrame:
    """With the invalid designs in their places."""
    if batch.invalid.empty:
        return results
    refused = invalid_results(batch.invalid["design"], batch.invalid["reason"]).reindex(columns=results.columns)
    for name in results.columns:
        if results[name].dtype == bool:
            refused[name] = False
        elif isinstance(results[name].dtype, pd.CategoricalDtype) and results[name].cat.ordered:
            refused[name] = refused[name].astype(results[name].dtype)
        elif isinstance(results[name].dtype, pd.CategoricalDtype):
            # Categories that differ would turn millions of codes back into strings.
            new = pd.Index(refused[name].dropna().unique()).difference(results[name].cat.categories)
            results = results.assign(**{name: results[name].cat.add_categories(new)})
            refused[name] = refused[name].astype(results[name].dtype)
    both = pd.concat([results, refused] if len(results) else [refused])
    return both.sort_values("design_row", kind="stable", ignore_index=True)
