"""A header's lines to its cells: how far each heading spans, and which lines are one heading."""

from __future__ import annotations

from itertools import pairwise
from statistics import median

from extractors.model import Box
from extractors.pdf.columns import Columns
from extractors.pdf.geometry import centre, middle, union, width
from extractors.pdf.region import Piece, Region, Strip, meet
from extractors.pdf.settings import Settings


def header_cells(
    header: list[Strip], body: list[Strip], columns: Columns, region: Region, settings: Settings
) -> list[Piece]:
    extents = _text_extents(body, header[-1:], columns)
    for index in reversed(range(len(header) - 1)):
        for piece in header[index].pieces:
            if not (region.is_grid and {piece.cols.start, piece.cols.stop} <= columns.ruled | {0, len(columns)}):
                piece.cols = _span(piece, header, index, extents, region, settings)
    cells = _stacked(header, region, settings)
    _assign_rows(cells, region)
    return cells


def _text_extents(body: list[Strip], last: list[Strip], columns: Columns) -> list[Box]:
    boxes: list[list[Box]] = [[] for _ in range(len(columns))]
    for strip in last + body:
        for piece in strip.pieces:
            if len(piece.cols) == 1:
                boxes[piece.cols.start].append(piece.box)
    return [union(found or [Box(columns.centre(col), 0, columns.centre(col), 0)]) for col, found in enumerate(boxes)]


def _span(
    piece: Piece, header: list[Strip], index: int, extents: list[Box], region: Region, settings: Settings
) -> range:
    """The columns that a heading stands over, by the rule under it or else by its alignment."""
    level = [
        p
        for strip in header
        for p in strip.pieces
        if p is not piece and abs(middle(p.box) - middle(piece.box)) < 0.8 * piece.size
    ]
    lower = [p for strip in header[index + 1 :] for p in strip.pieces if p not in level]
    free = {col for p in lower for col in p.cols} - {col for p in level for col in p.cols} | set(piece.cols)
    start, stop = piece.cols.start, piece.cols.stop
    while start - 1 in free and start > 1:
        start -= 1
    while stop in free:
        stop += 1
    if not any(meet(p.cols, piece.cols) for p in lower):
        return piece.cols
    under = min(middle(p.box) for p in lower if meet(p.cols, piece.cols))
    rules = [r for r in region.rules.across_between(middle(piece.box), under) if r.x0 < centre(piece.box) < r.x1]
    for rule in rules:
        covered = [col for col, extent in enumerate(extents) if rule.x0 < centre(extent) < rule.x1]
        if covered and start <= covered[0] and covered[-1] < stop and len(covered) < len(extents):
            return range(min(covered[0], piece.cols.start), max(covered[-1] + 1, piece.cols.stop))
    own, size = extents[piece.cols.start], piece.size
    flush_left = abs(piece.box.x0 - own.x0) < 0.15 * size and abs(centre(piece.box) - centre(own)) > 0.1 * size
    if flush_left and _is_left_aligned(lower, extents):
        stands_out = piece.phrases[0].bold and not any(p.phrases[0].bold for p in lower)
        ruled_under = any(
            width(rule) > 0.9 * width(region.box)
            for rule in region.rules.across_between(middle(piece.box), header[-1].line.y)
        )
        return range(piece.cols.start, stop) if (stands_out or ruled_under) and piece.cols.start else piece.cols
    aligned = (
        min(abs(centre(piece.box) - centre(own)), abs(piece.box.x1 - own.x1), abs(piece.box.x0 - own.x0)) < 0.3 * size
    )
    if len(piece.cols) == 1 and aligned and not rules and not _heads_a_repeat(piece, lower):
        return piece.cols
    return _centred_span(piece, range(start, stop), extents, level)


def _is_left_aligned(pieces: list[Piece], extents: list[Box]) -> bool:
    return median(abs(p.box.x0 - extents[p.cols.start].x0) for p in pieces) < 0.5


def _heads_a_repeat(piece: Piece, lower: list[Piece]) -> bool:
    """Whether the three headings around this one's column stand again under a neighbour, as those of groups do."""
    names: dict[int, str] = {}
    for other in lower:
        names.setdefault(other.cols.start, other.text)
    col = piece.cols.start
    trio = [names.get(col + step) for step in (-1, 0, 1)]
    return len(set(trio) - {None}) == 3 and any(
        [names.get(at + s) for s in (-1, 0, 1)] == trio for at in (col - 3, col + 3)
    )


def _centred_span(piece: Piece, room: range, extents: list[Box], level: list[Piece]) -> range:
    """The widest run of columns that is centred under the heading and that no neighbour has a better claim to."""
    x = centre(piece.box)
    options = []
    for start in range(room.start, piece.cols.start + 1):
        for stop in range(piece.cols.stop, room.stop + 1):
            first, last = extents[start], extents[stop - 1]
            error = min(abs((first.x0 + last.x1) / 2 - x), abs((centre(first) + centre(last)) / 2 - x))
            stolen = any(
                abs(centre(other.box) - centre(end)) < 0.6 * abs(x - centre(end))
                and _is_between_columns(other, extents)
                for other in level
                for end in (first, last)
            )
            if not stolen:
                options.append((error, range(start, stop)))
    if not options:
        return piece.cols
    least = min(error for error, _ in options)
    return max((cols for error, cols in options if error <= least + 0.6 * piece.size), key=len)


def _is_between_columns(piece: Piece, extents: list[Box]) -> bool:
    return len(piece.cols) > 1 or abs(centre(piece.box) - centre(extents[piece.cols.start])) > 0.3 * piece.size


def _stacked(header: list[Strip], region: Region, settings: Settings) -> list[Piece]:
    cells: list[Piece] = []
    for strip in header:
        for piece in strip.pieces:
            above = next((cell for cell in reversed(cells) if meet(cell.cols, piece.cols)), None)
            if above is not None and _is_one_heading(above, piece, strip, region, settings):
                above.absorb(piece)
            else:
                cells.append(piece)
    return cells


def _is_one_heading(above: Piece, piece: Piece, strip: Strip, region: Region, settings: Settings) -> bool:
    if above.cols != piece.cols:
        return False
    rules = region.rules.across_between(above.box.bottom - 0.5 * above.size, middle(piece.box))
    if any(rule.x0 < centre(piece.box) < rule.x1 for rule in rules):
        return False
    return region.is_grid or piece.box.top - above.box.bottom < settings.leading_em * piece.size


def _assign_rows(cells: list[Piece], region: Region) -> None:
    """Each heading goes under those above it, and reaches down to the next one in its columns."""
    depth: dict[Piece, int] = {}
    for index, cell in enumerate(cells):
        depth[cell] = max((depth[above] + 1 for above in cells[:index] if meet(above.cols, cell.cols)), default=0)
    # A heading under blanks stands level with its neighbours, not at the top.
    for cell in reversed(cells):
        below = [depth[other] for other in cells if meet(other.cols, cell.cols) and depth[other] > depth[cell]]
        peers = [depth[other] for other in cells if abs(other.box.top - cell.box.top) < 0.3 * cell.size]
        is_alone = not below and depth[cell] == 0
        if not is_alone or region.rules.parts_rows(cells[0].box.bottom, middle(cell.box), centre(cell.box)):
            depth[cell] = max(depth[cell], min([max(peers), *(row - 1 for row in below)]))
    order = {row: index for index, row in enumerate(sorted(set(depth.values())))}
    for cell in cells:
        below = [order[depth[other]] for other in cells if meet(other.cols, cell.cols) and depth[other] > depth[cell]]
        cell.rows = range(order[depth[cell]], min(below, default=len(order)))
