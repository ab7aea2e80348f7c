"""The series that are transcribed into YAML files, as small tables that cite their page. See docs/library.md."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from extractors.interpret.values import ColumnUnit, Observation, observe
from extractors.library.extracted import read_extracted
from schemas.attributes import attribute
from schemas.errors import InputError
from schemas.extraction import Extraction, PartEntry
from schemas.frames import OBSERVATIONS, frame_of, validated
from schemas.parts import TRAITS
from schemas.units import find_unit

#: Stands for the profile of such a series.
TRANSCRIBED = "transcribed"
#: A figure in one of these units is a share of the carriage's own rating. With a slash, it divides that rating.
SHARES_OF = {
    "C0": ("static_load_down",),
    "C0/": ("static_load_down",),
    "C": ("dynamic_load_50km", "dynamic_load_100km"),
}
_NOTHING, _WHOLE_SERIES, _FOR_ONE_SEAL = "-", "all", "N/seal"


class Entry(NamedTuple):
    """One cell of a table."""

    #: `carriage`, `rail`, or `model` for all the carriages of one rail.
    kind: str
    subject: str
    attribute: str
    text: str
    unit: str
    table_number: int
    column_number: int
    page: int
    note: str | None


def series_in(path: Path) -> dict[str, Any]:
    return dict(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def entries_of(series: Mapping[str, Any]) -> Iterator[Entry]:
    for number, table in enumerate(series["tables"], start=1):
        header, units, *rows = (re.split(" {2,}", line.strip()) for line in table["rows"].splitlines())
        for row in (units, *rows):
            if len(row) != len(header):
                raise ValueError(f"the row {row[0]} of page {table['page']} has not one cell for each column")
        for row in rows:
            for at in (at for at in range(1, len(header)) if row[at] != _NOTHING):
                cited = number, at + 1, table["page"], table.get("note")
                yield Entry(header[0], row[0], header[at], row[at], units[at], *cited)


def _traits(rule: Mapping[str, Any], carriage: re.Match[str]) -> dict[str, str]:
    traits = dict(rule.get("traits", {}))
    for pattern, others in rule.get("exceptions", {}).items():
        traits |= others if re.fullmatch(pattern, carriage[0]) else {}
    if unknown := traits.keys() - TRAITS.keys():
        raise ValueError(f"{min(unknown)} is no trait")
    return {name: text.format_map(carriage) for name, text in traits.items()}


def _carriage_and_rail(series: Mapping[str, Any], catalog: str, number: str, page: int | None) -> list[PartEntry]:
    carriages, rails = series["carriages"], series["rails"]
    if not (match := re.fullmatch(carriages["number"], number)):
        raise ValueError(f"{number} is not numbered as this series is")
    name, model, rail = (carriages[key].format_map(match) for key in ("series", "model", "rail"))
    entry = partial(PartEntry, vendor=series["vendor"], size=float(match["size"]), page=page)
    rail_series = rails["series"].format_map(match)
    groups, traits = (model, _all_of(catalog)), _traits(carriages, match)
    return [
        entry(number, "carriage", series=name, method="iso14728", rail=rail, groups=groups, traits=traits),
        entry(rail, "rail", series=rail_series, groups=(rail_series,), traits=_traits(rails, match)),
    ]


def _all_of(catalog: str) -> str:
    return f"{catalog} carriages"


def _observed(entry: Entry, subject: str, text: str, unit: str) -> Observation:
    wanted = attribute(entry.attribute)
    column = ColumnUnit(find_unit(unit, wanted.unit), unit) if wanted.unit else ColumnUnit()
    try:
        seen = observe(subject, wanted, text, column, ".")
    except ValueError as error:
        raise ValueError(f"{entry.subject} {entry.attribute}, on page {entry.page}: {error}") from None
    return seen._replace(
        scope="series" if entry.kind == "model" else "part",
        table_number=entry.table_number,
        column_number=entry.column_number,
        page=entry.page,
        note=entry.note,
    )


def _worked_out(entry: Entry, subject: str, newtons: float, printed: str) -> Observation:
    return _observed(entry, subject, f"{newtons:.2f}", "N")._replace(raw_text=printed, raw_unit=None)


def _as_printed(entry: Entry) -> Observation:
    if entry.unit == _FOR_ONE_SEAL:
        return _worked_out(entry, entry.subject, 2 * float(entry.text), f"{entry.text} N for each of two seals")
    return _observed(entry, entry.subject, entry.text, entry.unit)


def _from_share(entry: Entry, carriage: str, ratings: Mapping[tuple[str, str], float | None]) -> Observation:
    """Its printed unit is the rating's attribute, by which it follows a correction of that rating."""
    divides = entry.unit.endswith("/")
    share = float(entry.text) ** (-1 if divides else 1)
    for name in SHARES_OF[entry.unit]:
        if rating := ratings.get((carriage, name)):
            printed = f"{entry.unit}{entry.text}" if divides else f"{entry.text} {entry.unit}"
            return _worked_out(entry, carriage, share * rating, printed)._replace(
                printed_value=share, printed_unit=name
            )
    raise ValueError(f"{carriage} has no rating {entry.unit}, of which its {entry.attribute} is a share")


def _extraction(path: Path, series: Mapping[str, Any]) -> Extraction:
    entries, catalog = list(entries_of(series)), path.stem
    pages: dict[str, int | None] = {each.subject: each.page for each in reversed(entries) if each.kind == "carriage"}
    ratings: dict[tuple[str, str], float | None] = {}
    if "adds_to" in series:
        base = read_extracted(path.with_name(series["adds_to"]))[1].observations
        ratings = dict(zip(zip(base["part_number"], base["attribute"], strict=True), base["value"], strict=True))
        pages = {number: None for number, _ in ratings if re.fullmatch(series["carriages"]["number"], number)}
    listed = (part for each in sorted(pages.items()) for part in _carriage_and_rail(series, catalog, *each))
    parts = {part.part_number: part for part in listed}
    known = {*parts, *(group for each in parts.values() for group in each.groups)}
    entries = [each._replace(subject=_all_of(catalog)) if each.subject == _WHOLE_SERIES else each for each in entries]
    for stray in (each for each in entries if each.subject not in known):
        raise ValueError(f"{stray.subject}, on page {stray.page}, is no carriage, rail or model of this series")

    seen = [_as_printed(each) for each in entries if each.unit not in SHARES_OF]
    ratings |= {(each.part_number, each.attribute): each.value for each in seen}
    seen += [
        _from_share(entry, carriage.part_number, ratings)
        for entry in entries
        if entry.unit in SHARES_OF
        for carriage in parts.values()
        if entry.subject in (carriage.part_number, *carriage.groups)
    ]
    observations = validated(OBSERVATIONS, frame_of(OBSERVATIONS, seen), str(path))
    found = Extraction(catalog, series["vendor"], observations, tuple(parts.values()))
    return replace(found, profile=TRANSCRIBED, published=series.get("published"), is_confirmed=True)


def transcribed_lengths(path: Path, names: Collection[str]) -> tuple[list[PartEntry], dict[tuple[str, str], float]]:
    """The parts, and these lengths by subject and attribute. It spares the checks of `read_transcribed`."""
    series = series_in(path)
    entries = [each for each in entries_of(series) if each.attribute in names]
    numbers = sorted({each.subject for each in entries if each.kind == "carriage"})
    parts = [part for number in numbers for part in _carriage_and_rail(series, path.stem, number, None)]
    return parts, {(each.subject, each.attribute): float(each.text) for each in entries if each.unit == "mm"}


def read_transcribed(path: Path) -> tuple[str, Extraction]:
    try:
        series = series_in(path)
        return series["document"], _extraction(path, series)
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(path, str(error)) from None
    except KeyError as error:
        raise InputError(path, f"{error} is missing, or is no attribute") from None
