"""Checks a design file's batches and selects for them, keeping its invalid rows in their places."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from calc.bulk.best_results import best_pairs, in_order, ranking_of, ranking_to_choose_from
from calc.bulk.cohorts import Cohorts
from calc.bulk.explanations import conditions_of, explanations_of
from calc.bulk.results import Results, Wording, check_designs
from calc.bulk.trials import trier
from calc.loads.columns import arrays_of
from calc.loads.designs import Designs
from calc.selection.bill import bill_lines
from calc.selection.checker import Checker
from calc.selection.choice import choose
from calc.selection.installed import installed_pairs, set_aside_unknown, with_own_carriages
from calc.selection.product_family import ProductFamily
from calc.selection.shortlist import shortlists
from calc.verdicts.assumed import assumed_demands
from schemas.designs import INSTALLED, DesignBatch
from schemas.parts import Part, carriages_in
from schemas.results import SELECTIONS, as_categories, unchecked_results

#: Up to this many designs, each reason is written out with its numbers. That is done row by row.
FULL_REASONS_UP_TO = 2_000
#: In one frame of results, which bounds its memory.
RESULT_ROWS = 500_000
#: The same for a selection, which has no reasons in it and seldom needs them all.
RANKING_ROWS = 3_000_000
#: Each core makes its own passes through the checks, which fewer designs do not repay.
_DESIGNS_FOR_A_CORE = 500


class _SliceOfMany(DesignBatch):
    """Of a batch that is too long for full reasons, however early this slice of it is."""

    __slots__ = ()


def wording_for(batch: DesignBatch) -> Wording:
    """Decided by the batch's last design, so that it holds for a whole file or for none of it."""
    last = max([*batch.valid.index[-1:], *batch.invalid.index[-1:]], default=0)
    return Wording.SHORT if last > FULL_REASONS_UP_TO or isinstance(batch, _SliceOfMany) else Wording.FULL


def check_batch(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    return with_invalid(check_designs(batch.valid, parts, wording_for(batch)), batch)


def check_installed(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    """One row for each design, with its own carriage. That need not be among the parts."""
    known = set_aside_unknown(batch)
    own = with_own_carriages(known.valid, parts)
    results = Results(known.valid, own, wording_for(batch), pairs=installed_pairs(known.valid, own))
    return with_invalid(results.frame(), known)


def _beside_installed(selections: pd.DataFrame, batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    designs = batch.valid.loc[selections["design_row"].unique()]
    if INSTALLED not in designs:
        return selections
    own = check_installed(_kind_of_piece(batch)(designs[designs[INSTALLED].notna()], batch.invalid.iloc[:0]), parts)
    own = own.set_index("design_row")[["part_number", "verdict", "load_utilisation", "reason"]].astype(object)
    return selections.join(own.rename(columns={"part_number": "part"}).add_prefix("installed_"), on="design_row")


def bill_of(batch: DesignBatch, parts: Mapping[str, Part], keeps_installed: bool) -> list[dict[str, Any]]:
    """The lines that each design needs, not yet summed. It gets its first choice, or else keeps its own carriage."""
    kind, (designs, invalid) = _kind_of_piece(batch), batch
    is_built = designs["installed_part"].notna() & keeps_installed
    built, new = kind(designs[is_built], invalid), designs[~is_built]
    firsts = Results(new, parts, wording_for(batch), pairs=best_pairs(new, parts, 1)).frame()
    return bill_lines(designs, firsts, check_installed(built, parts), parts)


def first_choices(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    """Each design's best row of the ranking, whether or not it holds. It has no order and no mend."""
    rankings = [ranking_of(some.valid, parts) for some in in_slices([batch], parts)]
    return with_invalid(in_order([each[each["rank"] == 1] for each in rankings]), batch)


def product_family(designs: pd.DataFrame, parts: Mapping[str, Part]) -> ProductFamily:
    slices = in_slices([DesignBatch(designs, designs.iloc[:0])], parts)
    return ProductFamily(designs, parts, (ranking_of(some.valid, parts) for some in slices))


def assumed_for(designs: pd.DataFrame) -> dict[int, str | None]:
    """By design: the duty and the life, where it states none."""
    return dict(zip(designs.index, assumed_demands(Designs(arrays_of(designs))), strict=True)) if len(designs) else {}


def select_batch(batch: DesignBatch, parts: Mapping[str, Part], top: int = 3) -> pd.DataFrame:
    return selections_from(ranking_to_choose_from(batch.valid, parts, top), batch, parts, top)


def advice_for(batch: DesignBatch, parts: Mapping[str, Part], top: int) -> tuple[pd.DataFrame, ...]:
    """The first choices, the shortlists, and the designs that they are for."""
    ranking = ranking_of(batch.valid, parts)
    return selections_from(ranking, batch, parts, 1), shortlists_from(ranking, batch.valid, parts, top), batch.valid


def checker_for(parts: Mapping[str, Part], wording: Wording = Wording.FULL) -> Checker:
    explain = partial(explanations_of, parts=parts, wording=wording)
    return Checker(explain, partial(conditions_of, parts=parts), trier, ranking_of)


def selections_from(ranking: pd.DataFrame, batch: DesignBatch, parts: Mapping[str, Part], top: int) -> pd.DataFrame:
    chosen = choose(ranking, batch.valid, parts, top, checker_for(parts, wording_for(batch)))
    chosen = _beside_installed(chosen, batch, parts).reindex(columns=list(SELECTIONS.columns))
    return SELECTIONS.validate(with_invalid(chosen, batch))


def shortlists_from(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], top: int = 3
) -> pd.DataFrame:
    return shortlists(ranking, designs, parts, top, checker_for(parts, Wording.SHORT))


def in_slices(
    batches: Iterable[DesignBatch],
    parts: Mapping[str, Part],
    result_rows: int = RESULT_ROWS,
    top: int | None = None,
    cores: int = 1,
) -> Iterator[DesignBatch]:
    """Batches small enough that their results fit in memory, however many carriages there are or are kept. Where so
    many `cores` are worth having, each gets a part of such a batch."""
    carriages = max(len(carriages_in(parts)), 1)
    most = max(result_rows // min(carriages, top or carriages), 1)
    for batch in batches:
        numbers, kind = batch.valid.index.union(batch.invalid.index), _kind_of_piece(batch)
        count = math.ceil(len(numbers) / most) * max(min(cores, min(len(numbers), most) // _DESIGNS_FOR_A_CORE), 1)
        if count <= 1:
            yield batch
            continue
        for some in np.array_split(numbers.to_numpy(), count):
            yield kind(batch.valid.loc[some[0] : some[-1]], batch.invalid.loc[some[0] : some[-1]])


def in_shares(batch: DesignBatch, most: int) -> list[DesignBatch]:
    """Its valid designs, in groups that are best searched together."""
    shares = Cohorts(arrays_of(batch.valid)).shares(most) if len(batch.valid) else [np.arange(0)]
    return [_kind_of_piece(batch)(batch.valid.iloc[rows], batch.invalid.iloc[:0]) for rows in shares]


def _kind_of_piece(batch: DesignBatch) -> type[DesignBatch]:
    return DesignBatch if wording_for(batch) is Wording.FULL else _SliceOfMany


def with_invalid(results: pd.DataFrame, batch: DesignBatch) -> pd.DataFrame:
    """With the invalid designs in their places."""
    if batch.invalid.empty:
        return results
    refused = unchecked_results(batch.invalid).reindex(columns=results.columns)
    for name in results.columns:
        if results[name].dtype == bool:
            refused[name] = refused[name].eq(True)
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
