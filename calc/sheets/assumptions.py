"""What a verdict takes for granted where a design is silent, and what it does not cover."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from calc.checks.drive import ROLLING_FRICTION
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.moves import has_moves
from calc.methods.life import load_factor
from calc.model.findings import Remark
from calc.model.guide import Guide
from calc.verdicts.assumed import that_hold


def assumed(designs: Designs, guide: Guide, of_checks: Iterable[Remark]) -> list[tuple[str, ...]]:
    """For each design. A default that the design repeats is listed too, since a clean frame cannot tell."""
    is_rolling, is_iso = guide.kind != "plain", guide.method == "iso14728"
    moves, has_speed, accelerates = designs.is_moving, designs.cycle.speed > 0, designs.cycle.acceleration > 0
    has_life = is_rolling & (moves | designs.asks_life)
    factors, needs_factor = np.asarray(designs.once(load_factor)), is_iso & has_life & ~stated(designs["load_factor"])
    load_factors = {
        f"The load factor is {factor:g}, {why}.": needs_factor & (factors == factor) & where
        for factor in set(factors[needs_factor].tolist())
        for why, where in (("by the speed", has_speed), ("as no speed is stated", ~has_speed))
    }
    is_centred = (designs["load_along_mm"] == 0) & (designs["load_across_mm"] == 0) & (designs["load_above_mm"] == 0)
    is_driven = moves | designs.has_force_along
    return that_hold(
        designs,
        {
            "The incline is 0°.": designs.says("mounting", "inclined") & (designs["incline_deg"] == 0),
            "The bank is 0°.": designs.says("mounting", "inclined") & (designs["bank_deg"] == 0),
            "There is one rail.": ~designs.has_two_rails,
            "There is one carriage on a rail.": ~designs.has_row,
            "The load acts at the centre of the carriages' top face, with no lever.": is_centred,
            "The drive acts at the centre of the carriages' top face.": is_driven
            & (designs["drive_across_mm"] == 0)
            & (designs["drive_above_mm"] == 0),
            "The guide moves under its load.": moves & ~has_speed & ~accelerates,
            "No drive is named, so there is no limit on the push.": moves
            & ~designs.states("drive")
            & ~stated(designs["max_drive_force_n"]),
            "The place is clean.": designs.says("environment", "clean"),
            "The safety factor is 1.": designs["safety_factor"] == 1,
            "There is no inertia, as no acceleration is stated.": moves & ~accelerates,
            "Braking is as hard as speeding up.": accelerates
            & ~has_moves(designs.arrays)
            & (stated(designs["acceleration_m_s2"]) != stated(designs["deceleration_m_s2"])),
            "The worst phase counts for the whole travel, for want of a stroke or a speed.": has_life
            & accelerates
            & designs.cycle.worst_phase_counts,
            **load_factors,
            "The life is the one that 90 % of guides reach.": has_life & (designs["reliability_percent"] == 90),
            "The rolling elements are balls.": has_life & (not guide.lists("rolling_element")),
            f"The coefficient of friction is {ROLLING_FRICTION}.": is_rolling
            & moves
            & (not guide.lists("friction_moving")),
            **dict(of_checks),
        },
    )


def not_checked(designs: Designs, guide: Guide) -> list[tuple[str, ...]]:
    is_plain, moves = guide.kind == "plain", designs.is_moving
    unstated = that_hold(
        designs,
        {
            "life": moves & designs.waives_life & ~designs.asks_life & (not is_plain),
            "speed": moves & ~(designs.cycle.speed > 0),
            "temperature": ~stated(designs["temperature_c"]),
            "rail length": ~stated(designs["rail_length_mm"]) & ~stated(designs["stroke_mm"]),
            "greatest drive force": moves & ~stated(designs["max_drive_force_n"]),
            "greatest deflection": ~stated(designs["max_deflection_um"]),
            "emergency stop": moves & ~stated(designs["stop_deceleration_m_s2"]),
            "room for the guide": ~stated(designs["max_height_mm"]) & ~stated(designs["max_width_mm"]),
        },
    )
    others = that_hold(
        designs,
        {
            "Whether the drive, a brake or a clamp holds the load when the power fails.": designs.gravity.along != 0,
            "Wear and heating of the sliding elements.": moves & is_plain,
            "Lubrication, and the drag of seals and preload, which adds to the drive force.": not is_plain,
            "The depth of the raceways, which lengthens a side load's lever.": designs.is_pushed_across
            & (guide.method == "automotion"),
            "Crashes, vibration beyond the load factor, and the carriages' own weight.": True,
            "Bending of the rail and the table, the screws, and errors of mounting.": True,
            "How much the ratings fall with temperature.": stated(designs["temperature_c"]),
            "The room for a clamp's lever.": designs["holding_force_n"] > 0,
            "The strength of end stops.": moves,
            "Uses that the vendor rules out, and for which a design has no column.": True,
        },
    )
    return [
        (f"What the design does not state: {', '.join(names)}.",) * bool(names) + sentences
        for names, sentences in zip(unstated, others, strict=True)
    ]
