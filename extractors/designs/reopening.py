"""A design file's cells as the texts of a form, so that an incomplete design comes back as it was typed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from extractors.designs import DesignFile, agree
from extractors.designs.cells import Read, read_sheet, sheet_header
from extractors.designs.headers import DESIGN_HEADERS, Field, Vocabulary
from extractors.designs.side_tables import LOADS, MOVE_LIST, Side
from extractors.designs.typed import has_a_power
from extractors.designs.workbook import sorted_sheets, why_the_users_own
from extractors.files.records import RecordSheet
from extractors.files.sheets import read_sheets
from extractors.interpret.values import is_blank, split_quantity
from schemas.errors import InputError
from schemas.moves import folded
from schemas.numbers import StoredNumber, readings
from schemas.units import GRAVITY, unit_label


class TypedDesign(NamedTuple):
    fields: dict[str, str]
    loads: list[dict[str, str]]
    moves: list[dict[str, str]]


def reopened(path: Path, most: int, are_open: Sequence[TypedDesign] = ()) -> tuple[list[TypedDesign], list[str]]:
    """With the warnings. A file of only loads or moves gives the open designs that it names, with those rows."""
    if not (sheets := sorted_sheets(path)).designs:
        headed = ((side, side.header_in(path, sheet)) for sheet in read_sheets(path) for side in (MOVE_LIST, LOADS))
        for side, sheet in ((side, sheet) for side, sheet in headed if sheet):
            designs = [each._replace(**{f"{side.noun}s": []}) for each in are_open]  # type: ignore[arg-type]
            named, shifted = _give_rows(side, sheet, designs)
            warnings = [*sheet_header(sheet, side.headers)[1], *sheet.passed_over()]
            return _without_shifted(designs, sorted(named), shifted, warnings)
    file = DesignFile(path)
    if sum(len(frame) for frame in next(iter(file.in_batches(most + 1)))) > most:
        raise InputError(path, f"it has more than the {most} designs that the workbench holds")
    for _ in file:
        pass
    rows = list(_typed_rows(sheets.designs[0], DESIGN_HEADERS))
    designs = [TypedDesign({"design": str(at)} | _with_one_load(row), [], []) for at, (row, _) in enumerate(rows, 1)]
    shifted = {at: fault for at, (_, fault) in enumerate(rows) if fault}
    for side, sheet in sheets.beside:
        if side is LOADS or not why_the_users_own(sheet, (each.fields["design"] for each in designs)):
            shifted |= _give_rows(side, sheet, designs)[1]
    return _without_shifted(designs, range(len(designs)), shifted, file.warnings)


def _give_rows(side: Side, sheet: RecordSheet, designs: Sequence[TypedDesign]) -> tuple[set[int], dict[int, str]]:
    """Returns the positions of the designs that got a row, and the fault of each whose row may have shifted."""
    names, named = [each.fields["design"] for each in designs], set()
    shifted: dict[int, str] = {}
    keys = list(map(folded, names))
    for row, fault in _typed_rows(sheet, side.headers):
        if folded(name := row.pop("design", "")) not in keys:
            raise InputError(
                sheet.path, f"it has {side.noun}s for '{name}', but no such design is open; open that first"
            )
        named.add(at := names.index(name) if name in names else keys.index(folded(name)))
        (designs[at].loads if side is LOADS else designs[at].moves).append(row)
        shifted |= {at: fault} if fault else {}
    return named, shifted


def _without_shifted(
    designs: Sequence[TypedDesign], wanted: Iterable[int], shifted: Mapping[int, str], warnings: Sequence[str]
) -> tuple[list[TypedDesign], list[str]]:
    """A row whose cells may have shifted has no fields to go into, so its design is only named."""
    faults = (f"{fault}. The design '{designs[at].fields['design']}' was not opened" for at, fault in shifted.items())
    return [designs[at] for at in wanted if at not in shifted], [*warnings, *faults]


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
