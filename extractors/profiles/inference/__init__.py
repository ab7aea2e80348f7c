"""A document that no profile knows goes in, and a profile for it comes out, with the evidence for each column.

No one kind of evidence decides a meaning. The words, the symbols and the figures themselves must agree.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from extractors.interpret.catalog import all_text
from extractors.interpret.grammar import Grammar
from extractors.interpret.keying import key_document
from extractors.interpret.layout import KeyedTable
from extractors.interpret.part_numbers import parse_numbers
from extractors.interpret.statements import Prose
from extractors.interpret.values import marks_in
from extractors.model import Document, Table
from extractors.profiles.inference import front_matter
from extractors.profiles.inference.columns import Figures, Layout, Reading, Values, gather_layouts, layout_of, listed
from extractors.profiles.inference.dimensions import ENVELOPE, Dimensions
from extractors.profiles.inference.families import find_rails, make_families, series_name
from extractors.profiles.inference.further_figures import read_limits, read_masses, read_threads
from extractors.profiles.inference.ratings import kind_of_rating, read_loads, read_moments
from extractors.profiles.inference.rules import kept_readings, make_rules, stated_readings
from extractors.profiles.model import Columns, Profile
from schemas.errors import InputError
from schemas.numbers import decide_mark


class Earlier(NamedTuple):
    """The profile of a catalog that is loaded already."""

    profile: Profile
    is_confirmed: bool
    is_of_this_file: bool = False


class Inferred(NamedTuple):
    profile: Profile
    #: Every column is read as in an edition that the user has confirmed.
    is_confirmed: bool


class NoGuidesError(InputError):
    """The file is no catalog of profile rail guides, as far as can be told."""


def infer_profile(
    source: Path,
    document: Document,
    earlier: Sequence[Earlier] = (),
    corrections: Sequence[str] = (),
    vendor: str | None = None,
    is_draft: bool = False,
) -> Inferred:
    """A draft is made even where too little is understood to load the catalog."""
    found, text = key_document(document), all_text(document)
    layouts = gather_layouts(found)
    numbers = {
        number: layout_of(found.tables[at], layouts)
        for number, at in enumerate(
            (at for at, block in enumerate(found.document.blocks) if isinstance(block, Table)), 1
        )
        if at in found.tables
    }
    stated = stated_readings(layouts, corrections, numbers)
    rated = [
        each
        for each in layouts
        if any(map(kind_of_rating, each.columns))
        or any(r.figures.layout is each and "load" in (r.attribute or "") for r in stated)
    ]
    parts = {part for layout in rated or layouts for part in layout.parts}
    makers = {maker for keyed in found.tables.values() for maker in keyed.makers.values()}
    vendor = (
        vendor
        or (makers.pop() if len(makers) == 1 else None if makers else front_matter.find_maker(text))
        or f"unknown ({source.stem})"
    )
    before = next(
        (
            each
            for each in earlier
            if (each.is_of_this_file or each.profile.vendor.lower() == vendor.lower())
            and any(map(Grammar(each.profile).part, parts))
        ),
        None,
    )
    kept = list(kept_readings(layouts, before.profile, before.is_confirmed)) if before else []
    settled = stated + [
        each
        for each in kept
        if not any(
            each.figures is own.figures
            or (each.attribute and each.attribute == own.attribute and each.figures.layout is own.figures.layout)
            for own in stated
        )
    ]
    rated = rated or [
        each
        for each in layouts
        if is_draft or any(r.figures.layout is each and "load" in (r.attribute or "") for r in settled)
    ]
    rails = find_rails(parts, {part for layout in layouts for part in layout.parts} - parts, found)
    rail_layouts = [
        each for each in layouts if each not in rated and len(each.parts & set(rails.values())) > len(each.parts) / 2
    ]
    readings, carriages, basis = list[Reading](), set[str](), front_matter.rating_basis(text)
    faults = []
    for layout in rated:
        own = _read_series(layout, layouts, rail_layouts, rails, settled, basis)
        if (fault := _why_no_guide(layout, own, text)) and not is_draft:
            faults.append(fault)
        else:
            readings += own
            carriages |= layout.parts
    if not carriages:
        raise NoGuidesError(source, _refusal(faults, layouts, document, text))
    series = series_name(carriages)
    group = f"{vendor} {series} carriages"
    rules = make_rules(readings, layouts, rail_layouts)
    prose = Prose(found.document, {at: KeyedTable(keyed.table, 0, 0, {}) for at, keyed in found.tables.items()})
    profile = Profile(
        name=before.profile.name
        if before and before.profile.vendor.lower() == vendor.lower()
        else re.sub(r"\W+", "-", f"{vendor} {series}".lower()).strip("-"),
        vendor=vendor,
        series=series,
        recognise=(re.escape(vendor),),
        inferred=True,
        lengths_in="mm",
        fields={"size": r"\d+"},
        parts=tuple(make_families(sorted(carriages), rails, readings, found, group)),
        columns={
            "carriage": Columns(figures=tuple(rules["carriage"]), ignore=(".*",)),
            "rail": Columns(figures=tuple(rules["rail"]), ignore=(".*",)),
        },
        statements=tuple(front_matter.agreed_limits(prose, group, decide_mark(marks_in(text.split())))),
    )
    is_as_before = all(
        any(each.figures.layout is own.figures.layout and each.figures.col == own.figures.col for own in kept)
        for each in readings
        if each.attribute
    )
    return Inferred(profile, bool(before and before.is_confirmed and is_as_before and not stated))


def _read_series(
    layout: Layout,
    layouts: Sequence[Layout],
    rail_layouts: Sequence[Layout],
    rails: dict[str, str],
    settled: Sequence[Reading],
    basis: tuple[int, str],
) -> list[Reading]:
    """The columns of a table of ratings, and of all other tables about its parts or their rails."""

    def seen_for_these(column: Figures) -> Figures:
        names = {part: rails.get(part, "") if column.layout in rail_layouts else part for part in layout.parts}
        heading = (
            column.heading._replace(notions=column.heading.notions | {"rail"})
            if column.layout in rail_layouts
            else column.heading
        )
        texts = {part: column.texts[name] for part, name in names.items() if name in column.texts}
        return replace(
            column,
            heading=heading,
            texts=texts,
            numbers={part: column.numbers[names[part]] for part in texts if names[part] in column.numbers},
        )

    about = [
        each
        for each in layouts
        if each in rail_layouts or 2 * len(each.parts & layout.parts) >= min(len(each.parts), len(layout.parts))
    ]
    own = {column: seen for each in about for column in each.columns if (seen := seen_for_these(column)).texts}
    readings = [each._replace(figures=own[each.figures]) for each in settled if each.figures in own]
    sizes = {part: float(number.size) for part, number in parse_numbers(layout.parts).items() if number.size}
    names = {each.attribute for each in readings}

    def free() -> list[Figures]:
        return [
            each
            for each in own.values()
            if not any(each is r.figures and (r.attribute or r in readings[:fixed]) for r in readings)
        ]

    def figures() -> dict[str, Values]:
        return {"size": sizes} | {each.attribute: each.values for each in reversed(readings) if each.attribute}

    def add(found: Iterable[Reading]) -> None:
        readings.extend([each for each in found if each.attribute is None or each.attribute not in names])

    fixed = len(readings)
    add(Dimensions(free(), sizes, readings).read())
    add(read_loads(free(), figures(), basis))
    add(read_moments(free(), figures()))
    add(read_masses(free(), figures()))
    add(read_threads(free(), figures()))
    add(read_limits(free()))
    return readings


def _why_no_guide(layout: Layout, readings: Sequence[Reading], text: str) -> str | None:
    """Cam followers and ball bearings have a C and a C0 too, but no envelope, and neither moments nor a rail."""
    names = {each.attribute for each in readings if each.attribute}
    other, count = front_matter.what_else("\n".join(each.heading.text for each in layout.columns))
    is_shown = any("moment" in name or name == "rail_width" for name in names)
    if count > 1 or (count and (not is_shown or "stroke" in other or "shaft" in other)):
        return f"seems to be a catalog of {other}, not of profile rail guides"
    if not any("load" in name for name in names):
        return "has load ratings that cannot be read. " + " ".join(
            dict.fromkeys(f"{each.figures.name}: {each.evidence}" for each in readings if kind_of_rating(each.figures))
        )
    missing = [name for name in ENVELOPE if name not in names]
    other, count = front_matter.what_else(text)
    guides = front_matter.mentions_of_guides(text)
    if not is_shown and count > guides:
        return f"seems to be a catalog of {other}, not of profile rail guides"
    if len(missing) > is_shown + bool(guides):
        return (
            f"has load ratings, but no column that is clearly a carriage's {listed(missing, 'or')}. "
            f"If it is a catalog of guides, name one with --column, as in --column 'A={missing[0]}'"
        )
    return None


def _refusal(faults: list[str], layouts: Sequence[Layout], document: Document, text: str) -> str:
    other, count = front_matter.what_else(text)
    seems = f"it seems to be about {other}, and " if count > max(1, 4 * front_matter.mentions_of_guides(text)) else ""
    lacks = "load ratings" if layouts else "a column of part numbers"
    count = len(document.tables)
    cause = (
        f"it {faults[0]}"
        if faults
        else f"{seems}{f'none of its {count} tables has {lacks}' if count else 'it has no table'}"
    )
    return (
        f"is no catalog that Railbook knows or can read: {cause}. "
        "`railbook tables` shows what was found, and --profile takes a profile of your own"
    )
