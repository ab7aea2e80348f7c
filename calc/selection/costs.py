"""What one axis costs with each carriage, by the user's price list: the carriages, the cut rails and any clamp."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from calc.loads.columns import either
from calc.model.arrays import Floats, Positions
from calc.model.holder import clamp_for
from calc.model.remembering import remembered
from calc.selection.rail_cut import RailFigures, cut_length
from schemas.parts import Part, carriages_in, figure_of, price_of

_LAYOUT = ("rails", "carriages_per_rail", "carriage_spacing_mm", "stroke_mm", "overtravel_mm", "rail_length_mm")


class _Prices(NamedTuple):
    """By carriage."""

    carriage: Floats
    rail: Floats
    #: These two are 0 where no clamp is ordered.
    clamp: Floats
    clamp_length: Floats
    length: Floats
    rail_figures: Floats


@remembered
def _prices(parts: Mapping[str, Part]) -> _Prices:
    def of(carriage: Part) -> tuple[object, ...]:
        rail, clamp = parts.get(carriage.rail or ""), clamp_for(carriage, parts)
        of_clamp = (price_of(clamp), figure_of(clamp, "length")) if clamp and clamp is not carriage else (0.0, 0.0)
        return price_of(carriage), price_of(rail), *of_clamp, figure_of(carriage, "length"), RailFigures.of(rail)

    return _Prices._make(map(np.array, zip(*map(of, carriages_in(parts)), strict=True)))


@remembered
def has_prices(parts: Mapping[str, Part]) -> bool:
    """Whether any carriage has one."""
    return any(carriage.offer.price is not None for carriage in carriages_in(parts))


def axis_costs(
    designs: pd.DataFrame,
    parts: Mapping[str, Part],
    rows: Positions,
    carriages: Positions,
    uncut_mm: float = np.nan,
) -> Floats:
    """For the positions of some designs and carriages. It is NaN where a price is missing.

    A rail counts as `uncut_mm` long where its design gives neither a length nor a stroke.
    """
    if not has_prices(parts):
        return np.full(np.broadcast_shapes(rows.shape, carriages.shape), np.nan)
    own = _Prices._make(values[carriages] for values in _prices(parts))
    design = {name: designs[name].to_numpy(dtype=float)[rows] for name in (*_LAYOUT, "holding_force_n")}
    has_clamp, rail = design["holding_force_n"] > 0, RailFigures._make(np.moveaxis(own.rail_figures, -1, 0))
    length = either(cut_length(design, own.length + np.where(has_clamp, own.clamp_length, 0), rail), uncut_mm)
    on_a_rail = design["carriages_per_rail"] * own.carriage + own.rail * length / 1000
    return np.asarray(design["rails"] * on_a_rail + np.where(has_clamp, own.clamp, 0)).round(6)
