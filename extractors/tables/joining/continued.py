"""A table that goes on over a page break."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace
from itertools import combinations, pairwise, takewhile

from extractors.model import Cell, Place, Table, TextLine
from extractors.tables.geometry import box_of, union, x_overlap, y_overlap
from extractors.tables.joining.table_pieces import Block, body_of, column_of, headings_of
from extractors.tables.text_roles import is_title, is_value, says_continued

PAGE_NUMBER = re.compile(r"^\d{1,4}\b|\b\d{1,4}(?=( ?(/|of|von) ?\d+)?$)")
#: More lines than this between two tables are content, however often they come again.
MOST_MARGIN_LINES = 10
MOST_MISSING_COLUMNS = 2
#: A line's text with its page number counted from the page that it is on, and roughly its height there.
MarginKey = tuple[str, int]


def join_continued(blocks: list[Block]) -> list[Block]:
    margins = _margin_keys(blocks)
    blocks = _with_lone_rows(blocks, margins)
    tables = {index: block for index, block in enumerate(blocks) if isinstance(block, Table)}
    whole = dict(tables)
    for before, after in reversed(list(pairwise(tables))):
        upper, lower = tables[before], tables[after]
        is_next = _only_a_page_break_parts(upper, lower, blocks[before + 1 : after], margins)
        if is_next and (cols := _column_map(upper, lower)):
            whole[before] = _stacked(upper, whole.pop(after), cols)
    return [whole.get(index, block) for index, block in enumerate(blocks) if index in whole or index not in tables]


def _without_digits(text: str) -> str:
    return "".join(character for character in text if not character.isdigit()).strip()


def _margin_key(line: TextLine) -> MarginKey:
    text = PAGE_NUMBER.sub(lambda number: str(int(number[0]) - (line.place.page or 0)), line.text, count=1)
    return text, round(box_of(line).top / 4)


def _margin_keys(blocks: list[Block]) -> set[MarginKey]:
    """Running heads and feet: text that stands at the same height on several pages, page numbers aside."""
    pages = defaultdict(set)
    for block in blocks:
        if isinstance(block, TextLine):
            pages[_margin_key(block)].add(block.place.page)
    return {key for key, found in pages.items() if len(found) > 1}


def _with_lone_rows(blocks: list[Block], margins: set[MarginKey]) -> list[Block]:
    """Makes a table of a last row that stands alone at the top of a page, with or without a repeated header.

    One row is too little for the finder, which leaves it as lines of text.
    """
    rows: dict[int, Table] = {}
    used: set[int] = set()
    for index, upper in enumerate(blocks):
        if not isinstance(upper, Table) or not upper.place.page:
            continue
        following = takewhile(lambda i: isinstance(blocks[i], TextLine), range(index + 1, len(blocks)))
        lines = {
            i: b for i in following if isinstance(b := blocks[i], TextLine) and b.place.page == upper.place.page + 1
        }
        heading_words = {word for cell in upper.cells if cell.row < upper.header_rows for word in cell.text.split()}
        repeated = {
            i for i, line in lines.items() if not is_value(line.text) and heading_words >= set(line.text.split())
        }
        lines = {i: line for i, line in lines.items() if i not in repeated}
        first = min(
            (b for b in lines.values() if _margin_key(b) not in margins), key=lambda b: box_of(b).top, default=None
        )
        level = {i: line for i, line in lines.items() if first and y_overlap(box_of(line), box_of(first)) > 0}
        row = _as_row(sorted(level.values(), key=box_of), upper)
        between = [blocks[i] for i in range(index + 1, min(level, default=0)) if i not in repeated]
        if row and _only_a_page_break_parts(upper, row, between, margins) and _column_map(upper, row):
            rows[min(level)] = row
            used |= set(level) | {i for i in repeated if box_of(blocks[i]).top < box_of(row).top}
    return [rows.get(index, block) for index, block in enumerate(blocks) if index in rows or index not in used]


def _as_row(lines: list[TextLine], upper: Table) -> Table | None:
    if len(lines) != upper.width or not any(is_value(line.text) for line in lines[1:]):
        return None
    cells = tuple(Cell(0, col, line.text, line.place, confidence=line.confidence) for col, line in enumerate(lines))
    return Table(cells, Place(lines[0].place.page, union(map(box_of, lines))))


def _only_a_page_break_parts(upper: Table, lower: Table, between: list[Block], margins: set[MarginKey]) -> bool:
    if not upper.place.page or lower.place.page != upper.place.page + 1:
        return False
    # A table breaks at the foot of a page and goes on at the head of the next. Page sizes are not known here.
    if box_of(upper).bottom < 2 * box_of(lower).top or len(between) > MOST_MARGIN_LINES + len(upper.footnotes):
        return False
    return all(_is_furniture(line, upper, lower, margins) for line in between if isinstance(line, TextLine))


def _is_furniture(line: TextLine, upper: Table, lower: Table, margins: set[MarginKey]) -> bool:
    """Whether a line between two tables comes with the page break, rather than ending one or opening the other."""
    words = _without_digits(line.text)
    if says_continued(line.text) or not words or any(line.text in note for note in upper.footnotes):
        return True
    if line.place.page == lower.place.page and line.text in lower.caption:
        if lower.caption == upper.caption or says_continued(lower.caption):
            return True
        # A heading that differs, if only by a figure, opens another table.
        if is_title(line.text) or words == _without_digits(upper.caption):
            return False
    return _margin_key(line) in margins


def _column_map(upper: Table, lower: Table) -> list[int] | None:
    """For each column of the lower table, that of the upper which it goes on with. None where it is another table.

    It may lack a column, as where a merged cell runs on from the page before.
    """
    spare = upper.width - lower.width
    if not 0 <= spare <= min(MOST_MISSING_COLUMNS, upper.width // 3):
        return None
    options = [list(cols) for cols in combinations(range(upper.width), lower.width)]
    if lower.header_rows:
        above, below = headings_of(upper), headings_of(lower)
        fitting = [cols for cols in options if [above[col] for col in cols] == below]
    else:
        above_columns, below_columns = ([column_of(t, col) for col in range(t.width)] for t in (upper, lower))
        fitting = [cols for cols in options if _stand_alike([above_columns[col] for col in cols], below_columns, 0)]
        if not fitting:
            # Left and right pages may have different margins.
            shift = (
                box_of(upper).x1 - box_of(lower).x1
                if spare
                else box_of(body_of(upper)[0]).x0 - box_of(lower.cells[0]).x0
            )
            fitting = [c for c in options if _stand_alike([above_columns[col] for col in c], below_columns, shift)]
    # Where it is open which column is missing, the figures could land under the wrong headings.
    if len(fitting) != 1:
        return None
    # One that lacks a full column is another table, unless it has no header and leaves a gap for that column.
    missing = set(range(upper.width)) - set(fitting[0])
    full = [col for col in missing if len(column_of(upper, col)) == len(upper.grid) - upper.header_rows]
    are_gaps = not lower.header_rows and all(fitting[0][0] < col < fitting[0][-1] for col in full)
    return fitting[0] if not full or are_gaps else None


def _stand_alike(uppers: list[list[Cell]], lowers: list[list[Cell]], shift: float) -> bool:
    for above, below in zip(uppers, lowers, strict=True):
        if above and below:
            extent, other = union(map(box_of, above)), union(map(box_of, below))
            moved = other._replace(x0=other.x0 + shift, x1=other.x1 + shift)
            if max(x_overlap(extent, other), x_overlap(extent, moved)) <= 0:
                return False
            if _holds_values(above) != _holds_values(below):
                return False
    return True


def _holds_values(cells: list[Cell]) -> bool:
    return sum(is_value(cell.text) for cell in cells) > len(cells) / 2


def _stacked(upper: Table, lower: Table, cols: list[int]) -> Table:
    shift = len(upper.grid) - lower.header_rows
    cells = upper.cells + tuple(replace(cell, row=cell.row + shift, col=cols[cell.col]) for cell in body_of(lower))
    return replace(upper, cells=cells, footnotes=tuple(dict.fromkeys(upper.footnotes + lower.footnotes)))
