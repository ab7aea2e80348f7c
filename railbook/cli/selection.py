"""`railbook select`, for a file of designs or one given by flags."""

from pathlib import Path
from typing import Annotated, Any

import typer

from railbook.cli.design_input import opened_designs, opened_flags
from railbook.cli.options import Db, Decimal, Encoding, Kinds, Loads, Output, Parts, Series, ShownIn, Vendors
from railbook.defaults import DEFAULT_DB
from reports.display_units import Units
from reports.rows import Format

app = typer.Typer()
_FILTERS = ("part", "vendor", "series", "kind")
_NOT_OF_THE_DESIGN = (
    "designs",
    "loads",
    "further_load",
    "top",
    "db",
    "output",
    "units",
    "decimal",
    "encoding",
    *_FILTERS,
)


def _flag(metavar: str, meaning: str) -> Any:
    return typer.Option(metavar=metavar, help=meaning)


@app.command(
    epilog='Example: railbook select --mounting vertical --load "40 kg" --load-above 75 --drive belt --life 20000'
)
def select(
    context: typer.Context,
    designs: Annotated[
        Path | None, typer.Argument(metavar="DESIGNS", help="A CSV file or a workbook, with one design in each row.")
    ] = None,
    loads: Loads = None,
    top: Annotated[int, typer.Option(min=1, metavar="COUNT", help="How many carriages to list for each design.")] = 3,
    db: Db = DEFAULT_DB,
    output: Output = Format.table,
    units: ShownIn = Units.metric,
    decimal: Decimal = None,
    encoding: Encoding = None,
    part: Parts = None,
    vendor: Vendors = None,
    series: Series = None,
    kind: Kinds = None,
    design: Annotated[str | None, _flag("NAME", "A name for the design.")] = None,
    mounting: Annotated[str | None, _flag("WORD", "horizontal, lateral, vertical, overhead or inclined.")] = None,
    incline: Annotated[str | None, _flag("DEGREES", "How steeply an inclined rail climbs on the way out.")] = None,
    bank: Annotated[str | None, _flag("DEGREES", "How far an inclined guide is turned about its rail.")] = None,
    load: Annotated[str | None, _flag("NEWTONS", "The weight of the load, or its mass, as in '40 kg'.")] = None,
    mass: Annotated[str | None, _flag("KG", "The load's mass, instead of --load.")] = None,
    further_load: Annotated[
        list[str] | None,
        _flag("TEXT", "One more mass or force, as in 'mass=5 kg, above=200' or 'force-along=-300 N, during=out'."),
    ] = None,
    rails: Annotated[str | None, _flag("1|2", "Number of rails.")] = None,
    carriages_per_rail: Annotated[str | None, _flag("1-4", "Carriages on each rail.")] = None,
    carriage_spacing: Annotated[
        str | None, _flag("MM", "Distance between the centres of neighbouring carriages.")
    ] = None,
    rail_spacing: Annotated[str | None, _flag("MM", "Distance between the centres of the two rails.")] = None,
    load_along: Annotated[str | None, _flag("MM", "Centre of gravity along the rail.")] = None,
    load_across: Annotated[str | None, _flag("MM", "Centre of gravity across the rail.")] = None,
    load_above: Annotated[str | None, _flag("MM", "Centre of gravity above the top face.")] = None,
    drive_across: Annotated[str | None, _flag("MM", "Where the drive acts, across the rail.")] = None,
    drive_above: Annotated[str | None, _flag("MM", "Where the drive acts, above the top face.")] = None,
    moving: Annotated[str | None, _flag("yes|no", "Whether the guide moves under the load.")] = None,
    drive: Annotated[str | None, _flag("WORD", "manual, ball_screw, belt or pneumatic.")] = None,
    environment: Annotated[str | None, _flag("WORD", "clean, dusty or very_dirty.")] = None,
    safety_factor: Annotated[str | None, _flag("NUMBER", "Multiplies the loads before they are checked.")] = None,
    rail_length: Annotated[str | None, _flag("MM", "Length of each rail.")] = None,
    stroke: Annotated[str | None, _flag("MM", "Travel from end to end.")] = None,
    overtravel: Annotated[str | None, _flag("MM", "Travel past each end of the stroke.")] = None,
    speed: Annotated[str | None, _flag("M/S", "Greatest speed.")] = None,
    acceleration: Annotated[str | None, _flag("M/S2", "Greatest acceleration.")] = None,
    deceleration: Annotated[str | None, _flag("M/S2", "Deceleration, if it differs from the acceleration.")] = None,
    cycles_per_minute: Annotated[str | None, _flag("NUMBER", "Cycles in a minute. One cycle is out and back.")] = None,
    temperature: Annotated[str | None, _flag("CELSIUS", "Working temperature.")] = None,
    life: Annotated[str | None, _flag("KM", "Required life as travel, or in hours, as in '20000 h'.")] = None,
    life_h: Annotated[str | None, _flag("HOURS", "Required life in hours. Needs the stroke and the cycles.")] = None,
    load_factor: Annotated[
        str | None, _flag("NUMBER", "Allows for vibration (fw). By default it follows the speed.")
    ] = None,
    min_static_safety: Annotated[str | None, _flag("NUMBER", "Required static safety of a rolling guide.")] = None,
    reliability: Annotated[str | None, _flag("PERCENT", "Share of rolling guides that must reach the life.")] = None,
    max_drive_force: Annotated[
        str | None, _flag("NEWTONS", "Greatest force that the drive or the hand can give.")
    ] = None,
    holding_force: Annotated[str | None, _flag("NEWTONS", "Force that a clamp must hold.")] = None,
    max_height: Annotated[str | None, _flag("MM", "Height available, from the rail's base to the top face.")] = None,
    max_width: Annotated[str | None, _flag("MM", "Width available for the whole guide.")] = None,
) -> None:
    """Choose the best carriages for an axis, and say what to order.

    Give a file of designs, or describe one axis with the options from --design on; only --mounting and --load are
    required. A bare number is in the unit shown beside its option. You may also write a unit, as in "3 in".

    Distances start at the centre of the carriages, on their top face. "Out" is travel toward positive --load-along,
    which is up on a vertical axis.
    """
    flags = {name: text for name, text in context.params.items() if name not in _NOT_OF_THE_DESIGN and text is not None}
    if designs and (flags or further_load):
        raise typer.BadParameter("give either a file of designs or the options for one design, not both")
    if not designs and not (mounting and (load or mass)):
        raise typer.BadParameter("give a file of designs, or at least --mounting and --load")
    if loads and not designs:
        raise typer.BadParameter(
            "it needs a file of designs; for a design given by options, use --further-load", param_hint="--loads"
        )
    from calc.batches import in_slices
    from calc.selection import select_batch
    from reports.results_text import print_frames, print_selections
    from schemas.parts import CarriageFilter
    from warehouse.figures import read_parts

    parts = read_parts(db, CarriageFilter.of(part, vendor, series, kind))
    opened = (
        opened_designs(designs, decimal, loads, encoding)
        if designs
        else opened_flags(flags, decimal, further_load or ())
    )
    with opened as batches:
        selections = (units.frame(select_batch(batch, parts, top)) for batch in in_slices(batches, parts))
        if output is Format.table:
            for frame in selections:
                print_selections(frame)
        else:
            print_frames(selections, output)
