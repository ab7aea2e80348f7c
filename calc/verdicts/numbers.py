"""The numeric columns of results, from the numbers that the checks leave."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.findings import CONDITIONAL
from calc.trace import Floats, Mask
from calc.verdicts.judge import Levels
from schemas.results import RESULT_NUMBERS

#: The other columns follow from these, and so are not kept.
FOUND_NUMBERS = tuple(name for name in RESULT_NUMBERS if name not in ("utilisation", "required_rating"))


class Governed(NamedTuple):
    """By cell: what kind of check governs it, and whether its verdict is conditional."""

    has_ratio: Mask
    is_rating: Mask
    is_conditional: Mask

    @classmethod
    def by(cls, checks: Sequence[tuple[bool, bool]], governing: NDArray[Any], verdicts: Levels) -> Governed:
        """`checks` has the first two fields for each check."""
        kinds = np.array(checks, dtype=bool).reshape(-1, 2)
        return cls(kinds[governing, 0], kinds[governing, 1], verdicts == CONDITIONAL)


def finite(values: Floats) -> Floats:
    """JSON and spreadsheets have no infinity, which is the life of an unloaded carriage."""
    is_infinite = np.isinf(values)
    return np.where(is_infinite, np.nan, values) if is_infinite.any() else values


@np.errstate(all="ignore")
def result_numbers(found: Mapping[str, Floats], governed: Governed) -> dict[str, Floats]:
    demand, limit = found["demand"], found["limit"]
    utilisation = np.where(governed.has_ratio, demand / limit, np.nan)
    np.copyto(utilisation, found["load_utilisation"], where=governed.is_conditional & np.isnan(utilisation))
    required = np.where(governed.is_rating & np.isnan(limit) & (demand > 0), demand, np.nan)
    numbers = {**found, "utilisation": utilisation, "required_rating": required}
    return {name: finite(numbers[name]) for name in RESULT_NUMBERS}
