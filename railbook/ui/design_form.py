"""A design as the form has it, and the ways between that and a design file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

import pandas as pd
from pydantic import BaseModel, Field

from extractors.designs import design_from_form
from schemas.columns import Group
from schemas.design_columns import CLEAN_COLUMNS, DESIGN_COLUMNS
from schemas.designs import DesignBatch
from schemas.errors import InputError
from schemas.limits import MAX_LOADS_PER_DESIGN, MAX_MOVES_PER_DESIGN
from schemas.loads import LOAD_COLUMNS, loads_of
from schemas.moves import MOVE_COLUMNS, moves_in
from schemas.units import GRAVITY, was_a_mass

#: The form's fields, by the heading over them.
GROUPS = {group.value: [column for column in DESIGN_COLUMNS.values() if column.group is group] for group in Group}
BY_STEM = {column.stem: column for column in DESIGN_COLUMNS.values()}
LOAD_FIELDS = {column.stem: column for column in LOAD_COLUMNS.values() if column.name != "design"}
_MOVE_STEMS = {column.stem for column in MOVE_COLUMNS.values()}
Row = dict[str, float | str]


class FormDesign(BaseModel):
    """Texts as they were typed, by the stem of their column."""

    fields: dict[str, str]
    loads: Annotated[list[dict[str, str]], Field(max_length=MAX_LOADS_PER_DESIGN)] = []
    #: From a file that was opened. The form has no fields for them.
    moves: Annotated[list[dict[str, str]], Field(max_length=MAX_MOVES_PER_DESIGN)] = []

    def read(self) -> tuple[DesignBatch | None, dict[str, str]]:
        fields = {stem: text for stem, text in self.fields.items() if stem in BY_STEM}
        loads = [{stem: text for stem, text in load.items() if stem in LOAD_FIELDS} for load in self.loads]
        moves = [{stem: text for stem, text in move.items() if stem in _MOVE_STEMS} for move in self.moves]
        return design_from_form(fields, loads, moves)

    def valid(self) -> DesignBatch:
        batch, faults = self.read()
        if batch is None:
            field, fault = next(iter(faults.items()))
            raise InputError(self.fields.get("design") or "The design", fault, field.replace("_", " "))
        return batch


def file_rows(design: Mapping[Any, Any]) -> tuple[Row, list[Row], list[Row]]:
    """A clean design, its further loads and its moves as the rows of a file, without what a blank means anyway."""
    values = {name: column.written(design[name]) for name, column in CLEAN_COLUMNS.items()}
    row = {
        name: values[name]
        for name, column in CLEAN_COLUMNS.items()
        if not pd.isna(values[name]) and values[name] != column.default
    }
    if was_a_mass(design["load_n"]):
        mass = design["load_n"] / GRAVITY
        row = {
            "mass_kg" if name == "load_n" else name: mass if name == "load_n" else value for name, value in row.items()
        }
    loads = []
    for load in loads_of(design):
        own = load._asdict() | {"design": design["design"], "mass_kg": load.weight_n / GRAVITY}
        stated = {name: own[name] for name, column in LOAD_COLUMNS.items() if own[name] not in (column.default, "")}
        loads.append({"mass_kg": 0.0} | stated if not any("force" in name for name in stated) else stated)
    moves = [{"design": design["design"], **move._asdict()} for move in moves_in(design)]
    return row, loads, [{name: value for name, value in move.items() if not pd.isna(value)} for move in moves]


def form_design(design: Mapping[Any, Any]) -> FormDesign:
    row, loads, moves = file_rows(design)
    fields = {DESIGN_COLUMNS[name].stem: _typed(value) for name, value in row.items()}
    if "mass" in fields:
        fields["load"] = f"{fields.pop('mass')} kg"
    further, listed = (
        [{columns[name].stem: _typed(value) for name, value in each.items() if name != "design"} for each in rows]
        for columns, rows in ((LOAD_COLUMNS, loads), (MOVE_COLUMNS, moves))
    )
    return FormDesign(fields=fields, loads=further, moves=listed)


def _typed(value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:.10g}"


def rows_to_save(designs: Sequence[FormDesign]) -> tuple[list[Row], list[Row], list[Row]]:
    named = [
        each.model_copy(
            update={"fields": each.fields | {"design": each.fields.get("design", "").strip() or f"Axis {number}"}}
        )
        for number, each in enumerate(designs, start=1)
    ]
    names = [each.fields["design"].casefold() for each in named]
    for each in named:
        if names.count(each.fields["design"].casefold()) > 1:
            raise InputError(each.fields["design"], "two designs have this name; give each its own")
    rows = [file_rows(each.valid().valid.iloc[0].to_dict()) for each in named]
    return (
        [row for row, _, _ in rows],
        [load for _, loads, _ in rows for load in loads],
        [move for _, _, moves in rows for move in moves],
    )
