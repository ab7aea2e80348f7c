"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from calc.bulk.families import Family
from calc.loads.columns import Arrays
from calc.loads.cycle import has_moving_base
from calc.loads.designs import lacking_acceleration
from calc.loads.moves import has_moves
from calc.model.arrays import Positions

#: So many pairs of a design and a carriage are checked in one pass, which bounds its memory.
_PAIRS_AT_ONCE = 200_000
#: A design's own loads take about as much memory as so many pairs, and as much time as so many.
_MEMORY_OF_LOADS, _TIME_OF_LOADS = 10, 3
#: For fewer pairs, a cohort's own pass costs more than it saves.
_PAIRS_FOR_A_PASS = 24_000
#: A family with fewer pairs than this is not worth a pass for each cohort of a larger one.
_PAIRS_FOR_COHORTS = 180_000
_DESIGNS_FOR_A_SHARE = 5_000


class Cohorts:
    def __init__(self, arrays: Arrays) -> None:
        has_ramps = (arrays["acceleration_m_s2"] > 0) | (arrays["deceleration_m_s2"] > 0)
        # Only where the stroke and the speed are known are the phases weighed.
        is_timed = (arrays["speed_m_s"] > 0) & (arrays["stroke_mm"] > 0)
        cycle = [lacking_acceleration(arrays) > 0, has_ramps, is_timed]
        cycle += [arrays["stop_deceleration_m_s2"] > 0, has_moving_base(arrays), has_moves(arrays)]
        bits = np.broadcast_arrays(*cycle, arrays["carriages_per_rail"] > 1, arrays["rails"] > 1)
        #: Each trait of a cycle adds load cases, or a second check.
        self._work = 1 + np.sum(bits[: len(cycle)], axis=0)
        #: From the finest to the coarsest: by cycle and layout, by cycle, and all in one.
        self._numbers = [
            *(256 * count + np.packbits(bits[:count], axis=0)[0].astype(np.intp) for count in (len(bits), len(cycle))),
            np.zeros(len(has_ramps), np.intp),
        ]

    def among(self, rows: Positions, pairs_each: float) -> Iterator[Positions]:
        """For each pass, the positions among `rows`."""
        cohorts, *coarser = (numbers[rows] for numbers in self._numbers)
        for numbers in coarser:
            is_few = np.bincount(cohorts).take(cohorts) * (pairs_each + _TIME_OF_LOADS) < _PAIRS_FOR_A_PASS
            cohorts = np.where(is_few, numbers, cohorts)
        for cohort in np.unique(cohorts):
            yield from _in_passes(np.flatnonzero(cohorts == cohort), pairs_each)

    @property
    def in_order(self) -> Positions:
        """Cohort by cohort, from the most demanding. A long run of these has few cohorts in it."""
        return np.argsort(-self._numbers[0], kind="stable")

    def shares(self, most: int) -> list[Positions]:
        """Of about equal work, for several processes. With designs of every cohort, each would make every pass."""
        order = self.in_order
        done = self._work[order].cumsum()
        count = np.clip(len(order) // _DESIGNS_FOR_A_SHARE, 1, most)
        return list(map(np.sort, np.split(order, done.searchsorted(self._work.sum() * np.arange(1, count) / count))))


def _in_passes(rows: Positions, pairs_each: float) -> list[Positions]:
    count = math.ceil(len(rows) * max(pairs_each, _MEMORY_OF_LOADS) / _PAIRS_AT_ONCE)
    return np.array_split(rows, min(count, len(rows)))


def passes_for(arrays: Arrays, families: Sequence[Family]) -> Iterator[tuple[Positions, list[Family]]]:
    """The positions of some designs, and the families that they are all to be checked against."""
    cohorts, every = Cohorts(arrays), np.arange(len(arrays["design"]))
    large = [family for family in families if len(family.members) * len(every) >= _PAIRS_FOR_COHORTS]
    if small := [family for family in families if family not in large]:
        passes = _in_passes(cohorts.in_order, max(len(family.members) for family in small))
        yield from ((np.sort(rows), small) for rows in passes)
    if large:
        widest = max(len(family.members) for family in large)
        yield from ((rows, large) for rows in cohorts.among(every, widest))
