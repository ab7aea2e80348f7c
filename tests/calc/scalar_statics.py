"""One design's cycle and carriage loads in plain Python, from vector statics. It shares no code with calc."""

from math import cos, isnan, radians, sin
from typing import NamedTuple

from schemas.units import GRAVITY

ANGLES = {"horizontal": (0, 0), "vertical": (90, 0), "lateral": (0, 90), "overhead": (0, 180)}


class Phase(NamedTuple):
    way: str
    acceleration: float
    #: None where the worst phase counts.
    distance: float | None


class Carriage(NamedTuple):
    pressing: float
    side: float
    roll: float
    pitch: float
    yaw: float


def given(value, otherwise=0.0):
    return otherwise if isnan(value) else value


def further_loads(d, way):
    return [load for load in getattr(d, "further_loads", ()) if load.during in ("always", way)]


def gravity(d):
    incline, bank = map(radians, ANGLES.get(d.mounting, (d.incline_deg, d.bank_deg)))
    return [round(part, 14) for part in (-sin(incline), -cos(incline) * sin(bank), -cos(incline) * cos(bank))]


def rates(d):
    return given(d.acceleration_m_s2, given(d.deceleration_m_s2)), given(
        d.deceleration_m_s2, given(d.acceleration_m_s2)
    )


def phases(d):
    up, down = rates(d)
    if not (up or down):
        stages = [(0, 1)]
    elif not (d.stroke_mm > 0 and d.speed_m_s > 0):
        stages = [(rate, None) for rate in {up, 0, -down}]
    else:
        first, last = (500 * d.speed_m_s**2 / rate if rate else 0 for rate in (up, down))
        fits = min(d.stroke_mm / (first + last), 1)
        stages = [(up, first * fits), (0, d.stroke_mm - first - last), (-down, last * fits)]
        stages = [stage for stage in stages if stage[1] > 0]
    return [Phase(way, sign * rate, distance) for way, sign in (("out", 1), ("back", -1)) for rate, distance in stages]


def forces(d, phase):
    """Each with its place, both as (along, across, above)."""
    gx, gy, gz = gravity(d)
    loads = [(d.load_n, 0, 0, 0, d.load_along_mm, d.load_across_mm, d.load_above_mm)]
    loads += [load[:7] for load in further_loads(d, phase.way)]
    return [
        ((weight * (gx - phase.acceleration / GRAVITY) + qx, weight * gy + qy, weight * gz + qz), place)
        for weight, qx, qy, qz, *place in loads
    ]


def resultant(d, phase, depth=0.0):
    """The force in N, and its moment in N·mm about the carriages' centre once the drive has taken its part."""
    total = [0.0] * 6
    for (fx, fy, fz), (x, y, z) in forces(d, phase):
        moment = y * fz - (z + depth) * fy, (z - d.drive_above_mm) * fx - x * fz, x * fy - (y - d.drive_across_mm) * fx
        total = [sum(pair) for pair in zip(total, (fx, fy, fz, *moment), strict=True)]
    return [0.0 if abs(value) < 1e-7 else value for value in total]


def places(d):
    """In spacings along the rail, and in mm across it."""
    count = int(d.carriages_per_rail)
    acrosses = (-d.rail_spacing_mm / 2, d.rail_spacing_mm / 2) if d.rails == 2 else (0,)
    return [(at - (count - 1) / 2, across) for across in acrosses for at in range(count)]


def carriages(d, phase, depth=0.0, spacings=None):
    _, fy, fz, mx, my, mz = resultant(d, phase, depth)
    at, (for_pitch, for_yaw) = places(d), spacings or (d.carriage_spacing_mm,) * 2
    n, xx, yy = len(at), sum(x * x for x, _ in at), sum(y * y for _, y in at)
    return [
        Carriage(
            -fz / n + (my * x / xx / for_pitch if xx and my else 0) - (mx * y / yy if yy else 0),
            fy / n + (mz * x / xx / for_yaw if xx and mz else 0),
            *(0.0 if is_taken else abs(moment) / n / 1000 for moment, is_taken in ((mx, yy), (my, xx), (mz, xx))),
        )
        for x, y in at
    ]
