"""A design as the form has it, and the ways between that and a design file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import BaseModel, Field

from extractors.designs import design_from_form
from reports.design_template import Row, file_rows, rows_of_all
from schemas.columns import Group
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import DesignBatch
from schemas.errors import InputError
from schemas.limits import MAX_LOADS_PER_DESIGN, MAX_MOVES_PER_DESIGN
from schemas.loads import LOAD_COLUMNS
from schemas.moves import MOVE_COLUMNS

#: The form's fields, by the heading over them.
GROUPS = {group.value: [column for column in DESIGN_COLUMNS.values() if column.group is group] for group in Group}
BY_STEM = {column.stem: column for column in DESIGN_COLUMNS.values()}
LOAD_FIELDS = {column.stem: column for column in LOAD_COLUMNS.values() if column.name != "design"}
_MOVE_STEMS = {column.stem for column in MOVE_COLUMNS.values()}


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
    return rows_of_all(each.valid().valid.iloc[0].to_dict() for each in named)
