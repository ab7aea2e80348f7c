"""On a vertical axis only the offsets of the masses load the guide, so a small error in them can overload it."""

from __future__ import annotations

import math

import numpy as np

from calc.loads.applied import Loads
from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.loads.sharing import PeakLoads, peak_loads
from calc.model.arrays import Floats, Mask
from calc.model.trace import ZERO, Label, greatest

#: How far the masses may stand from where the design puts them.
MISPLACED_MM = 10


def is_upright(designs: Designs) -> Mask:
    """The rail is steeper than 45°, so more of the weight acts along it than any other way."""
    return abs(designs.gravity.along) > math.sqrt(0.5)


def misplaced_loads(designs: Designs) -> dict[LoadCase, Loads]:
    """The moments that the masses add in their worst phase when they are moved across, and when moved above."""

    def moment(direction: str) -> Floats:
        force = greatest([abs(getattr(masses, direction)) for masses in designs.masses.values()])
        return np.where(designs.once(is_upright) & (force != 0), force * MISPLACED_MM / 1000, 0.0)

    along, across, pressing = map(moment, ("along", "across", "pressing"))
    moved = {"across": (pressing, ZERO, along), "above": (across, along, ZERO)}
    return {
        LoadCase(0, turn, Label(f"_{way}", f", from moving the masses {MISPLACED_MM} mm {way}")): Loads(
            ZERO, ZERO, ZERO, *moments
        )
        for turn, (way, moments) in enumerate(moved.items())
    }


def misplaced_peak(designs: Designs) -> PeakLoads:
    """What those moments add to each kind of load on a carriage."""
    shares = designs.shared(applied=designs.once(misplaced_loads))
    return peak_loads(shares.values(), Label("_moved", ", from moving the masses"))
