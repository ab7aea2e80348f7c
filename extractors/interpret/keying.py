"""Which parts the rows of a table are about, in a catalog whose profile was inferred.

Makers also set parts side by side, print two numbers for one row, or give only a size and name the type elsewhere.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from extractors.interpret.glyphs import latin
from extractors.interpret.headings import heading_of
from extractors.interpret.layout import is_data_row, row_text
from extractors.interpret.part_numbers import Number, codes_in, parse_numbers, plain_types, types_in, with_size
from extractors.interpret.values import split_quantity
from extractors.model import Cell, Document, Table, TextLine
from extractors.profiles.vocabulary import patterns_for
from schemas.extraction import Notice
from schemas.parts import lookup_key, of_vendor

#: How many lines above a table may name the type whose sizes it lists.
TITLE_LINES = 60
MOST_HEADER_ROWS = 7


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


@dataclass
class KeyedDocument:
    document: Document
    #: By the index of their block.
    tables: dict[int, Keyed]


def key_document(document: Document) -> KeyedDocument:
    blocks = [_with_header(_upright(block)) if isinstance(block, Table) else block for block in document.blocks]
    tables = {at: block for at, block in enumerate(blocks) if isinstance(block, Table) and block.header_rows}
    found = {at: keyed for at, table in tables.items() if (keyed := _by_number(table) or _by_type_and_size(table))}
    for at, table in tables.items():
        if at not in found and (keyed := _by_size(at, table, blocks, found)):
            found[at] = keyed
    _spell_alike(found)
    for keyed in found.values():
        _drop_contradictions(keyed)
    return KeyedDocument(replace(document, blocks=tuple(blocks)), dict(sorted(found.items())))


def _upright(table: Table) -> Table:
    """Turned where the parts stand side by side, with the names of their figures down the left."""
    if not table.grid or any(len(_codes(table, col, 1)) > len(table.grid) / 2 for col in range(min(2, table.width))):
        return table
    for row in table.grid[: max(table.header_rows, 1)]:
        are_parts = [bool(cell and codes_in(cell.text)) for cell in row]
        first = are_parts.index(True) if any(are_parts) else 0
        if 0 < first <= 3 and all(are_parts[first:]) and len(table.grid) > 3:
            cells = (replace(c, row=c.col, col=c.row, row_span=c.col_span, col_span=c.row_span) for c in table.cells)
            return replace(table, cells=tuple(cells), header_rows=first)
    return table


def _with_header(table: Table) -> Table:
    """The header ends where the figures begin, whatever its reader took for it."""
    rows = [[cell for cell in dict.fromkeys(row) if cell and cell.row == at] for at, row in enumerate(table.grid)]
    first = next((at for at, row in enumerate(rows) if is_data_row(row) or _has_part_and_figures(row)), 0)
    # The name of a section belongs to the rows under it.
    while first > table.header_rows and len(rows[first - 1]) < 2:
        first -= 1
    return replace(table, header_rows=first) if 0 < first <= MOST_HEADER_ROWS else table


def _has_part_and_figures(row: Sequence[Cell]) -> bool:
    return any(codes_in(cell.text) for cell in row[:3]) and sum(bool(split_quantity(cell.text)) for cell in row) > 2


def _body(table: Table, col: int, first_row: int | None = None) -> dict[int, str]:
    """Without the names of sections, which have their row to themselves."""
    rows = list(enumerate(table.grid))[table.header_rows if first_row is None else first_row :]
    return {at: cell.text for at, row in rows if (cell := row[col]) and len(set(row) - {None}) > 1}


def _codes(table: Table, col: int, first_row: int | None = None, any_case: bool = False) -> dict[int, list[str]]:
    return {row: codes for row, text in _body(table, col, first_row).items() if (codes := codes_in(text, any_case))}


def _by_number(table: Table) -> Keyed | None:
    headings = [heading_of(table, col) for col in range(table.width)]
    rows = sum(len(set(row) - {None}) > 1 for row in table.grid[table.header_rows :])
    columns = {
        col: by_row
        for col, heading in enumerate(headings)
        if not heading.says("equivalent", "thread", "bolt", "detail")
        and (heading.says("model") or col < 2 or not heading.text)
        and len(by_row := _codes(table, col, any_case=heading.says("model"))) > rows / 2
    }
    if not columns:
        return None
    first, *others = sorted(
        columns, key=lambda col: (headings[col].says("rail"), -len(set(map(tuple, columns[col].values()))))
    )
    keyed = Keyed(table, first, columns[first])
    for col in others:
        for row, codes in columns[col].items():
            if headings[col].says("rail") and not headings[first].says("rail"):
                keyed.rails |= dict.fromkeys(keyed.numbers.get(row, ()), codes[0])
            elif (
                abs(col - first) == 1
                and headings[col].says("model")
                and _sizes(codes) == _sizes(keyed.numbers.get(row, codes))
            ):
                keyed.numbers[row] = list(dict.fromkeys([*keyed.numbers.get(row, ()), *codes]))
    if (maker := next((col for col, each in enumerate(headings) if each.says("maker")), None)) is not None:
        names = _body(table, maker)
        keyed.makers = {f"{row}": names[row] for row in keyed.numbers if row in names}
    return keyed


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
            numbers = {row: [with_size(each, sizes[row]) for each in by_row[row]] for row in sizes if by_row[row]}
            return Keyed(table, col, numbers, True, options=[each for each in types if each not in plain])
    return None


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


def _drop_contradictions(keyed: Keyed) -> None:
    """Also takes the rail out of a cell that names it before its carriage."""
    grid = keyed.table.grid

    def drop(row: int, why: str) -> None:
        del keyed.numbers[row]
        place = next(filter(None, grid[row])).place
        keyed.dropped[row] = Notice(
            "row", f"the row '{row_text(grid[row])}' is not read: {why}", place.page, place.line
        )

    names_both = patterns_for("headings")["rail"].search(heading_of(keyed.table, keyed.key_col).text)
    for row, codes in list(keyed.numbers.items()):
        first, *others = parse_numbers(codes).values()
        if names_both and len(others) == 1 and others[0].ending and not first.ending:
            keyed.numbers[row] = codes[1:]
            if first.size == others[0].size:
                keyed.rails[codes[1]] = codes[0]
            else:
                drop(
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
                drop(row, f"another row gives other figures for {code}, so one may be misnamed")


def _are_lines_of_one_row(keyed: Keyed, rows: list[int]) -> bool:
    cells = [keyed.table.grid[row] for row in rows]
    shared = sum(len(set(column) - {None}) < 2 for column in zip(*cells, strict=True))
    return len({row[keyed.key_col] for row in cells}) == 1 and shared > 0.7 * keyed.table.width
