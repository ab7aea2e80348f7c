"""Under which numbers an arriving file's parts are stored. A part that is there already is never renamed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from schemas.extraction import Extraction, PartEntry
from schemas.parts import lookup_key, of_vendor
from warehouse.connection import Connection, fetch


def under_stored_numbers(connection: Connection, extraction: Extraction) -> Extraction:
    numbers = (
        _beside_other_makers(connection, extraction) if extraction.profile else _as_spelled(connection, extraction)
    )
    if not numbers:
        return extraction
    seen = extraction.observations
    return replace(
        extraction,
        parts=tuple(_renamed(part, numbers) for part in extraction.parts),
        observations=seen.assign(part_number=[numbers.get(number, number) for number in seen["part_number"]]),
    )


def _as_spelled(connection: Connection, extraction: Extraction) -> dict[str, str]:
    """A user's `hsr35la` is the `HSR35LA` that is loaded already."""
    stored = fetch(connection, "SELECT DISTINCT part_number FROM raw.parts ORDER BY 1").rows
    known = {lookup_key(number): number for (number,) in stored}
    return {part.part_number: known.get(lookup_key(part.part_number), part.part_number) for part in extraction.parts}


def _beside_other_makers(connection: Connection, extraction: Extraction) -> dict[str, str]:
    """Two makers may use one number for parts that differ. The later one's gets its maker's name."""
    query = """
        SELECT DISTINCT p.part_number, lower(p.vendor) FROM raw.parts p JOIN raw.editions e USING (edition)
        WHERE e.profile IS NOT NULL AND p.role <> 'named' ORDER BY ALL"""
    stored = {lookup_key(number): (number, vendor) for number, vendor in fetch(connection, query).rows}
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
