"""Commands that check designs."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from railbook.cli.design_input import opened_designs, warn
from railbook.cli.options import (
    Approved,
    Db,
    Decimal,
    Designs,
    Editions,
    Encoding,
    Installed,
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
from schemas.scope import Scope

if TYPE_CHECKING:
    from calc.sheets.sheet import Sheet
    from flows.sizing import Sizing
    from schemas.designs import DesignBatch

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
    installed: Installed = False,
    edition: Editions = None,
    approved: Approved = False,
) -> None:
    """Give every carriage's verdict for each design.

    A verdict is pass, conditional (it holds on a stated condition), unknown (a figure is missing) or fail.
    """
    from calc.bulk.batches import assumed_for
    from flows.sizing import Sizing
    from reports.results_text import print_frames, print_installed, print_results

    if explain and output is Format.csv:
        raise typer.BadParameter("--explain prints as table or json, not as csv", param_hint="--format")
    if explain and output is Format.json and units is Units.imperial:
        raise typer.BadParameter("--explain with --format json is always metric", param_hint="--units")
    sizing = Sizing(db, Scope.of(part, vendor, series, kind, edition, approved, installed=installed), warn)
    with opened_designs(designs, decimal, loads, encoding, moves) as every:
        batches = every if design is None else _named(every, design, designs)
        if explain:
            _explain(sizing, batches, output, units)
        elif output is not Format.table:
            print_frames((units.frame(results) for results, _ in sizing.check(batches)), output)
        else:
            for results, batch in sizing.check(batches):
                if installed:
                    print_installed(units.frame(results))
                else:
                    print_results(units.frame(results), assumed_for(batch.valid), units)


def _named(batches: Iterator["DesignBatch"], name: str, path: Path) -> Iterator["DesignBatch"]:
    from schemas.designs import DesignBatch
    from schemas.moves import folded
    from schemas.suggestions import did_you_mean

    names: list[str] = []
    is_found = False
    for batch in batches:
        chosen = DesignBatch(*(frame[frame["design"].map(folded) == folded(name)] for frame in batch))
        names = names or list(batch.valid["design"])
        if any(map(len, chosen)):
            is_found = True
            yield chosen
    if not is_found:
        raise InputError(path, f"no design is named '{name}'.{did_you_mean(name, names)}")


def _explain(sizing: "Sizing", batches: Iterator["DesignBatch"], output: Format, units: Units) -> None:
    from dataclasses import asdict

    from calc.bulk.batches import select_batch
    from calc.sheets.tracing import explain
    from reports.sheet_text import print_sheet

    is_named = sizing.scope.carriages.parts or sizing.scope.installed
    firsts = ((select_batch(batch, parts, 1), batch) for batch, parts in sizing.slices_to_rank(batches))

    def sheets() -> Iterator["Sheet"]:
        for chosen, batch in sizing.check(batches) if is_named else firsts:
            for row, name, part, reason in chosen[["design_row", "design", "part_number", "reason"]].to_numpy():
                if part in sizing.parts and sizing.parts[part].kind == "carriage":
                    yield explain(batch.valid.loc[[row]], part, sizing.parts, is_valid=True)
                elif row in batch.valid.index:
                    warn(f"there is no calculation for '{name}'. {reason}")

    if output is Format.json:
        print(as_json([asdict(sheet) for sheet in sheets()]))
    else:
        for sheet in sheets():
            print_sheet(sheet, units)


@app.command(epilog="Example: railbook capacity designs.csv --part NH25AN --of mass_kg")
def capacity(
    designs: Designs,
    of: Annotated[str, typer.Option(metavar="COLUMN", help="The column to vary, such as speed_m_s.")] = "mass_kg",
    part: Annotated[
        list[str] | None,
        typer.Option(metavar="PART", help="The carriage, or several. By default, each design's installed_part."),
    ] = None,
    design: Annotated[str | None, typer.Option(metavar="NAME", help="Only the design with this name.")] = None,
    loads: Loads = None,
    moves: Moves = None,
    edition: Editions = None,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Say how much an axis can take.

    It gives the greatest value of one column at which each design still passes, and the check that ends it.
    """
    from calc.selection.capacity import column_named
    from flows.sizing import Sizing
    from reports.results_text import print_capacities, print_frames

    column, sizing = column_named(of), Sizing(db, Scope.of(part, edition=edition), warn)
    with opened_designs(designs, decimal, loads, encoding, moves) as every:
        found = units.frame(sizing.capacity(every if design is None else _named(every, design, designs), column))
        if output is Format.table:
            print_capacities(found)
        else:
            print_frames([found], output)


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
