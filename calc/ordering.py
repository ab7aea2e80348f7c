"""What to order for a design and a carriage: carriages, rails cut to length, a clamp and spares."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.clamps import strongest_clamp
from calc.fit import shortest_rail
from calc.guide import Guide
from schemas.numbers import plain
from schemas.parts import Part, figure_of


class Cut(NamedTuple):
    length_mm: float
    #: None where the catalog's pitch and end distances are unknown, or allow no pattern at this length.
    holes: int | None = None
    end_distance_mm: float | None = None
    note: str = ""


class OrderLine(NamedTuple):
    quantity: int
    item: str
    description: str


class Order(NamedTuple):
    lines: tuple[OrderLine, ...]
    #: The vendor's key for each rail with its carriages, assembled: another way to order the same.
    keys: tuple[str, ...]
    cut: Cut | None
    clamp: str | None
    spare_liners: str | None


def hole_pattern(length: float, pitch: float, least_end: float) -> tuple[int, float]:
    """As many holes as fit, centred on the rail. Source: igus's standard pattern, in which both ends are equal.

        n = floor((L - 2 e_min) / pitch) + 1,  e = (L - (n - 1) pitch) / 2, all in mm

    >>> hole_pattern(2000, 60, 20)
    (33, 40.0)
    """
    holes = math.floor((length - 2 * least_end) / pitch + 1e-9) + 1
    return holes, (length - (holes - 1) * pitch) / 2


def _cut_at(length: float, rail: Part | None) -> Cut:
    pitch = figure_of(rail, "hole_pitch")
    limits = [figure_of(rail, f"{end}_distance_{side}") for side in ("min", "max") for end in ("start", "end")]
    if not all(value > 0 for value in (pitch, *limits)):
        return Cut(length, note="the catalog gives no limits for the end distances; agree them with the vendor")
    least, most = max(limits[:2]), min(limits[2:])
    holes, end = hole_pattern(length, pitch, least)
    if holes < 2 or end > most:
        note = (
            f"no standard pattern has both ends from {plain(least)} to {plain(most)} mm at this length; ask the vendor"
        )
        return Cut(length, note=note)
    return Cut(length, holes, end, f"{holes} holes at {plain(pitch)} mm, {plain(end)} mm from each end")


def rail_cut(design: Mapping[str, Any], carriage: Part, rail: Part | None, clamp: Part | None) -> Cut | None:
    """The stated length. From a stroke, the shortest whole length that has a standard hole pattern,
    unless that would take it past the longest standard rail."""
    if design["rail_length_mm"] > 0:
        return _cut_at(design["rail_length_mm"], rail)
    spacing = design["carriage_spacing_mm"] if design["carriages_per_rail"] == 2 else 0.0
    length = figure_of(carriage, "length") + (figure_of(clamp, "length") if clamp and clamp is not carriage else 0)
    least = float(shortest_rail(length, spacing, design["stroke_mm"]))  # type: ignore[arg-type]
    if math.isnan(least):
        return None
    first = math.ceil(least - 1e-9)
    longest, pitch = figure_of(rail, "max_length"), figure_of(rail, "hole_pitch")
    lengths = [
        length for length in range(first, first + (int(2 * pitch) if pitch > 0 else 1)) if not least <= longest < length
    ]
    cuts = (_cut_at(length, rail) for length in lengths)
    return next((cut for cut in cuts if cut.holes), None) or _cut_at(first, rail)


def order_for(design: Mapping[str, Any], carriage: Part, parts: Mapping[str, Part]) -> Order:
    rails, per_rail = int(design["rails"]), int(design["carriages_per_rail"])
    clamp = strongest_clamp(Guide(carriage, parts)) if design["holding_force_n"] > 0 else None
    cut = rail_cut(design, carriage, parts.get(carriage.rail or ""), clamp)
    floating = carriage.traits.get("floating_carriage") if rails == 2 else None
    if floating:
        lines = [
            OrderLine(per_rail, carriage.part_number, "carriage for the fixed rail, on the drive's side"),
            OrderLine(per_rail, floating, "carriage for the floating rail"),
        ]
    else:
        lines = [OrderLine(rails * per_rail, carriage.traits.get("order_number", carriage.part_number), "carriage")]
    length = f"{plain(cut.length_mm)} mm long; {cut.note}" if cut else "to be cut; state a rail length or a stroke"
    length += "" if carriage.rail in parts else " (no loaded catalog lists this rail)"
    lines.append(OrderLine(rails, carriage.rail or f"rail for {carriage.part_number}", f"rail, {length}"))
    if clamp and clamp is not carriage:
        lines.append(OrderLine(1, clamp.part_number, "clamp"))
    liners = figure.text if (figure := carriage.figures.get("spare_liner_set")) else None
    if liners:
        lines.append(OrderLine(rails * per_rail, liners, "set of spare liners, optional"))
    keys: tuple[str, ...] = ()
    if cut and (key := carriage.traits.get("system_key")):
        key = key.replace("<count>", str(per_rail)).replace("<length>", plain(cut.length_mm))
        keys = tuple(
            key.replace("<option>", option) for option in ("", carriage.traits.get("floating_option", ""))[:rails]
        )
    return Order(tuple(lines), keys, cut, clamp.part_number if clamp else None, liners)
