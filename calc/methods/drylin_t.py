"""igus drylin T plain bearings: the printed procedure, inertia, and the static ratings."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from calc.checks import limits
from calc.checks.drive import drive_findings
from calc.checks.fit import outer_span
from calc.checks.load_position import misplaced_check
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.misplaced import is_upright, misplaced_peak
from calc.methods import drylin_t_formulas as formulas
from calc.methods.drylin_t_loads import (
    STATIC,
    Load,
    all_loads,
    drive_from_fixed_rail,
    forces_of,
    loads_in_motion,
    loads_in_stops_and_at_rest,
)
from calc.methods.drylin_t_speed import load_speed_checks
from calc.methods.static_ratings import STATIC_RATINGS, static_needs, static_rating_checks
from calc.methods.superposed import beyond_the_procedure
from calc.model.arrays import Floats, any_of
from calc.model.findings import CONDITIONAL, FAIL, HARDLY_CHECKED, UNKNOWN, Check, Findings, Remark, ruling
from calc.model.guide import MAIN_RATING, Guide, Need
from calc.model.trace import ZERO, greatest, named, scaled
from schemas.parts import MOST_FIXED_CARRIAGES

_CONSTANTS = ("const_Lx", "const_Zm", "const_Y0")
#: The distance rules: levers in bearing lengths, and for one carriage in bearing widths.
_MOST_LENGTHS, _MOST_WIDTHS = 2, 5
_binding = partial(Check, relation="<", misfit="binds")


def _bearing_length(designs: Designs, single: Floats) -> Floats:
    outer = outer_span(designs["carriages_per_rail"], designs["carriage_spacing_mm"])
    return named(np.where(designs.has_row, outer, single), "wx", "mm", "bearing length")


def _distances(designs: Designs, y0: Floats) -> dict[str, Floats]:
    loads = designs.once(all_loads)
    return {
        "load": greatest([np.where(load.acts, abs(load.force.z + y0) + abs(load.sz), 0.0) for load in loads]),
        "drive": abs(designs["drive_above_mm"] + y0) + abs(designs.once(drive_from_fixed_rail)),
    }


def _overhang(designs: Designs) -> Floats:
    loads = designs.once(all_loads)
    return greatest([np.where(load.acts, np.maximum(abs(load.force.z), abs(load.sz)), 0.0) for load in loads])


def _two_to_one(designs: Designs, wx: Floats, y0: Floats, needs: tuple[Need, ...]) -> list[Check]:
    def check(what: str, distance: Floats) -> Check:
        title, most = f"the {what}'s distance from the bearing", _MOST_LENGTHS * wx
        too_far = f"The {what} is too far from the bearing for the 2:1 rule: the guide binds."
        return _binding(f"{what}_distance", title, designs.every, distance, most, "mm", needs).else_fail(too_far)

    return [check(*each) for each in designs.once(_distances, y0).items()]


def _without_constants(designs: Designs, guide: Guide) -> Findings:
    """The body's length bounds the bearing's, so a design that breaks the rule with it binds for certain."""
    wx = _bearing_length(designs, guide.value("length"))
    condition = (
        "The catalog has no constants for this carriage, so only its static ratings and the 2:1 rule, on its outer "
        "dimensions, are checked: holds only if the vendor confirms the drive force and the load in motion."
    )
    return Findings(
        [
            *_two_to_one(designs, wx, ZERO, guide.needs("length", where=~designs.has_row)),
            ruling("procedure", "the vendor's procedure", designs.every, CONDITIONAL, condition, HARDLY_CHECKED),
            *drive_findings(designs, guide, np.array(np.nan), ()).checks,
        ]
    )


class _Sliding(NamedTuple):
    """What follows from the constants and the friction, which several carriages of one size have in common."""

    bearing_length: Floats
    self_locking: Floats
    forces: formulas.Forces
    #: In emergency stops and at rest, where any design has those.
    static_forces: formulas.Forces | None


def _sliding(designs: Designs, lx: Floats, zm: Floats, y0: Floats, moving: Floats, at_rest: Floats) -> _Sliding:
    az, wx = designs.once(drive_from_fixed_rail), _bearing_length(designs, lx)
    wz = named(np.where(designs.has_two_rails, designs["rail_spacing_mm"], zm), "wz", "mm", "bearing width")
    mu = named(np.where(designs.is_moving, moving, at_rest), "mu", "", "coefficient of friction")
    of_guide = partial(
        formulas.coefficients, ay=designs["drive_above_mm"], az=az, wx=wx, wz=wz, y0=y0, two_rails=designs.has_two_rails
    )

    def with_coefficients(by_burden: list[list[Load]]) -> list[list[tuple[Load, formulas.Coefficients]]]:
        return [
            [(load, of_guide(sx=load.force.x, sy=load.force.z, sz=load.sz, label=load.label)) for load in loads]
            for loads in by_burden
        ]

    moving_loads, static_loads = (
        with_coefficients(designs.once(each)) for each in (loads_in_motion, loads_in_stops_and_at_rest)
    )
    _, of_the_masses = moving_loads[0][0]
    static = forces_of(designs, mu, static_loads, STATIC) if static_loads else None
    return _Sliding(wx, formulas.self_locking(mu, of_the_masses), forces_of(designs, mu, moving_loads), static)


def procedure(designs: Designs, guide: Guide) -> Findings:
    if not any(guide.lists(name) for name in _CONSTANTS):
        return _without_constants(designs, guide)
    is_single = ~designs.has_row
    lx, zm, y0 = guide.value("const_Lx"), guide.value("const_Zm"), guide.value("const_Y0")
    sliding = designs.once(_sliding, lx, zm, y0, guide.value("friction_moving"), guide.value("friction_at_rest"))
    lever_needs = guide.needs("const_Y0") + guide.needs("const_Lx", where=is_single)
    friction_needs = guide.needs("friction_moving", where=designs.is_moving)
    friction_needs += guide.needs("friction_at_rest", where=~designs.is_moving)

    title, distance = "the load's distance from a single carriage", designs.once(_overhang)
    overhang = _binding("load_overhang", title, is_single, distance, _MOST_WIDTHS * zm, "mm", guide.needs("const_Zm"))
    title, needs = "the share of the drive force lost to its own friction", lever_needs + friction_needs
    locking = _binding("self_locking", title, designs.every, sliding.self_locking, np.array(1.0), "", needs)
    binding = [
        *_two_to_one(designs, sliding.bearing_length, y0, lever_needs),
        overhang.else_fail("The load is too far out for a single carriage: the guide binds."),
        locking.else_fail("Friction grows faster than the drive force: the guide binds."),
    ]
    is_free = ~any_of(*(check.applies & ~(check.demand < check.limit) for check in binding))
    binds = any_of(*(check.applies & (check.demand >= check.limit) for check in binding))
    forces = formulas.Forces._make(np.where(is_free, force, np.nan) for force in sliding.forces)

    needs += guide.needs("const_Zm", where=~designs.has_two_rails)
    at_speed = np.maximum(designs["safety_factor"] * forces.bearing_y, designs["safety_factor"] * forces.bearing_z)
    if static := sliding.static_forces:
        forces = forces._replace(
            bearing_y=greatest([forces.bearing_y, static.bearing_y]),
            bearing_z=greatest([forces.bearing_z, static.bearing_z]),
        )
    load_y, load_z = designs["safety_factor"] * forces.bearing_y, designs["safety_factor"] * forces.bearing_z
    most, element_needs = guide.value("element_load_max"), needs + guide.needs("element_load_max")
    element = partial(Check, limit=most, unit="N", needs=element_needs, is_load=True, rating="element_load_max")
    elements = [
        element("bearing_load_y", "the load on a sliding element normal to the face", designs.every, load_y),
        element("bearing_load_z", "the load on a sliding element across the rail", designs.every, load_z),
    ]
    drive = drive_findings(designs, guide, forces.drive, needs)
    in_motion = [*load_speed_checks(designs, guide, at_speed, needs), *drive.checks]
    outputs = {"bearing_load_y_n": forces.bearing_y, "bearing_load_z_n": forces.bearing_z, **drive.outputs}
    checks = [*binding, *elements, *(check._replace(applies=check.applies & ~binds) for check in in_motion)]
    return Findings(checks, outputs, drive.remarks)


def static_ratings(designs: Designs, guide: Guide) -> Findings:
    loads = designs.peak_at(guide.value("const_Y0")) if guide.has("const_Y0") else designs.peak
    checks = static_rating_checks(designs, guide, loads, designs.every)
    if designs.once(is_upright).any() and guide.has(MAIN_RATING):
        moved = zip(STATIC_RATINGS, loads, added := designs.once(misplaced_peak), strict=True)
        use = greatest([scaled(load + more, 1 / guide.value(name)) for (name, _, _), load, more in moved])
        checks.append(misplaced_check(designs, guide, 1 / use, static_needs(guide, added)))
    return Findings(checks)


def fixed_carriages(designs: Designs, guide: Guide) -> Findings:
    """igus allows a system two fixed carriages, and wants a second rail to float."""
    if guide.has_trait("floating_carriage") or guide.lists("floating_variant_across"):
        return Findings([])
    name, title, count = "fixed_carriages", "the fixed carriages", designs.carriages
    # An order key without a floating option shows that there is none. Of another carriage it is just not known.
    is_too_many = (count > MOST_FIXED_CARRIAGES) & (guide.has_trait("system_key"))
    must_float = (designs.has_two_rails | (count > MOST_FIXED_CARRIAGES)) & ~is_too_many
    too_many = f"The vendor allows {MOST_FIXED_CARRIAGES} fixed carriages, and this one has no floating version."
    condition = "Holds only if the table lets some carriages float: no floating version of this one is known."
    return Findings(
        [
            ruling(name, title, is_too_many, FAIL, too_many, misfit="cannot float"),
            ruling(name, title, must_float, CONDITIONAL, condition),
        ]
    )


def acceleration(designs: Designs, guide: Guide) -> Findings:
    """A plain bearing has no balls to skid, so it needs no limit beyond its inertia loads; a stated one is kept."""
    return limits.acceleration(designs, guide) if guide.lists("max_acceleration") else Findings([])


def demands_on_rolling_guides(designs: Designs, guide: Guide) -> Findings:
    life = "The life cannot be checked: the catalog has no wear formula for a plain bearing."
    safety = "The least static safety is for rolling guides; for a plain bearing the safety factor counts."
    return Findings(
        [ruling("life", "the life asked for", designs.asks_life, UNKNOWN, life)],
        remarks=[Remark(safety, stated(designs["min_static_safety"]))],
    )


GROUPS = (
    procedure,
    static_ratings,
    beyond_the_procedure,
    fixed_carriages,
    acceleration,
    demands_on_rolling_guides,
)
