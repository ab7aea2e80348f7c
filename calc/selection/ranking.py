"""Puts each design's carriages in order: by verdict, by how fully the loads were checked, and by the guide's mass."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.checks.fit import shortest_rail, with_ends
from calc.trace import Floats
from schemas.attributes import attribute
from schemas.parts import Part, figure_of

#: Rails are weighed at this length where a design states neither a length nor a stroke.
NOMINAL_RAIL_MM = 1000.0
#: By a merit's kind of number: what none exceeds. Raising cells to it is several times quicker than np.where.
_WORST: dict[str, Any] = {"i": np.int16(32767), "f": np.finfo(float).max}
FEASIBLE = ("pass", "conditional")


class _Merits(NamedTuple):
    """By design and carriage. Less is better."""

    carriages: list[Part]
    #: Of the whole system, in kg.
    mass: Floats
    #: In order of importance.
    keys: list[Floats]


def _merits(designs: pd.DataFrame, results: pd.DataFrame, parts: Mapping[str, Part]) -> _Merits:
    carriages = [parts[number] for number in results["part_number"].iloc[: len(results) // max(len(designs), 1)]]
    shape = len(designs), len(carriages)

    def of_designs(name: str) -> Floats:
        return designs[name].to_numpy(dtype=float)[:, None]

    def of_carriages(name: str, is_rails: bool = False) -> Floats:
        return np.array([figure_of(parts.get(part.rail or "") if is_rails else part, name) for part in carriages])

    per_rail, stated = of_designs("carriages_per_rail"), of_designs("rail_length_mm")
    travel = with_ends(of_designs("stroke_mm"), of_designs("overtravel_mm"))
    length = shortest_rail(of_carriages("length"), per_rail, of_designs("carriage_spacing_mm"), travel)
    np.copyto(length, NOMINAL_RAIL_MM, where=np.isnan(length))
    np.copyto(length, stated, where=~np.isnan(stated))
    mass = of_designs("rails") * (
        per_rail * of_carriages("mass") + of_carriages("mass_per_length", True) * length / 1000
    )
    is_dirty = (designs["environment"] == "very_dirty").to_numpy(dtype=bool)[:, None]
    minds_dirt = is_dirty & np.array(["for_dirt" not in part.traits for part in carriages], dtype=bool)
    inherited = [sum(bool(each.inherited_from) for each in part.figures.values()) for part in carriages]
    reservations = results["reservation"].cat.codes.to_numpy().reshape(shape)
    keys = 2 * reservations + minds_dirt, np.fmin(mass, _WORST["f"]), np.array(inherited, dtype=np.int16)
    return _Merits(carriages, mass, [np.broadcast_to(key, shape) for key in keys])


def ranked(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """The results of `check_designs`, best first within each design, with `system_mass_kg` and `rank`.

    In a very dirty place, a carriage made for dirt comes before a lighter one. Among equals, the carriage whose figures
    are printed for itself comes before one that inherits them. Those that are not feasible follow by how nearly they
    miss: first the unknown ones whose loads hold, then the failures, and last the ones that have no rating to judge by.
    In each of these groups, one that is over a limit is placed by how far it is over.
    """
    carriages, mass, merits = _merits(designs, results, parts)
    is_rated = np.array([any(attribute(name).is_rating for name in part.figures) for part in carriages], dtype=bool)
    verdicts, loads = results["verdict"], results["load_utilisation"].to_numpy()
    is_unknown, fails = verdicts == "unknown", verdicts == "fail"
    tiers = [
        verdicts == "pass",
        verdicts == "conditional",
        is_unknown & (loads <= 1),
        fails & np.tile(is_rated, len(designs)),
    ]
    tier = np.select([*tiers, is_unknown], range(5), 5)
    miss = np.where(fails | (is_unknown & (results["utilisation"] > 1)), results["utilisation"].round(3), 0)
    # A far larger carriage is no nearer for a hair less friction.
    miss = np.where(results["decided_by"] == "too stiff", np.floor(miss * 10) / 10, miss)
    keys = [np.asarray(key).reshape(mass.shape) for key in (tier, miss, fails & ~(loads <= 1))]
    best_first = np.lexsort([*keys, *merits][::-1]) + mass.shape[1] * np.arange(len(mass))[:, None]
    order = best_first[np.argsort(designs.index, kind="stable")].ravel()
    ordered = results.assign(system_mass_kg=mass.ravel().round(4)).take(order).reset_index(drop=True)
    return ordered.assign(rank=np.tile(np.arange(1, mass.shape[1] + 1), len(mass)))


def is_selected(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> NDArray[np.bool_]:
    """Which rows `ranked` would put first, where they are feasible. It sorts nothing, so it serves millions."""
    _, mass, merits = _merits(designs, results, parts)
    verdicts = results["verdict"].cat.codes.to_numpy().reshape(mass.shape)
    is_best = verdicts == verdicts.min(axis=1, keepdims=True, initial=len(FEASIBLE) - 1)
    for key in merits[:-1]:
        merit = _among(is_best, key)
        is_best &= merit == merit.min(axis=1, keepdims=True, initial=_WORST[key.dtype.kind])
    selected = np.zeros(mass.shape, dtype=bool)
    if selected.size:
        first = np.arange(len(mass)), _among(is_best, merits[-1]).argmin(axis=1)
        selected[first] = is_best[first]
    return selected.ravel()


def _among(is_best: NDArray[np.bool_], key: Floats) -> Floats:
    return np.asarray(np.maximum(key, ~is_best * _WORST[key.dtype.kind]))
