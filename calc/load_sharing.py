"""Statics of a rigid table on equally stiff carriages, with the drive taking all force along the rail."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.trace import Floats, named

_MM_PER_M = 1000


class Loads(NamedTuple):
    """Forces on the whole guide in N, and moments about its centre in N·m. Each is a magnitude."""

    normal: Floats
    side: Floats
    roll: Floats
    pitch: Floats
    yaw: Floats


class CarriageLoads(NamedTuple):
    """The greatest load of each kind on any one carriage, in N and N·m."""

    down: Floats
    up: Floats
    side: Floats
    roll: Floats
    pitch: Floats
    yaw: Floats


def applied_loads(
    *,
    normal: Floats,
    side: Floats,
    along: Floats,
    x: Floats,
    y: Floats,
    z: Floats,
    drive_y: Floats,
    drive_z: Floats,
    depth: Floats | float = 0.0,
    suffix: str = "",
) -> Loads:
    """The moments of three forces (N) that act at x along, y across and z above the carriages (mm).

        Mroll  = (Fn |y| + Fq |z + depth|) / 1000
        Mpitch = (Fn |x| + Fx |z - drive_z|) / 1000
        Myaw   = (Fq |x| + Fx |y - drive_y|) / 1000

    `depth` is that of the bearing below the top face. Magnitudes add because inertia acts in both
    directions, and weight acts along one axis only. Source: equilibrium of a rigid body.

    >>> applied_loads(normal=100, side=0, along=10, x=50, y=-20, z=300, drive_y=0, drive_z=100)
    Loads(normal=100, side=0, roll=2.0, pitch=7.0, yaw=0.2)
    """
    roll = (normal * abs(y) + side * abs(z + depth)) / _MM_PER_M
    pitch = (normal * abs(x) + along * abs(z - drive_z)) / _MM_PER_M
    yaw = (side * abs(x) + along * abs(y - drive_y)) / _MM_PER_M
    return Loads(
        normal,
        side,
        named(roll, f"Mroll{suffix}", "N*m", "roll moment on the guide"),
        named(pitch, "Mpitch", "N*m", "pitch moment on the guide"),
        named(yaw, "Myaw", "N*m", "yaw moment on the guide"),
    )


def share_loads(
    loads: Loads, rails: Floats, per_rail: Floats, carriage_spacing: Floats, rail_spacing: Floats, suffix: str = ""
) -> CarriageLoads:
    """What the most loaded carriage takes. Two carriages or rails turn a moment into a pair of forces.

        Pdown = Fn / n + 1000 Mpitch / (rails l) + 1000 Mroll / (2 b)
        Pup   = the two moment terms - Fn / n, and at least 0
        Pside = Fq / n + 1000 Myaw / (rails l)

    n carriages, l and b their spacings along and across (mm). A moment that no pair takes stays on the
    carriages. Source: equilibrium of a rigid table on equal springs.

    >>> peak = share_loads(Loads(normal=400, side=0, roll=6, pitch=60, yaw=0), 1, 2, 200, np.nan)
    >>> float(peak.down), float(peak.up), float(peak.roll), float(peak.pitch)
    (500.0, 100.0, 3.0, 0.0)
    """
    count = named(rails * per_rail, "n", "", "number of carriages")
    is_pair, is_table = per_rail == 2, rails == 2
    from_pitch = np.where(is_pair, _MM_PER_M * loads.pitch / (rails * carriage_spacing), 0.0)
    from_roll = np.where(is_table, _MM_PER_M * loads.roll / (2 * rail_spacing), 0.0)
    from_yaw = np.where(is_pair, _MM_PER_M * loads.yaw / (rails * carriage_spacing), 0.0)
    tilt = named(from_pitch + from_roll, f"Ptilt{suffix}", "N", "force on a carriage from pitch and roll")
    return CarriageLoads(
        named(loads.normal / count + tilt, f"Pdown{suffix}", "N", "greatest force pressing a carriage onto the rail"),
        named(np.maximum(tilt - loads.normal / count, 0), f"Pup{suffix}", "N", "greatest force lifting a carriage"),
        named(loads.side / count + from_yaw, "Pside", "N", "greatest force across a carriage"),
        named(np.where(is_table, 0.0, loads.roll / count), f"Troll{suffix}", "N*m", "roll moment left on a carriage"),
        named(np.where(is_pair, 0.0, loads.pitch), "Tpitch", "N*m", "pitch moment left on a carriage"),
        named(np.where(is_pair, 0.0, loads.yaw), "Tyaw", "N*m", "yaw moment left on a carriage"),
    )


def share_of(load: Floats, rating: Floats) -> Floats:
    """load / rating, in any one unit. No load needs no rating, so a missing one then gives 0.

    >>> share_of(np.array([0.0, 5.0]), np.array(np.nan)).tolist()
    [0.0, nan]
    """
    return np.where(load == 0, 0.0, load / rating)
