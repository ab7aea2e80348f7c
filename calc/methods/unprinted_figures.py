"""The loads on a rolling guide's carriages, under some reading of the figures that its catalog does not print."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc.loads.columns import either
from calc.loads.designs import Designs
from calc.loads.sharing import Place, SharedLoads, at_depth, at_spacings
from calc.methods.close_carriages import CLOSE, Closeness
from calc.methods.equivalent_load import ByLoadCase, Factors, equivalent_loads
from calc.model.arrays import Floats
from calc.model.guide import MAIN_RATING, Guide
from calc.model.trace import NO_LABEL, Label


class Reading(NamedTuple):
    """What stands in for the figures that are not printed."""

    label: Label = NO_LABEL
    #: Shares of the pressing rating.
    lifting: float = 1.0
    side: float = 1.0
    #: The moment rating of two carriages that touch, in single ones.
    pair: int = 4
    #: Of the raceways below the top face, in mm.
    depth: Floats | None = None
    #: Any rating that is missing is taken to be ample.
    is_hopeful: bool = False


#: NSK's, THK's and IKO's tables give 4.6 single ratings or more for a pair.
REPORTED = Reading()
#: No table seen gives a pair as much.
AT_BEST = Reading(Label("_best", ", at the best of what is not printed"), pair=8, is_hopeful=True)
#: The least in THK's catalog, for guides that are made to be pressed.
AT_WORST = Reading(Label("_worst", ", at the worst of what is not printed"), lifting=0.5, side=0.35)


class CarriageLoads(NamedTuple):
    shares: SharedLoads
    loads: ByLoadCase


def _force_rating(designs: Designs, guide: Guide, name: str, stand_in: float) -> tuple[Floats, Floats | None]:
    """The rating and its factor. One above the pressing rating must not shrink the load from which the life follows."""
    main = guide.value(MAIN_RATING)
    if not guide.lists(name):
        return stand_in * main, None if stand_in == 1 else np.array(1 / stand_in)
    rating = np.minimum(guide.value(name), main)
    return rating, None if designs.naming(rating == main).all() else main / rating


def carriage_loads(
    designs: Designs,
    guide: Guide,
    close: Closeness | None,
    places: Sequence[Place],
    reading: Reading = REPORTED,
    shares: SharedLoads | None = None,
) -> CarriageLoads:
    """Under the design's own loads, unless the `shares` of others are given."""

    def or_at_best(figure: Floats, best: Floats | float) -> Floats:
        return either(figure, best) if reading.is_hopeful else figure

    lifting, for_lifting = _force_rating(designs, guide, "static_load_up", reading.lifting)
    side, for_side = _force_rating(designs, guide, "static_load_side", reading.side)
    shares = shares or designs.shares
    if reading.depth is not None:
        shares = at_depth(designs, shares, reading.depth)
    if close:
        pitch, yaw = (
            or_at_best(
                close.spacing(designs, guide, moment, rating, reading.pair, reading.label),
                designs["carriage_spacing_mm"],
            )
            for moment, rating in (("pitch", lifting), ("yaw", side))
        )
        shares = at_spacings(designs, shares, close.where, (pitch, yaw), CLOSE.within(reading.label))
    main = guide.value(MAIN_RATING)
    forces = [factor if factor is None else or_at_best(factor, 1.0) for factor in (for_lifting, for_side)]
    moments = [or_at_best(main / guide.value(f"static_moment_{name}"), 0.0) for name in ("roll", "pitch", "yaw")]
    factors = Factors._make([*forces, *moments])
    contact_factor = close.contact_factor if close else None
    return CarriageLoads(shares, equivalent_loads(shares, places, factors, reading.label, contact_factor))
