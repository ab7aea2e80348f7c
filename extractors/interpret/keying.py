"""Which parts the rows of a table are about, in a catalog whose profile was inferred.

Makers also set parts side by side, print two numbers for one row, or give only a size and name the type elsewhere.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from extractors.interpret.captions import caption_unit
from extractors.interpret.glyphs import latin
from extractors.interpret.headings import Heading, heading_of, kind_of_figure
from extractors.interpret.layout import is_data_row, row_text
from extractors.interpret.part_numbers import (
    Number,
    codes_among_words,
    codes_in,
    makers_in,
    parse_numbers,
    plain_types,
    types_in,
    with_size,
)
from extractors.interpret.values import figures_in, is_blank, split_quantity
from extractors.model import Cell, Document, Table, TextLine
from extractors.profiles.vocabulary import any_of, known, patterns_for
from extractors.profiles.vocabulary.notes import stated_travel, travel_in_notes, unit_in_notes
from schemas.extraction import Notice
from schemas.parts import lookup_key, of_vendor
from schemas.units import find_unit, units_spelled

#: How many lines above a table may name the type whose sizes it lists.
TITLE_LINES = 60
DATASHEET_TITLE_LINES = 3
MOST_HEADER_ROWS = 7
#: Fewer rows than this may stand level by chance.
LEAST_FACING_ROWS = 3
_BASES = {"load": "N", "moment": "N*m", "mass": "kg"}


@dataclass
class Keyed:
    """A table as its rows are to be read."""

    table: Table
    key_col: int
    numbers: dict[int, list[str]]
    #: The numbers were put together, or taken from a table nearby.
    is_by_size: bool = False
    #: By carriage: a rail that is named with it, and a maker that its row names.
    rails: dict[str, str] = field(default_factory=dict)
    makers: dict[str, str] = field(default_factory=dict)
    #: Rows that name a part, and are not to be read.
    dropped: dict[int, Notice] = field(default_factory=dict)
    #: Types with the same figures, which only add an option.
    options: list[str] = field(default_factory=list)

    def drop(self, row: int, why: str) -> None:
        del self.numbers[row]
        cells = self.table.grid[row]
        place = next(filter(None, cells)).place
        self.dropped[row] = Notice("row", f"the row '{row_text(cells)}' is not read: {why}", place.page, place.line)


@dataclass
class KeyedDocument:
    document: Document
    #: By the index of their block.
    tables: dict[int, Keyed]


def key_document(document: Document) -> KeyedDocument:
    blocks = _reshaped(document.blocks)
    tables = {at: block for at, block in enumerate(blocks) if isinstance(block, Table) and block.header_rows}
    found = {at: keyed for at, table in tables.items() if (keyed := _by_number(table) or _by_type_and_size(table))}
    for at, table in tables.items():
        if at not in found and (
            keyed := _by_wildcard(table, found) or _by_size(at, table, blocks, found) or _by_facing_rows(table, found)
        ):
            found[at] = keyed
    _spell_alike(found)
    for keyed in found.values():
        _drop_other_things(keyed)
        _drop_contradictions(keyed)
    return KeyedDocument(replace(document, blocks=tuple(blocks)), dict(sorted(found.items())))


def _reshaped(found: Sequence[Table | TextLine]) -> list[Table | TextLine]:
    """Each table with its whole header on top, and one row for each part."""
    blocks, before = list(found), None
    for at, block in enumerate(found):
        if isinstance(block, Table):
            table = _with_header(_upright(block, _lines_above(found, at)))
            before = _with_spread_headings(_under_header_of(before, table))
            blocks[at] = _with_a_row_for_each_part(_with_pairs_in_one_cell(_with_units_in_cells(before)))
    return _with_notes_in_headings(blocks)


def _with_notes_in_headings(found: Sequence[Table | TextLine]) -> list[Table | TextLine]:
    """A profile knows a column by its heading, so that must tell apart tables whose notes differ."""
    blocks, earlier = list(found), dict[tuple[str, ...], dict[int, str]]()
    usual = stated_travel("\n".join(block.text for block in found if isinstance(block, TextLine)))
    for at, table in enumerate(found):
        if isinstance(table, Table) and table.header_rows and any(_columns_of(table, each) for each in _BASES):
            headings = tuple(heading_of(table, col).text for col in range(table.width))
            notes = _notes_of(found, at)
            # A table goes on in the units of the last one with its header.
            units = earlier[headings] = earlier.get(headings, {}) | _declared_units(table, notes)
            table = _with_more_said(table, units)
            if (km := travel_in_notes(notes)) not in (None, usual):
                table = _with_more_said(table, dict.fromkeys(_dynamic_ratings(table), f"({km} km)"))
            blocks[at] = _with_a_column_for_each_travel(table)
    return blocks


def _notes_of(blocks: Sequence[Table | TextLine], at: int) -> list[str]:
    """The lines around a table on its page, but for those between it and another table of ratings."""
    lines = []
    for step in (-1, 1):
        run, here = [], at
        while 0 <= here + step < len(blocks) and _are_on_one_page(*(blocks[i] for i in sorted((here, here + step)))):
            block = blocks[here := here + step]
            if isinstance(block, TextLine):
                run.append(block.text)
            elif _columns_of(block, "load"):
                run = []
                break
        lines += run[::step]
    return lines


def _are_on_one_page(upper: Table | TextLine, lower: Table | TextLine) -> bool:
    """On another sheet the lines count from the top again."""
    first, second = upper.place, lower.place
    return first.page == second.page and bool(first.page or (first.line or 0) <= (second.line or 0))


def _columns_of(table: Table, notion: str) -> list[int]:
    """Those of loads, moments or masses, by their words or symbols. A bare C is a rating only beside the C0."""
    headings = [heading_of(table, col) for col in range(table.width)]
    kinds = [kind_of_figure(each) for each in headings]
    for col, heading in enumerate(headings):
        if heading.symbol == "C" and not kinds[col] and not heading.unit:
            beside = [each.symbol for each in headings[max(col - 1, 0) : col + 2]]
            is_only_c = sum(each.symbol.startswith("C") and each.symbol != "C0" for each in headings) == 1
            kinds[col] = "load" if "C0" in beside and is_only_c else None
    return [col for col, kind in enumerate(kinds) if kind == notion]


def _declared_units(table: Table, notes: Sequence[str]) -> dict[int, str]:
    """For the columns that name none, the unit in the table's corner, its caption or its notes."""
    units: dict[int, str] = {}
    for notion, base in _BASES.items():
        bare = [col for col in _columns_of(table, notion) if not heading_of(table, col).unit]
        corner = "" if kind_of_figure(heading_of(table, 0)) else heading_of(table, 0).text
        if bare and (unit := caption_unit([corner, table.caption], base) or unit_in_notes(notes, notion, base)):
            units |= dict.fromkeys(bare, f"({unit})")
    return units


def _with_more_said(table: Table, more: Mapping[int, str]) -> Table:
    """With words added to the headings of some columns."""
    own = {path[-1]: words for col, words in more.items() if (path := table.header_path(col))}
    cells = (replace(cell, text=f"{cell.text} {own[cell]}") if cell in own else cell for cell in table.cells)
    return replace(table, cells=tuple(cells)) if own else table


def _dynamic_ratings(table: Table) -> list[int]:
    """The columns of those whose heading states no travel."""
    headings = {col: heading_of(table, col) for col in _columns_of(table, "load")}
    return [
        col
        for col, each in headings.items()
        if (each.says("dynamic") or each.symbol in ("C", "Cdyn")) and not (each.says("static") or each.travel)
    ]


def _with_a_column_for_each_travel(table: Table) -> Table:
    """Where each row states its travel, the ratings for 100 km move to a column after the last."""
    stating = [col for col in range(table.width) if heading_of(table, col).says("basis")]
    if len(stating) != 1 or len(ratings := _dynamic_ratings(table)) != 1:
        return table
    rows = {row for row, text in _body(table, stating[0]).items() if re.fullmatch("100( ?km)?", text)}
    moved = {
        cell: replace(cell, col=table.width)
        for cell in table.cells
        if cell.col == ratings[0] and cell.col_span == 1 and rows.issuperset(range(cell.row, cell.row + cell.row_span))
    }
    text = f"{heading_of(table, ratings[0]).text} (100 km)"
    heading = Cell(0, table.width, text, table.header_path(ratings[0])[-1].place)
    return replace(table, cells=(*(moved.get(cell, cell) for cell in table.cells), heading)) if moved else table


def _with_units_in_cells(table: Table) -> Table:
    """A column of units holds for the bare figures of their kind to its left, as far as the last such column."""
    changed, start = {}, 0
    for col in (col for col in range(table.width) if heading_of(table, col).says("unit")):
        units = _body(table, col)
        for notion, base in _BASES.items():
            bare = [at for at in _columns_of(table, notion) if start <= at < col and not heading_of(table, at).unit]
            # Pounds and kilograms may be forces or masses, so the column must say which, or stand beside them.
            if heading_of(table, col).says(notion) or col - 1 in bare:
                for cell in (cell for cell in table.cells if cell.col in bare and cell.row_span == 1):
                    unit, figure = units.get(cell.row, ""), split_quantity(cell.text)
                    if find_unit(unit, base) and figure and not figure[1]:
                        changed[cell] = replace(cell, text=type(cell.text)(f"{cell.text} {unit}"))
        start = col
    return replace(table, cells=tuple(changed.get(cell, cell) for cell in table.cells)) if changed else table


def _under_header_of(before: Table | None, table: Table) -> Table:
    """In a sheet, rows go on under their header after a blank row or the name of a section."""
    if not before or table.place.page or not table.grid or not _has_part_and_figures(_row(table, 0)):
        return table
    # Rows whose last cells are blank come narrower. Another table would hardly have its parts in the same column too.
    is_narrower = table.width == before.width - 1 and _codes(before, 0) and _codes(table, 0, 0)
    if table.width != before.width and not is_narrower:
        return table
    is_only_a_header = not any(split_quantity(cell.text) for cell in before.cells)
    count = len(before.grid) if is_only_a_header else before.header_rows
    # On another sheet the lines count from the top again.
    if not 0 < count <= MOST_HEADER_ROWS or (table.place.line or 0) <= (before.cells[-1].place.line or 0):
        return table
    header = (cell for cell in before.cells if cell.row < count)
    return replace(table, cells=(*header, *(replace(c, row=c.row + count) for c in table.cells)), header_rows=count)


def _row(table: Table, at: int) -> list[Cell]:
    """The cells that begin in a row."""
    return [cell for cell in dict.fromkeys(table.grid[at]) if cell and cell.row == at]


def _lines_above(blocks: Sequence[Table | TextLine], at: int) -> list[str]:
    return [block.text for block in blocks[max(at - DATASHEET_TITLE_LINES, 0) : at] if isinstance(block, TextLine)]


def _upright(table: Table, titles: Sequence[str]) -> Table:
    """Turned where the parts stand side by side, with the names of their figures down the left."""
    if len(table.grid) < 4 or any(
        len(_codes(table, col, 1)) > len(table.grid) / 2 for col in range(min(2, table.width))
    ):
        return table
    units = [col for col in range(1, table.width) if _holds_units(table, col)]
    others = [col for col in range(table.width) if col not in units]
    for at, row in enumerate(table.grid[: max(table.header_rows, 2)]):
        are_parts = [bool((cell := row[col]) and codes_in(cell.text)) for col in others]
        first = are_parts.index(True) if any(are_parts) else 0
        is_heading = at < max(table.header_rows, 1) or bool(row[0] and _says(row[0].text, "model"))
        if 0 < first <= 3 and all(are_parts[first:]) and is_heading:
            return _turned(table, sorted(others[:first] + units), others[first:])
    return _datasheet(table, units, [*titles, table.caption]) or table


def _datasheet(table: Table, units: Sequence[int], titles: Sequence[str]) -> Table | None:
    """One part's figures, one to a row, under a title that alone names the part."""
    *labels, values = (col for col in range(table.width) if col not in units)
    is_rated = any(_says(text, "static") for text in _body(table, 0, 0).values())
    codes = {code for title in titles for code in codes_among_words(title)}
    if not is_rated or len(codes) != 1 or len(labels) not in (1, 2):
        return None
    if any(split_quantity(text) for col in labels for text in _body(table, col, 0).values()):
        return None
    name = Cell(0, values, codes.pop(), table.cells[0].place)
    cells = (name, *(replace(cell, row=cell.row + 1) for cell in table.cells))
    return _turned(replace(table, cells=cells), sorted([*labels, *units]), [values])


def _says(text: str, notion: str) -> bool:
    return bool(patterns_for("headings")[notion].search(text))


def _holds_units(table: Table, col: int) -> bool:
    texts = _body(table, col, 1).values()
    return sum(len(text) > 1 and bool(units_spelled(text.strip("[]()"))) for text in texts) > len(texts) / 2


def _turned(table: Table, label_cols: Sequence[int], part_cols: Sequence[int]) -> Table:
    rows = {col: row for row, col in enumerate([*label_cols, *part_cols])}
    cells = []
    for cell in table.cells:
        is_in_one_piece = all(rows[cell.col + step] == rows[cell.col] + step for step in range(cell.col_span))
        row_span = cell.col_span if is_in_one_piece else 1
        cells.append(replace(cell, row=rows[cell.col], col=cell.row, row_span=row_span, col_span=cell.row_span))
    return replace(table, cells=tuple(cells), header_rows=len(label_cols))


def _with_header(table: Table) -> Table:
    """The header ends where the figures begin, whatever its reader took for it."""
    rows = [_row(table, at) for at in range(len(table.grid))]
    # Numbers level with the first heading count carriages, as in `1` and `2` under a moment.
    corner = table.grid[0][0] if table.grid else None
    start = corner.row_span if corner and corner.row_span > 1 and _says(corner.text, "model") else 0
    with_figures = (at for at, row in enumerate(rows) if is_data_row(row) or _has_part_and_figures(row))
    first = next((at for at in with_figures if at >= start or any(codes_in(cell.text) for cell in rows[at])), 0)
    # The name of a section belongs to the rows under it.
    while first > table.header_rows and len(rows[first - 1]) < 2:
        first -= 1
    return replace(table, header_rows=first) if 0 < first <= MOST_HEADER_ROWS else table


def _with_spread_headings(table: Table) -> Table:
    """A sheet has a merged heading in its first column only. It goes on over the blanks that are of its group."""
    for row in range(0 if table.place.page else table.header_rows):
        grid, wider = table.grid, {}
        for cell in (each for each in _row(table, row) if each.row_span == 1):
            end = cell.col + cell.col_span
            while end < table.width and not grid[row][end] and _is_under_too(table, cell, end):
                end += 1
            wider[cell] = replace(cell, col_span=end - cell.col)
        table = replace(table, cells=tuple(wider.get(cell, cell) for cell in table.cells))
    return table


def _is_under_too(table: Table, heading: Cell, col: int) -> bool:
    def texts(rows: Sequence[Sequence[Cell | None]], at: int) -> list[str]:
        return [cell.text for row in rows if (cell := row[at])]

    above, below = table.grid[: heading.row], table.grid[heading.row + 1 : table.header_rows]
    if not below:
        # A unit holds for the rest of its group.
        group = texts(above, col)
        return len(group) > 1 and group[0] == texts(above, heading.col)[0] and bool(units_spelled(heading.text))
    # The column for two carriages stands under its neighbour's symbol too.
    has_own = below[0][col] or _says(" ".join(texts(below, col)), "two_carriages")
    return texts(above, col) == texts(above, heading.col) and bool(has_own and below[0][heading.col])


def _moment_columns(table: Table) -> set[int]:
    headings = (heading_of(table, col) for col in range(table.width))
    return {col for col, each in enumerate(headings) if each.says("moment") or find_unit(each.unit or "", "N*m")}


def _with_pairs_in_one_cell(table: Table) -> Table:
    """Two lines that differ only in moments are one row, with the ratings of one carriage and of two."""
    grid, moments = table.grid, _moment_columns(table)
    joined: dict[Cell, Cell | None] = {}
    for upper, lower in pairwise(grid[table.header_rows :] if moments else ()):
        apart = [(above, below) for above, below in zip(upper, lower, strict=True) if above is not below]
        pairs = [(a, b) for a, b in apart if a and b and a.col in moments and not {a, b} & joined.keys()]
        for above, below in pairs if pairs == apart else ():
            joined[above] = replace(above, text=f"{above.text}; {below.text}", row_span=above.row_span + below.row_span)
            joined[below] = None
    return replace(table, cells=tuple(filter(None, (joined.get(cell, cell) for cell in table.cells))))


def _with_a_row_for_each_part(table: Table) -> Table:
    """A row with two part numbers and two lengths or ratings is two rows, which share their other cells."""
    if not table.header_rows:
        return table
    moments, counts = _moment_columns(table), [1] * len(table.grid)
    pieces: dict[Cell, list[str]] = {}
    for at in range(table.header_rows, len(table.grid)):
        own = [cell for cell in _row(table, at) if cell.row_span == 1]
        names = {cell: codes for cell in own[:2] if len(codes := codes_in(cell.text)) > 1}
        count = max(map(len, names.values()), default=0)
        figures = {cell: stacked for cell in own if count and len(stacked := _stacked(cell.text)) == count}
        if any(cell.col not in moments and len(heading_of(table, cell.col).symbols) < 2 for cell in figures):
            counts[at] = count
            pieces |= figures | {cell: codes for cell, codes in names.items() if len(codes) == count}
    starts, cells = list(accumulate(counts, initial=0)), []
    for cell in table.cells if pieces else ():
        row, end = starts[cell.row], starts[cell.row + cell.row_span]
        parted = [replace(cell, row=row + at, text=text) for at, text in enumerate(pieces.get(cell, ()))]
        cells += parted or [replace(cell, row=row, row_span=end - row)]
    return replace(table, cells=tuple(cells)) if pieces else table


def _stacked(text: str) -> list[str]:
    """Not the figures of a product, of a range or in brackets."""
    return figures_in(text) if re.fullmatch(r"[\d.,;/ –—-]+", text) and ".." not in text else [text]


def _has_part_and_figures(row: Sequence[Cell]) -> bool:
    figures = sum(bool(split_quantity(_stacked(cell.text)[0])) for cell in row)
    return figures > 2 and any(codes_in(cell.text) for cell in row[:3])


def _body(table: Table, col: int, first_row: int | None = None) -> dict[int, str]:
    """Without the names of sections, which have their row to themselves."""
    rows = list(enumerate(table.grid))[table.header_rows if first_row is None else first_row :]
    return {at: cell.text for at, row in rows if (cell := row[col]) and len(set(row) - {None}) > 1}


def _codes(table: Table, col: int, first_row: int | None = None, is_expected: bool = False) -> dict[int, list[str]]:
    return {row: codes for row, text in _body(table, col, first_row).items() if (codes := codes_in(text, is_expected))}


def _by_number(table: Table) -> Keyed | None:
    headings = [heading_of(table, col) for col in range(table.width)]
    rows = sum(len(set(row) - {None}) > 1 for row in table.grid[table.header_rows :])
    columns = {
        col: by_row
        for col, heading in enumerate(headings)
        if _may_name_parts(heading, col)
        and len(by_row := _codes(table, col, is_expected=heading.says("model"))) > rows / 2
    }
    columns = columns or _described(table, headings, rows)
    if not columns:
        return None

    def rank(col: int) -> tuple[bool, int, bool]:
        distinct = len(set(map(tuple, columns[col].values())))
        return headings[col].says("rail"), -distinct, headings[col].says("stock_number")

    first, *others = sorted(columns, key=rank)
    keyed = Keyed(table, first, columns[first])
    if first + 1 < table.width and headings[first + 1].text in ("", headings[first].text):
        for row, ending in _endings(table, first + 1).items():
            if row in keyed.numbers:
                keyed.numbers[row] = [code + ending * code[-1].isdigit() for code in keyed.numbers[row]]
    for col in others:
        for row, codes in columns[col].items():
            if headings[col].says("rail") and not headings[first].says("rail"):
                keyed.rails |= dict.fromkeys(keyed.numbers.get(row, ()), codes[0])
            elif (
                abs(col - first) == 1
                and headings[col].says("model")
                # Another maker's number is a cross reference, with figures of its own.
                and makers_in(headings[col].text) == makers_in(headings[first].text)
                and _sizes(codes) == _sizes(keyed.numbers.get(row, codes))
            ):
                keyed.numbers[row] = list(dict.fromkeys([*keyed.numbers.get(row, ()), *codes]))
    if makers := [col for notion in ("maker", "seller") for col, each in enumerate(headings) if each.says(notion)]:
        names = _body(table, makers[0])
        keyed.makers = {f"{row}": names[row] for row in keyed.numbers if row in names}
    return keyed


def _described(table: Table, headings: Sequence[Heading], rows: int) -> dict[int, dict[int, list[str]]]:
    """The column whose descriptions each name one part, as in `Flanged carriage HGW20CC`."""
    for col in (col for col, each in enumerate(headings) if each.says("description") and not each.says("equivalent")):
        texts = {row: text for row, text in _body(table, col).items() if not _says(text, "equivalent")}
        named = {row: codes for row, text in texts.items() if len(codes := codes_among_words(text)) == 1}
        if len(named) > rows / 2:
            return {col: named}
    return {}


def _may_name_parts(heading: Heading, col: int) -> bool:
    """In the first columns, a word such as `seal` names a variant of the part. Further on it names an accessory."""
    if heading.says("equivalent", "thread", "bolt"):
        return False
    if heading.says("detail"):
        return col < 2 and heading.says("model")
    return heading.says("model") or col < 2 or not heading.text


def _sizes(codes: Sequence[str]) -> set[str]:
    return {number.size for number in parse_numbers(codes).values()}


def _size_column(table: Table, like: Sequence[str] = ()) -> tuple[int, dict[int, str]] | None:
    """The first column of whole numbers, where its heading says that they name the rows or is one of `like`."""
    for col in range(min(3, table.width)):
        heading, sizes = heading_of(table, col), {row: latin(text) for row, text in _body(table, col).items()}
        if sizes and all(re.fullmatch(r"\d{1,3}", size) for size in sizes.values()):
            return (col, sizes) if heading.says("size", "model") or heading.symbol in like else None
    return None


def _by_type_and_size(table: Table) -> Keyed | None:
    """Each row has its type beside it, or one list of types goes with all the sizes."""
    col, sizes = _size_column(table) or (0, {})
    for other in range(min(3, table.width)):
        texts = _body(table, other)
        if (
            sizes
            and other != col
            and heading_of(table, other).says("model")
            and (types := types_in(" ".join(texts.values())))
        ):
            is_list = any(types_in(text) != [latin(text)] for text in texts.values()) and len(
                set(sizes.values())
            ) == len(sizes)
            plain = plain_types(types) if is_list else types
            by_row = {row: plain if is_list else types_in(texts.get(row, "")) for row in sizes}
            endings = _endings(table, col + 1) if other < col else {}
            numbers = {
                row: [with_size(each, size) + endings.get(row, "") for each in by_row[row]]
                for row, size in sizes.items()
                if by_row[row]
            }
            return Keyed(table, col, numbers, True, options=[each for each in types if each not in plain])
    return None


def _endings(table: Table, col: int) -> dict[int, str]:
    """The letters that follow the size in a number, where they have a column of their own."""
    heading = heading_of(table, col) if col < table.width else None
    texts = _body(table, col) if heading and (heading.says("model", "carriage") or not heading.text) else {}
    return texts if all(re.fullmatch("[A-Z]{1,4}", text) for text in texts.values()) else {}


def _by_wildcard(table: Table, found: dict[int, Keyed]) -> Keyed | None:
    """`HG_20C` is each part of the other tables that has a letter for the blank, and perhaps one more at its end."""
    named = dict.fromkeys(code for keyed in found.values() for codes in keyed.numbers.values() for code in codes)
    numbers = {}
    for row, text in _body(table, 0).items():
        if pieces := re.fullmatch(r"([A-Z]+)[_□☐](\d+[A-Z]+)", latin(text).replace(" ", "")):
            numbers[row] = [code for code in named if re.fullmatch(f"{pieces[1]}.{pieces[2]}.?", lookup_key(code))]
    numbers = {row: codes for row, codes in numbers.items() if codes}
    return Keyed(table, 0, numbers) if numbers else None


def _by_size(at: int, table: Table, blocks: Sequence[Table | TextLine], found: dict[int, Keyed]) -> Keyed | None:
    """The sizes are those of the type that a title names, or else of the parts in a table close by."""
    near = [other for other in found if abs((found[other].table.place.page or 0) - (table.place.page or 0)) <= 1]
    nearest = min(near, key=lambda other: (other > at, abs(other - at)), default=None)
    beside = found[nearest] if nearest is not None else None
    like = [heading_of(beside.table, beside.key_col).symbol] if beside and beside.is_by_size else []
    if not (column := _size_column(table, [symbol for symbol in like if symbol])):
        return None
    col, sizes = column
    since = nearest + 1 if nearest is not None and nearest < at else 0
    lines = [block.text for block in blocks[max(since, at - TITLE_LINES) : at] if isinstance(block, TextLine)]
    titles = (types_in(text) for text in (table.caption, *reversed(lines)) if len(text.split()) > 1)
    title = next((types[-1] for types in titles if types and len(types[-1]) > 2), None)
    theirs = parse_numbers(code for codes in beside.numbers.values() for code in codes) if beside else {}
    own = {code: each for code, each in theirs.items() if not title or code == with_size(title, each.size)}
    if theirs and (own or not (beside and beside.is_by_size)):
        numbers = {
            row: [code for code, each in (own or theirs).items() if each.size == size] for row, size in sizes.items()
        }
    else:
        numbers = {row: [with_size(title, size)] for row, size in sizes.items() if title}
    numbers = {row: codes for row, codes in numbers.items() if codes}
    return Keyed(table, col, numbers, True) if numbers else None


def _by_facing_rows(table: Table, found: dict[int, Keyed]) -> Keyed | None:
    """The right half of a table across two pages, where one row of figures stands level with several numbers."""
    rows = range(table.header_rows, len(table.grid))
    is_rated = any(find_unit(heading_of(table, col).unit or "", "N") for col in range(table.width))
    if not (table.place.page and is_rated and len(rows) >= LEAST_FACING_ROWS):
        return None
    spans = [_span(_row(table, row)) for row in rows]
    for left in (each for each in found.values() if each.table.place.page == table.place.page - 1):
        groups: dict[tuple[Cell | None, ...], list[int]] = defaultdict(list)
        for row in left.numbers:
            groups[tuple(cell for col, cell in enumerate(left.table.grid[row]) if col != left.key_col)].append(row)
        theirs = [_span(left.table.grid[row][left.key_col] for row in group) for group in groups.values()]
        if len(theirs) == len(spans) and all(a < sum(own) / 2 < b for (a, b), own in zip(theirs, spans, strict=True)):
            codes = ([code for row in group for code in left.numbers[row]] for group in groups.values())
            return Keyed(table, 0, dict(zip(rows, codes, strict=True)), True)
    return None


def _span(cells: Iterable[Cell | None]) -> tuple[float, float]:
    """From the top of these cells on their page to their bottom."""
    boxes = [cell.place.box for cell in cells if cell and cell.place.box]
    return min((box.top for box in boxes), default=0), max((box.bottom for box in boxes), default=0)


def _spell_alike(found: dict[int, Keyed]) -> None:
    """One spelling for each part, and another number for each further maker who uses it."""
    numbers = parse_numbers(code for keyed in found.values() for codes in keyed.numbers.values() for code in codes)
    spellings: dict[str, str] = {}
    for text in sorted({text for number in numbers.values() for text in (number.stem, f"0{number.ending}")}, key=len):
        spellings.setdefault(lookup_key(text), text)
    owners: dict[str, str] = {}
    for keyed in found.values():
        by_row, keyed.makers, rails, keyed.rails = keyed.makers, {}, keyed.rails, {}
        # OCR sees a space in a number where there is only a gap.
        is_scanned = keyed.table.cells[0].confidence is not None
        for row, codes in keyed.numbers.items():
            maker = by_row.get(str(row))
            for at, code in enumerate(codes):
                stem, size, ending = numbers[code]
                stem = spellings[lookup_key(stem)]
                codes[at] = str(
                    Number(stem.rstrip() if is_scanned else stem, size, spellings[lookup_key(f"0{ending}")][1:])
                )
                if maker and owners.setdefault(lookup_key(stem), maker).lower() != maker.lower():
                    codes[at] = of_vendor(codes[at], latin(maker))
                keyed.makers |= {codes[at]: maker} if maker else {}
                keyed.rails |= {codes[at]: rails[code]} if code in rails else {}


def _drop_other_things(keyed: Keyed) -> None:
    """A dealer lists rails and bushings among the carriages, under the same headings."""
    table = keyed.table
    headings = [heading_of(table, col) for col in range(table.width)]
    ratings = [_body(table, col) for col in _columns_of(table, "load")]
    rated = {row for texts in ratings for row, text in texts.items() if not is_blank(text)}
    kinds = [_body(table, col) for col, each in enumerate(headings) if each.says("category", "description", "model")]
    numbers = parse_numbers(code for codes in keyed.numbers.values() for code in codes)
    stems = {lookup_key(numbers[code].stem) for row in rated for code in keyed.numbers.get(row, ())}
    rail_stems = {f"{start}R" for stem in stems for start in (stem, stem[:-1])} - stems
    words = {row: " ".join(texts.get(row, "") for texts in kinds) for row in keyed.numbers} if rated else {}
    others = {}
    for row, text in words.items():
        is_rail = _says(text, "rail") or lookup_key(numbers[keyed.numbers[row][0]].stem) in rail_stems
        named = [name for name, pattern in patterns_for("other_things").items() if pattern.search(text)]
        if is_rail and row not in rated and not _says(text, "carriage"):
            others[row] = "rails"
        elif named and not any_of(known()["guides"]).search(text):
            others[row] = named[0]
    # A table of nothing else is refused as a whole.
    for row, name in others.items() if len(others) < len(words) else ():
        keyed.drop(row, f"it stands among carriages, but seems to be about {name}")


def _drop_contradictions(keyed: Keyed) -> None:
    """Also takes the rail out of a cell that names it before its carriage."""
    grid = keyed.table.grid
    names_both = _says(heading_of(keyed.table, keyed.key_col).text, "rail")
    for row, codes in list(keyed.numbers.items()):
        first, *others = parse_numbers(codes).values()
        if names_both and len(others) == 1 and others[0].ending and not first.ending:
            keyed.numbers[row] = codes[1:]
            if first.size == others[0].size:
                keyed.rails[codes[1]] = codes[0]
            else:
                keyed.drop(
                    row,
                    f"it names a rail of size {first.size} with a "
                    f"carriage of size {others[0].size}, so one is misnamed",
                )
    rows: dict[str, list[int]] = defaultdict(list)
    for row, codes in keyed.numbers.items():
        for code in codes:
            rows[code].append(row)
    for code, own in rows.items():
        figures = {tuple(cell.text for cell in grid[row] if cell and split_quantity(cell.text)) for row in own}
        # Two lines for one part share most of their cells.
        if len(figures) > 1 and not _are_lines_of_one_row(keyed, own):
            for row in (row for row in own if row in keyed.numbers):
                keyed.drop(row, f"another row gives other figures for {code}, so one may be misnamed")


def _are_lines_of_one_row(keyed: Keyed, rows: list[int]) -> bool:
    cells = [keyed.table.grid[row] for row in rows]
    shared = sum(len(set(column) - {None}) < 2 for column in zip(*cells, strict=True))
    return len({row[keyed.key_col] for row in cells}) == 1 and shared > 0.7 * keyed.table.width
