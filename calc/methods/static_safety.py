"""The static safety of a rolling guide: as stated, for its duty, under a hanging load and on a vertical axis."""

from __future__ import annotations

import numpy as np

from calc.checks.load_position import misplaced_check
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.duty import hangs, usual_static_safety
from calc.loads.misplaced import is_upright, misplaced_peak, misplaced_shares
from calc.methods.close_carriages import Closeness
from calc.methods.equivalent_load import corners, peak_of
from calc.methods.static_ratings import static_needs
from calc.methods.unprinted_figures import AT_WORST, carriage_loads
from calc.model.arrays import Floats
from calc.model.findings import THIN_MARGIN, Check
from calc.model.guide import MAIN_RATING, Guide, Need


def least_safety(designs: Designs) -> Floats:
    """With less than this, a design fails."""
    asked = designs["min_static_safety"]
    return np.where(asked > designs["safety_factor"], asked, designs["safety_factor"])


def stated_safety_check(designs: Designs, guide: Guide, peak: Floats, needs: tuple[Need, ...]) -> Check:
    demand, rating = least_safety(designs) * peak, guide.value(MAIN_RATING)
    check = Check("static_safety", "the static load", designs.every, demand, rating, "N", needs, is_load=True)
    return check.else_fail(
        "The static safety is too low: the equivalent load, times the safety asked, is over the rating."
    )


def duty_checks(designs: Designs, guide: Guide, peak: Floats, lifting: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """`lifting` is the greatest part of any equivalent load that comes from lifting a carriage."""
    rating, usual = guide.value(MAIN_RATING), usual_static_safety(designs, guide.kind)
    safety, is_hanging = rating / peak, hangs(designs)
    applies, title = stated(safety) & (usual > designs["safety_factor"]), "the static safety for the duty"
    for_duty = Check("static_safety", title, applies & ~is_hanging, usual, safety, "", needs, is_load=True)
    hanging = for_duty._replace(title="the static safety under a hanging load", applies=applies & is_hanging)
    calm = "Holds only with less shock and vibration than the duty allows for: the static safety is low."
    falls = "Holds only if a falling load would harm no one: the static safety is low for a load that hangs."
    checks = [for_duty.else_conditional(calm, THIN_MARGIN), hanging.else_conditional(falls, THIN_MARGIN)]
    if is_hanging.any() and not guide.lists("static_load_up"):
        at_worst = rating / (peak + lifting * (1 / AT_WORST.lifting - 1))
        title, applies = f"{hanging.title}, at the worst plausible lifting rating", is_hanging & (usual <= safety)
        unprinted = Check("unprinted_figures", title, applies, usual, at_worst, "", needs)
        confirm = (
            "Holds only if the vendor confirms the lifting rating: the static safety is low for a load that hangs."
        )
        checks.append(unprinted.else_conditional(confirm, THIN_MARGIN))
    return checks


def misplaced_checks(designs: Designs, guide: Guide, close: Closeness | None, peak: Floats) -> list[Check]:
    if not designs.once(is_upright).any():
        return []
    # The first corner is the one that these moments lift. What they add to it is added to the greatest load.
    moved = carriage_loads(designs, guide, close, corners(designs)[:1], shares=designs.once(misplaced_shares))
    needs = static_needs(guide, designs.once(misplaced_peak)) + (close.needs_of(guide) if close else ())
    check = misplaced_check(designs, guide, guide.value(MAIN_RATING) / (peak + peak_of(moved.loads)), needs)
    return [check._replace(applies=check.applies & stated(peak) & guide.has(MAIN_RATING))]
