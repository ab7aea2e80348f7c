"""A design as the form has it, and its rows in a saved workbook."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, Field

from extractors.designs.headers import DESIGN_HEADERS, LOAD_HEADERS, MOVE_HEADERS, Vocabulary
from extractors.designs.typed import FormReading, read_form, typed_number, with_speed_for_ramps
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


def _cells(fields: Mapping[str, str], known: Vocabulary) -> Row:
    """Without the choices that were left at their default."""
    row: Row = {}
    typed = {stem: text.strip() for stem, text in fields.items() if text.strip() and stem in known.stems}
    for stem, text in typed.items():
        column = known.stems[stem]
        if column.choices and text == str(column.default):
            continue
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


def free_name(name: str, taken: Iterable[str]) -> str:
    used = set(map(folded, taken))
    names = (f"{name} ({number})" if number > 1 else name for number in range(1, len(used) + 2))
    return next(each for each in names if folded(each) not in used)


def save(designs: Sequence[FormDesign], path: Path) -> Path:
    """Loads and moves belong to a design by its name, so one that is used twice gets a number."""
    named: list[FormDesign] = []
    for design in designs:
        named.append(design.with_field("design", free_name(design.name, (each.name for each in named))))
    rows, loads, moves = zip(*(design.rows() for design in named), strict=True)
    write_designs(path, rows, *([row for own in side for row in own] for side in (loads, moves)))
    return path
