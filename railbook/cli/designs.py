"""Commands that check designs."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railbook.cli.design_input import opened_designs
from railbook.cli.options import (
    Db,
    Decimal,
    Designs,
    Encoding,
    Kinds,
    Loads,
    Moves,
    Output,
    Parts,
    Series,
    ShownIn,
    UnusedDb,
    Vendors,
)
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format, as_json
from schemas.errors import InputError

if TYPE_CHECKING:
    from schemas.designs import DesignBatch
    from schemas.parts import Part

app = typer.Typer()
EXAMPLE_DESIGNS = Path(__file__).parents[1] / "example_designs.csv"
EXAMPLE_LOADS = EXAMPLE_DESIGNS.with_name("example_loads.csv")


@app.command(epilog='Example: railbook check designs.csv --explain --design "Guard door" --part TW-01-20')
def check(
    designs: Designs,
    design: Annotated[str | None, typer.Option(metavar="NAME", help="Check only the design with this name.")] = None,
    loads: Loads = None,
    moves: Moves = None,
    part: Parts = None,
    vendor: Vendors = None,
    series: Series = None,
    kind: Kinds = None,
    explain: Annotated[
        bool,
        typer.Option("--explain", help="Print the calculation sheet for each --part, or else for the best carriage."),
    ] = False,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Give every carriage's verdict for each design.

    A verdict is pass, conditional (it holds on a stated condition), unknown (a figure is missing) or fail.
    """
    from calc.bulk.batches import assumed_for, check_batch, in_slices
    from reports.results_text import print_frames, print_results
    from schemas.parts import CarriageFilter
    from warehouse.figures import read_parts

    if explain and output is Format.csv:
        raise typer.BadParameter("--explain prints as table or json, not as csv", param_hint="--format")
    if explain and output is Format.json and units is Units.imperial:
        raise typer.BadParameter("--explain with --format json is always metric", param_hint="--units")
    parts = read_parts(db, CarriageFilter.of(part, vendor, series, kind))
    with opened_designs(designs, decimal, loads, encoding, moves) as every:
        batches = in_slices(every if design is None else _named(every, design, designs), parts)
        if explain:
            _explain(batches, parts, bool(part), output, units)
        elif output is Format.table:
            for batch in batches:
                print_results(units.frame(check_batch(batch, parts)), assumed_for(batch.valid), units)
        else:
            print_frames((units.frame(check_batch(batch, parts)) for batch in batches), output)


def _named(batches: Iterator["DesignBatch"], name: str, path: Path) -> Iterator["DesignBatch"]:
    from schemas.designs import DesignBatch
    from schemas.suggestions import did_you_mean

    names: list[str] = []
    is_found = False
    for batch in batches:
        chosen = DesignBatch(*(frame[frame["design"].str.casefold() == name.strip().casefold()] for frame in batch))
        names = names or list(batch.valid["design"])
        if any(map(len, chosen)):
            is_found = True
            yield chosen
    if not is_found:
        raise InputError(path, f"no design is named '{name}'.{did_you_mean(name, names)}")


def _explain(
    batches: Iterator["DesignBatch"], parts: dict[str, "Part"], for_each: bool, output: Format, units: Units
) -> None:
    from dataclasses import asdict

    from calc.bulk.batches import check_batch, select_batch
    from calc.sheets.tracing import explain
    from reports.sheet_text import print_sheet

    chosen = check_batch if for_each else partial(select_batch, top=1)
    sheets = (
        explain(batch.valid.loc[[row]], part, parts, is_valid=True)
        for batch in batches
        for row, part in chosen(batch, parts)[["design_row", "part_number"]].dropna().to_numpy()
    )
    if output is Format.json:
        print(as_json([asdict(sheet) for sheet in sheets]))
    else:
        for sheet in sheets:
            print_sheet(sheet, units)


@app.command(epilog="Example: railbook template my-designs.xlsx")
def template(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The .xlsx file to write.")] = Path("designs.xlsx"),
    out: Annotated[Path | None, typer.Option("--output", "-o", hidden=True)] = None,
    db: UnusedDb = DEFAULT_DB,
) -> None:
    """Write a workbook in which to enter your designs.

    It has example rows, drop-down lists, and a note on each column.
    """
    from reports.design_template import write_template
    from reports.output_files import check_target, replacing
    from reports.terminal import say

    file = out or file
    check_target(file, [".xlsx"])
    if file.exists():
        raise InputError(file, "exists already, and may hold your designs; give another name")
    with replacing(file) as draft:
        write_template(draft, EXAMPLE_DESIGNS)
    say(f"Wrote {file}. Enter your designs, then run: railbook select {file}")
