"""The least shortfall that a design could have on a carriage, at a fraction of the cost of checking it.

A verdict is the worst of its checks, so any few of them bound it. The quick checks are made as they are. A rolling
guide's load checks are made on loads that cannot be greater than the real ones: on one corner only, with no preload,
no contact factor and no worst case. A bound decides only which pairs need no check; it is never a result.
"""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

import numpy as np

from calc.checks import deflection, drive, mounting
from calc.loads.columns import Arrays, Columns, stated
from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.methods import iso14728, life
from calc.methods.close_carriages import are_close
from calc.methods.equivalent_load import Factors, corners, cycle_loads, equivalent_loads
from calc.methods.static_safety import duty_checks, stated_safety_check
from calc.model.arrays import Floats, Mask
from calc.model.findings import CONDITIONAL, FAIL, PARTLY_CHECKED, UNKNOWN, Findings
from calc.model.guide import MAIN_RATING, Guide
from calc.model.trace import ZERO, greatest, total
from calc.selection.ranking import on_condition, shortfall
from calc.verdicts.assess import FOR_EVERY_CARRIAGE, Assessment, assess

#: The real loads are added up in another order.
_ROUNDING = 1 - 1e-9
_MOMENTS = ("roll", "pitch", "yaw")
#: Without these the real checks come out as unknown, of which a load says nothing.
_NEEDED = (MAIN_RATING, *(f"static_moment_{name}" for name in _MOMENTS))
_NEEDED_IF_LISTED = (
    "static_load_up",
    "static_load_side",
    "static_moment_pitch_pair",
    "static_moment_yaw_pair",
    "friction_moving",
)


class _Forces(NamedTuple):
    """What the forces alone put on a carriage in one load case."""

    #: On the corner that is most loaded in any case, and the same without the side force.
    on_corner: Floats
    normal_on_corner: Floats
    #: Of all corners.
    mean: Floats


def _forces(designs: Designs) -> dict[LoadCase, _Forces]:
    whole, normal = (
        equivalent_loads(designs.shares, corners(designs), Factors(None, side, ZERO, ZERO, ZERO))
        for side in (None, ZERO)
    )
    corner = np.argmax(np.max(list(whole.values()), axis=0), axis=0)
    return {
        case: _Forces(np.choose(corner, whole[case]), np.choose(corner, normal[case]), np.mean(whole[case], axis=0))
        for case in whole
    }


def _under_least_loads(designs: Designs, guide: Guide) -> Findings:
    if not all(map(guide.has, [*_NEEDED, *filter(guide.lists, _NEEDED_IF_LISTED)])):
        return Findings([])
    factors = [guide.value(MAIN_RATING) / guide.value(f"static_moment_{name}") for name in _MOMENTS]
    # Carriages that overlap count as further apart than they are, so nothing is sure of their loads.
    share = _ROUNDING * ~(designs["carriage_spacing_mm"] < guide.value("length"))
    # Closeness raises the forces from pitch and from yaw unequally, so only one of them is sure to grow on a corner.
    is_close, forces, on_corner, on_all = are_close(designs, guide), designs.once(_forces), {}, {}
    for case, shares in designs.shares.items():
        force, unpaired = forces[case], zip((shares.roll, shares.pitch, shares.yaw), factors, strict=True)
        moments = total(*(abs(moment) * factor for moment, factor in unpaired if moment is not ZERO))
        on_corner[case] = [share * (np.where(is_close, force.normal_on_corner, force.on_corner) + moments)]
        on_all[case] = force.mean + moments
    loads = cycle_loads(designs, on_corner)
    friction = share * drive.rolling_friction(designs, guide) * designs.carriages
    opposing = ((phase.load_cases[0], np.where(phase.move.is_out, -1, 1)) for phase in designs.cycle.phases)
    pull = greatest([way * designs.applied[case].along + friction * on_all[case] for case, way in opposing])
    wear = life.Wear(life.dynamic_rating(guide), designs.once(life.load_factor) * designs["safety_factor"], ZERO)
    checks = [
        stated_safety_check(designs, guide, loads.peak, ()),
        *duty_checks(designs, guide, loads.peak, ZERO, ()),
        *life.life_checks(designs, life.life_under(designs, wear, loads), ()),
        *drive.drive_findings(designs, guide, pull, ()).checks,
    ]
    return Findings(checks)


def at_best(designs: Designs, guide: Guide) -> Assessment:
    """Whatever check fails here, or cannot be made, does no better in the whole assessment."""
    skipped = [mounting.tolerances, *[deflection.deflection] * (not stated(designs["max_deflection_um"]).any())]
    groups = [group for group in FOR_EVERY_CARRIAGE if group not in skipped]
    if guide.method == "iso14728":
        groups += [_under_least_loads if group is iso14728.load_and_life else group for group in iso14728.GROUPS]
    return assess(designs, guide, groups)


def least_on_any_rolling_guide(arrays: Arrays) -> Floats:
    """Dirt is a condition for every one of them."""
    return on_condition(PARTLY_CHECKED) * ~Columns(arrays).says("environment", "clean")


@np.errstate(all="ignore")
def least_shortfall(designs: Designs, guide: Guide, is_rated: Mask) -> Floats:
    """Of a guide that is checked by ISO 14728."""
    found = at_best(designs, guide)
    failed = [each for each in found.checks if each.levels.max() == FAIL]
    ratios = ((each.levels == FAIL) * (each.demand / each.limit if each.check.has_ratio else 1) for each in failed)
    use = reduce(np.fmax, ratios, ZERO)
    load_use = np.fmax(found.load_utilisation, 0)
    # What is unknown and overloaded may yet fail, which ranks before it.
    levels = np.where((found.verdicts == UNKNOWN) & (load_use > 1), FAIL, found.verdicts)
    may_be_too_stiff = stated(designs["max_drive_force_n"]) | designs.says("drive", "manual")
    reservations = found.reservations * (levels == CONDITIONAL)
    return shortfall(levels, reservations, use, load_use, may_be_too_stiff, is_rated | (found.verdicts != FAIL))
