"""Stores editions, and decides which are current."""

from __future__ import annotations

import json
from dataclasses import dataclass
from datetime import UTC, date, datetime

from schemas.errors import InputError
from schemas.extraction import Extraction, Notice
from warehouse.connection import Connection, fetch, scalar, sql_text
from warehouse.numbering import under_stored_numbers
from warehouse.rebuild import insert, insert_rows

#: A new edition is held back when it lacks more than this share of what the old one has, and more than one item.
LARGE_SHARE = 0.25
EDITION_TABLES = ("raw.observations", "raw.parts", "raw.notices", "raw.meanings", "raw.excerpts", "raw.editions")


@dataclass(frozen=True)
class Arrival:
    """A file that has been extracted, with what the user said of it."""

    extraction: Extraction
    source_file: str
    sha256: str
    fingerprint: str
    is_sample: bool = False
    label: str | None = None
    catalog: str | None = None
    edition_date: date | None = None
    is_addition: bool = False
    is_library: bool = False


def store_edition(connection: Connection, arrival: Arrival) -> str:
    """Store a file, in place of any earlier reading of the same bytes, and return the edition's name."""
    extraction = under_stored_numbers(connection, arrival.extraction, arrival.is_library)
    earlier = next(iter(fetch(connection, "FROM raw.editions WHERE sha256 = ?", arrival.sha256).dicts()), {})
    # A later release's library takes the place of an earlier one's.
    bundled = "FROM raw.editions WHERE is_library AND catalog = ?"
    earlier = earlier or next(iter(fetch(connection, bundled, extraction.catalog).dicts() * arrival.is_library), {})
    if earlier:
        delete_edition(connection, earlier["edition"])
    given = arrival.catalog or (earlier["catalog"] if earlier.get("catalog_is_given") else None)
    catalog = given or extraction.catalog
    name = earlier["edition"] if earlier and not arrival.label else _free_name(connection, catalog, arrival)
    row = (
        name,
        catalog,
        extraction.vendor,
        extraction.profile,
        extraction.language,
        extraction.market,
        arrival.source_file,
        arrival.sha256,
        arrival.fingerprint,
        extraction.page_count,
        arrival.edition_date or earlier.get("edition_date"),
        earlier.get("loaded_at") or datetime.now(UTC).replace(tzinfo=None, microsecond=0),
        earlier.get("load_order") or scalar(connection, "SELECT coalesce(max(load_order), 0) + 1 FROM raw.editions"),
        arrival.is_sample,
        arrival.is_addition or earlier.get("is_addition", False),
        given is not None,
        None,
        extraction.published,
        extraction.inferred_profile,
        extraction.is_confirmed
        or (earlier.get("is_confirmed") and earlier["inferred_profile"] == extraction.inferred_profile)
        or False,
        arrival.is_library,
    )
    insert_rows(connection, "raw.editions", [row])
    first_id = scalar(connection, "SELECT coalesce(max(observation_id), 0) + 1 FROM raw.observations")
    ids = range(first_id, first_id + len(extraction.observations))
    insert(connection, "raw.observations", extraction.observations.assign(edition=name, observation_id=ids))
    parts = (
        (
            *(name, part.part_number, part.kind, part.vendor, part.series, part.size, part.method, part.rail),
            *(part.spellings, part.groups, json.dumps(part.shares), json.dumps(part.traits)),
            *(part.role, part.page, part.line),
        )
        for part in extraction.parts
    )
    insert_rows(connection, "raw.parts", parts)
    insert_rows(connection, "raw.notices", ((name, *notice) for notice in extraction.notices))
    insert_rows(connection, "raw.meanings", ((name, *meaning) for meaning in extraction.meanings))
    insert_rows(connection, "raw.excerpts", [(name, *extraction.excerpt)] if extraction.excerpt else [])
    mark_current(connection)
    return name


def note_lost_statements(connection: Connection, new: str, replaced: list[str]) -> list[Notice]:
    """Reports figures that the old edition stated in a sentence and the new one lacks, as after a rewording."""
    query = """
        SELECT attribute, min(context) FROM raw.observations
        WHERE scope = 'series' AND list_contains($2::VARCHAR[], edition)
            AND attribute NOT IN (SELECT attribute FROM raw.observations WHERE edition = $1)
        GROUP BY ALL ORDER BY ALL"""
    notices = [
        Notice("statement", f"no {name} was found, though the edition before states it: '{context}'")
        for name, context in fetch(connection, query, new, replaced).rows
    ]
    insert_rows(connection, "raw.notices", ((new, *notice) for notice in notices))
    return notices


def _free_name(connection: Connection, catalog: str, arrival: Arrival) -> str:
    owners = {row[0]: row[1] for row in fetch(connection, "SELECT edition, catalog FROM raw.editions").rows}
    if arrival.label:
        # Two catalogs may both have an edition 2025.
        name = arrival.label if owners.get(arrival.label, catalog) == catalog else f"{catalog}.{arrival.label}"
        if name in owners:
            raise InputError(arrival.source_file, f"{catalog} has an edition '{name}' already; give another --edition")
        return name
    bundled = f"{catalog}.{'library' if arrival.is_library else 'sample'}"
    if (arrival.is_sample or arrival.is_library) and bundled not in owners:
        return bundled
    suffixes = [name.removeprefix(f"{catalog}.") for name in owners if name.startswith(f"{catalog}.")]
    return f"{catalog}.{max((int(text) for text in suffixes if text.isdecimal()), default=0) + 1}"


def delete_edition(connection: Connection, name: str) -> None:
    for table in EDITION_TABLES:
        connection.execute(f"DELETE FROM {table} WHERE edition = ?", [name])


def mark_current(connection: Connection) -> None:
    connection.execute(sql_text("mark_current.sql"))


def losses(connection: Connection, new: str, replaced: list[str], any_counts: bool = False) -> list[str]:
    """The large losses of parts, columns and figures, in words. With `any_counts`, every loss is large."""
    found: list[str] = []
    for what, items in (
        ("parts", "SELECT edition, part_number AS item FROM raw.parts WHERE role <> 'named'"),
        ("columns", "SELECT edition, attribute AS item FROM raw.observations WHERE scope = 'part'"),
        (
            "figures",
            "SELECT edition, part_number || ' ' || attribute AS item FROM raw.observations WHERE scope = 'part'",
        ),
    ):
        query = f"""
            SELECT item, bool_or(edition = $1) FROM ({items})
            GROUP BY item HAVING bool_or(list_contains($2::VARCHAR[], edition)) ORDER BY item"""
        rows = fetch(connection, query, new, replaced).rows
        lost = [item for item, is_kept in rows if not is_kept]
        if len(lost) > (0 if any_counts else max(1, LARGE_SHARE * len(rows))) and not (found and what == "figures"):
            found.append(f"{len(lost)} of {len(rows)} {what} ({', '.join(lost[:4])}{', ...' * (len(lost) > 4)})")
    return found
