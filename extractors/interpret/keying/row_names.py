"""The ways in which a row names its part: by number, by type and size, by a wildcard, or by where it stands."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from extractors.interpret.glyphs import latin
from extractors.interpret.headers import heading_key
from extractors.interpret.headings import Heading, heading_of
from extractors.interpret.keying.keyed import Keyed
from extractors.interpret.keying.table_parts import body_texts, codes_by_row, columns_of
from extractors.interpret.layout import cells_starting_in
from extractors.interpret.part_numbers import (
    codes_among_words,
    codes_in,
    makers_in,
    parse_numbers,
    plain_types,
    types_in,
    with_size,
)
from extractors.interpret.values import figures_in, is_blank, split_quantity
from extractors.model import Cell, Table, TextLine
from extractors.vocabulary import heading_says
from schemas.numbers import readings
from schemas.parts import lookup_key
from schemas.units import find_unit

#: How many lines above a table may name the type whose sizes it lists.
TITLE_LINES = 60
#: Fewer rows than this may stand level by chance.
LEAST_FACING_ROWS = 3


def by_stated_column(table: Table, headings: Sequence[str]) -> Keyed | None:
    """The user has said which column names the parts, so any text in it does."""
    keys = set(map(heading_key, headings))
    for col in (col for col in range(table.width) if keys and heading_key(heading_of(table, col).text) in keys):
        texts = {row: text for row, text in body_texts(table, col).items() if not is_blank(text)}
        return Keyed(table, col, {row: codes_in(text, True) or [latin(text).upper()] for row, text in texts.items()})
    return None


def by_number(table: Table) -> Keyed | None:
    headings = [heading_of(table, col) for col in range(table.width)]
    rows = sum(len(set(row) - {None}) > 1 for row in table.grid[table.header_rows :])
    columns = {
        col: by_row
        for col, heading in enumerate(headings)
        if _may_name_parts(heading, col)
        and len(by_row := codes_by_row(table, col, is_expected=heading.says("model"))) > rows / 2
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
        names = body_texts(table, makers[0])
        keyed.makers_by_row = {row: names[row] for row in keyed.numbers if row in names}
    return keyed


def _described(table: Table, headings: Sequence[Heading], rows: int) -> dict[int, dict[int, list[str]]]:
    """The column whose descriptions each name one part, as in `Flanged carriage HGW20CC`."""
    for col in (col for col, each in enumerate(headings) if each.says("description") and not each.says("equivalent")):
        texts = {row: text for row, text in body_texts(table, col).items() if not heading_says(text, "equivalent")}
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
    """The first column of whole numbers, where its heading says that they name the rows or is one of `like`.

    A row whose size cannot be read names no part, and is reported as any such row is.
    """
    for col in range(min(3, table.width)):
        heading, texts = heading_of(table, col), body_texts(table, col)
        sizes = {row: size for row, text in texts.items() if re.fullmatch(r"\d{1,3}", size := latin(text))}
        if len(sizes) > len(texts) / 2 and (heading.says("size", "model") or heading.symbol in like):
            return col, sizes
        if sizes and len(sizes) == len(texts):
            return None
    return None


def by_type_and_size(table: Table) -> Keyed | None:
    """Each row has its type beside it, or one list of types goes with all the sizes."""
    col, sizes = _size_column(table) or (0, {})
    for other in range(min(3, table.width)):
        texts = body_texts(table, other)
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
    texts = body_texts(table, col) if heading and (heading.says("model", "carriage") or not heading.text) else {}
    return texts if all(re.fullmatch("[A-Z]{1,4}", text) for text in texts.values()) else {}


def by_wildcard(table: Table, found: dict[int, Keyed]) -> Keyed | None:
    """`HG_20C` is each part of the other tables that has a letter for the blank, and perhaps one more at its end."""
    named = dict.fromkeys(code for keyed in found.values() for codes in keyed.numbers.values() for code in codes)
    numbers = {}
    for row, text in body_texts(table, 0).items():
        if pieces := re.fullmatch(r"([A-Z]+)[_□☐](\d+[A-Z]+)", latin(text).replace(" ", "")):
            numbers[row] = [code for code in named if re.fullmatch(f"{pieces[1]}.{pieces[2]}.?", lookup_key(code))]
    numbers = {row: codes for row, codes in numbers.items() if codes}
    return Keyed(table, 0, numbers) if numbers else None


def by_size(at: int, table: Table, blocks: Sequence[Table | TextLine], found: dict[int, Keyed]) -> Keyed | None:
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


def by_facing_rows(table: Table, found: dict[int, Keyed]) -> Keyed | None:
    """The right half of a table across two pages, where one row of figures stands level with several numbers."""
    rows = [row for row in range(table.header_rows, len(table.grid)) if any(table.grid[row])]
    is_rated = any(find_unit(heading_of(table, col).unit or "", "N") for col in range(table.width))
    if not (table.place.page and is_rated and len(rows) >= LEAST_FACING_ROWS):
        return None
    spans = [_span(cells_starting_in(table, row)) for row in rows]
    unlevel = []
    for left in (each for each in found.values() if each.table.place.page == table.place.page - 1):
        groups: dict[tuple[Cell | None, ...], list[int]] = defaultdict(list)
        for row in left.numbers:
            groups[tuple(cell for col, cell in enumerate(left.table.grid[row]) if col != left.key_col)].append(row)
        if len(groups) != len(rows):
            continue
        theirs = [_span(left.table.grid[row][left.key_col] for row in group) for group in groups.values()]
        codes = ([code for row in group for code in left.numbers[row]] for group in groups.values())
        keyed = Keyed(table, 0, dict(zip(rows, codes, strict=True)), True)
        if all(a < sum(own) / 2 < b for (a, b), own in zip(theirs, spans, strict=True)):
            return keyed
        titled = [set(types_in(each.caption)) for each in (table, left.table)]
        if not columns_of(left.table, "load") and (titled[0] & titled[1] or not all(titled)):
            unlevel.append(keyed)
    if len(unlevel) != 1 or not _grow_with_the_size(unlevel[0]):
        return None
    assumes = (
        "the table names no parts, and was read row by row with the one on the page before, which has as many rows"
    )
    return replace(unlevel[0], assumes=assumes)


def _grow_with_the_size(keyed: Keyed) -> bool:
    """Whether the least rating of each size is greater than that of the size before, as it is in the right order."""
    numbers = parse_numbers(codes[0] for codes in keyed.numbers.values())
    for col in columns_of(keyed.table, "load")[:1]:
        by_size: dict[int, list[float]] = defaultdict(list)
        for row, text in body_texts(keyed.table, col).items():
            if (size := numbers[keyed.numbers[row][0]].size) and (figure := split_quantity(figures_in(text)[0])):
                by_size[int(size)] += sorted(each.value for each in readings(figure[0]).values())[-1:]
        least = [min(by_size[size], default=0) for size in sorted(by_size)]
        return len(least) > 1 and all(a < b for a, b in pairwise(least))
    return False


def _span(cells: Iterable[Cell | None]) -> tuple[float, float]:
    """From the top of these cells on their page to their bottom."""
    boxes = [cell.place.box for cell in cells if cell and cell.place.box]
    return min((box.top for box in boxes), default=0), max((box.bottom for box in boxes), default=0)
