"""Where the ground changes its tone along a straight line: white rules on grey, and the sides of shaded cells."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import Components, Pixels, block, percentile, window
from extractors.tables.geometry import contains, height, middle, width

#: The picture is searched at half its size, and these are in its pixels.
SHORTEST, WIDEST, SMOOTHING = 19, 13, 7
#: A border fades where a white rule crosses it, and is hidden where a figure touches it.
LONGEST_GAP, LONGEST_BRIDGE = 15, 21
#: A shorter border counts only between two others. It may else be the halo that JPEG leaves along a word.
SURE_LENGTH, REACH = 70, 8
#: More uprights than a frame around two tables has.
LEAST_BESIDE = 3
#: In grey levels.
LEAST_STEP = 6
#: How far from its ink a ripple may lie.
RIPPLE_REACH = 12


def find_borders(grey: Pixels, mask: Pixels) -> list[Box]:
    """As rules, in the pixels of `grey`. `mask` has the ink, the drawn rules included."""
    half_size = [(side + 1) // 2 for side in grey.shape[::-1]]
    half = cv2.resize(grey, half_size, interpolation=cv2.INTER_AREA).astype(np.float32)
    inked = cv2.resize(cv2.dilate(mask, block(7, 7)), half_size, interpolation=cv2.INTER_NEAREST)
    across = [Box(box.x0, middle(box), box.x1, middle(box)) for box in _level_borders(half, inked)]
    mirrored = _level_borders(cv2.transpose(half), cv2.transpose(inked))
    down = [Box(middle(box), box.x0, middle(box), box.x1) for box in mirrored]
    # Twice, since a line that is not sure itself vouches for no other.
    for _ in range(2):
        across, down = [box for box in across if _is_sure(box, down)], [box for box in down if _is_sure(box, across)]
    return [Box(*(2 * side for side in box)) for box in (*across, *down, *_faded_stretches(down, mask[::2, ::2]))]


def _faded_stretches(borders: list[Box], mask: Pixels) -> Iterator[Box]:
    """The bare gaps in an upright border beside which others go on. Two columns would else share a cell there."""
    uprights = sorted(borders, key=lambda box: box.top)
    for upper in uprights:
        lower = next((box for box in uprights if abs(box.x0 - upper.x0) < 4 and box.bottom > upper.bottom), None)
        if lower and lower.top > upper.bottom:
            gap = Box(upper.x0, upper.bottom, upper.x0, lower.top)
            beside = sum(box.top <= gap.top and gap.bottom <= box.bottom for box in uprights)
            if beside >= LEAST_BESIDE and not mask[window(gap._replace(x1=gap.x0 + 1))].any():
                yield gap


def _is_sure(line: Box, crossing: list[Box]) -> bool:
    ends = Box(line.x0, line.top, line.x0, line.top), Box(line.x1, line.bottom, line.x1, line.bottom)
    return width(line) + height(line) >= SURE_LENGTH or all(
        any(contains(each, end, REACH) for each in crossing) for end in ends
    )


def _level_borders(grey: Pixels, inked: Pixels) -> list[Box]:
    tone = cv2.blur(grey, (SMOOTHING, 1))
    is_hidden = cv2.dilate(inked, block(SMOOTHING, 3))
    step = cv2.morphologyEx(tone, cv2.MORPH_GRADIENT, block(1, 5))
    grain = float(np.median(step[::8, ::8]))
    seen = ((step > LEAST_STEP + 2 * grain) & (is_hidden == 0)).astype(np.uint8)
    seen = cv2.morphologyEx(seen, cv2.MORPH_OPEN, block(SMOOTHING, 1))
    bridged = cv2.min(
        cv2.morphologyEx(seen, cv2.MORPH_CLOSE, block(LONGEST_BRIDGE, 1)), cv2.dilate(is_hidden, block(5, 1))
    )
    lines = cv2.morphologyEx(
        cv2.max(cv2.morphologyEx(seen, cv2.MORPH_CLOSE, block(LONGEST_GAP, 1)), bridged),
        cv2.MORPH_OPEN,
        block(SHORTEST, 1),
    )
    # A white rule has two sides.
    pieces = Components(cv2.morphologyEx(lines, cv2.MORPH_CLOSE, block(1, 5)))
    thin = (box for box, area in zip(pieces.boxes, pieces.areas, strict=True) if area <= WIDEST * width(box))
    return [box for box in thin if not _is_ripple(box, grey, inked)]


def _is_ripple(line: Box, grey: Pixels, inked: Pixels) -> bool:
    """JPEG echoes a rule or a line of type. The echo is faint beside it, and has the same ground on both sides."""
    y, columns = int(middle(line)), slice(int(line.x0), int(line.x1))
    rows = slice(max(y - RIPPLE_REACH, 0), y + RIPPLE_REACH + 1)
    if inked[rows, columns].any(axis=0).mean() < 0.5:
        return False
    sides = slice(rows.start, max(y - 2, 0)), slice(y + 3, rows.stop)
    grounds = [grey[side, columns][inked[side, columns] == 0] for side in sides]
    # What little shows between the letters of a word is its halo.
    if min(map(len, grounds)) < 3 * width(line):
        return True
    above, below = (percentile(ground, 70) for ground in grounds)
    is_white_rule = np.median(grey[max(y - 2, 0) : y + 3, columns], axis=1).max() > max(above, below) + LEAST_STEP
    return abs(above - below) < LEAST_STEP and not is_white_rule
