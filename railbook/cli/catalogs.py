"""Commands that put catalogs into the warehouse, or look at them on the way."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railbook.cli.options import Dask, Db, DryRun, Encoding, Output, Verbose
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
    files: Annotated[list[Path] | None, typer.Argument(help="Files or folders. None: the bundled samples.")] = None,
    db: Db = DEFAULT_DB,
    profile: Annotated[str | None, typer.Option(help="A profile's name or file, or `inferred` to use none.")] = None,
    edition: Annotated[str | None, typer.Option(help="A name for the edition.")] = None,
    catalog: Annotated[str | None, typer.Option(help="The catalog that it belongs to, instead of finding it.")] = None,
    date: Annotated[str | None, typer.Option(help="The edition's date, which then decides what is current.")] = None,
    add: Annotated[bool, typer.Option("--add", help="Load it beside the current edition, not in its place.")] = False,
    confirm: Annotated[bool, typer.Option("--confirm", "--yes", help="Accept an edition that loses much.")] = False,
    dry_run: DryRun = False,
    overrides: Annotated[Path | None, typer.Option(help="A file of overrides. It replaces the last such file.")] = None,
    no_overrides: Annotated[bool, typer.Option("--no-overrides", help="Withdraw all overrides.")] = False,
    prefer: Annotated[list[str] | None, typer.Option(help="Take this catalog's value, not the safe side.")] = None,
    no_prefer: Annotated[bool, typer.Option("--no-prefer", help="Withdraw the preference.")] = False,
    dask: Dask = None,
    verbose: Verbose = False,
    encoding: Encoding = None,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMN=ATTRIBUTE", help="Correct what an inferred column means, such as L1=length or 3.7=ignore."
        ),
    ] = None,
    vendor: Annotated[
        str | None, typer.Option(help="Who makes an inferred catalog's parts, instead of finding it.")
    ] = None,
    library: Annotated[
        bool, typer.Option("--library", help="Load the bundled figures of NSK, SKF, HIWIN and MISUMI.")
    ] = False,
) -> None:
    """Extract catalogs (PDF, picture, converted text, CSV, workbook) and reconcile them into the warehouse."""
    from flows.plan import RefreshRequest
    from flows.refresh import refresh as run

    if (overrides and no_overrides) or (prefer and no_prefer):
        raise typer.BadParameter("a decision cannot be given and withdrawn at once")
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
    )
    with progress_display(not verbose) as progress:
        summary = run(request, progress, verbose)
    finish(summary)


@app.command(epilog="Example: railbook confirm hiwin-mg")
def confirm(
    catalog: Annotated[str, typer.Argument(help="The catalog, as refresh named it.")],
    db: Db = DEFAULT_DB,
    withdraw: Annotated[bool, typer.Option("--withdraw", help="Take the confirmation back.")] = False,
) -> None:
    """Vouch for what a catalog's columns were taken for, so that its parts can pass."""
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
    file: Annotated[Path, typer.Argument(help="A PDF, picture, converted text, CSV or workbook.")],
    out: Annotated[Path | None, typer.Argument(help="With --picture: a folder or a .png file to write.")] = None,
    pages: Annotated[str | None, typer.Option(help="Pages of a PDF, such as 1,4-6.")] = None,
    picture: Annotated[bool, typer.Option("--picture", help="Draw what was found on each page, as PNG.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Processes. Default: the cores, up to 6.")
    ] = None,
    output: Output = Format.table,
    db: Annotated[Path, typer.Option("--db", hidden=True)] = DEFAULT_DB,
    encoding: Encoding = None,
) -> None:
    """Show a file's tables as they are found, with no profile."""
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
