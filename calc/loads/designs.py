"""Designs with their loads: all that the checks of every carriage have in common, worked out once."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from calc.loads.applied import Force, Loads, applied_loads, at_depth, burden_of, gravity_of, mass_force
from calc.loads.columns import Arrays, Columns, rows_of
from calc.loads.cycle import LoadCase, cycle_of
from calc.loads.moves import least_accelerations, moves_of, with_least_accelerations
from calc.loads.sharing import PeakLoads, Shares, peak_loads, places_of, share_loads
from calc.model.arrays import Floats, Mask, any_of
from calc.model.trace import NO_LABEL, Label

Kept = TypeVar("Kept")

_DEEP = Label("_deep", ", about the bearing")


@np.errstate(all="ignore")
def lacks_acceleration(arrays: Arrays) -> Mask:
    """Which designs state less acceleration than their speeds and cycles need."""
    designs = Columns(arrays)
    return any_of(*(least > 0 for least in least_accelerations(designs, moves_of(designs))))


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
            self.shares = self.shared()
        self._kept: dict[Hashable, Any] = {}

    @cached_property
    def peak(self) -> PeakLoads:
        return peak_loads(self.shares.values(), NO_LABEL)

    @cached_property
    def at_least_acceleration(self) -> tuple[Mask, Designs] | None:
        """Those that state too little acceleration, again with the least that they need."""
        where = lacks_acceleration(self.arrays)
        return (where, Designs(rows_of(self.arrays, where), at_least_acceleration=True)) if where.any() else None

    def shared(
        self,
        label: Label = NO_LABEL,
        depth: Floats | None = None,
        spacings: tuple[Floats, Floats] | None = None,
        applied: Mapping[LoadCase, Loads] | None = None,
    ) -> dict[LoadCase, Shares]:
        """Each load case on the carriages, whose bearings lie `depth` mm below their top face."""
        return {
            case: share_loads(
                self, loads if depth is None else at_depth(loads, depth, case.label), case.label.within(label), spacings
            )
            for case, loads in (applied or self.applied).items()
        }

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
        return self.once(_peak_at, depth) if self.naming(self.is_pushed_across).any() else self.peak


def _peak_at(designs: Designs, depth: Floats) -> PeakLoads:
    return peak_loads(designs.shared(_DEEP, depth).values(), _DEEP)
