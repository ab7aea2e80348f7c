"""Changed designs against the carriages that a search for mends still has in view."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import TypeAlias

import numpy as np

from calc.bulk.bounds import at_best
from calc.bulk.cohorts import Cohorts, passes_for
from calc.bulk.families import Family, families_of, for_each_family, unbuffered
from calc.bulk.pairs import wanted_pairs
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Mask, Positions
from calc.model.guide import Guide
from calc.selection.mend_search import Checks, Trials, Trier
from calc.verdicts.assess import Assessment, assess
from schemas.parts import Part, carriages_in

#: Fewer pairs are checked in full as quickly as they are bounded first.
_PAIRS_WORTH_A_BOUND = 15_000
#: With the positions of their designs and carriages.
_Assessed: TypeAlias = Iterator[tuple[Positions, Positions, Assessment]]


def trier(parts: Mapping[str, Part]) -> Trier:
    carriages = carriages_in(parts)
    families = families_of(carriages, parts, tries_rivals=False)
    return Trier(partial(_tried, families), partial(_sure_obstacles, families, len(carriages)))


def _every_pair(families: list[Family], designs: Arrays, check: Callable[[Designs, Guide], Assessment]) -> _Assessed:
    """With each design's loads worked out once."""
    for rows, some in passes_for(designs, families):
        for family, found in for_each_family(some, partial(check, Designs(rows_of(designs, rows)))):
            yield rows, family.positions[:, None], found


@unbuffered()
def _tried(families: list[Family], designs: Arrays, wanted: Mask) -> Trials:
    trials = Trials(np.zeros(wanted.shape, np.int8), *np.zeros((2, *wanted.shape), np.uint64))

    def fill(assessed: _Assessed) -> None:
        for rows, carriages, found in assessed:
            for table, values in zip(trials, Trials.of(found), strict=True):
                table[rows, carriages] = values

    if wanted.all():
        fill(_every_pair(families, designs, assess))
    else:
        among_all = partial(wanted_pairs, designs, Cohorts(designs), np.arange(len(wanted)))
        list(for_each_family(families, lambda family: fill(among_all(family, wanted.T[family.positions]))))
    return trials


@unbuffered()
def _sure_obstacles(families: list[Family], count: int, designs: Arrays) -> Checks:
    obstacles = np.zeros((len(designs["design"]), count), np.uint64)
    if obstacles.size >= _PAIRS_WORTH_A_BOUND:
        for rows, carriages, found in _every_pair(families, designs, at_best):
            obstacles[rows, carriages] = Trials.of(found).blocking
    return obstacles
