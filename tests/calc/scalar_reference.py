"""The same checks as a plain Python loop, written from the printed formulas and sharing no code with calc.

The tests hold the array code to it, and it is the baseline for speed. It writes no reasons.
"""

from math import inf, nan
from typing import NamedTuple

from tests.calc.scalar_plain import PlainCase
from tests.calc.scalar_rolling import RollingCase

VERDICTS = ("pass", "conditional", "unknown", "fail")


class Row(NamedTuple):
    verdict: str
    load_utilisation: float
    drive_force_n: float
    bearing_load_y_n: float
    bearing_load_z_n: float
    life_km: float
    life_h: float
    static_safety: float
    deflection_um: float
    hangs_on_conflict: bool


def check_one_by_one(designs, parts):
    """Yield a Row for each design and carriage, in the order of `calc.bulk.results.check_designs`."""
    values = {
        number: {name: nan if figure.value is None else figure.value for name, figure in part.figures.items()}
        for number, part in parts.items()
    }
    guides = []
    for carriage in (part for part in parts.values() if part.kind == "carriage"):
        clamps = [n for n, part in parts.items() if part.kind == "clamp" and part.rail and part.rail == carriage.rail]
        rivals = [
            values | {number: values[number] | {name: rival.value}}
            for number in (carriage.part_number, carriage.rail, *clamps)
            if number in parts
            for name, figure in parts[number].figures.items()
            for rival in figure.rivals
        ]
        guides.append((carriage, clamps, rivals, parts[carriage.rail].traits if carriage.rail in parts else {}))
    for design in designs.itertuples():
        for carriage, clamps, rivals, traits in guides:
            kind = PlainCase if carriage.method == "drylin_t" else RollingCase
            case = kind(design, carriage, values, clamps, traits)
            hangs = any(kind(design, carriage, rival, clamps, traits).level != case.level for rival in rivals)
            hours = case.life / case.km_per_hour if case.km_per_hour else nan
            numbers = (
                case.utilisation,
                case.drive,
                case.bearing_y,
                case.bearing_z,
                case.life,
                hours,
                case.safety,
                case.deflection,
            )
            yield Row(VERDICTS[case.level], *(nan if number == inf else number for number in numbers), hangs)
