"""The text outside tables as lines, and everything on a page in reading order."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

from extractors.model import Box
from extractors.tables.geometry import height, union, width
from extractors.tables.phrases import Phrase, find_lines, join_phrases
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_list_marker

T = TypeVar("T")
Placed = tuple[Box, T]
NARROWEST_GUTTER_PT = 5
#: A column of text is at least this many of its lines' heights wide; anything narrower is labels beside their text.
NARROWEST_COLUMN_EM = 8


def text_lines(phrases: Sequence[Phrase], settings: Settings) -> list[Phrase]:
    """Upright phrases, joined where only a list's indent or the slack of justified text parts them."""
    joined: list[Phrase] = []
    for line in find_lines(phrases, settings):
        runs = [[line.phrases[0]]]
        for before, phrase in pairwise(line.phrases):
            gap = (phrase.box.x0 - before.box.x1) / line.size
            after_marker = len(runs[-1]) == 1 and is_list_marker(before.text) and gap < 4
            if after_marker or (gap < 2.5 and _is_crossed(before, phrase, phrases)):
                runs[-1].append(phrase)
            else:
                runs.append([phrase])
        joined += map(join_phrases, runs)
    return joined


def _is_crossed(left: Phrase, right: Phrase, phrases: Sequence[Phrase]) -> bool:
    """Whether a neighbouring line runs across a gap, while none starts where it ends, as at a gutter."""
    near = [p.box for p in phrases if 0.5 * left.size < abs(p.box.top - left.box.top) < 2.5 * left.size]
    at_gutter = any(abs(box.x0 - right.box.x0) < 0.5 for box in near)
    return not at_gutter and any(box.x0 < left.box.x1 and box.x1 > right.box.x0 for box in near)


def reading_order(items: list[Placed[T]]) -> list[Placed[T]]:
    """Column by column where there are columns, and otherwise from the top down."""
    if len(items) < 2:
        return items
    if columns := _columns(items):
        return [item for column in columns for item in reading_order(column)]
    slices = _slices(items)
    if len(slices) == 1:
        return sorted(items, key=lambda item: (round(item[0].top / 4), item[0].x0))
    # Slices that keep a gutter open between them are one stretch of columns.
    stretches = [slices[0]]
    for part in slices[1:]:
        both = stretches[-1] + part
        if len(both) < len(items) and _gutters(stretches[-1]) and _gutters(both):
            stretches[-1] = both
        else:
            stretches.append(part)
    ordered = []
    for stretch in stretches:
        for part in _columns(stretch) or _slices(stretch):
            ordered += reading_order(part)
    return ordered


def _slices(items: list[Placed[T]]) -> list[list[Placed[T]]]:
    slices: list[list[Placed[T]]] = []
    reach = float("-inf")
    for item in sorted(items, key=lambda item: item[0].top):
        if item[0].top > reach - 1:
            slices.append([])
        slices[-1].append(item)
        reach = max(reach, item[0].bottom)
    return slices


def _gutters(items: list[Placed[T]]) -> list[float]:
    boxes = sorted(box for box, _ in items)
    found, reach = [], boxes[0].x1
    for box in boxes[1:]:
        if box.x0 - reach > NARROWEST_GUTTER_PT:
            found.append(box.x0)
        reach = max(reach, box.x1)
    return found


def _columns(items: list[Placed[T]]) -> list[list[Placed[T]]]:
    """The items left and right of the first gutter that has a column on each side, or nothing."""
    for x in _gutters(items):
        sides = [[item for item in items if item[0].x0 < x], [item for item in items if item[0].x0 >= x]]
        extents = [union(box for box, _ in side) for side in sides]
        em = min(height(box) for box, _ in items)
        if extents[1].bottom > extents[0].top and all(width(extent) > NARROWEST_COLUMN_EM * em for extent in extents):
            return sides
    return []
