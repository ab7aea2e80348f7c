"""Other makers' carriages that bolt into a carriage's place, and hold the design as well as it does."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from calc.selection.standings import Standing
from schemas.parts import Part, figure_of, kind_of_guide
from schemas.sentences import Quantity, Sentence, joined

#: Of each maker, so many are named.
_MOST_NAMED = 3


def _fit_of(carriage: Part) -> tuple[float, ...] | None:
    """What an exact fit has in common in the view `comparable_parts`. None where any of it is not known."""
    names = ("height", "width", "hole_spacing_across", "hole_spacing_along")
    height, width, *spacings = (figure_of(carriage, name) for name in names)
    if figure_of(carriage, "hole_count") == 2 and any(spacing > 0 for spacing in spacings):
        spacings = [spacing if spacing > 0 else 0 for spacing in spacings]
    return None if math.isnan(height + width + sum(spacings)) else (height, width, *spacings)


def fitting_its_holes(first: Part, carriages: Iterable[Part]) -> Iterator[Part]:
    """A plain bearing cannot stand in for a rolling guide: it has play, and no life is asked of it."""
    fit, is_plain = _fit_of(first), kind_of_guide(first) == "plain"
    return (each for each in carriages if fit and _fit_of(each) == fit and (is_plain or kind_of_guide(each) != "plain"))


def in_its_place(first: Part, carriages: Iterable[Part]) -> set[str]:
    """Those of other makers."""
    others = (each for each in carriages if each.vendor != first.vendor)
    return {each.part_number for each in fitting_its_holes(first, others)}


def fixing_of(carriage: Part) -> str:
    if (thread := carriage.figures.get("thread")) and thread.text:
        return f"{thread.text} threads"
    diameter = figure_of(carriage, "through_hole")
    return Sentence("plain {} holes", Quantity(diameter, "mm")) if diameter > 0 else "screws not known"


def second_sources(chosen: Standing, standings: Sequence[Standing]) -> Sentence | None:
    """By maker, from the best. One that takes other screws says so, and is named only if its maker has no other."""
    numbers, fixing = in_its_place(chosen.carriage, (each.carriage for each in standings)), fixing_of(chosen.carriage)
    by_maker: dict[str, list[Part]] = defaultdict(list)
    for each in standings:
        if each.carriage.part_number in numbers and (each.level, each.reservation) <= (
            chosen.level,
            chosen.reservation,
        ):
            by_maker[each.carriage.vendor].append(each.carriage)
    named = []
    for maker, own in by_maker.items():
        alike = [each.part_number for each in own if fixing_of(each) == fixing][:_MOST_NAMED]
        other = Sentence("{} ({})", own[0].part_number, fixing_of(own[0]))
        named.append(Sentence("{} {}", maker, ", ".join(alike) or other))
    return joined("; ", named) if named else None
