"""A design's cycle as a table: what each carriage takes in each phase."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import repeat
from typing import Any

import numpy as np

from calc.loads.cycle import LoadCase, Phase, Stage, phase_number
from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.trace import for_design


@dataclass(frozen=True, slots=True)
class CarriageLoad:
    letter: str
    #: In N. The first is negative where the carriage is lifted.
    pressing: float | None
    side: float | None
    #: Only a rolling guide has one.
    equivalent: float | None


@dataclass(frozen=True, slots=True)
class PhaseLoads:
    way: str
    stage: Stage
    #: What ends the symbols of this phase's steps.
    tag: str
    travel_mm: float | None
    seconds: float | None
    #: In m/s², positive toward the way out.
    acceleration: float
    #: In N: what the drive gives or holds, without friction.
    force_along: float | None
    #: In N·m: the roll, pitch and yaw that stay on each carriage.
    moments: tuple[float | None, ...]
    carriages: tuple[CarriageLoad, ...]

    @property
    def number(self) -> int:
        """The calculation sheet ends its symbols with the same."""
        return phase_number(self.way, self.stage)


def known(values: Floats | float, at: int = 0) -> float | None:
    number = for_design(values, at)
    return float(number) + 0.0 if math.isfinite(number) else None


def _each_known(values: Floats | float, count: int) -> list[float | None]:
    numbers = (np.asarray(values) + np.zeros(count)).tolist()
    return [number if math.isfinite(number) else None for number in numbers]


def _travel_and_time(designs: Designs, phase: Phase) -> tuple[Floats, Floats]:
    speed = designs.cycle.top_speed
    ramped = np.where(speed > 0, np.asarray(phase.travel), np.nan)
    travel = np.where(designs.cycle.acceleration > 0, ramped, np.asarray(designs["stroke_mm"]))
    return travel, travel / 1000 / (speed if phase.stage is Stage.STEADY else speed / 2)


def phase_loads(designs: Designs, equivalents: Mapping[LoadCase, Sequence[Floats]]) -> list[tuple[PhaseLoads, ...]]:
    """For each of some designs that have one layout."""
    each = partial(_each_known, count=designs.count)

    @cache
    def under(case: LoadCase) -> list[Any]:
        """By design: the force along, the moments and the carriages' loads."""
        shares, on_carriages = designs.shares[case], equivalents.get(case) or [np.array(np.nan)] * len(designs.places)
        carriages = (
            map(CarriageLoad, repeat(place.letter), *map(each, (*shares.on(place), equivalent)))
            for place, equivalent in zip(designs.places, on_carriages, strict=True)
        )
        moments = zip(*map(each, (shares.roll, shares.pitch, shares.yaw)), strict=True)
        return list(zip(each(designs.applied[case].along), moments, zip(*carriages, strict=True), strict=True))

    cycles: list[list[PhaseLoads]] = [[] for _ in range(designs.count)]
    for phase in designs.cycle.phases:
        with np.errstate(all="ignore"):
            (travel, seconds), loads = map(each, _travel_and_time(designs, phase)), under(phase.load_case)
        for at in np.flatnonzero(phase.occurs).tolist():
            motion = travel[at], seconds[at], for_design(phase.acceleration, at) + 0.0
            cycles[at].append(PhaseLoads(phase.way, phase.stage, phase.load_case.label.tag, *motion, *loads[at]))
    return list(map(tuple, cycles))
