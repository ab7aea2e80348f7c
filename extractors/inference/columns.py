"""The columns of a catalog's tables of parts, with their figures by part, and what has been made of each."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import isclose
from statistics import median
from typing import NamedTuple

from extractors.interpret.captions import Captions
from extractors.interpret.headers import heading_key, symbol_key
from extractors.interpret.headings import SETTLING, Heading, heading_of, read_heading
from extractors.interpret.keying import Keyed, KeyedDocument
from extractors.interpret.part_numbers import parse_numbers
from extractors.interpret.values import figures_in, is_blank, marks_in, split_quantity
from extractors.vocabulary import known
from schemas.numbers import DecimalMark, NumberError, decide_mark, read_number, readings
from schemas.units import Unit, find_unit, units_spelled

#: A rule holds down a column where it holds in this share of the rows. The others are misprints.
MOSTLY = 0.8
LONGEST_RAIL_M = 7
Values = Mapping[str, float]


@dataclass(eq=False)
class Layout:
    """All the tables that have one header."""

    headings: tuple[str, ...]
    #: What the heading of the part numbers says the table is about.
    about: frozenset[str]
    columns: list[Figures] = field(default_factory=list)
    parts: set[str] = field(default_factory=set)

    @property
    def sizes(self) -> dict[str, float]:
        return {part: float(number.size) for part, number in parse_numbers(self.parts).items() if number.size}


@dataclass(eq=False)
class Figures:
    """A column, or one of the several figures that its cells hold."""

    layout: Layout
    col: int
    heading: Heading
    #: By part number.
    texts: dict[str, str]
    numbers: dict[str, float]
    #: Which figure of a cell, from 1. 0 where a cell has one.
    pick: int = 0
    #: The unit that holds where the heading names none, by its dimension.
    declared: Mapping[str, str] = field(default_factory=dict)

    def unit(self, base: str) -> Unit | None:
        return find_unit(self.heading.unit or self.declared.get(base, ""), base)

    def values(self, unit: Unit | None) -> dict[str, float]:
        return {part: unit.to_base(number) for part, number in self.numbers.items() if number > 0} if unit else {}

    def has_symbol(self, list_name: str) -> bool:
        return bool(self.heading.symbols) and self.heading.symbols[0] in map(symbol_key, known()[list_name])

    @property
    def name(self) -> str:
        return f"'{self.heading.text}'"


class Reading(NamedTuple):
    figures: Figures
    #: None where the column is left open.
    attribute: str | None
    evidence: str
    unit: Unit | None = None
    #: What is taken on trust, which is reported each time.
    assumes: str | None = None

    @property
    def values(self) -> dict[str, float]:
        return self.figures.values(self.unit)


def mostly(rule: Callable[..., bool], *columns: Values) -> bool | None:
    """None where no part has all the figures."""
    rows = [[column[part] for column in columns] for part in columns[0] if all(part in column for column in columns)]
    return sum(rule(*row) for row in rows) >= MOSTLY * len(rows) if rows else None


def in_ratio(upper: Values, lower: Values, least: float, most: float) -> bool | None:
    return mostly(lambda a, b: least <= a / b <= most, upper, lower)


def usual_ratio(upper: Values, lower: Values) -> float:
    return median([upper[part] / lower[part] for part in upper if part in lower] or [0])


def are_equal(first: Values, second: Values, tolerance: float = 0.03) -> bool:
    shared = first.keys() & second.keys()
    return bool(shared) and all(isclose(first[part], second[part], rel_tol=tolerance) for part in shared)


def restate(first: Reading, second: Reading, rounding: float) -> bool:
    """Figures may be rounded differently in another unit or table. Side by side in one unit, they are of variants."""
    is_elsewhere = first.unit != second.unit or first.figures.layout is not second.figures.layout
    return are_equal(first.values, second.values, rounding * is_elsewhere)


def product(*columns: Values, factor: float = 1) -> dict[str, float]:
    result = dict.fromkeys(columns[0], factor)
    for column in columns:
        result = {part: value * column[part] for part, value in result.items() if part in column}
    return result


def gather_layouts(found: KeyedDocument) -> list[Layout]:
    tables: dict[tuple[str, ...], list[tuple[int, Keyed]]] = {}
    for at, keyed in found.tables.items():
        tables.setdefault(_headings(keyed), []).append((at, keyed))
    captions = Captions(found.document.blocks)
    everywhere = marks_in(cell.text for keyed in found.tables.values() for cell in keyed.table.cells)
    return [_layout(headings, alike, captions, everywhere) for headings, alike in tables.items()]


def layout_of(keyed: Keyed, layouts: Sequence[Layout]) -> Layout:
    headings = _headings(keyed)
    return next(layout for layout in layouts if layout.headings == headings)


def _headings(keyed: Keyed) -> tuple[str, ...]:
    return tuple(heading_key(heading_of(keyed.table, col).text) for col in range(keyed.table.width))


def _layout(
    headings: tuple[str, ...], tables: list[tuple[int, Keyed]], captions: Captions, everywhere: set[DecimalMark]
) -> Layout:
    at, first = tables[0]
    own = [heading_of(first.table, col) for col in range(first.table.width)]
    layout = Layout(headings, own[first.key_col].notions & {"carriage", "rail"})
    layout.parts = {code for _, keyed in tables for codes in keyed.numbers.values() for code in codes}
    around = [own[first.key_col].text, first.table.caption]
    declared = {}
    lengths = {each.unit for each in own if each.unit and each.unit not in ("µm", "μm") and find_unit(each.unit, "mm")}
    # A small table close by may be in micrometres, which no carriage is.
    if (unit := lengths.pop() if len(lengths) == 1 else captions.lengths(at, around).unit) and unit[0] not in "µμu":
        declared["mm"] = unit
    in_table = marks_in(cell.text for _, keyed in tables for cell in keyed.table.cells)
    for col, heading in enumerate(own):
        cells = ((codes, keyed.table.grid[row][col]) for _, keyed in tables for row, codes in keyed.numbers.items())
        texts = {code: cell.text for codes, cell in cells if cell and not is_blank(cell.text) for code in codes}
        if texts and (col != first.key_col or first.is_by_size):
            whole = Figures(layout, col, heading, texts, {}, declared=declared)
            layout.columns += [_with_numbers(each, in_table, everywhere) for each in _parted(whole)]
    return layout


def _parted(whole: Figures) -> Iterator[Figures]:
    heading, texts = whole.heading, list(whole.texts.values())
    count = Counter(len(figures_in(text)) for text in texts).most_common(1)[0][0]
    in_one_line = read_heading((heading.text,))
    if count > 1 and len(heading.symbols) == count:
        yield from _one_for_each(whole, heading.symbols)
    elif count > 1 and all(re.search("[~～〜]|\\.\\.", text) for text in texts):
        yield replace(whole, heading=heading._replace(notions=heading.notions | {"range"}), pick=2)
    elif count == 2 and in_one_line.second_unit:
        # `kN (kgf)` over `9.8 (1000)`. The figures themselves show which is which.
        units = in_one_line.unit, in_one_line.second_unit
        pick = next((at for at, order in enumerate((units, units[::-1]), 1) if _convert(texts, *order)), 0)
        own = heading if heading.second_unit else in_one_line
        yield replace(whole, heading=own._replace(unit=units[0], second_unit=units[1]), pick=pick)
    elif heading.second_unit and not all((split_quantity(text) or ("", None))[1] for text in texts):
        yield replace(whole, heading=heading._replace(unit=f"{heading.unit} or {heading.second_unit}"))
    elif count == 2 and heading.says("either_sealing", "sealed"):
        longer = Counter(_greatest(figures_in(text)) for text in texts).most_common(1)[0][0]
        yield replace(whole, heading=heading._replace(notions=heading.notions | {"sealed"}), pick=longer + 1)
    elif count == 2 and find_unit(heading.unit or "", "N*m"):
        # Under `1 block, 2 blocks` the figures themselves show which is which.
        either = (
            heading._replace(notions=heading.notions - {"two_carriages"}) if heading.says("one_carriage") else heading
        )
        yield from (replace(whole, heading=either, pick=pick) for pick in (1, 2))
    elif any(len(figures_in(text)) == 2 and text.endswith((")", "）")) for text in texts):
        # The figure in brackets is a variant's.
        yield replace(whole, pick=1)
    elif count > 1 and len(heading.every_symbol) == count and not heading.says(*SETTLING):
        yield from _one_for_each(whole, heading.every_symbol)
    else:
        yield whole


def _one_for_each(whole: Figures, symbols: Sequence[str]) -> Iterator[Figures]:
    notions = whole.heading.notions - SETTLING
    for pick, symbol in enumerate(symbols, 1):
        heading = whole.heading._replace(symbols=(symbol,), every_symbol=(symbol,), notions=notions)
        yield replace(whole, heading=heading, pick=pick)


def _either_reading(text: str) -> list[float]:
    return [each.value for each in readings(figure[0]).values()] if (figure := split_quantity(text)) else []


def _greatest(figures: Sequence[str]) -> int:
    return max(range(len(figures)), key=lambda at: min(_either_reading(figures[at]), default=0))


def _convert(texts: Sequence[str], first: str | None, second: str | None) -> bool:
    """Whether each text's first figure in one unit is about its second in the other. Some take a kgf for 10 N."""
    pairs = [figures for text in texts if len(figures := figures_in(text)) == 2 and not is_blank(figures[1])]
    factor = _factor(first, second)
    agreeing = sum(
        any(isclose(a * factor, b, rel_tol=0.06) for a in _either_reading(one) for b in _either_reading(other))
        for one, other in pairs
    )
    return agreeing >= MOSTLY * len(pairs)


def _with_numbers(column: Figures, *marks: set[DecimalMark]) -> Figures:
    pieces = {part: figures_in(text) if column.pick else [text] for part, text in column.texts.items()}
    own = {part: found[max(column.pick - 1, 0)] for part, found in pieces.items() if len(found) >= column.pick}
    mark, numbers, units = decide_mark(marks_in(own.values()), *marks), {}, dict[str, str | None]()
    for part, text in own.items():
        try:
            if quantity := split_quantity(text):
                numbers[part] = read_number(quantity[0], mark).value
                units[part] = quantity[1] or column.heading.unit
        except NumberError:
            continue
    unit = Counter(units.values()).most_common(1)[0][0] if units else column.heading.unit
    numbers = {part: number * _factor(units[part], unit) for part, number in numbers.items()}
    # No guide measures several metres but in its rail's length. Such a column's m is its symbol, or its mark.
    if find_unit(unit or "", "mm") == find_unit("m", "mm") and min(numbers.values(), default=0) > LONGEST_RAIL_M:
        unit = None
    is_numeric = len(numbers) >= len(column.texts) / 2
    return replace(column, numbers=numbers if is_numeric else {}, heading=column.heading._replace(unit=unit))


def _factor(own: str | None, usual: str | None) -> float:
    """From a cell's own unit to that of most cells in its column."""
    pairs = ((a, b) for a in units_spelled(own or "") for b in units_spelled(usual or "") if a.base == b.base)
    return next((a.factor / b.factor for a, b in pairs), 1)
