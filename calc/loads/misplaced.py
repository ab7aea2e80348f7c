"""On a vertical axis only the offsets of the masses load the guide, so a small error in them can overload it."""

from __future__ import annotations

import math

import numpy as np

from calc.loads.applied import Loads
from calc.loads.cycle import Acting, Crosswise, LoadCase
from calc.loads.designs import Designs
from calc.loads.sharing import PeakLoads, SharedLoads, peak_loads, share_loads
from calc.model.arrays import Floats, Mask
from calc.model.trace import ZERO, Label, greatest

#: How far the masses may stand from where the design puts them.
MISPLACED_MM = 10


def is_upright(designs: Designs) -> Mask:
    """The rail is steeper than 45°, so more of the weight acts along it than any other way."""
    return abs(designs.gravity.along) > math.sqrt(0.5)


def _misplaced_loads(designs: Designs) -> dict[LoadCase, Loads]:
    """The moments that the masses add in their worst phase when they are moved across, and when moved above."""

    def moment(direction: str) -> Floats:
        force = greatest([abs(getattr(masses, direction)) for masses in designs.masses.values()])
        return np.where(designs.once(is_upright) & (force != 0), force * MISPLACED_MM / 1000, 0.0)

    along, across, pressing = map(moment, ("along", "across", "pressing"))
    moved = {"across": (pressing, ZERO, along), "above": (across, along, ZERO)}
    labels = (Label(f"_{way}", f", from moving the masses {MISPLACED_MM} mm {way}") for way in moved)
    cases = (LoadCase(0, turn, label, Crosswise(Acting((), label))) for turn, label in enumerate(labels))
    return {case: Loads(ZERO, ZERO, ZERO, *moments) for case, moments in zip(cases, moved.values(), strict=True)}


def misplaced_shares(designs: Designs) -> SharedLoads:
    return share_loads(designs, _misplaced_loads(designs))


def misplaced_peak(designs: Designs) -> PeakLoads:
    """What those moments add to each kind of load on a carriage."""
    return peak_loads(designs.once(misplaced_shares).values(), Label("_moved", ", from moving the masses"))
