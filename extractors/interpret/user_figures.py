"""Sheets of part, attribute, value and unit: a user's own figures, and a user's overrides."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple, cast, get_args

from extractors.files.encodings import encoding_doubts
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import Sheet, read_sheets
from extractors.interpret.grammar import Grammar
from extractors.interpret.harvest import Harvest
from extractors.interpret.values import ColumnUnit, Observation, marks_in, observe
from extractors.model import Place
from schemas.attributes import ATTRIBUTES, Attribute, find_attribute
from schemas.errors import InputError
from schemas.extraction import Override, PartEntry
from schemas.file_names import storable
from schemas.numbers import DecimalMark, NumberError, StoredNumber, decide_mark, readings
from schemas.parts import Kind, MethodName, lookup_key
from schemas.units import find_unit

_IDENTITY = ("vendor", "series", "kind", "method", "rail")
_NAMES = {name: name for name in ("attribute", "value", "unit", "reason", "note", *_IDENTITY)}
_NAMES |= dict.fromkeys(("part", "part_number", "part_no", "partnumber"), "part")
_NAMES |= {"units": "unit", "source": "note", "comment": "note", "notes": "note"}
_REQUIRED = {"part", "attribute", "value"}
#: An attribute may also go by what the reports call it.
_BY_KEY = {header_key(word): found for name, found in ATTRIBUTES.items() for word in (found.label, name)}


class _Record(NamedTuple):
    place: str
    cells: dict[str, str]
    observation: Observation


def find_figure_sheets(path: Path, sheets: Sequence[Sheet]) -> list[RecordSheet]:
    def is_header(cells: list[str]) -> bool:
        return {_NAMES.get(header_key(cell)) for cell in cells} >= _REQUIRED

    return [found for sheet in sheets if (found := record_sheet(path, sheet, is_header))]


def read_figures(sheets: Sequence[RecordSheet], grammars: Sequence[Grammar]) -> Harvest:
    """A part that a profile knows gets its identity from there; any other from optional columns."""
    if any("reason" in sheet.columns(_NAMES) for sheet in sheets):
        cause = "has a column of reasons, as an overrides file does: give it with --overrides"
        raise InputError(sheets[0].path, f"{cause}. To load it as figures of your own, call that column note")
    harvest, faults = Harvest(), list[str]()
    by_part: dict[str, list[_Record]] = {}
    for record in _records(sheets, faults):
        by_part.setdefault(lookup_key(record.cells["part"]), []).append(record)
    for records in by_part.values():
        spelling = records[0].cells["part"]
        try:
            entry = next(filter(None, (grammar.part(spelling) for grammar in grammars)), None)
            entry = _with_identity(entry or _own_part(spelling, records), records)
        except ValueError as error:
            faults.append(f"{records[0].place}: {error}")
            continue
        harvest.add_part(entry, "row", Place(line=records[0].observation.line))
        for record in records:
            harvest.add(record.observation._replace(part_number=entry.part_number))
    _refuse(sheets[0].path, faults)
    for sheet in sheets:
        for message in (*sheet.passed_over(), *encoding_doubts(sheet.path)):
            harvest.notice("row", Place(line=sheet.header_row), message)
        for text in sheet.header:
            if text.strip() and header_key(text) not in _NAMES:
                harvest.notice("column", Place(line=sheet.header_row), f"the column '{text}' is not read")
    return harvest


def read_overrides(path: Path, warn: Callable[[str], object] = lambda _: None) -> list[Override]:
    """A value with no unit is in its attribute's unit, as `railbook show` prints it."""
    sheets = find_figure_sheets(path, read_sheets(path))
    if not sheets:
        raise InputError(path, "has no header with the columns part, attribute, value and reason")
    overrides: dict[tuple[str, str], Override] = {}
    faults: list[str] = []
    for place, cells, seen in _records(sheets, faults, unit_is_optional=True):
        slot = lookup_key(cells["part"]), seen.attribute
        if not cells.get("reason"):
            faults.append(f"{place}: an override needs a reason")
        elif slot in overrides:
            faults.append(f"{place}: {overrides[slot].source} already overrides {cells['part']} {seen.attribute}")
        else:
            source = f"{storable(path.name)}, {place}"
            overrides[slot] = Override(cells["part"], slot[1], seen.value, seen.text_value, cells["reason"], source)
    _refuse(path, faults)
    for message in (*(row for sheet in sheets for row in sheet.passed_over()), *encoding_doubts(path)):
        warn(f"{path}: {message}")
    return list(overrides.values())


def typed_value(name: str, text: str) -> Observation:
    """One value as a person types it. With no unit, it is in its attribute's."""
    cells = {"part": "-", "attribute": name, "value": " ".join(text.split())}
    try:
        return _observation(cells, decide_mark(marks_in([cells["value"]]), set() if "," in text else {"."}), True)
    except ValueError as error:
        raise InputError(name.replace("_", " ").capitalize(), str(error)) from None


def _refuse(path: Path, faults: list[str]) -> None:
    if faults:
        raise InputError(path, "\n  ".join(["nothing was taken from it, because of these rows:", *faults]))


def _records(sheets: Sequence[RecordSheet], faults: list[str], unit_is_optional: bool = False) -> Iterator[_Record]:
    for number, sheet in enumerate(sheets, start=1):
        columns = sheet.columns(_NAMES)
        rows = [
            (line, cells, {name: _trimmed(cells[at]) if at < len(cells) else "" for name, at in columns.items()})
            for line, cells in sheet.rows()
        ]
        shown = marks_in(named["value"] for _, _, named in rows)
        for line, cells, named in rows:
            place = sheet.sheet.place(line)
            if not named.get("unit") and columns["value"] in sheet.units:
                named["unit"] = sheet.units[columns["value"]]
            try:
                if "".join(cells[len(sheet.header) :]).strip():
                    raise ValueError("it has more cells than the header; quote any that holds a comma")
                mark = decide_mark(shown, sheet.usual_marks(named["value"]))
                seen = _observation(named, mark, unit_is_optional).at(Place(line=line), None, " | ".join(cells))
            except ValueError as error:
                faults.append(f"{place}: {error}")
            else:
                yield _Record(place, named, seen._replace(table_number=number, note=named.get("note") or None))


def _trimmed(cell: str) -> str:
    return cell if isinstance(cell, StoredNumber) else " ".join(cell.split())


def _observation(cells: dict[str, str], mark: DecimalMark | None, unit_is_optional: bool) -> Observation:
    if blank := [name for name in sorted(_REQUIRED) if not cells[name]]:
        raise ValueError(f"the {blank[0]} is blank")
    wanted = _attribute(cells["attribute"])
    raw = cells.get("unit") or (wanted.unit if unit_is_optional else None)
    unit = find_unit(raw, wanted.unit) if raw and wanted.unit else None
    seen = observe(cells["part"], wanted, cells["value"], ColumnUnit(unit, raw), mark)
    if cells.get("unit") and seen.raw_unit and (unit is None or seen.printed_unit != unit.name):
        raise NumberError(f"'{cells['value']}' and the unit '{raw}' disagree")
    if seen.value is not None and seen.value <= 0 and not wanted.is_signed:
        raise NumberError(f"{wanted.name} must be greater than zero, not {cells['value']}")
    return seen


def _attribute(text: str) -> Attribute:
    if found := find_attribute(text) or _BY_KEY.get(header_key(text)):
        return found
    near = get_close_matches(header_key(text), ATTRIBUTES, n=2)
    raise ValueError(f"'{text}' is not an attribute" + (f"; did you mean {' or '.join(near)}?" if near else ""))


def _own_part(number: str, records: list[_Record]) -> PartEntry:
    """A part of no known vendor is a ball-guide carriage, unless its figures are a rail's or a clamp's."""
    names = {record.observation.attribute for record in records}
    kind: Kind = "carriage"
    if not any(name.startswith(("static_", "dynamic_")) for name in names):
        is_rail = names & {"max_length", "hole_pitch", "mass_per_length"}
        kind = "clamp" if "holding_force" in names else "rail" if is_rail else kind
    size = next((record.observation.value for record in records if record.observation.attribute == "size"), None)
    if size is None and (digits := re.search("[0-9]+", number)) and len(digits[0]) < 3:
        size = readings(digits[0])["."].value
    return PartEntry(number, kind, "user", number, size)


def _with_identity(entry: PartEntry, records: list[_Record]) -> PartEntry:
    given: dict[str, str] = {}
    for name in _IDENTITY:
        values = {text for record in records if (text := record.cells.get(name))}
        if len(values) > 1:
            raise ValueError(f"{entry.part_number} has more than one {name}: {', '.join(sorted(values))}")
        if values:
            given[name] = str(values.pop())
    kind = given.get("kind", entry.kind).lower()
    method = given.get("method", entry.method or "iso14728").lower()
    for name, word, allowed in (("kind", kind, get_args(Kind)), ("method", method, get_args(MethodName))):
        if word not in allowed:
            raise ValueError(f"the {name} '{word}' is not one of {', '.join(allowed)}")
    return replace(
        entry,
        vendor=given.get("vendor", entry.vendor),
        series=given.get("series", entry.series),
        kind=cast(Kind, kind),
        method=cast(MethodName, method) if kind == "carriage" else None,
        rail=given.get("rail", entry.rail),
    )
