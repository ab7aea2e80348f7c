"""Arithmetic on boxes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

from extractors.model import Box, Cell, Place, Table, TextLine


def box_of(item: Cell | Table | TextLine) -> Box:
    return item.place.box or Box(0, 0, 0, 0)


def moved_block(block: Table | TextLine, move: Callable[[Box], Box]) -> Table | TextLine:
    """The block with `move` applied to its box, and to those of its cells."""

    def moved(place: Place) -> Place:
        return Place(place.page, place.box and move(place.box))

    if isinstance(block, TextLine):
        return replace(block, place=moved(block.place))
    cells = tuple(replace(cell, place=moved(cell.place)) for cell in block.cells)
    return replace(block, place=moved(block.place), cells=cells)


def union(boxes: Iterable[Box]) -> Box:
    # This and the overlaps run for every word, and a comparison is several times as fast as min or max.
    (x0, top, x1, bottom), *others = boxes
    for left, upper, right, lower in others:
        x0, top = left if left < x0 else x0, upper if upper < top else top
        x1, bottom = right if right > x1 else x1, lower if lower > bottom else bottom
    return tuple.__new__(Box, (x0, top, x1, bottom))


def width(box: Box) -> float:
    return box.x1 - box.x0


def height(box: Box) -> float:
    return box.bottom - box.top


def centre(box: Box) -> float:
    return (box.x0 + box.x1) / 2


def middle(box: Box) -> float:
    return (box.top + box.bottom) / 2


def anchors(box: Box) -> tuple[float, float, float]:
    """What text is aligned by: its left edge, its centre and its right edge."""
    return box.x0, (box.x0 + box.x1) / 2, box.x1


def x_overlap(a: Box, b: Box) -> float:
    """Negative for the distance between boxes that do not overlap."""
    return (b.x1 if b.x1 < a.x1 else a.x1) - (b.x0 if b.x0 > a.x0 else a.x0)


def y_overlap(a: Box, b: Box) -> float:
    """Negative for the distance between boxes that do not overlap."""
    return (b.bottom if b.bottom < a.bottom else a.bottom) - (b.top if b.top > a.top else a.top)


def holds_centre(outer: Box, inner: Box) -> bool:
    return outer.top <= (inner.top + inner.bottom) / 2 <= outer.bottom and outer.x0 <= centre(inner) <= outer.x1


def contains(outer: Box, inner: Box, slack: float = 0.0) -> bool:
    return (
        outer.top - slack <= inner.top
        and inner.bottom <= outer.bottom + slack
        and outer.x0 - slack <= inner.x0
        and inner.x1 <= outer.x1 + slack
    )


def transposed(box: Box) -> Box:
    return Box(box.top, box.x0, box.bottom, box.x1)


def turn_box(box: Box, turns: int, page_width: float, page_height: float) -> Box:
    """Where a box lies once its page has made quarter turns clockwise."""
    match turns % 4:
        case 1:
            return Box(page_height - box.bottom, box.x0, page_height - box.top, box.x1)
        case 2:
            return Box(page_width - box.x1, page_height - box.bottom, page_width - box.x0, page_height - box.top)
        case 3:
            return Box(box.top, page_width - box.x1, box.bottom, page_width - box.x0)
    return box
