"""One design's cycle and carriage loads in plain Python, from vector statics. It shares no code with calc."""

from math import cos, hypot, isnan, nan, radians, sin
from typing import NamedTuple

from schemas.units import GRAVITY

ANGLES = {"horizontal": (0, 0), "vertical": (90, 0), "lateral": (0, 90), "overhead": (0, 180)}


class Move(NamedTuple):
    name: str
    way: str
    distance: float
    speed: float
    up: float
    down: float
    has_rate: bool
    dwell: float = 0.0
    repeat: float = 1.0


class Phase(NamedTuple):
    #: The words of `during` under which a further load acts.
    during: tuple[str, ...]
    acceleration: float
    #: None where the worst phase counts.
    distance: float | None = None
    #: move, stop or rest.
    kind: str = "move"
    #: Across and above.
    base: tuple[float, float] = (0, 0)


class Carriage(NamedTuple):
    pressing: float
    side: float
    roll: float
    pitch: float
    yaw: float


def given(value, otherwise=0.0):
    return otherwise if isnan(value) else value


def further_loads(d, during=None):
    return [load for load in getattr(d, "further_loads", ()) if during is None or load.during in ("always", *during)]


def gravity(d):
    incline, bank = map(radians, ANGLES.get(d.mounting, (d.incline_deg, d.bank_deg)))
    return [round(part, 14) for part in (-sin(incline), -cos(incline) * sin(bank), -cos(incline) * cos(bank))]


def moves(d):
    def move(name, distance, speed, up, down, *rest):
        up, down = given(up, d.acceleration_m_s2), given(down, d.deceleration_m_s2)
        way, rates = (
            "back" if name == "back" or distance < 0 else "out",
            (given(up, given(down)), given(down, given(up))),
        )
        return Move(name, way, abs(distance), given(speed, d.speed_m_s), *rates, not (isnan(up) and isnan(down)), *rest)

    listed = [move(each.name, *each[:6]) for each in getattr(d, "moves", ())]
    return listed or [move(way, d.stroke_mm, nan, nan, nan) for way in ("out", "back")]


def ramps(move):
    """Speeding up and braking, in mm, and the share of them that fits."""
    first, last = (500 * move.speed**2 / rate if rate else 0 for rate in (move.up, move.down))
    fits = min(move.distance / (first + last), 1) if first + last else 1
    return first * fits, last * fits, fits


def seconds(move):
    """NaN without a speed."""
    if not (move.speed > 0 and move.distance > 0):
        return nan
    first, last, fits = ramps(move)
    return (move.distance + first + last) / 1000 / (move.speed * fits**0.5)


def phases(d, cycle):
    """A list for each: the phase with each sign of each acceleration of the base."""
    found = []
    for move in cycle:
        if not (move.up or move.down):
            stages = [(0, move.distance if getattr(d, "moves", ()) else 1)]
        elif not (move.distance > 0 and move.speed > 0):
            stages = [(rate, None) for rate in {move.up, 0, -move.down}]
        else:
            first, last, fits = ramps(move)
            stages = [(move.up, first), (0, (fits == 1) * (move.distance - first - last)), (-move.down, last)]
            stages = [stage for stage in stages if stage[1] > 0]
        sign, during = 1 if move.way == "out" else -1, (move.way, move.name)
        found += [Phase(during, sign * rate, distance and distance * move.repeat) for rate, distance in stages]
        if d.stop_deceleration_m_s2 > 0:
            found.append(Phase(during, -sign * d.stop_deceleration_m_s2, kind="stop"))
    if any(load.during == "rest" for load in further_loads(d)):
        found.append(Phase(("rest",), 0, kind="rest"))
    across, above = d.base_acceleration_across_m_s2, d.base_acceleration_above_m_s2
    return [[phase._replace(base=(y, z)) for y in {across, -across} for z in {above, -above}] for phase in found]


def per_weight(d, phase):
    """The force of a mass, as a share of its weight."""
    return [part - rate / GRAVITY for part, rate in zip(gravity(d), (phase.acceleration, *phase.base), strict=True)]


def forces(d, phase):
    """Each with its place, both as (along, across, above)."""
    gx, gy, gz = per_weight(d, phase)
    loads = [(d.load_n, 0, 0, 0, d.load_along_mm, d.load_across_mm, d.load_above_mm)]
    loads += [load[:7] for load in further_loads(d, phase.during)]
    return [((weight * gx + qx, weight * gy + qy, weight * gz + qz), place) for weight, qx, qy, qz, *place in loads]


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


def carriages(d, loads, spacings=None):
    """Under a resultant."""
    _, fy, fz, mx, my, mz = loads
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


def deflection(d, loads, normal, side, levers):
    """In µm. The table turns until its springs balance each moment. `levers` has M0 / C0 in mm for each axis."""
    _, fy, fz, *moments = loads
    at = [(x * d.carriage_spacing_mm if x else 0, y) for x, y in places(d)]
    n, xx, yy = len(at), sum(x * x for x, _ in at), sum(y * y for _, y in at)
    roll, pitch, yaw = levers
    rigidities = normal * (yy or n * roll**2), normal * (xx or 3 * n * pitch**2), side * (xx or 3 * n * yaw**2)
    rx, ry, rz = (moment and moment / rigidity for moment, rigidity in zip(moments, rigidities, strict=True))
    x, y, z = (
        given(getattr(d, f"point_{way}_mm"), getattr(d, f"load_{way}_mm")) for way in ("along", "across", "above")
    )
    along = ry * (z - d.drive_above_mm) - rz * (y - d.drive_across_mm)
    return hypot(along, (fy and fy / n / side) + rz * x - rx * z, fz / n / normal + rx * y - ry * x)
