"""Puts each design's carriages in order: by verdict, then by the mass of the whole guide."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from calc.fit import shortest_rail
from calc.trace import Floats
from schemas.attributes import attribute
from schemas.parts import Part

#: Rails are weighed at this length where a design states neither a length nor a stroke.
NOMINAL_RAIL_MM = 1000.0
FEASIBLE = ("pass", "conditional")


def figure_of(part: Part | None, name: str) -> float:
    figure = part.figures.get(name) if part else None
    return np.nan if figure is None or figure.value is None else figure.value


def least_rail_length(designs: pd.DataFrame, carriage_length: Floats) -> Floats:
    """The stated length, or else the shortest for the stroke, or else NaN."""
    spacing = np.where(designs["carriages_per_rail"] == 2, designs["carriage_spacing_mm"], 0.0)
    stated = designs["rail_length_mm"].to_numpy()
    return np.where(np.isnan(stated), shortest_rail(carriage_length, spacing, designs["stroke_mm"].to_numpy()), stated)


def ranked(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """The results of `check_designs`, best first within each design, with `system_mass_kg` and `rank`.

    Among equals, the carriage whose figures are printed for itself comes before one that inherits them.
    Those that are not feasible follow by how nearly they miss: first the ones whose loads are known to hold,
    then failures by utilisation, and last the ones that have no rating to judge by.
    """
    codes, numbers = pd.factorize(results["part_number"])
    carriages = [parts[number] for number in numbers]

    def of_each(values: list[float]) -> Floats:
        return np.array(values, dtype=float)[codes]

    columns = ["rails", "carriages_per_rail", "carriage_spacing_mm", "rail_length_mm", "stroke_mm"]
    rows = designs[columns].loc[results["design_row"]]
    length = least_rail_length(rows, of_each([figure_of(part, "length") for part in carriages]))
    per_metre = of_each([figure_of(parts.get(part.rail or ""), "mass_per_length") for part in carriages])
    per_rail = rows["carriages_per_rail"].to_numpy() * of_each([figure_of(part, "mass") for part in carriages])
    mass = rows["rails"].to_numpy() * (per_rail + per_metre * np.nan_to_num(length, nan=NOMINAL_RAIL_MM) / 1000)

    inherited = of_each([sum(bool(each.inherited_from) for each in part.figures.values()) for part in carriages])
    is_rated = of_each([any(attribute(name).is_rating for name in part.figures) for part in carriages]) > 0
    verdicts, loads_hold = results["verdict"], results["load_utilisation"].to_numpy() <= 1
    tiers = [
        verdicts == "pass",
        verdicts == "conditional",
        (verdicts == "unknown") & loads_hold,
        (verdicts == "fail") & is_rated,
    ]
    tier = np.select([*tiers, verdicts == "unknown"], range(5), 5)
    miss = np.where(verdicts == "fail", results["utilisation"].round(3), 0)
    order = np.lexsort((codes, inherited, mass, ~loads_hold, miss, tier, results["design_row"]))
    ordered = results.assign(system_mass_kg=mass.round(4)).take(order).reset_index(drop=True)
    return ordered.assign(rank=ordered.groupby("design_row").cumcount() + 1)
