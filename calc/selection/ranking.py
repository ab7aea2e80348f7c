"""Puts each design's carriages in order: by verdict, by how fully it was checked, the usual first, then by mass."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.checks.drive import TOO_STIFF
from calc.checks.fit import shortest_rail, with_ends
from calc.model.arrays import Floats
from calc.model.findings import THIN_MARGIN
from calc.selection.usual_choice import services_of, unusualness
from schemas.attributes import attribute
from schemas.parts import Part, figure_of
from schemas.results import VERDICTS

#: Rails are weighed at this length where a design states neither a length nor a stroke.
NOMINAL_RAIL_MM = 1000.0
FEASIBLE = ("pass", "conditional")


def _system_mass(designs: pd.DataFrame, carriages: list[Part], parts: Mapping[str, Part]) -> Floats:
    """In kg, by design and carriage."""

    def of_designs(name: str) -> Floats:
        return designs[name].to_numpy(dtype=float)[:, None]

    lengths, masses = (np.array([figure_of(part, name) for part in carriages]) for name in ("length", "mass"))
    per_metre = np.array([figure_of(parts.get(part.rail or ""), "mass_per_length") for part in carriages])
    per_rail, stated = of_designs("carriages_per_rail"), of_designs("rail_length_mm")
    travel = with_ends(of_designs("stroke_mm"), of_designs("overtravel_mm"))
    length = shortest_rail(lengths, per_rail, of_designs("carriage_spacing_mm"), travel)
    length = np.where(np.isnan(stated), np.where(np.isnan(length), NOMINAL_RAIL_MM, length), stated)
    return np.asarray(of_designs("rails") * (per_rail * masses + per_metre * length / 1000))


def _best_first(
    results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]
) -> tuple[NDArray[np.intp], Floats]:
    """For each design, the positions of its results from the best to the worst. And the mass of each result's guide.

    Of those that miss what is assumed, the one that misses it least comes first, since the lightest would be the worst.
    In a very dirty place, a carriage made for dirt comes before the usual choice. Among equals, the carriage whose
    figures are printed for itself comes before one that inherits them. Those that are not feasible follow by how nearly
    they miss: first the unknown ones whose loads hold, then the failures, and last the ones with no rating to judge by.
    In each of these groups, one that is over a limit is placed by how far it is over. What is not known comes last.
    """
    carriages = [parts[number] for number in results["part_number"].iloc[: len(results) // max(len(designs), 1)]]
    mass = _system_mass(designs, carriages, parts)

    def table(values: Any) -> NDArray[Any]:
        return np.asarray(values).reshape(mass.shape)

    passes, is_conditional, is_unknown, fails = (table(results["verdict"] == verdict) for verdict in VERDICTS[:4])
    use, loads_hold = table(results["utilisation"]), table(results["load_utilisation"] <= 1)
    is_rated = np.array([any(attribute(name).is_rating for name in part.figures) for part in carriages], dtype=bool)
    tiers = [passes, is_conditional, is_unknown & loads_hold, fails & is_rated, is_unknown]
    miss = np.where(fails | (is_unknown & (use > 1)), use.round(3), 0)
    reservations = table(results["reservation"].cat.codes)
    overuse = np.where(reservations == THIN_MARGIN, np.fmax(table(results["load_utilisation"]), 1), 0)
    is_dirty = (designs["environment"] == "very_dirty").to_numpy(dtype=bool)[:, None]
    keys = [
        np.select(tiers, np.arange(len(tiers), dtype=np.int8), np.int8(len(tiers))),
        # A far larger carriage is no nearer for a hair less friction.
        np.where(table(results["decided_by"] == TOO_STIFF), np.floor(miss * 10) / 10, miss),
        # Only what is feasible has a reservation, so one key serves for both.
        np.where(fails, ~loads_hold, reservations),
        overuse.round(2),
        is_dirty & np.array(["for_dirt" not in part.traits for part in carriages], dtype=bool),
        unusualness(carriages).take(services_of(designs), axis=0),
        mass,
        np.array([sum(bool(each.inherited_from) for each in part.figures.values()) for part in carriages], np.int16),
    ]
    return np.lexsort(np.broadcast_arrays(*keys[::-1])) + len(carriages) * np.arange(len(designs))[:, None], mass


def ranked(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """The results of `check_designs`, best first within each design, with `system_mass_kg` and `rank`."""
    best_first, mass = _best_first(results, designs, parts)
    order = best_first[np.argsort(designs.index, kind="stable")].ravel()
    ordered = results.assign(system_mass_kg=mass.ravel().round(4)).take(order).reset_index(drop=True)
    return ordered.assign(rank=np.tile(np.arange(1, mass.shape[1] + 1), len(mass)))


def is_selected(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> NDArray[np.bool_]:
    """Which of those results have the rank 1, and are feasible."""
    is_first = np.zeros(len(results), dtype=bool)
    is_first[_best_first(results, designs, parts)[0][:, :1]] = True
    return is_first & (results["verdict"] <= FEASIBLE[-1]).to_numpy()
