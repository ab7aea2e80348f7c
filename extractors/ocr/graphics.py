"""The rules and shaded bands of a level picture, in pixels."""

from __future__ import annotations

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import LONG_RULE, PIXELS_PER_POINT, SHORT_RULE, Layers, Pixels, block, components, window
from extractors.tables.geometry import contains, height, middle, transposed, width, x_overlap
from extractors.tables.page import Shade

THICKEST_RULE = 3 * PIXELS_PER_POINT
SMALLEST_SHADE = 6 * PIXELS_PER_POINT
#: In grey levels.
LEAST_SHADE_CONTRAST, LEAST_EDGE, GREYS_PER_COLOUR = 7, 5, 32
LEAST_SHADE_FILL = 0.8


def lift_rules(layers: Layers) -> list[Box]:
    """Find the rules, and take them out of the ink."""
    mask = layers.mask
    across, down = _straight(mask, LONG_RULE, 1), _straight(mask, 1, LONG_RULE)
    across, down = np.maximum(across, _rungs(mask, down)), np.maximum(down, _rungs(mask.T, across.T).T)
    rules = [Box(box.x0, middle(box), box.x1, middle(box)) for box in _thin(across)]
    rules += [Box(middle(box), box.x0, middle(box), box.x1) for box in _thin(down.T)]
    lines = np.maximum(across, down)
    mask[cv2.dilate(lines, block(3, 3)) > 0] = 0
    layers.ink[(cv2.dilate(lines, block(7, 7)) > 0) & (cv2.dilate(mask, block(3, 3)) == 0)] = 0
    return rules


def _straight(mask: Pixels, length_across: int, length_down: int) -> Pixels:
    return cv2.morphologyEx(mask, cv2.MORPH_OPEN, block(length_across, length_down))


def _rungs(mask: Pixels, posts: Pixels) -> Pixels:
    """Short level lines with an upright rule at each end."""
    labels, boxes, _ = components(_straight(mask, SHORT_RULE, 1))
    is_rung = [False] + [
        all(posts[window(box._replace(x0=x, x1=x), 3)].any() for x in (box.x0, box.x1)) for box in boxes
    ]
    rungs: Pixels = np.array(is_rung, np.uint8)[labels]
    return rungs


def _thin(lines: Pixels) -> list[Box]:
    _, boxes, areas = components(lines)
    return [box for box, area in zip(boxes, areas, strict=True) if area <= THICKEST_RULE * width(box)]


def find_shades(ground: Pixels, rules: list[Box]) -> list[Shade]:
    """Rectangles of one grey that are darker than the paper, and end at rules or borders."""
    step, rim = 2, 4
    calm = cv2.medianBlur(np.ascontiguousarray(ground[::step, ::step]), 11)
    paper = float(np.percentile(calm[::4, ::4], 70))
    is_flat = cv2.morphologyEx(calm, cv2.MORPH_GRADIENT, block(3, 3)) < LEAST_EDGE
    labels, boxes, areas = components((is_flat & (calm < paper - LEAST_SHADE_CONTRAST)).astype(np.uint8))
    shades = []
    for label, (box, area) in enumerate(zip(boxes, areas, strict=True), start=1):
        if step * min(width(box), height(box)) >= SMALLEST_SHADE and area >= LEAST_SHADE_FILL * width(box) * height(
            box
        ):
            grey = np.median(calm[window(box)][labels[window(box)] == label])
            whole = Box(step * box.x0 - rim, step * box.top - rim, step * box.x1 + rim, step * box.bottom + rim)
            shades.append(Shade(whole, round((paper - grey) / GREYS_PER_COLOUR) + 1))
    # Type may cut a shade in two, and the cut must not pass for a rule.
    shades = [shade for shade in shades if _is_framed(shade.box, rules)]
    return [shade for shade in shades if not any(_is_patch_of(other, shade) for other in shades)]


def _is_framed(box: Box, rules: list[Box]) -> bool:
    def is_ruled(box: Box, lines: list[Box]) -> bool:
        near = [[line for line in lines if not height(line) and abs(line.top - y) < THICKEST_RULE] for y in box[1::2]]
        return all(sum(max(x_overlap(line, box), 0) for line in side) > 0.7 * width(box) for side in near)

    return is_ruled(box, rules) and is_ruled(transposed(box), list(map(transposed, rules)))


def _is_patch_of(outer: Shade, inner: Shade) -> bool:
    return outer is not inner and outer.colour == inner.colour and contains(outer.box, inner.box, SMALLEST_SHADE / 2)
