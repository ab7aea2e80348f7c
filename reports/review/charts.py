"""Ratings against size and mass. Each kind of rating has charts of its own, since they do not compare."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from reports.display_units import Units
from schemas.numbers import plain
from schemas.parts import PLAIN_BEARING_METHODS
from schemas.units import unit_label

LEFT, RIGHT, TOP, BOTTOM = 62, 470, 12, 250
_RATINGS = {
    "static_load_down_n": "Static rating",
    "dynamic_load_100km_n": "Dynamic rating for 100 km",
    "dynamic_load_50km_n": "Dynamic rating for 50 km",
}


class Point(NamedTuple):
    x: float
    y: float
    vendor: int
    is_plain_bearing: bool
    label: str


class Chart(NamedTuple):
    title: str
    x_label: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    points: list[Point]


class _LogAxis:
    def __init__(self, values: Sequence[float], start: float, end: float) -> None:
        self._low, self._high = math.log10(min(values) / 1.25), math.log10(max(values) * 1.25)
        self._start, self._end = start, end

    def position(self, value: float) -> float:
        return round(
            self._start + (math.log10(value) - self._low) / (self._high - self._low) * (self._end - self._start), 1
        )

    def ticks(self) -> list[tuple[float, str]]:
        span = self._high - self._low
        steps = (1,) if span > 4 else (1, 3) if span > 2.2 else (1, 2, 5) if span > 1.2 else (1, 1.5, 2, 3, 5, 7)
        values = (step * 10.0**power for power in range(math.floor(self._low), math.ceil(self._high)) for step in steps)
        return [
            (self.position(value), plain(value)) for value in values if self._low <= math.log10(value) <= self._high
        ]


def rating_charts(carriages: Sequence[dict[str, Any]], vendors: Sequence[str], units: Units) -> Iterator[Chart]:
    for rating, title in _RATINGS.items():
        rated = [each for each in carriages if each[rating]]
        if rating == "dynamic_load_50km_n":
            rated = [each for each in rated if not each["dynamic_load_100km_n"]]
        for column, name, base in (("size", "size", None), ("mass_kg", "mass", "kg")):
            if shown := [each for each in rated if each[column]]:
                xs, ys = (
                    [units.number(each[column], base) for each in shown],
                    [units.number(each[rating], "N") for each in shown],
                )
                across, up = _LogAxis(xs, LEFT, RIGHT), _LogAxis(ys, BOTTOM, TOP)
                points = [
                    Point(
                        across.position(x),
                        up.position(y),
                        vendors.index(each["vendor"]),
                        each["method"] in PLAIN_BEARING_METHODS,
                        f"{each['part_number']}: {units.quantity(each[rating], 'N')}, "
                        f"{name} {units.quantity(each[column], base)}",
                    )
                    for each, x, y in zip(shown, xs, ys, strict=True)
                ]
                x_label = f"{name} ({unit_label(units.name_of(base))})" if base else name
                yield Chart(f"{title} ({units.name_of('N')}), by {name}", x_label, across.ticks(), up.ticks(), points)
