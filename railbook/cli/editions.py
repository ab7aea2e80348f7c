"""Commands about the editions that are loaded."""

from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.catalogs import finish
from railbook.cli.options import Db, Decimal, DryRun, Encoding, Loads, Moves, Output, ShownIn, need_designs
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format, print_rows

app = typer.Typer()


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
        Path | None, typer.Option(metavar="FILE", help="Also say which of these machines and designs it affects.")
    ] = None,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
    loads: Loads = None,
    moves: Moves = None,
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it to this .html or .xlsx file.")
    ] = None,
) -> None:
    """Show what changed between two editions of a catalog.

    Changes by which a design that passed could now fail are marked unsafe, and come first. With --designs, it leads
    with the machines whose installed_part has a worse verdict, is dropped, or no longer fits.
    """
    from railbook.cli.design_input import opened_designs
    from reports.diff_text import ENDINGS, print_diff, write_diff
    from reports.output_files import check_target
    from reports.terminal import say
    from warehouse.changes import Change, between_editions
    from warehouse.connection import Rows

    need_designs(designs, loads=loads, moves=moves)
    if out:
        check_target(out, ENDINGS, *filter(None, (designs, loads, moves, db)))
    both, changes = between_editions(db, old, new)
    changes = [Change(*row) for row in units.rows(Rows(list(Change._fields), changes)).rows]
    with opened_designs(designs, decimal, loads, encoding, moves) if designs else nullcontext() as batches:
        impacts = None
        if batches:
            from flows.comparing import impacts_between

            impacts = impacts_between(batches, db, both)
        if out:
            write_diff(changes, impacts, both, units, out)
            say(f"{f'{impacts.headline}. ' if impacts else ''}The comparison is {out.resolve()}")
        else:
            print_diff(changes, impacts, output, units)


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
        Path | None,
        typer.Option(metavar="FILE", help="Say which of these machines each refresh affects, and report on them."),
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

    need_designs(designs, loads=loads, moves=moves)
    further, listed = (str(path.resolve()) if path else None for path in (loads, moves))
    report = (
        ReportRequest(str(db.resolve()), str(designs.resolve()), str(out.resolve()), loads=further, moves=listed)
        if designs
        else None
    )
    serve_folder(folder, db, name, every, cron, report)
