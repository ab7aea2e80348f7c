"""The smallest changes to a design, one column at a time, that would let a carriage hold.

Every value that is offered has been checked: the search runs the real checks over a grid, then over finer ones.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.families import paired
from calc.findings import CONDITIONAL, FAIL, VERDICT_OF
from calc.guide import Guide
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs, accelerates
from calc.methods.life import SHORT_LIFE_KM
from calc.trace import Floats
from calc.verdicts.assess import try_out
from schemas.designs import CLEAN_COLUMNS
from schemas.numbers import three_digits
from schemas.parts import Part
from schemas.units import with_unit

_STEPS = 24
_REFINEMENTS = 2
_DESIGNS_AT_ONCE = 100
_MOST_OFFERED = 3
_SHRINK = np.concatenate([np.linspace(1, 0.1, _STEPS - 5), np.geomspace(0.05, 0.001, 5)])
_GROW = np.geomspace(1, 20, _STEPS)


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
        unit, outcome = CLEAN_COLUMNS[self.column].unit, self.verdict
        if self.life_km < SHORT_LIFE_KM:
            outcome += f", but with a life of only {with_unit(three_digits(self.life_km), 'km')}"
        if np.isnan(self.old_value):
            return f"a second carriage {with_unit(self.value, unit)} from the first ({outcome})"
        label = CLEAN_COLUMNS[self.column].label
        return f"{label} {with_unit(self.value, unit)} instead of {with_unit(self.old_value, unit)} ({outcome})"


class _Way(NamedTuple):
    """Values of one column, from the design's own outward."""

    column: str
    grid: Callable[[Floats], Floats]
    adds_carriage: bool = False


def _scaled(factors: Floats) -> Callable[[Floats], Floats]:
    return lambda values: values[:, None] * factors


_MOTION = ("stroke_mm", "overtravel_mm", "speed_m_s", "acceleration_m_s2", "deceleration_m_s2")
_DEMANDS = ("load_n", *_MOTION, "life_km", "life_h", "holding_force_n")
_LENGTHS = ("carriage_spacing_mm", "rail_spacing_mm", "rail_length_mm")
_ALLOWED = ("max_height_mm", "max_width_mm", "max_drive_force_n")
_CENTRED = ("load_along_mm", "load_across_mm", "load_above_mm", "drive_across_mm", "drive_above_mm")
_WAYS = (
    *(_Way(column, _scaled(_SHRINK)) for column in (*_DEMANDS, *_LENGTHS)),
    *(_Way(column, _scaled(_GROW)) for column in (*_LENGTHS, *_ALLOWED)),
    *(_Way(column, _scaled(np.linspace(1, 0, _STEPS))) for column in _CENTRED),
    _Way("temperature_c", lambda values: np.linspace(values, 20, _STEPS, axis=1)),
    _Way("carriage_spacing_mm", lambda values: np.tile(np.geomspace(10, 2000, _STEPS), (len(values), 1)), True),
)


def _rounded(values: Floats) -> Floats:
    """To three digits, as a person would enter them."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.floor(np.log10(abs(values)) - 2)
        return np.where(values == 0, 0.0, np.round(np.round(values / scale) * scale, 10))


def _first_that_holds(
    designs: Arrays, trials: list[tuple[int, _Way]], grids: Floats, guide: Guide
) -> tuple[NDArray[np.intp], NDArray[np.int8], Floats]:
    """For each trial, the first step of its grid at which the carriage holds, or else 0, with the level and life."""
    repeated = np.repeat([position for position, _ in trials], _STEPS)
    variants = rows_of(designs, repeated)
    for trial, (_, way) in enumerate(trials):
        rows = slice(trial * _STEPS, (trial + 1) * _STEPS)
        variants[way.column][rows] = grids[trial]
        if way.adds_carriage:
            variants["carriages_per_rail"][rows] = 2
    tried = Designs(variants)
    verdicts, use, lives = try_out(tried, guide.for_designs(repeated))
    # The search ends at the edge of what holds, and a load that holds only on a condition is no mend.
    levels = np.where(use > 1, np.int8(FAIL), verdicts)
    steps = (levels.reshape(-1, _STEPS) <= CONDITIONAL).argmax(axis=1)
    at = steps + _STEPS * np.arange(len(steps))
    return steps, levels[at], np.where(tried.asks_life, np.nan, lives)[at]


def _applies(way: _Way, designs: Arrays) -> NDArray[np.bool_]:
    is_single = designs["carriages_per_rail"] == 1
    return np.asarray(is_single if way.adds_carriage else np.nan_to_num(designs[way.column]) != 0)


def _size(way: _Way, old: float, new: float) -> float:
    if way.adds_carriage:
        return 0.7
    if way.column == "temperature_c":
        return abs(new - old) / 100
    return abs(1 - new / old) if way.column in _CENTRED else abs(float(np.log(new / old)))


def find_mends(designs: Arrays, carriages: Sequence[Part], parts: Mapping[str, Part]) -> list[list[Mend]]:
    """For each design with its carriage, smallest first. Where no single change is enough, there is none."""
    mends: list[list[Mend]] = [[] for _ in carriages]
    # A cycle with ramps has up to five times the load cases, which would be worked out for all beside it.
    has_ramps = accelerates(designs)
    for family in paired(carriages, parts):
        positions = np.array(family.positions)
        for alike in map(np.flatnonzero, (has_ramps[positions], ~has_ramps[positions])):
            for start in range(0, len(alike), _DESIGNS_AT_ONCE):
                some = alike[start : start + _DESIGNS_AT_ONCE]
                for row, mend in _search(rows_of(designs, positions[some]), family.guide.for_designs(some)):
                    mends[positions[some[row]]].append(mend)
    return [sorted(found, key=lambda mend: mend.size)[:_MOST_OFFERED] for found in mends]


def _search(designs: Arrays, guide: Guide) -> Iterator[tuple[int, Mend]]:
    chosen = [(way, rows) for way in _WAYS if len(rows := np.flatnonzero(_applies(way, designs)))]
    trials = [(row, way) for way, rows in chosen for row in rows.tolist()]
    grids = _rounded(np.concatenate([way.grid(designs[way.column][rows]) for way, rows in chosen]))
    steps, levels, lives = _first_that_holds(designs, trials, grids, guide)
    found = np.flatnonzero(levels <= CONDITIONAL)
    if not len(found):
        return
    trials, grids, steps = [trials[index] for index in found], grids[found], steps[found]
    for _ in range(_REFINEMENTS):
        before, after = (grids[np.arange(len(found)), at] for at in (np.maximum(steps - 1, 0), steps))
        grids = _rounded(np.linspace(before, after, _STEPS, axis=1))
        steps, levels, lives = _first_that_holds(designs, trials, grids, guide)
    for (row, way), grid, step, level, life in zip(trials, grids, steps, levels, lives, strict=True):
        if level <= CONDITIONAL:
            new, old = float(grid[step]), np.nan if way.adds_carriage else float(designs[way.column][row])
            yield row, Mend(way.column, new, old, VERDICT_OF[level], _size(way, old, new), float(life))
