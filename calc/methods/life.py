"""The life of a rolling guide: on either basis on which vendors rate it, at any reliability, in km and in hours."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from calc.loads.columns import either, stated
from calc.loads.designs import Designs
from calc.loads.duty import life_needed
from calc.methods.equivalent_load import CycleLoads, mean_load
from calc.methods.preload import effective_load
from calc.model.arrays import Floats, Mask, first_of
from calc.model.findings import THIN_MARGIN, Check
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


class DynamicRating(NamedTuple):
    attribute: str
    basis_km: float
    printed: Floats
    for_100km: Floats
    exponent: Fraction

    @property
    def for_50km(self) -> Floats:
        ratio = RATING_50_OVER_100 if self.exponent == 3 else ROLLER_RATING_50_OVER_100
        return self.printed if self.basis_km == 50 else ratio * self.printed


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
    speed = np.where(designs.cycle.speed > 0, np.asarray(designs.cycle.speed), ASSUMED_SPEED)
    by_speed = first_of(((np.asarray(speed) <= top, factor) for top, factor in LOAD_FACTORS.items()), 0)
    factor = either(designs["load_factor"], by_speed)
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


class Wear(NamedTuple):
    """What the life follows from, besides the loads."""

    rating: DynamicRating
    #: The load factor times the safety factor.
    factor: Floats
    preload: Floats


def _wearing_load(designs: Designs, wear: Wear, loads: CycleLoads, mean: Floats | None, label: Label) -> Floats:
    exponent, is_preloaded = wear.rating.exponent, ~(wear.preload <= 0)

    def plain() -> Floats:
        own = mean_load(designs, loads, exponent, label) if mean is None else mean
        return label.named(wear.factor * own, "Pd", "N", "mean load times the load factor and the safety factor")

    if not is_preloaded.any():
        return plain()
    preloaded = mean_load(
        designs, loads, exponent, label, lambda load, step: effective_load(wear.factor * load, wear.preload, step)
    )
    return preloaded if is_preloaded.all() else np.where(is_preloaded, preloaded, plain())


def life_under(
    designs: Designs, wear: Wear, loads: CycleLoads, mean: Floats | None = None, label: Label = NO_LABEL
) -> Floats:
    """In km. `mean` is the mean load, where that has been worked out."""
    nominal = nominal_life(wear.rating, _wearing_load(designs, wear, loads, mean, label), label)
    if (designs["reliability_percent"] == 90).all():
        return nominal
    reliable = label.named(designs.once(reliability_factor) * nominal, "Ln", "km", "life at the reliability asked for")
    return np.where(designs["reliability_percent"] == 90, nominal, reliable)


def rating_needed(designs: Designs, rating: DynamicRating, for_range: Floats, life_load: Floats, km: Floats) -> Floats:
    """The least rating for 100 km: `for_range`, and the life formula solved for C where `km` is not NaN."""
    for_life = life_load * power(km / (100 * designs.once(reliability_factor)), 1 / rating.exponent)
    return np.where(stated(km), np.maximum(for_range, for_life), for_range)


def life_checks(designs: Designs, life: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """A stated life that is missed fails. An assumed one is a condition."""
    usual, checks = designs.once(life_needed), []
    condition = "Holds only if a shorter life than the assumed one will do."
    for unit, asked, assumed in (
        ("km", designs["life_km"], usual.assumed_km),
        ("h", designs["life_h"], usual.assumed_h),
    ):
        if stated(asked).any() or stated(assumed).any():
            reached = life if unit == "km" else life / designs.cycle.km_per_hour
            check = Check("life", "the life asked for", stated(asked), asked, reached, unit, needs, is_load=True)
            silent = check._replace(
                name="assumed_life", title="the assumed life", applies=stated(assumed), demand=assumed
            )
            checks += [
                check.else_fail("The life is shorter than the design asks."),
                silent.else_conditional(condition, THIN_MARGIN),
            ]
    return checks


def life_outputs(designs: Designs, life: Floats, where: Mask) -> dict[str, Floats]:
    life, per_hour = np.where(where, life, np.nan), designs.cycle.km_per_hour
    if not (per_hour > 0).any():
        return {"life_km": life}
    hours = named(life / per_hour, "L_hours", "h", "life in hours of cycling")
    return {"life_km": life, "life_h": np.where(where & (per_hour > 0), hours, np.nan)}
