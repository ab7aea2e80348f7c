"""One design's cycle as a table: what each carriage takes in each phase."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calc.loads.cycle import Phase
from calc.loads.designs import Designs
from calc.trace import Floats, Label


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
    stage: str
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


def known(value: Floats | float) -> float | None:
    number = value if isinstance(value, int | float) else value.item()
    return float(number) + 0.0 if math.isfinite(number) else None


def _travel_and_time(designs: Designs, phase: Phase) -> tuple[float | None, float | None]:
    speed = designs.cycle.top_speed.item()
    if designs.cycle.acceleration.item() > 0:
        travel = phase.travel.item() if speed > 0 else math.nan
    else:
        travel = designs.stroke.item()
    mean_speed = speed if phase.stage == "steady" else speed / 2
    return known(travel), known(travel / 1000 / mean_speed) if mean_speed > 0 else None


def phase_loads(designs: Designs, equivalents: Mapping[Label, Sequence[Floats]]) -> tuple[PhaseLoads, ...]:
    def loads_in(phase: Phase) -> PhaseLoads:
        shares, each = designs.shares[phase.label], equivalents.get(phase.label)
        carriages = tuple(
            CarriageLoad(place.letter, known(pressing), known(side), known(each[at]) if each else None)
            for at, place in enumerate(designs.places)
            for pressing, side in [shares.on(place)]
        )
        return PhaseLoads(
            phase.way,
            phase.stage,
            phase.label.tag,
            *_travel_and_time(designs, phase),
            phase.acceleration.item() + 0.0,
            known(designs.applied[phase.label].along),
            tuple(map(known, (shares.roll, shares.pitch, shares.yaw))),
            carriages,
        )

    with np.errstate(all="ignore"):
        return tuple(loads_in(phase) for phase in designs.cycle.phases if phase.occurs.all())
