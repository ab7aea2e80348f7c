"""From a check's two sides to its level. Only a comparison that is true can pass, so NaN never does."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.findings import FAIL, UNKNOWN, Check
from calc.guide import Guide, Need, Slot
from calc.trace import Floats, Mask

Levels: TypeAlias = NDArray[np.int8]

#: A demand that equals its limit on paper must not fail by the last bit of a float.
_ROUNDING = 1e-12


@dataclass(frozen=True, slots=True)
class Judged:
    """Its arrays are plain, and only as large as they need be: a limit may be one number for all designs."""

    check: Check
    levels: Levels
    demand: Floats
    limit: Floats
    #: The needed figures that are missing, open or doubtful, each with the designs that it concerns.
    gaps: list[tuple[Slot, Mask]]

    def rows_of(self, need: Need) -> Mask:
        return _rows_of(self.check, need)

    @property
    def required_rating(self) -> Floats:
        """The least that a missing rating would have to be, and else NaN."""
        if not self.check.rating:
            return np.array(np.nan)
        return np.where((self.levels == UNKNOWN) & np.isnan(self.limit) & (self.demand > 0), self.demand, np.nan)


class Cells:
    """Some of the pairs of a carriage and a design, counted along the designs."""

    def __init__(self, numbers: NDArray[np.intp], shape: tuple[int, ...]) -> None:
        self.numbers, self._shape = numbers, shape

    @cached_property
    def _carriages(self) -> NDArray[np.intp]:
        return self.numbers // self._shape[-1]

    @cached_property
    def _designs(self) -> NDArray[np.intp]:
        return self.numbers - self._carriages * self._shape[-1]

    def of(self, values: NDArray[Any]) -> NDArray[Any]:
        """From an array that broadcasts to the shape."""
        if values.shape == self._shape:
            return values.take(self.numbers)
        if values.size == 1:
            return values.ravel().repeat(len(self.numbers))
        return values.take(self._designs if values.shape[-1] > 1 else self._carriages)


def _rows_of(check: Check, need: Need) -> Mask:
    return check.applies if need.where is None else check.applies & need.where


def _is_sound(guide: Guide, slot: Slot) -> bool:
    figure = guide.figure(slot)
    return figure is not None and not figure.is_doubtful and not math.isnan(guide.number(slot))


#: Where a check is met, and where it is broken. With NaN it is neither.
_COMPARISONS = {
    "<": (np.less, np.greater_equal),
    "<=": (np.less_equal, np.greater),
    ">=": (np.greater_equal, np.less),
}
#: Each level, and each difference of two, as an array, which NumPy multiplies sooner than a plain number.
_AS_ARRAY = {level: np.array(level, dtype=np.int8) for level in range(-FAIL, FAIL + 1)}


def _at(level: int, where: Mask) -> Levels:
    return np.asarray(where).view(np.int8) * _AS_ARRAY[level]


def judge(check: Check, guide: Guide) -> Judged:
    demand, limit = np.asarray(check.demand), np.asarray(check.limit)
    allowed = limit + _ROUNDING * abs(limit) if check.relation == "<=" else limit
    levels = _AS_ARRAY[check.if_undecided]
    for level, compare in zip((check.if_met, check.if_broken), _COMPARISONS[check.relation], strict=True):
        if level != check.if_undecided:
            levels = levels + _at(level - check.if_undecided, compare(demand, allowed))
    levels = levels * check.applies.view(np.int8)
    gaps = [(need.slot, _rows_of(check, need)) for need in check.needs if not _is_sound(guide, need.slot)]
    for _, rows in gaps:
        levels = np.maximum(levels, _at(UNKNOWN, rows))
    return Judged(check, levels, demand, limit, gaps)
