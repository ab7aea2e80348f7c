"""Why a table or a file is not taken for one of profile rail guides."""

from __future__ import annotations

from collections.abc import Sequence

from extractors.inference.columns import Layout, Reading, are_equal, in_ratio, mostly, product
from extractors.inference.dimensions import ENVELOPE
from extractors.inference.front_matter import mentions_of_guides, what_else
from extractors.inference.ratings import kind_of_rating
from extractors.vocabulary import known
from schemas.wording import listed

#: A ball bearing's static rating is well under its dynamic one. Of guides, only a miniature's comes near that.
ROTARY_STATIC_OVER_DYNAMIC, MINIATURE_WIDTH = 0.75, 30
#: The most that a housed ball bushing carries, in N for each mm² of its top.
BUSHING_STRESS = 0.9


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
    if len(missing) > is_shown + bool(guides):
        return (
            f"has load ratings, but no column that is clearly a carriage's {listed(missing, 'or')}. "
            f"If it is a catalog of guides, name one with --column, as in --column 'A={missing[0]}'"
        )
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


def refusal(faults: Sequence[str], layouts: Sequence[Layout], table_count: int, text: str) -> str:
    cause = f"it {faults[0]}" if faults else _what_is_lacking(layouts, table_count, text)
    return (
        f"is not a catalog that Railbook can read: {cause}. "
        "`railbook tables` shows what was found, and --profile takes a profile of your own"
    )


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
