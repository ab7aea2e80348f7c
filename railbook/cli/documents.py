"""Commands that write files: the two reports, the export and the demo."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.design_input import helpers_for
from railbook.cli.designs import EXAMPLE_DESIGNS, EXAMPLE_LOADS
from railbook.cli.options import (
    Approved,
    Dask,
    Db,
    Decimal,
    Designs,
    Editions,
    Encoding,
    Installed,
    Kinds,
    Loads,
    MaxParts,
    Moves,
    Parts,
    RankBy,
    Series,
    ShownIn,
    Vendors,
    Verbose,
)
from railbook.cli.progress import end_cleanly_when_terminated, progress_display
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.output_files import check_target, replacing
from reports.terminal import say, tell
from schemas.errors import InputError
from schemas.scope import Rank, Scope

app = typer.Typer()
Out = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]


@app.command(epilog="Example: railbook report designs.csv -o report.html")
def report(
    designs: Designs,
    out: Out = Path("railbook-report.html"),
    db: Db = DEFAULT_DB,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    dask: Dask = None,
    verbose: Verbose = False,
    loads: Loads = None,
    moves: Moves = None,
    encoding: Encoding = None,
    part: Parts = None,
    vendor: Vendors = None,
    series: Series = None,
    kind: Kinds = None,
    top: Annotated[
        int | None,
        typer.Option(
            min=1,
            metavar="COUNT",
            help="List only so many carriages for each design, from the best. It speeds up .csv and .parquet.",
        ),
    ] = None,
    installed: Installed = False,
    edition: Editions = None,
    rank: RankBy = Rank.mass,
    approved: Approved = False,
    max_parts: MaxParts = None,
    project: Annotated[str | None, typer.Option(metavar="TEXT", help="The project, for the report's head.")] = None,
    author: Annotated[str | None, typer.Option(metavar="NAME", help="Who made the report.")] = None,
) -> None:
    """Write the feasibility report for a file of designs.

    It recommends a carriage for each design and shows the calculation. The ending of --output chooses the format:
    .html, .xlsx, .csv or .parquet.
    """
    end_cleanly_when_terminated()
    with helpers_for(None if dask else designs, "flows.report.checking"):
        from flows.report.run import report as run
        from flows.report.steps import ReportRequest

        mark = decimal.character if decimal else None
        scope = Scope.of(part, vendor, series, kind, edition, approved, rank, max_parts, installed)
        further, listed = (str(path) if path else None for path in (loads, moves))
        request = ReportRequest(
            str(db), str(designs), str(out), units, mark, dask, further, scope, encoding, listed, top, project, author
        )
        with progress_display(not verbose) as progress:
            tally = run(request, progress, verbose)
    for warning in tally.warnings:
        tell(f"Warning: {designs}: {warning}")
    for fault in tally.faults:
        tell(f"Error: {designs}, {fault}")
    said = f"{tally.headline}: {tally.breakdown}.", tally.of_installed, f"The report is {out.resolve()}"
    say("\n".join(filter(None, said)))
    # The other two formats say so themselves.
    if tally.bundled_editions and out.suffix.lower() in (".csv", ".parquet"):
        editions = "; ".join(tally.bundled_editions)
        say(f"Selected figures are from {editions}: compare them with the current catalogs before you order.")
    if tally.invalid:
        tell(f"{tally.invalid:,} of the designs could not be checked. The report has each with its reason.")
        raise typer.Exit(1)


@app.command(epilog="Example: railbook review -o review.html")
def review(out: Out = Path("railbook-review.html"), db: Db = DEFAULT_DB, units: ShownIn = Units.metric) -> None:
    """Write an HTML page for checking the loaded catalogs.

    It shows each conflict beside the page on which it is printed, and what each inferred column was taken for.
    """
    from extractors.pdf.rendering import render_page
    from reports.review import review_page
    from warehouse.reading import reading

    check_target(out, [".html"], db)
    with reading(db) as connection, progress_display() as progress, replacing(out) as draft:
        progress("Drawing the pages", 0, 0)
        draft.write_text(review_page(connection, units, render_page), encoding="utf-8")
    say(f"The review is {out.resolve()}")


class FileFormat(StrEnum):
    parquet = "parquet"
    csv = "csv"
    xlsx = "xlsx"


@app.command(epilog="Example: railbook export -o catalogs.xlsx")
def export(
    out: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="PATH", help="A folder, which gets a file for each view, or one .xlsx file."
        ),
    ] = Path("railbook-export"),
    kind: Annotated[FileFormat, typer.Option("--format", help="The format of a folder's files.")] = FileFormat.parquet,
    view: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="Only this view, such as carriages. One view may go to a .csv or .parquet file."
        ),
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Export the warehouse to Parquet, CSV or Excel."""
    from reports.export import export_file, export_workbook
    from warehouse.reading import reading
    from warehouse.structure import view_names

    views, ending = list(dict.fromkeys(view or view_names())), out.suffix.lower()
    for name in set(views) - set(view_names()):
        raise InputError("--view", f"'{name}' is not one of {', '.join(view_names())}")
    if ending and not out.is_dir():
        check_target(out, [f".{each}" for each in FileFormat], db)
    with reading(db) as connection:
        if ending == ".xlsx" or (kind is FileFormat.xlsx and ending not in (".csv", ".parquet")):
            export_workbook(connection, views, out if ending == ".xlsx" else out / "railbook.xlsx")
        elif ending not in (".csv", ".parquet"):
            for name in views:
                export_file(connection, name, out / f"{name}.{kind}")
        elif len(views) == 1:
            export_file(connection, views[0], out)
        else:
            raise typer.BadParameter(f"a {ending} file holds one view: give --view, or a folder with --format")
    say(f"Wrote {', '.join(views)} to {out.resolve()}")


@app.command(epilog="Example: railbook demo")
def demo(db: Db = DEFAULT_DB, units: ShownIn = Units.metric, verbose: Verbose = False) -> None:
    """Load the bundled catalogs, and report on example designs.

    It writes the warehouse, the example designs and railbook-report.html into the current folder.
    """
    from extractors.files.kinds import SAMPLES_FOLDER
    from railbook.cli.catalogs import refresh

    refresh([SAMPLES_FOLDER], db=db, verbose=verbose, library=True)
    designs, loads = Path("railbook-designs.csv"), Path("railbook-loads.csv")
    # The loads name the example designs, so they are not put beside a file that the user may have changed.
    for copy, example in ((designs, EXAMPLE_DESIGNS), (loads, EXAMPLE_LOADS)) if not designs.exists() else ():
        if not copy.exists():
            with replacing(copy) as draft:
                draft.write_bytes(example.read_bytes())
    say()
    report(EXAMPLE_DESIGNS, db=db, units=units, loads=EXAMPLE_LOADS)
    where = "" if db == DEFAULT_DB else f' --db "{db}"'
    say("\nThe samples and the library hold figures, not the vendors' documents. Next, try:")
    for command, purpose in (
        ("review", "See where the catalogs disagree"),
        ("equivalents MGN12H", "See what else fits, and whether it is as strong"),
        ('select --mounting vertical --load "40 kg" --load-above 75 --drive belt --life 20000', "Choose a guide"),
        (
            f"report {designs}" + f" --loads {loads}" * loads.exists(),
            "Edit the example designs, and report on them again",
        ),
    ):
        print(f"  {purpose}:\n    railbook {command}{where}")
