"""What `railbook sql` and `railbook show` print."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from reports.display_units import Units
from reports.rows import Format, print_rows

if TYPE_CHECKING:
    import pyarrow as pa


def print_query(query: str, db: Path, output: Format, tables: Mapping[str, pa.Table] | None = None) -> None:
    from warehouse.queries import lend_tables, user_query
    from warehouse.reading import reading

    with reading(db) as connection:
        if tables:
            lend_tables(connection, tables)
        with user_query(connection, query) as result:
            rows = (row for some in iter(lambda: result.fetchmany(10_000), []) for row in some)
            print_rows([column[0] for column in result.description or []], rows, output)


def print_specs(part: str, db: Path, output: Format, units: Units = Units.metric) -> None:
    from reports.catalog_text import print_part
    from warehouse import queries
    from warehouse.reading import reading

    with reading(db) as connection:
        specs = units.rows(queries.part_specs(connection, part))
        if output is Format.table:
            print_part(specs, units.rows(queries.conflicts(connection, part)))
        else:
            print_rows(*specs, output)
