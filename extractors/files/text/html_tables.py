"""Tables that a converter left as HTML."""

from __future__ import annotations

import re

from extractors.files.text.grids import count_header_rows
from extractors.files.text.markup import plain_text
from extractors.model import Cell, Place, Table

_ROW = re.compile(r"<tr\b", re.IGNORECASE)
_CELL = re.compile(r"<t[dh]\b([^<>]*)>(.*?)(?=</?t[dhr]\b|</table|\Z)", re.IGNORECASE | re.DOTALL)
_MAX_SPAN = 100


def html_table(source: str, first_line: int) -> Table | None:
    cells: list[Cell] = []
    taken: set[tuple[int, int]] = set()
    starts = [match.start() for match in _ROW.finditer(source)]
    line, counted = first_line, 0
    for row, (start, end) in enumerate(zip(starts, [*starts[1:], len(source)], strict=False)):
        line, counted = line + source.count("\n", counted, start), start
        col = 0
        for match in _CELL.finditer(source[start:end]):
            rows, cols = min(_span(match[1], "rowspan"), len(starts) - row), _span(match[1], "colspan")
            while any((row, at) in taken for at in range(col, col + cols)):
                col += 1
            taken |= {(row + down, col + right) for down in range(rows) for right in range(cols)}
            is_struck = "line-through" in match[1] or "line-through" in source[start:end].partition(">")[0]
            if text := plain_text(f"<s>{match[2]}" if is_struck else match[2]):
                cells.append(Cell(row, col, text, Place(line=line), rows, cols))
            col += cols
    if not cells:
        return None
    table = Table(tuple(cells), Place(line=first_line))
    texts = [[cell.text if cell else "" for cell in row] for row in table.grid]
    return Table(table.cells, table.place, count_header_rows(texts))


def _span(attributes: str, name: str) -> int:
    match = re.search(rf"{name}\s*=\s*[\"']?([0-9]{{1,4}})", attributes, re.IGNORECASE)
    return min(max(int(match[1]), 1), _MAX_SPAN) if match else 1
