"""Brings a database to the current format: its tables by migrations, its views and their comments afresh."""

from __future__ import annotations

import re
from collections.abc import Iterator

from schemas.attributes import attribute
from schemas.frames import CONFLICTS, OBSERVATIONS, SPECS
from schemas.units import RATING_50_OVER_100, ROLLER_RATING_50_OVER_100, unit_label
from warehouse.connection import Connection, fetch, literal, sql_text

#: The script at index n leads from format n to format n + 1. A released script is never edited.
MIGRATIONS = ["tables.sql", "format_2.sql", "format_3.sql", "format_4.sql"]
#: Warehouses are older than these views, so a user's own table or view may have the name, and keeps it. Railbook
#: itself reads each under the same name in the schema `core`.
GIVE_WAY = ("price_list",)
_VIEW_FILES = ("source_views.sql", "part_views.sql")
_VIEW = re.compile(r"^-- (?P<comment>.+)\n(?P<sql>CREATE OR REPLACE VIEW (?P<name>\w+) AS\n(?s:.*?);)$", re.MULTILINE)
_SCHEMAS = {"observations": OBSERVATIONS, "specs": SPECS, "conflicts": CONFLICTS}
_RATIO_OF_BASES = f"""CASE WHEN part_number IN (
    SELECT part_number FROM core.specs WHERE attribute = 'rolling_element' AND text_value = 'roller'
) THEN {ROLLER_RATING_50_OVER_100} ELSE {RATING_50_OVER_100} END"""
#: On the view `carriages`: the dynamic rating for 50 km, as it is printed or from the one for 100 km.
FOR_50_KM = f"coalesce(dynamic_load_50km_n, dynamic_load_100km_n * {_RATIO_OF_BASES})"


def bring_up_to_date(connection: Connection, version: int) -> None:
    for script in MIGRATIONS[version:]:
        connection.execute(sql_text(script))
    connection.execute(f"DELETE FROM raw.format; INSERT INTO raw.format (version) VALUES ({len(MIGRATIONS)})")
    # A column that a view only passes on keeps the comment that it was first given.
    passed_on = {name: column.description for name, column in SPECS.columns.items()}
    theirs = names_given_up(connection)
    for view in (view for view in _views() if view["name"] not in theirs):
        name, schema = view["name"], _SCHEMAS.get(view["name"])
        own = {column: spec.description for column, spec in schema.columns.items()} if schema else {}
        own |= _comments_in(view["sql"])
        passed_on = own | passed_on
        connection.execute(view["sql"])
        statements = [f"COMMENT ON VIEW {name} IS {literal(view['comment'])}"] + [
            f'COMMENT ON COLUMN {name}."{column}" IS {literal(own.get(column) or passed_on[column])}'
            for column in fetch(connection, f"FROM {name} LIMIT 0").columns
        ]
        connection.execute(";".join(statements))


def views_in_the_way(connection: Connection, version: int) -> list[str]:
    """A user's views that ours would replace. Ours carry a comment, which a view put in their place lacks."""
    query = """
        SELECT view_name FROM duckdb_views() WHERE database_name = current_database() AND schema_name = 'main'
            AND NOT internal AND (comment IS NULL OR ? = 0)"""
    ours = set(view_names()) - set(GIVE_WAY)
    return [name for (name,) in fetch(connection, query, version).rows if name.lower() in ours]


def names_given_up(connection: Connection) -> set[str]:
    """Those of GIVE_WAY that a user's own table or view has."""
    query = """
        SELECT lower(name), comment FROM (
            SELECT view_name AS name, comment, database_name, schema_name FROM duckdb_views() UNION ALL
            SELECT table_name, NULL, database_name, schema_name FROM duckdb_tables()
        ) WHERE database_name = current_database() AND schema_name = 'main'"""
    ours = {view["name"]: view["comment"] for view in _views()}
    return {name for name, comment in fetch(connection, query).rows if name in GIVE_WAY and comment != ours[name]}


def view_names() -> list[str]:
    return [view["name"] for view in _views()]


def _views() -> Iterator[re.Match[str]]:
    for file in _VIEW_FILES:
        text = sql_text(file).replace("$FOR_50_KM", FOR_50_KM).replace("$RATIO_OF_BASES", _RATIO_OF_BASES)
        yield from _VIEW.finditer(text)


def _comments_in(sql: str) -> dict[str, str]:
    """Each column's description: the SQL comment after it, or the meaning of the attribute that it holds."""
    comments = dict(re.findall(r"(\w+),?  -- (.+)", sql))
    for name, column in re.findall(r"attribute = '(\w+)'\) AS (\w+)", sql):
        meaning, unit = attribute(name).meaning, unit_label(attribute(name).unit)
        comments[column] = f"{meaning[0].upper()}{meaning[1:]}{f', in {unit}' if unit else ''}."
    return comments
