"""Values that several rows share."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise, product
from statistics import median

from extractors.model import Box
from extractors.tables.geometry import centre, middle
from extractors.tables.region import Piece, Region, meet
from extractors.tables.structure.columns import Columns
from extractors.tables.text_roles import is_bracketed, is_value, runs_on

Slots = dict[tuple[int, int], Piece]


def _slots(cells: list[Piece]) -> Slots:
    return {(row, col): cell for cell in cells for row in cell.rows for col in cell.cols}


def share_centred_values(
    cells: list[Piece], floating: list[Piece], rows: dict[int, Box], columns: Columns, region: Region
) -> list[Piece]:
    """Give text that stands between two rows to both, or to the whole group of rows that it is centred in."""
    slots = _slots(cells)
    shared_cols = set()
    for piece in floating:
        y = middle(piece.box)
        within = [row for row, box in rows.items() if box.top + 0.6 * piece.size < y < box.bottom - 0.6 * piece.size]
        upper = max(row for row, box in rows.items() if middle(box) < y or row == min(rows))
        piece.rows = range(within[0], within[0] + 1) if within else range(upper, min(upper + 1, max(rows)) + 1)
        if taken := next((slots[r, c] for r in piece.rows for c in piece.cols if (r, c) in slots), None):
            taken.absorb(Piece(piece.phrases, taken.cols, taken.rows))
            taken.phrases.sort(key=lambda phrase: phrase.box.top)
            continue
        cells.append(piece)
        slots |= _slots([piece])
        if len(piece.rows) > 1:
            shared_cols.add(piece.cols.start)
    groups = list(_groups(rows, region, 0.4 * region.lines[-1].size))
    for grouping, col in product((groups, list(_groups(rows, region, math.inf))), range(len(columns))):
        lone = [(group, cell) for group in grouping if (cell := _lone_centred(group, col, slots, rows))]
        # One value on the middle line of three may just have blank neighbours, so other groups must show the same.
        if (col in shared_cols and len(grouping) > 1) or len(lone) == sum(len(group) > 1 for group in grouping) > 1:
            for group, cell in lone:
                cell.rows = group
    _share_by_tiling(cells, groups, rows, shared_cols)
    return _with_bracketed_variants(cells, groups)


def _share_by_tiling(cells: list[Piece], groups: list[range], rows: dict[int, Box], shared_cols: set[int]) -> None:
    """Where nothing marks the groups, a column's values may still share out all its rows, each centred in its own."""
    tilings = {}
    for col in {cell.cols.start for cell in cells}:
        column = sorted((cell for cell in cells if col in cell.cols), key=lambda cell: cell.rows.start)
        if len(column) > 1 and all(len(cell.cols) == 1 for cell in column) and (runs := _tiling(column, groups, rows)):
            tilings[col] = column, runs
    for col, (column, runs) in tilings.items():
        # A column with blanks may tile by chance, unless a value between two rows shows that it is centred.
        is_echoed = sum(runs == other for _, other in tilings.values()) > 1
        if col in shared_cols or (min(map(len, runs)) > 1 and (col == 0 or (is_echoed and len(runs) > 2))):
            for cell, run in zip(column, runs, strict=True):
                cell.rows = run


def _tiling(column: list[Piece], groups: list[range], rows: dict[int, Box]) -> list[range] | None:
    runs, start = [], min(rows)
    for cell in column:
        run = range(start, cell.rows.stop + cell.rows.start - start)
        if start > cell.rows.start or not any(run[0] in group and run[-1] in group for group in groups):
            return None
        if run != cell.rows and not _is_centred(cell, run, rows):
            return None
        runs.append(run)
        start = run.stop
    return runs if start == max(rows) + 1 else None


def _is_centred(cell: Piece, group: range, rows: dict[int, Box]) -> bool:
    return abs(middle(cell.box) - (rows[group[0]].top + rows[group[-1]].bottom) / 2) < 0.35 * cell.size


def _groups(rows: dict[int, Box], region: Region, extra_space: float) -> Iterator[range]:
    """Runs of rows that neither a rule nor extra space parts."""
    gaps = {row + 1: rows[row + 1].top - rows[row].bottom for row in list(rows)[:-1]}
    usual = min(gaps.values(), default=0) + extra_space
    starts = [
        row
        for row, gap in gaps.items()
        if gap > usual or region.rules.across_between(middle(rows[row - 1]), middle(rows[row]))
    ]
    for start, stop in pairwise([min(rows), *starts, max(rows) + 1]):
        yield range(start, stop)


def _lone_centred(group: range, col: int, slots: Slots, rows: dict[int, Box]) -> Piece | None:
    found = {slots[row, col] for row in group if (row, col) in slots}
    if len(found) != 1 or len(group) < 2:
        return None
    cell = found.pop()
    inside = group.start <= cell.rows.start and cell.rows.stop <= group.stop
    return cell if _is_centred(cell, group, rows) and inside and len(cell.cols) == 1 else None


def _with_bracketed_variants(cells: list[Piece], groups: list[range]) -> list[Piece]:
    """`4000` over `(3500)` in a band of two rows is one cell for both: the second row's value is not 3500."""
    slots = _slots(cells)
    absorbed = set()
    for upper, lower in (group for group in groups if len(group) == 2 and len(groups) > 1):
        second = [cell for cell in cells if cell.rows.start == lower]
        bracketed = [cell for cell in second if is_bracketed(cell.text)]
        for cell in bracketed if len(bracketed) < len(second) / 2 else ():
            above = slots.get((upper, cell.cols.start))
            if above and above.cols == cell.cols and is_value(above.text) and not is_bracketed(above.text):
                above.absorb(cell)
                absorbed.add(cell)
    return [cell for cell in cells if cell not in absorbed]


def span_ruled_cells(cells: list[Piece], rows: dict[int, Box], columns: Columns, region: Region) -> list[Piece]:
    """A cell reaches across every rule between rows that stops short of its column."""
    between = {
        row + 1: region.rules.across_between(middle(rows[row]), middle(rows[row + 1])) for row in list(rows)[:-1]
    }
    slots = _slots(cells)
    absorbed = set()
    walls = columns.ruled | {0, len(columns)}
    for col in range(len(columns)):
        # An edge with no rule lies anywhere in its gutter, so the text says best where the column is.
        own = [centre(cell.box) for row in rows if (cell := slots.get((row, col))) and len(cell.cols) == 1]
        x = median(own) if own and not {col, col + 1} <= walls else columns.centre(col)
        closed = [row for row, rules in between.items() if any(rule.x0 < x < rule.x1 for rule in rules)]
        if not closed and not region.is_grid:
            continue
        for start, stop in pairwise([min(rows), *closed, max(rows) + 1]):
            if stop - start < 2 or not any(between[row] for row in range(start + 1, stop)):
                continue
            found = list(dict.fromkeys(slots[row, col] for row in range(start, stop) if (row, col) in slots))
            if _is_one_cell(found, range(start, stop), slots) and found[0].cols.start == col:
                for other in found[1:]:
                    found[0].absorb(other)
                absorbed |= set(found[1:])
                found[0].rows = range(start, stop)
                slots |= _slots(found[:1])
    return [cell for cell in cells if cell not in absorbed]


def _is_one_cell(found: list[Piece], rows: range, slots: Slots) -> bool:
    if not found or any(cell.cols != found[0].cols or not meet(cell.rows, rows) for cell in found):
        return False
    if any(slots.get((row, col), found[0]) not in found for row in rows for col in found[0].cols):
        return False
    if any(cell.rows.start < rows.start or cell.rows.stop > rows.stop for cell in found):
        return False
    if len(found) >= len(rows) > 2 and not all(runs_on(a.text, b.text) for a, b in pairwise(found)):
        return False
    return all(
        b.box.top - a.box.bottom < 0.5 * a.size and not (is_value(a.text) and is_value(b.text))
        for a, b in pairwise(found)
    )
