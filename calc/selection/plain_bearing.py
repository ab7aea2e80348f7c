"""A plain bearing has no life formula, so a life that is asked for makes it unknown. The best one stays in view."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from calc.selection.checker import Checker
from calc.selection.ranking import FEASIBLE
from schemas.columns import WAIVED
from schemas.numbers import three_digits
from schemas.parts import Part, kind_of_guide, with_only
from schemas.sentences import Quantity, Sentence


def plain_but_for_life(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], checker: Checker
) -> dict[int, tuple[str, Sentence]]:
    """By design: the best plain bearing that is unknown only for the life asked for, and what to ask its vendor."""
    plain = [number for number, part in parts.items() if part.kind == "carriage" and kind_of_guide(part) == "plain"]
    asks_life = designs.index[(designs["life_km"] > 0) | (designs["life_h"] > 0)]
    open_rows = ranking[(ranking["verdict"] == "unknown") & (ranking["load_utilisation"] <= 1)]
    open_rows = open_rows[open_rows["part_number"].isin(plain) & open_rows["design_row"].isin(asks_life)]
    if open_rows.empty:
        return {}
    asking, few = designs.loc[open_rows["design_row"].unique()], with_only(parts, (parts[number] for number in plain))
    otherwise = checker.rank(asking.assign(life_km=WAIVED, life_h=np.nan), few)
    best = otherwise[(otherwise["rank"] == 1) & otherwise["verdict"].isin(FEASIBLE)]
    rows = best.join(asking[["life_km", "life_h"]].add_suffix("_asked"), on="design_row").to_dict("records")
    return {row["design_row"]: (row["part_number"], _what_to_ask(row)) for row in rows}


def _what_to_ask(row: Mapping[Any, Any]) -> Sentence:
    life = Quantity(row["life_km_asked"], "km") if row["life_km_asked"] > 0 else Quantity(row["life_h_asked"], "h")
    load = np.maximum(row["bearing_load_y_n"], row["bearing_load_z_n"])
    under = Sentence("under a bearing load of {}", Quantity(three_digits(load), "N")) if load > 0 else "under this load"
    holds = "holds" if row["verdict"] == "pass" else "holds on a condition"
    best = f"{row['part_number']} is the best plain bearing, and apart from its life it {holds}."
    return Sentence("{} Ask {} how far it wears in {}, at your speed and {}.", best, row["vendor"], life, under)
