"""The rules and shaded bands of a level picture, in pixels."""

from __future__ import annotations

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import LONG_RULE, PIXELS_PER_POINT, SHORT_RULE, Components, Layers, Pixels, block, window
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
    # Upright rules are found as level ones, in the picture mirrored about its diagonal.
    mirrored_down = _with_rungs(cv2.transpose(down), cv2.transpose(mask), posts=across.T)
    across = _with_rungs(across, mask, posts=down)
    rules = [Box(box.x0, middle(box), box.x1, middle(box)) for box in _thin(across)]
    rules += [Box(middle(box), box.x0, middle(box), box.x1) for box in _thin(mirrored_down)]
    lines = cv2.max(across, cv2.transpose(mirrored_down))
    mask[cv2.dilate(lines, block(3, 3)) > 0] = 0
    layers.ink[(cv2.dilate(lines, block(7, 7)) > 0) & (cv2.dilate(mask, block(3, 3)) == 0)] = 0
    return rules


def _straight(mask: Pixels, length_across: int, length_down: int) -> Pixels:
    return cv2.morphologyEx(mask, cv2.MORPH_OPEN, block(length_across, length_down))


def _with_rungs(lines: Pixels, mask: Pixels, posts: Pixels) -> Pixels:
    """The long level lines, and the short ones that have an upright rule at each end."""
    short, lines = Components(_straight(mask, SHORT_RULE, 1)), lines.copy()
    for label, box in enumerate(short.boxes, start=1):
        if all(posts[window(box._replace(x0=x, x1=x), 3)].any() for x in (box.x0, box.x1)):
            lines[window(box)] |= short.labels_in(*window(box)) == label
    return lines


def _thin(lines: Pixels) -> list[Box]:
    pieces = Components(lines)
    return [box for box, area in zip(pieces.boxes, pieces.areas, strict=True) if area <= THICKEST_RULE * width(box)]


def find_shades(ground: Pixels, rules: list[Box]) -> list[Shade]:
    """Rectangles of one grey that are darker than the paper, and end at rules or borders."""
    if not rules:
        return []
    step, rim = 2, 4
    calm = cv2.medianBlur(np.ascontiguousarray(ground[::step, ::step]), 11)
    paper = float(np.percentile(calm[::4, ::4], 70))
    is_flat = cv2.morphologyEx(calm, cv2.MORPH_GRADIENT, block(3, 3)) < LEAST_EDGE
    patches = Components((is_flat & (calm < paper - LEAST_SHADE_CONTRAST)).view(np.uint8))
    shades = []
    for label, (box, area) in enumerate(zip(patches.boxes, patches.areas, strict=True), start=1):
        is_rectangle = area >= LEAST_SHADE_FILL * width(box) * height(box)
        if is_rectangle and step * min(width(box), height(box)) >= SMALLEST_SHADE:
            grey = np.median(calm[window(box)][patches.labels_in(*window(box)) == label])
            whole = Box(step * box.x0 - rim, step * box.top - rim, step * box.x1 + rim, step * box.bottom + rim)
            shades.append(Shade(whole, round((paper - grey) / GREYS_PER_COLOUR) + 1))
    # Type may cut a shade in two, and the cut must not pass for a rule.
    level, upright = (
        [rule for rule in rules if not height(rule)],
        [transposed(rule) for rule in rules if not width(rule)],
    )
    shades = [shade for shade in shades if _is_ruled(shade.box, level) and _is_ruled(transposed(shade.box), upright)]
    return [shade for shade in shades if not any(_is_patch_of(other, shade) for other in shades)]


def _is_ruled(box: Box, level_rules: list[Box]) -> bool:
    """Whether rules run along its top and its bottom."""
    sides = ([rule for rule in level_rules if abs(rule.top - y) < THICKEST_RULE] for y in (box.top, box.bottom))
    return all(sum(max(x_overlap(rule, box), 0) for rule in side) > 0.7 * width(box) for side in sides)


def _is_patch_of(outer: Shade, inner: Shade) -> bool:
    return outer is not inner and outer.colour == inner.colour and contains(outer.box, inner.box, SMALLEST_SHADE / 2)
