"""From a check's two sides to its level. Only a comparison that is true can pass, so NaN never does."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.model.arrays import Floats, Mask
from calc.model.findings import UNKNOWN, Check
from calc.model.guide import Guide, Slot

Levels: TypeAlias = NDArray[np.int8]

#: A demand that equals its limit on paper must not fail by the last bit of a float.
_ROUNDING = 1e-12
#: Where a check is met, and where it is broken. With NaN it is neither.
_COMPARISONS = {
    "<": (np.less, np.greater_equal),
    "<=": (np.less_equal, np.greater),
    ">=": (np.greater_equal, np.less),
}


class Judged(NamedTuple):
    """Its arrays are plain, and only as large as they need be: a limit may be one number for all designs."""

    check: Check
    levels: Levels
    demand: Floats
    limit: Floats
    #: The needed figures that are missing, open or doubtful, each with the designs that it concerns.
    gaps: list[tuple[Slot, Mask]]

    @property
    def required_rating(self) -> Floats:
        """The least that a missing rating would have to be, and else NaN."""
        if not (self.check.rating and np.isnan(self.limit).any()):
            return np.array(np.nan)
        return np.where((self.levels == UNKNOWN) & np.isnan(self.limit) & (self.demand > 0), self.demand, np.nan)


def level_where(level: int, where: Mask) -> Levels:
    """And else 0."""
    return where.view(np.int8) * np.array(level, dtype=np.int8)


def judge(check: Check, guide: Guide) -> Judged:
    demand, limit = np.asarray(check.demand), np.asarray(check.limit)
    allowed = limit + _ROUNDING * abs(limit) if check.relation == "<=" else limit
    levels = np.array(check.if_undecided, dtype=np.int8)
    for level, compare in zip((check.if_met, check.if_broken), _COMPARISONS[check.relation], strict=True):
        if level != check.if_undecided:
            levels = levels + level_where(level - check.if_undecided, compare(demand, allowed))
    levels = levels * check.applies.view(np.int8)
    gaps = [(need.slot, check.resting_on(need)) for need in check.needs if not guide.is_sound(need.slot)]
    for _, where in gaps:
        levels = np.maximum(levels, level_where(UNKNOWN, where))
    return Judged(check, levels, demand, limit, gaps)
