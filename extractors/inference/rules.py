"""Readings of columns to a profile's rules, and an earlier profile or the user's corrections to readings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from extractors.inference.columns import Figures, Layout, Reading
from extractors.inference.families import RAIL_FIGURES
from extractors.inference.ratings import force_unit, moment_unit
from extractors.interpret.headers import heading_key
from extractors.interpret.headings import heading_of, read_heading
from extractors.model import Table
from extractors.profiles.model import Column, Profile
from schemas.attributes import ATTRIBUTES, attribute, find_attribute
from schemas.errors import InputError
from schemas.extraction import STATED
from schemas.suggestions import did_you_mean
from schemas.units import Unit, find_unit, mend_unit, unit_label

#: In the evidence, it marks a unit that the user stated, which is kept for the next edition.
_STATED_UNIT = "Its unit is"
NOT_READ, PART_NUMBER = "ignore", "part_number"
Place = tuple[Layout, int]


def make_rules(
    readings: Sequence[Reading], layouts: Sequence[Layout], rail_layouts: Sequence[Layout]
) -> dict[str, list[Column]]:
    """By the kind of part that a table lists. A heading that means two things is told by a neighbour."""
    by_place: dict[Place, list[Reading]] = {}
    for reading in readings:
        by_place.setdefault((reading.figures.layout, reading.figures.col), []).append(reading)
    rules = {place: _rule(own, place[0] in rail_layouts) for place, own in by_place.items()}
    found: dict[str, dict[tuple[object, ...], Column]] = {"carriage": {}, "rail": {}}
    for (layout, col), rule in rules.items():
        key, kin = (
            layout.headings[col],
            [each for each in layouts if (each in rail_layouts) == (layout in rail_layouts)],
        )
        places = [
            (other, at)
            for other in kin
            for at, heading in enumerate(other.headings)
            if heading == key and _nth(other, at) == _nth(layout, col)
        ]
        differing = [
            other for other, at in places if (other, at) not in rules or _gist(rules[other, at]) != _gist(rule)
        ]
        telling = (
            each.heading.text
            for each in layout.columns
            if each.heading.text and not any(heading_key(each.heading.text) in other.headings for other in differing)
        )
        beside = next(telling, None) if differing else None
        # With no neighbour to tell by, it still applies if the other table has a rule of its own or is a wider one.
        is_unruled = any(
            (other, at) not in rules and not set(other.headings) >= set(layout.headings) for other, at in places
        )
        if not beside and is_unruled:
            continue
        rule = rule.model_copy(update={"beside": beside})
        found["rail" if layout in rail_layouts else "carriage"].setdefault((key, rule.nth, beside), rule)
    return {kind: sorted(own.values(), key=lambda rule: rule.beside is None) for kind, own in found.items()}


def _gist(rule: Column) -> tuple[object, ...]:
    return rule.attribute, rule.unit, rule.pick if len(rule.attribute) > 1 else ()


def _nth(layout: Layout, col: int) -> int | None:
    return (
        layout.headings[: col + 1].count(layout.headings[col])
        if layout.headings.count(layout.headings[col]) > 1
        else None
    )


def _rule(readings: list[Reading], is_rails_table: bool) -> Column:
    """A column that two groups of parts take differently is left open."""
    column = readings[0].figures
    taken = {(each.attribute, each.figures.pick): each for each in readings if each.attribute}
    names = [name for name, pick in taken if pick == next(iter(taken))[1]]
    if len(names) > 1 and set(names) not in (
        {"static_moment_pitch", "static_moment_yaw"},
        {"static_moment_pitch_pair", "static_moment_yaw_pair"},
    ):
        return Column(
            attribute=(),
            heading=column.heading.text,
            nth=_nth(column.layout, column.col),
            evidence=f"It may be {' or '.join(filter(None, names))}.",
        )
    own = list(taken.values()) or readings
    unit = own[0].unit if taken else None
    # What the heading or the caption gives is left to them, so that a changed unit is seen.
    printed = column.unit(unit.base) if unit else None
    is_plain = (
        printed == unit
        and read_heading((column.heading.text,)).unit in (column.heading.unit, *[None] * (not column.pick))
        and not column.heading.second_unit
        and (column.heading.unit or (unit and unit.base == "mm"))
    )
    return Column(
        attribute=tuple(name for name, _ in taken if name),
        heading=column.heading.text,
        nth=_nth(column.layout, column.col),
        pick=tuple(max(pick, 1) for _, pick in taken) if any(pick for _, pick in taken) else (),
        unit=unit.name if unit and not is_plain else None,
        of_rail=any(name in RAIL_FIGURES for name, _ in taken) and not is_rails_table,
        evidence=" ".join(
            dict.fromkeys(each.evidence for each in {each.figures.pick: each for each in reversed(own)}.values())
        ),
        assumes=next((each.assumes for each in own if each.assumes), None),
    )


def stated_readings(
    layouts: Sequence[Layout], corrections: Sequence[str], numbers: Mapping[int, Layout]
) -> list[Reading]:
    """From `COLUMN=ATTRIBUTE [UNIT]`. A column is its heading, its symbol, or `TABLE.COLUMN` by their numbers."""
    readings = []
    for correction in corrections:
        named, _, meaning = (text.strip() for text in correction.rpartition("="))
        name, _, unit = meaning.partition(" ")
        if named and name == PART_NUMBER:
            continue
        if not named or (name != NOT_READ and not find_attribute(name)):
            hint = did_you_mean(name, ATTRIBUTES) if named else ""
            raise InputError(
                "--column",
                f"'{correction}' is not a column and an attribute, as in 'L1=length' or '3.7={NOT_READ}'.{hint}",
            )
        for column in _columns_called(named, layouts, numbers):
            found = _unit_for(column, name, unit.strip()) if name != NOT_READ else None
            if name != NOT_READ and attribute(name).unit and not found:
                example = f"'{named}={name} {unit_label(attribute(name).unit)}'"
                raise InputError("--column", f"{column.name} has no unit that suits {name}; state one, as in {example}")
            readings.append(
                Reading(
                    column, None if name == NOT_READ else name, STATED + f" {_STATED_UNIT} {unit}." * bool(unit), found
                )
            )
    return readings


def stated_part_headings(tables: Sequence[Table], corrections: Sequence[str]) -> Iterator[str]:
    """From `COLUMN=part_number`."""
    headings = {
        f"{number}.{col + 1}": heading_of(table, col).text
        for number, table in enumerate(tables, 1)
        for col in range(table.width if table.header_rows else 0)
    }
    for named, _, meaning in (correction.rpartition("=") for correction in corrections):
        if named and meaning.strip() == PART_NUMBER:
            alike = (text for text in headings.values() if heading_key(text).lower() == heading_key(named).lower())
            if (heading := headings.get(named.strip(), next(alike, None))) is None:
                raise InputError(
                    "--column", f"no table has a column '{named}'.{did_you_mean(named, headings.values())}"
                )
            yield heading


def _columns_called(name: str, layouts: Sequence[Layout], numbers: Mapping[int, Layout]) -> list[Figures]:
    columns = [each for layout in layouts for each in layout.columns if each.pick < 2 or each.heading.says("range")]
    if place := re.fullmatch(r"(\d+)\.(\d+)", name):
        found = [
            each for each in columns if each.layout is numbers.get(int(place[1])) and each.col + 1 == int(place[2])
        ]
    else:
        key, symbols = heading_key(name).lower(), read_heading((name,)).symbols
        found = [each for each in columns if heading_key(each.heading.text).lower() == key]
        found = found or [each for each in columns if symbols and each.heading.symbols == symbols and len(name) < 8]
    if not found:
        raise InputError(
            "--column",
            f"no table of parts has a column '{name}'.{did_you_mean(name, (each.heading.text for each in columns))}",
        )
    if len({each.layout for each in found}) < len(found) or len({heading_key(each.heading.text) for each in found}) > 1:
        number = {layout: at for at, layout in sorted(numbers.items(), reverse=True)}
        options = ", ".join(f"{number[each.layout]}.{each.col + 1} ({each.heading.text})" for each in found)
        raise InputError("--column", f"'{name}' may be any of these columns, so give its number: {options}")
    return found


def _unit_for(column: Figures, name: str, stated: str | None) -> Unit | None:
    base = attribute(name).unit or ""
    if stated:
        return find_unit(stated, base)
    mended = {
        "N": force_unit(column),
        "N*m": moment_unit(column),
        "mm": None if column.heading.unit else find_unit("mm", "mm"),
    }
    return column.unit(base) or mended.get(base) or mend_unit(column.heading.unit or "", base)


def kept_readings(layouts: Iterable[Layout], earlier: Profile, is_confirmed: bool) -> Iterator[Reading]:
    """What the user has stated or confirmed of an earlier edition's columns. Their units are read afresh."""
    rules = [rule for columns in earlier.columns.values() for rule in columns.figures]
    for layout in layouts:
        for column in layout.columns:
            place = layout.headings[column.col], _nth(layout, column.col)
            fitting = (
                r
                for r in rules
                if (heading_key(r.heading or ""), r.nth) == place
                and (not r.beside or heading_key(r.beside) in layout.headings)
            )
            if not (rule := next(fitting, None)) or not (
                (rule.evidence or "").startswith(STATED) or (is_confirmed and rule.attribute)
            ):
                continue
            if not rule.attribute:
                yield Reading(column, None, rule.evidence or "")
            for name, pick in zip(rule.attribute, rule.pick or [0] * len(rule.attribute), strict=True):
                unit = _unit_for(column, name, rule.unit if _STATED_UNIT in (rule.evidence or "") else None)
                if max(pick, 1) == max(column.pick, 1) and (unit or not attribute(name).unit):
                    yield Reading(column, name, rule.evidence or "", unit, rule.assumes)
