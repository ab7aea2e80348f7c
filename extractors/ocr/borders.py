"""Where the ground changes its tone along a straight line: white rules on grey, and the sides of shaded cells."""

from __future__ import annotations

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import Components, Pixels, block
from extractors.tables.geometry import contains, height, middle, width

#: The picture is searched at half its size, and these are in its pixels.
SHORTEST, WIDEST, SMOOTHING = 19, 13, 7
#: A border fades where a white rule crosses it, and is hidden where a figure touches it.
LONGEST_GAP, LONGEST_BRIDGE = 15, 21
#: A shorter border counts only between two others. It may else be the halo that JPEG leaves along a word.
SURE_LENGTH, REACH = 70, 8
#: In grey levels.
LEAST_STEP = 6


def find_borders(grey: Pixels, mask: Pixels) -> list[Box]:
    """As rules, in the pixels of `grey`. `mask` has the ink, the drawn rules included."""
    half_size = [(side + 1) // 2 for side in grey.shape[::-1]]
    half = cv2.resize(grey, half_size, interpolation=cv2.INTER_AREA).astype(np.float32)
    inked = cv2.resize(cv2.dilate(mask, block(7, 7)), half_size, interpolation=cv2.INTER_NEAREST)
    across = [Box(box.x0, middle(box), box.x1, middle(box)) for box in _level_borders(half, inked)]
    mirrored = _level_borders(cv2.transpose(half), cv2.transpose(inked))
    down = [Box(middle(box), box.x0, middle(box), box.x1) for box in mirrored]
    kept = [line for lines, others in ((across, down), (down, across)) for line in lines if _is_sure(line, others)]
    return [Box(*(2 * side for side in box)) for box in kept]


def _is_sure(line: Box, crossing: list[Box]) -> bool:
    ends = Box(line.x0, line.top, line.x0, line.top), Box(line.x1, line.bottom, line.x1, line.bottom)
    return width(line) + height(line) >= SURE_LENGTH or all(
        any(contains(each, end, REACH) for each in crossing) for end in ends
    )


def _level_borders(grey: Pixels, inked: Pixels) -> list[Box]:
    tone = cv2.blur(grey, (SMOOTHING, 1))
    is_hidden = cv2.dilate(inked, block(SMOOTHING, 3))
    step = cv2.morphologyEx(tone, cv2.MORPH_GRADIENT, block(1, 3))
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
    return [box for box, area in zip(pieces.boxes, pieces.areas, strict=True) if area <= WIDEST * width(box)]
