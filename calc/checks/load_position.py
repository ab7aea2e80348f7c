"""Guards for a vertical axis, whose guide carries only what the offsets of the masses put on it."""

from __future__ import annotations

import numpy as np

from calc.loads.designs import Designs
from calc.loads.misplaced import MISPLACED_MM, is_upright
from calc.model.arrays import Floats, Mask, any_of
from calc.model.findings import CONDITIONAL, PASS, THIN_MARGIN, UNKNOWN, Check, Findings, Remark
from calc.model.guide import MAIN_RATING, Guide, Need
from calc.model.trace import greatest
from schemas.sentences import Quantity, Sentence

#: A weight that stands a carriage's length off the drive loads that carriage like up to about so many times itself.
_OFFSET_FACTOR = 10
#: The offset of less than this share of the weight says nothing of where the load stands.
_SHARE_PLACED = 0.1
#: Within about two degrees of the vertical.
_PLUMB = 0.9994
_MISPLACED = Quantity(MISPLACED_MM, "mm")


def _states_no_offset(designs: Designs) -> Mask:
    def is_off_centre(*offsets: Floats) -> Mask:
        return any_of(*(abs(offset) >= MISPLACED_MM for offset in offsets))

    main = np.asarray(designs["load_n"]), is_off_centre(designs["load_across_mm"], designs["load_above_mm"])
    masses = [main, *((np.asarray(load.weight), is_off_centre(load.y, load.z)) for load in designs.further)]
    placed, whole = sum(weight * is_placed for weight, is_placed in masses), sum(weight for weight, _ in masses)
    is_stated = (placed >= _SHARE_PLACED * whole) | is_off_centre(designs["drive_across_mm"], designs["drive_above_mm"])
    return (abs(designs.gravity.along) > _PLUMB) & ~is_stated


def unstated_position(designs: Designs, guide: Guide) -> Findings:
    """With all offsets left blank, any carriage would hold any weight."""
    applies = designs.once(_states_no_offset)
    if not applies.any():
        return Findings([])
    rating = guide.value(MAIN_RATING if guide.lists(MAIN_RATING) else "dynamic_load_100km")
    title, most = "the weight whose position is not stated", designs.carriages * rating / _OFFSET_FACTOR
    weight = greatest([burden.weight for burden in designs.burdens.values()])
    says = {UNKNOWN: "The weight is too great for this guide to be checked without its position."}
    check = Check("load_position", title, applies, weight, most, "N", if_broken=UNKNOWN, if_undecided=PASS, says=says)
    remark = "With no offset the guide carries none of the weight: state how far the load stands above the carriages."
    return Findings([check], remarks=[Remark(remark, applies)])


def misplaced_check(designs: Designs, guide: Guide, safety: Floats, needs: tuple[Need, ...]) -> Check:
    """`safety` is that with the masses moved. A rating that is not printed at all makes it a condition."""
    needs = tuple(need for need in needs if guide.lists(need.slot.attribute))
    title, applies = f"the safety with the masses moved {MISPLACED_MM} mm", designs.once(is_upright)
    check = Check(
        "misplaced_load", title, applies, designs["safety_factor"], safety, "", needs, if_undecided=CONDITIONAL
    )
    condition = Sentence(
        "Holds only if the masses stand exactly where stated: {} of error may overload it.", _MISPLACED
    )
    return check.else_conditional(condition, THIN_MARGIN)
