"""A design's cycle as a table: what each carriage takes in each phase."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import repeat
from typing import Any

import numpy as np

from calc.loads.cycle import LoadCase, Phase, Stage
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
    #: `out` or `back`.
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
    #: The calculation sheet ends its symbols with the same.
    number: int
    #: Of a move that the design lists: what to call it, and how often it is made.
    move: str
    repeat: int
    #: In m/s: the speed that the move's distance lets it reach.
    top_speed: float | None


def known(values: Floats | float, at: int = 0) -> float | None:
    number = for_design(values, at)
    return float(number) + 0.0 if math.isfinite(number) else None


def _each_known(values: Floats | float, count: int) -> list[float | None]:
    numbers = (np.asarray(values) + np.zeros(count)).tolist()
    return [number if math.isfinite(number) else None for number in numbers]


def _travel_and_time(phase: Phase) -> tuple[Floats, Floats]:
    """Of one repeat."""
    motion = phase.move.motion
    ramps = {Stage.SPEEDING_UP: motion.first, Stage.STEADY: motion.steady, Stage.BRAKING: motion.last}
    if phase.stage not in ramps:
        return np.array(np.nan), np.array(np.nan)
    speed = np.asarray(motion.top_speed)
    ramped = np.where(speed > 0, np.asarray(ramps[phase.stage]), np.nan)
    travel = np.where(motion.accelerates, ramped, np.asarray(motion.distance))
    return travel, travel / 1000 / (speed if phase.stage is Stage.STEADY else speed / 2)


def _greatest_load(carriages: Sequence[CarriageLoad]) -> float:
    return max(each.equivalent or abs(each.pressing or 0) + abs(each.side or 0) for each in carriages)


def phase_loads(designs: Designs, equivalents: Mapping[LoadCase, Sequence[Floats]]) -> list[tuple[PhaseLoads, ...]]:
    """For each of some designs that have one layout. Emergency stops and rest follow the moves."""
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
    for phase in designs.cycle.every_phase:
        with np.errstate(all="ignore"):
            (travel, seconds), speeds = map(each, _travel_and_time(phase)), each(phase.move.motion.top_speed)
            by_case = {case: under(case) for case in phase.load_cases}
        move = phase.move
        for at in np.flatnonzero(phase.occurs).tolist():
            # On a moving base, the direction in which that loads a carriage most stands for the phase.
            cases = [(case.label.tag, loads[at]) for case, loads in by_case.items()]
            tag, (along, moments, carriages) = (
                max(cases, key=lambda case: _greatest_load(case[1][-1])) if cases[1:] else cases[0]
            )
            way, rate = "out" if for_design(move.is_out, at) else "back", for_design(phase.acceleration, at) + 0.0
            listed = phase.number, move.name, int(for_design(move.repeat, at)), speeds[at]
            own = PhaseLoads(way, phase.stage, tag, travel[at], seconds[at], rate, along, moments, carriages, *listed)
            cycles[at].append(own)
    return list(map(tuple, cycles))
