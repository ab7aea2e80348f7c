"""The masses, the threads, and the rolling elements and limits that have a column of their own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from extractors.inference.columns import (
    Figures,
    Reading,
    Values,
    are_equal,
    in_ratio,
    product,
    restate,
    usual_ratio,
)
from extractors.interpret.values import thread_in
from schemas.guide_physics import CARRIAGE_FILL, RAIL_FILL, STEEL_KG_MM3
from schemas.units import Unit, mend_unit
from schemas.wording import listed


def read_masses(columns: Sequence[Figures], dimensions: Mapping[str, Values]) -> Iterator[Reading]:
    block = product(*(dimensions.get(name, {}) for name in ("height", "width", "length")), factor=STEEL_KG_MM3)
    metre = product(*(dimensions.get(name, {}) for name in ("rail_height", "rail_width")), factor=1000 * STEEL_KG_MM3)
    found: dict[str, list[Reading]] = {"mass": [], "mass_per_length": []}
    for column in columns:
        heading = column.heading
        if (
            not column.numbers
            or heading.says("detail", "moment", "load", "set", "two_carriages")
            or not (heading.says("mass") or column.unit("kg/m") or _is_a_mass_by_its_unit(column))
        ):
            continue
        is_rails = (
            column.unit("kg/m")
            or heading.says("rail")
            or (column.layout.about == {"rail"} and not heading.says("carriage"))
        )
        unit = _unit_per_length(column) if is_rails else column.unit("kg")
        name, solid, fill = ("mass_per_length", metre, RAIL_FILL) if is_rails else ("mass", block, CARRIAGE_FILL)
        values = column.values(unit)
        fits, share = (
            in_ratio(values, solid, *fill),
            f"it is about {usual_ratio(values, solid):.0%} of solid steel of that size",
        )
        if not unit or fits is False or (is_rails and not column.unit("kg/m") and not fits):
            yield Reading(
                column, None, f"It seems to be {name}, but {share if fits is False else 'its unit is not printed'}."
            )
        else:
            found[name].append(Reading(column, name, f"Its heading and unit say so{f'; {share}' * bool(fits)}.", unit))
    for readings in found.values():
        yield from _unless_rivals(readings)


def _is_a_mass_by_its_unit(column: Figures) -> bool:
    """As in `Block (kg)` or `m (kg)`. A pound may be a force."""
    heading = column.heading
    is_named = heading.symbol == "m" or (heading.notions == {"carriage"} and not heading.symbols)
    return is_named and (heading.unit or "").lower() in ("kg", "g", "кг", "г")


def _unit_per_length(column: Figures) -> Unit | None:
    """A rail's `kg` has lost its `/m`, unless the table gives the length of the rail that weighs so much."""
    headings = (each.heading for each in column.layout.columns)
    is_cut = any({"rail", "length"} <= each.notions and not each.says("greatest", "range") for each in headings)
    return column.unit("kg/m") or (None if is_cut else mend_unit(column.heading.unit or "", "kg/m"))


def read_limits(columns: Sequence[Figures]) -> Iterator[Reading]:
    for name, notion, base in (("max_speed", "speed", "m/s"), ("max_acceleration", "acceleration", "m/s^2")):
        own = (each for each in columns if each.numbers and each.heading.says(notion) and each.unit(base))
        yield from _unless_rivals(
            [Reading(each, name, "Its heading and unit say so.", each.unit(base)) for each in own]
        )


def read_rolling_elements(columns: Sequence[Figures]) -> Iterator[Reading]:
    for column in columns:
        if {text.lower().removesuffix("s") for text in column.texts.values()} <= {"ball", "roller"}:
            yield Reading(column, "rolling_element", "Each of its cells says ball or roller.")


def _unless_rivals(readings: list[Reading]) -> Iterator[Reading]:
    are_one = all(restate(readings[0], each, 0.1) for each in readings)
    for each in readings:
        others = listed([other.figures.name for other in readings if other is not each])
        yield each if are_one else Reading(each.figures, None, f"It may be {each.attribute}, but so may {others}.")


def read_threads(columns: Sequence[Figures], dimensions: Mapping[str, Values]) -> Iterator[Reading]:
    """A table may also have the thread of the grease nipple, and the bolt that holds the rail."""
    threads = {
        each: {part: float(thread[1:]) for part, text in each.texts.items() if (thread := thread_in(text))}
        for each in columns
    }
    # A thread's depth is part of its cell.
    own = [
        each
        for each in columns
        if len(threads[each]) > len(each.texts) / 2
        and (not each.heading.says("detail") or each.heading.says("thread") or each.has_symbol("thread"))
    ]
    of_rail = [each for each in own if each.heading.says("rail") or each.layout.about == {"rail"}]
    if len(of_rail) == 1 and of_rail[0].heading.says("bolt"):
        yield Reading(of_rail[0], "rail_screw", "Its cells are threads, and its heading names the rail's bolt.")
    width = dimensions.get("width", {})
    rest = [each for each in own if each not in of_rail and in_ratio(threads[each], width, 0.04, 0.22) is not False]
    named = [
        each
        for each in rest
        if each.heading.says("thread") or (each.has_symbol("thread") and not each.heading.says("bolt"))
    ]
    claims = named or [
        each for each in rest if each.heading.says("holes", "carriage") and not each.heading.says("bolt")
    ]
    is_one = all(are_equal(threads[claims[0]], threads[each], 0) for each in claims)
    for each in claims:
        why = (
            "Its cells are threads of a size that fits the width, "
            f"and its {'symbol' if each.has_symbol('thread') else 'heading'} is that of the mounting holes."
        )
        others = listed([other.name for other in claims if other is not each])
        yield Reading(each, "thread", why) if is_one else Reading(each, None, f"It may be thread, but so may {others}.")
    for each in () if claims else rest:
        yield Reading(each, None, "It may be thread, but nothing shows that it is that of the mounting holes.")
