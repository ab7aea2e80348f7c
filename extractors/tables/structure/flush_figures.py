"""Headings that stand beside their figures, as centred ones do over wide columns that are set flush right or left."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extractors.model import Box
from extractors.tables.geometry import anchors, centre
from extractors.tables.region import Strip
from extractors.tables.structure.columns import Columns, boxes_by_column


def edges_by_flush_side(columns: Columns, header: Sequence[Strip], body: Sequence[Strip]) -> Columns:
    """A column that is set flush right ends with its figures, so a heading beyond them is the next column's."""
    boxes = boxes_by_column(body, columns)
    sides = [side for column in boxes[1:] if (side := _flush_side(column)) is not None]
    lines = [[piece.box for piece in strip.pieces] for strip in header]
    drawn = {columns.edges[index] for index in columns.ruled}
    if sides.count(2) > 0.7 * len(sides):
        edges = _moved_left(columns.edges, drawn, boxes, lines)
    elif sides.count(0) > 0.7 * len(sides):
        mirrored = ([[_mirrored(box) for box in each] for each in lists] for lists in (boxes[::-1], lines))
        edges = [-x for x in _moved_left([-x for x in columns.edges[::-1]], {-x for x in drawn}, *mirrored)[::-1]]
    else:
        return columns
    return replace(columns, edges=edges, ruled=frozenset(index for index, x in enumerate(edges) if x in drawn))


def _mirrored(box: Box) -> Box:
    return box._replace(x0=-box.x1, x1=-box.x0)


def _flush_side(column: list[Box]) -> int | None:
    """0 for the left, 1 for the centre and 2 for the right. None where all are equally wide."""
    spreads = [max(xs) - min(xs) for xs in zip(*map(anchors, column), strict=True)]
    if not spreads or max(spreads) < 1:
        return None
    return spreads.index(min(spreads)) if min(spreads) < 0.5 else 1


def _moved_left(edges: list[float], drawn: set[float], figures: list[list[Box]], lines: list[list[Box]]) -> list[float]:
    edges = list(edges)
    for at in range(len(edges) - 2, 0, -1):
        reach = max((box.x1 for box in figures[at - 1]), default=edges[at - 1])
        beyond = [(box, line) for line in lines for box in line if reach <= box.x0 and centre(box) < edges[at]]
        for box, line in () if edges[at] in drawn else sorted(beyond, reverse=True):
            is_last = sum(edges[at - 1] < centre(other) < edges[at] for each in lines for other in each) == 1
            is_taken = any(edges[at] < centre(other) < edges[at + 1] for other in line if other is not box)
            if is_taken or (is_last and figures[at - 1]):
                break
            edges[at] = box.x0
        holds_text = any(edges[at - 1] < centre(box) < edges[at] for line in lines for box in line)
        if not figures[at - 1] and not holds_text and at > 1 and edges[at] not in drawn:
            del edges[at]
    return edges
