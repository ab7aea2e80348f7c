"""A document that no profile knows goes in, and a profile for it comes out, with the evidence for each column.

No one kind of evidence decides a meaning. The words, the symbols and the figures themselves must agree.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from extractors.inference import front_matter
from extractors.inference.columns import Layout, Reading, gather_layouts, layout_of
from extractors.inference.families import find_rails, make_families, series_name
from extractors.inference.ratings import kind_of_rating
from extractors.inference.refusals import FoundColumn, found_columns, is_vouched_for, refusal, why_no_guide
from extractors.inference.rules import kept_readings, make_rules, stated_part_headings, stated_readings
from extractors.inference.series import Rails, read_series
from extractors.interpret.catalog import all_text
from extractors.interpret.grammar import Grammar
from extractors.interpret.keying import KeyedDocument, key_document
from extractors.interpret.layout import KeyedTable
from extractors.interpret.statements import Prose
from extractors.interpret.values import marks_in
from extractors.model import Document, Table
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

    #: What was found in it, from which the user may say what the columns mean.
    columns: Sequence[FoundColumn] = ()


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
    part_headings = [*stated_part_headings(found.document.tables, corrections)] or _kept_part_headings(earlier, vendor)
    found = key_document(document, part_headings) if part_headings else found
    layouts = gather_layouts(found)
    stated = stated_readings(layouts, corrections, _by_table_number(found, layouts))
    rated = [each for each in layouts if any(map(kind_of_rating, each.columns)) or _has_a_load(each, stated)]
    parts = {part for layout in rated or layouts for part in layout.parts}
    vendor = vendor or _maker(found, text) or f"unknown ({source.stem})"

    before = _edition_before(earlier, vendor, parts)
    kept = list(kept_readings(layouts, before.profile, before.is_confirmed)) if before else []
    settled = stated + [each for each in kept if not any(_overrules(own, each) for own in stated)]
    rated = rated or [each for each in layouts if is_draft or _has_a_load(each, settled)]

    rails, basis = _rails_of(parts, found, layouts, rated), front_matter.rating_basis(text)
    readings, carriages, faults, doubted = list[Reading](), set[str](), list[str](), list[Reading]()
    for layout in rated:
        own = read_series(layout, layouts, rails, settled, basis)
        if not is_draft and not is_vouched_for(own) and (fault := why_no_guide(layout, own, text)):
            faults.append(fault)
            doubted += own
        else:
            readings += own
            carriages |= layout.parts
    if not carriages:
        columns = found_columns(found, layouts, doubted)
        error = NoGuidesError(source, refusal(faults, layouts, len(document.tables), text, columns))
        error.columns = columns
        raise error

    profile = _profile(vendor, carriages, rails, readings, layouts, found, text)
    profile = profile.model_copy(update={"part_headings": tuple(part_headings)})
    if before and before.profile.vendor.lower() == vendor.lower():
        profile = profile.model_copy(update={"name": before.profile.name})
    is_as_before = _places(each for each in readings if each.attribute) <= _places(kept)
    return Inferred(profile, bool(before and before.is_confirmed and is_as_before and not stated))


def _kept_part_headings(earlier: Sequence[Earlier], vendor: str | None) -> list[str]:
    own = (each for each in earlier if each.is_of_this_file or each.profile.vendor.lower() == (vendor or "").lower())
    return [heading for each in own for heading in each.profile.part_headings]


def _by_table_number(found: KeyedDocument, layouts: Sequence[Layout]) -> dict[int, Layout]:
    tables = (at for at, block in enumerate(found.document.blocks) if isinstance(block, Table))
    return {number: layout_of(found.tables[at], layouts) for number, at in enumerate(tables, 1) if at in found.tables}


def _has_a_load(layout: Layout, readings: Iterable[Reading]) -> bool:
    return any(each.figures.layout is layout and "load" in (each.attribute or "") for each in readings)


def _maker(found: KeyedDocument, text: str) -> str | None:
    """A sheet whose rows name several makers has none of its own."""
    makers = {maker for keyed in found.tables.values() for maker in keyed.makers.values()}
    if not makers:
        return front_matter.find_maker(text)
    return makers.pop() if len(makers) == 1 else None


def _edition_before(earlier: Sequence[Earlier], vendor: str, parts: set[str]) -> Earlier | None:
    same_maker = (each for each in earlier if each.is_of_this_file or each.profile.vendor.lower() == vendor.lower())
    return next((each for each in same_maker if any(map(Grammar(each.profile).part, parts))), None)


def _overrules(stated: Reading, kept: Reading) -> bool:
    """A correction replaces what was kept for its column, and for its attribute in that table."""
    is_same_attribute = bool(kept.attribute) and kept.attribute == stated.attribute
    return kept.figures is stated.figures or (is_same_attribute and kept.figures.layout is stated.figures.layout)


def _rails_of(carriages: set[str], found: KeyedDocument, layouts: Sequence[Layout], rated: Sequence[Layout]) -> Rails:
    by_carriage = find_rails(carriages, {part for layout in layouts for part in layout.parts} - carriages, found)
    rails = set(by_carriage.values())
    own = [each for each in layouts if each not in rated and len(each.parts & rails) > len(each.parts) / 2]
    return Rails(by_carriage, own)


def _places(readings: Iterable[Reading]) -> set[tuple[Layout, int]]:
    return {(each.figures.layout, each.figures.col) for each in readings}


def _profile(
    vendor: str,
    carriages: set[str],
    rails: Rails,
    readings: Sequence[Reading],
    layouts: Sequence[Layout],
    found: KeyedDocument,
    text: str,
) -> Profile:
    series = series_name(carriages)
    group = f"{vendor} {series} carriages"
    rules = make_rules(readings, layouts, rails.layouts)
    prose = Prose(found.document, {at: KeyedTable(keyed.table, 0, 0, {}) for at, keyed in found.tables.items()})
    return Profile(
        name=re.sub(r"\W+", "-", f"{vendor} {series}".lower()).strip("-"),
        vendor=vendor,
        series=series,
        recognise=(re.escape(vendor),),
        inferred=True,
        lengths_in="mm",
        fields={"size": r"\d+"},
        parts=tuple(make_families(sorted(carriages), rails.by_carriage, readings, found, group)),
        columns={
            "carriage": Columns(figures=tuple(rules["carriage"]), ignore=(".*",)),
            "rail": Columns(figures=tuple(rules["rail"]), ignore=(".*",)),
        },
        statements=tuple(front_matter.agreed_limits(prose, group, decide_mark(marks_in(text.split())))),
    )
