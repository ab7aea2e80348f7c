"""Commands about the editions that are loaded."""

from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.catalogs import finish
from railbook.cli.options import Db, Decimal, DryRun, Encoding, Loads, Moves, Output, ShownIn
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format, print_rows

app = typer.Typer()


def _need_designs(designs: Path | None, **tables: Path | None) -> None:
    for name, path in tables.items():
        if path and not designs:
            raise typer.BadParameter("it needs --designs", param_hint=f"--{name}")


@app.command(epilog="Example: railbook editions --format json")
def editions(db: Db = DEFAULT_DB, output: Output = Format.table) -> None:
    """List the loaded editions, and which of them are current."""
    from warehouse.connection import fetch
    from warehouse.reading import reading

    brief = "edition, source_file AS file, is_current AS current, part_count AS parts, published"
    with reading(db) as connection:
        print_rows(*fetch(connection, f"SELECT {brief if output is Format.table else '*'} FROM editions"), output)


@app.command(epilog="Example: railbook remove igus-drylin-t-us.sample --dry-run")
def remove(
    names: Annotated[list[str], typer.Argument(metavar="EDITION", help="An edition's name, or its file's name.")],
    db: Db = DEFAULT_DB,
    dry_run: DryRun = False,
) -> None:
    """Remove editions from the warehouse.

    An edition that a removed one had replaced becomes current again.
    """
    from warehouse.lookup import find_edition
    from warehouse.reading import reading
    from warehouse.updates import Update, apply_update

    with reading(db) as connection:
        found = list(dict.fromkeys(find_edition(connection, name) for name in names))
    finish(apply_update(db, Update(remove=found, dry_run=dry_run)))


@app.command(epilog="Example: railbook diff igus-drylin-t-de.1 igus-drylin-t-de.2 --designs designs.csv")
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="The earlier edition, by its name or its file's name.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The later edition.")],
    designs: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also list the designs in this file whose results change.")
    ] = None,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
    loads: Loads = None,
    moves: Moves = None,
) -> None:
    """Show what changed between two editions of a catalog.

    Changes by which a design that passed could now fail are marked unsafe, and come first.
    """
    from railbook.cli.design_input import opened_designs
    from reports.diff_text import print_diff
    from warehouse.changes import Change, edition_changes
    from warehouse.connection import Rows
    from warehouse.lookup import find_edition
    from warehouse.reading import reading

    _need_designs(designs, loads=loads, moves=moves)
    with reading(db) as connection:
        names = [find_edition(connection, name) for name in (old, new)]
        changes = edition_changes(connection, *names)
    changes = [Change(*row) for row in units.rows(Rows(list(Change._fields), changes)).rows]
    if designs is None:
        print_diff(changes, None, output)
        return
    from calc.bulk.batches import in_slices
    from calc.bulk.best_results import ranking_of
    from calc.selection.impact import Impact, impacts
    from warehouse.scenarios import parts_under_each

    with opened_designs(designs, decimal, loads, encoding, moves) as batches:
        editions, found = parts_under_each(db, *names), list[Impact]()
        for valid, _ in in_slices(batches, editions[0]):
            found += impacts(valid, *(ranking_of(valid, parts) for parts in editions))
        print_diff(changes, found, output)


@app.command(epilog="Example: railbook serve drop/ --cron '0 6 * * 1'")
def serve(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The folder into which new editions are dropped.")],
    db: Db = DEFAULT_DB,
    every: Annotated[int, typer.Option(min=1, metavar="SECONDS", help="Time between runs.")] = 3600,
    cron: Annotated[
        str | None,
        typer.Option(
            metavar="SCHEDULE", help="Instead of --every: a cron schedule in UTC. '0 6 * * 1' is Mondays at 6:00."
        ),
    ] = None,
    name: Annotated[
        str, typer.Option("--name", metavar="NAME", help="The name under which Prefect lists this schedule.")
    ] = "drop-folder",
    designs: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also report on these designs after each refresh.")
    ] = None,
    out: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="Where to write that report.")] = Path(
        "railbook-report.html"
    ),
    loads: Loads = None,
    moves: Moves = None,
) -> None:
    """Load new files from a folder on a schedule.

    It needs a Prefect server of your own: run `prefect server start`, and set PREFECT_API_URL to its address.
    """
    from flows.report.steps import ReportRequest
    from flows.schedule import serve_folder

    _need_designs(designs, loads=loads, moves=moves)
    further, listed = (str(path.resolve()) if path else None for path in (loads, moves))
    report = (
        ReportRequest(str(db.resolve()), str(designs.resolve()), str(out.resolve()), loads=further, moves=listed)
        if designs
        else None
    )
    serve_folder(folder, db, name, every, cron, report)
