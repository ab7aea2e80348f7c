"""One design's section of the HTML report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import pandas as pd

from calc.explain import explain
from reports.feasibility.outcomes import Setting
from reports.feasibility.sketch import sketch
from reports.pages import template
from reports.results_text import percent
from reports.sheet_text import conflicts_behind, sections
from schemas.designs import CLEAN_COLUMNS


def _stated(design: Mapping[Any, Any], setting: Setting) -> list[str]:
    """What the design says beyond the defaults."""
    stated = []
    for name, column in CLEAN_COLUMNS.items():
        value: Any = ("no", "yes")[bool(design[name])] if name == "moving" else design[name]
        if name != "design" and value == value and value != column.default:
            shown = setting.units.quantity(value, column.unit) if column.is_number else value
            stated.append(f"{column.stem} {shown}".replace("_", " "))
    return stated


def design_section(choice: Mapping[str, Any], designs: pd.DataFrame, setting: Setting) -> str:
    """`choice` is the design's row of the selections."""
    if choice["verdict"] == "invalid":
        return template("design.html").render(choice=choice, sheet=None)
    frame, carriage = designs.loc[[choice["design_row"]]], setting.parts[choice["part_number"]]
    design = dict(zip(frame.columns, frame.to_numpy()[0], strict=True))
    sheet = explain(frame, carriage.part_number, setting.parts, is_valid=True)
    missing = [f"{each.part_number} {each.name}" for each in sheet.givens if each.part_number and each.value is None]
    return template("design.html").render(
        choice=choice,
        sheet=sheet,
        stated=_stated(design, setting),
        sketch=sketch(design, carriage, setting.parts.get(carriage.rail or ""), setting.units),
        sections=sections(sheet, setting.units),
        conflicts=conflicts_behind(sheet),
        missing=missing,
        percent=percent,
    )
