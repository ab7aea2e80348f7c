"""The best carriages for each design, with what to order; or else the nearest miss, with what would mend it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any

import pandas as pd

from calc.batches import has_full_reasons, with_invalid
from calc.check import check_designs, full_reasons
from calc.loads.columns import arrays_of
from calc.selection.mends import find_mends
from calc.selection.ordering import order_for
from calc.selection.ranking import FEASIBLE, ranked
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import SELECTIONS

#: So many near misses, each on another rail, are tried for a mend before giving up.
_MISSES_TRIED = 4
_NO_MEND = "No single change to the design is enough."
_STATE_POSITION = "Give the design a load_above_mm or a load_across_mm, and say where the drive acts."
_ASK_VENDOR = "Get what is missing from the vendor, and load it as a figure of your own."


def select_batch(batch: DesignBatch, parts: Mapping[str, Part], top: int = 3) -> pd.DataFrame:
    return choose(ranked(check_designs(batch.valid, parts), batch.valid, parts), batch, parts, top)


def choose(ranking: pd.DataFrame, batch: DesignBatch, parts: Mapping[str, Part], top: int) -> pd.DataFrame:
    """Up to `top` rows for a feasible design, and one without a rank for any other."""
    designs, is_feasible = batch.valid, ranking["verdict"].isin(FEASIBLE)
    best = ranking[is_feasible & (ranking["rank"] <= top)]
    by_row = designs.loc[best["design_row"].unique()].to_dict("index")
    orders = [
        _order_columns(by_row[row], parts[part], parts) for row, part in best[["design_row", "part_number"]].to_numpy()
    ]
    misses = _nearest_misses(ranking[~ranking["design_row"].isin(best["design_row"])], designs, parts)
    chosen = pd.concat([best.join(pd.DataFrame(orders, index=best.index)), misses]).sort_index()
    chosen = chosen.reindex(columns=list(SELECTIONS.columns)).reset_index(drop=True)
    if has_full_reasons(batch) and len(chosen):
        chosen = chosen.assign(reason=full_reasons(chosen, designs, parts))
    return SELECTIONS.validate(with_invalid(chosen, batch))


def _order_columns(design: Mapping[Any, Any], carriage: Part, parts: Mapping[str, Part]) -> dict[str, object]:
    order = order_for(design, carriage, parts)
    keys = Counter(order.keys)
    return {
        "order_key": " + ".join(key if count == 1 else f"{count} × {key}" for key, count in keys.items()) or None,
        "order": "\n".join(f"{line.quantity} × {line.item}: {line.description}" for line in order.lines),
        "rail": carriage.rail,
        "rail_length_mm": order.cut and order.cut.length_mm,
        "end_distance_mm": order.cut and order.cut.end_distance_mm,
        "clamp": order.clamp,
        "spare_liners": order.spare_liners,
        "choices": "\n".join(order.choices) or None,
    }


def _nearest_misses(ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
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
        carriages = [parts[number] for number in waiting["part_number"]]
        found = find_mends(arrays_of(designs.loc[waiting["design_row"]]), carriages, parts)
        for (label, row), carriage, mends in zip(waiting["design_row"].items(), carriages, found, strict=True):
            if changes := ", or with ".join(mend.sentence for mend in mends):
                mended[row] = label, f"{carriage.part_number} would hold with {changes}."
    picks = []
    for label, row, verdict, check in nearest[["design_row", "verdict", "governing_check"]].itertuples():
        if verdict == "fail":
            picks.append(mended.get(row, (label, _NO_MEND)))
        elif check == "load_position":
            picks.append((label, _STATE_POSITION))
        else:
            picks.append((label, f"{_ASK_VENDOR} {mended[row][1]}" if row in mended else _ASK_VENDOR))
    return ranking.loc[[label for label, _ in picks]].assign(rank=float("nan"), mend=[text for _, text in picks])
