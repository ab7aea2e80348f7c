"""The clamp with which a carriage is held, where a design has a holding force."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from calc.model.arrays import Floats
from calc.model.trace import named
from schemas.parts import Part, figure_of


def force_after_creep(holding_force: Floats, creep_percent: Floats) -> Floats:
    """What a plastic clamp still holds once it has crept. Source: igus's warning on its hand clamp.

        F_crept = F (1 - creep / 100), in N

    >>> force_after_creep(200, 75)
    50.0
    """
    return named(holding_force * (1 - creep_percent / 100), "F_crept", "N", "holding force left after creep")


def _strength(clamp: Part) -> tuple[float, ...]:
    """Of two that hold the same, the smaller."""
    creep = figure_of(clamp, "clamp_creep_percent") if "clamp_creep_percent" in clamp.figures else 0
    held = force_after_creep(np.array(figure_of(clamp, "holding_force")), np.array(creep)).item()
    sizes = (figure_of(clamp, name) for name in ("width", "length"))
    return held if held > 0 else 0.0, *(-size if size > 0 else -math.inf for size in sizes)


def clamp_for(carriage: Part, parts: Mapping[str, Part]) -> Part | None:
    """The strongest among the clamps for its rail, and the carriage itself where it has a rated clamp."""
    separate = (part for part in parts.values() if part.kind == "clamp" and part.rail and part.rail == carriage.rail)
    return max([*separate, *[carriage] * ("holding_force" in carriage.figures)], key=_strength, default=None)
