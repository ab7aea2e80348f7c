"""`sql` and `show`. Simple calls of them bypass Typer, which takes longer to load than they take to run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from railbook.defaults import usual_warehouse
from reports.display_units import Units
from reports.rows import Format, print_rows


def run_sql(query: str, db: Path, output: Format) -> None:
    from warehouse.queries import user_query
    from warehouse.reading import reading

    with reading(db) as connection, user_query(connection, query) as result:
        rows = (row for some in iter(lambda: result.fetchmany(10_000), []) for row in some)
        print_rows([column[0] for column in result.description or []], rows, output)


def run_show(part: str, db: Path, output: Format, units: Units = Units.metric) -> None:
    from reports.catalog_text import print_part
    from warehouse import queries
    from warehouse.reading import reading

    with reading(db) as connection:
        specs = units.rows(queries.part_specs(connection, part))
        if output is Format.table:
            print_part(specs, units.rows(queries.conflicts(connection, part)))
        else:
            print_rows(*specs, output)


def run_if_plain(arguments: Sequence[str]) -> bool:
    """Runs a call that has one value, and no options but `--db X` and `--format Y`. All else is left to Typer."""
    commands: dict[str, Callable[[str, Path, Format], None]] = {"sql": run_sql, "show": run_show}
    options = {"--db": str(usual_warehouse()), "--format": "table"}
    words, values = iter(arguments), []
    command = commands.get(next(words, ""))
    for word in words:
        if word in options:
            options[word] = next(words, "")
        else:
            values.append(word)
    is_plain = len(values) == 1 and not values[0].startswith("-") and options["--db"]
    if not (command and is_plain and options["--format"] in Format.__members__):
        return False
    command(values[0], Path(options["--db"]), Format(options["--format"]))
    return True
