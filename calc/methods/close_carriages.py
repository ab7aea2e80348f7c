"""Carriages close together, which carry far less moment than a pair of forces suggests."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, any_of
from calc.model.guide import Guide, Need
from calc.model.trace import Label, named

#: From this spacing, in carriage lengths, the carriages share their loads plainly.
APART = 2
#: For 2, 3 and 4 carriages that touch. Source: THK's and HIWIN's catalogs.
_CONTACT_FACTORS = {2: 0.81, 3: 0.72, 4: 0.66}
CLOSE = Label("_close", ", with the carriages close together")


def are_close(designs: Designs, guide: Guide) -> Mask:
    return designs.has_row & (designs["carriage_spacing_mm"] < APART * guide.value("length"))


def bears(designs: Designs, moment: str) -> Mask:
    return any_of(*(getattr(loads, moment) != 0 for loads in designs.applied.values()))


def touching_spacing(pair_rating: Floats, force_rating: Floats, length: Floats) -> Floats:
    """The spacing at which a pair of forces reaches its rating under the moment for which two carriages are rated.

        l0 = min(1000 M2 / C0, L), with M2 in N·m, C0 in N, and the carriage's length L in mm

    >>> float(touching_spacing(480, 20_000, 55))
    24.0
    """
    return np.minimum(1000 * pair_rating / force_rating, length)


def _rating_for(guide: Guide, moment: str) -> str:
    """That of two carriages, where it is printed."""
    return pair if guide.lists(pair := f"static_moment_{moment}_pair") else f"static_moment_{moment}"


class Closeness(NamedTuple):
    """From touching to apart, the contact factor and the spacing that counts change in a straight line."""

    where: Mask
    #: 1 where the carriages touch, and 0 where they are apart.
    degree: Floats
    #: What the carriages' distance from touching adds to the spacing that counts, in mm.
    from_apart: Floats
    contact_factor: Floats
    #: The two-carriage rating is not printed for a moment that the design has.
    is_unrated: Mask
    needs: tuple[Need, ...]

    def needs_of(self, guide: Guide) -> tuple[Need, ...]:
        """The ratings on which both pitch and yaw would rest."""
        return guide.needs(_rating_for(guide, "pitch"), _rating_for(guide, "yaw"), where=self.where)

    def spacing(
        self, designs: Designs, guide: Guide, moment: str, force_rating: Floats, times: int, label: Label
    ) -> Floats:
        """`times` the single carriage's rating stands in for that of two, where the catalog has none."""
        pair, length = f"static_moment_{moment}_pair", guide.value("length")
        rating = guide.value(pair) if guide.lists(pair) else times * guide.value(f"static_moment_{moment}")
        counted = self.degree * touching_spacing(rating, force_rating, length) + self.from_apart
        counted = label.named(counted, f"l_{moment}", "mm", f"spacing that counts for the {moment} moment")
        return np.where(self.where, counted, designs["carriage_spacing_mm"])


def closeness(designs: Designs, guide: Guide) -> Closeness | None:
    """None where no design has its carriages close together."""
    where = are_close(designs, guide)
    if not where.any():
        return None
    lengths_apart = designs["carriage_spacing_mm"] / guide.value("length")
    degree = named(np.minimum(APART - lengths_apart, 1), "t", "", "closeness: 1 where the carriages touch, 0 apart")
    touching = np.select(
        [designs["carriages_per_rail"] == count for count in _CONTACT_FACTORS], list(_CONTACT_FACTORS.values())
    )
    apart = 1 - degree
    factor = np.where(where, named(degree * touching + apart, "fc", "", "contact factor"), 1.0)
    is_unrated, needs = ~designs.every, guide.needs("length", where=where)
    for moment in ("pitch", "yaw"):
        rating, rows = _rating_for(guide, moment), where & bears(designs, moment)
        needs += guide.needs(rating, where=rows)
        is_unrated = is_unrated if rating.endswith("_pair") else is_unrated | rows
    return Closeness(where, degree, apart * APART * guide.value("length"), factor, is_unrated, needs)
