"""Whether one clamp holds the force that a design states."""

from __future__ import annotations

import math

import numpy as np

from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.findings import CONDITIONAL, UNKNOWN, Check, Findings, Remark, ruling
from calc.model.guide import CARRIAGE, Guide, Whose
from calc.model.trace import named
from schemas.numbers import plain


def force_after_creep(holding_force: Floats, creep_percent: Floats) -> Floats:
    """What a plastic clamp still holds once it has crept. Source: igus's warning on its hand clamp.

        F_crept = F (1 - creep / 100), in N

    >>> force_after_creep(200, 75)
    50.0
    """
    return named(holding_force * (1 - creep_percent / 100), "F_crept", "N", "holding force left after creep")


def _capacity(guide: Guide, clamp: Whose) -> Floats:
    force = guide.value("holding_force", of=clamp)
    if not guide.lists("clamp_creep_percent", clamp):
        return force
    return force_after_creep(force, guide.value("clamp_creep_percent", of=clamp))


def strongest_clamp(guide: Guide) -> Whose | None:
    """Among the clamps for the carriage's rail, and the carriage itself where it has a rated clamp."""

    def strength(clamp: Whose) -> tuple[float, ...]:
        """Of two that hold the same, the smaller."""
        names = ("holding_force", "clamp_creep_percent", "width", "length")
        force, creep, *sizes = (guide.number(name, clamp) for name in names)
        held = force_after_creep(np.array(force), np.array(creep if guide.lists(names[1], clamp) else 0)).item()
        return held if held > 0 else 0.0, *(-size if size > 0 else -math.inf for size in sizes)

    clamps: list[Whose] = [*guide.clamps(), *[CARRIAGE] * guide.lists("holding_force")]
    return max(clamps, key=strength, default=None)


def separate_clamp(guide: Guide) -> Whose | None:
    """The clamp that takes rail and room of its own, where a design has a holding force."""
    return None if (clamp := strongest_clamp(guide)) is CARRIAGE else clamp


def _creep_warning(guide: Guide) -> str:
    creep = guide.number("clamp_creep_percent")
    loss = f"up to {plain(creep)} % of its force" if creep > 0 else "force"
    return f"The carriage's hand clamp loses {loss} by creep, and must not hold anything that bears on safety."


def holding_force(designs: Designs, guide: Guide) -> Findings:
    applies = designs["holding_force_n"] > 0
    if not applies.any():
        return Findings([])
    clamp, demand, remarks = strongest_clamp(guide), designs["safety_factor"] * designs["holding_force_n"], []
    no_clamp = {UNKNOWN: "The holding force cannot be checked: the warehouse has no rated clamp for this rail."}
    check = Check(
        "holding_force", "the force on the clamp", applies, demand, unit="N", rating="holding_force", says=no_clamp
    )
    if clamp:
        number, creep = guide.part_number(clamp), ["clamp_creep_percent"] * guide.lists("clamp_creep_percent", clamp)
        needs = guide.needs("holding_force", *creep, of=clamp)
        check = check._replace(title=f"{check.title} {number}", limit=_capacity(guide, clamp), needs=needs)
        check = check.else_fail(f"The strongest clamp for this rail, {number}, does not hold the force.", "clamp slips")
        if clamp is not CARRIAGE:
            remarks.append(Remark(f"The clamp is {number}; the room for its lever is not counted.", applies))
    if not guide.has_trait("hand_clamp"):
        return Findings([check], remarks=remarks)
    condition = (
        "Holds only if nothing is endangered when the hand clamp slips."
        if clamp is CARRIAGE
        else "Holds only with a separate clamp."
    )
    by_hand = ruling("hand_clamp", "the hand clamp", applies, CONDITIONAL, condition)
    return Findings([check, by_hand], remarks=[*remarks, Remark(_creep_warning(guide), applies)])
