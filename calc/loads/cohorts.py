"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

from functools import cached_property
from itertools import pairwise

import numpy as np

from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs, hurries


class Cohorts:
    """Each cohort comes with its span of the sorted designs."""

    def __init__(self, arrays: Arrays) -> None:
        accelerates = (arrays["acceleration_m_s2"] > 0) | (arrays["deceleration_m_s2"] > 0)
        kinds = 4 * accelerates + 2 * (arrays["carriages_per_rail"] > 1) + (arrays["rails"] > 1)
        # These are worked out twice, and are few.
        kinds[hurries(arrays)] = 8
        order = np.argsort(kinds, kind="stable")
        self._sorted, self._kinds = rows_of(arrays, order), kinds[order]
        #: Of each design among the sorted ones.
        self.places = np.argsort(order)

    @cached_property
    def as_one(self) -> list[tuple[slice, Designs]]:
        return [(slice(None), Designs(self._sorted))]

    @cached_property
    def each(self) -> list[tuple[slice, Designs]]:
        edges = [0, *(np.flatnonzero(np.diff(self._kinds)) + 1).tolist(), len(self._kinds)]
        return [(slice(*ends), Designs(rows_of(self._sorted, slice(*ends)))) for ends in pairwise(edges)]
