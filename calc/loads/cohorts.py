"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs, accelerates, are_timed

_LAYOUTS, _FEW_DESIGNS = 4, 500


class Cohorts:
    """Each cohort comes with the positions of its designs."""

    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays

    @cached_property
    def as_one(self) -> list[tuple[NDArray[np.intp], Designs]]:
        return [(np.arange(len(self._arrays["design"])), Designs(self._arrays))]

    @cached_property
    def each(self) -> list[tuple[NDArray[np.intp], Designs]]:
        arrays = self._arrays
        # Only a timed design has its phases weighed, or is worked out again with the least acceleration.
        is_timed = are_timed(arrays)
        cycles = 2 * is_timed + accelerates(arrays)
        layouts = 2 * (arrays["carriages_per_rail"] > 1) + (arrays["rails"] > 1)
        kinds = _LAYOUTS * cycles + layouts
        # Where timed ones are few, a pass for each of their layouts would cost more than it saves.
        is_rare = is_timed & (np.bincount(kinds).take(kinds) < _FEW_DESIGNS)
        kinds[is_rare] = -cycles[is_rare]
        members = (np.flatnonzero(kinds == kind) for kind in np.unique(kinds))
        return [(rows, Designs(rows_of(arrays, rows))) for rows in members]
