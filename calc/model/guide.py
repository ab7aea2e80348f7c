"""A carriage with its rail and its clamp: the only way by which a catalog's figure reaches a check."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple, Self, TypeVar

import numpy as np

from calc.model.arrays import Floats, Mask
from calc.model.holder import clamp_for
from calc.model.trace import given
from schemas.attributes import attribute, curve_speed
from schemas.classes import usual_preload
from schemas.parts import Figure, MethodName, Part, Rival, kind_of_guide
from schemas.sentences import with_values

#: The static rating for pressing, from which the others are reckoned.
MAIN_RATING = "static_load_down"

Method = TypeVar("Method", bound=Callable[..., Any])
QUESTIONS: list[Callable[..., Any]] = []


class Role(Enum):
    """In a sentence it stands for the part's number, which `Guide.say` puts in."""

    CARRIAGE = "the carriage"
    RAIL = "the rail"
    CLAMP = "the clamp"

    # Enum's own is written in Python, and every look at a figure hashes a role.
    __hash__ = object.__hash__

    def __str__(self) -> str:
        return self.value


CARRIAGE, RAIL, CLAMP = Role


class Slot(NamedTuple):
    """Where a figure belongs, whether or not it is there."""

    of: Role
    attribute: str


class Need(NamedTuple):
    """A figure on which a check rests: for all its designs, or only for those in `where`."""

    slot: Slot
    where: Mask | None = None


def _question(method: Method) -> Method:
    """Marks a method that looks at the parts themselves, so that a subclass can answer them all in one way."""
    QUESTIONS.append(method)
    return method


def _is_possible(name: str, value: float | None) -> bool:
    return value is not None and math.isfinite(value) and (value > 0 or attribute(name).is_signed)


class Guide:
    """It hands out whatever a check asks for. A method speaks of the carriage, unless `of` names another part."""

    _is_traced = False
    _swaps: Mapping[Slot, float] = {}

    def __init__(self, carriage: Part, parts: Mapping[str, Part]) -> None:
        self._carriage, self._parts = carriage, parts
        #: Every slot whose value has been asked for.
        self.read: set[Slot] = set()

    def unread(self) -> Self:
        return self._with(read=set())

    def traced(self, is_traced: bool) -> Self:
        return self._with(_is_traced=is_traced)

    def for_designs(self, where: Mask) -> Self:
        """For some of the designs that it is being checked against."""
        return self

    def with_value(self, slot: Slot, value: float) -> Self:
        """In place of the reconciled one, to try the other side of a conflict."""
        return self._with(_swaps={slot: value})

    def value(self, name: str, symbol: str = "", of: Role = CARRIAGE) -> Floats:
        """For a formula. NaN where the figure is missing, in open conflict or impossible."""
        slot, known = Slot(of, name), attribute(name)
        is_printed = self.has(name, of) and slot not in self._swaps
        value = self._values(slot) if is_printed else np.array(self.number(name, of))
        if not self._is_traced:
            return value
        return given(value, symbol or known.symbol or name, known.unit or "", known.meaning, slot)

    def number(self, name: str, of: Role = CARRIAGE) -> float:
        """The same as a plain number, for a sentence."""
        slot = Slot(of, name)
        return (self._swaps[slot] if slot in self._swaps else self._number(slot)) if self.has(name, of) else math.nan

    def has(self, name: str, of: Role = CARRIAGE) -> bool:
        """Whether the figure has a value that can be used."""
        self.read.add(slot := Slot(of, name))
        return _is_possible(name, self._swaps[slot]) if slot in self._swaps else self._has_value(slot)

    def is_sound(self, slot: Slot) -> bool:
        """Whether a pass may rest on it."""
        return self.has(slot.attribute, slot.of) and not self._is_doubtful(slot)

    def needs(self, *names: str, where: Mask | None = None, of: Role = CARRIAGE) -> tuple[Need, ...]:
        return tuple(Need(Slot(of, name), where) for name in names)

    def say(self, sentence: str) -> str:
        """With a part number in place of each role."""
        return with_values(sentence, lambda value: self.part_number(value) if isinstance(value, Role) else value)

    @_question
    def lists(self, name: str, of: Role = CARRIAGE, /) -> bool:
        """Whether the catalog has such a figure at all, be it an open conflict."""
        return self.figure(Slot(of, name)) is not None

    @_question
    def figure(self, slot: Slot, /) -> Figure | None:
        part = self._part(slot.of)
        if part and part.size and slot.attribute == "size" and "size" not in part.figures:
            return Figure(part.size, place="its part number")
        return part.figures.get(slot.attribute) if part else None

    @_question
    def rivals(self, slot: Slot, /) -> tuple[Rival, ...]:
        return figure.rivals if (figure := self.figure(slot)) else ()

    @_question
    def inherited_from(self, slot: Slot, /) -> str | None:
        return figure.inherited_from if (figure := self.figure(slot)) else None

    @_question
    def curve_points(self) -> tuple[tuple[float, str], ...]:
        """The speed and the attribute of each point of its load-speed curve, from the slowest."""
        return tuple(sorted((at, name) for name in self._carriage.figures if (at := curve_speed(name)) is not None))

    @_question
    def has_trait(self, name: str, of: Role = CARRIAGE, /) -> bool:
        return (part := self._part(of)) is not None and name in part.traits

    @_question
    def trait(self, name: str, /) -> str | None:
        return self._carriage.traits.get(name)

    @_question
    def part_number(self, of: Role = CARRIAGE, /) -> str:
        """A rail has one even where the warehouse does not hold it."""
        if of is RAIL:
            return self._carriage.rail or ""
        return part.part_number if (part := self._part(of)) else ""

    @property
    @_question
    def method(self) -> MethodName | None:
        return self._carriage.method

    @property
    @_question
    def kind(self) -> str:
        """`plain`, `ball` or `roller`."""
        return kind_of_guide(self._carriage)

    @property
    @_question
    def usual_preload(self) -> str:
        """The class that it gets where a design states none."""
        return usual_preload(self.trait("preloads"))

    @property
    @_question
    def names_a_rail(self) -> bool:
        return bool(self._carriage.rail)

    @property
    @_question
    def has_rail(self) -> bool:
        """Whether the warehouse holds it."""
        return self._part(RAIL) is not None

    @property
    @_question
    def holder(self) -> Role | None:
        """What takes a holding force: a clamp of its own, or the carriage."""
        return CARRIAGE if self._clamp is self._carriage else CLAMP if self._clamp else None

    @_question
    def _has_value(self, slot: Slot, /) -> bool:
        figure = self.figure(slot)
        return figure is not None and (bool(figure.text) or _is_possible(slot.attribute, figure.value))

    @_question
    def _number(self, slot: Slot, /) -> float:
        return math.nan if (figure := self.figure(slot)) is None or figure.value is None else float(figure.value)

    @_question
    def _is_doubtful(self, slot: Slot, /) -> bool:
        return (figure := self.figure(slot)) is not None and figure.is_doubtful

    def _with(self, **changes: Any) -> Self:
        other = object.__new__(type(self))
        vars(other).update(vars(self), **changes)
        return other

    def _part(self, of: Role) -> Part | None:
        if of is RAIL:
            return self._parts.get(self.part_number(RAIL))
        return self._carriage if of is CARRIAGE else self._clamp

    @cached_property
    def _clamp(self) -> Part | None:
        return clamp_for(self._carriage, self._parts)

    def _values(self, slot: Slot) -> Floats:
        return np.array(self._number(slot))
