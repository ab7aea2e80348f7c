"""Checks a design file's batches and selects for them, keeping its invalid rows in their places."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import partial

import numpy as np
import pandas as pd

from calc.bulk.pairs import reasons_of, trials_of
from calc.bulk.results import Wording, check_designs
from calc.loads.columns import arrays_of
from calc.selection.choice import choose
from calc.selection.ranking import ranked
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import SELECTIONS, as_categories, invalid_results

#: Up to this many designs, each reason is written out with its numbers. That is done row by row.
FULL_REASONS_UP_TO = 2_000
#: A frame of results with so many rows takes about 60 MB.
RESULT_ROWS = 500_000


class _SliceOfMany(DesignBatch):
    """Of a batch that is too long for full reasons, however early this slice of it is."""

    __slots__ = ()


def wording_for(batch: DesignBatch) -> Wording:
    """Decided by the batch's last design, so that it holds for a whole file or for none of it."""
    last = max([*batch.valid.index[-1:], *batch.invalid.index[-1:]], default=0)
    return Wording.SHORT if last > FULL_REASONS_UP_TO or isinstance(batch, _SliceOfMany) else Wording.FULL


def check_batch(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    return with_invalid(check_designs(batch.valid, parts, wording_for(batch)), batch)


def ranking_of(designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """For designs that are known to be valid. It has no reasons."""
    return ranked(check_designs(designs, parts, Wording.NONE, is_valid=True), designs, parts)


def select_batch(batch: DesignBatch, parts: Mapping[str, Part], top: int = 3) -> pd.DataFrame:
    return selections_from(ranking_of(batch.valid, parts), batch, parts, top)


def selections_from(ranking: pd.DataFrame, batch: DesignBatch, parts: Mapping[str, Part], top: int) -> pd.DataFrame:
    """Only the rows that are chosen get a reason."""
    chosen = choose(ranking, batch.valid, parts, top, partial(trials_of, parts=parts))
    designs, numbers = arrays_of(batch.valid.loc[chosen["design_row"]]), chosen["part_number"].tolist()
    chosen["reason"] = as_categories(reasons_of(designs, numbers, parts, wording_for(batch) is Wording.FULL), object)
    return SELECTIONS.validate(with_invalid(chosen.reindex(columns=list(SELECTIONS.columns)), batch))


def in_slices(
    batches: Iterable[DesignBatch], parts: Mapping[str, Part], result_rows: int = RESULT_ROWS
) -> Iterator[DesignBatch]:
    """Batches small enough that their results fit in memory, however many carriages there are."""
    most = max(result_rows // max(sum(part.kind == "carriage" for part in parts.values()), 1), 1)
    for batch in batches:
        numbers = batch.valid.index.union(batch.invalid.index)
        kind = DesignBatch if wording_for(batch) is Wording.FULL else _SliceOfMany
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
            known, own = results[name].cat.categories, refused[name].to_numpy(dtype=object)
            texts = as_categories(np.concatenate([known.to_numpy(dtype=object), own]), known.dtype)
            results = results.assign(**{name: pd.Categorical.from_codes(results[name].cat.codes, dtype=texts.dtype)})
            refused[name] = texts[len(known) :]
        elif results[name].dtype == object:
            refused[name] = refused[name].astype(object)
    both = pd.concat([results, refused] if len(results) else [refused])
    return both.sort_values("design_row", kind="stable", ignore_index=True)
