"""Automotion's aluminium ball guides: a combined load, raised by an operating factor, against the dynamic rating."""

from __future__ import annotations

import numpy as np

from calc import limits
from calc.designs import Designs
from calc.findings import FAIL, Check, CheckGroup, Findings
from calc.guide import Guide, Need
from calc.life import dynamic_rating, life_check, nominal_life, rating_per_load
from calc.load_sharing import share_of
from calc.trace import Floats, named
from schemas.designs import DRIVES

_ROLL, _LONGITUDINAL = "dynamic_moment_roll", "dynamic_moment_longitudinal"


def combined_load(
    factor: Floats, force: Floats, roll: Floats, tilt: Floats, rating: Floats, roll_rating: Floats, tilt_rating: Floats
) -> Floats:
    """The equivalent load on one carriage. Source: Automotion L1018, the page on selection.

        F_comb = b (|Fz| + |Fy| + C |Mx| / Mt + C (|My| + |Mz|) / ML)

    `force` is |Fz| + |Fy| and `tilt` is |My| + |Mz|. Forces and C in N; moments, Mt and ML in N·m.

    >>> float(combined_load(1.5, 300, 2, 4, 5000, 40, 50))
    1425.0
    """
    moments = share_of(roll, roll_rating) + share_of(tilt, tilt_rating)
    total = force + np.where(moments == 0, 0.0, rating * moments)
    return named(factor * total, "F_comb", "N", "combined load on the most loaded carriage")


def _operating_factor(designs: Designs, guide: Guide) -> tuple[Floats, tuple[Need, ...]]:
    factor: Floats = np.array(np.nan)
    needs: tuple[Need, ...] = ()
    for drive in DRIVES:
        factor = np.where(designs.drive[drive], guide.value(f"operating_factor_{drive}"), factor)
        needs += guide.needs(f"operating_factor_{drive}", where=designs.drive[drive])
    is_dirty = designs.environment["very_dirty"]
    factor = np.where(is_dirty, np.maximum(factor, guide.value("operating_factor_very_dirty")), factor)
    needs += guide.needs("operating_factor_very_dirty", where=is_dirty)
    return named(factor, "b_op", "", "operating factor: the larger of the drive's and the environment's"), needs


def load_and_life(designs: Designs, guide: Guide) -> Findings:
    loads = designs.carriage_loads()
    force = named(loads.down + loads.side, "F_sum", "N", "normal and side force on the most loaded carriage")
    tilt = named(loads.pitch + loads.yaw, "T_sum", "N*m", "pitch and yaw moment left on a carriage")
    factor, factor_needs = _operating_factor(designs, guide)
    ratio, dynamic = guide.value("max_load_ratio"), dynamic_rating(guide)
    rating, roll_rating, tilt_rating = dynamic.for_100km, guide.value(_ROLL, "Mt"), guide.value(_LONGITUDINAL, "ML")
    has_roll, has_tilt = loads.roll != 0, tilt != 0

    combined = combined_load(factor, force, loads.roll, tilt, rating, roll_rating, tilt_rating)
    factored = named(designs.safety_factor * combined, "Pd", "N", "combined load times the safety factor")
    life = nominal_life(dynamic.printed, factored, dynamic.basis_km)
    factor_needs += guide.needs("max_load_ratio")
    needs = factor_needs + guide.needs(dynamic.attribute)
    needs += guide.needs(_ROLL, where=has_roll) + guide.needs(_LONGITUDINAL, where=has_tilt)
    checks = [
        Check(
            "combined_load",
            "the combined load",
            designs.every,
            factored,
            ratio * rating,
            "N",
            needs,
            is_load=True,
            says={FAIL: "The combined load is over the permitted share of the dynamic rating."},
        ),
        life_check(designs, life, needs),
    ]

    # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
    is_unrated = np.isnan(combined) | np.isnan(rating)
    if is_unrated.any():
        per_load = designs.safety_factor * factor * rating_per_load(ratio, designs.life)
        for name, source, title, applies, load, limit, unit in (
            ("dynamic_load_100km", dynamic.attribute, "dynamic load", designs.every, force, rating, "N"),
            (_ROLL, _ROLL, "roll moment", has_roll, loads.roll, roll_rating, "N*m"),
            (_LONGITUDINAL, _LONGITUDINAL, "pitch and yaw moment", has_tilt, tilt, tilt_rating, "N*m"),
        ):
            checks.append(
                Check(
                    name,
                    f"the {title} rating needed",
                    is_unrated & applies,
                    per_load * load,
                    limit,
                    unit,
                    factor_needs + guide.needs(source),
                    is_load=True,
                    rating=name,
                    says={FAIL: f"The {title} rating is too small."},
                )
            )
    outputs = {
        "bearing_load_y_n": loads.down,
        "bearing_load_z_n": loads.side,
        "life_km": np.where(factored <= ratio * rating, life, np.nan),
    }
    return Findings(checks, outputs)


def height_offset(spacing: Floats, factor: Floats) -> Floats:
    """How far two mounting faces may differ in height. Source: Automotion L1018, the mounting instructions.

        h = spacing · factor, in mm

    >>> height_offset(500, 6e-4)
    0.3
    """
    return spacing * factor


def mounting_tolerances(designs: Designs, guide: Guide) -> Findings:
    along = height_offset(designs.carriage_spacing, guide.value("height_offset_along_factor"))
    across = height_offset(designs.rail_spacing, guide.value("height_offset_across_factor"))
    parallelism = guide.value("parallelism_max")
    return Findings(
        [],
        tolerances=[
            (named(along, "h_l", "mm", "greatest height offset between two carriages"), designs.has_two_carriages),
            (named(across, "h_w", "mm", "greatest height offset between the rails"), designs.has_two_rails),
            (named(parallelism, "P_max", "mm", "greatest error in the rails' parallelism"), designs.has_two_rails),
        ],
    )


GROUPS: tuple[CheckGroup, ...] = (load_and_life, limits.acceleration, mounting_tolerances)
