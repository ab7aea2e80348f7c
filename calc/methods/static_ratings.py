"""Each load on a carriage against its own static rating."""

from __future__ import annotations

from collections.abc import Mapping

from calc.loads.designs import Designs
from calc.loads.sharing import PeakLoads
from calc.model.arrays import Mask
from calc.model.findings import Check
from calc.model.guide import MAIN_RATING, Guide, Need

#: In the order of PeakLoads: the rating, its unit, and the load that meets it.
STATIC_RATINGS = (
    ("static_load_down", "N", "the force pressing a carriage onto the rail"),
    ("static_load_up", "N", "the force lifting a carriage"),
    ("static_load_side", "N", "the force across a carriage"),
    ("static_moment_roll", "N*m", "the roll moment on a carriage"),
    ("static_moment_pitch", "N*m", "the pitch moment on a carriage"),
    ("static_moment_yaw", "N*m", "the yaw moment on a carriage"),
)


def static_needs(guide: Guide, loads: PeakLoads, stand_ins: Mapping[str, str] | None = None) -> tuple[Need, ...]:
    """The main rating, and each of the others where there is such a load."""
    needs = guide.needs(MAIN_RATING)
    for (name, _, _), load in zip(STATIC_RATINGS[1:], loads[1:], strict=True):
        needs += guide.needs((stand_ins or {}).get(name, name), where=load != 0)
    return needs


def static_rating_checks(
    designs: Designs, guide: Guide, loads: PeakLoads, where: Mask, stand_ins: Mapping[str, str] | None = None
) -> list[Check]:
    """`stand_ins` gives the attribute to use for a rating that the catalog does not print."""
    checks = []
    for (name, unit, title), load in zip(STATIC_RATINGS, loads, strict=True):
        # The main rating is asked for even under no load: a carriage without it is not rated at all.
        applies = where if name == MAIN_RATING else where & (load != 0)
        if applies.any():
            rating = (stand_ins or {}).get(name, name)
            demand, needs = designs["safety_factor"] * load, guide.needs(rating)
            check = Check(name, title, applies, demand, guide.value(rating), unit, needs, is_load=True, rating=rating)
            checks.append(check.else_fail(f"{title.capitalize()} is over the static rating."))
    return checks
