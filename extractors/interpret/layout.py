"""How a table of parts is laid out: which column names the parts, where the header ends, what each column means."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from extractors.interpret.alignment import Shape, align
from extractors.interpret.captions import Declared
from extractors.interpret.grammar import Grammar
from extractors.interpret.headers import Header, HeaderMatcher, heading_key, parse_header, symbol_key
from extractors.interpret.headings import heading_of
from extractors.interpret.values import ColumnUnit, is_blank, split_quantity
from extractors.model import Cell, Table
from extractors.profiles.model import Column, Columns, Profile
from schemas.attributes import attribute
from schemas.extraction import PartEntry
from schemas.units import find_unit, mend_unit


@dataclass(frozen=True)
class KeyedTable:
    """A table whose rows are about parts."""

    table: Table
    key_col: int
    header_rows: int
    parts_by_row: dict[int, list[PartEntry]]
    #: Rows that are not read, and have been reported.
    dropped: frozenset[int] = frozenset()

    def heading(self, col: int) -> str:
        return " ".join(cell.text for cell in self.table.header_path(col, self.header_rows))

    def body(self, col: int) -> list[Cell]:
        return [cell for row in self.parts_by_row if (cell := self.table.grid[row][col]) and not is_blank(cell.text)]


@dataclass(frozen=True)
class ReadColumn:
    """A column of the body with the header that belongs to it."""

    col: int
    heading: str
    header: Header
    rule: Column | None = None
    unit: ColumnUnit = ColumnUnit()  # noqa: RUF009  (a tuple)
    repair: str | None = None
    evidence: str | None = None


def row_text(cells: list[Cell | None], separator: str = " | ") -> str:
    return separator.join(cell.text for cell in dict.fromkeys(cells) if cell)


def cells_starting_in(table: Table, row: int) -> list[Cell]:
    return [cell for cell in dict.fromkeys(table.grid[row]) if cell and cell.row == row]


def is_run_together(cell: Cell) -> bool:
    """Whether the cell is a whole row of text, which its reader could not fit to the table's columns."""
    return cell.col_span > 1 and " | " in cell.text


def is_data_row(cells: Sequence[Cell | None]) -> bool:
    texts = [cell.text for cell in cells if cell and cell.text[:1] not in "±+-−"]
    numbers = sum(bool(quantity and not quantity[1]) for quantity in map(split_quantity, texts))
    return numbers > 0 and numbers * 2 >= len(texts)


def key_table(table: Table, grammar: Grammar) -> KeyedTable | None:
    """Find the column with the most part numbers, wherever it stands."""
    columns = [_parts_in_column(table, col, grammar) for col in range(table.width)]
    key_col = max(range(table.width), key=lambda col: len(columns[col]), default=None)
    if key_col is None or not columns[key_col]:
        return None
    header_rows = min(columns[key_col])
    # A first part that the profile does not know is no part of the header.
    while header_rows > 1 and _starts_entry(table, header_rows - 1, key_col):
        header_rows -= 1
    return KeyedTable(table, key_col, header_rows, columns[key_col])


def split_at_headers(table: Table, grammar: Grammar) -> list[Table]:
    """Tables that follow each other without a gap may order their columns differently, or change a unit."""
    keyed = key_table(table, grammar)
    if keyed is None:
        return [table]

    def is_header(row: int) -> bool:
        key, own = table.grid[row][keyed.key_col], cells_starting_in(table, row)
        return key in own and len(own) > 1 and not re.search("[0-9]", key.text) and not is_data_row(own)

    cuts = [row + 1 for row in keyed.parts_by_row if row + 1 < len(table.grid) and is_header(row + 1)]
    pieces = []
    for start, stop in pairwise([0, *cuts, len(table.grid)]):
        own = (cell for cell in table.cells if start <= cell.row < stop)
        cells = tuple(replace(cell, row=cell.row - start, row_span=min(cell.row_span, stop - cell.row)) for cell in own)
        pieces.append(replace(table, cells=cells, place=cells[0].place if start else table.place))
    return pieces


def _starts_entry(table: Table, row: int, key_col: int) -> bool:
    key = table.grid[row][key_col]
    return key is not None and key.row > 0 and (is_data_row(table.grid[row]) or " | " in key.text)


def _parts_in_column(table: Table, col: int, grammar: Grammar) -> dict[int, list[PartEntry]]:
    found: dict[int, list[PartEntry]] = {}
    above: list[str] = []
    for row, cells in enumerate(table.grid):
        if cell := cells[col]:
            if parts := grammar.parts(cell.text, " ".join(above)):
                found[row] = parts
            elif not found and len(above) < 6:
                above.append(cell.text)
    return found


def columns_for(keyed: KeyedTable, columns: Columns, profile: Profile) -> Columns:
    """Without the rules that ask for a neighbour which this table lacks."""
    headers = (parse_header(keyed.heading(col), profile.header_noise) for col in range(keyed.table.width))
    symbols = {symbol_key(header.label) for header in headers}
    headings = {heading_key(keyed.heading(col)) for col in range(keyed.table.width)}
    rules = tuple(
        rule
        for rule in columns.figures
        if rule.beside is None
        or (heading_key(rule.beside) in headings if rule.heading else symbol_key(rule.beside) in symbols)
    )
    return columns.model_copy(update={"figures": rules})


def read_columns(keyed: KeyedTable, matcher: HeaderMatcher, profile: Profile, declared: Declared) -> list[ReadColumn]:
    """Every column that holds something, except that of the part numbers."""

    def read(heading: str) -> tuple[str, Header, Column | None]:
        header = parse_header(heading, profile.header_noise)
        rule, raw_unit = matcher.match(header) or (matcher.by_heading(heading, 1), header.raw_unit)
        return heading, header._replace(raw_unit=raw_unit), rule if rule and rule.attribute else None

    headers = {col: read(keyed.heading(col)) for col in range(keyed.table.width) if col != keyed.key_col}
    columns = []
    for col, header_col in _header_columns(keyed, {col: rule for col, (_, _, rule) in headers.items()}).items():
        repair = "the header has a blank column too many, so headers were moved left" if header_col != col else None
        columns.append(ReadColumn(col, *(read("") if header_col is None else headers[header_col]), repair=repair))
    return _with_units(_with_lost_labels(_without_twins(columns), matcher), declared, profile)


def pinned_columns(keyed: KeyedTable, matcher: HeaderMatcher, profile: Profile, declared: Declared) -> list[ReadColumn]:
    """For an inferred profile, which knows each column by its whole heading. The key may be a figure too."""
    columns, seen = [], Counter[str]()
    for col in range(keyed.table.width):
        heading = keyed.heading(col)
        seen[heading_key(heading)] += 1
        header = parse_header(heading)._replace(raw_unit=heading_of(keyed.table, col).unit)
        rule = matcher.by_heading(heading, seen[heading_key(heading)]) or (matcher.match(header) or [None])[0]
        if keyed.body(col) and (rule or col != keyed.key_col):
            columns.append(
                ReadColumn(
                    col,
                    heading,
                    header,
                    rule if rule and rule.attribute else None,
                    evidence=rule.evidence if rule else None,
                )
            )
    return _with_units(columns, declared, profile)


def _with_units(columns: list[ReadColumn], declared: Declared, profile: Profile) -> list[ReadColumn]:
    length_unit = _length_unit(columns, declared, profile.lengths_in)
    return [replace(column, unit=_column_unit(column, length_unit)) for column in columns]


def _header_columns(keyed: KeyedTable, rules: dict[int, Column | None]) -> dict[int, int | None]:
    """The header's column for each of the body's, or None where that cannot be told."""
    shapes = {}
    for col, rule in rules.items():
        has_cells = any(keyed.table.grid[row][col] for row in keyed.parts_by_row)
        wanted = attribute(rule.attribute[0]) if rule else None
        shapes[col] = Shape(bool(keyed.heading(col)), wanted, has_cells, [cell.text for cell in keyed.body(col)])
    return {col: header_col for col, header_col in align(shapes).items() if keyed.body(col)}


def _without_twins(columns: list[ReadColumn]) -> list[ReadColumn]:
    """Two columns under one heading, in one unit, are not one figure twice: the second has lost its label."""
    kept = columns[:1]
    for left, column in pairwise(columns):
        is_twin = column.rule and column.header == left.header and column.col == left.col + 1
        kept.append(replace(column, rule=None, header=column.header._replace(label="")) if is_twin else column)
    return kept


def _with_lost_labels(columns: list[ReadColumn], matcher: HeaderMatcher) -> list[ReadColumn]:
    rules = [column.rule for column in columns]
    for index in range(1, len(columns) - 1):
        rule = None if columns[index].header.label else matcher.between(rules[index - 1], rules[index + 1])
        if rule and rule.between and rule.attribute and rule not in rules:
            repair = (
                f"the column between {' and '.join(rule.between)} has no label, and was read as {rule.attribute[0]}"
            )
            columns[index] = replace(columns[index], rule=rule, repair=repair)
    return columns


def _length_unit(columns: list[ReadColumn], declared: Declared, usual: str | None) -> ColumnUnit:
    """For lengths whose header names no unit: the caption's, else the one in all other headers, else the profile's."""
    if declared.unit:
        return ColumnUnit(find_unit(declared.unit, "mm"), declared.unit)
    named = {
        find_unit(column.header.raw_unit, "mm")
        for column in columns
        if column.rule and column.header.raw_unit and attribute(column.rule.attribute[0]).unit == "mm"
    }
    if named:
        return ColumnUnit(named.pop() if len(named) == 1 else None)
    unit = find_unit(usual, "mm") if usual else None
    return ColumnUnit(unit if all(find_unit(other, "mm") == unit for other in declared.mentioned) else None)


def _column_unit(column: ReadColumn, length_unit: ColumnUnit) -> ColumnUnit:
    base = attribute(column.rule.attribute[0]).unit if column.rule else None
    if base and column.rule and column.rule.unit:
        return ColumnUnit(find_unit(column.rule.unit, base), column.header.raw_unit)
    if base and (raw := column.header.raw_unit):
        return ColumnUnit(find_unit(raw, base) or mend_unit(raw, base), raw)
    return length_unit if base == "mm" else ColumnUnit()
