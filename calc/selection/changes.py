"""The ways in which one column of a design can be changed, each as a path of steps from its value to the easiest."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import Any, NamedTuple

from schemas.columns import WAIVED, DesignColumn, Easier
from schemas.design_columns import CLEAN_COLUMNS
from schemas.moves import moves_in, span_of
from schemas.sentences import Quantity, Sentence
from schemas.units import GRAVITY, was_a_mass

#: A change's size is the logarithm of the factor by which it alters a value, or its distance from the easiest one.
STEP = 0.01
_STEPS = round(math.log(1000) / STEP)
_ROOM_TEMPERATURE = 20.0
#: In mm: the least spacing that is tried for a second carriage or rail.
_CLOSEST = 10.0
#: Another word or count is as large a change as a factor of 3, and the nearest is least. A second carriage is one of 2.
_SIZE_OF_A_CHOICE = math.log(3)
#: By the column that counts them: the column of their spacing, what they are, and the size of adding one.
_SECONDS = {
    "carriages_per_rail": ("carriage_spacing_mm", "carriage", math.log(2)),
    "rails": ("rail_spacing_mm", "rail", _SIZE_OF_A_CHOICE),
}


def _round_number(value: float) -> float:
    """As a person would enter it: two digits, and halves between them where the first is a 1.

    >>> _round_number(648.7), _round_number(-1234.5), _round_number(13.1)
    (650.0, -1250.0, 13.0)
    """
    return float(f"{2 * value:.2g}") / 2 if f"{abs(value):e}"[0] == "1" else float(f"{value:.2g}")


class Change(NamedTuple):
    """At step n the value is `anchor + (start - anchor) exp(n STEP growth)`, and from the last step on it is `end`."""

    column: str
    start: float
    end: float
    anchor: float = 0.0
    growth: int = -1
    last_step: int = _STEPS
    #: Its size whatever the step, for a choice or a second carriage.
    fixed_size: float = 0.0
    #: The count that becomes 2, where the column is the spacing of a second carriage or rail.
    doubles: str = ""

    def value(self, step: int) -> float:
        if step >= self.last_step:
            return self.end
        exact = self.anchor + (self.start - self.anchor) * math.exp(step * STEP * self.growth)
        # Rounding must not take it back past where it began, nor beyond where it is heading.
        low, high = sorted((self.start, self.anchor if self.growth < 0 else math.inf))
        return min(max(_round_number(exact / self.per_unit) * self.per_unit, low), high)

    @property
    def per_unit(self) -> float:
        """A load that was given as a mass is changed as one."""
        return GRAVITY if self.column == "load_n" and was_a_mass(self.start) else 1.0

    @property
    def may_dip(self) -> bool:
        """As a spacing or a lever changes, one and the same load can fall and then rise again."""
        return CLEAN_COLUMNS[self.column].easier in (Easier.LESS_OR_MORE, Easier.CENTRED)

    def size(self, step: int) -> float:
        return self.fixed_size or min(step, self.last_step) * STEP

    def in_words(self, step: int) -> str:
        column, new = CLEAN_COLUMNS[self.column], self.value(step)
        if self.doubles:
            return Sentence(
                "a second {} {} from the first", _SECONDS[self.doubles][1], Quantity(new, "mm", ROUND_CEILING)
            )
        if column.words:
            old = f" instead of {column.words[int(self.start)]}" if self.start >= 0 else ""
            return f"{column.label} {column.words[int(new)]}{old}".replace("_", " ")
        if not math.isfinite(new):
            return f"no {column.label} asked for"
        unit = "kg" if self.per_unit != 1 else None if column.unit == "1/min" else column.unit
        shown = Quantity(new / self.per_unit, unit, ROUND_FLOOR if new < self.start else ROUND_CEILING)
        return Sentence("{} {} instead of {}", column.label, shown, Quantity(self.start / self.per_unit, unit))


def _choices(column: DesignColumn, design: Mapping[str, Any]) -> Iterator[Change]:
    old = design[column.name]
    # A word that is not stated asks for nothing, but another preload than the usual one may be stiffer.
    if old < 0 and not (column.name == "preload" and design["max_deflection_um"] > 0):
        return
    if column.name in _SECONDS and old == 1:
        spacing, _, size = _SECONDS[column.name]
        yield Change(spacing, _CLOSEST, 1000 * _CLOSEST, growth=1, fixed_size=size, doubles=column.name)
        return
    for choice in column.easier_choices:
        if (new := column.words.index(choice) if isinstance(choice, str) else choice) != old:
            yield Change(column.name, old, new, last_step=1, fixed_size=_SIZE_OF_A_CHOICE + STEP * abs(new - old))


def _paths(column: DesignColumn, design: Mapping[str, Any]) -> Iterator[Change]:
    name, old, given_up = column.name, design[column.name], WAIVED if column.can_be_waived else math.nan
    if column.easier is Easier.CENTRED:
        # The drive may follow the load out. The load is only ever brought in.
        other = design[column.counterpart] if column.counterpart else 0.0
        follows = name.startswith("drive") or abs(other) < abs(old)
        yield from (Change(name, old, to, to) for to in {0.0, other if follows else 0.0} - {old})
    elif column.easier is Easier.TOWARD_ROOM_TEMPERATURE:
        yield Change(name, old, _ROOM_TEMPERATURE, _ROOM_TEMPERATURE)
    elif name == "stroke_mm" and moves_in(design):
        span = span_of(moves_in(design))
        yield from [Change(name, old, span, span)] * (old > span)
    elif old > 0:
        least = column.allowed.least if column.allowed else 0
        if column.easier is not Easier.MORE and (old > least or column.is_demand):
            yield Change(name, old, given_up if column.is_demand else least or _round_number(old / 1000), least)
        if column.easier is not Easier.LESS:
            yield Change(name, old, given_up if column.is_demand else _round_number(old * 1000), growth=1)


def changes_of(design: Mapping[str, Any]) -> Iterator[Change]:
    """`design` is one row of `Arrays`. The mounting stays as it is."""
    fixed = {spacing for count, (spacing, *_) in _SECONDS.items() if design[count] == 1}
    for name, column in CLEAN_COLUMNS.items():
        if column.easier_choices:
            yield from _choices(column, design)
        elif column.easier and name not in fixed and math.isfinite(design[name]):
            yield from _paths(column, design)
