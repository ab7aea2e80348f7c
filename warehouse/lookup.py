"""Finds a part, an edition or a catalog by whatever a user calls it."""

from __future__ import annotations

import json
from pathlib import PurePath
from typing import TYPE_CHECKING

from schemas.errors import InputError
from warehouse.connection import Connection, fetch

if TYPE_CHECKING:
    from schemas.spellings import Spellings


def spellings_in(connection: Connection, table: str = "core.parts") -> Spellings:
    from schemas.spellings import Spellings

    rows = fetch(connection, f"SELECT part_number, spellings, traits FROM {table} ORDER BY part_number").rows
    return Spellings((number, others, json.loads(traits)) for number, others, traits in rows)


def find_part(connection: Connection, spelling: str) -> str:
    return spellings_in(connection).the_one(spelling)


def editions_of_other_carriages(connection: Connection) -> dict[str, str]:
    """By its `lookup_key`, the last edition to have each carriage that the current ones lack."""
    from schemas.parts import lookup_key

    query = """
        SELECT part_number, edition FROM raw.parts JOIN raw.editions USING (edition)
        ANTI JOIN core.parts USING (part_number)
        WHERE kind = 'carriage' AND superseded_by IS NOT NULL ORDER BY load_order"""
    return {lookup_key(number): edition for number, edition in fetch(connection, query).rows}


def find_edition(connection: Connection, name: str) -> str:
    """By its name, its file's name, or the start of its hash."""
    editions = fetch(connection, "SELECT edition, source_file, sha256 FROM raw.editions ORDER BY load_order").rows
    found = [edition for edition, _, _ in editions if edition == name] or [
        edition
        for edition, file, sha256 in editions
        if file == PurePath(name).name or (len(name) >= 8 and sha256.startswith(name))
    ]
    if len(found) == 1:
        return str(found[0])
    known = ", ".join(found or [row[0] for row in editions])
    raise InputError(
        None, f"{'Several editions are' if found else 'No edition is'} called '{name}'. Choose from: {known}"
    )


def find_catalog(connection: Connection, name: str) -> str:
    """By its name or its market, else by its vendor or one of its editions or files."""
    rows = fetch(connection, "SELECT DISTINCT catalog, coalesce(market, '') FROM raw.editions ORDER BY ALL").rows
    named = {catalog for catalog, _ in rows if catalog.lower() == name.lower()}
    found = named or {catalog for catalog, market in rows if market.lower() == name.lower()}
    others = "SELECT catalog FROM raw.editions WHERE lower(?) IN (lower(edition), lower(vendor), lower(source_file))"
    found = found or {catalog for (catalog,) in fetch(connection, others, PurePath(name).name).rows}
    if len(found) == 1:
        return str(found.pop())
    known = ", ".join(sorted(found or {row[0] for row in rows}))
    fault = f"'{name}' fits several catalogs" if found else f"No catalog is called '{name}'"
    raise InputError(None, f"{fault}. Choose from: {known}")


def catalog_with_these_carriages(connection: Connection, numbers: list[str]) -> tuple[str, str] | None:
    """The name and the maker of an inferred catalog of the user's, of whose carriages these are at least half."""
    query = """
        SELECT e.catalog, e.vendor FROM raw.parts p JOIN editions e USING (edition)
        WHERE p.kind = 'carriage' AND e.is_current AND e.is_inferred AND NOT e.is_library
        GROUP BY ALL HAVING avg(list_contains($1::VARCHAR[], p.part_number)::INT) >= 0.5 ORDER BY ALL"""
    return next(((catalog, vendor) for catalog, vendor in fetch(connection, query, numbers).rows), None)
