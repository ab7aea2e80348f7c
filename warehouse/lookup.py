"""Finds a part, an edition or a catalog by whatever a user calls it."""

from __future__ import annotations

import json
import re
from pathlib import PurePath

from schemas.errors import InputError
from schemas.file_names import storable
from schemas.suggestions import did_you_mean
from warehouse.connection import Connection, fetch


def known_numbers(connection: Connection, table: str = "core.parts") -> dict[str, str]:
    """The part that each `lookup_key` finds, by its number, its other spellings and its order numbers."""
    from schemas.parts import numbers_by_key

    rows = fetch(connection, f"SELECT part_number, spellings, traits FROM {table} ORDER BY part_number").rows
    return numbers_by_key((number, spellings, json.loads(traits)) for number, spellings, traits in rows)


def _by_assembled_key(connection: Connection, spelling: str) -> str | None:
    """The carriage in a key for a rail with its carriages, which is all that some makers print."""
    from schemas.classes import class_codes
    from schemas.parts import lookup_key

    for number, text in fetch(connection, "SELECT part_number, traits FROM core.parts ORDER BY part_number").rows:
        traits = json.loads(text)
        fields = dict.fromkeys(("<count>", "<rails>", "<length>", "<length4>"), r"\d+")
        for field, trait in (("[preload]", "preloads"), ("[accuracy]", "accuracies")):
            fields[field] = f"({'|'.join(map(lookup_key, class_codes(traits.get(trait)).values()))})"
        pieces = re.split(r"(<.*?>|\[.*?])", traits.get("system_key", ""))
        optional = (
            f"({lookup_key(piece.partition(':')[2])})?" if piece[:1] == "<" else lookup_key(piece) for piece in pieces
        )
        if "system_key" in traits and re.fullmatch("".join(map(fields.get, pieces, optional)), lookup_key(spelling)):
            return str(number)
    return None


def find_part(connection: Connection, spelling: str) -> str:
    from schemas.parts import lookup_key

    query = "SELECT part_number FROM core.parts WHERE upper(part_number) = upper(?) ORDER BY part_number <> ?"
    if exact := fetch(connection, query, *[storable(spelling.strip())] * 2).rows:
        return str(exact[0][0])
    if found := (numbers := known_numbers(connection)).get(lookup_key(spelling)):
        return found
    if found := _by_assembled_key(connection, spelling):
        return found
    raise InputError(None, f"No part is numbered '{spelling}'.{did_you_mean(spelling, sorted(set(numbers.values())))}")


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
