"""Designs with their loads: all that the checks of every carriage have in common, worked out once."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from calc.loads.applied import Loads, applied_loads, at_depth, gravity_of, way_of
from calc.loads.columns import WAYS, Arrays, Columns, rows_of, stated
from calc.loads.cycle import cycle_of, way_label
from calc.loads.sharing import PeakLoads, Shares, peak_loads, places_of, share_loads
from calc.trace import NO_LABEL, Floats, Label, Mask

Kept = TypeVar("Kept")

_DEEP = Label("_deep", ", about the bearing")


def accelerates(arrays: Arrays) -> Mask:
    return np.asarray((arrays["acceleration_m_s2"] > 0) | (arrays["deceleration_m_s2"] > 0))


def are_timed(arrays: Arrays) -> Mask:
    """Which designs state both a speed and a stroke."""
    return np.asarray((arrays["speed_m_s"] > 0) & (arrays["stroke_mm"] > 0))


def _hurries(arrays: Arrays) -> Mask:
    """Which designs must reach a speed within a stroke, and state no acceleration."""
    has_ramp = stated(arrays["acceleration_m_s2"]) | stated(arrays["deceleration_m_s2"])
    return are_timed(arrays) & ~has_ramp


class Designs(Columns):
    """A load case is a phase of the cycle, or several phases with the same loads. Each is known by its label."""

    def __init__(self, arrays: Arrays, *, traced: bool = False) -> None:
        super().__init__(arrays, traced=traced)
        # Every branch is computed for every design, and those not taken may divide by zero.
        with np.errstate(all="ignore"):
            self.gravity = gravity_of(self)
            self.cycle = cycle_of(self)
            out = way_of(self, self.gravity, "out")
            self.ways = {
                way: out if way_label(self, way) == out.label else way_of(self, self.gravity, way) for way in WAYS
            }
            cases = {phase.label: phase for phase in reversed(self.cycle.phases)}
            self.applied: dict[Label, Loads] = {
                label: applied_loads(self, self.ways[cases[label].way], cases[label]) for label in sorted(cases)
            }
            self.is_pushed_across: Mask = np.logical_or.reduce([loads.across != 0 for loads in self.applied.values()])
            self.has_force_along: Mask = np.logical_or.reduce([loads.along != 0 for loads in self.applied.values()])
            self.places = places_of(self)
            self.shares = self.shared()
            self.peak = peak_loads(self.shares.values(), NO_LABEL)
        self._kept: dict[Hashable, Any] = {}
        self._arrays = arrays

    @cached_property
    def at_least_acceleration(self) -> tuple[Mask, Designs] | None:
        """Those that state no acceleration, again with the least that their stroke, speed and cycles need."""
        where = _hurries(self._arrays)
        if not where.any():
            return None
        some = rows_of(self._arrays, where)
        speed, stroke = some["speed_m_s"], some["stroke_mm"]
        # A stroke takes stroke / speed + speed / acceleration. Cycles that leave no time at all have their own check.
        with np.errstate(all="ignore"):
            spare_seconds = 30 / some["cycles_per_minute"] - stroke / 1000 / speed
            for_cycles = np.where(spare_seconds > 0, speed / spare_seconds, 0.0)
        return where, Designs(some | {"acceleration_m_s2": np.maximum(1000 * speed * speed / stroke, for_cycles)})

    @property
    def has_one_case(self) -> bool:
        return len(self.applied) == 1 and self.at_least_acceleration is None

    def shared(
        self, label: Label = NO_LABEL, depth: Floats | None = None, spacings: tuple[Floats, Floats] | None = None
    ) -> dict[Label, Shares]:
        """Each load case on the carriages, whose bearings lie `depth` mm below their top face."""
        return {
            case: share_loads(
                self, loads if depth is None else at_depth(loads, depth, case), case.within(label), spacings
            )
            for case, loads in self.applied.items()
        }

    def once(self, work: Callable[..., Kept], *figures: Floats) -> Kept:
        """`work(designs, *figures)`, kept for the next carriage with those figures.

        They are one carriage's, not a family's. Nothing is kept for a sheet, which cites its own carriage's figures.
        """
        if figures and self.is_traced:
            return work(self, *figures)
        key = work, *(figure.item() for figure in figures)
        if key not in self._kept:
            self._kept[key] = work(self, *figures)
        return cast("Kept", self._kept[key])

    def peak_at(self, depth: Floats) -> PeakLoads:
        return self.once(_peak_at, depth) if self.is_pushed_across.any() else self.peak


def _peak_at(designs: Designs, depth: Floats) -> PeakLoads:
    return peak_loads(designs.shared(_DEEP, depth).values(), _DEEP)
