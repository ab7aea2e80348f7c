"""The parts of a page with text in which a table may be a picture, or be set in outlined type."""

from __future__ import annotations

from collections.abc import Sequence

from extractors.model import Box
from extractors.tables.geometry import height, holds_centre, union, width, x_overlap, y_overlap
from extractors.tables.page import Page

LEAST_WIDTH_PT, LEAST_HEIGHT_PT = 100, 28
#: Outlined letters, words or lines are as tall as type, and a table has this many of them.
LETTER_HEIGHTS_PT, LEAST_OUTLINES = (3, 13), 24
#: How far apart the cells of one table may stand.
COLUMN_GAP_PT, ROW_GAP_PT = 120, 22


def pictured_areas(page: Page) -> list[Box]:
    """Pictures and groups of outlined letters that have little or no real text on them."""
    outlines = [box for box in page.filled_curves if LETTER_HEIGHTS_PT[0] <= height(box) <= LETTER_HEIGHTS_PT[1]]
    lettered = [
        (area, count) for area, count in _gathered(outlines, COLUMN_GAP_PT, ROW_GAP_PT) if count >= LEAST_OUTLINES
    ]
    # A picture may be stored in strips.
    pictures = [(area, 3 * LEAST_OUTLINES) for area, _ in _gathered(page.images, 1, 1)]
    sheet = Box(0, 0, page.width, page.height)
    areas = [
        area
        for area, count in lettered + pictures
        if min(width(area), x_overlap(area, sheet)) >= LEAST_WIDTH_PT and y_overlap(area, sheet) >= LEAST_HEIGHT_PT
        if sum(holds_centre(area, word.box) for word in page.words) < count / 3
    ]
    return [area for area, _ in _gathered(areas, 0, 0)]


def _gathered(boxes: Sequence[Box], across: float, down: float) -> list[tuple[Box, int]]:
    """The bounds of each group of boxes that lie within these distances of it, and how many they are."""
    groups: list[tuple[Box, int]] = []
    for box in sorted(boxes, key=lambda box: box.top):
        near = [each for each in groups if x_overlap(each[0], box) > -across and y_overlap(each[0], box) > -down]
        groups = [each for each in groups if each not in near]
        groups.append((union([box, *(area for area, _ in near)]), 1 + sum(count for _, count in near)))
    return groups
