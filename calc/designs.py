"""A clean frame of designs as arrays, with what every carriage's checks have in common."""

from __future__ import annotations

import numpy as np
import pandas as pd

from calc.load_sharing import CarriageLoads, applied_loads, share_loads
from calc.trace import Floats, Mask, Quantity, given, named
from schemas.designs import CLEAN_COLUMNS, DRIVES, ENVIRONMENTS, MOUNTINGS
from schemas.units import GRAVITY


class Designs:
    """One element per design, in N, mm, m/s, km and °C. A demand that is not stated is NaN."""

    def __init__(self, frame: pd.DataFrame, *, traced: bool = False) -> None:
        def number(name: str, symbol: str) -> Floats:
            values = np.ascontiguousarray(frame[name].to_numpy(dtype=np.float64))
            column = CLEAN_COLUMNS[name]
            if traced:
                return given(Quantity(symbol, values.item(), column.unit or "", column.meaning, name=name))
            return values

        def choice(name: str, words: tuple[str, ...]) -> dict[str, Mask]:
            return {word: (frame[name] == word).to_numpy(dtype=bool) for word in words}

        self.count = len(frame)
        self.is_traced = traced
        self.every: Mask = np.ones(self.count, dtype=bool)
        self.mounting = choice("mounting", MOUNTINGS)
        self.drive = choice("drive", DRIVES)
        self.environment = choice("environment", ENVIRONMENTS)
        self.is_moving: Mask = frame["moving"].to_numpy(dtype=bool)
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
        self.speed = number("speed_m_s", "v")
        self.acceleration = number("acceleration_m_s2", "a")
        self.temperature = number("temperature_c", "T")
        self.life = number("life_km", "life")
        self.holding_force = number("holding_force_n", "F_hold")
        self.max_height = number("max_height_mm", "max_height")
        self.max_width = number("max_width_mm", "max_width")

        self.has_two_carriages: Mask = self.per_rail == 2
        self.has_two_rails: Mask = self.rails == 2
        with np.errstate(over="ignore"):
            inertia = np.where(self.acceleration > 0, self.load * self.acceleration / GRAVITY, 0.0)
        self.force_along = named(self._weight("vertical") + inertia, "Fx", "N", "weight and inertia along the rail")
        self._loads_by_depth: dict[float | None, CarriageLoads] = {}

    def _weight(self, mounting: str) -> Floats:
        return np.where(self.mounting[mounting], self.load, 0.0)

    def carriage_loads(self, depth: Floats | None = None, suffix: str = "") -> CarriageLoads:
        """The greatest loads on one carriage, whose bearing lies `depth` mm below its top face.

        `suffix` keeps their symbols apart from those at another depth on the same calculation sheet.
        """
        key = None if depth is None else depth.item()
        if key not in self._loads_by_depth:
            loads = applied_loads(
                normal=named(self._weight("horizontal"), "Fn", "N", "weight pressing on the top face"),
                side=named(self._weight("lateral"), "Fq", "N", "weight across the rail"),
                along=self.force_along,
                x=self.load_along,
                y=self.load_across,
                z=self.load_above,
                drive_y=self.drive_across,
                drive_z=self.drive_above,
                depth=0.0 if depth is None else depth,
                suffix=suffix,
            )
            self._loads_by_depth[key] = share_loads(
                loads, self.rails, self.per_rail, self.carriage_spacing, self.rail_spacing, suffix
            )
        return self._loads_by_depth[key]


def stated(demand: Floats) -> Mask:
    return ~np.isnan(demand)
