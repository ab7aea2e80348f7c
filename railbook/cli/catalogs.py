"""Commands that put catalogs into the warehouse, or look at them on the way."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railbook.cli.options import (
    Dask,
    Db,
    Decimal,
    DryRun,
    Encoding,
    Loads,
    Moves,
    Output,
    UnusedDb,
    Verbose,
    need_designs,
)
from railbook.cli.progress import progress_display
from railbook.defaults import DEFAULT_DB
from reports.rows import Format

if TYPE_CHECKING:
    from warehouse.summary import Summary

app = typer.Typer()


def finish(summary: "Summary") -> None:
    from reports.refresh_summary import print_summary
    from reports.terminal import tell

    print_summary(summary)
    for error in summary.refused:
        tell(f"Error: {error}")
    if summary.refused:
        raise typer.Exit(1)


@app.command(epilog="Example: railbook refresh catalogs/ --dry-run")
def refresh(
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="FILE", help="Files or folders. Without any, the bundled samples are loaded."),
    ] = None,
    db: Db = DEFAULT_DB,
    profile: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Read with this profile (a name or a YAML file). `inferred` uses none."),
    ] = None,
    edition: Annotated[
        str | None, typer.Option(metavar="NAME", help="Name the edition. By default, editions are numbered.")
    ] = None,
    catalog: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The catalog of which this is an edition. By default, the content decides."),
    ] = None,
    date: Annotated[
        str | None,
        typer.Option(
            metavar="DATE",
            help="When it was published, as in 2026-03-31 or 2026. An older edition replaces no newer one.",
        ),
    ] = None,
    add: Annotated[
        bool, typer.Option("--add", help="Keep the current edition in use as well, as for a second volume.")
    ] = False,
    confirm: Annotated[
        bool,
        typer.Option(
            "--confirm", "--yes", help="Load an edition that was held back because it lacks many parts or figures."
        ),
    ] = False,
    dry_run: DryRun = False,
    overrides: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Your own values for printed figures. The file replaces the previous one."),
    ] = None,
    no_overrides: Annotated[bool, typer.Option("--no-overrides", help="Withdraw all overrides.")] = False,
    prefer: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CATALOG", help="Where catalogs disagree, take this one's value instead of the safer one."
        ),
    ] = None,
    no_prefer: Annotated[bool, typer.Option("--no-prefer", help="Withdraw an earlier --prefer.")] = False,
    dask: Dask = None,
    verbose: Verbose = False,
    encoding: Encoding = None,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMN=ATTRIBUTE",
            help="Say what a column means, by its heading (L1=length) or its listed number (3.7=ignore).",
        ),
    ] = None,
    vendor: Annotated[
        str | None, typer.Option(metavar="NAME", help="The maker, for a catalog that Railbook has no profile for.")
    ] = None,
    library: Annotated[
        bool, typer.Option("--library", help="Load the bundled figures of HIWIN, THK, NSK and other makers.")
    ] = False,
    designs: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also say which of these machines and designs it affects.")
    ] = None,
    loads: Loads = None,
    moves: Moves = None,
    decimal: Decimal = None,
    hidden: Annotated[
        bool, typer.Option("--hidden", help="Also load the rows, columns and sheets that a workbook hides.")
    ] = False,
) -> None:
    """Load catalogs, or new editions of them, into the warehouse.

    A catalog may be a PDF, a picture, a workbook, a CSV file or converted text. A new edition replaces the old one, and
    its changes are listed. For a maker that Railbook has no profile for, it works out what the columns mean and
    prints them for you to check.
    """
    from flows.refresh.plan import RefreshRequest
    from flows.refresh.run import refresh as run

    need_designs(designs, loads=loads, moves=moves)
    if overrides and no_overrides:
        raise typer.BadParameter("give --overrides or --no-overrides, not both")
    if prefer and no_prefer:
        raise typer.BadParameter("give --prefer or --no-prefer, not both")
    request = RefreshRequest(
        db=str(db),
        paths=tuple(map(str, files or ())),
        profile=profile,
        edition=edition,
        catalog=catalog,
        date=date,
        add=add,
        confirm=confirm,
        dry_run=dry_run,
        overrides=str(overrides) if overrides else None,
        clear_overrides=no_overrides,
        prefer=tuple(prefer) if prefer else () if no_prefer else None,
        dask=dask,
        encoding=encoding,
        columns=tuple(column or ()),
        vendor=vendor and " ".join(vendor.split()),
        library=library,
        designs=str(designs) if designs else None,
        loads=str(loads) if loads else None,
        moves=str(moves) if moves else None,
        decimal=decimal.character if decimal else None,
        hidden=hidden,
    )
    with progress_display(not verbose) as progress:
        summary = run(request, progress, verbose)
    finish(summary)


@app.command(epilog="Example: railbook confirm hiwin-mg")
def confirm(
    catalog: Annotated[str, typer.Argument(metavar="CATALOG", help="The catalog's name, as refresh printed it.")],
    db: Db = DEFAULT_DB,
    withdraw: Annotated[bool, typer.Option("--withdraw", help="Take the confirmation back.")] = False,
) -> None:
    """Confirm that a catalog's columns were understood correctly.

    Where Railbook had to work out what the columns mean, the catalog's parts are conditional at best until you have
    compared the result with the catalog (see `railbook review`) and confirmed it.
    """
    from reports.terminal import say
    from warehouse.updates import vouch_for

    name = vouch_for(db, catalog, not withdraw)
    effect = (
        "no longer confirmed, so its parts are conditional at best" if withdraw else "confirmed, so its parts can pass"
    )
    say(f"{name} is {effect}.")


def _page_numbers(text: str) -> list[int]:
    pages: list[int] = []
    for piece in text.split(","):
        first, dash, last = (part.strip() for part in piece.partition("-"))
        ends = [first, last if dash else first]
        if not all(end.isdecimal() and len(end) < 7 for end in ends) or not 0 < int(ends[0]) <= int(ends[1]):
            raise typer.BadParameter(f"'{piece}' is not a page or a range, as in 1,4-6", param_hint="--pages")
        pages += range(int(ends[0]), int(ends[1]) + 1)
    return sorted(set(pages))


@app.command(epilog="Example: railbook tables catalog.pdf --pages 1,4-6 --format json")
def tables(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, picture, converted text, CSV or workbook.")],
    out: Annotated[
        Path | None, typer.Argument(metavar="OUT", help="With --picture: a folder or a .png file to write.")
    ] = None,
    pages: Annotated[str | None, typer.Option(metavar="LIST", help="Only these pages of a PDF, such as 1,4-6.")] = None,
    picture: Annotated[bool, typer.Option("--picture", help="Draw what was found on each page, as PNG.")] = False,
    jobs: Annotated[
        int | None,
        typer.Option(
            min=1, metavar="COUNT", help="How many processes read pages; by default one for each core, up to 6."
        ),
    ] = None,
    output: Output = Format.table,
    db: UnusedDb = DEFAULT_DB,
    encoding: Encoding = None,
) -> None:
    """Print the tables that Railbook finds in a file.

    Nothing is loaded. Use it to see why a catalog was not understood.
    """
    from extractors.documents import read_document
    from extractors.files.encodings import stated_encoding
    from extractors.pdf.reader import LocalReader
    from railbook.cli.found_tables import print_tables

    # Typer has no option whose value may be left out, so the value of --picture is an argument.
    if out and not picture:
        raise typer.BadParameter(f"one file is read at a time; '{out}' can only follow --picture")
    if out and (out.suffix.lower() == ".pdf" or (out.is_file() and out.suffix.lower() != ".png")):
        raise typer.BadParameter(f"'{out}' is neither a folder nor a .png file; write FILE --picture OUT")
    numbers = _page_numbers(pages) if pages else None
    with progress_display() as progress, closing(LocalReader(jobs=jobs)) as reader, stated_encoding(encoding):
        document = read_document(file, numbers, reader, progress)
    if picture:
        from railbook.cli.pictures import write_pictures

        write_pictures(file, document, numbers, out)
    print_tables(file, document, output)
