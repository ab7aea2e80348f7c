"""Ball guides rated to ISO 14728: static safety and nominal life of the most loaded carriage."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial

import numpy as np

from calc import limits
from calc.designs import Designs, stated
from calc.findings import CONDITIONAL, FAIL, PASS, UNKNOWN, Check, CheckGroup, Findings, Remark, ruling
from calc.guide import Guide, Need
from calc.life import DynamicRating, dynamic_rating, life_check, nominal_life, rating_per_load
from calc.load_sharing import CarriageLoads, share_of
from calc.static_ratings import STATIC_RATINGS, static_rating_checks
from calc.trace import Floats, named

#: ISO 14728-1: the life formula holds up to this share of the dynamic rating.
_VALID_LOAD_RATIO = 0.5
_MAIN_RATING = "static_load_down"
_SYMBOLS = ("C0", "C0up", "C0side", "M0roll", "M0pitch", "M0yaw")


def equivalent_load(loads: CarriageLoads, ratings: CarriageLoads, symbol: str = "P") -> Floats:
    """The one pressing force (N) that uses as much of the static rating as all the loads together.

        P = C0 (max(Pdown / C0, Pup / C0up) + Pside / C0side + Troll / M0roll + Tpitch / M0pitch + Tyaw / M0yaw)

    Forces in N, moments in N·m. Source: the linear sum by which ball guide vendors apply ISO 14728.

    >>> float(equivalent_load(CarriageLoads(500, 0, 250, 5, 0, 0), CarriageLoads(4000, 4000, 2000, 20, 15, 15)))
    2000.0
    """
    normal = np.maximum(loads.down / ratings.down, share_of(loads.up, ratings.up))
    moments = share_of(loads.roll, ratings.roll) + share_of(loads.pitch, ratings.pitch)
    total = normal + share_of(loads.side, ratings.side) + moments + share_of(loads.yaw, ratings.yaw)
    return named(ratings.down * total, symbol, "N", "equivalent load on the most loaded carriage")


def _static_ratings(guide: Guide, attributes: list[str]) -> CarriageLoads:
    main = guide.value(_MAIN_RATING, _SYMBOLS[0])
    ratings = CarriageLoads._make(
        main if name == _MAIN_RATING else guide.value(name, symbol)
        for name, symbol in zip(attributes, _SYMBOLS, strict=True)
    )
    # A higher rating in another direction must not shrink the load from which the life follows.
    up, side = (rating if rating is main else np.minimum(rating, main) for rating in (ratings.up, ratings.side))
    return ratings._replace(up=up, side=side)


def _dynamic_range(designs: Designs, rating: DynamicRating, load: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """Past half the rating a life cannot be vouched for, and a moving guide is outside the standard."""
    has_life = stated(designs.life)
    title = "the load on a moving carriage"
    if np.isnan(rating.printed):
        required = load * rating_per_load(_VALID_LOAD_RATIO, designs.life)
        return [
            Check(
                "dynamic_load",
                "the dynamic rating needed",
                designs.is_moving | has_life,
                required,
                rating.for_100km,
                "N",
                needs,
                is_load=True,
                rating="dynamic_load_100km",
            )
        ]
    limit = _VALID_LOAD_RATIO * rating.for_100km
    beyond = "The load is over half the dynamic rating, where the life formula no longer holds"
    says = {UNKNOWN: f"{beyond}.", CONDITIONAL: f"{beyond}: holds only if the vendor accepts so short a life."}
    return [
        Check("dynamic_load", title, applies, load, limit, "N", needs, is_load=True, if_broken=level, says=says)
        for applies, level in ((has_life, UNKNOWN), (designs.is_moving & ~has_life, CONDITIONAL))
    ]


def _unprinted(
    designs: Designs, guide: Guide, ratings: CarriageLoads, stand_ins: Collection[str], dynamic: DynamicRating
) -> list[Check]:
    """A pass must not rest on what catalogs leave out, so it has to survive the worst that those figures could be:
    balls half way down the rail, and lifting and side ratings of half the pressing one."""
    is_lateral, rail = designs.mounting["lateral"], guide.carriage.rail
    depth, needs = None, tuple[Need, ...]()
    if guide.lists("height") and is_lateral.any():
        depth, needs = guide.value("height"), guide.needs("height", where=is_lateral)
        if rail and guide.lists("rail_height", rail):
            depth = depth - guide.value("rail_height", of=rail) / 2
            needs += guide.needs("rail_height", where=is_lateral, of=rail)
    loads = designs.carriage_loads(depth, suffix="" if depth is None else "_deep")
    halved = {side: getattr(ratings, side) / 2 for side in ("up", "side") if f"static_load_{side}" in stand_ins}
    worst = designs.safety_factor * equivalent_load(loads, ratings._replace(**halved), "P_worst")
    deep = designs.safety_factor * equivalent_load(loads, ratings, "P_deep")
    condition = "Holds only if the vendor confirms it: it depends on {}, which the catalog does not give."
    # Where a rating is missing, the checks of the loads themselves say so.
    doubt = partial(Check, needs=needs, if_broken=CONDITIONAL, if_undecided=PASS)
    return [
        doubt(
            "unprinted_figures",
            "the equivalent load at the worst of what is not printed",
            is_lateral | ((loads.up > 0) | (loads.side > 0) if halved else False),
            worst,
            ratings.down,
            "N",
            says={CONDITIONAL: condition.format("the lifting and side ratings or the depth of the balls")},
        ),
        doubt(
            "unprinted_depth",
            "the life with the balls at their deepest",
            is_lateral & stated(designs.life),
            designs.life,
            dynamic.basis_km * (ratio := dynamic.printed / deep) * ratio * ratio,
            "km",
            says={CONDITIONAL: condition.format("the depth of the balls")},
        ),
    ]


def load_and_life(designs: Designs, guide: Guide) -> Findings:
    loads = designs.carriage_loads()
    stand_ins = {name: _MAIN_RATING for name in ("static_load_up", "static_load_side") if not guide.lists(name)}
    attributes = [stand_ins.get(name, name) for name, _, _ in STATIC_RATINGS]
    needs = guide.needs(_MAIN_RATING)
    for name, load in zip(attributes[1:], loads[1:], strict=True):
        needs += guide.needs(name, where=load != 0)

    ratings = _static_ratings(guide, attributes)
    equivalent = equivalent_load(loads, ratings)
    factored = named(designs.safety_factor * equivalent, "Pd", "N", "equivalent load times the safety factor")
    dynamic = dynamic_rating(guide)
    life = nominal_life(dynamic.printed, factored, dynamic.basis_km)
    life_needs = needs + guide.needs(dynamic.attribute)
    checks = [
        Check(
            "static_safety",
            "the equivalent static load",
            designs.every,
            factored,
            ratings.down,
            "N",
            needs,
            is_load=True,
            says={FAIL: "The equivalent load is over the static rating."},
        ),
        # Where a rating is missing, each load alone can still fail, and shows what the rating would have to be.
        *static_rating_checks(designs, guide, loads, np.isnan(equivalent), stand_ins),
        *_dynamic_range(designs, dynamic, factored, life_needs),
        life_check(designs, life, life_needs),
    ]
    checks += _unprinted(designs, guide, ratings, stand_ins, dynamic)
    has_life = (factored <= _VALID_LOAD_RATIO * dynamic.for_100km) & (designs.is_moving | stated(designs.life))
    outputs = {
        "bearing_load_y_n": loads.down,
        "bearing_load_z_n": loads.side,
        "static_safety": named(ratings.down / equivalent, "S0", "", "static safety"),
        "life_km": np.where(has_life, life, np.nan),
    }
    remarks = []
    if stand_ins and guide.lists(_MAIN_RATING):
        directions = " and ".join("lifting" if name == "static_load_up" else "side" for name in stand_ins)
        sentence = f"No rating is printed for {directions} loads: the pressing one is taken for them too."
        remarks.append(Remark(sentence, designs.every))
    return Findings(checks, outputs, remarks)


def cleanliness(designs: Designs, guide: Guide) -> Findings:
    condition = "Holds only if seals or covers keep the dirt out: the ratings are for clean raceways."
    return Findings([ruling("environment", "the environment", ~designs.environment["clean"], CONDITIONAL, condition)])


GROUPS: tuple[CheckGroup, ...] = (load_and_life, limits.acceleration, cleanliness)
