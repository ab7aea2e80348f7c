"""A design file's cells as the texts of a form, so that an incomplete design comes back as it was typed."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from extractors.designs import DesignFile, agree
from extractors.designs.cells import Read, read_sheet, sheet_header
from extractors.designs.headers import DESIGN_HEADERS, Field, Vocabulary
from extractors.designs.side_tables import LOADS, MOVE_LIST
from extractors.designs.typed import has_a_power
from extractors.designs.workbook import sorted_sheets, why_the_users_own
from extractors.files.records import RecordSheet
from extractors.interpret.values import is_blank, split_quantity
from schemas.errors import InputError
from schemas.moves import folded
from schemas.numbers import StoredNumber, readings
from schemas.units import GRAVITY, unit_label


class TypedDesign(NamedTuple):
    fields: dict[str, str]
    loads: list[dict[str, str]]
    moves: list[dict[str, str]]


def reopened(path: Path, most: int) -> tuple[list[TypedDesign], list[str]]:
    """With the warnings. A row whose cells may have shifted has no fields to go into, and is only named."""
    file = DesignFile(path)
    if sum(len(frame) for frame in next(iter(file.in_batches(most + 1)))) > most:
        raise InputError(path, f"it has more than the {most} designs that the workbench holds")
    for _ in file:
        pass
    sheets, warnings = sorted_sheets(path), list(file.warnings)
    rows = list(_typed_rows(sheets.designs[0], DESIGN_HEADERS))
    designs = [TypedDesign({"design": str(at)} | _with_one_load(row), [], []) for at, (row, _) in enumerate(rows, 1)]
    shifted = {at: fault for at, (_, fault) in enumerate(rows) if fault}
    names = [each.fields["design"] for each in designs]
    for side, sheet in sheets.beside:
        if side is MOVE_LIST and why_the_users_own(sheet, names):
            continue
        for row, fault in _typed_rows(sheet, side.headers):
            name = row.pop("design")
            at = names.index(name) if name in names else list(map(folded, names)).index(folded(name))
            (designs[at].loads if side is LOADS else designs[at].moves).append(row)
            shifted |= {at: fault} if fault else {}
    warnings += [f"{fault}. The design '{names[at]}' was not opened" for at, fault in shifted.items()]
    return [each for at, each in enumerate(designs) if at not in shifted], warnings


def _typed_rows(sheet: RecordSheet, known: Vocabulary) -> Iterator[tuple[dict[str, str], str | None]]:
    fields, _ = sheet_header(sheet, known)
    rows = [cells for _, cells in sheet.rows()]
    for read in read_sheet(sheet, fields, None, len(rows) + 1):
        for at, cells in enumerate(rows):
            texts = {
                each.column.stem: _typed(each, cells[each.position], read.values[each.column.name][at])
                for each in fields
                if each.column.name in read.values
                and not _restates_the_load(each, read, at)
                and "".join(cells[each.position : each.position + 1]).strip()
            }
            fault = f"{read.place(at)}: {read.surplus[at]}" if at in read.surplus else None
            yield {stem: text for stem, text in texts.items() if text}, fault


def _restates_the_load(own: Field, read: Read, at: int) -> bool:
    loads = read.values.get("load_n")
    return own.column.name == "mass_kg" and loads is not None and agree(read.values["mass_kg"][at], loads[at])


def _typed(own: Field, cell: str, value: Any) -> str:
    """`value` is what the file's reader made of the cell, which has weighed its decimal mark against the others'."""
    column = own.column
    if not column.is_number:
        return cell.strip() if pd.isna(value) else str(value)
    quantity = split_quantity(cell if isinstance(cell, StoredNumber) else cell.strip(), False)
    if not quantity or has_a_power(cell):
        return "" if is_blank(cell) and not any(map(str.isalpha, cell)) else cell.strip()
    number, unit = quantity
    if not isinstance(number, StoredNumber) and len(set(readings(number).values())) > 1 and not pd.isna(value):
        number, unit = f"{value / GRAVITY if column.name == 'mass_kg' else value:.12g}", unit_label(column.unit)
    elif not unit and column.unit and not own.unit:
        # A form would give it the usual unit, which the file does not say.
        unit = "(no unit)"
    elif not unit and own.unit and own.unit.name != column.unit:
        unit = unit_label(own.unit.name)
    return f"{number} {unit or ''}".strip()


def _with_one_load(fields: dict[str, str]) -> dict[str, str]:
    """The form has one field for the load and the mass. Where a file's disagree, it shows both."""
    if not (mass := fields.pop("mass", None)):
        return fields
    mass += " kg" * bool(readings(mass))
    return fields | {"load": f"{fields['load']} or {mass}" if "load" in fields else mass}
