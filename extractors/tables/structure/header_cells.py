"""A header's lines to its cells: how far each heading spans, and which lines are one heading."""

from __future__ import annotations

from itertools import pairwise
from statistics import median

from extractors.model import Box
from extractors.tables.geometry import centre, middle, union, width
from extractors.tables.region import Piece, Region, Strip, meet
from extractors.tables.settings import Settings
from extractors.tables.structure.columns import Columns, boxes_by_column
from extractors.tables.structure.heading_spans import (
    centred_span,
    flush_left_span,
    repeated_spans,
    ruled_span,
    tiled_spans,
)
from extractors.tables.text_roles import is_bracketed


def header_cells(
    header: list[Strip], body: list[Strip], columns: Columns, region: Region, settings: Settings
) -> list[Piece]:
    extents = _text_extents(header[-1:] + body, columns)
    walls = columns.ruled | {0, len(columns)} if region.is_grid else frozenset()
    pieces = [piece for strip in header for piece in strip.pieces]
    unbounded = [piece for piece in reversed(pieces) if not {piece.cols.start, piece.cols.stop} <= walls]
    offsets = [abs(p.box.x0 - extents[p.cols.start].x0) / p.size for s in header + body for p in s.pieces]
    is_flush_left = sorted(offsets)[len(offsets) * 3 // 4] < 0.1 and _differ_in_width(pieces, extents)
    lines = [strip for strip in header if strip.cols != {0}]
    tiled = {piece: cols for a, b in pairwise(lines) for piece, cols in tiled_spans(a, b, extents).items()}
    repeated = {piece: cols for a, b in pairwise(lines) for piece, cols in repeated_spans(a, b).items()}
    for piece in set(repeated) & set(unbounded):
        piece.cols = repeated[piece]
    unbounded = [piece for piece in unbounded if piece not in repeated]
    for piece in unbounded:
        cols = ruled_span(piece, pieces, extents, region) or tiled.get(piece)
        if cols is None and not (is_flush_left and abs(piece.box.x0 - extents[piece.cols.start].x0) < 0.2 * piece.size):
            cols = centred_span(piece, pieces, extents, region)
        piece.cols = cols or piece.cols
    cells = _stacked(pieces, region, settings)
    for cell in cells if is_flush_left else ():
        if cell in unbounded:
            cell.cols = flush_left_span(cell, cells, len(columns), region)
    _assign_rows(cells, region)
    return cells


def _text_extents(strips: list[Strip], columns: Columns) -> list[Box]:
    boxes = boxes_by_column(strips, columns)
    return [union(found or [Box(columns.centre(col), 0, columns.centre(col), 0)]) for col, found in enumerate(boxes)]


def _differ_in_width(pieces: list[Piece], extents: list[Box]) -> bool:
    """Where all of a column's text is equally wide, its left edges agree under any alignment."""
    return median(abs(width(piece.box) - width(extents[piece.cols.start])) for piece in pieces) > 0


def _stacked(pieces: list[Piece], region: Region, settings: Settings) -> list[Piece]:
    cells: list[Piece] = []
    for piece in pieces:
        above = next((cell for cell in reversed(cells) if meet(cell.cols, piece.cols)), None)
        covered = [cell for cell in cells[cells.index(above) :] if meet(cell.cols, piece.cols)] if above else []
        if above and covered == [above] and _is_one_heading(above, piece, pieces, region, settings):
            above.absorb(piece)
        else:
            cells.append(piece)
    return cells


def _is_one_heading(above: Piece, piece: Piece, pieces: list[Piece], region: Region, settings: Settings) -> bool:
    if region.rules.parts_rows(above.box.bottom - 0.5 * above.size, middle(piece.box), centre(piece.box)):
        return False
    # Headers are set more loosely than cells, but a row of units stays a row.
    leading = settings.leading_em * (1 if is_bracketed(piece.text) else 1.5)
    is_close = piece.box.top - above.box.bottom < leading * piece.size
    if above.cols == piece.cols:
        return region.is_grid or (is_close and above.phrases[-1].bold == piece.phrases[0].bold)
    # A wide heading's last line may be short: it is then alone under it.
    later = pieces[pieces.index(piece) + 1 :]
    level = [
        other for other in pieces if other is not piece and abs(middle(other.box) - middle(piece.box)) < piece.size / 2
    ]
    is_inside = above.cols.start <= piece.cols.start and piece.cols.stop <= above.cols.stop
    is_alone = not any(meet(other.cols, above.cols) for other in level)
    return (
        is_close and is_inside and is_alone and piece.text[0].islower() and any(meet(p.cols, piece.cols) for p in later)
    )


def _assign_rows(cells: list[Piece], region: Region) -> None:
    """Each heading goes under those above it, and reaches down to the next one in its columns."""
    depth: dict[Piece, int] = {}
    for index, cell in enumerate(cells):
        depth[cell] = max((depth[above] + 1 for above in cells[:index] if meet(above.cols, cell.cols)), default=0)

    def depths_below(cell: Piece) -> list[int]:
        return [depth[other] for other in cells[cells.index(cell) + 1 :] if meet(other.cols, cell.cols)]

    # A heading under blanks stands level with its neighbours, unless it has its column or its ruled cell to itself.
    for cell in reversed(cells):
        below = depths_below(cell)
        ceiling = max((c.box.bottom for c in cells[: cells.index(cell)] if meet(c.cols, cell.cols)), default=None)
        start = middle(cells[0].box) if ceiling is None else ceiling + cell.size
        is_ruled_off = region.rules.parts_rows(start, middle(cell.box), centre(cell.box))
        if is_ruled_off or not (region.is_grid or (ceiling is None and not below)):
            peers = [depth[other] for other in cells if abs(other.box.top - cell.box.top) < 0.3 * cell.size]
            depth[cell] = max(depth[cell], min([max(peers), *(row - 1 for row in below)]))
    order = {row: index for index, row in enumerate(sorted(set(depth.values())))}
    for cell in cells:
        cell.rows = range(order[depth[cell]], min((order[row] for row in depths_below(cell)), default=len(order)))
