"""Checks a design file's batches, keeping its invalid rows in their places."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

import pandas as pd

from calc.check import check_designs
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import invalid_results

#: Up to this many designs, each reason is written out with its numbers. That is done row by row.
FULL_REASONS_UP_TO = 2_000
#: About 80 MB, which keeps two processes under 1 GB. Smaller slices cost time: each makes its own pass of the checks.
_RESULT_ROWS = 570_000


def has_full_reasons(batch: DesignBatch) -> bool:
    """Decided by the batch's last design, so that it holds for a whole file or for none of it."""
    return bool(max([*batch.valid.index[-1:], *batch.invalid.index[-1:]], default=0) <= FULL_REASONS_UP_TO)


def check_batch(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    return with_invalid(check_designs(batch.valid, parts, in_full=has_full_reasons(batch)), batch)


def in_slices(batches: Iterable[DesignBatch], parts: Mapping[str, Part]) -> Iterator[DesignBatch]:
    """Batches small enough that their results fit in memory, however many carriages there are."""
    size = max(_RESULT_ROWS // max(sum(part.kind == "carriage" for part in parts.values()), 1), 1)
    for batch in batches:
        numbers = batch.valid.index.union(batch.invalid.index)
        for start in range(0, len(numbers), size):
            first, last = numbers[start], numbers[start : start + size][-1]
            yield DesignBatch(batch.valid.loc[first:last], batch.invalid.loc[first:last])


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
