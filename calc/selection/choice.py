"""The best carriages for each design, with what to order; or else the nearest miss, with what would mend it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.arrays import Mask, Positions
from calc.selection.checker import Checker
from calc.selection.next_smaller import next_smaller, one_size_smaller, why_not
from calc.selection.ordering import longest_wait, order_for
from calc.selection.ranking import FEASIBLE, Ranker, ranks_by_cost
from calc.selection.remedies import remedies
from calc.selection.second_sources import in_its_place, second_sources
from calc.selection.standings import standings_by_design
from schemas.designs import IN_FAMILY
from schemas.parts import Part
from schemas.results import as_categories
from schemas.sentences import Sentence, joined, paragraph


def choose(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], top: int, checker: Checker
) -> pd.DataFrame:
    """Up to `top` rows for a feasible design, and one without a rank for any other. Only they get a reason."""
    best = ranking[ranking["verdict"].isin(FEASIBLE) & (ranking["rank"] <= top)]
    by_row = designs.loc[best["design_row"].unique()].to_dict("index")
    orders = [
        _order_columns(by_row[row], parts[part], parts) for row, part in best[["design_row", "part_number"]].to_numpy()
    ]
    mends = remedies(ranking, designs, parts, checker)
    misses = ranking.loc[mends.index.difference(best.index)].assign(rank=float("nan"))
    chosen = pd.concat([best.join(pd.DataFrame(orders, best.index, dtype=object)), misses]).sort_index()

    by_design = list(standings_by_design(_with_those_beside(best, ranking, designs, parts), designs, parts))
    is_very_dirty, by_cost = (designs["environment"] == "very_dirty").to_dict(), ranks_by_cost(designs)
    rivals = [
        (each, standings[0], service, is_very_dirty[row])
        for row, service, standings in by_design
        if IN_FAMILY not in designs and (each := next_smaller(standings, service))
    ]
    sources = {standings[0].label: second_sources(standings[0], standings) for *_, standings in by_design}
    labels = [*chosen.index, *(smaller.label for smaller, *_ in rivals)]
    rows = ranking.loc[labels]
    reasons, assumed = checker.explain(arrays_of(designs.loc[rows["design_row"]]), rows["part_number"].tolist())
    said = dict(zip(labels, reasons, strict=True))
    why = {
        first.label: why_not(each, first, service, said[each.label], said[first.label], in_dirt, by_cost)
        for each, first, service, in_dirt in rivals
    }
    return chosen.assign(
        reason=as_categories(reasons[: len(chosen)], object),
        assumed=pd.Series(assumed[: len(chosen)], chosen.index, dtype=object),
        mend=_with_family_notes(mends, chosen, designs) if IN_FAMILY in designs else mends,
        next_smaller=pd.Series(why, dtype=object),
        second_sources=pd.Series(sources, dtype=object),
        bundled_edition=np.array([parts[number].bundled_edition for number in chosen["part_number"]], dtype=object),
    ).reset_index(drop=True)


def _with_family_notes(mends: pd.Series[Any], chosen: pd.DataFrame, designs: pd.DataFrame) -> pd.Series[Any]:
    rows = chosen["design_row"].drop_duplicates()
    said = ([each for each in (designs.loc[row, IN_FAMILY], mends.get(label)) if each] for label, row in rows.items())
    return pd.Series([paragraph(each) if each else None for each in said], rows.index, dtype=object)


def named_beside(carriages: Sequence[Part], firsts: Positions) -> Mask:
    """A row for each first choice: the carriages that are one size smaller, or may be its second sources."""
    distinct, rows = np.unique(firsts, return_inverse=True)
    beside = np.zeros((len(distinct), len(carriages)), dtype=bool)
    for row, first in zip(beside, (carriages[at] for at in distinct), strict=True):
        numbers = one_size_smaller(first, carriages) | in_its_place(first, carriages)
        row[:] = [each.part_number in numbers for each in carriages]
    return beside[rows]


def _with_those_beside(
    best: pd.DataFrame, ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]
) -> pd.DataFrame:
    ranker, own = Ranker(designs, parts), ranking[ranking["design_row"].isin(best["design_row"])]
    carriages, is_first = ranker.positions(own)[1], (own["rank"] == 1).to_numpy()
    is_beside: Mask = named_beside(ranker.carriages, carriages[is_first])[is_first.cumsum() - 1, carriages]
    return own[is_first | is_beside]


def _order_columns(design: Mapping[Any, Any], carriage: Part, parts: Mapping[str, Part]) -> dict[str, object]:
    order = order_for(design, carriage, parts)
    keys = Counter(order.keys)
    return {
        "order_key": " + ".join(key if count == 1 else f"{count} × {key}" for key, count in keys.items()) or None,
        "order": joined("\n", [Sentence("{} × {}: {}", *line) for line in order.lines]),
        "rail": carriage.rail,
        "rail_length_mm": order.cut and order.cut.length_mm,
        "end_distance_mm": order.cut and order.cut.end_distance_mm,
        "clamp": order.clamp,
        "spare_liners": order.spare_liners,
        "choices": joined("\n", order.choices) or None,
        "currency": carriage.offer.currency,
        "lead_time_days": longest_wait(parts, carriage, bool(order.clamp)),
    }
