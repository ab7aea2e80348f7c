"""The smallest changes to a design, one column at a time, that would let a carriage hold.

Every value that is offered has been checked: the search runs the real checks over a grid, then over finer ones.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, rows_of
from calc.methods.life import SHORT_LIFE_KM
from calc.model.arrays import Floats, finite
from calc.model.findings import CONDITIONAL, FAIL, VERDICT_OF
from calc.verdicts.assess import Assessment
from schemas.columns import Easier
from schemas.design_columns import CLEAN_COLUMNS
from schemas.numbers import three_digits
from schemas.sentences import Quantity, Sentence

_STEPS = 24
_REFINEMENTS = 2
_DESIGNS_AT_ONCE = 200
_MOST_OFFERED = 3
_SHRINK = np.concatenate([np.linspace(1, 0.1, _STEPS - 5), np.geomspace(0.05, 0.001, 5)])
_GROW, _TO_ZERO, _SPACINGS = np.geomspace(1, 20, _STEPS), np.linspace(1, 0, _STEPS), np.geomspace(10, 2000, _STEPS)


class Mend(NamedTuple):
    column: str
    value: float
    old_value: float
    verdict: str
    #: How large a change it is, to compare mends of different columns.
    size: float
    #: Where the design asks for no life, and else NaN.
    life_km: float

    @property
    def sentence(self) -> str:
        column, outcome = CLEAN_COLUMNS[self.column], self.verdict
        if self.life_km < SHORT_LIFE_KM:
            outcome = Sentence("{}, but with a life of only {}", outcome, Quantity(three_digits(self.life_km), "km"))
        new = Quantity(self.value, column.unit, ROUND_FLOOR if self.value < self.old_value else ROUND_CEILING)
        if np.isnan(self.old_value):
            return Sentence("a second carriage {} from the first ({})", new, outcome)
        return Sentence("{} {} instead of {} ({})", column.label, new, Quantity(self.old_value, column.unit), outcome)


class Trials(NamedTuple):
    """What a search needs to know of each design that it tries."""

    levels: NDArray[Any]
    life_km: Floats

    @classmethod
    def of(cls, found: Assessment) -> Trials:
        # The search ends at the edge of what holds, and a load that holds only on a condition is no mend.
        levels = np.where(finite(found.load_utilisation) > 1, FAIL, found.verdicts)
        return cls(levels, np.where(found.designs.asks_life, np.nan, found.outputs.get("life_km", np.nan)))


#: Checks each design against the carriage whose number stands beside it.
TryOut: TypeAlias = Callable[[Arrays, NDArray[Any]], Trials]


class _Change(NamedTuple):
    column: str
    #: From the designs' own values to a row of values for each, from the nearest outward.
    grid: Callable[[Floats], Floats]
    #: From the old and the new value to `Mend.size`.
    size: Callable[[float, float], float] = lambda old, new: abs(float(np.log(new / old)))
    adds_carriage: bool = False


def _changes() -> Iterator[_Change]:
    def columns(*ways: Easier) -> list[str]:
        return [name for way in ways for name, column in CLEAN_COLUMNS.items() if column.easier is way]

    for name in columns(Easier.LESS, Easier.LESS_OR_MORE):
        yield _Change(name, lambda values: values[:, None] * _SHRINK)
    for name in columns(Easier.LESS_OR_MORE, Easier.MORE):
        yield _Change(name, lambda values: values[:, None] * _GROW)
    for name in columns(Easier.TOWARD_ZERO):
        yield _Change(name, lambda values: values[:, None] * _TO_ZERO, lambda old, new: abs(1 - new / old))
    for name in columns(Easier.TOWARD_ROOM_TEMPERATURE):
        yield _Change(
            name, lambda values: np.linspace(values, 20, _STEPS, axis=1), lambda old, new: abs(new - old) / 100
        )
    yield _Change("carriage_spacing_mm", lambda values: np.tile(_SPACINGS, (len(values), 1)), lambda *_: 0.7, True)


def _rounded(values: Floats) -> Floats:
    """To three digits, as a person would enter them."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.floor(np.log10(abs(values)) - 2)
        return np.where(values == 0, 0.0, np.round(np.round(values / scale) * scale, 10))


def _applies(change: _Change, designs: Arrays) -> NDArray[np.bool_]:
    is_single = designs["carriages_per_rail"] == 1
    return np.asarray(is_single if change.adds_carriage else np.nan_to_num(designs[change.column]) != 0)


def find_mends(designs: Arrays, part_numbers: Sequence[str], try_out: TryOut) -> list[list[Mend]]:
    """For each design with its carriage, smallest first. Where no single change is enough, there is none."""
    mends: list[list[Mend]] = [[] for _ in part_numbers]
    numbers = np.array(part_numbers, dtype=object)
    # Designs with the same carriage are quicker to try together.
    in_order = np.argsort(numbers, kind="stable")
    for some in np.split(in_order, range(_DESIGNS_AT_ONCE, len(in_order), _DESIGNS_AT_ONCE)):
        for row, mend in _search(rows_of(designs, some), numbers[some], try_out):
            mends[some[row]].append(mend)
    return [sorted(found, key=lambda mend: mend.size)[:_MOST_OFFERED] for found in mends]


def _search(designs: Arrays, part_numbers: NDArray[Any], try_out: TryOut) -> Iterator[tuple[int, Mend]]:
    def first_that_holds(searches: list[tuple[int, _Change]], grids: Floats) -> tuple[NDArray[np.intp], Trials]:
        """For each search, the first step of its grid at which the carriage holds, or else 0, and how it does there."""
        repeated = np.repeat([row for row, _ in searches], _STEPS)
        variants = rows_of(designs, repeated)
        for at, (_, change) in enumerate(searches):
            rows = slice(at * _STEPS, (at + 1) * _STEPS)
            variants[change.column][rows] = grids[at]
            if change.adds_carriage:
                variants["carriages_per_rail"][rows] = 2
        tried = try_out(variants, part_numbers[repeated])
        steps = (tried.levels.reshape(-1, _STEPS) <= CONDITIONAL).argmax(axis=1)
        return steps, Trials._make(values[steps + _STEPS * np.arange(len(steps))] for values in tried)

    chosen = [(change, rows) for change in _changes() if len(rows := np.flatnonzero(_applies(change, designs)))]
    searches = [(row, change) for change, rows in chosen for row in rows.tolist()]
    grids = _rounded(np.concatenate([change.grid(designs[change.column][rows]) for change, rows in chosen]))
    steps, tried = first_that_holds(searches, grids)
    found = np.flatnonzero(tried.levels <= CONDITIONAL)
    if not len(found):
        return
    searches, grids, steps = [searches[at] for at in found], grids[found], steps[found]
    for _ in range(_REFINEMENTS):
        before, after = (grids[np.arange(len(found)), at] for at in (np.maximum(steps - 1, 0), steps))
        grids = _rounded(np.linspace(before, after, _STEPS, axis=1))
        steps, tried = first_that_holds(searches, grids)
    for (row, change), grid, step, level, life in zip(searches, grids, steps, *tried, strict=True):
        if level <= CONDITIONAL:
            new, old = float(grid[step]), np.nan if change.adds_carriage else float(designs[change.column][row])
            yield row, Mend(change.column, new, old, VERDICT_OF[level], change.size(old, new), float(life))
