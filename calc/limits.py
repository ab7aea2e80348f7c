"""Limits of use that any carriage may have: speed, acceleration, temperature and the vendor's exclusions."""

from __future__ import annotations

from calc.designs import Designs, stated
from calc.findings import CONDITIONAL, FAIL, Check, Findings, ruling
from calc.guide import Guide


def speed_and_temperature(designs: Designs, guide: Guide) -> Findings:
    has_temperature = stated(designs.temperature)
    return Findings(
        [
            Check(
                "speed",
                "the speed",
                designs.speed > 0,
                designs.speed,
                guide.value("max_speed"),
                "m/s",
                guide.needs("max_speed"),
                rating="max_speed",
            ),
            Check(
                "temperature_max",
                "the temperature",
                has_temperature,
                designs.temperature,
                guide.value("temperature_max"),
                "degC",
                guide.needs("temperature_max"),
            ),
            Check(
                "temperature_min",
                "the temperature",
                has_temperature,
                designs.temperature,
                guide.value("temperature_min"),
                "degC",
                guide.needs("temperature_min"),
                relation=">=",
            ),
        ]
    )


def acceleration(designs: Designs, guide: Guide) -> Findings:
    check = Check(
        "acceleration",
        "the acceleration",
        designs.acceleration > 0,
        designs.acceleration,
        guide.value("max_acceleration"),
        "m/s^2",
        guide.needs("max_acceleration"),
        rating="max_acceleration",
    )
    return Findings([check])


def exclusions(designs: Designs, guide: Guide) -> Findings:
    checks = []
    if "no_vertical" in guide.carriage.traits:
        sentence = "The vendor rules out vertical use."
        checks.append(ruling("mounting", "the mounting", designs.mounting["vertical"], FAIL, sentence))
    if "no_dust" in guide.carriage.traits:
        dusty, dirty = designs.environment["dusty"], designs.environment["very_dirty"]
        condition = "Holds only if the dirt is not dust, which the vendor rules out."
        checks.append(ruling("environment", "the environment", dusty, FAIL, "The vendor rules out dusty use."))
        checks.append(ruling("environment", "the environment", dirty, CONDITIONAL, condition))
    return Findings(checks)
