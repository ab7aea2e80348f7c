"""Ball and roller guides rated to ISO 14728: static safety and life over the cycle."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.checks import limits
from calc.checks.drive import drive_findings, rolling_drive_force
from calc.loads.columns import stated
from calc.loads.cycle import LoadCase, life_asked, mean_speed
from calc.loads.designs import Designs
from calc.loads.sharing import PeakLoads, peak_loads
from calc.methods import life
from calc.methods.close_carriages import Closeness, closeness
from calc.methods.equivalent_load import ByLoadCase, corners, cycle_loads, total_loads
from calc.methods.static_ratings import STATIC_RATINGS, static_rating_checks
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
from calc.model.trace import Label, least, named
from schemas.sentences import Quantity, Sentence

#: ISO 14728-1: the life formula holds up to this share of the dynamic rating.
_VALID_LOAD_RATIO = 0.5
#: The makers ask this much where there is shock or vibration, so a pass needs it unless the design says otherwise.
USUAL_STATIC_SAFETY = 2
#: In carriage lengths. Under it the rolling elements do not all pass through the load zone. Source: Rexroth's catalog.
_SHORTEST_STROKE = 2
_SHORT_LIFE = Quantity(life.SHORT_LIFE_KM, "km", written=f"{life.SHORT_LIFE_KM:,} km")


class _Outcome(NamedTuple):
    """Under one reading of what is not printed."""

    peak: Floats
    mean: Floats
    life: Floats


def _outcome(designs: Designs, rating: life.DynamicRating, loads: ByLoadCase, reading: Reading) -> _Outcome:
    label, (peak, mean) = reading.label, cycle_loads(designs, loads, rating.exponent, reading.label)
    factored = designs.once(life.load_factor) * designs["safety_factor"] * mean
    factored = label.named(factored, "Pd", "N", "mean load times the load factor and the safety factor")
    return _Outcome(peak, mean, life.life_under(designs, rating, factored, label))


def _least_safety(designs: Designs) -> Floats:
    asked = designs["min_static_safety"]
    return np.where(asked > designs["safety_factor"], asked, designs["safety_factor"])


def _static_checks(designs: Designs, guide: Guide, peak: Floats, needs: tuple[Need, ...]) -> list[Check]:
    demand, rating = _least_safety(designs) * peak, guide.value(MAIN_RATING)
    floor = Check("static_safety", "the static load", designs.every, demand, rating, "N", needs, is_load=True)
    too_low = "The static safety is too low: the equivalent load, times the safety asked, is over the rating."
    usual = USUAL_STATIC_SAFETY
    is_silent = ~stated(designs["min_static_safety"]) & (designs["safety_factor"] < usual)
    applies = is_silent & ~np.isnan(peak) & guide.has(MAIN_RATING)
    margin = floor._replace(title=f"the static load at a safety of {usual}", applies=applies, demand=usual * peak)
    calm = "Holds only with no shock or vibration, which a least static safety in the design would settle"
    return [
        floor.else_fail(too_low),
        margin.else_conditional(f"{calm}: the static safety is under {usual}.", THIN_MARGIN),
    ]


def _dynamic_range(designs: Designs, rating: life.DynamicRating, load: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """Past half the rating a life cannot be vouched for, and a moving guide is outside the standard."""
    if np.isnan(rating.printed).any():
        required = life.rating_needed(designs, rating, load / _VALID_LOAD_RATIO, designs.once(life.load_factor) * load)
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
    where = designs.naming(designs.is_pushed_across)
    if not (guide.lists("height") and where.any()):
        return None, ()
    depth, needs = guide.value("height"), guide.needs("height", where=where)
    if guide.lists("rail_height", RAIL):
        return depth - guide.value("rail_height", of=RAIL) / 2, needs + guide.needs("rail_height", where=where, of=RAIL)
    return depth, needs


def _unprinted(
    designs: Designs, guide: Guide, close: Closeness | None, reported: _Outcome, loads: PeakLoads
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
    reading, rating = AT_WORST._replace(depth=depth), life.dynamic_rating(guide)
    worst = _outcome(designs, rating, carriage_loads(designs, guide, close, corners(designs), reading).loads, reading)
    condition = "Holds only if the vendor confirms it: {} falls short at the worst of what the catalog does not print."

    def at_worst(name: str, what: str, where: Mask, demand: Floats, limit: Floats, unit: str) -> Check:
        # Where a rating is missing, the checks of the loads themselves say so.
        title = f"{what} at the worst of what is not printed"
        return Check(name, title, where, demand, limit, unit, needs, if_undecided=PASS)

    peak, shortest = (
        _least_safety(designs) * np.maximum(worst.peak, reported.peak),
        np.minimum(worst.life, reported.life),
    )
    static = at_worst("unprinted_figures", "the static load", applies, peak, guide.value(MAIN_RATING), "N")
    lasting = at_worst(
        "unprinted_life", "the life", applies & designs.asks_life, designs.once(life_asked), shortest, "km"
    )
    checks = [
        static.else_conditional(condition.format("the static safety"), THIN_MARGIN),
        lasting.else_conditional(condition.format("the life"), THIN_MARGIN),
    ]
    falls_short = any_of(*(check.applies & (check.demand > check.limit) for check in checks))
    stand_ins["The depth of the raceways is not printed; deep ones turn a side load into more roll."] = (
        is_deep & falls_short
    )
    return Findings(checks, remarks=[Remark(sentence, where & applies) for sentence, where in stand_ins.items()])


def _least_load(designs: Designs, guide: Guide, loads: ByLoadCase, needs: tuple[Need, ...]) -> Check:
    occurs: dict[LoadCase, Mask] = {phase.load_case: phase.occurs for phase in designs.cycle.phases}
    lightest = least([np.where(occurs[case], load, np.inf) for case, each in loads.items() for load in each])
    title, needs = "the least load on a moving carriage", needs + guide.needs("min_load_ratio")
    least_load = guide.value("min_load_ratio") * life.dynamic_rating(guide).printed
    condition = "Holds only with preload: a carriage is loaded so lightly that its balls may skid."
    check = Check("least_load", title, designs.is_moving, lightest, least_load, "N", needs, ">=")
    return check.else_conditional(condition, PARTLY_CHECKED)


def load_and_life(designs: Designs, guide: Guide) -> Findings:
    close, rating = closeness(designs, guide), life.dynamic_rating(guide)
    places = designs.places if designs.is_traced or guide.lists("min_load_ratio") else corners(designs)
    shares, on_all = carriage_loads(designs, guide, close, places)
    on_corners = {
        case: [load for load, place in zip(loads, places, strict=True) if place.is_corner]
        for case, loads in on_all.items()
    }
    decisive = reported = _outcome(designs, rating, on_corners, REPORTED)
    if close and close.is_unrated.any():
        # What stands in for a missing rating must not fail a design that the real one might carry.
        best = _outcome(
            designs, rating, carriage_loads(designs, guide, close, corners(designs), AT_BEST).loads, AT_BEST
        )
        is_short = _least_safety(designs) * reported.peak > guide.value(MAIN_RATING)
        is_short |= designs.once(life_asked) > reported.life
        is_short = is_short & close.is_unrated
        decisive = _Outcome._make(np.where(is_short, *pair) for pair in zip(best, reported, strict=True))

    loads = peak_loads(shares.values(), Label("_close")) if close else designs.peak
    stand_ins = {name: MAIN_RATING for name in ("static_load_up", "static_load_side") if not guide.lists(name)}
    needs = guide.needs(MAIN_RATING) + (close.needs if close else ())
    for (name, _, _), load in zip(STATIC_RATINGS[1:], loads[1:], strict=True):
        needs += guide.needs(stand_ins.get(name, name), where=load != 0)
    life_needs = needs + guide.needs(rating.attribute)
    is_unrated = np.isnan(reported.peak) | (not guide.has(MAIN_RATING))
    mean = designs["safety_factor"] * reported.mean
    unprinted = _unprinted(designs, guide, close, reported, loads)
    drive = drive_findings(designs, rolling_drive_force(designs, guide, total_loads(designs, on_corners)), needs, True)
    checks = [
        *_static_checks(designs, guide, decisive.peak, needs),
        # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
        *static_rating_checks(designs, guide, designs.peak, is_unrated, stand_ins),
        *_dynamic_range(designs, rating, mean, life_needs),
        *life.life_checks(designs, decisive.life, life_needs),
        *unprinted.checks,
        *([_least_load(designs, guide, on_all, life_needs)] if guide.lists("min_load_ratio") else []),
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
    short = Sentence("The life is under {}: state the life that the axis needs before you order.", _SHORT_LIFE)
    is_short_lived = has_life & ~designs.asks_life & (reported.life < life.SHORT_LIFE_KM)
    remarks = [Remark(short, is_short_lived), *unprinted.remarks, *drive.remarks]
    return Findings(checks, outputs, remarks, equivalents=on_all if designs.is_traced else {})


def conditions_of_the_life(designs: Designs, guide: Guide) -> Findings:
    dirt = "Holds only if seals or covers keep the dirt out: the ratings are for clean raceways."
    speed = "Holds only with little vibration: the cycles need a speed that the design does not state."
    too_long = (
        "The life is given too long: state the speed, since the cycles need more than its load factor allows for."
    )
    short = "Holds only with lubrication for short strokes, and the life may be shorter"
    is_silent = ~(designs["speed_m_s"] > 0) & ~stated(designs["load_factor"])
    is_faster, is_dirty = is_silent & (mean_speed(designs) > life.ASSUMED_SPEED), ~designs.says("environment", "clean")
    title, stroke = "the stroke against the carriage's length", designs["stroke_mm"]
    applies, shortest = (
        designs.is_moving & (stroke > 0) & guide.lists("length"),
        _SHORTEST_STROKE * guide.value("length"),
    )
    lubricated = Check("short_stroke", title, applies, stroke, shortest, "mm", relation=">=", if_undecided=PASS)
    checks = [
        ruling("environment", "the environment", is_dirty, CONDITIONAL, dirt, PARTLY_CHECKED),
        ruling("load_factor", "the load factor", is_faster & designs.asks_life, CONDITIONAL, speed, PARTLY_CHECKED),
        lubricated.else_conditional(f"{short}: the stroke is under two carriage lengths.", PARTLY_CHECKED),
    ]
    return Findings(checks, remarks=[Remark(too_long, is_faster & ~designs.asks_life)])


GROUPS = (load_and_life, limits.acceleration, conditions_of_the_life)
