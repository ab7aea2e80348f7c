"""The cycle of an axis: out and back, each way speeding up, steady and braking."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from calc.loads.columns import WAYS, Columns, stated
from calc.model.arrays import Floats, Mask
from calc.model.trace import NO_LABEL, Label, named

_MM_PER_M = 1000


class Stage(StrEnum):
    SPEEDING_UP = "speeding up"
    STEADY = "steady"
    BRAKING = "braking"


def phase_number(way: str, stage: Stage) -> int:
    """1 to 3 on the way out, and 4 to 6 on the way back."""
    return WAYS.index(way) * len(Stage) + list(Stage).index(stage) + 1


@dataclass(frozen=True, order=True, slots=True)
class LoadCase:
    """The loads of a phase, or of several that have the same. It is known by the number of the first."""

    number: int
    label: Label = field(default=NO_LABEL, compare=False)


class Phase(NamedTuple):
    way: str
    stage: Stage
    load_case: LoadCase
    #: Along the rail, in m/s², and positive toward the way out.
    acceleration: Floats
    #: Its part of `Cycle.travel`.
    travel: Floats
    occurs: Mask


class Cycle(NamedTuple):
    """A stage that no design has is left out. One that only some have is, for the others, steady and 0 long."""

    phases: list[Phase]
    #: Out and back, in mm where there is an acceleration. Without one each way counts as 1.
    travel: Floats
    #: The phases cannot be weighed for want of a stroke or a speed, or they are all alike.
    worst_phase_counts: Mask
    #: The greater of speeding up and braking, or 0.
    acceleration: Floats
    #: The speed that the stroke lets the axis reach, and the seconds in motion for a cycle. NaN where not known.
    top_speed: Floats
    seconds: Floats


def ramp(speed: Floats, acceleration: Floats) -> Floats:
    """The travel in which a speed is reached or lost. Source: kinematics.

        s = 1000 v² / (2 a), with s in mm, v in m/s and a in m/s²; 0 where there is no acceleration

    >>> float(ramp(np.array(0.5), np.array(10.0)))
    12.5
    """
    return np.where(acceleration > 0, _MM_PER_M * speed * speed / (2 * acceleration), 0.0)


def _either(first: Floats, second: Floats) -> Floats:
    return np.where(stated(first), first, np.where(stated(second), second, 0.0))


def way_label(designs: Columns, way: str) -> Label:
    return Label(f"_{way}", f", on the way {way}") if designs.naming(designs.ways_differ).any() else NO_LABEL


def _load_case(designs: Columns, way: str, stage: Stage, has_ramps: bool) -> LoadCase:
    is_as_on_the_way_out = stage is Stage.STEADY and not designs.ways_differ.any()
    number = phase_number("out" if is_as_on_the_way_out else way, stage)
    words = ", at steady speed" if is_as_on_the_way_out else f", {stage} on the way {way}"
    return LoadCase(number, Label(f"_{number}", words) if has_ramps else way_label(designs, way))


def cycle_of(designs: Columns) -> Cycle:
    speeding = _either(designs["acceleration_m_s2"], designs["deceleration_m_s2"])
    braking = _either(designs["deceleration_m_s2"], designs["acceleration_m_s2"])
    accelerates, is_known = (speeding > 0) | (braking > 0), (designs["stroke_mm"] > 0) & (designs["speed_m_s"] > 0)
    up, down = ramp(designs["speed_m_s"], speeding), ramp(designs["speed_m_s"], braking)
    # On a short stroke the ramps meet before the speed is reached.
    is_short = is_known & (up + down > designs["stroke_mm"])
    shrink = named(np.where(is_short, designs["stroke_mm"] / (up + down), 1.0), "u", "", "share of the ramps that fits")
    first = named(np.where(is_short, up * shrink, up), "s1", "mm", "travel while speeding up")
    last = named(np.where(is_short, down * shrink, down), "s3", "mm", "travel while braking")
    steady = named(np.where(is_short, 0.0, designs["stroke_mm"] - first - last), "s2", "mm", "travel at steady speed")
    stages = (
        (speeding, first, speeding > 0),
        (np.array(0.0), np.where(accelerates, steady, 1.0), ~is_short),
        (-braking, last, braking > 0),
    )
    has_ramps = bool(accelerates.any())
    phases = [
        Phase(way, stage, _load_case(designs, way, stage, has_ramps), along if way == "out" else -along, travel, occurs)
        for way in WAYS
        for stage, (along, travel, occurs) in zip(Stage, stages, strict=True)
        if stage is Stage.STEADY or designs.naming(occurs).any()
    ]
    top_speed = np.where(is_known, np.asarray(designs["speed_m_s"]) * np.sqrt(np.asarray(shrink)), np.nan)
    seconds = 2 * np.asarray(designs["stroke_mm"] + first + last) / _MM_PER_M / top_speed
    return Cycle(
        phases,
        np.where(accelerates, 2 * designs["stroke_mm"], 2.0),
        np.where(accelerates, ~is_known, ~designs.ways_differ),
        np.where(speeding >= braking, speeding, braking),
        top_speed,
        seconds,
    )


def km_per_hour(stroke: Floats, cycles_per_minute: Floats) -> Floats:
    """The travel in an hour of cycling. A cycle is twice the stroke, in mm.

    >>> km_per_hour(1450, 6)
    1.044
    """
    return named(2 * stroke * cycles_per_minute * 60 / 1_000_000, "Lh", "km", "travel in an hour")


def life_asked(designs: Columns) -> Floats:
    """In km: the longer of the travel and the hours that a design asks for, or NaN."""
    from_hours = designs["life_h"] * km_per_hour(designs["stroke_mm"], designs["cycles_per_minute"])
    return np.where(stated(designs["life_km"]) & ~(from_hours > designs["life_km"]), designs["life_km"], from_hours)


def mean_speed(designs: Columns) -> Floats:
    """In m/s: the least speed with which the stated cycles can be made."""
    return named(
        2 * designs["stroke_mm"] * designs["cycles_per_minute"] / 60 / _MM_PER_M,
        "v_mean",
        "m/s",
        "mean speed of the cycles",
    )
