"""Commands that check designs."""

from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.options import DEFAULT_DB, Db, Output
from reports.rows import Format

app = typer.Typer()
Designs = Annotated[Path, typer.Argument(metavar="DESIGNS", help="A CSV or xlsx file with one design to a row.")]


@app.command(epilog="Example: railbook check designs.csv --format csv")
def check(designs: Designs, db: Db = DEFAULT_DB, output: Output = Format.table) -> None:
    """Check every design against every carriage."""
    from calc.batches import check_batch
    from extractors.designs import DesignFile
    from reports.results_text import print_frames, print_results
    from reports.terminal import tell
    from warehouse.connection import reading
    from warehouse.figures import load_parts

    with reading(db) as connection:
        parts = load_parts(connection)
    file = DesignFile(designs)
    for warning in file.warnings:
        tell(f"Warning: {designs}: {warning}")
    batches = list(file)
    results = [check_batch(batch, parts) for batch in batches]
    if output is Format.table:
        for frame in results:
            print_results(frame)
    else:
        print_frames(results, output)
    faults = [reason for batch in batches for reason in batch.invalid["reason"]]
    for fault in faults:
        tell(f"Error: {designs}, {fault}")
    raise typer.Exit(bool(faults))


@app.command(epilog="Example: railbook report designs.csv -o report.html")
def report(designs: Designs, out: Annotated[Path, typer.Option("--output", "-o")], db: Db = DEFAULT_DB) -> None:
    """Write the feasibility report."""
    import pandas as pd

    from calc.batches import check_batch
    from extractors.designs import DesignFile
    from reports.html_report import write_html
    from warehouse.connection import fetch, reading
    from warehouse.figures import load_parts

    with reading(db) as connection:
        parts, editions = load_parts(connection), fetch(connection, "FROM editions WHERE is_current").dicts()
    write_html(pd.concat(check_batch(batch, parts) for batch in DesignFile(designs)), editions, out)
    print(f"The report is {out.resolve()}")


@app.command(epilog="Example: railbook demo")
def demo(db: Db = DEFAULT_DB) -> None:
    """Load the bundled samples and report on the example designs."""
    from railbook.cli.catalogs import refresh

    refresh(db=db)
    report(Path(__file__).parents[1] / "example_designs.csv", Path("railbook-report.html"), db)
