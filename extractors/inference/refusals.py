"""Why a table or a file is not taken for one of profile rail guides."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import shorten
from typing import NamedTuple

from extractors.inference.columns import Layout, Reading, are_equal, in_ratio, layout_of, mostly, product
from extractors.inference.dimension_headings import ENVELOPE
from extractors.inference.front_matter import mentions_of_guides, what_else
from extractors.inference.ratings import kind_of_rating
from extractors.inference.rules import PART_NUMBER
from extractors.interpret.headings import heading_of
from extractors.interpret.keying import KeyedDocument
from extractors.interpret.keying.table_parts import body_texts, columns_of
from extractors.model import Table
from extractors.vocabulary import known
from schemas.extraction import STATED
from schemas.wording import listed

#: A ball bearing's static rating is well under its dynamic one. Of guides, only a miniature's comes near that.
ROTARY_STATIC_OVER_DYNAMIC, MINIATURE_WIDTH = 0.75, 30
#: The most that a housed ball bushing carries, in N for each mm² of its top.
BUSHING_STRESS = 0.9
TABLES_SHOWN, LONGEST_TEXT = 2, 60


class FoundColumn(NamedTuple):
    #: As `--column` takes it: the table's number, a point, and the column's.
    number: str
    heading: str
    example: str
    attribute: str | None


def is_vouched_for(readings: Sequence[Reading]) -> bool:
    """A user who says what a column means knows that this is a guide. It still needs a load rating."""
    taken = [each for each in readings if each.attribute]
    return any(each.evidence.startswith(STATED) for each in taken) and any(
        "load" in str(each.attribute) for each in taken
    )


def found_columns(found: KeyedDocument, layouts: Sequence[Layout], readings: Sequence[Reading]) -> list[FoundColumn]:
    """Those of the tables that come nearest to one of guides: with ratings, else with parts, else with most cells."""
    taken = {(each.figures.layout, each.figures.col): each.attribute for each in readings if each.attribute}
    tables = [(at, block) for at, block in enumerate(found.document.blocks) if isinstance(block, Table)]
    ranked = sorted(
        ((number, at, table) for number, (at, table) in enumerate(tables, 1) if table.header_rows),
        key=lambda each: (not columns_of(each[2], "load"), each[1] not in found.tables, -len(each[2].cells)),
    )
    columns = []
    for number, at, table in sorted(ranked[:TABLES_SHOWN], key=lambda each: each[0]):
        keyed = found.tables.get(at)
        for col in range(table.width):
            name = (
                taken.get((layout_of(keyed, layouts), col), PART_NUMBER if col == keyed.key_col else None)
                if keyed
                else None
            )
            if example := next(iter(body_texts(table, col).values()), None):
                columns.append(FoundColumn(f"{number}.{col + 1}", heading_of(table, col).text, example, name))
    return columns


def why_no_guide(layout: Layout, readings: Sequence[Reading], text: str) -> str | None:
    """Cam followers and ball bearings have a C and a C0 too, but no envelope, and neither moments nor a rail."""
    names = {each.attribute for each in readings if each.attribute}
    is_shown = any("moment" in name or name == "rail_width" for name in names)
    # A stroke that is the same for all parts is the machine's.
    varying = (each for each in layout.columns if len(set(each.texts.values())) > 1 or len(layout.parts) == 1)
    headings = "\n".join(each.heading.text for each in varying)
    other, count = what_else(headings)
    if count > 1 or (count and not is_shown):
        return _seems(other)
    other, count = what_else(headings, known()["others_with_moments"])
    if count:
        return _seems(other)
    other, count = what_else(text, known()["others_with_moments"] if is_shown else ())
    guides = mentions_of_guides(text)
    if "rail_width" not in names and _has_a_bore(layout, is_shown):
        return _seems(other if count > guides else "bearings or nuts for round shafts")
    if not any("load" in name for name in names):
        reasons = (f"{each.figures.name}: {each.evidence}" for each in readings if kind_of_rating(each.figures))
        return f"has load ratings that cannot be read. {' '.join(dict.fromkeys(reasons))}"
    if "rail_width" not in names and count > guides:
        return _seems(other)
    if not is_shown and (other_by_ratings := _what_is_rated_so(readings)):
        return _seems(other_by_ratings)
    missing = [name for name in ENVELOPE if name not in names]
    if len(missing) > is_shown + (bool(guides) or "rail_width" in names):
        return f"has load ratings, but no column that is clearly a carriage's {listed(missing, 'or')}"
    return None


def _seems(other: str) -> str:
    return f"seems to be a catalog of {other}, not of profile rail guides"


def _what_is_rated_so(readings: Sequence[Reading]) -> str | None:
    """A housing has an envelope too, but carries little for its size."""
    figures = {each.attribute: each.values for each in readings}
    static, dynamic = figures.get("static_load_down", {}), figures.get("dynamic_load_50km", {})
    width = figures.get("width", {})
    if in_ratio(static, dynamic, 0, ROTARY_STATIC_OVER_DYNAMIC) and mostly(lambda mm: mm > MINIATURE_WIDTH, width):
        return "rotary bearings"
    if in_ratio(static, product(width, figures.get("length", {})), 0, BUSHING_STRESS):
        return "round shafts and their bushings"
    return None


def _has_a_bore(layout: Layout, has_moments: bool) -> bool:
    """A diameter that is the part's size. Where there are no moments either, any diameter shows a shaft."""
    bores = (each for each in layout.columns if each.has_symbol("bore") and not each.heading.says("rail", "holes"))
    return any(each.numbers and (not has_moments or are_equal(each.numbers, layout.sizes)) for each in bores)


def refusal(
    faults: Sequence[str], layouts: Sequence[Layout], table_count: int, text: str, columns: Sequence[FoundColumn]
) -> str:
    cause = f"it {faults[0].rstrip('.')}" if faults else _what_is_lacking(layouts, table_count, text)
    lines = [f"is not a catalog that Railbook can read: {cause}."]
    further = "`railbook tables` shows all that was found, and --profile takes a profile of your own"
    if not columns:
        return f"{lines[0]} {further}"
    lines.append("These columns were found:")
    for number, heading, example, name in columns:
        said = (shorten(each, LONGEST_TEXT, placeholder="...") for each in (heading or "no heading", example))
        lines.append(f"  {number:<5} {': '.join(said)}" + f", taken for {name}" * bool(name))
    names = {each.attribute for each in columns}
    lacking = next((name for name in (PART_NUMBER, "static_load_down", *ENVELOPE) if name not in names), "height")
    option = f"--column 'NUMBER={lacking}{' kN' * ('load' in lacking)}'"
    lines.append(f"If it is a catalog of guides, say what a column means by its number, as in {option}.")
    return "\n  ".join([*lines, further])


def _what_is_lacking(layouts: Sequence[Layout], table_count: int, text: str) -> str:
    other, count = what_else(text)
    seems = f"it seems to be about {other}, and " if count > max(1, 4 * mentions_of_guides(text)) else ""
    columns = (each for layout in layouts for each in layout.columns)
    if unclear := next((each for each in columns if each.unit("N") and each.heading.unit and not each.numbers), None):
        example = next(iter(unclear.texts.values()))
        return f"{seems}the cells of {unclear.name}, such as '{example}', cannot be read as numbers"
    if not table_count:
        return f"{seems}it has no table"
    lacking = "load ratings" if layouts else "column of part numbers"
    return f"{seems}{'its table has' if table_count == 1 else f'its {table_count} tables have'} no {lacking}"
