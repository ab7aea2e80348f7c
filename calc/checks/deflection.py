"""An estimate of how far a point on the table gives. The table and the bed are rigid, and each carriage is a spring."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from calc.checks.classes import by_preload, needs_by_preload, preload_classes
from calc.checks.fit import outer_span
from calc.loads.columns import either, stated
from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, any_of
from calc.model.findings import Check, Findings, Remark
from calc.model.guide import MAIN_RATING, Guide
from calc.model.trace import greatest, named, only, power, scaled, total

_MOMENTS = ("roll", "pitch", "yaw")


def tilt_compliance(stiffness: Floats, moment_rating: Floats, rating: Floats, times: int) -> Floats:
    """How far one carriage tilts under a moment, in mrad for each N·m.

        c = 1 / (1000 n k (M0 / C0)²), with k in N/µm, M0 in N·m and C0 in N; n is 1 for roll, and 3 for pitch and yaw

    Source: in roll, two rows of balls act at the distance M0 / C0 from the middle. A row of length L has
    M0 = C0 L / 6, and resists pitch and yaw with k L² / 12.

    >>> float(tilt_compliance(200, 400, 40_000, 1))
    0.05
    """
    lever = moment_rating / rating
    return 1 / (1000 * times * stiffness * lever * lever)


class _Strain(NamedTuple):
    """One load case, as far as no carriage's figures come into it."""

    pressing: Floats
    side: Floats
    #: For roll, pitch and yaw: an outer carriage's force for each mm of its distance from the middle.
    paired: tuple[Floats, ...]
    unpaired: tuple[Floats, ...]


def _strains(designs: Designs) -> dict[LoadCase, _Strain]:
    """An emergency stop is left out."""
    along = outer_span(designs["carriages_per_rail"], designs["carriage_spacing_mm"]) / 2
    levers = designs["rail_spacing_mm"] / 2, along, along

    def per_mm(force: Floats, lever: Floats) -> Floats:
        return only(force != 0, lambda: force / lever)

    cases = (case for phase in (*designs.cycle.phases, *designs.cycle.rest) for case in phase.load_cases)
    shares = {case: designs.shares[case] for case in cases}
    return {case: _Strain(*each[:2], tuple(map(per_mm, each[2:5], levers)), each[5:8]) for case, each in shares.items()}


def _point(designs: Designs) -> tuple[Floats, ...]:
    """Along, across and above; then across and above from the drive, which holds the table along the rail."""
    x, y, z = (either(designs[f"point_{way}_mm"], designs[f"load_{way}_mm"]) for way in ("along", "across", "above"))
    return x, y, z, y - designs["drive_across_mm"], z - designs["drive_above_mm"]


def _bears(designs: Designs) -> dict[str, Mask]:
    """Which designs need the side stiffness, and which each moment rating."""
    strains = designs.once(_strains).values()
    found = {name: any_of(*(each.unpaired[at] != 0 for each in strains)) for at, name in enumerate(_MOMENTS)}
    return found | {"side": any_of(found["yaw"], *((each.side != 0) | (each.paired[2] != 0) for each in strains))}


def _stiffness(designs: Designs, guide: Guide, direction: str) -> Floats:
    return by_preload(designs, guide, lambda preload: guide.value(f"stiffness_{direction}_{preload}"))


def _estimate(designs: Designs, guide: Guide) -> Floats:
    """In µm. A tilt in mrad moves a point by as many µm for each mm of its distance."""
    normal, side = _stiffness(designs, guide, "normal"), _stiffness(designs, guide, "side")
    springs, (x, y, z, y_from_drive, z_from_drive) = (normal, normal, side), designs.once(_point)
    compliances, squares = [], []
    for name, spring, times in zip(_MOMENTS, springs, (1, 3, 3), strict=True):
        compliance = tilt_compliance(spring, guide.value(f"static_moment_{name}"), guide.value(MAIN_RATING), times)
        compliances.append(named(compliance, f"c_{name}", "mrad/(N*m)", f"{name} of one carriage under a moment"))
    for case, strain in designs.once(_strains).items():
        step = case.label.named
        from_pairs, from_moments = map(_yields, strain.paired, springs), map(scaled, strain.unpaired, compliances)
        roll, pitch, yaw = (
            step(total(*tilts), f"phi_{name}", "mrad", f"{name} of the table")
            for name, *tilts in zip(_MOMENTS, from_pairs, from_moments, strict=True)
        )
        along = step(pitch * z_from_drive - yaw * y_from_drive, "dx", "um", "the point's movement along the rail")
        across = step(_yields(strain.side, side) + yaw * x + roll * z, "dy", "um", "its movement across the rail")
        down = step(strain.pressing / normal + pitch * x + roll * y, "dz", "um", "its movement toward the rail")
        squares.append(along * along + across * across + down * down)
    return named(power(greatest(squares), Fraction(1, 2)), "d", "um", "estimated deflection, in the worst phase")


def _yields(force: Floats, stiffness: Floats) -> Floats:
    return scaled(force, 1 / stiffness)


def deflection(designs: Designs, guide: Guide) -> Findings:
    most = designs["max_deflection_um"]
    is_known = any_of(
        *(where & guide.lists(f"stiffness_normal_{name}") for name, where in preload_classes(designs, guide).items())
    )
    if not designs.naming(stated(most) | is_known).any():
        return Findings([])
    estimate, bears = _estimate(designs, guide), designs.once(_bears)
    needs = needs_by_preload(designs, guide, "stiffness_normal", designs.every)
    needs += needs_by_preload(designs, guide, "stiffness_side", bears["side"])
    for name in _MOMENTS:
        needs += guide.needs(MAIN_RATING, f"static_moment_{name}", where=bears[name])
    check = Check("deflection", "the estimated deflection", stated(most), estimate, most, "um", needs)
    rigid = "The deflection is an estimate: the table and the bed are rigid, and each carriage is a linear spring."
    return Findings(
        [check.else_fail("The point gives more than the design allows, by an estimate for a rigid table.", "too soft")],
        {"deflection_um": estimate},
        assumed=[Remark(rigid, is_known)],
    )
