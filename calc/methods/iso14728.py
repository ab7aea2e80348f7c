"""Ball and roller guides rated to ISO 14728: static safety and life over the cycle."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.checks import limits
from calc.checks.drive import drive_findings, rolling_drive_force
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.duty import life_needed
from calc.loads.sharing import PeakLoads, peak_loads
from calc.methods import life
from calc.methods.close_carriages import CLOSE, Closeness, closeness
from calc.methods.equivalent_load import ByLoadCase, corners, cycle_loads, loads_in_motion, mean_load, total_loads
from calc.methods.preload import preload_force
from calc.methods.static_ratings import static_needs, static_rating_checks
from calc.methods.static_safety import duty_checks, least_safety, misplaced_checks, stated_safety_check
from calc.methods.unprinted_figures import AT_BEST, AT_WORST, REPORTED, Reading, carriage_loads
from calc.model.arrays import Floats, Mask, any_of
from calc.model.findings import (
    CONDITIONAL,
    PARTLY_CHECKED,
    PASS,
    THIN_MARGIN,
    UNKNOWN,
    Check,
    Findings,
    Remark,
    ruling,
)
from calc.model.guide import MAIN_RATING, RAIL, Guide, Need
from calc.model.trace import least, named, shown_where

#: ISO 14728-1: the life formula holds up to this share of the dynamic rating.
_VALID_LOAD_RATIO = 0.5
#: In carriage lengths. Under it the rolling elements do not all pass through the load zone. Source: Rexroth's catalog.
_SHORTEST_STROKE = 2
_COUNTED_AS_CLOSE = (
    "The carriages are close together, so their equivalent loads count a shorter spacing and a contact factor. "
    "Their pressing and side forces are listed for the real spacing."
)


class _Outcome(NamedTuple):
    """Under one reading of what is not printed."""

    peak: Floats
    life: Floats


def _outcome(designs: Designs, guide: Guide, close: Closeness | None, wear: life.Wear, reading: Reading) -> _Outcome:
    loads = cycle_loads(designs, carriage_loads(designs, guide, close, corners(designs), reading).loads)
    return _Outcome(loads.peak, life.life_under(designs, wear, loads, label=reading.label))


def _decisive(designs: Designs, guide: Guide, close: Closeness | None, wear: life.Wear, reported: _Outcome) -> _Outcome:
    """What stands in for a missing rating must not fail a design that the real one might carry. Where nothing can
    stand in, a design that no rating would save still fails."""
    has_stand_in, is_unrated = close.is_unrated if close else ~designs.every, np.isnan(reported.peak)
    if not (has_stand_in.any() or is_unrated.any()):
        return reported
    asked = np.where(designs.asks_life, np.asarray(designs.once(life_needed).km), np.nan)

    def falls_short(outcome: _Outcome) -> tuple[Mask, Mask]:
        return least_safety(designs) * outcome.peak > guide.value(MAIN_RATING), asked > outcome.life

    best = _outcome(designs, guide, close, wear, AT_BEST)
    is_doubted = has_stand_in & any_of(*falls_short(reported))
    picks = (is_doubted | (is_unrated & is_short) for is_short in falls_short(best))
    return _Outcome._make(map(np.where, picks, best, reported))


def _dynamic_range(designs: Designs, rating: life.DynamicRating, load: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """Past half the rating a life cannot be vouched for, and a moving guide is outside the standard."""
    if np.isnan(rating.printed).any():
        life_load, km = designs.once(life.load_factor) * load, designs.once(life_needed).km
        required = life.rating_needed(designs, rating, load / _VALID_LOAD_RATIO, life_load, km)
        applies, title = designs.is_moving | designs.asks_life, "the dynamic rating needed"
        unrated = Check("dynamic_load", title, applies, required, rating.for_100km, "N", needs, is_load=True)
        return [unrated._replace(rating="dynamic_load_100km")]
    beyond = "The mean load is over half the dynamic rating, where the life formula no longer holds"
    title, most = "the mean load on a moving carriage", _VALID_LOAD_RATIO * rating.for_100km
    check = Check("dynamic_load", title, designs.is_moving & ~designs.asks_life, load, most, "N", needs, is_load=True)
    return [
        check._replace(applies=designs.asks_life, if_broken=UNKNOWN, says={UNKNOWN: f"{beyond}."}),
        check.else_conditional(f"{beyond}: holds only if the vendor accepts so short a life.", THIN_MARGIN),
    ]


def _raceway_depth(designs: Designs, guide: Guide) -> tuple[Floats | None, tuple[Need, ...]]:
    """At worst, half way down the rail."""
    where = designs.is_pushed_across
    if not (guide.lists("height") and where.any()):
        return None, ()
    depth, needs = guide.value("height"), guide.needs("height", where=where)
    if guide.lists("rail_height", RAIL):
        return depth - guide.value("rail_height", of=RAIL) / 2, needs + guide.needs("rail_height", where=where, of=RAIL)
    return depth, needs


def _unprinted(
    designs: Designs, guide: Guide, close: Closeness | None, wear: life.Wear, reported: _Outcome, loads: PeakLoads
) -> Findings:
    """A pass must not rest on what catalogs leave out, so it has to survive the worst that those figures could be."""
    depth, needs = _raceway_depth(designs, guide)
    stand_ins = {
        "No rating is printed for lifting a carriage off its rail, so C0 is used.": (loads.up > 0)
        & ~np.bool_(guide.lists("static_load_up")),
        "No rating is printed for a side load, so C0 is used.": (loads.side > 0)
        & ~np.bool_(guide.lists("static_load_side")),
        f"No rating is printed for two carriages that touch, so {REPORTED.pair} times the single one stands in.": (
            close.is_unrated if close else ~designs.every
        ),
    }
    is_deep = designs.is_pushed_across & (depth is not None)
    applies = any_of(is_deep, *stand_ins.values()) & ~np.isnan(reported.peak) & guide.has(MAIN_RATING)
    if not applies.any():
        return Findings([])
    worst, km = _outcome(designs, guide, close, wear, AT_WORST._replace(depth=depth)), designs.once(life_needed).km
    condition = "Holds only if the vendor confirms it: {} falls short at the worst of what the catalog does not print."

    def at_worst(name: str, what: str, where: Mask, demand: Floats, limit: Floats, unit: str) -> Check:
        # Where a rating is missing, the checks of the loads themselves say so.
        title = f"{what} at the worst of what is not printed"
        return Check(name, title, where, demand, limit, unit, needs, if_undecided=PASS)

    peak = least_safety(designs) * np.maximum(worst.peak, reported.peak)
    static = at_worst("unprinted_figures", "the static load", applies, peak, guide.value(MAIN_RATING), "N")
    # An assumed life that is missed anyway has its own condition.
    needs_life = applies & (designs.asks_life | (km <= reported.life))
    lasting = at_worst("unprinted_life", "the life", needs_life, km, np.minimum(worst.life, reported.life), "km")
    checks = [
        static.else_conditional(condition.format("the static safety"), THIN_MARGIN),
        lasting.else_conditional(condition.format("the life"), THIN_MARGIN),
    ]
    falls_short = any_of(*(check.applies & (check.demand > check.limit) for check in checks))
    stand_ins["The depth of the raceways is not printed; deep ones turn a side load into more roll."] = (
        is_deep & falls_short
    )
    return Findings(checks, remarks=[Remark(sentence, where & applies) for sentence, where in stand_ins.items()])


def _least_load(
    designs: Designs, guide: Guide, loads: ByLoadCase, wear: life.Wear, needs: tuple[Need, ...]
) -> list[Check]:
    if not guide.lists("min_load_ratio"):
        return []
    in_motion = loads_in_motion(designs, loads)
    by_phase = ((phase.occurs, in_motion[phase.load_cases[0]]) for phase in designs.cycle.phases)
    lightest = least([np.where(occurs, least(carriages), np.inf) for occurs, carriages in by_phase])
    lightest = np.where(wear.preload > lightest, wear.preload, lightest)
    title, needs = "the least load on a moving carriage", needs + guide.needs("min_load_ratio")
    least_load = guide.value("min_load_ratio") * wear.rating.printed
    condition = "Holds only with more preload: a carriage is loaded so lightly that its balls may skid."
    check = Check("least_load", title, designs.is_moving, lightest, least_load, "N", needs, ">=")
    return [check.else_conditional(condition, PARTLY_CHECKED)]


def load_and_life(designs: Designs, guide: Guide) -> Findings:
    close, rating = closeness(designs, guide), life.dynamic_rating(guide)
    preload, preload_needs = preload_force(designs, guide, rating.for_50km)
    wear = life.Wear(rating, designs.once(life.load_factor) * designs["safety_factor"], preload)
    places = designs.places if designs.is_traced or guide.lists("min_load_ratio") else corners(designs)
    shares, on_all = carriage_loads(designs, guide, close, places)
    on_corners = {
        case: [load for load, place in zip(loads, places, strict=True) if place.is_corner]
        for case, loads in on_all.items()
    }
    of_cycle = cycle_loads(designs, on_corners)
    mean = mean_load(designs, of_cycle, rating.exponent)
    reported = _Outcome(of_cycle.peak, life.life_under(designs, wear, of_cycle, mean))
    decisive = _decisive(designs, guide, close, wear, reported)

    loads = peak_loads(shares.values(), CLOSE) if close else designs.peak
    stand_ins = {name: MAIN_RATING for name in ("static_load_up", "static_load_side") if not guide.lists(name)}
    needs = static_needs(guide, loads, stand_ins) + (close.needs if close else ())
    needs += guide.needs(*["rolling_element"] * guide.lists("rolling_element"))
    life_needs = needs + guide.needs(rating.attribute)
    is_unrated = np.isnan(reported.peak) | (not guide.has(MAIN_RATING))
    mean = designs["safety_factor"] * mean
    unprinted = _unprinted(designs, guide, close, wear, reported, loads)
    drive = drive_findings(designs, guide, rolling_drive_force(designs, guide, total_loads(designs, on_corners)), needs)
    lifting = shown_where(close.where, loads.up / close.contact_factor, designs.peak.up) if close else loads.up
    checks = [
        stated_safety_check(designs, guide, decisive.peak, needs),
        *duty_checks(designs, guide, decisive.peak, lifting, needs),
        *misplaced_checks(designs, guide, close, decisive.peak),
        # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
        *static_rating_checks(designs, guide, designs.peak, is_unrated, stand_ins),
        *_dynamic_range(designs, rating, mean, life_needs),
        *life.life_checks(designs, decisive.life, life_needs + preload_needs),
        *unprinted.checks,
        *_least_load(designs, guide, on_all, wear, life_needs + preload_needs),
        *drive.checks,
    ]
    has_life = (mean <= _VALID_LOAD_RATIO * rating.for_100km) & (designs.is_moving | designs.asks_life)
    outputs = {
        "bearing_load_y_n": designs.peak.normal,
        "bearing_load_z_n": designs.peak.side,
        "static_safety": named(guide.value(MAIN_RATING) / reported.peak, "S0", "", "static safety"),
        **life.life_outputs(designs, reported.life, has_life),
        **drive.outputs,
    }
    remarks = [*unprinted.remarks, *drive.remarks]
    assumed = [Remark(_COUNTED_AS_CLOSE, close.where)] if close else []
    return Findings(checks, outputs, remarks, assumed, equivalents=on_all if designs.is_traced else {})


def conditions_of_the_life(designs: Designs, guide: Guide) -> Findings:
    dirt = "Holds only if seals or covers keep the dirt out: the ratings are for clean raceways."
    speed = "Holds only with little vibration: the cycles need a speed that the design does not state."
    short = "Holds only with lubrication for short strokes, and the life may be shorter"
    is_silent = ~(designs.cycle.speed > 0) & ~stated(designs["load_factor"]) & stated(designs.once(life_needed).km)
    is_faster = is_silent & (designs.cycle.mean_speed > life.ASSUMED_SPEED)
    title, stroke = "the stroke against the carriage's length", designs["stroke_mm"]
    applies = designs.is_moving & (stroke > 0) & guide.lists("length")
    shortest, is_dirty = _SHORTEST_STROKE * guide.value("length"), ~designs.says("environment", "clean")
    lubricated = Check("short_stroke", title, applies, stroke, shortest, "mm", relation=">=", if_undecided=PASS)
    checks = [
        ruling("environment", "the environment", is_dirty, CONDITIONAL, dirt, PARTLY_CHECKED),
        ruling("load_factor", "the load factor", is_faster, CONDITIONAL, speed, PARTLY_CHECKED),
        lubricated.else_conditional(f"{short}: the stroke is under two carriage lengths.", PARTLY_CHECKED),
    ]
    return Findings(checks)


GROUPS = (load_and_life, limits.acceleration, conditions_of_the_life)
