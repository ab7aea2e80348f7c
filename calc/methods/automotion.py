"""Automotion's aluminium ball guides: a combined load, raised by an operating factor, against the dynamic rating."""

from __future__ import annotations

import numpy as np

from calc.checks import limits
from calc.checks.drive import drive_findings, rolling_drive_force
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.methods import life
from calc.methods.close_carriages import are_close, bears
from calc.methods.equivalent_load import ByLoadCase, Factors, corners, cycle_loads, equivalent_loads, total_loads
from calc.methods.superposed import beyond_the_procedure
from calc.model.arrays import Floats
from calc.model.findings import CONDITIONAL, FAIL, PARTLY_CHECKED, UNKNOWN, Check, Findings, ruling
from calc.model.guide import Guide, Need
from calc.model.trace import Label, named
from schemas.design_columns import DRIVES

_ROLL, _LONGITUDINAL = "dynamic_moment_roll", "dynamic_moment_longitudinal"


def _operating_factor(designs: Designs, guide: Guide) -> tuple[Floats, tuple[Need, ...]]:
    factor: Floats = np.array(np.nan)
    needs: tuple[Need, ...] = ()
    for drive in DRIVES:
        where = ~designs.is_powered if drive == "manual" else designs.says("drive", drive)
        factor = np.where(where, guide.value(f"operating_factor_{drive}"), factor)
        needs += guide.needs(f"operating_factor_{drive}", where=where)
    is_dirty = designs.says("environment", "very_dirty")
    factor = np.where(is_dirty, np.maximum(factor, guide.value("operating_factor_very_dirty")), factor)
    needs += guide.needs("operating_factor_very_dirty", where=is_dirty)
    return named(factor, "b_op", "", "operating factor: the larger of the drive's and the environment's"), needs


def _each_load_alone(designs: Designs) -> dict[str, tuple[str, str, ByLoadCase]]:
    """By the rating that meets it: a title, the unit and the load."""
    zero, shares = np.array(0.0), designs.shares
    without_moments = Label("_force", ", without its moments")
    forces = equivalent_loads(shares, corners(designs), Factors(None, None, zero, zero, zero), without_moments)
    return {
        "dynamic_load_100km": ("dynamic load", "N", forces),
        _ROLL: ("roll moment", "N*m", {case: [abs(each.roll)] for case, each in shares.items()}),
        _LONGITUDINAL: (
            "pitch and yaw moment",
            "N*m",
            {case: [abs(each.pitch) + abs(each.yaw)] for case, each in shares.items()},
        ),
    }


def load_and_life(designs: Designs, guide: Guide) -> Findings:
    """Source: Automotion L1018, the page on selection, with forces and C in N, and moments, Mt and ML in N·m.

    F_comb = b (|Fz| + |Fy| + C |Mx| / Mt + C (|My| + |Mz|) / ML)
    """
    factor, factor_needs = _operating_factor(designs, guide)
    for_life = designs["safety_factor"] * np.where(designs["load_factor"] > factor, designs["load_factor"], factor)
    ratio, dynamic = guide.value("max_load_ratio"), life.dynamic_rating(guide)
    rating, roll_rating, tilt_rating = dynamic.for_100km, guide.value(_ROLL), guide.value(_LONGITUDINAL)
    factors = Factors(None, None, rating / roll_rating, rating / tilt_rating, rating / tilt_rating)
    loads = equivalent_loads(designs.shares, corners(designs), factors)
    of_cycle = cycle_loads(designs, loads, dynamic.exponent)
    combined = named(factor * of_cycle.peak, "F_comb", "N", "combined load on the most loaded carriage")
    factored = designs["safety_factor"] * combined
    mean = named(for_life * of_cycle.mean, "Pd", "N", "mean load with its factors")
    lasts = life.life_under(designs, dynamic, mean)

    factor_needs += guide.needs("max_load_ratio")
    bearing = {_ROLL: designs.peak.roll != 0, _LONGITUDINAL: (designs.peak.pitch != 0) | (designs.peak.yaw != 0)}
    load_needs = guide.needs(dynamic.attribute) + tuple(
        need for name, rows in bearing.items() for need in guide.needs(name, where=rows)
    )
    needs = factor_needs + load_needs
    says = {FAIL: "The combined load is over the permitted share of the dynamic rating."}
    whole = Check("combined_load", "the combined load", designs.every, factored, ratio * rating, "N", needs)
    checks = [whole._replace(is_load=True, says=says), *life.life_checks(designs, lasts, needs)]

    # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
    is_unrated = np.isnan(combined) | np.isnan(rating)
    for name, (title, unit, alone) in designs.once(_each_load_alone).items() if is_unrated.any() else ():
        peak, alone_mean = cycle_loads(designs, alone, dynamic.exponent, Label(f"_{name}", f", of the {title} alone"))
        for_range = designs["safety_factor"] * factor * peak / ratio
        needed = life.rating_needed(designs, dynamic, for_range, for_life * alone_mean)
        limit, printed = (guide.value(name), name) if name in bearing else (rating, dynamic.attribute)
        check = Check(
            name, f"the {title} rating needed", is_unrated & bearing.get(name, designs.every), needed, limit, unit
        )
        check = check._replace(needs=factor_needs + guide.needs(printed), is_load=True, rating=name)
        checks.append(check.else_fail(f"The {title} rating is too small."))
    drive = drive_findings(designs, rolling_drive_force(designs, guide, total_loads(designs, loads)), load_needs, True)
    outputs = {
        "bearing_load_y_n": designs.peak.normal,
        "bearing_load_z_n": designs.peak.side,
        **life.life_outputs(designs, lasts, factored <= ratio * rating),
        **drive.outputs,
    }
    on_all = equivalent_loads(designs.shares, designs.places, factors) if designs.is_traced else {}
    return Findings(checks + drive.checks, outputs, drive.remarks, equivalents=on_all)


def unrated_uses(designs: Designs, guide: Guide) -> Findings:
    is_crowded = are_close(designs, guide) & (bears(designs, "pitch") | bears(designs, "yaw"))
    close = "Holds only if the vendor confirms it: carriages this close carry less moment than its procedure assumes."
    static = "The static safety cannot be checked: the vendor's procedure has no static rating."
    return Findings(
        [
            ruling("close_carriages", "carriages close together", is_crowded, CONDITIONAL, close, PARTLY_CHECKED),
            ruling("static_safety", "the static safety", stated(designs["min_static_safety"]), UNKNOWN, static),
        ]
    )


GROUPS = (load_and_life, unrated_uses, beyond_the_procedure, limits.acceleration)
