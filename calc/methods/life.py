"""The life of a rolling guide: on either basis on which vendors rate it, at any reliability, in km and in hours."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from calc.loads.columns import stated
from calc.loads.cycle import km_per_hour, life_asked
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, first_of
from calc.model.findings import FAIL, Check
from calc.model.guide import Guide, Need
from calc.model.trace import NO_LABEL, Label, formula, named, power
from schemas.attributes import attribute
from schemas.units import RATING_50_OVER_100, ROLLER_RATING_50_OVER_100

#: The life at a reliability in per cent, as a share of that at 90. Source: ISO 281, as Rexroth applies it to guides.
RELIABILITY_FACTORS = {90: 1.0, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}
#: By the speed in m/s up to which each holds. Source: the tops of the bands in THK's and HIWIN's catalogs.
LOAD_FACTORS = {0.25: 1.2, 1.0: 1.5, 2.0: 2.0, np.inf: 3.5}
#: Where a design has no speed, the load factor is that of this one.
ASSUMED_SPEED = 1.0
#: At 0.1 m/s on one shift, an axis travels this far in under a year and a half.
SHORT_LIFE_KM = 1000


class DynamicRating(NamedTuple):
    attribute: str
    basis_km: float
    printed: Floats
    for_100km: Floats
    exponent: Fraction


def dynamic_rating(guide: Guide) -> DynamicRating:
    """The rating for 100 km where there is one, else the one for 50 km."""
    has_rollers = guide.kind == "roller"
    exponent = Fraction(10, 3) if has_rollers else Fraction(3)
    if guide.lists("dynamic_load_50km") and not guide.has("dynamic_load_100km"):
        printed = guide.value("dynamic_load_50km")
        converted = printed / (ROLLER_RATING_50_OVER_100 if has_rollers else RATING_50_OVER_100)
        converted = named(converted, "C", "N", attribute("dynamic_load_100km").meaning)
        return DynamicRating("dynamic_load_50km", 50, printed, converted, exponent)
    printed = guide.value("dynamic_load_100km")
    return DynamicRating("dynamic_load_100km", 100, printed, printed, exponent)


def load_factor(designs: Designs) -> Floats:
    speed = np.where(designs["speed_m_s"] > 0, np.asarray(designs["speed_m_s"]), ASSUMED_SPEED)
    by_speed = first_of(((np.asarray(speed) <= top, factor) for top, factor in LOAD_FACTORS.items()), 0)
    factor = np.where(stated(designs["load_factor"]), designs["load_factor"], by_speed)
    return named(factor, "fw", "", "load factor, for vibration and shock")


def reliability_factor(designs: Designs) -> Floats:
    share = np.interp(
        np.asarray(designs["reliability_percent"]), list(RELIABILITY_FACTORS), list(RELIABILITY_FACTORS.values())
    )
    factor = named(formula(share, "table({})", designs["reliability_percent"]), "a1", "", "reliability factor")
    return np.where(share == 1, 1.0, factor)


def nominal_life(rating: DynamicRating, load: Floats, label: Label = NO_LABEL) -> Floats:
    """The travel that nine guides in ten reach. Source: ISO 14728-1, for loads up to half of C.

        L = B (C / P)^p, with L and the basis B in km, C and P in N, and p = 3 for balls and 10/3 for rollers

    >>> float(nominal_life(DynamicRating("dynamic_load_100km", 100, 10_000, 10_000, Fraction(3)), 2_500))
    6400.0
    """
    return label.named(rating.basis_km * power(rating.printed / load, rating.exponent), "L10", "km", "nominal life")


def life_under(designs: Designs, rating: DynamicRating, load: Floats, label: Label = NO_LABEL) -> Floats:
    nominal = nominal_life(rating, load, label)
    if (designs["reliability_percent"] == 90).all():
        return nominal
    reliable = label.named(designs.once(reliability_factor) * nominal, "Ln", "km", "life at the reliability asked for")
    return np.where(designs["reliability_percent"] == 90, nominal, reliable)


def in_hours(designs: Designs, life: Floats) -> Floats:
    hours = named(
        life / km_per_hour(designs["stroke_mm"], designs["cycles_per_minute"]),
        "L_hours",
        "h",
        "life in hours of cycling",
    )
    return np.where((designs["stroke_mm"] > 0) & (designs["cycles_per_minute"] > 0), hours, np.nan)


def rating_needed(designs: Designs, rating: DynamicRating, for_range: Floats, life_load: Floats) -> Floats:
    """The least rating for 100 km: `for_range`, and `life_under` solved for C where a life is asked for."""
    for_life = life_load * power(
        designs.once(life_asked) / (100 * designs.once(reliability_factor)), 1 / rating.exponent
    )
    return np.where(designs.asks_life, np.maximum(for_range, for_life), for_range)


def life_checks(designs: Designs, life: Floats, needs: tuple[Need, ...]) -> list[Check]:
    says = {FAIL: "The life is shorter than the design asks."}
    demands = [("km", designs["life_km"], life)]
    if stated(designs["life_h"]).any():
        demands.append(("h", designs["life_h"], life / km_per_hour(designs["stroke_mm"], designs["cycles_per_minute"])))
    return [
        Check("life", "the life asked for", stated(asked), asked, reached, unit, needs, is_load=True, says=says)
        for unit, asked, reached in demands
    ]


def life_outputs(designs: Designs, life: Floats, where: Mask) -> dict[str, Floats]:
    life = np.where(where, life, np.nan)
    if not (designs["cycles_per_minute"] > 0).any():
        return {"life_km": life}
    return {"life_km": life, "life_h": np.where(where, in_hours(designs, life), np.nan)}
