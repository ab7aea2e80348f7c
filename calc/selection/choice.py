"""The best carriages for each design, with what to order; or else the nearest miss, with what would mend it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any

import pandas as pd

from calc.loads.columns import arrays_of
from calc.selection.mends import TryOut, find_mends
from calc.selection.ordering import order_for
from calc.selection.ranking import FEASIBLE
from schemas.parts import Part
from schemas.sentences import Sentence, joined, paragraph

#: So many near misses, each on another rail, are tried for a mend before giving up.
_MISSES_TRIED = 4
_NO_MEND = "No single change to the design is enough."
_STATE_POSITION = "Give the design a load_above_mm or a load_across_mm, and say where the drive acts."
_ASK_VENDOR = "Get what is missing from the vendor, and load it as a figure of your own."


def choose(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], top: int, try_out: TryOut
) -> pd.DataFrame:
    """Up to `top` rows for a feasible design, and one without a rank for any other."""
    best = ranking[ranking["verdict"].isin(FEASIBLE) & (ranking["rank"] <= top)]
    by_row = designs.loc[best["design_row"].unique()].to_dict("index")
    orders = [
        _order_columns(by_row[row], parts[part], parts) for row, part in best[["design_row", "part_number"]].to_numpy()
    ]
    misses = _nearest_misses(ranking[~ranking["design_row"].isin(best["design_row"])], designs, parts, try_out)
    chosen = pd.concat([best.join(pd.DataFrame(orders, best.index, dtype=object)), misses])
    return chosen.sort_index().reset_index(drop=True)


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
    }


def _nearest_misses(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], try_out: TryOut
) -> pd.DataFrame:
    nearest = ranking[ranking["rank"] == 1]
    failing = ranking[ranking["verdict"] == "fail"]
    rails = failing["part_number"].astype(object).map(lambda number: parts[number].rail or number)
    candidates = failing.assign(rail=rails).drop_duplicates(["design_row", "rail"])
    turns = candidates.groupby("design_row").cumcount()
    mended: dict[Hashable, tuple[Hashable, str]] = {}
    for turn in range(_MISSES_TRIED):
        waiting = candidates[(turns == turn) & ~candidates["design_row"].isin(list(mended))]
        if waiting.empty:
            break
        found = find_mends(arrays_of(designs.loc[waiting["design_row"]]), waiting["part_number"].tolist(), try_out)
        for (label, row, number), mends in zip(waiting[["design_row", "part_number"]].itertuples(), found, strict=True):
            if changes := joined(", or with ", [mend.sentence for mend in mends]):
                mended[row] = label, Sentence("{} would hold with {}.", number, changes)
    picks = []
    for label, row, verdict, check in nearest[["design_row", "verdict", "governing_check"]].itertuples():
        if verdict == "fail":
            picks.append(mended.get(row, (label, _NO_MEND)))
        elif check == "load_position":
            picks.append((label, _STATE_POSITION))
        else:
            picks.append((label, paragraph([_ASK_VENDOR, mended[row][1]]) if row in mended else _ASK_VENDOR))
    advice = pd.Series(dict(picks), dtype=object)
    return ranking.loc[advice.index].assign(rank=float("nan"), mend=advice)
