"""`railbook select`, for a file of designs or one given by flags."""

from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from railbook.cli.design_input import opened_designs, opened_flags
from railbook.cli.options import Db, Decimal, Encoding, Kinds, Loads, Moves, Output, Parts, Series, ShownIn, Vendors
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format
from schemas.columns import DesignColumn, Group
from schemas.design_columns import DESIGN_COLUMNS
from schemas.wording import listed

app = typer.Typer()
#: What stands for an option's value in the help, where that is not its unit's name in capitals.
_METAVARS = {None: "NUMBER", "1/min": "NUMBER", "N": "NEWTONS", "degC": "CELSIUS", "deg": "DEGREES", "h": "HOURS"}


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


@app.command(
    epilog='Example: railbook select --mounting vertical --load "40 kg" --load-above 75 --drive belt --life 20000'
)
@_with_design_options
def select(
    designs: Annotated[
        Path | None, typer.Argument(metavar="DESIGNS", help="A CSV file or a workbook, with one design in each row.")
    ] = None,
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
    further_load: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TEXT",
            help="One more mass or force, as in 'mass=5 kg, above=200' or 'force-along=-300 N, during=out'.",
        ),
    ] = None,
    move: Annotated[
        list[str] | None,
        typer.Option(metavar="TEXT", help="One move of the cycle, as in 'distance=100, repeat=5, dwell=0.8'."),
    ] = None,
    **columns: str | None,
) -> None:
    """Choose the best carriages for an axis, and say what to order.

    Give a file of designs, or describe one axis with the options from --design on; only --mounting and --load are
    required. A bare number is in the unit shown beside its option. You may also write a unit, as in "3 in".

    Distances start at the centre of the carriages, on their top face. "Out" is travel toward positive --load-along,
    which is up on a vertical axis.
    """
    flags = {stem: text for stem, text in columns.items() if text is not None}
    if designs and (flags or further_load or move):
        raise typer.BadParameter("give either a file of designs or the options for one design, not both")
    if not designs and not (flags.get("mounting") and (flags.get("load") or flags.get("mass"))):
        raise typer.BadParameter("give a file of designs, or at least --mounting and --load")
    for path, option, instead in ((loads, "--loads", "--further-load"), (moves, "--moves", "--move")):
        if path and not designs:
            cause = f"it needs a file of designs; for a design given by options, use {instead}"
            raise typer.BadParameter(cause, param_hint=option)
    from calc.bulk.batches import RANKING_ROWS, in_slices, select_batch, selections_from, shortlists_from
    from calc.bulk.best_results import ranking_of
    from reports.results_text import print_advice, print_frames
    from schemas.parts import CarriageFilter
    from warehouse.figures import read_parts

    parts = read_parts(db, CarriageFilter.of(part, vendor, series, kind))
    opened = (
        opened_designs(designs, decimal, loads, encoding, moves)
        if designs
        else opened_flags(flags, decimal, further_load or (), move or ())
    )
    with opened as batches:
        slices = in_slices(batches, parts, RANKING_ROWS)
        if output is not Format.table:
            print_frames((units.frame(select_batch(batch, parts, top)) for batch in slices), output)
            return
        for batch in slices:
            ranking = ranking_of(batch.valid, parts)
            choices, shortlists = (
                selections_from(ranking, batch, parts, 1),
                shortlists_from(ranking, batch.valid, parts, top),
            )
            print_advice(units.frame(choices), units.frame(shortlists), batch.valid)
