"""A clean frame of designs as arrays, with one element per design, in N, mm, m/s, km and °C."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.model.arrays import Floats, Mask
from calc.model.trace import Label, given
from schemas.columns import WAIVED
from schemas.design_columns import CLEAN_COLUMNS
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.moves import MOVES, move_key

#: The numbers of FurtherLoad on a sheet: symbol, unit and meaning.
_OF_A_LOAD = (
    ("G", "N", "weight"),
    ("Qx", "N", "force along the rail"),
    ("Qy", "N", "force across the rail"),
    ("Qz", "N", "lifting force"),
    ("x", "mm", "place along the rail"),
    ("y", "mm", "place across the rail"),
    ("z", "mm", "place above the top face"),
)

#: A clean frame's columns. Taking some rows of these is many times quicker than of the frame.
Arrays: TypeAlias = dict[str, NDArray[Any]]


def arrays_of(frame: pd.DataFrame) -> Arrays:
    """A word becomes its position among those that its column may have, and a blank one -1."""
    arrays: Arrays = {
        name: frame[name].to_numpy(dtype=object) for name in ("design", FURTHER_LOADS, MOVES) if name in frame
    }
    for name, column in CLEAN_COLUMNS.items():
        if column.is_number or frame[name].dtype == bool:
            arrays[name] = np.ascontiguousarray(frame[name].to_numpy(dtype=float if column.is_number else bool))
        elif column.words:
            positions = pd.Index(column.words, dtype=object).get_indexer(pd.Index(frame[name], dtype=object))
            arrays[name] = positions.astype(np.int8)
    return arrays


def rows_of(arrays: Arrays, rows: slice | NDArray[Any]) -> Arrays:
    return {name: values[rows] for name, values in arrays.items()}


def stated(demand: Floats) -> Mask:
    return ~np.isnan(demand)


def either(first: Floats, second: Floats | float) -> Floats:
    return np.where(stated(first), first, second)


def by_turn(arrays: Arrays, name: str) -> dict[int, dict[int, Any]]:
    """Every design's first further load or move, then its second, and so on, each by the design's position."""
    found: dict[int, dict[int, Any]] = defaultdict(dict)
    for row, entries in enumerate(arrays[name].tolist() if name in arrays else ()):
        for turn, entry in enumerate(entries if isinstance(entries, tuple) else (), start=1):
            found[turn][row] = entry
    return found


class Further(NamedTuple):
    """Every design's first further load, or its second, and so on. It is zero where a design has fewer."""

    weight: Floats
    force_along: Floats
    force_across: Floats
    force_above: Floats
    x: Floats
    y: Floats
    z: Floats
    #: As `move_key` has it, and empty where a design has fewer.
    during: NDArray[np.str_]
    label: Label


class Columns:
    """What the designs state: `designs["stroke_mm"]` is a number for each, and NaN where it is not stated."""

    def __init__(self, arrays: Arrays, *, traced: bool = False) -> None:
        self.arrays, self.is_traced, self.count = arrays, traced, len(arrays["design"])
        #: What was given to `naming`. Designs that differ in any of it cannot be traced together.
        self.named_by: list[NDArray[Any]] = []
        self.waives_life: Mask = (arrays["life_km"] == WAIVED) | (arrays["life_h"] == WAIVED)
        numbers = arrays | {name: np.where(arrays[name] > 0, arrays[name], np.nan) for name in ("life_km", "life_h")}
        self._numbers = numbers | {
            name: given(numbers[name], column.symbol or column.stem, column.unit or "", column.meaning, name)
            for name, column in (CLEAN_COLUMNS.items() if traced else ())
            if column.is_number
        }
        self.every: Mask = np.ones(self.count, dtype=bool)
        self.is_moving: Mask = arrays["moving"]
        self.carriages = self["rails"] * self["carriages_per_rail"]
        #: More than one carriage on a rail.
        self.has_row: Mask = self["carriages_per_rail"] > 1
        self.has_two_rails: Mask = self["rails"] == 2
        self.asks_life = stated(self["life_km"]) | stated(self["life_h"])
        self.is_powered: Mask = self.states("drive") & ~self.says("drive", "manual")

    def __getitem__(self, name: str) -> Floats:
        return self._numbers[name]

    def says(self, name: str, word: str) -> Mask:
        return np.asarray(self.arrays[name] == CLEAN_COLUMNS[name].words.index(word))

    def states(self, name: str) -> Mask:
        """Of a column of words."""
        return np.asarray(self.arrays[name] >= 0)

    @cached_property
    def further(self) -> list[Further]:
        return [self._further(turn, loads) for turn, loads in by_turn(self.arrays, FURTHER_LOADS).items()]

    def naming(self, values: NDArray[Any]) -> NDArray[Any]:
        """Passes on values from which a formula decides, for all designs at once, on its steps or their names."""
        if self.is_traced:
            self.named_by.append(np.asarray(values))
        return np.asarray(values)

    def _further(self, turn: int, loads: dict[int, FurtherLoad]) -> Further:
        """`loads` is by the design's position."""
        rows, numbers = list(loads), np.zeros((len(_OF_A_LOAD), self.count))
        numbers[:, rows] = np.array([load[: len(_OF_A_LOAD)] for load in loads.values()], dtype=float).T
        during, names = np.full((2, self.count), "", dtype=object)
        during[rows], names[rows] = (
            [move_key(load.during) for load in loads.values()],
            [load.name for load in loads.values()],
        )
        name = f"the load '{names[0]}'" if self.naming(names)[0] else f"further load {turn}"
        weight, along, across, above, x, y, z = (
            given(values, f"{symbol}{turn}", unit, f"{meaning} of {name}", field)
            if self.is_traced and self.naming(values != 0).any()
            else values
            for values, (symbol, unit, meaning), field in zip(numbers, _OF_A_LOAD, FurtherLoad._fields, strict=False)
        )
        return Further(weight, along, across, above, x, y, z, during.astype(str), Label(f"_Q{turn}", f", for {name}"))
