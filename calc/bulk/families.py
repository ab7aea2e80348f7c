"""Carriages that differ only in their numbers, so that one pass through the checks serves them all.

No list says what they must have in common. A family answers a check's question only if all its members answer alike,
and is otherwise split, so its results are those that each member would get alone.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from calc.model.arrays import Floats, Mask
from calc.model.guide import QUESTIONS, Guide, Slot
from calc.model.remembering import remembered
from schemas.parts import Part

Result = TypeVar("Result")


class _Disagreement(Exception):
    """Its arguments are the members' answers."""


class Family(Guide):
    """A figure is a column with a row for each member. The formulas broadcast, and give each a row of results."""

    def __init__(self, members: Mapping[int, Guide]) -> None:
        #: The members, and their positions among the carriages that were given.
        self.members, self.positions = np.array(list(members.values())), np.array(list(members))
        self.read = set()
        self._answers: dict[Hashable, Any] = {}
        self._figures: dict[Slot, Floats] = {}
        self._picks: NDArray[np.intp] = np.arange(len(members))[:, None]
        self._picked: dict[Slot, Floats] = {}
        #: The families into which it has had to be split.
        self.split: list[Family] = []

    def one_for_each_design(self, picks: NDArray[np.intp]) -> Family:
        """`picks` has the member that each design is checked against, or a column of several."""
        return self._with(_picks=picks, _picked={})

    def with_only(self, members: NDArray[np.intp]) -> Family:
        return self.one_for_each_design(members[:, None])

    def for_designs(self, where: Mask) -> Family:
        return self if self._picks.shape[-1] == 1 else self.one_for_each_design(self._picks.compress(where, axis=-1))

    @property
    def guides(self) -> NDArray[Any]:
        """The members, laid out as its figures are."""
        return self.members[self._picks]

    def _answer(self, question: Callable[..., Any], *arguments: Any) -> Any:
        if (key := (question, arguments)) not in self._answers:
            answers = [question(member, *arguments) for member in self.members]
            if answers.count(answers[0]) < len(answers):
                raise _Disagreement(*answers)
            self._answers[key] = answers[0]
        return self._answers[key]

    def split_by(self, answers: Iterable[Hashable]) -> None:
        self.split = _grouped(zip(self.positions, self.members, strict=True), answers)
        for part in self.split:
            part._answers = dict(self._answers)

    def _values(self, slot: Slot) -> Floats:
        if slot not in self._figures:
            values = [member._number(slot) for member in self.members]
            self._figures[slot] = np.array(values if len(set(values)) > 1 else values[0])
        if slot not in self._picked:
            known = self._figures[slot]
            self._picked[slot] = known.take(self._picks) if known.ndim else known
        return self._picked[slot]


def _put_to_all(question: Callable[..., Any]) -> Any:
    def asked(family: Family, *arguments: Any) -> Any:
        return family._answer(question, *arguments)

    return property(asked) if isinstance(getattr(Guide, question.__name__), property) else asked


for _question in QUESTIONS:
    setattr(Family, _question.__name__, _put_to_all(_question))


@contextmanager
def unbuffered() -> Iterator[None]:
    """With a longer buffer, NumPy copies a family's figure out for each design. The setting ends with `errstate`."""
    with np.errstate():
        np.setbufsize(256)
        yield


def _grouped(members: Iterable[tuple[int, Guide]], keys: Iterable[Hashable]) -> list[Family]:
    groups: dict[Hashable, dict[int, Guide]] = defaultdict(dict)
    for (position, member), key in zip(members, keys, strict=True):
        groups[key][position] = member
    return list(map(Family, groups.values()))


def families_of(carriages: Sequence[Part], parts: Mapping[str, Part], tries_rivals: bool = True) -> list[Family]:
    """A first guess, which only spares some splitting: a maker's carriages. Where reasons are to tell of rival figures,
    a carriage that has one stands alone."""
    return list(_by_maker(parts, tuple(each.part_number for each in carriages), tries_rivals))


@remembered
def _by_maker(parts: Mapping[str, Part], numbers: tuple[str, ...], tries_rivals: bool) -> list[Family]:
    carriages = [parts[number] for number in numbers]
    if not tries_rivals:
        guides = (Guide(carriage, parts) for carriage in carriages)
        return _grouped(enumerate(guides), ((each.vendor, each.method) for each in carriages))

    def is_contested(part: Part | None) -> bool:
        return part is not None and any(figure.rivals for figure in part.figures.values())

    def apart(family: Family) -> list[Family]:
        own = ((at, carriages[at]) for at in family.positions)
        keys = [at if is_contested(part) or is_contested(parts.get(part.rail or "")) else None for at, part in own]
        return _grouped(zip(family.positions, family.members, strict=True), keys) if len(set(keys)) > 1 else [family]

    return [each for family in _by_maker(parts, numbers, False) for each in apart(family)]


def for_each_family(families: list[Family], work: Callable[[Family], Result]) -> Iterator[tuple[Family, Result]]:
    """A family whose members disagree is replaced in `families` by those that agree, and its work is begun anew."""
    at = 0
    while at < len(families):
        family = families[at]
        if family.split:
            families[at : at + 1] = family.split
            continue
        try:
            result = work(family)
        except _Disagreement as answers:
            family.split_by(answers.args)
        else:
            at += 1
            yield family, result
