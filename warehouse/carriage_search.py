"""Carriages by their number, maker, envelope and ratings."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from schemas.parts import lookup_key
from warehouse.connection import Connection, fetch
from warehouse.lookup import spellings_in
from warehouse.structure import FOR_50_KM


class Bound(NamedTuple):
    label: str
    attribute: str
    #: On the view `carriages`, with a place for the value.
    condition: str


BOUNDS = {
    "size": Bound("Size", "size", "size = ?"),
    "height": Bound("Height up to", "height", "height_mm <= ?"),
    "width": Bound("Width up to", "width", "width_mm <= ?"),
    "length": Bound("Length up to", "length", "length_mm <= ?"),
    "static": Bound("Static rating from", "static_load_down", "static_load_down_n >= ?"),
    "dynamic": Bound("Dynamic rating from", "dynamic_load_50km", f"{FOR_50_KM} >= ?"),
}
#: The attributes of a list, each with its column and its heading.
LISTED = {
    "height": ("height_mm", "Height"),
    "width": ("width_mm", "Width"),
    "length": ("length_mm", "Length"),
    "static_load_down": ("static_load_down_n", "Static rating"),
    "dynamic_load_50km": ("dynamic_load_50km_n", "Dynamic, 50 km"),
    "dynamic_load_100km": ("dynamic_load_100km_n", "Dynamic, 100 km"),
    "mass": ("mass_kg", "Mass"),
}


def search_carriages(
    connection: Connection, words: str, vendor: str, bounds: Mapping[str, float]
) -> list[dict[str, Any]]:
    """From the smallest. A carriage that lacks a figure meets no bound on it."""
    conditions = " AND ".join(["? IN ('', vendor)", *(BOUNDS[name].condition for name in bounds)])
    query = f"FROM carriages WHERE {conditions} ORDER BY height_mm, width_mm, length_mm, part_number"
    found = fetch(connection, query, vendor, *bounds.values()).dicts()
    named = {number for key, number in spellings_in(connection).by_key().items() if lookup_key(words) in key}
    return [row for row in found if row["part_number"] in named]
