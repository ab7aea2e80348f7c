"""Designs with their loads: all that the checks of every carriage have in common, worked out once."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property, reduce
from typing import Any, TypeVar, cast

import numpy as np

from calc.loads.applied import Force, Loads, applied_loads, burden_of, gravity_of, mass_force
from calc.loads.columns import Arrays, Columns, rows_of
from calc.loads.cycle import LoadCase, cycle_of
from calc.loads.moves import least_accelerations, moves_of, with_least_accelerations
from calc.loads.sharing import DEEP, PeakLoads, at_depth, peak_loads, places_of, share_loads
from calc.model.arrays import Floats, any_of
from calc.model.trace import NO_LABEL, shown_where

Kept = TypeVar("Kept")


@np.errstate(all="ignore")
def lacking_acceleration(arrays: Arrays) -> Floats:
    """The most that any move needs for its speed and the cycles, where the design states less. Else it is 0."""
    designs = Columns(arrays)
    return reduce(np.maximum, least_accelerations(designs, moves_of(designs)))


class Designs(Columns):
    def __init__(self, arrays: Arrays, *, traced: bool = False, at_least_acceleration: bool = False) -> None:
        super().__init__(arrays, traced=traced)
        # Every branch is computed for every design, and those not taken may divide by zero.
        with np.errstate(all="ignore"):
            self.gravity, moves = gravity_of(self), moves_of(self)
            self.cycle = cycle_of(self, with_least_accelerations(self, moves) if at_least_acceleration else moves)
            phases = self.cycle.every_phase
            self.burdens = {
                each: burden_of(self, self.gravity, each) for each in dict.fromkeys(phase.acting for phase in phases)
            }
            #: The weight and inertia of all masses.
            self.masses: dict[LoadCase, Force] = {}
            self.applied: dict[LoadCase, Loads] = {}
            for phase in phases:
                for case in (case for case in phase.load_cases if case not in self.applied):
                    self.masses[case] = mass_force(self.burdens[phase.acting], case, phase.acceleration)
                    self.applied[case] = applied_loads(self, self.burdens[phase.acting], case, self.masses[case])
            self.is_pushed_across = any_of(*(loads.across != 0 for loads in self.applied.values()))
            self.has_force_along = any_of(*(loads.along != 0 for loads in self.applied.values()))
            self.places = places_of(self)
            self.shares = share_loads(self, self.applied)
        self._kept: dict[Hashable, Any] = {}

    @cached_property
    def peak(self) -> PeakLoads:
        return peak_loads(self.shares.values(), NO_LABEL)

    @cached_property
    def at_least_acceleration(self) -> tuple[Floats, Designs] | None:
        """What each lacks; and those that lack any, again with the least acceleration that they need."""
        needed = lacking_acceleration(self.arrays)
        return (needed, Designs(rows_of(self.arrays, needed > 0), at_least_acceleration=True)) if needed.any() else None

    def once(self, work: Callable[..., Kept], *figures: Floats) -> Kept:
        """`work(designs, *figures)`, kept for the next carriage with those figures.

        Nothing is kept for a sheet, which cites its own carriage's figures.
        """
        if figures and self.is_traced:
            return work(self, *figures)
        key = work, *((figure.shape, figure.tobytes()) for figure in figures)
        if key not in self._kept:
            self._kept[key] = work(self, *figures)
        return cast("Kept", self._kept[key])

    def peak_at(self, depth: Floats) -> PeakLoads:
        return self.once(_peak_at, depth) if self.is_pushed_across.any() else self.peak


def _peak_at(designs: Designs, depth: Floats) -> PeakLoads:
    deep, plain = peak_loads(at_depth(designs, designs.shares, depth).values(), DEEP), designs.peak
    down, up = (shown_where(designs.is_pushed_across, *both) for both in ((deep.down, plain.down), (deep.up, plain.up)))
    return plain._replace(down=down, up=up, roll=deep.roll)
