"""A clean frame of designs as arrays, with one element per design, in N, mm, m/s, km and °C."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.trace import Floats, Label, Mask, given
from schemas.designs import CLEAN_COLUMNS, DRIVES, ENVIRONMENTS, MOUNTINGS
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


_CHOICES = {"mounting": MOUNTINGS, "drive": DRIVES, "environment": ENVIRONMENTS}

#: A clean frame's columns. Taking some rows of these is many times quicker than of the frame.
Arrays: TypeAlias = dict[str, NDArray[Any]]


def arrays_of(frame: pd.DataFrame) -> Arrays:
    """A choice becomes its position among the words that it may be."""
    arrays: Arrays = {
        name: np.ascontiguousarray(frame[name].to_numpy(dtype=np.float64))
        for name, column in CLEAN_COLUMNS.items()
        if column.is_number
    }
    for name, words in _CHOICES.items():
        arrays[name] = pd.Index(words, dtype=object).get_indexer(pd.Index(frame[name], dtype=object)).astype(np.int8)
    texts = {name: frame[name].to_numpy(dtype=object) for name in ("design", FURTHER_LOADS) if name in frame}
    return arrays | texts | {"moving": frame["moving"].to_numpy(dtype=bool)}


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


def _further(turn: int, loads: dict[int, FurtherLoad], count: int, traced: bool) -> Further:
    """`loads` is by the design's position."""
    rows, numbers = list(loads), np.zeros((len(_OF_A_LOAD), count))
    numbers[:, rows] = np.array([load[: len(_OF_A_LOAD)] for load in loads.values()], dtype=float).T
    acts = {way: np.zeros(count, dtype=bool) for way in WAYS}
    for way in WAYS:
        acts[way][rows] = [load.during in (way, "always") for load in loads.values()]
    name = f"the load '{loads[0].name}'" if traced and loads[0].name else f"further load {turn}"
    weight, along, across, above, x, y, z = (
        given(values, f"{symbol}{turn}", unit, f"{meaning} of {name}", field) if traced and values.any() else values
        for values, (symbol, unit, meaning), field in zip(numbers, _OF_A_LOAD, FurtherLoad._fields, strict=False)
    )
    return Further(weight, along, across, above, x, y, z, acts, Label(f"_Q{turn}", f", for {name}"))


def _further_loads(arrays: Arrays, traced: bool) -> list[Further]:
    by_turn: dict[int, dict[int, FurtherLoad]] = defaultdict(dict)
    for row, loads in enumerate(arrays[FURTHER_LOADS].tolist() if FURTHER_LOADS in arrays else ()):
        for turn, load in enumerate(loads if isinstance(loads, tuple) else (), start=1):
            by_turn[turn][row] = load
    return [_further(turn, loads, len(arrays["design"]), traced) for turn, loads in by_turn.items()]


class Columns:
    """What the designs state. A demand that is not stated is NaN."""

    def __init__(self, arrays: Arrays, *, traced: bool = False) -> None:
        def number(name: str, symbol: str) -> Floats:
            values, column = arrays[name], CLEAN_COLUMNS[name]
            return given(values, symbol, column.unit or "", column.meaning, name) if traced else values

        def choice(name: str) -> dict[str, Mask]:
            return {word: arrays[name] == position for position, word in enumerate(_CHOICES[name])}

        self.count = len(arrays["design"])
        self.is_traced = traced
        self.every: Mask = np.ones(self.count, dtype=bool)
        self.mounting = choice("mounting")
        self.drive = choice("drive")
        self.environment = choice("environment")
        self.is_moving: Mask = arrays["moving"]
        self.incline = number("incline_deg", "incline")
        self.bank = number("bank_deg", "bank")
        self.load = number("load_n", "Fs")
        self.rails = number("rails", "rails")
        self.per_rail = number("carriages_per_rail", "Zw")
        self.carriage_spacing = number("carriage_spacing_mm", "l")
        self.rail_spacing = number("rail_spacing_mm", "b")
        self.load_along = number("load_along_mm", "sx")
        self.load_across = number("load_across_mm", "s_across")
        self.load_above = number("load_above_mm", "sy")
        self.drive_across = number("drive_across_mm", "a_across")
        self.drive_above = number("drive_above_mm", "ay")
        self.safety_factor = number("safety_factor", "S")
        self.rail_length = number("rail_length_mm", "rail_length")
        self.stroke = number("stroke_mm", "stroke")
        self.overtravel = number("overtravel_mm", "overtravel")
        self.speed = number("speed_m_s", "v")
        self.acceleration = number("acceleration_m_s2", "a")
        self.deceleration = number("deceleration_m_s2", "a_brake")
        self.cycles = number("cycles_per_minute", "cycles")
        self.temperature = number("temperature_c", "T")
        self.life = number("life_km", "life")
        self.life_hours = number("life_h", "hours")
        self.load_factor = number("load_factor", "load_factor")
        self.min_static_safety = number("min_static_safety", "S0_min")
        self.reliability = number("reliability_percent", "reliability")
        self.max_drive_force = number("max_drive_force_n", "max_drive_force")
        self.holding_force = number("holding_force_n", "F_hold")
        self.max_height = number("max_height_mm", "max_height")
        self.max_width = number("max_width_mm", "max_width")
        self.further = _further_loads(arrays, traced)

        #: More than one carriage on a rail.
        self.has_row: Mask = self.per_rail > 1
        self.has_two_rails: Mask = self.rails == 2
        self.asks_life: Mask = stated(self.life) | stated(self.life_hours)
        self.is_powered: Mask = np.logical_or.reduce([self.drive[drive] for drive in DRIVES if drive != "manual"])
        #: Some load acts on one way only.
        self.ways_differ: Mask = np.logical_or.reduce(
            [~self.every, *(load.acts["out"] != load.acts["back"] for load in self.further)]
        )
