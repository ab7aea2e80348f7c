"""Which designs would be built differently under another edition. `machines.py` speaks of those that are built."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, cast

import pandas as pd

from calc.selection.ranking import FEASIBLE


class Impact(NamedTuple):
    design: str
    old_verdict: str
    new_verdict: str
    old_part: str | None
    new_part: str | None
    #: Each carriage whose own verdict changes, since a machine may be built on one that is not the selected.
    carriages: str
    design_row: int


def design_impacts(designs: pd.DataFrame, before: pd.DataFrame, after: pd.DataFrame) -> Iterator[Impact]:
    """From their rankings under each edition."""
    keys = ["design_row", "part_number"]
    old_verdicts, new_verdicts = (side[[*keys, "verdict"]].astype(object) for side in (before, after))
    pairs = old_verdicts.merge(new_verdicts, on=keys, how="left").fillna({"verdict_y": "dropped"})
    is_loss = (pairs["verdict_y"] != "dropped") | pairs["verdict_x"].isin(FEASIBLE)
    moved = pairs[(pairs["verdict_x"] != pairs["verdict_y"]) & is_loss]
    sentences = moved["part_number"] + " " + moved["verdict_x"] + " → " + moved["verdict_y"]
    carriages = sentences.groupby(moved["design_row"]).agg("; ".join).to_dict()
    old_best, new_best = _best(before), _best(after)
    for row, name in designs["design"].items():
        was, now = (best.get(row, ("unknown", None)) for best in (old_best, new_best))
        if was != now or row in carriages:
            yield Impact(name, was[0], now[0], was[1], now[1], carriages.get(row, ""), cast("int", row))


def _best(results: pd.DataFrame) -> dict[object, tuple[str, str | None]]:
    best = results.loc[results["rank"] == 1, ["design_row", "verdict", "part_number"]]
    return {
        row: (verdict, part if verdict in FEASIBLE else None) for row, verdict, part in best.itertuples(index=False)
    }
