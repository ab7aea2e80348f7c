"""The rules and shaded bands of a level picture, in pixels."""

from __future__ import annotations

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import (
    LEAST_CONTRAST,
    LONG_RULE,
    PIXELS_PER_POINT,
    SHORT_RULE,
    THICKEST_STROKE,
    Components,
    Layers,
    Pixels,
    block,
    window,
)
from extractors.tables.geometry import contains, height, middle, transposed, width, x_overlap
from extractors.tables.page import Shade

THICKEST_RULE = 3 * PIXELS_PER_POINT
SMALLEST_SHADE = 6 * PIXELS_PER_POINT
SMALLEST_ROOM = 4.5 * PIXELS_PER_POINT
#: In grey levels.
LEAST_SHADE_CONTRAST, LEAST_EDGE, GREYS_PER_COLOUR = 7, 5, 32
LEAST_SHADE_FILL = 0.8


def lift_rules(layers: Layers, borders: list[Box]) -> list[Box]:
    """Find the rules, and take them out of the ink. With them come the borders that are no rule's halo."""
    mask = layers.mask
    # Upright rules are found as level ones, in the picture mirrored about its diagonal.
    mirrored_ink = cv2.transpose(layers.ink)
    level, upright = _mended(mask, layers.ink), _mended(cv2.transpose(mask), mirrored_ink)
    across, down = _straight(level, LONG_RULE, 1), _straight(upright, LONG_RULE, 1)
    # The mask also loses a faint upright where it passes between two headings that touch it.
    upright |= cv2.dilate(down, block(4 * LONG_RULE + 1, 1)) * (mirrored_ink > LEAST_CONTRAST)
    level_borders = [box for box in borders if width(box) and not _is_halo(box, across)]
    upright_borders = [box for box in map(transposed, borders) if width(box) and not _is_halo(box, down)]
    level_posts, upright_posts = _with_borders(across, level_borders), _with_borders(down, upright_borders)
    across, down = _with_rungs(across, level, upright_posts.T), _with_rungs(down, upright, level_posts.T)
    lines = cv2.max(across, cv2.transpose(down))
    mask[cv2.dilate(lines, block(3, 3)) > 0] = 0
    # The ragged edge of a blurred rule would be read as an l or a point. A letter that comes as close goes on beyond.
    is_edge = cv2.dilate(lines, block(7, 7)) > 0
    mask &= cv2.dilate(mask * ~is_edge, block(9, 9))
    layers.ink[is_edge & (cv2.dilate(mask, block(3, 3)) == 0)] = 0
    return [*_thin(across), *level_borders, *map(transposed, (*_thin(down), *upright_borders))]


def _mended(mask: Pixels, ink: Pixels) -> Pixels:
    """The mask has a gap where a faint level line meets a darker upright one."""
    at_uprights = cv2.dilate(_straight(mask, 1, 2 * SHORT_RULE + 1), block(11, 11))
    is_ridge = cv2.morphologyEx(ink, cv2.MORPH_TOPHAT, block(1, THICKEST_STROKE)) > LEAST_CONTRAST // 2
    return cv2.max(mask, at_uprights * is_ridge)


def _is_halo(border: Box, lines: Pixels) -> bool:
    """Whether a level border runs so close beside a rule that no text fits between them."""
    beside = border._replace(top=border.top - SMALLEST_ROOM, bottom=border.bottom + SMALLEST_ROOM)
    return bool(lines[window(beside)].any(axis=0).mean() > 0.7)


def _with_borders(lines: Pixels, borders: list[Box]) -> Pixels:
    lines = lines.copy()
    for border in borders:
        lines[window(border, 3)] = 1
    return lines


def _straight(mask: Pixels, length_across: int, length_down: int) -> Pixels:
    return cv2.morphologyEx(mask, cv2.MORPH_OPEN, block(length_across, length_down))


def _with_rungs(lines: Pixels, mask: Pixels, posts: Pixels) -> Pixels:
    """The long level lines, and the short ones that have an upright rule at each end."""
    short, lines = Components(_straight(mask, SHORT_RULE, 1)), lines.copy()
    for label, box in enumerate(short.boxes, start=1):
        # The longer a line, the less it can be a letter's stroke, and the further it may stop short.
        reach = max(3, min(int(width(box)), LONG_RULE) // 4 - 7)
        if all(posts[window(box._replace(x0=x, x1=x), reach)].any() for x in (box.x0, box.x1)):
            lines[window(box)] |= short.labels_in(*window(box)) == label
    return lines


def _thin(lines: Pixels) -> list[Box]:
    pieces = Components(lines)
    thin = (box for box, area in zip(pieces.boxes, pieces.areas, strict=True) if area <= THICKEST_RULE * width(box))
    return [Box(box.x0, middle(box), box.x1, middle(box)) for box in thin]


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
