"""Each design's section of the HTML report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from calc.bulk.pairs import sheets_of
from calc.loads.columns import arrays_of
from calc.sheets.sheet import Sheet
from reports.display_units import Units
from reports.feasibility.cycle_picture import cycle_picture
from reports.feasibility.inputs import Setting
from reports.feasibility.sketch import sketch
from reports.pages import template
from reports.phase_table import phase_table
from reports.sheet_text import conflicts_behind, sections
from reports.sizing_figures import percent, sizing_figures
from schemas.attributes import attribute
from schemas.design_columns import CLEAN_COLUMNS
from schemas.loads import LOAD_COLUMNS, FurtherLoad, loads_of


def _stated(design: Mapping[Any, Any], units: Units) -> list[str]:
    """What the design says beyond the defaults."""
    stated = []
    for name, column in CLEAN_COLUMNS.items():
        value: Any = ("no", "yes")[bool(design[name])] if name == "moving" else design[name]
        if name != "design" and value != column.default and not pd.isna(value):
            shown = (
                units.quantity(value, None if name == "cycles_per_minute" else column.unit)
                if column.is_number
                else value
            )
            stated.append(f"{column.label} {shown}".replace("_", " "))
    return stated


def _further_load(number: int, load: FurtherLoad, units: Units) -> str:
    amounts = [f"weight {units.quantity(load.weight_n, 'N')}"] * bool(load.weight_n)
    for name, column in LOAD_COLUMNS.items():
        if column.is_number and (value := getattr(load, name, 0)):
            amounts.append(f"{column.label} {units.quantity(value, column.unit)}")
    when = [f"on the way {load.during}"] * (load.during != "always")
    return f"Further load {number}{f', {load.name}' * bool(load.name)}: {' · '.join(amounts + when) or 'none'}"


def design_sections(
    choices: Sequence[Mapping[str, Any]], designs: pd.DataFrame, setting: Setting
) -> Iterator[tuple[int, str]]:
    """Each of `choices` is a design's row of the selections. Its section comes with the design's number."""
    for choice in choices:
        if choice["verdict"] == "invalid":
            yield choice["design_row"], template("design.html").render(choice=choice, sheet=None)
    valid = [choice for choice in choices if choice["verdict"] != "invalid"]
    designs = designs.loc[[choice["design_row"] for choice in valid]]
    records, numbers = designs.to_dict("records"), [choice["part_number"] for choice in valid]
    for at, sheet in sheets_of(arrays_of(designs), numbers, setting.parts, [choice["reason"] for choice in valid]):
        yield valid[at]["design_row"], _section(valid[at], records[at], sheet, setting)


def _section(choice: Mapping[str, Any], design: Mapping[Any, Any], sheet: Sheet, setting: Setting) -> str:
    carriage = setting.parts[sheet.part_number]
    missing = [
        f"the {attribute(each.name).label} of {each.part_number}"
        for each in sheet.givens
        if each.part_number and each.value is None
    ]
    units = setting.units
    return template("design.html").render(
        choice=choice,
        sheet=sheet,
        figures=sizing_figures([dict(choice)]),
        stated=_stated(design, units),
        further=[_further_load(number, load, units) for number, load in enumerate(loads_of(design), start=1)],
        sketch=sketch(design, sheet, carriage, setting.parts.get(carriage.rail or ""), units),
        cycle=cycle_picture(sheet, units),
        loads=phase_table(sheet, units),
        assumed=[units.sentence(sentence) for sentence in sheet.assumed],
        sections=sections(sheet, units),
        conflicts=conflicts_behind(sheet),
        missing=missing,
        percent=percent,
    )
