"""Commands that only read the warehouse."""

from typing import Annotated, Any

import typer

from railbook.cli.options import Db, Decimal, Encoding, Mark, Output, ShownIn
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.lookups import print_query, print_specs
from reports.rows import Format, print_rows

app = typer.Typer()
PartNumber = Annotated[str, typer.Argument(metavar="PART", help="A part number, in any of its spellings.")]


@app.command(epilog='Example: railbook sql "select part_number, length_mm from carriages"')
def sql(
    query: Annotated[str, typer.Argument(metavar="QUERY", help="A query in DuckDB's SQL.")],
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    lent: Annotated[
        list[str] | None,
        typer.Option(
            "--with",
            metavar="NAME=FILE",
            help="Lend a CSV file or a workbook to this query, as the table NAME. FILE#SHEET names one of several "
            "sheets. May be given more than once.",
        ),
    ] = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Query the warehouse with SQL, read-only.

    The main views are carriages, rails, clamps, specs and conflicts. "SHOW TABLES" lists them all, and
    "DESCRIBE carriages" lists the columns of one.
    """
    print_query(query, db, output, _lent_tables(lent, decimal, encoding) if lent else None)


def _lent_tables(options: list[str], decimal: Mark | None, encoding: str | None) -> dict[str, Any]:
    from extractors.files.encodings import stated_encoding
    from extractors.files.plain_tables import read_plain_table
    from reports.terminal import tell

    tables = {}
    for name, _, source in (option.partition("=") for option in options):
        if not (source and name.isidentifier()):
            raise typer.BadParameter(
                "write a name for the table and its file, as in stock=stock.csv", param_hint="--with"
            )
        if name.lower() in tables:
            raise typer.BadParameter(f"the name {name} is given twice", param_hint="--with")
        with stated_encoding(encoding):
            tables[name.lower()], warnings = read_plain_table(source, decimal.character if decimal else None)
        for warning in warnings:
            tell(f"Warning: {warning}")
    return tables


@app.command(epilog="Example: railbook show TW-01-20")
def show(part: PartNumber, db: Db = DEFAULT_DB, output: Output = Format.table, units: ShownIn = Units.metric) -> None:
    """Show a part's figures, and where each is printed."""
    print_specs(part, db, output, units)


@app.command(epilog="Example: railbook conflicts --all")
def conflicts(
    part: Annotated[str | None, typer.Argument(metavar="PART", help="Only the conflicts of this part.")] = None,
    every: Annotated[
        bool, typer.Option("--all", help="Explain every conflict in full, instead of grouping similar ones.")
    ] = False,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
) -> None:
    """List where the catalogs disagree or are misprinted.

    Each entry says which value is used, and why. An open conflict has no value; settle it with
    `railbook refresh --overrides FILE`.
    """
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
    """List the carriages that could take another one's place.

    They have its height, and its width or its hole pattern. The list says what differs, and gives their ratings as a
    percentage of this carriage's.
    """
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
    """List what Railbook could not read in the current editions.

    It also lists what was read on an assumption, or after a repair such as moving a misplaced heading.
    """
    from reports.terminal import say
    from warehouse.connection import fetch
    from warehouse.reading import reading

    brief = "source_file AS file, coalesce('page ' || page, 'line ' || line) AS place, message"
    columns = brief if output is Format.table else "*"
    with reading(db) as connection:
        found = fetch(connection, f"SELECT {columns} FROM notices WHERE is_current ORDER BY edition, page, line")
    if found.rows or output is not Format.table:
        print_rows(*found, output)
    else:
        say("The current editions have no notices.")
