"""Units and rated travels that stand in notes or in columns of their own, moved to the figures that they are for."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from extractors.interpret.captions import caption_unit
from extractors.interpret.glyphs import notes_marked_on
from extractors.interpret.headings import Heading, heading_of, kind_of_figure
from extractors.interpret.keying.table_parts import body_texts, columns_of
from extractors.interpret.notations import in_decimals, is_inches
from extractors.interpret.values import figures_in, split_quantity
from extractors.model import Cell, Table, TextLine
from extractors.vocabulary import heading_says
from extractors.vocabulary.notes import (
    Factor,
    factors_in_notes,
    stated_travel,
    travel_in_footnote,
    travel_in_notes,
    unit_in_notes,
)
from schemas.numbers import readings
from schemas.units import find_unit

_BASES = {"load": "N", "moment": "N*m", "mass": "kg"}
_LEAST_METRES = 10_000
_SEALS = {"sealed": "(with seals)", "unsealed": "(without seals)"}


def with_notes_in_headings(found: Sequence[Table | TextLine]) -> list[Table | TextLine]:
    """A profile knows a column by its heading, so that must tell apart tables whose notes differ."""
    blocks, earlier = list(found), dict[tuple[str, ...], dict[int, str]]()
    usual = stated_travel("\n".join(block.text for block in found if isinstance(block, TextLine)))
    for at, table in enumerate(found):
        if isinstance(table, Table) and table.header_rows and any(columns_of(table, each) for each in _BASES):
            headings = tuple(heading_of(table, col).text for col in range(table.width))
            notes = _notes_of(found, at)
            # A table goes on in the units of the last one with its header.
            units = earlier[headings] = earlier.get(headings, {}) | _declared_units(table, notes)
            table = _with_more_said(table, units)
            table = _with_more_said(table, dict.fromkeys(_rated_in_pairs(table, notes), "(two carriages)"))
            marked = (note for col in _dynamic_ratings(table) for note in _notes_on(table, col))
            km = next(filter(None, map(travel_in_footnote, marked)), None) or travel_in_notes(notes)
            table = _with_a_column_for_each_travel(table, km or usual or 50)
            if km not in (None, usual):
                table = _with_more_said(table, dict.fromkeys(_dynamic_ratings(table), f"({km} km)"))
            blocks[at] = table
    return [
        _with_seals_named(block, _notes_of(found, at) if _lengths_in_two_figures(block) else ())
        if isinstance(block, Table)
        else block
        for at, block in enumerate(blocks)
    ]


def _notes_on(table: Table, col: int) -> list[str]:
    return notes_marked_on(heading_of(table, col).text, table.footnotes)


def _rated_in_pairs(table: Table, notes: Sequence[str]) -> list[int]:
    """The load ratings that only a note gives to two carriages together."""

    def pairing(lines: Sequence[str]) -> list[str]:
        return [each for line in lines for each in re.split("[.;:] ", line) if heading_says(each, "rated_in_pairs")]

    is_of_all = any(heading_says(clause, "load") for clause in pairing(notes))
    return [col for col in columns_of(table, "load") if is_of_all or pairing(_notes_on(table, col))]


def _lengths_in_two_figures(table: Table) -> list[int]:
    headings = {col: heading_of(table, col) for col in range(table.width if table.header_rows else 0)}
    lengths = (col for col, heading in headings.items() if heading.says("length") or heading.symbol == "L")
    return [col for col in lengths if {len(figures_in(text)) for text in body_texts(table, col).values()} == {2}]


def _with_seals_named(table: Table, lines: Sequence[str]) -> Table:
    """Where only a note says whether a length is with the seals or without."""
    more: dict[int, str] = {}
    of_brackets = [line for line in lines if heading_says(line, "bracketed") and heading_says(line, "sealed")]
    for col in range(table.width if table.footnotes or of_brackets else 0):
        notes = _notes_on(table, col) + (of_brackets if of_brackets and col in _lengths_in_two_figures(table) else [])
        said = [words for notion, words in _SEALS.items() if heading_says(" ".join(notes), notion)]
        more |= {col: said[0]} if len(said) == 1 else {}
    return _with_more_said(table, more)


def _notes_of(blocks: Sequence[Table | TextLine], at: int) -> list[str]:
    """The lines around a table on its page, but for those between it and another table of ratings.

    Tables that were parted at a new header still have one place, and share their notes.
    """
    lines = []
    for step in (-1, 1):
        run, here = [], at
        while 0 <= here + step < len(blocks) and _are_on_one_page(*(blocks[i] for i in sorted((here, here + step)))):
            block = blocks[here := here + step]
            if isinstance(block, TextLine):
                run.append(block.text)
            elif block.place is not blocks[at].place and columns_of(block, "load"):
                run = []
                break
        lines += run[::step]
    return lines


def _are_on_one_page(upper: Table | TextLine, lower: Table | TextLine) -> bool:
    """On another sheet the lines count from the top again."""
    first, second = upper.place, lower.place
    return first.page == second.page and bool(first.page or (first.line or 0) <= (second.line or 0))


def _declared_units(table: Table, notes: Sequence[str]) -> dict[int, str]:
    """For the columns that name none, the unit in the table's corner, its caption or its notes, and any factor."""
    units: dict[int, str] = {}
    for notion, base in _BASES.items():
        bare = [col for col in columns_of(table, notion) if not heading_of(table, col).unit]
        corner = "" if kind_of_figure(heading_of(table, 0)) else heading_of(table, 0).text
        if bare and (unit := caption_unit([corner, table.caption], base) or unit_in_notes(notes, notion, base)):
            units |= dict.fromkeys(bare, f"({unit})")
        for factor in factors_in_notes(notes, notion, base):
            for col in columns_of(table, notion):
                if words := _with_factor(heading_of(table, col), units.get(col, ""), factor, base):
                    units[col] = words
    return units


def _with_factor(heading: Heading, declared: str, factor: Factor, base: str) -> str | None:
    """What a note's factor adds to a heading. `×10³ N` adds nothing to `kN`, which says the same."""
    kinds = [kind for kind in ("static", "dynamic") if heading_says(factor.subject, kind)]
    is_dynamic = _is_dynamic(heading)
    own = heading.unit or declared.strip("()")
    if (kinds and ("dynamic" if is_dynamic else "static") not in kinds) or "10^" in own:
        return None
    if not own:
        return f"(×10^{factor.power} {factor.unit})" if factor.unit else None
    is_same_unit = not factor.unit or find_unit(factor.unit, base) == find_unit(own, base)
    return f"{declared} (×10^{factor.power})".strip() if is_same_unit else None


def _with_more_said(table: Table, more: Mapping[int, str]) -> Table:
    """With words added to the headings of some columns."""
    own = {path[-1]: words for col, words in more.items() if (path := table.header_path(col))}
    cells = (replace(cell, text=f"{cell.text} {own[cell]}") if cell in own else cell for cell in table.cells)
    return replace(table, cells=tuple(cells)) if own else table


def _dynamic_ratings(table: Table) -> list[int]:
    """The columns of those whose heading states no travel."""
    headings = {col: heading_of(table, col) for col in columns_of(table, "load")}
    return [col for col, each in headings.items() if _is_dynamic(each) and not each.travel]


def _is_dynamic(heading: Heading) -> bool:
    return bool(heading.says("dynamic") or heading.symbol in ("C", "Cdyn") or heading.travel) and not heading.says(
        "static"
    )


def _with_a_column_for_each_travel(table: Table, usual: int) -> Table:
    """Where each row states its travel, the ratings for the less usual of 50 km and 100 km move to a new last column.

    A rating for any other travel is dropped.
    """
    stating = [col for col in range(table.width) if heading_of(table, col).says("basis")]
    stating = [col for col in stating if col not in columns_of(table, "load")]
    if len(stating) != 1 or len(ratings := _dynamic_ratings(table)) != 1:
        return table
    travels = {row: _kilometres(text) for row, text in body_texts(table, stating[0]).items()}
    moved: dict[Cell, Cell | None] = {}
    unusual = 50 if usual == 100 else 100
    for cell in (each for each in table.cells if each.col == ratings[0] and each.row >= table.header_rows):
        km, *others = {travels.get(row) or usual for row in range(cell.row, cell.row + cell.row_span)}
        if km != usual or others:
            moved[cell] = replace(cell, col=table.width) if km == unusual and not others else None
    text = f"{heading_of(table, ratings[0]).text} ({unusual} km)"
    heading = Cell(0, table.width, text, table.header_path(ratings[0])[-1].place)
    cells = filter(None, (moved.get(cell, cell) for cell in table.cells))
    return replace(table, cells=(*cells, heading)) if moved else table


def _kilometres(text: str) -> float | None:
    """No rating is for a few metres or for thousands of kilometres, so the figure itself tells its unit."""
    quantity = split_quantity(text)
    figure = max((each.value for each in readings(quantity[0]).values()), default=None) if quantity else None
    return figure / 1000 if figure and figure >= _LEAST_METRES else figure


def with_inches_in_cells(table: Table) -> Table:
    """`7/8` is a fraction in a column of inches, or of other fractions. Elsewhere it is two figures."""
    fractions = {
        cell: inches
        for cell in table.cells
        if "/" in cell.text and cell.text[-1].isdigit() and in_decimals(inches := f"{cell.text} in") != inches
    }
    is_in_inches = any(in_decimals(cell.text) != cell.text for cell in fractions) or bool(
        fractions and is_inches(caption_unit([table.caption], "mm"))
    )
    changed = {
        cell: replace(cell, text=inches)
        for cell, inches in fractions.items()
        if is_inches(unit := heading_of(table, cell.col).unit) or (is_in_inches and not unit and " " not in cell.text)
    }
    return replace(table, cells=tuple(changed.get(cell, cell) for cell in table.cells)) if changed else table


def with_units_in_cells(table: Table) -> Table:
    """A column of units holds for the bare figures of their kind to its left, as far as the last such column."""
    changed, start = {}, 0
    for col in (col for col in range(table.width) if heading_of(table, col).says("unit")):
        units = body_texts(table, col)
        for notion, base in _BASES.items():
            bare = [at for at in columns_of(table, notion) if start <= at < col and not heading_of(table, at).unit]
            # Pounds and kilograms may be forces or masses, so the column must say which, or stand beside them.
            if heading_of(table, col).says(notion) or col - 1 in bare:
                for cell in (cell for cell in table.cells if cell.col in bare and cell.row_span == 1):
                    unit, figure = units.get(cell.row, ""), split_quantity(cell.text)
                    if find_unit(unit, base) and figure and not figure[1]:
                        changed[cell] = replace(cell, text=type(cell.text)(f"{cell.text} {unit}"))
        start = col
    return replace(table, cells=tuple(changed.get(cell, cell) for cell in table.cells)) if changed else table
