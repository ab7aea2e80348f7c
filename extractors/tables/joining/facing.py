"""One table laid across two facing pages."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from extractors.model import Box, Table
from extractors.tables.geometry import box_of, height, middle, union
from extractors.tables.joining.table_pieces import Block, column_of, headings_of
from extractors.tables.text_roles import heads_row_names, is_quantity, is_title

#: Fewer rows than this may stand level by chance.
LEAST_ROWS = 3


def join_facing(blocks: list[Block]) -> list[Block]:
    on_page: dict[int, dict[int, Table]] = defaultdict(dict)
    for index, block in enumerate(blocks):
        if isinstance(block, Table) and block.place.page:
            on_page[block.place.page][index] = block
    joined, dropped = list(blocks), set()
    for page, tables in on_page.items():
        for index, left in tables.items():
            halves = [(i, t) for i, t in on_page.get(page + 1, {}).items() if i not in dropped and _faces(left, t)]
            if len(halves) == 1 and index not in dropped:
                joined[index] = _side_by_side(left, halves[0][1])
                dropped.add(halves[0][0])
    return [block for index, block in enumerate(joined) if index not in dropped]


def _row_boxes(table: Table) -> list[Box]:
    boxes = []
    for row in table.grid[table.header_rows :]:
        cells = [cell for cell in row if cell]
        own = [cell for cell in cells if cell.row_span == 1] or cells
        boxes.append(union(map(box_of, own)) if own else box_of(table))
    return boxes


def _has_names(table: Table) -> bool:
    """Whether an outer column holds a different name, rather than a figure, for nearly every row."""
    for col in (0, table.width - 1):
        texts = {cell.text for cell in column_of(table, col)}
        names = sum(any(map(str.isalpha, text)) and not is_quantity(text) for text in texts)
        if names > 0.7 * (len(table.grid) - table.header_rows):
            return True
    return any(heads_row_names(cell.text) for cell in table.header_path(0)[:1])


def _faces(left: Table, right: Table) -> bool:
    """Whether every row of a table with no names of its own stands level with a named row on the page before."""
    rows, others = _row_boxes(left), _row_boxes(right)
    if len(rows) != len(others) or len(rows) < LEAST_ROWS or not (left.header_rows and right.header_rows):
        return False
    if any(abs(middle(a) - middle(b)) > 0.3 * min(height(a), height(b)) for a, b in zip(rows, others, strict=True)):
        return False
    if is_title(right.caption) and right.caption != left.caption:
        return False
    repeated = set(headings_of(left)) & set(headings_of(right))
    if headings_of(left)[0] in repeated or len(repeated) > right.width / 2:
        return False
    return _has_names(left) and not _has_names(right)


def _side_by_side(left: Table, right: Table) -> Table:
    header_rows = max(left.header_rows, right.header_rows)
    cells = []
    for table, shift in ((left, 0), (right, left.width)):
        extra = header_rows - table.header_rows
        for cell in table.cells:
            down = extra * (cell.row >= table.header_rows)
            longer = extra * (cell.row < table.header_rows == cell.row + cell.row_span)
            cells.append(replace(cell, row=cell.row + down, col=cell.col + shift, row_span=cell.row_span + longer))
    cells.sort(key=lambda cell: (cell.row, cell.col))
    # The unit of a table across two pages is printed over its right end.
    caption = " ".join(dict.fromkeys(filter(None, (left.caption, right.caption))))
    return Table(tuple(cells), left.place, header_rows, caption, left.footnotes + right.footnotes)
