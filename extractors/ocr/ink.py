"""A picture parted into ink and the ground that it is printed on, whichever of them is the darker."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.model import Box

#: One channel of bytes. OpenCV's annotations do not keep the type.
Pixels = NDArray[Any]

DPI = 300
PIXELS_PER_POINT = DPI / 72
#: In pixels. What is thicker than a stroke is ground, unless it lies within a dense sign, such as a Chinese one.
THICKEST_STROKE, DENSEST_SIGN = 15, 37
#: In pixels. No letter has a stroke as long as a long rule. A short line is a rule only where it joins two others.
LONG_RULE, SHORT_RULE = (round(points * PIXELS_PER_POINT) | 1 for points in (22, 7))
#: In grey levels.
LEAST_CONTRAST = 28
#: How far JPEG's ripples spread around type, in pixels, and their contrast as a share of the type's.
RIPPLE_REACH, STRONGEST_RIPPLE = 41, 0.3
#: How much darker than the paper a panel may be, each tried in turn, and how even its own grey is.
PANEL_DEPTHS, PANEL_EVENNESS = (40, 75, 130), 25
#: In pixels. A panel is larger than any bold letter of a heading.
PANEL_BREADTH, PANEL_LENGTH = 31, 70
#: The shares of a panel that are light text and bare ground. What is less bare is a close mesh of dark rules.
LEAST_TEXT_SHARE, LEAST_BARE_SHARE = 0.001, 0.6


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
    # Most of a page is bare, so its median is the grain of the paper.
    grain = float(np.median(without_dark[::8, ::8] - smooth[::8, ::8]))
    panels = _panels_with_light_text(smooth, without_light)
    around_panels = cv2.dilate(panels, block(9, 9)) > 0
    ground = np.where(around_panels, without_light, without_dark)
    ink = cv2.subtract(cv2.absdiff(smooth, ground), np.full_like(smooth, round(grain)))
    ink[around_panels & (cv2.erode(panels, block(7, 7)) == 0)] = 0
    # Against the nearest peak only, so that a faint point or hairline survives beside heavy type.
    peak = cv2.dilate(ink, block(7, 7))
    mask = (ink > peak // 2) & (peak > int(LEAST_CONTRAST + 1.5 * grain))
    strokes = _without_ripples(mask.view(np.uint8), peak)
    # The strokes of a small Chinese sign run together, and its middle would pass for ground.
    broad = cv2.subtract(
        cv2.morphologyEx(without_dark, cv2.MORPH_CLOSE, block(DENSEST_SIGN, DENSEST_SIGN)), without_dark
    )
    within = (cv2.morphologyEx(strokes, cv2.MORPH_CLOSE, block(9, 9)) > 0) & ~around_panels & (broad > LEAST_CONTRAST)
    return Layers(cv2.add(ink, broad * within), strokes, ground)


def _without_ripples(mask: Pixels, peak: Pixels) -> Pixels:
    """JPEG leaves faint ones around dark type. A hairline may be as faint, but is long."""
    strongest = cv2.convertScaleAbs(cv2.dilate(peak, block(RIPPLE_REACH, RIPPLE_REACH)), alpha=STRONGEST_RIPPLE)
    across, down = (cv2.morphologyEx(mask, cv2.MORPH_OPEN, line) for line in (block(LONG_RULE, 1), block(1, LONG_RULE)))
    return cv2.max(mask * (peak > strongest), cv2.max(across, down))


def _panels_with_light_text(grey: Pixels, without_light: Pixels) -> Pixels:
    paper = float(np.percentile(grey[::8, ::8], 90))
    panels = np.zeros_like(grey)
    for depth in PANEL_DEPTHS:
        is_dark = without_light < math.ceil(paper - depth)
        if not is_dark.any():
            break
        # Letters are holes in a panel, and thin ones, unlike the cells of a ruled table.
        dark = (grey < math.ceil(paper - depth)).view(np.uint8)
        outlines, _ = cv2.findContours(dark, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
        filled: Pixels = cv2.drawContours(np.zeros_like(grey), outlines, -1, (1,), cv2.FILLED)
        filled &= is_dark
        pieces = Components(cv2.morphologyEx(filled, cv2.MORPH_OPEN, block(PANEL_BREADTH, PANEL_BREADTH)))
        for label, box in enumerate(pieces.boxes, start=1):
            if max(box.x1 - box.x0, box.bottom - box.top) >= PANEL_LENGTH:
                at = window(box)
                inside = pieces.labels_in(*at) == label
                shade = float(np.median(without_light[at][inside]))
                even = inside & (np.abs(without_light[at] - shade) < PANEL_EVENNESS)
                light = np.count_nonzero(even & (grey[at] > (shade + 2 * paper) / 3))
                bare = np.mean(np.abs(grey[at][inside] - shade) < 1.5 * PANEL_EVENNESS)
                if light > LEAST_TEXT_SHARE * even.sum() and bare > LEAST_BARE_SHARE:
                    panels[at] |= even
    return panels


class Components:
    """The connected pieces of a mask, numbered from 1.

    OpenCV's own statistics visit every pixel of bare paper. These come from the level stretches of ink alone.
    """

    def __init__(self, mask: Pixels) -> None:
        # One bare row parts pieces as well as many do.
        is_inked = np.asarray(mask.any(axis=1))
        is_kept = is_inked | np.concatenate([[True], is_inked[:-1]])
        kept = mask[is_kept]
        padded = cv2.copyMakeBorder(kept, 0, 0, 1, 1, cv2.BORDER_CONSTANT).ravel()
        changes = np.flatnonzero(padded[1:] != padded[:-1])
        kept_rows, starts = np.divmod(changes[::2], mask.shape[1] + 2)
        rows, lengths = np.flatnonzero(is_kept)[kept_rows], changes[1::2] - changes[::2]
        count, self._labels = cv2.connectedComponents(kept, connectivity=8)
        self._label_rows = np.cumsum(is_kept) - 1
        owners: Pixels = self._labels[kept_rows, starts] - 1
        near, far = np.full((2, count - 1), max(mask.shape)), np.zeros((2, count - 1), np.int64)
        # One side at a time, for which NumPy has a path that is many times as fast.
        for axis, (first, last) in enumerate(((starts, starts + lengths), (rows, rows + 1))):
            np.minimum.at(near[axis], owners, first)
            np.maximum.at(far[axis], owners, last)
        #: The left, top, right and bottom of each.
        self.sides = np.vstack([near, far]).T
        self.areas: list[int] = np.bincount(owners, lengths).astype(int).tolist()

    @cached_property
    def boxes(self) -> list[Box]:
        return list(map(Box._make, self.sides.tolist()))

    def labels_in(self, rows: slice | NDArray[np.int64], columns: slice | NDArray[np.int64]) -> Pixels:
        """The number of the piece at each pixel, and 0 on bare paper."""
        return np.asarray(self._labels[self._label_rows[rows], columns])


def percentile(values: NDArray[Any], rank: float) -> float:
    """As NumPy's, whose checks take many times longer than sorting the few pixels of a word."""
    return float(np.interp(rank / 100 * (len(values) - 1), np.arange(len(values)), np.sort(values, kind="stable")))


def window(box: Box, margin: int = 0) -> tuple[slice, slice]:
    return (
        slice(max(0, int(box.top) - margin), int(box.bottom) + margin),
        slice(max(0, int(box.x0) - margin), int(box.x1) + margin),
    )
