"""Under which numbers an arriving file's parts are stored. A part that is there already is never renamed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from schemas.extraction import Extraction, PartEntry
from schemas.parts import lookup_key, of_vendor
from warehouse.connection import Connection, fetch
from warehouse.lookup import spellings_in


def under_stored_numbers(connection: Connection, extraction: Extraction, is_library: bool) -> Extraction:
    if extraction.profile:
        numbers = _beside_other_makers(connection, extraction, is_library)
    else:
        numbers = _as_spelled(connection, extraction)
    if not numbers:
        return extraction
    seen = extraction.observations
    return replace(
        extraction,
        parts=tuple(_renamed(part, numbers) for part in extraction.parts),
        observations=seen.assign(part_number=[numbers.get(number, number) for number in seen["part_number"]]),
    )


def _as_spelled(connection: Connection, extraction: Extraction) -> dict[str, str]:
    """A user's `hsr35la` is the `HSR35LA` that is loaded already, unless that is bundled and another maker's."""
    query = "SELECT part_number, p.vendor FROM raw.parts p JOIN raw.editions e USING (edition) WHERE e.is_library"
    known, bundled = (
        spellings_in(connection, "raw.parts").by_key(),
        {row[0]: row[1] for row in fetch(connection, query).rows},
    )
    numbers = {}
    for part in extraction.parts:
        number = known.get(lookup_key(part.part_number), part.part_number)
        is_copy = number in bundled and not _may_be_one_maker(part.vendor, bundled[number])
        numbers[part.part_number] = of_vendor(number, part.vendor) if is_copy else number
    return numbers


def _may_be_one_maker(typed: str, maker: str) -> bool:
    """A user may name none, or write Rexroth for Bosch Rexroth."""
    return typed == "user" or lookup_key(typed) in lookup_key(maker) or lookup_key(maker) in lookup_key(typed)


def _beside_other_makers(connection: Connection, extraction: Extraction, is_library: bool) -> dict[str, str]:
    """Two makers may use one number for parts that differ. The later one's gets its maker's name.

    The library also keeps to the parts that a user has typed.
    """
    query = """
        SELECT DISTINCT e.profile IS NULL, p.part_number, p.vendor FROM raw.parts p JOIN raw.editions e USING (edition)
        WHERE (e.profile IS NOT NULL OR ?) AND p.role <> 'named' ORDER BY 1 DESC, 2, 3"""
    stored = {}
    for is_typed, number, vendor in fetch(connection, query, is_library).rows:
        is_same = is_typed and _may_be_one_maker(vendor, extraction.vendor)
        stored[lookup_key(number)] = number, (extraction.vendor if is_same else vendor).lower()
    numbers = {}
    for part in extraction.parts:
        own, qualified = part.part_number, of_vendor(part.part_number, part.vendor)
        number, vendor = stored.get(lookup_key(qualified)) or stored.get(lookup_key(own)) or (own, part.vendor.lower())
        if vendor != part.vendor.lower() or number != own:
            numbers[own] = number if vendor == part.vendor.lower() else qualified
    return numbers


def _renamed(part: PartEntry, numbers: Mapping[str, str]) -> PartEntry:
    number = numbers.get(part.part_number, part.part_number)
    is_qualified = lookup_key(number) != lookup_key(part.part_number)
    return replace(
        part,
        part_number=number,
        rail=part.rail and numbers.get(part.rail, part.rail),
        spellings=tuple(of_vendor(each, part.vendor) for each in part.spellings) if is_qualified else part.spellings,
        shares=tuple(share._replace(source=numbers.get(share.source, share.source)) for share in part.shares),
    )
