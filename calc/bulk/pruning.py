"""Each design's best carriages, found without checking those that cannot be among them.

The families take turns. A pair is checked only if its bound does not already rank it behind the best so far, so the
answer is exactly that of checking everything.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd

from calc.bulk.bounds import least_on_any_rolling_guide, least_shortfall
from calc.bulk.cohorts import Cohorts, passes_for
from calc.bulk.families import Family, families_of, for_each_family, unbuffered
from calc.bulk.pairs import AT_ONCE, wanted_pairs
from calc.checks.drive import TOO_STIFF
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, Positions
from calc.model.findings import FAIL
from calc.selection.housings import slimmest_housings
from calc.selection.ranking import Ranker, ranks_in, shortfall
from calc.selection.usual_choice import unusualness
from calc.verdicts.assess import Assessment, assess
from schemas.parts import Part, carriages_in

#: Checking the most hopeful pairs first takes further passes, which fewer pairs than this do not repay.
_WORTH_A_PASS = 10_000
#: So many bounds cost about as much as one check.
_BOUNDS_FOR_A_CHECK = 4


class _Search:
    def __init__(self, designs: pd.DataFrame, parts: Mapping[str, Part], top: int) -> None:
        self._arrays, self.ranker = arrays_of(designs), Ranker(designs, parts)
        self._cohorts, self._slimmest = Cohorts(self._arrays), slimmest_housings(parts)
        self._floors = least_on_any_rolling_guide(self._arrays)
        #: By design, from the best so far: the carriages, with -1 for none, their shortfalls and their preferences.
        self.best = np.full((len(designs), top), -1)
        self.shortfalls, self._preferences = np.full((2, len(designs), top), math.inf)

    def meet(self, family: Family) -> None:
        """A design is left out as soon as it is known that no member could rank."""
        rows = np.arange(len(self.best))
        most_preferred = self.ranker.preference(rows, self.ranker.unbeaten(family.positions)[:, None]).min(axis=0)
        rows = rows[self._could_rank(rows, self._floors, most_preferred)]
        bounds, of_member = self._bounds(rows, family)
        is_open = self._could_rank(rows, bounds.min(axis=0), most_preferred[rows])
        self._check_hopeful_first(rows[is_open], family, bounds[:, is_open][of_member])

    def _check_hopeful_first(self, rows: Positions, family: Family, bounds: Floats) -> None:
        """They may spare the others."""
        preferences = self.ranker.preference(rows, family.positions[:, None])
        wanted = self._could_rank(rows, bounds, preferences)
        counts = wanted.sum(axis=0)
        many = np.flatnonzero(counts > AT_ONCE)
        if (counts[many] - AT_ONCE).sum() > _WORTH_A_PASS:
            bounds, preferences = bounds[:, many], preferences[:, many]
            later = np.ones(bounds.shape, dtype=bool)
            np.put_along_axis(later, np.lexsort((preferences, bounds), axis=0)[:AT_ONCE], False, axis=0)
            wanted[:, many] &= ~later
            self._check(rows, family, wanted)
            rows, wanted = rows[many], later & self._could_rank(rows[many], bounds, preferences)
        self._check(rows, family, wanted)

    def meet_all(self, families: list[Family]) -> None:
        """With no bounds, and with each design's loads worked out once."""
        for rows, some in passes_for(self._arrays, families):
            found = for_each_family(some, partial(assess, Designs(rows_of(self._arrays, rows))))
            pairs = (self._contenders(rows, family.positions[:, None], each) for family, each in found)
            self._keep(*map(np.concatenate, zip(*pairs, strict=True)))

    def _contenders(
        self, rows: Positions, members: Positions, found: Assessment
    ) -> tuple[Positions, Positions, Floats]:
        shortfalls = _shortfall_of(found, self.ranker.is_rated[members])
        could_rank = self._could_rank(rows, shortfalls, self.ranker.preference(rows, members))
        designs, carriages, shortfalls = np.broadcast_arrays(rows, members, shortfalls)
        return designs[could_rank], carriages[could_rank], shortfalls[could_rank]

    def _could_rank(self, rows: Positions, shortfalls: Floats, preferences: Floats) -> Mask:
        worst, least_preferred = self.shortfalls[rows, -1], self._preferences[rows, -1]
        return np.asarray((shortfalls < worst) | ((shortfalls == worst) & (preferences <= least_preferred)))

    def _bounds(self, rows: Positions, family: Family) -> tuple[Floats, Positions]:
        """The housings of one guide share the bound of the slimmest. This gives a row of bounds for each of those, and
        each member's row."""
        slimmest = self._slimmest[family.positions]
        slimmest = np.where(np.isin(slimmest, family.positions), slimmest, family.positions)
        stand_ins, of_member = np.unique(slimmest, return_inverse=True)
        few, bounds = family.with_only(family.positions.searchsorted(stand_ins)), np.zeros((len(stand_ins), len(rows)))
        for some in self._cohorts.among(rows, len(stand_ins) / _BOUNDS_FOR_A_CHECK):
            designs = Designs(rows_of(self._arrays, rows[some]))
            bounds[:, some] = least_shortfall(designs, few, self.ranker.is_rated[stand_ins, None])
        return bounds, of_member

    def _check(self, rows: Positions, family: Family, wanted: Mask) -> None:
        for designs, carriages, found in wanted_pairs(self._arrays, self._cohorts, rows, family, wanted):
            self._keep(*self._contenders(designs, carriages, found))

    def _keep(self, designs: Positions, carriages: Positions, shortfalls: Floats) -> None:
        """Puts these pairs among the best so far. One that comes twice counts once."""
        rows = np.unique(designs)
        at, ranks = np.nonzero(self.best[rows] >= 0)
        designs, carriages = np.append(rows[at], designs), np.append(self.best[rows[at], ranks], carriages)
        shortfalls = np.append(self.shortfalls[rows[at], ranks], shortfalls)
        order = self.ranker.best_first(designs, carriages, shortfalls)
        order = order[(np.diff(designs[order], prepend=-1) != 0) | (np.diff(carriages[order], prepend=-1) != 0)]
        ranks = ranks_in(designs[order]) - 1
        order, ranks = order[ranks < self.best.shape[1]], ranks[ranks < self.best.shape[1]]
        cells = designs[order], ranks
        self.best[cells], self.shortfalls[cells] = carriages[order], shortfalls[order]
        self._preferences[cells] = self.ranker.preference(designs[order], carriages[order])


def _shortfall_of(found: Assessment, is_rated: Mask) -> Floats:
    says_stiff = np.array([each.check.words(FAIL) == TOO_STIFF for each in found.checks])
    is_too_stiff = says_stiff.take(found.governing.position) & (found.verdicts == FAIL)
    use, load_use = found.numbers["utilisation"], found.numbers["load_utilisation"]
    return shortfall(found.verdicts, found.reservations, use, load_use, is_too_stiff, is_rated)


def best_carriages(designs: pd.DataFrame, parts: Mapping[str, Part], top: int) -> tuple[Positions, Floats]:
    """A row for each design: the positions of its `top` best carriages, in order; and the first one's shortfall."""
    search = _Search(designs, parts, min(top, len(carriages_in(parts))))
    families = families_of(search.ranker.carriages, parts, tries_rivals=False)
    # One design shows where most of them must be split, which decides their turns.
    list(for_each_family(families, partial(assess, Designs(arrays_of(designs.iloc[:1])))))
    rolling, others = (
        [each for each in families if (each.method == "iso14728") is bounded] for bounded in (True, False)
    )
    # The sooner good carriages are found, the more is skipped. Most designs take one that is usual for any duty.
    is_usual = np.asarray(unusualness(search.ranker.carriages).max(axis=0) == 0)
    rolling.sort(key=lambda family: -is_usual[family.positions].sum())
    with unbuffered():
        search.meet_all(others)
        list(for_each_family(rolling, search.meet))
    return search.best, search.shortfalls[:, 0]
