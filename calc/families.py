"""Carriages that differ only in their numbers, so that one pass through the checks serves them all.

The formulas broadcast. Given a column of figures, with one for each carriage, they give a row of results for each.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.guide import Guide, Slot, usable
from calc.methods.rolling_duty import weaker_ways
from calc.twins import TWINS_DIFFER_IN
from schemas.attributes import attribute
from schemas.parts import PLAIN_BEARING_METHODS, Figure, Part, figure_of, kind_of_guide

#: What a family's sentences have in place of part numbers. Unicode keeps these out of all text.
_CARRIAGE, _RAIL = "\ufdd0", "\ufdd1"
#: Sentences quote these figures and traits, so a family has to agree on them.
_QUOTED = ("max_speed_travel", "unconfirmed")


@dataclass(frozen=True, slots=True)
class Family:
    #: Among the carriages that were given.
    positions: Sequence[int]
    members: Sequence[Part]
    guide: Guide

    def split(self, most: int) -> Iterator[Family]:
        """Into families of up to so many."""
        size = math.ceil(len(self.members) / math.ceil(len(self.members) / max(most, 1)))
        for some in (slice(start, start + size) for start in range(0, len(self.members), size)):
            columns = {slot: values[some] for slot, values in self.guide.columns.items()}
            guide = replace(self.guide, columns=columns, count=self.guide.count and len(self.members[some]))
            yield Family(self.positions[some], self.members[some], guide)


def names_a_member(sentence: str) -> bool:
    return _CARRIAGE in sentence or _RAIL in sentence


def said_of(member: Part, sentence: str) -> str:
    return sentence.replace(_CARRIAGE, member.part_number).replace(_RAIL, member.rail or "")


def _checked(part: Part) -> dict[str, Figure]:
    return {name: figure for name, figure in part.figures.items() if attribute(name).is_checked}


def _likeness(part: Part) -> Hashable | None:
    """All that the checks read, but the numbers. None where one is in question, since sentences then cite its page."""
    figures = _checked(part).items()
    if any(
        figure.rivals or figure.is_doubtful or (figure.text is None and math.isnan(usable(name, figure.value)))
        for name, figure in figures
    ):
        return None
    kinds = (
        (name, figure.inherited_from, figure.value if name in _QUOTED else figure.value is None)
        for name, figure in figures
    )
    traits = ((name, name in _QUOTED and text) for name, text in part.traits.items())
    return frozenset(kinds), frozenset(traits), weaker_ways(part)


def _family_key(carriage: Part, parts: Mapping[str, Part], clamped_rails: set[str | None]) -> Hashable | None:
    """None for a carriage that is checked alone: the igus procedure and the choice of a clamp take single numbers."""
    has_clamp = carriage.rail in clamped_rails or "holding_force" in carriage.figures or "hand_clamp" in carriage.traits
    if has_clamp or carriage.method in PLAIN_BEARING_METHODS:
        return None
    rail = parts.get(carriage.rail or "")
    alike = _likeness(carriage), _likeness(rail) if rail else bool(carriage.rail)
    return None if None in alike else (carriage.method, kind_of_guide(carriage), alike)


def _guide_for(members: Sequence[Part], parts: Mapping[str, Part]) -> Guide:
    if len(members) == 1:
        return Guide(members[0], parts)
    rails = [parts[member.rail] for member in members if member.rail and member.rail in parts]
    columns = {
        Slot(number, name): values[:, None]
        for number, alike in ((_CARRIAGE, members), (_RAIL, rails))
        for name, figure in (_checked(alike[0]).items() if alike else ())
        if figure.value is not None and np.ptp(values := np.array([figure_of(part, name) for part in alike]))
    }
    carriage = replace(members[0], part_number=_CARRIAGE, rail=members[0].rail and _RAIL)
    return Guide(carriage, {_RAIL: rails[0]} if rails else {}, columns=columns, count=len(members))


def _twins_together(part: Part) -> list[float]:
    return [figure.value or 0.0 for name, figure in sorted(_checked(part).items()) if name != TWINS_DIFFER_IN]


def families_of(carriages: Sequence[Part], parts: Mapping[str, Part]) -> Iterator[Family]:
    clamped_rails: set[str | None] = {part.rail for part in parts.values() if part.kind == "clamp" and part.rail}
    alike: dict[Hashable, list[int]] = defaultdict(list)
    for position, carriage in enumerate(carriages):
        alike[_family_key(carriage, parts, clamped_rails) or position].append(position)
    for positions in alike.values():
        if len(positions) > 1:
            positions.sort(key=lambda position: _twins_together(carriages[position]))
        members = [carriages[position] for position in positions]
        yield Family(positions, members, _guide_for(members, parts))


def paired(carriages: Sequence[Part], parts: Mapping[str, Part]) -> Iterator[Family]:
    """Where each design has one carriage. A family then has a member for each of its designs, by their positions."""
    for family in families_of(list({each.part_number: each for each in carriages}.values()), parts):
        turns = {member.part_number: turn for turn, member in enumerate(family.members)}
        positions = [at for at, carriage in enumerate(carriages) if carriage.part_number in turns]
        members = [carriages[at] for at in positions]
        picks = [turns[member.part_number] for member in members]
        columns = {slot: values[picks, 0] for slot, values in family.guide.columns.items()}
        yield Family(positions, members, replace(family.guide, columns=columns, count=None))
