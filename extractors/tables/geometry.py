"""Arithmetic on boxes."""

from __future__ import annotations

from collections.abc import Iterable

from extractors.model import Box


def union(boxes: Iterable[Box]) -> Box:
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))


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
    return box.x0, centre(box), box.x1


def x_overlap(a: Box, b: Box) -> float:
    """Negative for the distance between boxes that do not overlap."""
    return min(a.x1, b.x1) - max(a.x0, b.x0)


def y_overlap(a: Box, b: Box) -> float:
    """Negative for the distance between boxes that do not overlap."""
    return min(a.bottom, b.bottom) - max(a.top, b.top)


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
