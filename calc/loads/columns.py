"""A clean frame of designs as arrays, with one element per design, in N, mm, m/s, km and °C."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.model.arrays import Floats, Mask, any_of
from calc.model.trace import Label, given
from schemas.design_columns import CLEAN_COLUMNS
from schemas.loads import FURTHER_LOADS, FurtherLoad

WAYS = ("out", "back")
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
    arrays: Arrays = {name: frame[name].to_numpy(dtype=object) for name in ("design", FURTHER_LOADS) if name in frame}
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


class Further(NamedTuple):
    """Every design's first further load, or its second, and so on. It is zero where a design has fewer."""

    weight: Floats
    force_along: Floats
    force_across: Floats
    force_above: Floats
    x: Floats
    y: Floats
    z: Floats
    #: By way.
    acts: dict[str, Mask]
    label: Label


class Columns:
    """What the designs state: `designs["stroke_mm"]` is a number for each, and NaN where it is not stated."""

    def __init__(self, arrays: Arrays, *, traced: bool = False) -> None:
        self.arrays, self.is_traced, self.count = arrays, traced, len(arrays["design"])
        #: What was given to `naming`. Designs that differ in any of it cannot be traced together.
        self.named_by: list[NDArray[Any]] = []
        self._numbers = arrays | {
            name: given(arrays[name], column.symbol or column.stem, column.unit or "", column.meaning, name)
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
        self.is_powered: Mask = (arrays["drive"] >= 0) & ~self.says("drive", "manual")
        by_turn: dict[int, dict[int, FurtherLoad]] = defaultdict(dict)
        for row, loads in enumerate(arrays[FURTHER_LOADS].tolist() if FURTHER_LOADS in arrays else ()):
            for turn, load in enumerate(loads if isinstance(loads, tuple) else (), start=1):
                by_turn[turn][row] = load
        self.further = [self._further(turn, loads) for turn, loads in by_turn.items()]
        #: Some load acts on one way only.
        self.ways_differ = any_of(~self.every, *(load.acts["out"] != load.acts["back"] for load in self.further))

    def __getitem__(self, name: str) -> Floats:
        return self._numbers[name]

    def says(self, name: str, word: str) -> Mask:
        return np.asarray(self.arrays[name] == CLEAN_COLUMNS[name].words.index(word))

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
        during[rows], names[rows] = [load.during for load in loads.values()], [load.name for load in loads.values()]
        name = f"the load '{names[0]}'" if self.naming(names)[0] else f"further load {turn}"
        weight, along, across, above, x, y, z = (
            given(values, f"{symbol}{turn}", unit, f"{meaning} of {name}", field)
            if self.is_traced and self.naming(values != 0).any()
            else values
            for values, (symbol, unit, meaning), field in zip(numbers, _OF_A_LOAD, FurtherLoad._fields, strict=False)
        )
        acts = {way: self.naming((during == way) | (during == "always")) for way in WAYS}
        return Further(weight, along, across, above, x, y, z, acts, Label(f"_Q{turn}", f", for {name}"))
