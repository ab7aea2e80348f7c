"""Names each column of ratings or main dimensions that was not loaded, with the option that would load it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from extractors.interpret.harvest import Harvest
from extractors.interpret.headings import Heading, heading_of, kind_of_figure
from extractors.interpret.layout import KeyedTable, ReadColumn
from extractors.vocabulary import known
from schemas.attributes import attribute
from schemas.extraction import STATED
from schemas.units import find_unit, unit_label
from schemas.wording import listed

_ENVELOPE, _AXES = ("height", "width", "length"), ("roll", "pitch", "yaw")
_MAIN = re.compile(r"\b(?:(?:static|dynamic)_(?:load|moment)_\w+|(?<=may be )(?:height|width|length))\b")


class Unread(NamedTuple):
    keyed: KeyedTable
    table_number: int
    column: ReadColumn


def likely_attributes(heading: Heading, evidence: str | None = None) -> list[str]:
    """The ratings or main dimensions that a column may give."""
    if named := _MAIN.findall(evidence or ""):
        return named
    if heading.says("detail", "demand", "two_carriages", "rail", "holes", "body", "unsealed", "bolt"):
        return []
    kind = kind_of_figure(heading) or ("load" if find_unit(heading.unit or "", "N") else None)
    is_dynamic = heading.says("dynamic") or (not heading.says("static") and heading.symbol in known()["dynamic_load"])
    if kind == "load" and is_dynamic:
        return [] if heading.says("lifting", "sideways") else [f"dynamic_load_{heading.travel or 50}km"]
    if kind == "load":
        return [f"static_load_{'up' if heading.says('lifting') else 'side' if heading.says('sideways') else 'down'}"]
    if kind == "moment" and not is_dynamic:
        return [f"static_moment_{axis}" for axis in [axis for axis in _AXES if heading.says(axis)] or _AXES]
    return [
        name for name in _ENVELOPE if not kind and (heading.says(name) or heading.symbol == known()["letters"][name])
    ]


def report_unloaded_columns(unread: Iterable[Unread], is_inferred: bool, harvest: Harvest) -> None:
    """A column whose attribute the parts have from another is passed over. One that the user has ruled out is too."""
    loaded = {
        (seen.part_number, seen.attribute.removesuffix("_50km").removesuffix("_100km")) for seen in harvest.observations
    }
    told = set()
    for keyed, number, column in unread:
        heading = heading_of(keyed.table, column.col)
        parts = [part.part_number for own in keyed.parts_by_row.values() for part in own]
        lacking = [
            name
            for name in likely_attributes(heading, column.evidence)
            if not any((part, name.removesuffix("_50km").removesuffix("_100km")) in loaded for part in parts)
        ]
        if not lacking or (column.evidence or "").startswith(STATED) or (column.heading, lacking[0]) in told:
            continue
        told.add((column.heading, lacking[0]))
        base = attribute(lacking[0]).unit or ""
        unit = "" if base == "mm" or find_unit(heading.unit or "", base) else f" {unit_label(base)}"
        meanings = listed([f"'{number}.{column.col + 1}={name}{unit}'" for name in lacking], "or")
        option = f"--column {meanings}" if is_inferred else "--profile inferred"
        hint = f"To load it, give {option}" + ", with the unit that the catalog means" * bool(unit and is_inferred)
        message = f"the column '{column.heading}', which may be {listed(lacking, 'or')}. {hint}"
        harvest.notice("figures", keyed.body(column.col)[0].place, message)
