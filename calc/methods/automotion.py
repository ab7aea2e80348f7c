"""Automotion's aluminium ball guides: a combined load, raised by an operating factor, against the dynamic rating."""

from __future__ import annotations

import numpy as np

from calc.checks import limits
from calc.checks.drive import drive_findings, rolling_drive_force
from calc.checks.load_position import misplaced_check
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.duty import life_needed
from calc.loads.misplaced import is_upright, misplaced_peak, misplaced_shares
from calc.methods import life
from calc.methods.close_carriages import are_close, bears
from calc.methods.equivalent_load import (
    ByLoadCase,
    Factors,
    corners,
    cycle_loads,
    equivalent_loads,
    mean_load,
    peak_of,
    total_loads,
)
from calc.methods.preload import preload_force
from calc.methods.superposed import beyond_the_procedure
from calc.model.arrays import Floats, any_of
from calc.model.findings import CONDITIONAL, FAIL, PARTLY_CHECKED, UNKNOWN, Check, Findings, ruling
from calc.model.guide import Guide, Need
from calc.model.trace import Label, named

_ROLL, _LONGITUDINAL = "dynamic_moment_roll", "dynamic_moment_longitudinal"
#: The powered drives for which the catalog has an operating factor, each with those that count as it.
_DRIVES = {
    "ball_screw": ("ball_screw", "lead_screw", "linear_motor"),
    "belt": ("belt", "rack"),
    "pneumatic": ("pneumatic",),
}


def _operating_factor(designs: Designs, guide: Guide) -> tuple[Floats, tuple[Need, ...]]:
    factor: Floats = np.array(np.nan)
    needs: tuple[Need, ...] = ()
    powered = {drive: any_of(*(designs.says("drive", each) for each in alike)) for drive, alike in _DRIVES.items()}
    for drive, where in {"manual": ~designs.is_powered, **powered}.items():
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
    of_cycle = cycle_loads(designs, loads)
    combined = named(factor * of_cycle.peak, "F_comb", "N", "combined load on the most loaded carriage")
    factored = designs["safety_factor"] * combined
    preload, preload_needs = preload_force(designs, guide, dynamic.for_50km)
    lasts = life.life_under(designs, life.Wear(dynamic, for_life, preload), of_cycle)

    factor_needs += guide.needs("max_load_ratio")
    bearing = {_ROLL: designs.peak.roll != 0, _LONGITUDINAL: (designs.peak.pitch != 0) | (designs.peak.yaw != 0)}
    load_needs = guide.needs(dynamic.attribute) + tuple(
        need for name, rows in bearing.items() for need in guide.needs(name, where=rows)
    )
    needs = factor_needs + load_needs
    says = {FAIL: "The combined load is over the permitted share of the dynamic rating."}
    whole = Check("combined_load", "the combined load", designs.every, factored, ratio * rating, "N", needs)
    checks = [whole._replace(is_load=True, says=says), *life.life_checks(designs, lasts, needs + preload_needs)]

    # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
    is_unrated = np.isnan(combined) | np.isnan(rating)
    if designs.once(is_upright).any():
        added = peak_of(equivalent_loads(designs.once(misplaced_shares), corners(designs)[:1], factors))
        tilting = guide.needs(_LONGITUDINAL, where=~designs.has_row)
        tilting += guide.needs(_ROLL, where=designs.once(misplaced_peak).roll != 0)
        check = misplaced_check(designs, guide, ratio * rating / (combined + factor * added), tilting)
        checks.append(check._replace(applies=check.applies & ~is_unrated))
    for name, (title, unit, alone) in designs.once(_each_load_alone).items() if is_unrated.any() else ():
        own = cycle_loads(designs, alone)
        mean = mean_load(designs, own, dynamic.exponent, Label(f"_{name}", f", of the {title} alone"))
        limit, printed = (guide.value(name), name) if name in bearing else (rating, dynamic.attribute)
        # An assumed life says what a missing rating should be, but fails none that is printed.
        km = np.where(designs.asks_life | np.isnan(limit), designs.once(life_needed).km, np.nan)
        needed = life.rating_needed(
            designs, dynamic, designs["safety_factor"] * factor * own.peak / ratio, for_life * mean, km
        )
        check = Check(
            name, f"the {title} rating needed", is_unrated & bearing.get(name, designs.every), needed, limit, unit
        )
        check = check._replace(needs=factor_needs + guide.needs(printed), is_load=True, rating=name)
        checks.append(check.else_fail(f"The {title} rating is too small."))
    drive = drive_findings(designs, guide, rolling_drive_force(designs, guide, total_loads(designs, loads)), load_needs)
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
