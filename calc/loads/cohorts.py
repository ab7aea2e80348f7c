"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays
from calc.loads.designs import accelerates, are_timed

_LAYOUTS, _FEW_DESIGNS = 4, 500


def cohorts_of(arrays: Arrays) -> Iterator[NDArray[np.intp]]:
    """The positions of each cohort's designs."""
    # Only a timed design has its phases weighed, or is worked out again with the least acceleration.
    is_timed = are_timed(arrays)
    cycles = 2 * is_timed + accelerates(arrays)
    layouts = 2 * (arrays["carriages_per_rail"] > 1) + (arrays["rails"] > 1)
    kinds = _LAYOUTS * cycles + layouts
    # Where timed ones are few, a pass for each of their layouts would cost more than it saves.
    is_rare = is_timed & (np.bincount(kinds).take(kinds) < _FEW_DESIGNS)
    kinds[is_rare] = -cycles[is_rare]
    return (np.flatnonzero(kinds == kind) for kind in np.unique(kinds))
