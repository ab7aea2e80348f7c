"""What the columns mean for the parts of one table of ratings, in that table and in all others about them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from extractors.inference.columns import Figures, Layout, Reading, Values
from extractors.inference.dimensions import Dimensions
from extractors.inference.further_figures import read_limits, read_masses, read_rolling_elements, read_threads
from extractors.inference.ratings import read_loads, read_moments


class Rails(NamedTuple):
    #: Each carriage's rail, where that has a number of its own.
    by_carriage: Mapping[str, str]
    layouts: Sequence[Layout]


def read_series(
    rated: Layout, layouts: Sequence[Layout], rails: Rails, settled: Sequence[Reading], basis: tuple[int, str]
) -> list[Reading]:
    """The dimensions come first, because each later step checks its columns against what is known by then."""
    columns = _columns_about(rated, layouts, rails)
    readings = [each._replace(figures=columns[each.figures]) for each in settled if each.figures in columns]
    settled_names, taken = {each.attribute for each in readings if each.attribute}, {each.figures for each in readings}
    sizes = rated.sizes

    def free() -> list[Figures]:
        return [each for each in columns.values() if each not in taken and not each.heading.says("demand")]

    def figures() -> dict[str, Values]:
        return {"size": sizes} | {each.attribute: each.values for each in reversed(readings) if each.attribute}

    def add(found: Iterable[Reading]) -> None:
        readings.extend([each for each in found if each.attribute not in settled_names])
        taken.update(each.figures for each in readings if each.attribute)

    add(Dimensions(free(), sizes, readings).read())
    add(read_loads(free(), figures(), basis))
    add(read_moments(free(), figures()))
    add(read_masses(free(), figures()))
    add(read_threads(free(), figures()))
    add(read_limits(free()))
    add(read_rolling_elements(free()))
    return readings


def _columns_about(rated: Layout, layouts: Sequence[Layout], rails: Rails) -> dict[Figures, Figures]:
    """Each column about these carriages or their rails, with the same column cut down to them."""
    columns: dict[Figures, Figures] = {}
    for layout in layouts:
        is_rails = layout in rails.layouts
        if is_rails or 2 * len(layout.parts & rated.parts) >= min(len(layout.parts), len(rated.parts)):
            rows = {part: rails.by_carriage.get(part, "") if is_rails else part for part in rated.parts}
            columns |= {column: own for column in layout.columns if (own := _by_carriage(column, rows, is_rails)).texts}
    return columns


def _by_carriage(column: Figures, rows: Mapping[str, str], is_rails: bool) -> Figures:
    """`rows` has, for each carriage, the part in whose row its figure stands."""
    heading = column.heading
    return replace(
        column,
        heading=heading._replace(notions=heading.notions | {"rail"}) if is_rails else heading,
        texts={part: column.texts[row] for part, row in rows.items() if row in column.texts},
        numbers={part: column.numbers[row] for part, row in rows.items() if row in column.numbers},
    )
