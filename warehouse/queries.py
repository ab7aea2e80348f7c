"""The questions that the reading commands ask."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING

import duckdb

from schemas.attributes import attribute
from schemas.errors import InputError, require_unicode
from schemas.parts import PLAIN_BEARING_METHODS
from schemas.sentences import Quantity, Sentence, joined
from schemas.units import with_unit
from warehouse.connection import Connection, Rows, fetch, is_damage
from warehouse.lookup import find_catalog, find_part, spellings_in

if TYPE_CHECKING:
    import pyarrow as pa

#: A PIVOT is several statements, the first of which creates a temporary type.
_MAY_READ = ("SELECT", "EXPLAIN", "PRAGMA", "MULTI", "CREATE")
#: A rating this near another counts as equal, because makers round their ratings.
_AS_STRONG = 0.995
_READ_ONLY = "SQL here only reads the warehouse; it changes nothing and touches no other file"
#: It makes a key of the text as `lookup_key` does.
_FIND_PART = r"""
    CREATE TEMP MACRO find_part(spelling) AS (
        SELECT "found part" FROM "railbook part keys"
        WHERE "part key" = upper(regexp_replace(spelling::VARCHAR, '[^\pL\pN]', '', 'g')))"""


@contextmanager
def user_query(connection: Connection, query: str, *parameters: object) -> Iterator[Connection]:
    """The result of a user's query. The connection is read-only and sealed; this puts refusals into words."""
    require_unicode(query)
    try:
        statements = connection.extract_statements(query)
        if not statements:
            raise InputError("the query", "it is empty")
        if any(statement.type.name not in _MAY_READ for statement in statements):
            raise InputError("the query", _READ_ONLY)
        yield connection.execute(query, parameters or None)
    except duckdb.Error as error:
        if is_damage(error):
            raise
        is_write = isinstance(error, duckdb.PermissionException) or "read-only" in str(error)
        raise InputError("the query", _READ_ONLY if is_write else str(error)) from None


def lend_tables(connection: Connection, tables: Mapping[str, pa.Table]) -> None:
    """For as long as the connection lasts. `find_part(text)` then gives the part that any of its spellings names."""
    import pyarrow as pa

    from warehouse.structure import GIVE_WAY, view_names

    for name, table in tables.items():
        if name.lower() in set(view_names()) - set(GIVE_WAY):
            raise InputError("--with", f"{name} is one of Railbook's views; give your table another name")
        connection.register(name, table)
    numbers = spellings_in(connection).by_key()
    connection.register(
        "railbook part keys", pa.table({"part key": list(numbers), "found part": list(numbers.values())})
    )
    connection.execute(_FIND_PART)


def decisions(connection: Connection) -> list[str]:
    """The user's overrides and preferences, in words."""
    overrides = fetch(connection, "SELECT part_number, attribute, value, text_value, reason FROM overrides").rows
    preferred = fetch(connection, "SELECT catalog FROM preferences ORDER BY rank").rows
    return [
        *(
            f"Override: {part} {name} = {text or with_unit(value, attribute(name).unit)}, because: {reason}"
            for part, name, value, text, reason in overrides
        ),
        *(f"Preferred to the safe side: {catalog}" for (catalog,) in preferred),
    ]


def stored_profile(connection: Connection, name: str) -> tuple[str, str]:
    """A catalog's name, and the inferred profile of its newest edition."""
    catalog = find_catalog(connection, name)
    query = """
        SELECT inferred_profile FROM raw.editions WHERE catalog = ? AND inferred_profile IS NOT NULL
        ORDER BY superseded_by IS NULL DESC, load_order DESC"""
    if not (found := fetch(connection, query, catalog).rows):
        raise InputError(catalog, "has no inferred profile to export; it was not read by inference")
    return catalog, found[0][0]


def part_specs(connection: Connection, spelling: str) -> Rows:
    query = """
        SELECT s.part_number, s.attribute, s.value, s.text_value, s.unit, s.status, s.rule, s.inherited_from,
            s.is_doubtful,
            (SELECT list({'printed': printed, 'role': role, 'place': place, 'note': note}
                    ORDER BY role <> 'override', role <> 'kept', role, place, printed)
             FROM spec_sources o WHERE o.part_number = $1 AND o.attribute = s.attribute) AS sources
        FROM specs s WHERE s.part_number = $1
        ORDER BY starts_with(s.attribute, 'dim_'), s.attribute"""
    return fetch(connection, query, find_part(connection, spelling))


def conflicts(connection: Connection, spelling: str | None = None) -> Rows:
    """Open conflicts first, then stale or unmatched overrides, then disagreements, then misprints."""
    query = """
        FROM conflicts WHERE $1::VARCHAR IS NULL OR part_number = $1
        ORDER BY status <> 'open', NOT ends_with(kind, 'override'), kind <> 'disagreement', kind, repeat_key,
            part_number, attribute"""
    return fetch(connection, query, find_part(connection, spelling) if spelling else None)


def equivalents(connection: Connection, spelling: str) -> Rows:
    part = find_part(connection, spelling)
    own = fetch(connection, "FROM carriages WHERE part_number = ?", part).dicts()
    if not own or own[0]["height_mm"] is None:
        raise InputError(
            part, "has no known height to compare by" if own else "is not a carriage; only carriages compare"
        )
    query = """
        SELECT p.part_number, p.other_part_number, p.other_vendor, p.fit,
            p.static_ratio, p.dynamic_ratio, p.moment_ratio, coalesce(p.doubtful, ''), c AS other
        FROM comparable_parts p JOIN carriages c ON c.part_number = p.other_part_number
        WHERE p.part_number = ? ORDER BY p.fit <> 'exact', p.fit DESC, p.other_vendor, p.other_part_number"""
    found = fetch(connection, query, part)
    rows = [(*row[:4], _differences(own[0], row[-1]), _strength(row[7], *row[4:7])) for row in found.rows]
    return Rows([*found.columns[:4], "differs", "strength"], rows)


def _strength(doubtful: str, *ratios: float | None) -> str:
    """The other carriage's ratings as shares of this one's. No share is given of a rating that is in doubt."""
    kinds = {"static": "static_load_down", "dynamic": "dynamic_load", "moments": "static_moment"}
    named = {name: None if kinds[name] in doubtful else ratio for name, ratio in zip(kinds, ratios, strict=True)}
    lacking = {
        name: "in doubt" if attribute_start in doubtful else "unknown" for name, attribute_start in kinds.items()
    }
    shares = [f"{name} {lacking[name] if ratio is None else f'{ratio:.0%}'}" for name, ratio in named.items()]
    if "in doubt" in lacking.values():
        return f"in doubt: {', '.join(shares)}"
    known = [ratio for ratio in ratios if ratio is not None]
    if not known:
        return "does not compare"
    verdict = (
        "weaker" if min(known) < _AS_STRONG else "as strong" if len(known) == len(ratios) else "as strong where known"
    )
    return f"{verdict}: {', '.join(shares)}"


_COMPARED = {
    "height_mm": ("height", "mm"),
    "width_mm": ("width", "mm"),
    "length_mm": ("length", "mm"),
    "hole_spacing_across_mm": ("holes across", "mm"),
    "hole_spacing_along_mm": ("holes along", "mm"),
    "thread": ("thread", ""),
    "through_hole_mm": ("plain holes", "mm"),
    "mass_kg": ("mass", "kg"),
    "static_load_down_n": ("static rating", "N"),
    "rail": ("rail", ""),
}


def _differences(own: dict[str, object], other: dict[str, object]) -> str:
    def shown(name: str, row: dict[str, object]) -> object:
        if (value := row[name]) is None:
            is_by_design = row["hole_count"] if "spacing" in name else name == "thread" and row["through_hole_mm"]
            return "none" if is_by_design or (name == "through_hole_mm" and row["thread"]) else "unknown"
        figure = Quantity(value, _COMPARED[name][1]) if isinstance(value, float) else value
        return Sentence("{} (in doubt)", figure) if is_doubtful(name, row) else figure

    def is_doubtful(name: str, row: dict[str, object]) -> bool:
        return re.sub("_(mm|kg|n)$", "", name) in str(row["doubtful"]).split(", ")

    kinds = ["plain bearing" if row["method"] in PLAIN_BEARING_METHODS else "rolling guide" for row in (own, other)]
    are_alike = kinds[0] == kinds[1]
    # A plain bearing's static rating and a rolling guide's do not measure the same thing.
    columns = [
        name
        for name in _COMPARED
        if (own[name] != other[name] or is_doubtful(name, own) or is_doubtful(name, other))
        and (are_alike or "static" not in name)
    ]
    found: list[str] = [
        Sentence("{} {} → {}", _COMPARED[name][0], shown(name, own), shown(name, other)) for name in columns
    ]
    if not are_alike:
        found.append(f"{' → '.join(kinds)}, so ratings do not compare")
    return joined("; ", found)
