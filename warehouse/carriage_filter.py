"""Narrows the carriages that are checked, by part, vendor, series, kind of guide and approval."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence

from schemas.errors import InputError
from schemas.parts import GUIDE_KINDS, CarriageFilter, Part, carriages_in, kind_of_guide, lookup_key, with_only
from schemas.spellings import Spellings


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


def _is_approved(carriage: Part, parts: Mapping[str, Part]) -> bool:
    rail = parts.get(carriage.rail or "")
    return bool(carriage.offer.is_approved) and not (rail and rail.offer.is_approved is False)


def narrowed(parts: Mapping[str, Part], wanted: CarriageFilter) -> dict[str, Part]:
    """With the wanted carriages, and all rails and clamps."""
    carriages, known = carriages_in(parts), Spellings.of(parts)
    if not carriages:
        raise InputError(None, "The warehouse holds no carriage to check")
    if wanted.approved and not any(part.offer.is_approved for part in carriages):
        raise InputError("--approved", "no carriage is approved. Load a list with is_approved, by `railbook prices`")
    numbers = {known.the_one(spelling): spelling for spelling in wanted.parts}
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
    if wanted.approved:
        found = [part for part in found if _is_approved(part, parts)]
    if not found:
        raise InputError(None, f"The warehouse holds no carriage with {wanted.words}")
    return with_only(parts, found)
