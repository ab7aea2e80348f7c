"""The least shortfall that a design could have on a carriage, at a fraction of the cost of checking it.

A verdict is the worst of its checks, so any few of them bound it. The quick checks are made as they are. A rolling
guide's load checks are made on loads that cannot be greater than the real ones: on one corner only, with no preload,
no contact factor and no worst case. A bound decides only which pairs need no check; it is never a result.
"""

from __future__ import annotations

from functools import reduce

import numpy as np

from calc.checks import deflection, drive, mounting
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.sharing import Place
from calc.methods import iso14728, life
from calc.methods.close_carriages import are_close
from calc.methods.equivalent_load import Factors, corners, cycle_loads, equivalent_loads
from calc.methods.static_safety import duty_checks, stated_safety_check
from calc.model.arrays import Floats, Mask
from calc.model.findings import CONDITIONAL, FAIL, UNKNOWN, Findings
from calc.model.guide import MAIN_RATING, Guide
from calc.model.trace import ZERO, greatest
from calc.selection.ranking import shortfall
from calc.verdicts.assess import FOR_EVERY_CARRIAGE, assess

#: The real loads are added up in another order.
_ROUNDING = 1 - 1e-9


def _most_loaded_corner(designs: Designs) -> Place:
    places = corners(designs)
    forces = equivalent_loads(designs.shares, places, Factors(None, None, ZERO, ZERO, ZERO)).values()
    worst = np.argmax([greatest(each) * designs.every for each in zip(*forces, strict=True)], axis=0)
    along, across = (
        np.array(each, dtype=float).take(worst) for each in zip(*(place[1:3] for place in places), strict=True)
    )
    return Place("", along, across, is_corner=True)


def _under_least_loads(designs: Designs, guide: Guide) -> Findings:
    main, is_close = guide.value(MAIN_RATING), are_close(designs, guide)
    moments = (np.nan_to_num(main / guide.value(f"static_moment_{name}")) for name in ("roll", "pitch", "yaw"))
    # Closeness raises the forces from pitch and from yaw unequally, and only each alone is sure to grow. Carriages that
    # overlap count as further apart than they are.
    factors = Factors(None, np.where(is_close, 0.0, 1.0) if is_close.any() else None, *moments)
    overlap = designs["carriage_spacing_mm"] < guide.value("length")
    relief = np.where(overlap, np.inf, 1 / _ROUNDING) if overlap.any() else np.array(1 / _ROUNDING)
    on_corner = equivalent_loads(designs.shares, [designs.once(_most_loaded_corner)], factors, contact_factor=relief)
    loads = cycle_loads(designs, on_corner)
    wear = life.Wear(life.dynamic_rating(guide), designs.once(life.load_factor) * designs["safety_factor"], ZERO)
    checks = [
        stated_safety_check(designs, guide, loads.peak, ()),
        *duty_checks(designs, guide, loads.peak, ZERO, ()),
        *life.life_checks(designs, life.life_under(designs, wear, loads), ()),
        *drive.drive_findings(designs, guide, designs.once(drive.least_drive_force), ()).checks,
    ]
    return Findings(checks)


@np.errstate(all="ignore")
def least_shortfall(designs: Designs, guide: Guide, is_rated: Mask) -> Floats:
    skipped = [mounting.tolerances, *[deflection.deflection] * (not stated(designs["max_deflection_um"]).any())]
    groups = [group for group in FOR_EVERY_CARRIAGE if group not in skipped]
    if guide.method == "iso14728":
        groups += [_under_least_loads if group is iso14728.load_and_life else group for group in iso14728.GROUPS]
    found = assess(designs, guide, groups)
    failed = [each for each in found.checks if each.levels.max() == FAIL]
    ratios = ((each.levels == FAIL) * (each.demand / each.limit if each.check.has_ratio else 1) for each in failed)
    use = reduce(np.fmax, ratios, ZERO)
    load_use = np.fmax(found.load_utilisation, 0)
    # What is unknown and overloaded may yet fail, which ranks before it.
    levels = np.where((found.verdicts == UNKNOWN) & (load_use > 1), FAIL, found.verdicts)
    may_be_too_stiff = stated(designs["max_drive_force_n"]) | designs.says("drive", "manual")
    reservations = found.reservations * (levels == CONDITIONAL)
    return shortfall(levels, reservations, use, load_use, may_be_too_stiff, is_rated | (found.verdicts != FAIL))
