"""A picture parted into ink and the ground that it is printed on, whichever of them is the darker."""

from __future__ import annotations

from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.model import Box

#: One channel of bytes. OpenCV's annotations do not keep the type.
Pixels = NDArray[Any]

DPI = 300
PIXELS_PER_POINT = DPI / 72
#: In pixels. Anything thicker is ground.
THICKEST_STROKE = 15
#: In grey levels.
LEAST_CONTRAST = 28
DARKEST_PAPER = 205


class Layers(NamedTuple):
    #: How far each pixel stands out from its ground.
    ink: Pixels
    #: 1 where a pixel belongs to a stroke.
    mask: Pixels
    ground: Pixels


def block(width: int, height: int) -> Pixels:
    return np.ones((height, width), np.uint8)


def separate(grey: Pixels) -> Layers:
    smooth = cv2.GaussianBlur(grey, (0, 0), 0.7)
    stroke = block(THICKEST_STROKE, THICKEST_STROKE)
    without_dark = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, stroke)
    without_light = cv2.morphologyEx(smooth, cv2.MORPH_OPEN, stroke)
    ground = np.where(_is_light_on_dark(smooth, without_dark, without_light), without_light, without_dark)
    ink = cv2.absdiff(smooth, ground)
    # Most of a page is bare, so its median is the grain of the paper.
    grain = float(np.median(ink[::8, ::8]))
    ink = cv2.subtract(ink, np.full_like(ink, round(grain)))
    # Against the nearest peak only, so that a faint point or hairline survives beside heavy type.
    peak = cv2.dilate(ink, block(7, 7))
    mask = (ink > peak // 2) & (peak > LEAST_CONTRAST + 1.5 * grain)
    return Layers(ink, mask.astype(np.uint8), ground)


def _is_light_on_dark(grey: Pixels, without_dark: Pixels, without_light: Pixels) -> Pixels:
    """The true ground is the one nearer to the commonest grey around."""
    usual = cv2.medianBlur(np.ascontiguousarray(grey[::2, ::2]), 25)
    dark_error, light_error = (
        cv2.blur(cv2.absdiff(usual, ground[::2, ::2]), (17, 17)) for ground in (without_dark, without_light)
    )
    is_light = ((light_error < dark_error) & (cv2.blur(usual, (17, 17)) < DARKEST_PAPER)).astype(np.uint8)
    return cv2.resize(is_light, grey.shape[::-1], interpolation=cv2.INTER_NEAREST)


def components(mask: Pixels) -> tuple[Pixels, list[Box], list[int]]:
    """The connected pieces of a mask: a picture of their numbers, which count from 1, their boxes and their areas."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask, connectivity=8)
    rows = stats[1:].tolist()
    return labels, [Box(x, y, x + w, y + h) for x, y, w, h, _ in rows], [row[4] for row in rows]


def window(box: Box, margin: int = 0) -> tuple[slice, slice]:
    return (
        slice(max(0, int(box.top) - margin), int(box.bottom) + margin),
        slice(max(0, int(box.x0) - margin), int(box.x1) + margin),
    )
