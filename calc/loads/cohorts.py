"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs, accelerates

_FEW_DESIGNS = 500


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
        kinds = 4 * accelerates(arrays) + 2 * (arrays["carriages_per_rail"] > 1) + (arrays["rails"] > 1)
        # Only these have their phases weighed, or are worked out again with the least acceleration.
        is_timed = (arrays["speed_m_s"] > 0) & (arrays["stroke_mm"] > 0)
        kinds += 8 * is_timed
        # A pass for each few would cost more than it saves.
        is_rare = np.bincount(kinds).take(kinds) < _FEW_DESIGNS
        kinds = np.where(is_rare & is_timed, 16 + accelerates(arrays), kinds)
        members = (np.flatnonzero(kinds == kind) for kind in np.unique(kinds))
        return [(rows, Designs(rows_of(arrays, rows))) for rows in members]
