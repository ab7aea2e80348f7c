"""A design as a person types it into a form: a text for each field, which is read without a look at the others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd

from extractors.designs import names_of, whole_batch
from extractors.designs.cells import Read, read_flags
from extractors.designs.headers import DESIGN_HEADERS, HeaderError, Vocabulary
from extractors.designs.side_tables import LOADS, MOVE_LIST, SideTable, from_fields
from extractors.interpret.values import split_quantity
from schemas.columns import WAIVED, DesignColumn
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import DesignBatch
from schemas.numbers import StoredNumber, plain, read_number, readings
from schemas.units import GRAVITY, find_design_unit, with_unit

#: Texts by the stem of their column.
Fields = Mapping[str, str]


class TypedNumber(NamedTuple):
    #: None where the text is as likely to mean one number as the other.
    value: float | None
    unit: str
    #: What to type in its place, for each reading that it has and that was not taken.
    others: list[str]

    @property
    def text(self) -> str:
        return f"{self.value:.15g} {self.unit}".strip()


def typed_number(text: str) -> TypedNumber | None:
    """`3.333` is a little over 3. But few would write 20 as `20.000` or 1.25 as `1,250`, so those are asked about."""
    quantity = split_quantity(text.strip(), is_printed=False)
    if not quantity or not (found := readings(quantity[0])) or has_a_power(text):
        return None
    number, unit = quantity[0], quantity[1] or ""
    values = sorted({reading.value for reading in found.values()}, key=abs)
    if isinstance(number, StoredNumber) or len(values) == 1:
        return TypedNumber(read_number(number, ".").value, unit, [])
    offers = [f"{value:.15g} {unit}".strip() for value in values]
    if "." in number and not number.endswith("0"):
        return TypedNumber(values[0], unit, offers[1:])
    return TypedNumber(None, unit, offers)


def filled(fields: Fields, known: Vocabulary) -> dict[str, str]:
    """Without the blanks, and the choices that were left at their default."""
    texts = ((known.stems[stem], text.strip()) for stem, text in fields.items() if stem in known.stems)
    return {
        column.stem: text for column, text in texts if text and not (column.choices and text == str(column.default))
    }


@dataclass
class FormReading:
    """A field's key is its stem, or `loads.2.mass` for the mass of the second further load."""

    #: None until every field can be used.
    batch: DesignBatch | None = None
    faults: dict[str, str] = field(default_factory=dict)
    understood: dict[str, str] = field(default_factory=dict)
    #: Other readings of a field's text.
    offers: dict[str, list[str]] = field(default_factory=dict)

    def with_points(self, fields: Fields, known: Vocabulary, prefix: str = "") -> dict[str, str]:
        """The fields that are filled, with each number written as a program would."""
        given = {stem: text.strip() for stem, text in fields.items() if text.strip() and stem in known.stems}
        for stem, text in list(given.items()):
            if not (known.stems[stem].is_number and (number := typed_number(text))):
                continue
            self.offers |= {prefix + stem: number.others} if number.others else {}
            if number.value is None:
                self.faults[prefix + stem] = f"'{text}' can be read in two ways; choose one"
            given[stem] = number.text if number.value is not None else number.others[-1]
        return given

    def note(self, read: Read, given: Fields, known: Vocabulary, prefix: str = "") -> None:
        """What each number was read as, and what is wrong."""

        def key(column: DesignColumn) -> str:
            stem = (
                column.stem
                if column.stem in given
                else {"mass": "load", "life_h": "life"}.get(column.stem, column.stem)
            )
            return prefix + (stem if stem in known.stems and (stem in given or not prefix) else column.stem)

        for name, error in (*read.doubts.items(), *((name, error) for (_, name), error in read.faults.items())):
            self.faults.setdefault(key(known.columns[name]), error)
        for name, values in read.values.items():
            column = known.columns[name]
            if column.is_number and not column.counts and key(column) not in self.faults and not pd.isna(values[0]):
                self.understood[key(column)] = _in_words(
                    column, float(values[0]), given.get(key(column).removeprefix(prefix), "")
                )


def has_a_power(text: str) -> bool:
    """A bare `10³` is left for the reader of designs to refuse."""
    return text.rstrip()[-1:] in "⁰¹²³⁴⁵⁶⁷⁸⁹" and text.rstrip("⁰¹²³⁴⁵⁶⁷⁸⁹ ")[-1:].isdecimal() and "×" not in text


def _in_words(column: DesignColumn, value: float, text: str) -> str:
    def shown(value: float, unit: str | None) -> str:
        return with_unit(float(f"{value:.6g}"), unit)

    if value == WAIVED:
        return "no requirement"
    if column.name == "mass_kg" or (column.name == "load_n" and find_design_unit(text.partition(" ")[2], "kg")):
        return f"{shown(value / GRAVITY, 'kg')}, which weighs {plain(float(f'{value:.4g}'))} N"
    return shown(value, None if column.unit == "1/min" else column.unit)


def read_form(fields: Fields, loads: Sequence[Fields] = (), moves: Sequence[Fields] = ()) -> FormReading:
    reading = FormReading()
    given = reading.with_points(fields, DESIGN_HEADERS)
    missing = [stem for stem in ("mounting", "load") if stem not in given]
    reading.faults |= dict.fromkeys(missing, "is required")
    # Stand-ins let the other fields be read meanwhile.
    stand_ins = {stem: {"mounting": "inclined", "load": "1"}[stem] for stem in missing}
    try:
        read = read_flags(given | stand_ins, DESIGN_HEADERS, ".")
    except HeaderError:
        reading.faults["life"] = "is in hours, and so is the life in hours; give only one"
        return reading
    tables = list(_side_tables(reading, {"loads": loads, "moves": moves}, names_of(read)[0], given.get("speed")))
    batch, _ = whole_batch(read, tables)
    reading.note(read, given, DESIGN_HEADERS)
    if not reading.faults and len(batch.invalid):
        # What concerns the moves as a whole has no field of its own.
        reading.faults["moves"] = batch.invalid["reason"].iloc[0]
    reading.batch = None if reading.faults else batch
    return reading


def _side_tables(
    reading: FormReading, rows: Mapping[str, Sequence[Fields]], name: str, speed: str | None
) -> Iterator[SideTable]:
    for (kind, own), side in zip(rows.items(), (LOADS, MOVE_LIST), strict=True):
        for number, row in enumerate(own, start=1):
            prefix = f"{kind}.{number}."
            if not filled(row, side.headers):
                continue
            given = reading.with_points(with_speed_for_ramps(row, speed), side.headers, prefix) | {"design": name}
            table, wrong = from_fields(side, given, f"{side.full_noun} {number}", ".")
            reading.faults = {prefix + stem: error for stem, error in wrong.items()} | reading.faults
            if table:
                reading.note(read_flags(given, side.headers, "."), given, side.headers, prefix)
                yield from [table] * (not wrong)


def with_speed_for_ramps(row: Fields, speed: str | None) -> Fields:
    """A move whose ramp is a time, and that has no speed of its own, takes the design's."""
    ramps = (typed_number(row.get(column.stem, "")) for column in DESIGN_COLUMNS.values() if column.is_a_ramp)
    is_timed = any(ramp and find_design_unit(ramp.unit.removesuffix(" to speed"), "s") for ramp in ramps)
    return {**row, "speed": speed} if is_timed and speed and not row.get("speed", "").strip() else row
