"""`railbook select` and `railbook bom`, for a file of designs or one given by flags, and the prices that they use."""

from collections.abc import Callable, Collection
from contextlib import AbstractContextManager, ExitStack
from functools import partial
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from railbook.cli.design_input import helpers_for, opened_designs, opened_flags, warn
from railbook.cli.options import (
    Approved,
    Db,
    Decimal,
    Editions,
    Encoding,
    Kinds,
    Loads,
    Mark,
    MaxParts,
    Moves,
    Output,
    Parts,
    RankBy,
    Series,
    ShownIn,
    Vendors,
)
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.output_files import check_target
from reports.rows import Format
from reports.terminal import say
from schemas.columns import DesignColumn, Group
from schemas.design_columns import DESIGN_COLUMNS
from schemas.scope import Rank, Scope
from schemas.wording import listed

app = typer.Typer()
#: What stands for an option's value in the help, where that is not its unit's name in capitals.
_METAVARS = {None: "NUMBER", "1/min": "NUMBER", "N": "NEWTONS", "degC": "CELSIUS", "deg": "DEGREES", "h": "HOURS"}
AnyDesigns = Annotated[
    Path | None, typer.Argument(metavar="DESIGNS", help="A CSV file or a workbook, with one design in each row.")
]
FurtherLoads = Annotated[
    list[str] | None,
    typer.Option(
        metavar="TEXT", help="One more mass or force, as in 'mass=5 kg, above=200' or 'force-along=-300 N, during=out'."
    ),
]
TypedMoves = Annotated[
    list[str] | None,
    typer.Option(metavar="TEXT", help="One move of the cycle, as in 'distance=100, repeat=5, dwell=0.8'."),
]


def _design_option(column: DesignColumn) -> Parameter:
    metavar = _METAVARS.get(column.unit) or str(column.unit).upper().replace("^", "")
    metavar = metavar if column.is_number else "WORD" if column.words else "NAME"
    choices = f": {listed(column.choices, 'or')}" if column.choices else ""
    help_text = f"{column.meaning[0].upper()}{column.meaning[1:]}{choices}. {column.hint}".strip()
    option = typer.Option(column.flag, metavar=metavar, help=help_text)
    return Parameter(column.stem, Parameter.KEYWORD_ONLY, default=None, annotation=Annotated[str | None, option])


def _with_design_options(command: Any) -> Any:
    """Typer reads a command's options from its signature, which gets one for each column in the order of the form."""
    groups = [None, *Group]
    columns = sorted(DESIGN_COLUMNS.values(), key=lambda column: groups.index(column.group))
    *own, _ = signature(command).parameters.values()
    command.__signature__ = Signature([*own, *map(_design_option, columns)])
    return command


def _opener(
    designs: Path | None,
    loads: Path | None,
    moves: Path | None,
    decimal: Mark | None,
    encoding: str | None,
    further_load: list[str] | None,
    move: list[str] | None,
    columns: dict[str, str | None],
) -> Callable[[Collection[str]], AbstractContextManager[Any]]:
    """It is given the columns that the command needs, and opens the file or the flags."""
    flags = {stem: text for stem, text in columns.items() if text is not None}
    if designs and (flags or further_load or move):
        raise typer.BadParameter("give either a file of designs or the options for one design, not both")
    if not designs and not (flags.get("mounting") and (flags.get("load") or flags.get("mass"))):
        raise typer.BadParameter("give a file of designs, or at least --mounting and --load")
    for path, option, instead in ((loads, "--loads", "--further-load"), (moves, "--moves", "--move")):
        if path and not designs:
            cause = f"it needs a file of designs; for a design given by options, use {instead}"
            raise typer.BadParameter(cause, param_hint=option)
    if designs:
        return partial(opened_designs, designs, decimal, loads, encoding, moves)
    return lambda _: opened_flags(flags, decimal, further_load or (), move or ())


@app.command(
    epilog='Example: railbook select --mounting vertical --load "40 kg" --load-above 75 --drive belt --life 20000'
)
@_with_design_options
def select(
    designs: AnyDesigns = None,
    loads: Loads = None,
    moves: Moves = None,
    top: Annotated[int, typer.Option(min=1, metavar="COUNT", help="How many guides to list for each design.")] = 3,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
    part: Parts = None,
    vendor: Vendors = None,
    series: Series = None,
    kind: Kinds = None,
    edition: Editions = None,
    rank: RankBy = Rank.mass,
    approved: Approved = False,
    max_parts: MaxParts = None,
    further_load: FurtherLoads = None,
    move: TypedMoves = None,
    **columns: str | None,
) -> None:
    """Choose the best carriages for an axis, and say what to order.

    Give a file of designs, or describe one axis with the options from --design on; only --mounting and --load are
    required. A bare number is in the unit shown beside its option. You may also write a unit, as in "3 in".

    Distances start at the centre of the carriages, on their top face. "Out" is travel toward positive --load-along,
    which is up on a vertical axis.
    """
    opening = _opener(designs, loads, moves, decimal, encoding, further_load, move, columns)
    with helpers_for(designs, "calc.bulk.batches"), ExitStack() as stack:
        from calc.bulk.batches import RANKING_ROWS, advice_for, in_slices, select_batch
        from flows.sizing import Sizing
        from flows.workers.cores import helper_count, on_all_cores
        from reports.results_text import print_advice, print_frames

        sizing = Sizing(db, Scope.of(part, vendor, series, kind, edition, approved, rank, max_parts), warn)
        batches, parts, family = sizing.candidates(stack.enter_context(opening(sizing.needs)))
        slices = in_slices(batches, parts, RANKING_ROWS, cores=helper_count() + 1)
        if output is not Format.table:
            print_frames(map(units.frame, on_all_cores(partial(select_batch, parts=parts, top=top), slices)), output)
            return
        for choices, shortlists, own in on_all_cores(partial(advice_for, parts=parts, top=top), slices):
            print_advice(units.frame(choices), units.frame(shortlists), own)
        if family and max_parts and len(family.choices(None)):
            from reports.product_family import FamilyView, print_family

            print_family(FamilyView.of(family, max_parts, units))


@app.command(epilog="Example: railbook bom designs.xlsx --max-parts 3 --rank cost -o order.xlsx")
@_with_design_options
def bom(
    designs: AnyDesigns = None,
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it to this .xlsx or .csv file.")
    ] = None,
    loads: Loads = None,
    moves: Moves = None,
    top: Annotated[int, typer.Option(hidden=True)] = 1,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
    part: Parts = None,
    vendor: Vendors = None,
    series: Series = None,
    kind: Kinds = None,
    edition: Editions = None,
    rank: RankBy = Rank.mass,
    approved: Approved = False,
    max_parts: MaxParts = None,
    further_load: FurtherLoads = None,
    move: TypedMoves = None,
    **columns: str | None,
) -> None:
    """Sum up the order for all designs.

    Each counts as often as its quantity says. It gets its installed_part, or else the first choice of
    `railbook select`, whose options this command takes. With --max-parts it always gets the latter.

    Designs for which nothing is ordered are listed, with the reason.
    """
    opening = _opener(designs, loads, moves, decimal, encoding, further_load, move, columns)
    from flows.sizing import Sizing
    from reports import bills
    from reports.results_text import print_frames

    if out:
        check_target(out, bills.ENDINGS, *filter(None, (designs, loads, moves, db)))
    sizing = Sizing(db, Scope.of(part, vendor, series, kind, edition, approved, rank, max_parts), warn)
    with opening(("quantity",)) as every:
        bill = bills.shown_in(sizing.bill(sizing.candidates(every)), units)
        if not out and output is Format.table:
            bills.print_bill(bill)
            return
        if out:
            bills.write_bill(bill, out)
            say(" ".join([*bills.totals(bill), f"The bill is {out.resolve()}"]))
        else:
            print_frames([bill if output is Format.json else bills.with_designs_as_text(bill)], output)
        for line in bills.not_ordered(bill):
            warn(line)


@app.command(epilog="Example: railbook prices prices.xlsx")
def prices(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV file or a workbook, with one part in each row.")],
    db: Db = DEFAULT_DB,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Load your price list, in place of the one that is stored.

    Its columns are part_number, price, currency, lead_time_days and is_approved. A rail's price is for a metre.
    """
    from extractors.designs.prices import read_prices
    from extractors.files.encodings import stated_encoding
    from warehouse.prices import store_prices

    with stated_encoding(encoding):
        rows, warnings = read_prices(file, decimal.character if decimal else None)
    stored = store_prices(db, rows)
    say(stored.summary)
    for warning in (*warnings, *stored.warnings):
        warn(f"{file}: {warning}")
