"""Changed designs against the carriages that a search for mends still has in view."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np

from calc.bulk.bounds import at_best
from calc.bulk.cohorts import Cohorts, passes_for
from calc.bulk.families import Family, families_of, for_each_family, unbuffered
from calc.bulk.pairs import wanted_pairs
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Mask
from calc.selection.mend_search import Checks, Trials, Trier
from schemas.parts import Part, carriages_in

#: Fewer pairs are checked in full as quickly as they are bounded first.
_PAIRS_WORTH_A_BOUND = 15_000


def trier(parts: Mapping[str, Part]) -> Trier:
    carriages = carriages_in(parts)
    families = families_of(carriages, parts, tries_rivals=False)
    return Trier(partial(_tried, families), partial(_sure_obstacles, families, len(carriages)))


@unbuffered()
def _tried(families: list[Family], designs: Arrays, wanted: Mask) -> Trials:
    trials = Trials(np.zeros(wanted.shape, np.int8), *np.zeros((2, *wanted.shape), np.uint64))
    cohorts, every = Cohorts(designs), np.arange(len(wanted))

    def fill(family: Family) -> None:
        for rows, carriages, found in wanted_pairs(designs, cohorts, every, family, wanted.T[family.positions]):
            for table, values in zip(trials, Trials.of(found), strict=True):
                table[rows, carriages] = values

    list(for_each_family(families, fill))
    return trials


@unbuffered()
def _sure_obstacles(families: list[Family], count: int, designs: Arrays) -> Checks:
    obstacles = np.zeros((len(designs["design"]), count), np.uint64)
    for rows, some in passes_for(designs, families) if obstacles.size >= _PAIRS_WORTH_A_BOUND else ():
        for family, found in for_each_family(some, partial(at_best, Designs(rows_of(designs, rows)))):
            obstacles[rows, family.positions[:, None]] = Trials.of(found).blocking
    return obstacles
