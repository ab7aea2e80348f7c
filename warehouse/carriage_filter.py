"""Narrows the carriages that are checked, by part, vendor, series and kind of guide."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence

from schemas.errors import InputError
from schemas.parts import GUIDE_KINDS, CarriageFilter, Part, kind_of_guide, lookup_key
from warehouse.connection import Connection
from warehouse.lookup import find_part


def _named(names: Sequence[str], what: str, known: Collection[str]) -> set[str]:
    """Each name in any spelling, or else as the start of several: NH is NH-AN and NH-EM."""
    found: set[str] = set()
    for name in names:
        key = lookup_key(name)
        exact = {each for each in known if lookup_key(each) == key}
        matches = exact or {each for each in known if key and lookup_key(each).startswith(key)}
        if not matches:
            raise InputError(None, f"No {what} is called '{name}'. Choose from: {', '.join(sorted(known))}")
        found |= matches
    return found


def wanted_carriages(connection: Connection, carriages: list[Part], wanted: CarriageFilter) -> list[Part]:
    numbers = {find_part(connection, spelling): spelling for spelling in wanted.parts}
    for number in numbers.keys() - {part.part_number for part in carriages}:
        raise InputError(numbers[number], "is not a carriage")
    kinds = {kind for name in _named(wanted.kinds, "kind of guide", GUIDE_KINDS) for kind in GUIDE_KINDS[name]}
    filters: list[tuple[Collection[str], Callable[[Part], str]]] = [
        (numbers, lambda part: part.part_number),
        (_named(wanted.vendors, "vendor", {part.vendor for part in carriages}), lambda part: part.vendor),
        (_named(wanted.series, "series", {part.series for part in carriages}), lambda part: part.series),
        (kinds, kind_of_guide),
    ]
    found = [part for part in carriages if all(of(part) in names for names, of in filters if names)]
    if not found:
        raise InputError(None, f"The warehouse holds no carriage with {wanted.words}")
    return found
