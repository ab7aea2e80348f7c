"""Designs in groups of one layout and one kind of cycle.

Arrays have as many carriages and phases as the most demanding design among them, so a mixed lot is slow.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from calc.bulk.families import Family
from calc.loads.columns import Arrays
from calc.loads.cycle import has_moving_base
from calc.loads.designs import lacks_acceleration
from calc.loads.moves import has_moves

#: So many pairs of a design and a carriage are checked in one pass, which bounds its memory.
_PAIRS_AT_ONCE = 130_000
#: A design's own loads take about as much memory as so many pairs.
_LOADS_IN_PAIRS = 10
#: For a family with fewer pairs than this, a pass for each cohort costs more than it saves.
_PAIRS_FOR_COHORTS = 180_000
_LAYOUTS, _FEW_DESIGNS = 4, 500


def kinds_of_cycle(arrays: Arrays) -> NDArray[np.intp]:
    """A bit for each thing that adds load cases or checks. The lowest is for ramps."""
    has_ramps = (arrays["acceleration_m_s2"] > 0) | (arrays["deceleration_m_s2"] > 0)
    has_stop = arrays["stop_deceleration_m_s2"] > 0
    bits = has_ramps, lacks_acceleration(arrays), has_stop, has_moving_base(arrays), has_moves(arrays)
    return np.asarray(np.packbits(bits, axis=0, bitorder="little")[0], dtype=np.intp)


def is_checked_again(kinds: NDArray[np.intp]) -> NDArray[np.bool_]:
    """With the least acceleration."""
    return np.asarray(kinds & 2 > 0)


def _cohorts_of(arrays: Arrays) -> NDArray[np.intp]:
    """A number for each design."""
    # Only where the stroke and the speed are known are the phases weighed.
    is_timed = (arrays["speed_m_s"] > 0) & (arrays["stroke_mm"] > 0)
    cycles = 2 * kinds_of_cycle(arrays) + is_timed
    cohorts = _LAYOUTS * cycles + 2 * (arrays["carriages_per_rail"] > 1) + (arrays["rails"] > 1)
    # Where designs of one cycle are few, a pass for each of their layouts would cost more than it saves.
    return np.where(np.bincount(cohorts).take(cohorts) < _FEW_DESIGNS, -1 - cycles, cohorts)


def passes_for(arrays: Arrays, families: Sequence[Family]) -> Iterator[tuple[NDArray[np.intp], list[Family]]]:
    """The positions of some designs, and the families that they are to be checked against."""
    cohorts = _cohorts_of(arrays)
    large = [family for family in families if len(family.members) * len(cohorts) >= _PAIRS_FOR_COHORTS]
    small = [family for family in families if family not in large]
    passes = [(np.arange(len(cohorts)), small)] * bool(small)
    passes += [(np.flatnonzero(cohorts == cohort), large) for cohort in np.unique(cohorts)] if large else []
    for rows, some in passes:
        pairs = len(rows) * max(_LOADS_IN_PAIRS, *(len(family.members) for family in some))
        yield from ((part, some) for part in np.array_split(rows, min(math.ceil(pairs / _PAIRS_AT_ONCE), len(rows))))
