"""A design's masses and forces as the loads that the igus procedure knows, and the forces that it gives for them."""

from __future__ import annotations

from functools import reduce
from operator import add
from typing import NamedTuple

import numpy as np

from calc.loads.applied import Force, mass_force
from calc.loads.designs import Designs
from calc.methods import drylin_t_formulas as formulas
from calc.model.arrays import Floats, Mask, first_of
from calc.model.trace import Label, greatest, named, or_zero

_CENTRED_MM = 1e-9
_FORCES = (("Fa", "drive force"), ("Fy", "bearing load normal to the face"), ("Fz", "bearing load across the rail"))


class Load(NamedTuple):
    """All masses together, or one process force. Its forces are magnitudes."""

    force: Force
    #: From the fixed rail.
    sz: Floats
    acts: Mask
    label: Label


def _is_fixed_positive(designs: Designs) -> Mask:
    """The fixed rail is on the drive's side; with a centred drive on the masses', and failing that on the forces'."""
    ways = designs.ways.values()
    of_masses = np.sum([np.asarray(way.gravity.y) for way in ways], axis=0)
    forces = (force for way in ways for _, force in way.process_forces)
    of_forces = sum(np.asarray(force.y) * sum(abs(np.asarray(part)) for part in force[:3]) for force in forces)
    drive = np.asarray(designs["drive_across_mm"])
    return first_of([(drive != 0, drive), (abs(of_masses) > _CENTRED_MM, of_masses)], of_forces) >= 0


def _from_fixed_rail(designs: Designs, across: Floats) -> Floats:
    on_two_rails = formulas.from_fixed_rail(across, _is_fixed_positive(designs), designs["rail_spacing_mm"])
    return np.where(designs.has_two_rails, on_two_rails, across)


def drive_from_fixed_rail(designs: Designs) -> Floats:
    return named(_from_fixed_rail(designs, designs["drive_across_mm"]), "az", "mm", "drive from the fixed rail")


def loads_by_way(designs: Designs) -> list[list[Load]]:
    """For the way out, and for the way back where it differs. Masses count with their worst inertia."""

    def load(force: Force, label: Label, acts: Mask) -> Load:
        along, across, pressing = (np.where(part < 0, -part, part) for part in force[:3])
        sz = label.named(_from_fixed_rail(designs, force.y), "sz", "mm", "load from the fixed rail")
        return Load(force._replace(along=along, across=across, pressing=pressing), sz, acts, label)

    found = []
    for way in list(designs.ways.values())[: 1 + bool(designs.ways_differ.any())]:
        phases = [phase for phase in designs.cycle.phases if designs.ways[phase.way] is way]
        along = greatest([abs(mass_force(way, phase)) for phase in phases])
        masses = load(way.gravity._replace(along=along), way.label, designs.every)
        found.append(
            [masses, *(load(force, label.within(way.label), force.acts) for label, force in way.process_forces)]
        )
    return found


def all_loads(designs: Designs) -> list[Load]:
    return [load for loads in designs.once(loads_by_way) for load in loads]


def forces_of(designs: Designs, mu: Floats, by_way: list[list[tuple[Load, formulas.Coefficients]]]) -> formulas.Forces:
    """Each load's three parts go through the three mountings' formulas, and all are added. The worse way counts."""
    # The printed formulas know one carriage or two, so inner ones are not counted on.
    zw = np.where(designs["carriages_per_rail"] > 2, 2.0, designs["carriages_per_rail"])
    totals = []
    for loads in by_way:
        parts = [[np.zeros(designs.count)] for _ in _FORCES]
        for load, k in loads:
            along, across, pressing = load.force[:3]
            for formula, force in (
                (formulas.horizontal, pressing),
                (formulas.lateral, across),
                (formulas.vertical, along),
            ):
                for terms, term in zip(parts, formula(force, mu, k, zw), strict=True) if (force != 0).any() else ():
                    terms.append(or_zero(force != 0, term))
        totals.append([reduce(add, terms) for terms in parts])
    return formulas.Forces._make(
        named(greatest(ways), symbol, "N", meaning) for (symbol, meaning), *ways in zip(_FORCES, *totals, strict=True)
    )
