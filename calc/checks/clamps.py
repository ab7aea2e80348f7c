"""Whether one clamp holds the force that a design states."""

from __future__ import annotations

from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.findings import CONDITIONAL, UNKNOWN, Check, Findings, Remark, ruling
from calc.model.guide import CARRIAGE, Guide, Role
from calc.model.holder import force_after_creep
from schemas.numbers import plain
from schemas.sentences import Sentence


def _capacity(guide: Guide, clamp: Role) -> Floats:
    force = guide.value("holding_force", of=clamp)
    if not guide.lists("clamp_creep_percent", clamp):
        return force
    return force_after_creep(force, guide.value("clamp_creep_percent", of=clamp))


def _creep_warning(guide: Guide) -> str:
    creep = guide.number("clamp_creep_percent")
    loss = f"up to {plain(creep)} % of its force" if creep > 0 else "force"
    return f"The carriage's hand clamp loses {loss} by creep, and must not hold anything that bears on safety."


def holding_force(designs: Designs, guide: Guide) -> Findings:
    applies = designs["holding_force_n"] > 0
    if not applies.any():
        return Findings([])
    clamp, demand, remarks = guide.holder, designs["safety_factor"] * designs["holding_force_n"], []
    no_clamp = {UNKNOWN: "The holding force cannot be checked: the warehouse has no rated clamp for this rail."}
    check = Check(
        "holding_force", "the force on the clamp", applies, demand, unit="N", rating="holding_force", says=no_clamp
    )
    if clamp:
        creep = ["clamp_creep_percent"] * guide.lists("clamp_creep_percent", clamp)
        check = check._replace(limit=_capacity(guide, clamp), needs=guide.needs("holding_force", *creep, of=clamp))
        slips = Sentence("The strongest clamp for this rail, {}, does not hold the force.", clamp)
        check = check.else_fail(slips, "clamp slips")
        if clamp is not CARRIAGE:
            remarks.append(Remark(Sentence("The clamp is {}; the room for its lever is not counted.", clamp), applies))
    if not guide.has_trait("hand_clamp"):
        return Findings([check], remarks=remarks)
    condition = (
        "Holds only if nothing is endangered when the hand clamp slips."
        if clamp is CARRIAGE
        else "Holds only with a separate clamp."
    )
    by_hand = ruling("hand_clamp", "the hand clamp", applies, CONDITIONAL, condition)
    return Findings([check, by_hand], remarks=[*remarks, Remark(_creep_warning(guide), applies)])
