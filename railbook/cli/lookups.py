"""Commands that only read the warehouse."""

from typing import Annotated

import typer

from railbook.cli.options import Db, Output, ShownIn
from railbook.cli.quick import run_show, run_sql
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format, print_rows

app = typer.Typer()
PartNumber = Annotated[str, typer.Argument(metavar="PART", help="A part number, in any of its spellings.")]


@app.command(epilog='Example: railbook sql "select part_number, length_mm from carriages"')
def sql(
    query: Annotated[str, typer.Argument(help="DuckDB SQL.")], db: Db = DEFAULT_DB, output: Output = Format.table
) -> None:
    """Run read-only SQL."""
    run_sql(query, db, output)


@app.command(epilog="Example: railbook show TW-01-20")
def show(part: PartNumber, db: Db = DEFAULT_DB, output: Output = Format.table, units: ShownIn = Units.metric) -> None:
    """Show a part's figures, each with where it is printed."""
    run_show(part, db, output, units)


@app.command(epilog="Example: railbook conflicts --all")
def conflicts(
    part: Annotated[str | None, typer.Argument(help="Only this part's.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Spell out each repeat of a fault.")] = False,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
) -> None:
    """List where the catalogs disagree or are misprinted, and what was decided."""
    from reports.catalog_text import print_conflicts
    from warehouse import queries
    from warehouse.reading import reading

    with reading(db) as connection:
        found = units.rows(queries.conflicts(connection, part))
    if output is Format.table:
        print_conflicts(found, grouped=not (every or part))
    else:
        print_rows(*found, output)


@app.command(epilog="Example: railbook equivalents TW-01-20")
def equivalents(
    part: PartNumber, db: Db = DEFAULT_DB, output: Output = Format.table, units: ShownIn = Units.metric
) -> None:
    """List carriages of any vendor that fit the same place, with what differs and how strong they are."""
    from reports.terminal import print_table, say
    from warehouse import queries
    from warehouse.reading import reading

    with reading(db) as connection:
        found = units.rows(queries.equivalents(connection, part))
    if output is not Format.table:
        print_rows(*found, output)
    elif found.rows:
        print_table(("part", "vendor", "fit", "differs", "strength"), [row[1:] for row in found.rows])
    else:
        say("No other carriage has its height and either its width or its hole pattern.")


@app.command(epilog="Example: railbook notices --format csv")
def notices(db: Db = DEFAULT_DB, output: Output = Format.table) -> None:
    """List what was not understood in the current editions, or was read after a repair."""
    from warehouse.connection import fetch
    from warehouse.reading import reading

    columns = "source_file, coalesce(page, line) AS at, message" if output is Format.table else "*"
    with reading(db) as connection:
        print_rows(
            *fetch(connection, f"SELECT {columns} FROM notices WHERE is_current ORDER BY edition, page, line"), output
        )
