"""igus drylin T plain bearings: the printed procedure, inertia, and the static ratings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc import limits
from calc.designs import Designs, stated
from calc.findings import CONDITIONAL, FAIL, UNKNOWN, Check, CheckGroup, Findings, ruling
from calc.guide import Guide, Need
from calc.methods import drylin_t_formulas as formulas
from calc.methods.drylin_t_speed import load_speed_checks
from calc.static_ratings import static_rating_checks
from calc.trace import Floats, Mask, named

_CONSTANTS = ("const_Lx", "const_Zm", "const_Y0")
#: The distance rules: levers in bearing lengths, and for one carriage in bearing widths.
_MOST_LENGTHS, _MOST_WIDTHS = 2, 5


def _has_constants(guide: Guide) -> bool:
    return any(guide.lists(name) for name in _CONSTANTS)


def _distances_across(designs: Designs) -> tuple[Floats, Floats]:
    sz, az = formulas.from_fixed_rail(designs.load_across, designs.drive_across, designs.rail_spacing)
    return (
        named(np.where(designs.has_two_rails, sz, designs.load_across), "sz", "mm", "load from the fixed rail"),
        named(np.where(designs.has_two_rails, az, designs.drive_across), "az", "mm", "drive from the fixed rail"),
    )


def _bearing_length(designs: Designs, single: Floats) -> Floats:
    return named(np.where(designs.has_two_carriages, designs.carriage_spacing, single), "wx", "mm", "bearing length")


def _two_to_one(
    designs: Designs, sz: Floats, az: Floats, wx: Floats, y0: Floats | float, needs: tuple[Need, ...]
) -> list[Check]:
    limit = _MOST_LENGTHS * wx
    return [
        Check(
            f"{what}_distance",
            f"the {what}'s distance from the bearing",
            designs.every,
            abs(above + y0) + abs(across),
            limit,
            "mm",
            needs,
            relation="<",
            says={FAIL: f"The {what} is too far from the bearing for the 2:1 rule: the guide binds."},
        )
        for what, above, across in (("load", designs.load_above, sz), ("drive", designs.drive_above, az))
    ]


def _without_constants(designs: Designs, guide: Guide) -> Findings:
    """The body's length bounds the bearing's, so a design that breaks the rule with it binds for certain."""
    wx = _bearing_length(designs, guide.value("length"))
    needs = guide.needs("length", where=~designs.has_two_carriages)
    condition = (
        "The catalog has no constants for this carriage, so only its static ratings and the 2:1 rule, on its outer "
        "dimensions, are checked: holds only if the vendor confirms the drive force and the load in motion."
    )
    return Findings(
        [
            *_two_to_one(designs, *_distances_across(designs), wx, 0.0, needs),
            ruling("procedure", "the vendor's procedure", designs.every, CONDITIONAL, condition),
        ]
    )


def _forces(designs: Designs, mu: Floats, k: formulas.Coefficients, is_free: Mask) -> formulas.Forces:
    flat = formulas.horizontal(designs.load, mu, k, designs.per_rail)
    wall = formulas.lateral(designs.load, mu, k, designs.per_rail)
    along = formulas.vertical(designs.force_along, mu, k, designs.per_rail)
    labels = (("Fa", "drive force"), ("Fy", "bearing load normal to the face"), ("Fz", "bearing load across the rail"))
    totals = []
    for on_flat, on_wall, from_along, (symbol, meaning) in zip(flat, wall, along, labels, strict=True):
        weight = np.where(designs.mounting["horizontal"], on_flat, np.where(designs.mounting["lateral"], on_wall, 0.0))
        total = weight + np.where(designs.force_along > 0, from_along, 0.0)
        totals.append(named(np.where(is_free, total, np.nan), symbol, "N", meaning))
    return formulas.Forces._make(totals)


def procedure(designs: Designs, guide: Guide) -> Findings:
    if not _has_constants(guide):
        return _without_constants(designs, guide)
    is_single = ~designs.has_two_carriages
    zm, y0 = guide.value("const_Zm", "Zm"), guide.value("const_Y0", "Y0")
    sz, az = _distances_across(designs)
    wx = _bearing_length(designs, guide.value("const_Lx", "Lx"))
    wz = named(np.where(designs.has_two_rails, designs.rail_spacing, zm), "wz", "mm", "bearing width")
    friction = np.where(designs.is_moving, guide.value("friction_moving"), guide.value("friction_at_rest"))
    mu = named(friction, "mu", "", "coefficient of friction")
    k = formulas.coefficients(
        sx=designs.load_along,
        sy=designs.load_above,
        sz=sz,
        ay=designs.drive_above,
        az=az,
        wx=wx,
        wz=wz,
        y0=y0,
        two_rails=designs.has_two_rails,
    )
    lever_needs = guide.needs("const_Y0") + guide.needs("const_Lx", where=is_single)
    friction_needs = guide.needs("friction_moving", where=designs.is_moving)
    friction_needs += guide.needs("friction_at_rest", where=~designs.is_moving)

    binding = [
        *_two_to_one(designs, sz, az, wx, y0, lever_needs),
        Check(
            "load_overhang",
            "the load's distance from a single carriage",
            is_single,
            np.maximum(abs(designs.load_above), abs(sz)),
            _MOST_WIDTHS * zm,
            "mm",
            guide.needs("const_Zm"),
            relation="<",
            says={FAIL: "The load is too far out for a single carriage: the guide binds."},
        ),
        Check(
            "self_locking",
            "the share of the drive force lost to its own friction",
            designs.every,
            formulas.self_locking(mu, k),
            np.array(1.0),
            "",
            lever_needs + friction_needs,
            relation="<",
            says={FAIL: "Friction grows faster than the drive force: the guide binds."},
        ),
    ]
    is_free = np.logical_and.reduce([~check.applies | (check.demand < check.limit) for check in binding])
    binds = np.logical_or.reduce([check.applies & (check.demand >= check.limit) for check in binding])
    forces = _forces(designs, mu, k, is_free)

    needs = lever_needs + friction_needs + guide.needs("const_Zm", where=~designs.has_two_rails)
    load_y, load_z = designs.safety_factor * forces.bearing_y, designs.safety_factor * forces.bearing_z
    elements = [
        Check(
            f"bearing_load_{axis}",
            f"the load on a sliding element {direction}",
            designs.every,
            load,
            guide.value("element_load_max"),
            "N",
            needs + guide.needs("element_load_max"),
            is_load=True,
            rating="element_load_max",
        )
        for axis, direction, load in (("y", "normal to the face", load_y), ("z", "across the rail", load_z))
    ]
    at_speed = load_speed_checks(designs, guide, np.maximum(load_y, load_z), needs)
    outputs = {
        "drive_force_n": forces.drive,
        "bearing_load_y_n": forces.bearing_y,
        "bearing_load_z_n": forces.bearing_z,
    }
    return Findings([*binding, *elements, *(replace(c, applies=c.applies & ~binds) for c in at_speed)], outputs)


def static_ratings(designs: Designs, guide: Guide) -> Findings:
    depth = guide.value("const_Y0", "Y0") if guide.has("const_Y0") else None
    return Findings(static_rating_checks(designs, guide, designs.carriage_loads(depth), designs.every))


def acceleration(designs: Designs, guide: Guide) -> Findings:
    """A plain bearing has no balls to skid, so it needs no limit beyond its inertia loads; a stated one is kept."""
    return limits.acceleration(designs, guide) if guide.lists("max_acceleration") else Findings([])


def life(designs: Designs, guide: Guide) -> Findings:
    sentence = "The life cannot be checked: the catalog has no wear formula for a plain bearing."
    return Findings([ruling("life", "the life asked for", stated(designs.life), UNKNOWN, sentence)])


GROUPS: tuple[CheckGroup, ...] = (procedure, static_ratings, acceleration, life)
