"""Figures and rows that do not fit the rest of their table, whatever misprint or misreading caused that.

Down a table of parts, each figure grows roughly as a power of the part's size. So the logarithms of a column lie near
a straight line over the rows' sizes, which are taken from all the columns together.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations
from statistics import median
from typing import NamedTuple

import numpy as np

#: A figure by its row, for each column.
Columns = Mapping[int, Mapping[int, float]]

LEAST_ROWS = 3
#: A figure is judged by this many rows, those nearest in size.
NEIGHBOURS = 6
#: How far from the line a figure may lie and still fit, and from how far on it may have lost or gained a digit.
FITS, SLIPPED = math.log(1.8), math.log(5.5)
#: A moment or a second moment of area grows with up to the fourth power of a length.
STEEPEST = 4.5


class Misfits(NamedTuple):
    #: By row and column: how many times as great as the trend a figure is, as a power of ten.
    figures: dict[tuple[int, int], float]
    #: Rows in which figures that are off would fit the next column.
    rows: set[int]


class _Trend(NamedTuple):
    """What a row's neighbours lead one to expect in a column, as logarithms."""

    expected: float
    neighbours: list[float]

    def miss(self, figure: float) -> float:
        # A line says little far from its points, so a figure that is like a neighbour's is not far off.
        nearest = min((figure - other for other in self.neighbours), key=abs)
        return figure - self.expected if abs(nearest) > FITS / 2 else nearest


def find_misfits(columns: Columns) -> Misfits:
    """The columns hold the figures as printed, whatever their units."""
    logs = {col: {row: math.log(value) for row, value in each.items() if value > 0} for col, each in columns.items()}
    logs = {col: each for col, each in logs.items() if len(each) >= LEAST_ROWS}
    found, trends = Misfits({}, set()), defaultdict[int, dict[int, _Trend]](dict)
    for col, column in logs.items():
        sizes = _sizes([other for at, other in logs.items() if at != col])
        own = {
            row: trend
            for row, others in _neighbours(list(column), sizes)
            if (trend := _trend(sizes.get(row, 0), [(sizes.get(other, 0), column[other]) for other in others]))
        }
        misses = {row: trend.miss(column[row]) for row, trend in own.items()}
        worst = max(map(abs, misses.values()), default=0)
        for row, miss in misses.items():
            trends[row][col], power = own[row], round(miss / math.log(10))
            # In a short column, one wrong figure makes its neighbours look wrong too.
            is_worst = len(column) > NEIGHBOURS or abs(miss) == worst
            if abs(miss) > SLIPPED and is_worst:
                found.figures[row, col] = 10.0**power
    for row, own in trends.items():
        off = [(col, logs[col][row]) for col, trend in own.items() if abs(trend.miss(logs[col][row])) > FITS]
        for step in (-1, 1):
            moved = sum(col + step in own and abs(own[col + step].miss(figure)) < FITS / 2 for col, figure in off)
            if moved >= max(2, len(off) / 2):
                found.rows.add(row)
    return found


def _sizes(columns: list[dict[int, float]]) -> dict[int, float]:
    """Each row's size, as the logarithm of its share of the usual one."""
    shares: dict[int, list[float]] = {}
    for column in (column for column in columns if len(set(column.values())) > 1):
        usual = median(column.values())
        for row, value in column.items():
            shares.setdefault(row, []).append(value - usual)
    return {row: median(values) for row, values in shares.items()}


def _neighbours(rows: list[int], sizes: Mapping[int, float]) -> Iterator[tuple[int, list[int]]]:
    """Each row with those nearest to it in size, and among equals in place."""
    places, of_rows = np.array(rows), np.array([sizes.get(row, 0) for row in rows])
    count = min(NEIGHBOURS, len(rows) - 1)
    for row, size in zip(rows, of_rows, strict=True):
        apart = abs(of_rows - size)
        near = np.flatnonzero((apart <= np.partition(apart, count)[count]) & (places != row))
        yield row, places[near[np.lexsort((abs(places[near] - row), apart[near]))[:count]]].tolist()


def _trend(own: float, points: list[tuple[float, float]]) -> _Trend | None:
    """For a row of this size, from the line through its neighbours. None where they follow no line themselves."""
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in combinations(points, 2) if abs(b[0] - a[0]) > 0.05]
    slope = min(max(median(slopes or [0]), 0), STEEPEST)
    level = median(y - slope * x for x, y in points)
    errors = sorted(abs(y - slope * x - level) for x, y in points)
    if errors[-1 if len(points) < NEIGHBOURS - 1 else -2] > FITS / 2:
        return None
    return _Trend(slope * own + level, [y for _, y in points])
