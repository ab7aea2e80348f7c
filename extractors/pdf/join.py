"""Tables that run over a page break or across two facing pages, made whole."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from extractors.model import Box, Cell, Document, Table, TextLine
from extractors.pdf.geometry import height, middle, union, x_overlap
from extractors.pdf.wording import is_quantity, is_title, is_value

#: Running heads, feet and page numbers: how many lines of them may stand on each side of a page break.
MOST_MARGIN_LINES = 3
Block = Table | TextLine


def join_tables(document: Document) -> Document:
    """Join where the evidence is strong, and leave every other table as it is. Cells keep their own places."""
    blocks = list(document.blocks)
    for joiner in (_join_facing, _join_continued):
        blocks = joiner(blocks)
    return replace(document, blocks=tuple(blocks))


def _join_facing(blocks: list[Block]) -> list[Block]:
    tables = {index: block for index, block in enumerate(blocks) if isinstance(block, Table) and block.place.page}
    on_page: dict[int, list[int]] = {}
    for index, table in tables.items():
        on_page.setdefault(table.place.page or 0, []).append(index)
    joined, dropped = list(blocks), set()
    for index, left in tables.items():
        halves = [
            i for i in on_page.get((left.place.page or 0) + 1, ()) if i not in dropped and _faces(left, tables[i])
        ]
        if len(halves) == 1 and index not in dropped:
            joined[index] = _side_by_side(left, tables[halves[0]])
            dropped.add(halves[0])
    return [block for index, block in enumerate(joined) if index not in dropped]


def _box(cell: Cell | Table | TextLine) -> Box:
    return cell.place.box or Box(0, 0, 0, 0)


def _body(table: Table) -> list[Cell]:
    return [cell for cell in table.cells if cell.row >= table.header_rows]


def _row_boxes(table: Table) -> list[Box]:
    boxes = []
    for row in table.grid[table.header_rows :]:
        cells = [cell for cell in row if cell]
        boxes.append(union(_box(cell) for cell in [c for c in cells if c.row_span == 1] or cells or [table]))
    return boxes


def _column_texts(table: Table, col: int) -> list[str]:
    return [cell.text for cell in _body(table) if cell.col == col]


def _names_rows(table: Table, col: int) -> bool:
    """Whether a column holds a different name, rather than a figure, for nearly every row."""
    names = {text for text in _column_texts(table, col) if any(map(str.isalpha, text)) and not is_quantity(text)}
    return len(names) > 0.7 * (len(table.grid) - table.header_rows)


def _faces(left: Table, right: Table) -> bool:
    """Whether every row of a table with no names of its own stands level with a named row on the page before."""
    rows, others = _row_boxes(left), _row_boxes(right)
    if len(rows) != len(others) or len(rows) < 2 or not (left.header_rows and right.header_rows):
        return False
    if any(abs(middle(a) - middle(b)) > 0.3 * min(height(a), height(b)) for a, b in zip(rows, others, strict=True)):
        return False
    if is_title(right.caption) and right.caption != left.caption:
        return False
    repeated = set(_headings(left)) & set(_headings(right))
    if _headings(left)[0] in repeated or len(repeated) > right.width / 2:
        return False
    named = [_names_rows(table, 0) or _names_rows(table, table.width - 1) for table in (left, right)]
    return named == [True, False]


def _headings(table: Table) -> list[str]:
    return ["".join("".join(cell.text for cell in table.header_path(col)).split()) for col in range(table.width)]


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


def _join_continued(blocks: list[Block]) -> list[Block]:
    positions = [index for index, block in enumerate(blocks) if isinstance(block, Table)]
    margins = _margin_texts(blocks)
    joined, dropped = list(blocks), set()
    for before, after in reversed(list(pairwise(positions))):
        upper, lower, whole = blocks[before], blocks[after], joined[after]
        assert isinstance(upper, Table) and isinstance(lower, Table) and isinstance(whole, Table)
        between = [block for block in blocks[before + 1 : after] if isinstance(block, TextLine)]
        if _only_a_page_break_parts(upper, lower, between, margins) and _continues(upper, lower):
            joined[before] = _stacked(upper, whole)
            dropped.add(after)
    return [block for index, block in enumerate(joined) if index not in dropped]


def _without_digits(text: str) -> str:
    return "".join(character for character in text if not character.isdigit()).strip()


def _margin_texts(blocks: list[Block]) -> set[tuple[str, int]]:
    """Text that stands at the same height on several pages, page numbers aside."""
    pages: dict[tuple[str, int], set[int | None]] = {}
    for block in blocks:
        if isinstance(block, TextLine):
            pages.setdefault(_margin_key(block), set()).add(block.place.page)
    return {key for key, found in pages.items() if len(found) > 1}


def _margin_key(line: TextLine) -> tuple[str, int]:
    return _without_digits(line.text), round(_box(line).top / 4)


def _only_a_page_break_parts(
    upper: Table, lower: Table, between: list[TextLine], margins: set[tuple[str, int]]
) -> bool:
    if not upper.place.page or lower.place.page != upper.place.page + 1 or _box(lower).top >= _box(upper).bottom:
        return False
    own = " ".join(upper.footnotes)
    title = upper.caption.casefold()
    for line in between:
        text = line.text.casefold()
        if line.place.page == lower.place.page and line.text in lower.caption:
            # A heading that differs, if only by a figure, opens another table.
            says_continued = any(mark in text for mark in ("continued", "cont.", "fortsetzung", "suite", "продолжение"))
            if (
                not says_continued
                and text not in title
                and (is_title(line.text) or not _is_running_head(line, between, upper, margins))
            ):
                return False
        elif (
            line.text not in own
            and _margin_key(line) not in margins
            and _without_digits(text)
            and "continued" not in text
        ):
            return False
    return True


def _is_running_head(line: TextLine, between: list[TextLine], upper: Table, margins: set[tuple[str, int]]) -> bool:
    return _margin_key(line) in margins and _without_digits(line.text) != _without_digits(upper.caption)


def _continues(upper: Table, lower: Table) -> bool:
    if upper.width != lower.width:
        return False
    if lower.header_rows:
        return _headings(upper) == _headings(lower)
    shift = _box(lower).x0 - _box(upper).x0
    for col in range(upper.width):
        above, below = ([cell for cell in _body(table) if cell.col == col] for table in (upper, lower))
        if not above or not below:
            continue
        extent, other = union(map(_box, above)), union(map(_box, below))
        moved = other._replace(x0=other.x0 - shift, x1=other.x1 - shift)
        if max(x_overlap(extent, other), x_overlap(extent, moved)) <= 0 or _holds_values(above) != _holds_values(below):
            return False
    return True


def _holds_values(cells: list[Cell]) -> bool:
    return sum(is_value(cell.text) for cell in cells) > len(cells) / 2


def _stacked(upper: Table, lower: Table) -> Table:
    shift = len(upper.grid) - lower.header_rows
    cells = upper.cells + tuple(replace(cell, row=cell.row + shift) for cell in _body(lower))
    return replace(upper, cells=cells, footnotes=tuple(dict.fromkeys(upper.footnotes + lower.footnotes)))
