"""What acts on the whole table: weight, inertia and process forces, with their moments about the carriages' centre."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from operator import add
from typing import NamedTuple

import numpy as np

from calc.loads.columns import Columns
from calc.loads.cycle import Acting, LoadCase
from calc.model.arrays import Floats, Mask, first_of
from calc.model.trace import ZERO, Label, formula
from schemas.units import GRAVITY

_MM_PER_M = 1000
#: In N or N·m. Loads that cancel on paper leave less than this, and must not call for a rating.
_NEGLIGIBLE = 1e-9
#: Gravity of each named mounting: along, across and pressing.
_NAMED = {"horizontal": (0, 0, 1), "lateral": (0, -1, 0), "vertical": (-1, 0, 0), "overhead": (0, 0, -1)}


class Gravity(NamedTuple):
    """The share of a weight that acts along the rail, across it, and onto the top face."""

    along: Floats
    across: Floats
    pressing: Floats


class Force(NamedTuple):
    """In N, acting at x along, y across and z above, in mm."""

    along: Floats
    across: Floats
    pressing: Floats
    x: Floats
    y: Floats
    z: Floats

    @property
    def acts(self) -> Mask:
        return np.asarray((self.along != 0) | (self.across != 0) | (self.pressing != 0))


class Loads(NamedTuple):
    """Signed forces in N and moments in N·m. Roll presses the +across side down, and pitch the +along end;
    yaw pushes that end toward +across."""

    along: Floats
    across: Floats
    pressing: Floats
    roll: Floats
    pitch: Floats
    yaw: Floats


class Burden(NamedTuple):
    """What the table bears during a move, or at rest."""

    label: Label
    weight: Floats
    #: The weight of all masses, at their centre of gravity.
    gravity: Force
    process_forces: list[tuple[Label, Force]]
    #: The sum of the process forces.
    process: Loads


def _sine_and_cosine(degrees: Floats) -> tuple[Floats, Floats]:
    """Exact at right angles, so that an inclined guide is then the same as one with a named mounting."""
    angle = np.radians(np.asarray(degrees))
    is_right = np.asarray(degrees) % 90 == 0
    sine, cosine = np.sin(angle), np.cos(angle)
    return (
        np.where(is_right, sine.round(), formula(sine, "sin({})", degrees)),
        np.where(is_right, cosine.round(), formula(cosine, "cos({})", degrees)),
    )


def gravity_of(designs: Columns) -> Gravity:
    """g = (-sin i, -cos i sin b, cos i cos b), for the incline i and the bank b."""
    (sin_i, cos_i), (sin_b, cos_b) = _sine_and_cosine(designs["incline_deg"]), _sine_and_cosine(designs["bank_deg"])
    masks = [designs.says("mounting", name) for name in _NAMED]
    along, across, pressing = (
        np.where(designs.says("mounting", "inclined"), inclined, first_of(zip(masks, fixed, strict=True), 0))
        for inclined, *fixed in zip((-sin_i, -cos_i * sin_b, cos_i * cos_b), *_NAMED.values(), strict=True)
    )
    return Gravity(along, across, pressing)


def moments_of(force: Force, drive_y: Floats, drive_z: Floats) -> Loads:
    """One force, whose part along the rail the drive takes at its own place. Source: equilibrium of a rigid body.

        Mroll  = (Fn y + Fq z) / 1000
        Mpitch = (Fn x + Fx (z - drive_z)) / 1000
        Myaw   = (Fq x - Fx (y - drive_y)) / 1000

    Fx acts along, Fq across and Fn onto the top face, in N. Lengths are in mm, and moments in N·m.

    >>> moments_of(Force(along=10, across=0, pressing=100, x=50, y=-20, z=300), drive_y=0, drive_z=100)
    Loads(along=10, across=0, pressing=100, roll=-2.0, pitch=7.0, yaw=0.2)
    """
    along, across, pressing, x, y, z = force
    roll = (pressing * y + across * z) / _MM_PER_M
    pitch = (pressing * x + along * (z - drive_z)) / _MM_PER_M
    yaw = (across * x - along * (y - drive_y)) / _MM_PER_M
    return Loads(along, across, pressing, roll, pitch, yaw)


def _total(values: Iterable[Floats]) -> Floats:
    return reduce(add, values, np.array(0.0))


def burden_of(designs: Columns, gravity: Gravity, acting: Acting) -> Burden:
    label, further = acting.label, designs.further
    weights = [np.where(acts, load.weight, 0.0) for load, acts in zip(further, acting.loads, strict=True)]
    has_masses = _total(weights) > 0
    total = label.named(designs["load_n"] + _total(weights), "G", "N", "weight of all masses")

    def centre(own: Floats, others: list[Floats], symbol: str, direction: str) -> Floats:
        moment = designs["load_n"] * own + _total(weight * at for weight, at in zip(weights, others, strict=True))
        return np.where(has_masses, label.named(moment / total, symbol, "mm", f"centre of gravity {direction}"), own)

    weight = np.where(has_masses, total, designs["load_n"])
    of_gravity = Force(
        weight * gravity.along,
        weight * gravity.across,
        weight * gravity.pressing,
        centre(designs["load_along_mm"], [load.x for load in further], "xG", "along the rail"),
        centre(designs["load_across_mm"], [load.y for load in further], "yG", "across the rail"),
        centre(designs["load_above_mm"], [load.z for load in further], "zG", "above the top face"),
    )
    forces = []
    for load, acts in zip(further, acting.loads, strict=True):
        along, across, pressing = (
            np.where(acts, part, 0.0) for part in (load.force_along, load.force_across, -load.force_above)
        )
        force = Force(along, across, pressing, load.x, load.y, load.z)
        if designs.naming(force.acts).any():
            forces.append((load.label, force))
    each = [moments_of(force, designs["drive_across_mm"], designs["drive_above_mm"]) for _, force in forces]
    process = Loads._make(_total(loads[at] for loads in each) for at in range(len(Loads._fields)))
    return Burden(label, weight, of_gravity, forces, process)


def mass_force(burden: Burden, case: LoadCase, acceleration: Floats) -> Force:
    """Weight and inertia, at the centre of gravity: Fm = G gx - G a / g along the rail, in N, and likewise across."""

    def inertia(rate: Floats) -> Floats:
        return np.where(rate == 0, 0.0, burden.weight * rate / GRAVITY)

    weight, across, above = burden.gravity, case.crosswise.base.across, case.crosswise.base.above
    return weight._replace(
        along=case.label.named(weight.along - inertia(acceleration), "Fm", "N", "weight and inertia along the rail"),
        across=weight.across if across is ZERO else weight.across - inertia(across),
        pressing=weight.pressing if above is ZERO else weight.pressing + inertia(above),
    )


def applied_loads(designs: Columns, burden: Burden, case: LoadCase, masses: Force) -> Loads:
    own = moments_of(masses, designs["drive_across_mm"], designs["drive_above_mm"])
    whatever_the_stage = case.crosswise.label
    steps = (
        (case.label, "Fx", "N", "force along the rail"),
        (whatever_the_stage, "Fq", "N", "force across the rail"),
        (whatever_the_stage, "Fn", "N", "force pressing on the top face"),
        (whatever_the_stage, "Mroll", "N*m", "roll moment on the guide"),
        (case.label, "Mpitch", "N*m", "pitch moment on the guide"),
        (case.label, "Myaw", "N*m", "yaw moment on the guide"),
    )
    return Loads._make(
        label.named(np.where(abs(total) < _NEGLIGIBLE, 0.0, total), symbol, unit, meaning)
        for total, (label, symbol, unit, meaning) in zip(map(add, own, burden.process), steps, strict=True)
    )
