"""Carriages that are one guide in several housings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping

import numpy as np
from numpy.typing import NDArray

from calc.model.remembering import remembered
from schemas.parts import Part, carriages_in, figure_of

_SIZES = ("width", "height")
#: No check reads these. Any figure or trait that is not named here keeps two carriages apart.
_NEVER_CHECKED = {"mass", "thread", "through_hole", "hole_count", "hole_spacing_across", "hole_spacing_along"}
_ONLY_FOR_ORDERS = {"order_number", "system_key", "choices", "special"}


def _guide_of(carriage: Part) -> Hashable:
    figures = frozenset(
        (name, figure.value is None if name in _SIZES else figure.value, figure.text, figure.is_doubtful, figure.rivals)
        for name, figure in carriage.figures.items()
        if name not in _NEVER_CHECKED and not name.startswith("dim_")
    )
    traits = frozenset(each for each in carriage.traits.items() if each[0] not in _ONLY_FOR_ORDERS)
    return carriage.vendor, carriage.method, carriage.size, carriage.rail, figures, traits


@remembered
def slimmest_housings(parts: Mapping[str, Part]) -> NDArray[np.intp]:
    """For each rolling carriage, the position of one that differs only in being no wider and no higher, and so fails
    no check that it does not. It may be its own."""
    carriages = carriages_in(parts)
    guides: dict[Hashable, list[tuple[float, float, float, int]]] = defaultdict(list)
    for at, carriage in enumerate(carriages):
        if carriage.method == "iso14728":
            width, height, mass = (figure_of(carriage, name) for name in (*_SIZES, "mass"))
            guides[_guide_of(carriage)].append((width, height, np.inf if "special" in carriage.traits else mass, at))
    slimmest = np.arange(len(carriages))
    for housings in map(sorted, guides.values()):
        for width, height, _, at in housings:
            slimmest[at] = next((each[3] for each in housings if each[0] <= width and each[1] <= height), at)
    return slimmest
