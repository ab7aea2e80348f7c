"""Designs with their loads: all that the checks of every carriage have in common, worked out once."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from calc.loads.applied import applied_loads, at_depth, gravity_of, way_of
from calc.loads.columns import WAYS, Arrays, Columns, rows_of, stated
from calc.loads.cycle import LoadCase, cycle_of
from calc.loads.sharing import PeakLoads, Shares, peak_loads, places_of, share_loads
from calc.model.arrays import Floats, Mask, any_of
from calc.model.trace import NO_LABEL, Label

Kept = TypeVar("Kept")

_DEEP = Label("_deep", ", about the bearing")


def lacks_acceleration(arrays: Arrays) -> Mask:
    """Which designs must reach a speed within a stroke, and state no acceleration."""
    has_ramp = stated(arrays["acceleration_m_s2"]) | stated(arrays["deceleration_m_s2"])
    return np.asarray((arrays["speed_m_s"] > 0) & (arrays["stroke_mm"] > 0) & ~has_ramp)


class Designs(Columns):
    def __init__(self, arrays: Arrays, *, traced: bool = False) -> None:
        super().__init__(arrays, traced=traced)
        # Every branch is computed for every design, and those not taken may divide by zero.
        with np.errstate(all="ignore"):
            self.gravity = gravity_of(self)
            self.cycle = cycle_of(self)
            out = way_of(self, self.gravity, "out")
            back = way_of(self, self.gravity, "back") if self.ways_differ.any() else out
            self.ways = {"out": out, "back": back}
            phases = {phase.load_case: phase for phase in reversed(self.cycle.phases)}
            # Of equal loads a sheet follows the first, which in a cycle without ramps is that of the way back.
            in_order = sorted(phases.items(), reverse=len(self.cycle.phases) == len(WAYS))
            self.applied = {case: applied_loads(self, self.ways[phase.way], phase) for case, phase in in_order}
            self.is_pushed_across = any_of(*(loads.across != 0 for loads in self.applied.values()))
            self.has_force_along = any_of(*(loads.along != 0 for loads in self.applied.values()))
            self.places = places_of(self)
            self.shares = self.shared()
            self.peak = peak_loads(self.shares.values(), NO_LABEL)
        self._kept: dict[Hashable, Any] = {}

    @cached_property
    def at_least_acceleration(self) -> tuple[Mask, Designs] | None:
        """Those that state no acceleration, again with the least that their stroke, speed and cycles need."""
        where = lacks_acceleration(self.arrays)
        if not where.any():
            return None
        some = rows_of(self.arrays, where)
        speed, stroke = some["speed_m_s"], some["stroke_mm"]
        # A stroke takes stroke / speed + speed / acceleration. Cycles that leave no time at all have their own check.
        with np.errstate(all="ignore"):
            spare_seconds = 30 / some["cycles_per_minute"] - stroke / 1000 / speed
            for_cycles = np.where(spare_seconds > 0, speed / spare_seconds, 0.0)
        return where, Designs(some | {"acceleration_m_s2": np.maximum(1000 * speed * speed / stroke, for_cycles)})

    def shared(
        self, label: Label = NO_LABEL, depth: Floats | None = None, spacings: tuple[Floats, Floats] | None = None
    ) -> dict[LoadCase, Shares]:
        """Each load case on the carriages, whose bearings lie `depth` mm below their top face."""
        return {
            case: share_loads(
                self, loads if depth is None else at_depth(loads, depth, case.label), case.label.within(label), spacings
            )
            for case, loads in self.applied.items()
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
