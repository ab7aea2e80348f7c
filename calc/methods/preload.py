"""The force with which a rolling carriage is preloaded, and the load that its raceways then feel."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from calc.checks.classes import by_preload, needs_by_preload
from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.guide import Guide, Need
from calc.model.trace import NO_LABEL, ZERO, Label, named, power

#: Of the rating for 50 km, where no force is printed. Source: the tops of HIWIN's ranges for medium and heavy.
PRELOAD_SHARES = {"medium": 0.07, "heavy": 0.12}
#: Under so many times the preload, a row of rolling elements lifts off.
_LIFT_OFF = 2.8


def preload_force(designs: Designs, guide: Guide, rating_for_50km: Floats) -> tuple[Floats, tuple[Need, ...]]:
    def force(name: str) -> Floats:
        if name != "none" and guide.lists(f"preload_{name}"):
            return guide.value(f"preload_{name}")
        return PRELOAD_SHARES[name] * rating_for_50km if name in PRELOAD_SHARES else ZERO

    needs = needs_by_preload(designs, guide, "preload", designs.every)
    printed = tuple(need for need in needs if guide.lists(need.slot.attribute))
    return named(by_preload(designs, guide, force), "Fpr", "N", "preload force"), printed


def effective_load(load: Floats, preload: Floats, label: Label = NO_LABEL) -> Floats:
    """The load that wears a preloaded carriage. Source: Rexroth's catalog of roller guides.

        Feff = Fpr (1 + F / (2.8 Fpr))^1.5 below F = 2.8 Fpr, and F from there on, in N

    The first branch ends 1 % above the second. It is held there until F catches up, so that more load never wears less.

    >>> [float(effective_load(np.array(load), np.array(100.0))) for load in (0.0, 157.5, 500.0)]
    [100.0, 195.3125, 500.0]
    """
    share = np.minimum(load / (_LIFT_OFF * preload), 1)
    effective = np.maximum(load, preload * power(1 + share, Fraction(3, 2)))
    return label.named(effective, "Feff", "N", "factored load with the preload on the carriage")
