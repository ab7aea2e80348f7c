"""The guides that machines of each duty are usually built with. This orders carriages, and changes no verdict."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.loads.columns import Columns, arrays_of
from calc.loads.duty import duty_of
from schemas.design_columns import DUTIES
from schemas.parts import Part, figure_of, kind_of_guide

LEAST_SIZES = {"light": 7, "heavy": 20}
#: A lower guide is a miniature, in mm; and one that is shorter, in nominal sizes, a short block.
MINIATURE_UNDER, SHORT_BLOCK_UNDER = 24, 2.75
_ROLLERS = "rollers"
#: A duty, and whether the axis is moved by hand or stands in a very dirty place, which suits a plain bearing.
SERVICES = tuple(product(DUTIES, (False, True)))


def services_of(designs: pd.DataFrame) -> NDArray[np.intp]:
    """As positions in SERVICES."""
    columns = Columns(arrays_of(designs))
    suits_plain = columns.says("drive", "manual") | columns.says("environment", "very_dirty")
    return np.asarray(2 * duty_of(columns) + suits_plain, dtype=np.intp)


def _unusual_traits(carriage: Part, service: int) -> list[str]:
    """What it is that is not the usual choice, as in "miniatures". A figure that is not known counts for nothing."""
    (duty, suits_plain), size, kind = SERVICES[service], carriage.size or np.nan, kind_of_guide(carriage)
    traits = {f"sizes under {LEAST_SIZES.get(duty)}": size < LEAST_SIZES.get(duty, 0)}
    if duty != "light":
        traits |= {
            "miniatures": figure_of(carriage, "height") < MINIATURE_UNDER or "miniature" in carriage.traits,
            "short blocks": figure_of(carriage, "length") < SHORT_BLOCK_UNDER * size,
            "plain bearings": kind == "plain" and not suits_plain,
            _ROLLERS: kind == "roller",
        }
    return [trait for trait, applies in traits.items() if applies]


def why_unusual(carriage: Part, service: int, unlike: Part | None = None) -> str:
    """A clause, or nothing. It names nothing that is also true of the carriage that this one is `unlike`."""
    shared = _unusual_traits(unlike, service) if unlike else []
    traits = [trait for trait in _unusual_traits(carriage, service) if trait not in shared]
    return f"{traits[0]} are not the usual choice for {SERVICES[service][0]} duty" if traits else ""


def unusualness_of(carriage: Part, service: int) -> int:
    """0 for the usual choice, 1 for the same with rollers, and more for the rest."""
    traits = _unusual_traits(carriage, service)
    return 2 * len(traits) - (_ROLLERS in traits)


def unusualness(carriages: Sequence[Part]) -> NDArray[np.int8]:
    """By service and carriage."""
    return np.array(
        [[unusualness_of(each, service) for each in carriages] for service in range(len(SERVICES))], np.int8
    )
