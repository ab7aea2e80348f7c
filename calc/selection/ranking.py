"""Puts each design's carriages in order: by verdict, by how fully it was checked, the usual first, by mass or cost."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.checks.drive import TOO_STIFF
from calc.checks.fit import outer_span, with_ends
from calc.loads.columns import either
from calc.model.arrays import Floats, Mask, Positions
from calc.model.findings import CONDITIONAL, FAIL, PASS, THIN_MARGIN, UNKNOWN
from calc.model.remembering import remembered
from calc.selection.costs import axis_costs
from calc.selection.usual_choice import SERVICES, services_of, unusualness
from schemas.attributes import attribute
from schemas.designs import RANKS_BY_COST
from schemas.parts import Part, carriages_in, figure_of

#: Rails are weighed at this length where a design states neither a length nor a stroke.
NOMINAL_RAIL_MM = 1000.0
FEASIBLE = ("pass", "conditional")
#: Several criteria make one number, in which each outweighs all that follow it. Beyond these, uses and masses tie.
_GREATEST_USE, _GREATEST_KG = 1e9, 1e7
#: Costs are ranked by 1,000 times their logarithm, which fits any currency, and is less than this.
_UNPRICED = 1e6
_A_GROUP, _A_RESERVATION = 1e14, 1e13


def on_condition(reservation: NDArray[Any] | int) -> Floats:
    """The least shortfall of a conditional result."""
    return np.asarray(_A_GROUP + _A_RESERVATION * reservation)


def shortfall(
    levels: NDArray[Any], reservations: NDArray[Any], use: Floats, load_use: Floats, is_too_stiff: Mask, is_rated: Mask
) -> Floats:
    """How far a result is from a pass, which has 0. It is the first thing that a ranking goes by.

    Conditional ones follow by their reservations. Of those that miss what is assumed, the one that misses it least
    comes first, since the lightest would be the worst. Then come the unknown ones whose loads hold, the failures, and
    last the ones with no rating to judge by. In each of these groups, one that is over a limit is placed by how far it
    is over. What is not known comes last.
    """
    is_unknown, fails, loads_hold = levels == UNKNOWN, levels == FAIL, load_use <= 1
    percent_used = np.rint(100 * np.fmin(np.fmax(load_use, 1), _GREATEST_USE))
    overuse = (percent_used + (load_use > 1)) * (reservations == THIN_MARGIN)
    miss = np.rint(1000 * np.fmin(use, _GREATEST_USE)) * (fails | (use > 1))
    if is_too_stiff.any():
        # A far larger carriage is no nearer for a hair less friction.
        miss = np.where(is_too_stiff, np.floor(miss / 100) * 100, miss)
    group = np.where(is_unknown, 4 - 2 * loads_hold, 5 - 2 * is_rated)
    missing = _A_GROUP * group + 2 * miss + (fails & ~loads_hold)
    return np.asarray(
        np.where(levels > CONDITIONAL, missing, (on_condition(reservations) + overuse) * (levels == CONDITIONAL))
    )


def may_need_remedy(shortfalls: Floats) -> Mask:
    """They have thin margins, or worse."""
    return shortfalls >= on_condition(THIN_MARGIN)


class _Carriages(NamedTuple):
    """What a ranking knows of each without a check."""

    numbers: pd.Index[Any]
    is_rated: Mask
    length: Floats
    mass: Floats
    mass_per_metre: Floats
    #: By service, first in other places and then in very dirty ones, where a carriage that is made for dirt leads.
    oddness: NDArray[Any]
    #: Among equals, a standard version comes first, and one with figures of its own before one that inherits them.
    among_equals: Positions


def _narrow(positions: Positions) -> Positions:
    """NumPy sorts numbers of 16 bits several times as quickly."""
    return positions.astype(np.min_scalar_type(positions.max(initial=0)))


@remembered
def _carriages(parts: Mapping[str, Part]) -> _Carriages:
    carriages = carriages_in(parts)
    unusual, not_for_dirt = unusualness(carriages), np.array(["for_dirt" not in each.traits for each in carriages])
    inherited = [sum(bool(figure.inherited_from) for figure in each.figures.values()) for each in carriages]
    return _Carriages(
        pd.Index([each.part_number for each in carriages], dtype=object),
        np.array([any(attribute(name).is_rating for name in each.figures) for each in carriages], dtype=bool),
        np.array([figure_of(each, "length") for each in carriages]),
        np.array([figure_of(each, "mass") for each in carriages]),
        np.array([figure_of(parts.get(each.rail or ""), "mass_per_length") for each in carriages]),
        np.concatenate([unusual, unusual + (unusual.max(initial=0) + 1) * not_for_dirt]),
        _narrow(np.lexsort(np.array([inherited, ["special" in each.traits for each in carriages]])).argsort()),
    )


def ranks_by_cost(designs: pd.DataFrame) -> bool:
    return RANKS_BY_COST in designs and bool(designs[RANKS_BY_COST].any())


class Ranker:
    """For some designs and carriages. Its methods take the positions of both, which broadcast against each other."""

    def __init__(self, designs: pd.DataFrame, parts: Mapping[str, Part]) -> None:
        def of_designs(name: str) -> Floats:
            return designs[name].to_numpy(dtype=float)

        self.carriages, self._known, self._index = carriages_in(parts), _carriages(parts), designs.index
        self.is_rated, self._designs, self._parts = self._known.is_rated, designs, parts
        self.by_cost = ranks_by_cost(designs)
        self._rails, self._per_rail, stated = map(of_designs, ("rails", "carriages_per_rail", "rail_length_mm"))
        travel = with_ends(of_designs("stroke_mm"), of_designs("overtravel_mm"))
        beyond = outer_span(self._per_rail, of_designs("carriage_spacing_mm")) + travel
        self._rail_length = either(stated, NOMINAL_RAIL_MM)
        #: What the rail needs besides one carriage's length, where no length is stated.
        self._beyond_carriage = np.where(np.isnan(stated), beyond, np.nan)
        self._service = services_of(designs) + len(SERVICES) * (designs["environment"] == "very_dirty").to_numpy(bool)

    def positions(self, results: pd.DataFrame) -> tuple[Positions, Positions]:
        """Of each result's design and carriage."""
        numbers = results["part_number"].cat
        carriages = self._known.numbers.get_indexer(numbers.categories.astype(object)).take(numbers.codes)
        return self._index.get_indexer(pd.Index(results["design_row"])), carriages

    def mass(self, designs: Positions, carriages: Positions) -> Floats:
        """Of the carriages and the rails, in kg."""
        known = self._known
        length = either(known.length[carriages] + self._beyond_carriage[designs], self._rail_length[designs])
        on_a_rail = self._per_rail[designs] * known.mass[carriages] + known.mass_per_metre[carriages] / 1000 * length
        return np.asarray(self._rails[designs] * on_a_rail).round(6)

    def cost(self, designs: Positions, carriages: Positions, uncut_mm: float = np.nan) -> Floats:
        return axis_costs(self._designs, self._parts, designs, carriages, uncut_mm)

    def oddness(self, designs: Positions, carriages: Positions) -> NDArray[Any]:
        """0 for the usual choice. In a very dirty place, a carriage that is made for dirt has less than any other."""
        return np.asarray(self._known.oddness[self._service[designs], carriages])

    def preference(self, designs: Positions, carriages: Positions) -> Floats:
        """What decides between equal shortfalls, from the least, and needs no check: the oddness, and then the mass.
        By cost, those without a price follow the others, and go by mass."""
        amount = self.mass(designs, carriages)
        if self.by_cost:
            amount = either(1000 * np.log1p(self.cost(designs, carriages, NOMINAL_RAIL_MM)), _UNPRICED + amount)
        return np.asarray(2 * _GREATEST_KG * self.oddness(designs, carriages) + np.fmin(amount, _GREATEST_KG))

    def unbeaten(self, carriages: Positions) -> Positions:
        """Some of them, of which one has the least preference for any design."""
        known = self._known
        figures = np.vstack([known.oddness, known.length, known.mass, known.mass_per_metre])[:, carriages]
        is_no_worse = (figures[:, :, None] <= figures[:, None, :]).all(axis=0)
        return carriages if self.by_cost else carriages[~(is_no_worse & ~is_no_worse.T).any(axis=0)]

    def among_equals(self, carriages: Positions) -> Positions:
        return self._known.among_equals[carriages]

    def shortfall(self, results: pd.DataFrame, carriages: Positions) -> Floats:
        levels, reservations = (results[name].cat.codes.to_numpy() for name in ("verdict", "reservation"))
        use, load_use = (results[name].to_numpy() for name in ("utilisation", "load_utilisation"))
        is_too_stiff = (results["decided_by"] == TOO_STIFF).to_numpy()
        return shortfall(levels + PASS, reservations, use, load_use, is_too_stiff, self.is_rated[carriages])

    def criteria(self, designs: Positions, carriages: Positions, shortfalls: Floats) -> list[NDArray[Any]]:
        """All that ranks some pairs, from what counts most."""
        return [shortfalls, self.preference(designs, carriages), self.among_equals(carriages)]

    def best_first(self, designs: Positions, carriages: Positions, shortfalls: Floats) -> Positions:
        """The order of some pairs, design by design."""
        keys = self.criteria(designs, carriages, shortfalls)[::-1]
        count, width = len(self._index), len(self.carriages)
        if len(designs) == count * width and (np.arange(count) == designs.reshape(count, width).T).all():
            # Sorting each design's row of a whole table is several times quicker.
            in_rows = np.lexsort([key.reshape(-1, width) for key in keys])
            return np.asarray(in_rows + width * np.arange(len(in_rows))[:, None]).ravel()
        return np.lexsort([*keys, _narrow(designs)])


def ranks_in(designs: NDArray[Any]) -> Positions:
    """From 1, along each run of one design."""
    starts = np.flatnonzero(np.diff(designs, prepend=np.nan))
    return np.arange(1, len(designs) + 1) - starts.repeat(np.diff(starts, append=len(designs)))


def ranked(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """The results of `check_designs`, or some, best first within each design, with mass, cost and rank."""
    ranker = Ranker(designs, parts)
    rows, carriages = ranker.positions(results)
    order = ranker.best_first(rows, carriages, ranker.shortfall(results, carriages))
    order = order[np.argsort(designs.index.to_numpy().take(rows[order]), kind="stable")]
    weighed = results.assign(system_mass_kg=ranker.mass(rows, carriages).round(4), cost=ranker.cost(rows, carriages))
    return weighed.take(order).reset_index(drop=True).assign(rank=ranks_in(rows[order]))


def is_selected(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> Mask:
    """Which of all the results of `check_designs` have the rank 1, and are feasible."""
    ranker = Ranker(designs, parts)
    rows, carriages = np.arange(len(designs))[:, None], np.arange(len(ranker.carriages))
    shortfalls = ranker.shortfall(results, np.tile(carriages, len(rows))).reshape(len(rows), len(carriages))
    is_first = np.ones(shortfalls.shape, dtype=bool)
    for key in ranker.criteria(rows, carriages, shortfalls):
        left = np.where(is_first, key, np.inf)
        is_first = left == left.min(axis=1, keepdims=True)
    return is_first.ravel() & (results["verdict"] <= FEASIBLE[-1]).to_numpy()
