"""A design as the form has it, and its rows in a saved workbook."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import pandas as pd
from pydantic import BaseModel, Field

from extractors.designs.headers import DESIGN_HEADERS, LOAD_HEADERS, MOVE_HEADERS, Vocabulary
from extractors.designs.typed import FormReading, filled, read_form, typed_number, with_speed_for_ramps
from reports.design_template import InUnit, write_designs
from schemas.columns import DesignColumn, Group
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import DesignBatch
from schemas.errors import InputError
from schemas.limits import MAX_LOADS_PER_DESIGN, MAX_MOVES_PER_DESIGN
from schemas.moves import folded

#: The form's fields, by the heading over them.
GROUPS = {group.value: [column for column in DESIGN_COLUMNS.values() if column.group is group] for group in Group}
LOAD_FIELDS, MOVE_FIELDS = (
    [column for column in known.columns.values() if column.name != "design"] for known in (LOAD_HEADERS, MOVE_HEADERS)
)
_LABELS = {
    "load": "Load or mass",
    "life_h": "Life in hours",
    "during": "Acts",
    "name": "What it is",
    "installed_part": "Chosen carriage",
    "quantity": "Number of such axes",
    "stop_deceleration": "Emergency braking",
    "base_acceleration_across": "Base, across",
    "base_acceleration_above": "Base, normal",
}
Row = dict[str, Any]


def label_of(column: DesignColumn) -> str:
    return _LABELS.get(column.stem, column.label.capitalize())


class FormDesign(BaseModel):
    """Texts as they were typed, by the stem of their column."""

    fields: dict[str, str]
    loads: Annotated[list[dict[str, str]], Field(max_length=MAX_LOADS_PER_DESIGN)] = []
    moves: Annotated[list[dict[str, str]], Field(max_length=MAX_MOVES_PER_DESIGN)] = []

    @property
    def name(self) -> str:
        return self.fields.get("design", "").strip() or "Axis"

    def with_field(self, stem: str, text: str) -> FormDesign:
        return FormDesign(fields=self.fields | {stem: text}, loads=self.loads, moves=self.moves)

    def read(self) -> FormReading:
        return read_form(self.fields | {"design": self.name}, self.loads, self.moves)

    def valid(self) -> DesignBatch:
        if (reading := self.read()).batch is None:
            raise InputError(self.name, what_is_lacking(reading))
        return reading.batch

    def rows(self) -> tuple[Row, list[Row], list[Row]]:
        """As typed, whether or not that can be used yet. Numbers are stored as numbers, and show their unit."""
        named = {"design": self.name}
        moves = (with_speed_for_ramps(move, self.fields.get("speed")) for move in self.moves)
        loads, listed = (
            [cells | named for row in rows if (cells := _cells(row, known))]
            for rows, known in ((self.loads, LOAD_HEADERS), (moves, MOVE_HEADERS))
        )
        return _cells(self.fields, DESIGN_HEADERS) | named, loads, listed

    @property
    def has_words_for_values(self) -> bool:
        """Whether a number or a choice is typed as something else, such as n/a."""
        own, loads, moves = self.rows()
        tables = ((DESIGN_HEADERS, [own]), (LOAD_HEADERS, loads), (MOVE_HEADERS, moves))
        cells = ((known.columns[name], cell) for known, rows in tables for row in rows for name, cell in row.items())
        return any(
            isinstance(cell, str) and (column.is_number or column.choices) and cell not in column.choices
            for column, cell in cells
        )


def _cells(fields: Mapping[str, str], known: Vocabulary) -> Row:
    row: Row = {}
    typed = filled(fields, known)
    for stem, text in typed.items():
        column = known.stems[stem]
        if not (column.is_number and (number := typed_number(text))) or number.value is None:
            row[column.name] = text
            continue
        meant = known.with_unit(column, [number.unit]) if number.unit else column
        row[(column if meant.stem in typed else meant).name] = (
            InUnit(number.value, number.unit) if number.unit else number.value
        )
    return row


def what_is_lacking(reading: FormReading) -> str:
    """The first fault, with its field as the form labels it."""
    key, fault = next(iter(reading.faults.items()))
    *row, stem = key.split(".")
    known = {"loads": LOAD_HEADERS, "moves": MOVE_HEADERS}[row[0]] if row else DESIGN_HEADERS
    where = f"{'Further load' if row[0] == 'loads' else 'Move'} {row[1]}, " if row else ""
    return f"{where}{label_of(known.stems[stem]) if stem in known.stems else 'Moves'}: {fault}"


def as_the_form_judges(designs: Sequence[FormDesign], batch: DesignBatch) -> DesignBatch:
    """The batch is from their workbook, whose reader takes n/a for a blank, and blames cells instead of fields."""
    # A form is slow to read, so only those are read again that may be judged otherwise.
    suspects = [*batch.invalid.index, *(at for at in batch.valid.index if designs[at - 1].has_words_for_values)]
    lacking = {at: what_is_lacking(reading) for at in suspects if (reading := designs[at - 1].read()).faults}
    refused = batch.valid.index.intersection(list(lacking))
    invalid = pd.concat([batch.invalid, batch.valid.loc[refused, ["design"]]]).sort_index()
    reasons = pd.Series([lacking.get(at, own) for at, own in invalid["reason"].items()], invalid.index, dtype=object)
    return DesignBatch(batch.valid.drop(refused), invalid.assign(reason=reasons))


def free_name(name: str, taken: Iterable[str]) -> str:
    used = set(map(folded, taken))
    names = (f"{name} ({number})" if number > 1 else name for number in range(1, len(used) + 2))
    return next(each for each in names if folded(each) not in used)


def distinct_names(designs: Sequence[FormDesign]) -> list[str]:
    """Loads and moves belong to a design by its name, so one that is used twice gets a number."""
    names, seen = [design.name for design in designs], set[str]()
    for at, name in enumerate(names):
        if folded(name) in seen:
            names[at] = free_name(name, names)
        seen.add(folded(name))
    return names


def save(designs: Sequence[FormDesign], path: Path) -> Path:
    named = [design.with_field("design", name) for design, name in zip(designs, distinct_names(designs), strict=True)]
    rows, loads, moves = zip(*(design.rows() for design in named), strict=True)
    write_designs(path, rows, *([row for own in side for row in own] for side in (loads, moves)))
    return path
