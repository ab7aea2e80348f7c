"""Limits of use that any carriage may have: speed, acceleration, temperature, size and the vendor's exclusions."""

from __future__ import annotations

import numpy as np

from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.duty import life_needed
from calc.loads.misplaced import is_upright
from calc.model.arrays import Floats, Mask
from calc.model.findings import CONDITIONAL, FAIL, PARTLY_CHECKED, Check, Findings, Remark, ruling
from calc.model.guide import Guide
from schemas.attributes import attribute
from schemas.sentences import Quantity, Sentence

#: Service that any rolling guide bears, so that it needs no printed limit.
ORDINARY = {"max_speed": 1.0, "max_acceleration": 20.0, "temperature_min": 5.0, "temperature_max": 50.0}
#: In °C. Above it the raceways soften. Source: the temperature factor in THK's and HIWIN's catalogs.
FULL_RATINGS_UP_TO = 100


def _limited(guide: Guide, name: str, limit: str, applies: Mask, demand: Floats, misfit: str) -> Findings:
    known = attribute(limit)
    title, unit = f"the {name.partition('_')[0]}", known.unit or ""
    check = Check(name, title, applies, demand, guide.value(limit), unit, guide.needs(limit), misfit=misfit)
    check = check._replace(relation=">=") if limit == "temperature_min" else check
    if guide.lists(limit) or guide.method is None or guide.kind == "plain":
        return Findings([check._replace(rating=limit if check.has_ratio else None)])
    ordinary, unprinted = ORDINARY[limit], f"No {known.label} is printed"
    condition = f"Holds only if the vendor confirms {title}: {unprinted.lower()}, and it is unusual."
    is_ordinary, reach = (demand >= ordinary, "down to") if check.relation == ">=" else (demand <= ordinary, "up to")
    remark = Sentence("{}, but any rolling guide works {} {}.", unprinted, reach, Quantity(ordinary, unit))
    check = check._replace(limit=np.array(ordinary), needs=()).else_conditional(condition)
    return Findings([check], remarks=[Remark(remark, applies & is_ordinary)])


def _speed_needed(designs: Designs) -> Floats:
    fastest, for_cycles = designs.cycle.speed, designs.cycle.mean_speed
    return np.where((fastest > 0) & ~(for_cycles > fastest), fastest, for_cycles)


def speed(designs: Designs, guide: Guide) -> Findings:
    demand = designs.once(_speed_needed)
    found = _limited(guide, "speed", "max_speed", demand > 0, demand, "too fast")
    is_too_slow = designs.cycle.misses_its_cycles
    too_many = "Holds only at fewer cycles: the stroke, speed and acceleration do not allow so many in a minute."
    found.checks.append(ruling("cycles", "the cycles in a minute", is_too_slow, CONDITIONAL, too_many, PARTLY_CHECKED))
    if guide.has("max_speed_travel"):
        travel = guide.number("max_speed_travel")
        advice = "ask the vendor whether this speed suits the longer life that you need"
        sentence = Sentence("The vendor's speed limit holds for {} of travel; {}.", Quantity(travel, "km"), advice)
        is_longer = designs.asks_life & (designs.once(life_needed).km > travel)
        found.remarks.append(Remark(sentence, is_longer & (demand > ORDINARY["max_speed"])))
    return found


def acceleration(designs: Designs, guide: Guide) -> Findings:
    demand = designs.cycle.acceleration
    return _limited(guide, "acceleration", "max_acceleration", demand > 0, demand, "too abrupt")


def heat(designs: Designs, guide: Guide) -> Findings:
    applies = stated(designs["temperature_c"])
    found = _limited(guide, "temperature_max", "temperature_max", applies, designs["temperature_c"], "too hot")
    is_softened = (designs["temperature_c"] > FULL_RATINGS_UP_TO) & (guide.kind != "plain")
    softer = Sentence(
        "Holds only if the vendor confirms it: ratings fall above {}.", Quantity(FULL_RATINGS_UP_TO, "degC")
    )
    found.checks.append(ruling("hot_ratings", "the ratings when hot", is_softened, CONDITIONAL, softer, PARTLY_CHECKED))
    return found


def cold(designs: Designs, guide: Guide) -> Findings:
    applies = stated(designs["temperature_c"])
    return _limited(guide, "temperature_min", "temperature_min", applies, designs["temperature_c"], "too cold")


def size(designs: Designs, guide: Guide) -> Findings:
    least = designs["min_size"]
    if not stated(least).any():
        return Findings([])
    check = Check("size", "the nominal size", stated(least), least, guide.value("size"), "", guide.needs("size"))
    return Findings([check.else_fail("The guide is of a smaller size than the design asks.", "too small")])


def exclusions(designs: Designs, guide: Guide) -> Findings:
    checks = []
    if guide.has_trait("no_vertical"):
        sentence = "The vendor rules out vertical use."
        checks.append(ruling("mounting", "the mounting", is_upright(designs), FAIL, sentence, misfit="not upright"))
    if guide.has_trait("no_dust"):
        dusty, dirty = designs.says("environment", "dusty"), designs.says("environment", "very_dirty")
        condition = "Holds only if the dirt is not dust, which the vendor rules out."
        sentence = "The vendor rules out dusty use."
        checks.append(ruling("environment", "the environment", dusty, FAIL, sentence, misfit="not in dust"))
        checks.append(ruling("environment", "the environment", dirty, CONDITIONAL, condition))
    if catalog := guide.trait("unconfirmed"):
        sentence = (
            "Holds only if Railbook read the catalog's columns rightly: "
            f"check them, then run `railbook confirm {catalog}`."
        )
        checks.append(ruling("unconfirmed", "the unconfirmed catalog", designs.every, CONDITIONAL, sentence))
    is_made_for_it = designs.says("environment", "very_dirty") & guide.has_trait("for_dirt")
    return Findings(checks, remarks=[Remark("The vendor makes this carriage for very dirty places.", is_made_for_it)])
