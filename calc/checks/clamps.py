"""Whether one clamp holds the force that a design states."""

from __future__ import annotations

import math

from calc.findings import CONDITIONAL, FAIL, UNKNOWN, Check, Findings, Remark, ruling
from calc.guide import Guide
from calc.loads.designs import Designs
from calc.trace import Floats, Mask, named
from schemas.numbers import plain
from schemas.parts import Part

_NAME, _TITLE = "holding_force", "the force on the clamp"


def force_after_creep(holding_force: Floats, creep_percent: Floats) -> Floats:
    """What a plastic clamp still holds once it has crept. Source: igus's warning on its hand clamp.

        F_crept = F (1 - creep / 100), in N

    >>> force_after_creep(200, 75)
    50.0
    """
    return named(holding_force * (1 - creep_percent / 100), "F_crept", "N", "holding force left after creep")


def _capacity(guide: Guide, clamp: Part) -> Floats:
    force = guide.value("holding_force", of=clamp.part_number)
    if not guide.lists("clamp_creep_percent", clamp.part_number):
        return force
    return force_after_creep(force, guide.value("clamp_creep_percent", of=clamp.part_number))


def strongest_clamp(guide: Guide) -> Part | None:
    """Among the clamps for the carriage's rail, and the carriage itself where it has a rated clamp."""
    rail = guide.carriage.rail
    clamps = [part for part in guide.parts.values() if part.kind == "clamp" and rail and part.rail == rail]
    if guide.lists("holding_force"):
        clamps.append(guide.carriage)

    def strength(clamp: Part) -> tuple[float, ...]:
        """Of two that hold the same, the smaller."""
        sizes = (guide.number(guide.slot(name, clamp.part_number)) for name in ("width", "length"))
        capacity = _capacity(guide, clamp).item()
        return capacity if capacity > 0 else 0.0, *(-size if size > 0 else -math.inf for size in sizes)

    return max(clamps, key=strength, default=None)


def separate_clamp(guide: Guide) -> str | None:
    """The clamp that takes rail and room of its own, where a design has a holding force."""
    clamp = strongest_clamp(guide)
    return clamp.part_number if clamp and clamp is not guide.carriage else None


def _creep_warning(guide: Guide) -> str:
    creep = guide.number(guide.slot("clamp_creep_percent"))
    loss = f"up to {plain(creep)} % of its force" if creep > 0 else "force"
    return f"The carriage's hand clamp loses {loss} by creep, and must not hold anything that bears on safety."


def _holding_check(designs: Designs, guide: Guide, clamp: Part, applies: Mask) -> Check:
    number = clamp.part_number
    needs = guide.needs("holding_force", of=number)
    if guide.lists("clamp_creep_percent", number):
        needs += guide.needs("clamp_creep_percent", of=number)
    says = {FAIL: f"The strongest clamp for this rail, {number}, does not hold the force."}
    demand = designs.safety_factor * designs.holding_force
    return Check(
        _NAME,
        f"the force on the clamp {number}",
        applies,
        demand,
        _capacity(guide, clamp),
        "N",
        needs,
        rating="holding_force",
        says=says,
        misfit="clamp slips",
    )


def holding_force(designs: Designs, guide: Guide) -> Findings:
    applies = designs.holding_force > 0
    if not applies.any():
        return Findings([])
    clamp = strongest_clamp(guide)
    checks, remarks = [], []
    if clamp is None:
        sentence = "The holding force cannot be checked: the warehouse has no rated clamp for this rail."
        demand = designs.safety_factor * designs.holding_force
        checks.append(Check(_NAME, _TITLE, applies, demand, unit="N", rating=_NAME, says={UNKNOWN: sentence}))
    else:
        checks.append(_holding_check(designs, guide, clamp, applies))
        if clamp is not guide.carriage:
            sentence = f"The clamp is {clamp.part_number}; the room for its lever is not counted."
            remarks.append(Remark(sentence, applies))
    if "hand_clamp" in guide.carriage.traits:
        remarks.append(Remark(_creep_warning(guide), applies))
        condition = (
            "Holds only if nothing is endangered when the hand clamp slips."
            if clamp is guide.carriage
            else "Holds only with a separate clamp."
        )
        checks.append(ruling("hand_clamp", "the hand clamp", applies, CONDITIONAL, condition))
    return Findings(checks, remarks=remarks)
