"""Plain arrays, with an element for each design or one for them all."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable
from functools import cached_property, reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
#: Of designs or of carriages, among those that were given.
Positions: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]


def any_of(*masks: Mask) -> Mask:
    return reduce(operator.or_, masks, np.array(False))


def first_of(choices: Iterable[tuple[Mask, Floats | float]], otherwise: Floats | float) -> Floats:
    """The value of the first that holds, as a plain number. On a few designs np.select takes ten times as long."""
    found = np.asarray(otherwise, dtype=float)
    for holds, value in reversed(list(choices)):
        found = np.where(holds, value, found)
    return found


def finite(values: Floats) -> Floats:
    """JSON and spreadsheets have no infinity, which is the life of an unloaded carriage."""
    is_infinite = np.isinf(values)
    return np.where(is_infinite, np.nan, values) if is_infinite.any() else values


class Picker:
    """Gives `np.broadcast_to(values, shape).flat[at]` for any values, but more quickly."""

    def __init__(self, shape: tuple[int, ...], at: NDArray[np.intp]) -> None:
        self._shape, self._at = shape, at

    @cached_property
    def _rows_and_columns(self) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        rows = self._at // self._shape[-1]
        return rows, self._at - rows * self._shape[-1]

    def __call__(self, values: NDArray[Any]) -> NDArray[Any]:
        if values.size == 1:
            return values.repeat(len(self._at))
        return values.take(
            self._at if values.size == math.prod(self._shape) else self._rows_and_columns[values.ndim == 1]
        )
