"""A carriage with its rail and clamps: the only way by which a catalog figure reaches a check."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.trace import Floats, Mask, given
from schemas.attributes import attribute
from schemas.parts import Figure, Part

#: The static rating for pressing, from which the others are reckoned.
MAIN_RATING = "static_load_down"


class Slot(NamedTuple):
    """Where a figure belongs, whether or not it is there."""

    part_number: str
    attribute: str


class Need(NamedTuple):
    """A figure on which a check rests: for all its designs, or only for those in `where`."""

    slot: Slot
    where: Mask | None = None


def usable(name: str, value: float | None) -> float:
    """NaN for a figure that is missing, open, or a value that its attribute cannot have."""
    if value is None or not math.isfinite(value) or (value <= 0 and not attribute(name).is_signed):
        return math.nan
    return float(value)


@dataclass(frozen=True, slots=True)
class Guide:
    """Methods take the carriage's figure unless `of` gives another part's number."""

    carriage: Part
    parts: Mapping[str, Part]
    is_traced: bool = False
    #: Values that stand in for the reconciled ones, to try the other side of a conflict.
    swaps: Mapping[Slot, float] = field(default_factory=dict)
    #: Every slot whose value has been asked for.
    read: set[Slot] = field(default_factory=set)
    #: Where it stands for a family: how many carriages that has, and the figures in which they differ.
    #: With no count, each design has a carriage of its own, and the columns have an element for each design.
    count: int | None = None
    columns: Mapping[Slot, Floats] = field(default_factory=dict)

    def unread(self) -> Guide:
        return Guide(self.carriage, self.parts, self.is_traced, self.swaps, set(), self.count, self.columns)

    def for_designs(self, rows: NDArray[Any]) -> Guide:
        """For some of the designs."""
        return self if self.count else replace(self, columns={slot: each[rows] for slot, each in self.columns.items()})

    def shape(self, designs: int) -> tuple[int, ...]:
        """Of its results."""
        return (self.count, designs) if self.count else (designs,)

    def slot(self, name: str, of: str | None = None) -> Slot:
        return Slot(of or self.carriage.part_number, name)

    def figure(self, slot: Slot) -> Figure | None:
        part = self.carriage if slot.part_number == self.carriage.part_number else self.parts.get(slot.part_number)
        return part.figures.get(slot.attribute) if part else None

    def lists(self, name: str, of: str | None = None) -> bool:
        """Whether the catalog has such a figure at all, be it an open conflict."""
        return self.figure(self.slot(name, of)) is not None

    def number(self, slot: Slot) -> float:
        """Of a family, the first member's, which shows whether they have one."""
        self.read.add(slot)
        figure = self.figure(slot)
        return usable(slot.attribute, self.swaps.get(slot, figure.value if figure else None))

    def has(self, name: str, of: str | None = None) -> bool:
        return not math.isnan(self.number(self.slot(name, of)))

    def value(self, name: str, symbol: str | None = None, of: str | None = None) -> Floats:
        slot = self.slot(name, of)
        value = self.columns.get(slot, np.array(self.number(slot)))
        if not self.is_traced:
            return value
        known = attribute(name)
        return given(value, symbol or known.symbol, known.unit or "", known.meaning, name, slot.part_number)

    def needs(self, *names: str, where: Mask | None = None, of: str | None = None) -> tuple[Need, ...]:
        return tuple(Need(self.slot(name, of), where) for name in names)
