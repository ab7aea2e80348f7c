"""A design's masses and forces as the loads that the igus procedure knows, and the forces that it gives for them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

import numpy as np

from calc.loads.applied import Force
from calc.loads.cycle import Phase, Stage
from calc.loads.designs import Designs
from calc.methods import drylin_t_formulas as formulas
from calc.model.arrays import Floats, Mask, first_of
from calc.model.trace import NO_LABEL, Label, greatest, named, or_zero

_CENTRED_MM = 1e-9
STATIC = Label("_static", ", in a stop or at rest")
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
    of_masses, of_forces = np.zeros((2, designs.count))
    steady = [(phase, phase.move.repeat > 0) for phase in designs.cycle.phases if phase.stage is Stage.STEADY]
    for phase, is_made in [*steady, *((phase, phase.occurs) for phase in designs.cycle.rest)]:
        burden = designs.burdens[phase.acting]
        of_masses += is_made * np.asarray(burden.gravity.y)
        for _, force in burden.process_forces:
            of_forces += is_made * np.asarray(force.y) * sum(abs(np.asarray(part)) for part in force[:3])
    drive = np.asarray(designs["drive_across_mm"])
    return first_of([(drive != 0, drive), (abs(of_masses) > _CENTRED_MM, of_masses)], of_forces) >= 0


def _from_fixed_rail(designs: Designs, across: Floats) -> Floats:
    on_two_rails = formulas.from_fixed_rail(across, _is_fixed_positive(designs), designs["rail_spacing_mm"])
    return np.where(designs.has_two_rails, on_two_rails, across)


def drive_from_fixed_rail(designs: Designs) -> Floats:
    return named(_from_fixed_rail(designs, designs["drive_across_mm"]), "az", "mm", "drive from the fixed rail")


def _loads_by_burden(designs: Designs, phases: Sequence[Phase], label_of_all: Label = NO_LABEL) -> list[list[Load]]:
    """One list for all of these phases in which the same loads act. Masses count with their worst inertia."""

    def load(force: Force, label: Label, acts: Mask) -> Load:
        label = label.within(label_of_all)
        along, across, pressing = (np.where(part < 0, -part, part) for part in force[:3])
        sz = label.named(_from_fixed_rail(designs, force.y), "sz", "mm", "load from the fixed rail")
        return Load(force._replace(along=along, across=across, pressing=pressing), sz, acts, label)

    found = []
    for acting in dict.fromkeys(phase.acting for phase in phases):
        burden = designs.burdens[acting]
        forces = [designs.masses[case] for phase in phases if phase.acting is acting for case in phase.load_cases]
        along, across, pressing = (greatest([abs(force[at]) for force in forces]) for at in range(3))
        masses = load(
            burden.gravity._replace(along=along, across=across, pressing=pressing), burden.label, designs.every
        )
        found.append(
            [masses, *(load(force, label.within(burden.label), force.acts) for label, force in burden.process_forces)]
        )
    return found


def loads_in_motion(designs: Designs) -> list[list[Load]]:
    return _loads_by_burden(designs, designs.cycle.phases)


def loads_in_stops_and_at_rest(designs: Designs) -> list[list[Load]]:
    return _loads_by_burden(designs, [*designs.cycle.stops, *designs.cycle.rest], STATIC)


def all_loads(designs: Designs) -> list[Load]:
    """Those that can make a moving guide bind."""
    return [load for loads in designs.once(loads_in_motion) for load in loads]


def forces_of(
    designs: Designs, mu: Floats, by_burden: list[list[tuple[Load, formulas.Coefficients]]], label: Label = NO_LABEL
) -> formulas.Forces:
    """Each load's three parts go through the three mountings' formulas, and all are added. The worst move counts."""
    # The printed formulas know one carriage or two, so inner ones are not counted on.
    zw = np.where(designs["carriages_per_rail"] > 2, 2.0, designs["carriages_per_rail"])
    totals = []
    for loads in by_burden:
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
        label.named(greatest(ways), symbol, "N", meaning)
        for (symbol, meaning), *ways in zip(_FORCES, *totals, strict=True)
    )
