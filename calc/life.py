"""The nominal life of a ball guide, on either basis on which vendors rate it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.designs import Designs, stated
from calc.findings import FAIL, Check
from calc.guide import Guide, Need
from calc.trace import Floats, named
from schemas.units import RATING_50_OVER_100


class DynamicRating(NamedTuple):
    attribute: str
    basis_km: float
    printed: Floats
    for_100km: Floats


def dynamic_rating(guide: Guide) -> DynamicRating:
    """The rating for 100 km where there is one, else the one for 50 km."""
    if guide.lists("dynamic_load_50km") and not guide.has("dynamic_load_100km"):
        printed = guide.value("dynamic_load_50km", "C50")
        converted = named(printed / RATING_50_OVER_100, "C", "N", "dynamic rating for 100 km of travel")
        return DynamicRating("dynamic_load_50km", 50, printed, converted)
    printed = guide.value("dynamic_load_100km", "C")
    return DynamicRating("dynamic_load_100km", 100, printed, printed)


def nominal_life(rating: Floats, load: Floats, basis_km: float) -> Floats:
    """The travel that nine guides in ten reach. Source: ISO 14728-1, for balls.

        L = B (C / P)³, with L and the basis B in km, and C and P in N

    >>> nominal_life(10_000, 2_500, 100)
    6400.0
    """
    ratio = named(rating / load, "r", "", "dynamic rating over equivalent load")
    return named(basis_km * ratio * ratio * ratio, "L10", "km", "nominal life")


def rating_per_load(greatest_ratio: Floats | float, life_km: Floats) -> Floats:
    """How many times its load a rating for 100 km must be: `nominal_life` solved for C / P.

        k = max(1 / greatest_ratio, cbrt(L / 100)), with L in km, or NaN where no life is asked for

    >>> rating_per_load(0.5, np.array([np.nan, 100, 6400])).tolist()
    [2.0, 2.0, 4.0]
    """
    for_ratio = 1 / greatest_ratio
    factor = np.where(stated(life_km), np.maximum(for_ratio, np.cbrt(life_km / 100)), for_ratio)
    return named(factor, "k", "", "least rating per unit of load")


def life_check(designs: Designs, life: Floats, needs: tuple[Need, ...]) -> Check:
    return Check(
        "life",
        "the life asked for",
        stated(designs.life),
        designs.life,
        life,
        "km",
        needs,
        is_load=True,
        says={FAIL: "The life is shorter than the design asks."},
    )
