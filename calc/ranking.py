"""Puts each design's carriages in order: by verdict, then by the mass of the whole guide."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.fit import shortest_rail
from calc.trace import Floats
from schemas.attributes import attribute
from schemas.parts import Part, figure_of

#: Rails are weighed at this length where a design states neither a length nor a stroke.
NOMINAL_RAIL_MM = 1000.0
FEASIBLE = ("pass", "conditional")


def _merits(
    designs: pd.DataFrame, results: pd.DataFrame, parts: Mapping[str, Part]
) -> tuple[list[Part], Floats, Floats]:
    """The carriages; each system's mass, by design and carriage; and how many figures each carriage inherits."""
    carriages = [parts[number] for number in results["part_number"].iloc[: len(results) // max(len(designs), 1)]]

    def of_designs(name: str) -> Floats:
        return designs[name].to_numpy(dtype=float)[:, None]

    def of_carriages(name: str, is_rails: bool = False) -> Floats:
        return np.array([figure_of(parts.get(part.rail or "") if is_rails else part, name) for part in carriages])

    per_rail, stated = of_designs("carriages_per_rail"), of_designs("rail_length_mm")
    spacing = np.where(per_rail == 2, of_designs("carriage_spacing_mm"), 0.0)
    length = np.where(np.isnan(stated), shortest_rail(of_carriages("length"), spacing, of_designs("stroke_mm")), stated)
    rail = of_carriages("mass_per_length", is_rails=True) * np.nan_to_num(length, nan=NOMINAL_RAIL_MM) / 1000
    inherited = np.array(
        [sum(bool(each.inherited_from) for each in part.figures.values()) for part in carriages], dtype=float
    )
    return carriages, of_designs("rails") * (per_rail * of_carriages("mass") + rail), inherited


def ranked(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """The results of `check_designs`, best first within each design, with `system_mass_kg` and `rank`.

    Among equals, the carriage whose figures are printed for itself comes before one that inherits them.
    Those that are not feasible follow by how nearly they miss: first the ones whose loads are known to hold,
    then failures by utilisation, and last the ones that have no rating to judge by.
    """
    carriages, mass, inherited = _merits(designs, results, parts)
    is_rated = np.array([any(attribute(name).is_rating for name in part.figures) for part in carriages], dtype=bool)
    verdicts, loads_hold = results["verdict"], results["load_utilisation"].to_numpy() <= 1
    is_unknown, fails = verdicts == "unknown", verdicts == "fail"
    tiers = [
        verdicts == "pass",
        verdicts == "conditional",
        is_unknown & loads_hold,
        fails & np.tile(is_rated, len(designs)),
    ]
    tier = np.select([*tiers, is_unknown], range(5), 5)
    miss = np.where(fails, results["utilisation"].round(3), 0)
    keys = (np.tile(inherited, len(designs)), mass.ravel(), fails & ~loads_hold, miss, tier, results["design_row"])
    ordered = results.assign(system_mass_kg=mass.ravel().round(4)).take(np.lexsort(keys)).reset_index(drop=True)
    return ordered.assign(rank=ordered.groupby("design_row").cumcount() + 1)


def is_selected(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> NDArray[np.bool_]:
    """Which rows `ranked` would put first, where they are feasible. It sorts nothing, so it serves millions."""
    _, mass, inherited = _merits(designs, results, parts)
    verdicts = results["verdict"].cat.codes.to_numpy().reshape(mass.shape)
    is_best = verdicts < len(FEASIBLE)
    for key in (verdicts, np.nan_to_num(mass, nan=np.inf), inherited, np.arange(mass.shape[1])):
        merit = np.where(is_best, key, np.inf)
        is_best &= merit == merit.min(axis=1, keepdims=True, initial=np.inf)
    return np.asarray(is_best.ravel())
