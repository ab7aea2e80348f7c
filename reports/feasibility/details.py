"""Each design's section of the HTML report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any

import pandas as pd
from markupsafe import Markup

from calc.bulk.explanations import sheets_of
from calc.loads.columns import arrays_of
from calc.sheets.sheet import Sheet, SheetCheck
from reports.display_units import Units
from reports.feasibility.cycle_picture import cycle_picture
from reports.feasibility.inputs import Setting
from reports.feasibility.sketch import sketch
from reports.pages import template
from reports.phase_table import phase_table
from reports.results_text import cost_and_wait, how_installed_does, other_way_to_order
from reports.sheet_text import conflicts_behind, sections
from reports.shortlist_table import shortlist_table
from reports.sizing_figures import percent, sizing_figures
from reports.terminal import MARKS
from schemas.attributes import attribute
from schemas.design_columns import CLEAN_COLUMNS
from schemas.loads import LOAD_COLUMNS, FurtherLoad, loads_of
from schemas.moves import MOVE_COLUMNS, StatedMove, moves_in
from schemas.results import INSTALLED_CHECK

_WHICH_LIMIT = {"temperature_max": ", upper limit", "temperature_min": ", lower limit"}
_INPUTS = [column for name, column in CLEAN_COLUMNS.items() if name not in ("design", "installed_part")]


def _stated(design: Mapping[Any, Any], units: Units) -> Iterator[str]:
    """What the design says beyond the defaults."""
    for column in _INPUTS:
        value = design[column.name]
        if value is None or value != value or (value := column.written(value)) == column.default:
            continue
        unit = None if column.name == "cycles_per_minute" else column.unit
        yield f"{column.label} {value if isinstance(value, str) else units.quantity(value, unit)}".replace("_", " ")


def _further_load(number: int, load: FurtherLoad, units: Units) -> str:
    amounts = [f"weight {units.quantity(load.weight_n, 'N')}"] * bool(load.weight_n)
    for name, column in LOAD_COLUMNS.items():
        if column.is_number and (value := getattr(load, name, 0)):
            amounts.append(f"{column.label} {units.quantity(value, column.unit)}")
    known = {"always": [], "out": ["on the way out"], "back": ["on the way back"], "rest": ["at rest"]}
    when = known.get(load.during, [f"during {load.during}"])
    return f"Further load {number}{f', {load.name}' * bool(load.name)}: {' · '.join(amounts + when) or 'none'}"


def _move(number: int, move: StatedMove, units: Units) -> str:
    amounts = (
        f"{column.label} {units.quantity(value, column.unit)}"
        for name, column in MOVE_COLUMNS.items()
        if column.is_number and (value := getattr(move, name)) != column.default and not pd.isna(value)
    )
    return f"Move {number}{f', {move.name}' * bool(move.name)}: {' · '.join(amounts)}"


def _bar(check: SheetCheck) -> str:
    title = escape(check.title.removeprefix("the ") + _WHICH_LIMIT.get(check.name, ""), quote=False)
    bar = "" if check.utilisation is None else f"<i><b style=width:{min(check.utilisation, 1):.0%}></b></i>"
    use = f"{percent(check.utilisation)} {MARKS[check.verdict]}"
    return f"<tr class={check.verdict}><td>{title}<td>{bar}<td class=number>{use}\n"


def design_sections(
    choices: Sequence[Mapping[str, Any]],
    designs: pd.DataFrame,
    setting: Setting,
    shortlists: Mapping[int, list[dict[str, Any]]],
) -> Iterator[tuple[int, str]]:
    """Each of `choices` is a design's row of the selections. Its section comes with the design's number."""
    valid = [each for each in choices if each["verdict"] != "invalid" and each["governing_check"] != INSTALLED_CHECK]
    checked = {choice["design_row"] for choice in valid}
    for choice in choices:
        if choice["design_row"] not in checked:
            yield choice["design_row"], template("design.html").render(choice=choice, sheet=None)
    designs = designs.loc[[choice["design_row"] for choice in valid]]
    records, numbers = designs.to_dict("records"), [choice["part_number"] for choice in valid]
    for at, sheet in sheets_of(arrays_of(designs), numbers, setting.parts, [choice["reason"] for choice in valid]):
        row = valid[at]["design_row"]
        yield row, _section(valid[at], records[at], sheet, setting, shortlists.get(row))


def _section(
    choice: Mapping[str, Any],
    design: Mapping[Any, Any],
    sheet: Sheet,
    setting: Setting,
    shortlist: list[dict[str, Any]] | None,
) -> str:
    carriage = setting.parts[sheet.part_number]
    missing = [
        f"the {attribute(each.name).label} of {each.part_number}"
        for each in sheet.givens
        if each.part_number and each.value is None
    ]
    units, as_built = setting.units, setting.shows_own(choice)
    return template("design.html").render(
        choice=choice,
        sheet=sheet,
        figures=sizing_figures([dict(choice)]),
        stated=" · ".join(_stated(design, units)),
        further=[_further_load(number, load, units) for number, load in enumerate(loads_of(design), start=1)],
        moves=[_move(number, move, units) for number, move in enumerate(moves_in(design), start=1)],
        shortlist=shortlist_table(shortlist, design) if shortlist and choice["rank"] and not as_built else None,
        as_built=as_built,
        installed=None if as_built else how_installed_does(choice),
        cost=cost_and_wait(choice),
        assembled=other_way_to_order(choice),
        sketch=sketch(design, sheet, carriage, setting.parts.get(carriage.rail or ""), units),
        bars=Markup("".join(map(_bar, sheet.checks))),
        cycle=cycle_picture(sheet, units),
        loads=phase_table(sheet, units),
        assumed=[units.sentence(sentence) for sentence in sheet.assumed],
        sections=sections(sheet, units),
        conflicts=conflicts_behind(sheet),
        missing=missing,
    )
