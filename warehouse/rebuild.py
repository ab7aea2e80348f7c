"""Rebuilds the reconciled layer from the printed one."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence

import pandas as pd
import pyarrow as pa

from schemas.extraction import PartEntry, Share
from schemas.frames import CONFLICTS, SPECS, frame_of, validated
from warehouse.connection import Connection, fetch
from warehouse.lookup import spellings_in
from warehouse.reconcile.engine import reconcile
from warehouse.reconcile.model import Printing
from warehouse.reconcile.overrides import StoredOverride
from warehouse.reconcile.precedence import left_to_the_library
from warehouse.reconcile.sense import Listing


def insert(connection: Connection, table: str, frame: pd.DataFrame | pa.Table) -> None:
    if len(frame):
        connection.register("incoming", frame)
        connection.execute(f"INSERT INTO {table} BY NAME FROM incoming")
        connection.unregister("incoming")


def insert_rows(connection: Connection, table: str, rows: Iterable[Sequence[object]]) -> None:
    """Rows in the order of the table's columns."""
    if columns := list(zip(*rows, strict=True)):
        insert(connection, table, pa.table(columns, names=fetch(connection, f"FROM {table} LIMIT 0").columns))


def read_printings(connection: Connection, editions: Sequence[str]) -> list[Printing]:
    columns = ", ".join(Printing._fields[:-1])
    query = f"SELECT {columns} FROM observations WHERE list_contains(?::VARCHAR[], edition)"
    return [Printing(*row) for row in fetch(connection, query, list(editions)).rows]


def read_listings(connection: Connection, editions: Sequence[str]) -> list[Listing]:
    query = """
        SELECT e.catalog, e.source_file, p.* EXCLUDE (edition)
        FROM raw.parts p JOIN raw.editions e USING (edition) WHERE list_contains(?::VARCHAR[], edition)"""
    listings = []
    for row in fetch(connection, query, list(editions)).dicts():
        catalog, source_file = row.pop("catalog"), row.pop("source_file")
        row["shares"] = tuple(Share(source, tuple(names)) for source, names in json.loads(row["shares"]))
        row |= {
            "traits": json.loads(row["traits"]),
            "spellings": tuple(row["spellings"]),
            "groups": tuple(row["groups"]),
        }
        listings.append(Listing(PartEntry(**row), catalog, source_file))
    return listings


def current_editions(connection: Connection) -> list[str]:
    return [row[0] for row in fetch(connection, "SELECT edition FROM raw.editions WHERE superseded_by IS NULL").rows]


def rebuild(connection: Connection, editions: Sequence[str] | None = None) -> None:
    """Reconcile the current editions, or else the ones given."""
    editions = current_editions(connection) if editions is None else editions
    library = {name for (name,) in fetch(connection, "SELECT edition FROM raw.editions WHERE is_library").rows}
    own, bundled = [name for name in editions if name not in library], [name for name in editions if name in library]
    users = read_printings(connection, own), read_listings(connection, own)
    printings, listings = left_to_the_library(
        read_printings(connection, bundled), read_listings(connection, bundled), *users
    )
    result = reconcile(
        [*users[0], *printings],
        [*users[1], *listings],
        [StoredOverride(*row) for row in fetch(connection, "FROM raw.overrides").rows],
        [row[0] for row in fetch(connection, "SELECT catalog FROM raw.preferences ORDER BY rank").rows],
    )
    figures = [(part, name, figure) for part, figures in result.specs.items() for name, figure in figures.items()]
    width = len(SPECS.columns) - 2
    specs = frame_of(SPECS, ((part, name, *figure[:width]) for part, name, figure in figures))
    query = """
        SELECT p.part_number, min(e.catalog) FROM raw.parts p JOIN editions e USING (edition)
        WHERE NOT e.is_confirmed AND list_contains(?::VARCHAR[], edition) GROUP BY ALL"""
    marks = {number: {"unconfirmed": catalog} for number, catalog in fetch(connection, query, list(editions)).rows}
    parts = (
        (
            number,
            e.kind,
            e.vendor,
            e.series,
            e.size,
            e.method,
            e.rail,
            e.spellings,
            json.dumps(e.traits | marks.get(number, {})),
        )
        for number, e in result.parts.items()
    )
    for table in ("core.parts", "core.specs", "core.spec_sources", "core.conflicts", "raw.overrides"):
        connection.execute(f"DELETE FROM {table}")
    insert(connection, "core.specs", validated(SPECS, specs, "the reconciliation"))
    insert(
        connection, "core.conflicts", validated(CONFLICTS, frame_of(CONFLICTS, result.conflicts), "the reconciliation")
    )
    insert_rows(connection, "core.parts", parts)
    insert_rows(connection, "core.spec_sources", ((p, name, *source) for p, name, f in figures for source in f.sources))
    insert_rows(connection, "raw.overrides", result.overrides)
    match_prices(connection)


def match_prices(connection: Connection) -> None:
    connection.execute("DELETE FROM core.priced_parts")
    if listed := fetch(connection, "SELECT DISTINCT listed_as FROM raw.price_list").rows:
        known = spellings_in(connection)
        named = ((text, known.named(text, for_price=True)) for (text,) in listed)
        insert_rows(connection, "core.priced_parts", ((text, *found) for text, found in named if len(found) == 1))
