"""Changed designs against the carriages that a search for mends still has in view."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from calc.bulk.cohorts import passes_for
from calc.bulk.families import Family, families_of, for_each_family, unbuffered
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Mask
from calc.selection.mend_search import Trials, TryOut
from calc.verdicts.assess import assess
from schemas.parts import Part, carriages_in

#: Leaving out fewer pairs than this saves less than working out the loads again costs.
_PAIRS_WORTH_SKIPPING = 2_000


def trier(parts: Mapping[str, Part]) -> TryOut:
    carriages = carriages_in(parts)
    families = families_of(carriages, parts, tries_rivals=False)

    def try_out(designs: Arrays, wanted: Mask | None) -> Trials:
        shape = len(designs["design"]), len(carriages)
        trials = Trials(np.zeros(shape, np.int8), np.zeros(shape, np.uint64), np.zeros(shape, np.uint64))
        wanted = np.ones(shape, dtype=bool) if wanted is None else wanted
        for rows, some in passes_for(designs, families):
            of_all = cache(partial(Designs, rows_of(designs, rows)))
            with unbuffered():
                list(for_each_family(some, partial(_fill, trials, designs, rows, wanted[rows], of_all)))
        return trials

    return try_out


def _fill(
    trials: Trials, designs: Arrays, rows: NDArray[np.intp], wanted: Mask, of_all: Callable[[], Designs], family: Family
) -> None:
    own = rows[wanted[:, family.positions].any(axis=1)]
    if len(own):
        is_worth_it = (len(rows) - len(own)) * len(family.members) > _PAIRS_WORTH_SKIPPING
        found = assess(Designs(rows_of(designs, own)) if is_worth_it else of_all(), family)
        for table, values in zip(trials, Trials.of(found), strict=True):
            table[np.ix_(own if is_worth_it else rows, family.positions)] = np.atleast_2d(values).T
