"""The last step of the igus procedure: the bearing load that a speed permits, from a user's points of the diagram."""

from __future__ import annotations

import numpy as np

from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.findings import CONDITIONAL, FAIL, PARTLY_CHECKED, Check, ruling
from calc.model.guide import Guide, Need

_NAME, _TITLE = "load_at_speed", "the bearing load at this speed"
_CONFIRM = "Holds only if the vendor's load-speed diagram permits the bearing load at this speed"


def load_speed_checks(designs: Designs, guide: Guide, load: Floats, needs: tuple[Need, ...]) -> list[Check]:
    """The curve falls with speed, and its shape between two points is not guessed.

    A load within the next faster point holds, one over the next slower point fails, and the rest is conditional.
    """
    points = guide.curve_points()
    remaining = designs.cycle.speed > 0
    is_unsaid = designs.is_moving & ~remaining & (designs.is_powered | (designs.cycle.per_minute > 0))
    no_speed = "Holds only at a low speed: the design states none, so the load was not held against the speed."
    unsaid = ruling(_NAME, _TITLE, is_unsaid, CONDITIONAL, no_speed, PARTLY_CHECKED)
    if not points:
        no_curve = f"{_CONFIRM}: that curve is not loaded."
        return [unsaid, ruling(_NAME, _TITLE, remaining, CONDITIONAL, no_curve, PARTLY_CHECKED)]

    says = {
        FAIL: "The bearing load is over what the load-speed curve permits.",
        CONDITIONAL: f"{_CONFIRM}: the loaded points do not settle it.",
    }
    slower = faster = np.array(np.nan)
    slower_needs = faster_needs = needs
    for index, (speed, name) in enumerate(points):
        next_speed = points[index + 1][0] if index + 1 < len(points) else np.inf
        is_next_slower = (designs.cycle.speed >= speed) & (designs.cycle.speed < next_speed)
        is_next_faster = remaining & (designs.cycle.speed <= speed)
        remaining = remaining & ~is_next_faster
        permitted = guide.value(name)
        slower = np.where(is_next_slower, permitted, slower)
        faster = np.where(is_next_faster, permitted, faster)
        slower_needs += guide.needs(name, where=is_next_slower)
        faster_needs += guide.needs(name, where=is_next_faster)
    is_over = (designs.cycle.speed > 0) & (load > slower)
    is_covered = (designs.cycle.speed > 0) & ~remaining
    over = Check(_NAME, _TITLE, is_over, load, slower, "N", slower_needs, is_load=True, says=says)
    covered = over._replace(applies=is_covered & ~is_over, limit=faster, needs=faster_needs)
    beyond = ruling(_NAME, _TITLE, remaining & ~is_over, CONDITIONAL, says[CONDITIONAL], PARTLY_CHECKED)
    return [unsaid, over, covered._replace(if_broken=CONDITIONAL, reservation=PARTLY_CHECKED), beyond]
