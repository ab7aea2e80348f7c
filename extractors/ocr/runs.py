"""Ink gathered into runs: stretches of one line of text that no wide gap and no rule parts.

Every blot is accounted for, so a lone digit is found as surely as a sentence.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.model import Box
from extractors.ocr.ink import PIXELS_PER_POINT, Components, Pixels, block, percentile, window
from extractors.tables.geometry import centre, contains, height, middle, transposed, turn_box, union, width, x_overlap

SMALLEST_LETTER, TALLEST_LETTER = 2.2 * PIXELS_PER_POINT, 30 * PIXELS_PER_POINT
#: In pixels. Anything smaller is grain.
LEAST_AREA = 5
#: More blots than any page of print has: a photograph or a halftone screen, whose smallest are let go.
MOST_BLOTS = 40_000
#: In letter heights: the widest gap within a level run, and within one on end.
WIDEST_GAP, WIDEST_STACKED_GAP = 0.95, 0.4
#: In letter heights: the tallest accent or bar, and the picture that is kept on each side of a run.
TALLEST_MARK, SIDE_MARGIN = 0.5, 0.45
#: In letter heights: how far a mark may stand over or under its text, and a dot beside it.
MARK_REACH, DOT_REACH = 0.3, 0.4
#: A run is dusty with this many specks within this many letter heights.
LEAST_DUST, DUST_REACH = 3, 10
#: The fewest letters of a run on end.
LEAST_STACKED = 4
#: How many of the latest lone marks are searched for the other bar of an `=`.
NEAR_MARKS = 40
#: Blots are compared with their neighbours this many at a time, to bound the memory.
BLOTS_AT_ONCE = 128


@dataclass(frozen=True, eq=False)
class Run:
    #: At full contrast, without its neighbours, and turned to read from left to right.
    ink: Pixels
    mask: Pixels
    #: Where it was cut from the page.
    box: Box
    #: Quarter turns clockwise, as for a word.
    turn: int = 0
    is_dusty: bool = False

    @cached_property
    def shapes(self) -> list[Box]:
        """Blots over one another, as in `=`, are one shape. A dot over a letter may be dust, and is left out."""
        shapes: list[Box] = []
        blots = sorted(Components(self.mask).boxes)
        tallest = max(map(height, blots))
        for box in blots:
            is_over_letter = (
                x_overlap(box, other) > 0 and box.bottom <= other.top
                for other in blots
                if height(other) > 2 * height(box)
            )
            if _is_dot(box, tallest) and any(is_over_letter):
                continue
            if shapes and x_overlap(shapes[-1], box) > 0.6 * min(width(box), width(shapes[-1])):
                shapes[-1] = union([shapes[-1], box])
            else:
                shapes.append(box)
        return shapes

    def read_as(self, turn: int) -> Run:
        return Run(np.rot90(self.ink, turn), np.rot90(self.mask, turn), self.box, turn, self.is_dusty)

    def on_page(self, box: Box) -> Box:
        x0, top, x1, bottom = turn_box(box, self.turn, self.ink.shape[1], self.ink.shape[0])
        return Box(self.box.x0 + x0, self.box.top + top, self.box.x0 + x1, self.box.top + bottom)


class Blots:
    """The connected pieces of a page's ink."""

    def __init__(self, ink: Pixels, mask: Pixels, rules: Sequence[Box]) -> None:
        self._ink = ink
        self._pieces = Components(mask)
        boxes, areas = self._pieces.boxes, self._pieces.areas
        self._posts = [rule for rule in rules if not width(rule)]
        kept = [index for index in np.argsort(areas)[-MOST_BLOTS:].tolist() if areas[index] >= LEAST_AREA]
        self._boxes = {index + 1: boxes[index] for index in kept if height(boxes[index]) <= TALLEST_LETTER}
        #: The bounds of what is too large for a letter.
        self.drawings = [box for box in boxes if height(box) > TALLEST_LETTER]
        heights = [height(box) for box in self._boxes.values() if height(box) >= SMALLEST_LETTER]
        self.letter_height = float(np.percentile(heights, 60)) if heights else SMALLEST_LETTER

    def reads_across(self) -> bool:
        """Letters stand closer along their line than lines do to each other."""
        letters = [box for box in self._boxes.values() if max(height(box), width(box)) >= SMALLEST_LETTER]
        across, down = (_chains(boxes, 0.3, 0) for boxes in (letters, [transposed(box) for box in letters]))
        return len(across) <= len(down)

    def runs(self) -> tuple[list[Run], list[Run]]:
        """The runs that lie across the page, and those that stand on end."""
        dots = {label for label, box in self._boxes.items() if _is_dot(box, self.letter_height)}
        labels = [label for label in self._boxes if label not in dots]
        chains = _chains([self._boxes[label] for label in labels], WIDEST_GAP, self.letter_height, self._posts)
        groups = self._with_marks([[labels[index] for index in chain] for chain in chains])
        stacks = self._stacks(groups)
        stacked = {label for stack in stacks for label in stack}
        level = [group for group in groups if group[0] not in stacked]
        dust = self._hand_out(dots, [*level, *stacks])
        return [self._cut(group, SIDE_MARGIN, dust) for group in level], [self._cut(stack, 0, dust) for stack in stacks]

    def _hand_out(self, dots: set[int], groups: list[list[int]]) -> NDArray[np.float64]:
        """Give each dot to the text that it could belong to. Returns where the others lie, which are dust."""
        x0, top, x1, bottom = np.array([self._bounds(group) for group in groups]).reshape(-1, 4).T
        dust = []
        for label in sorted(dots):
            box = self._boxes[label]
            beside = np.maximum(x0 - box.x1, box.x0 - x1) / self.letter_height
            over = (top - box.bottom) / self.letter_height
            fits = (beside <= DOT_REACH) & (over <= np.where(beside < 0, MARK_REACH, 0)) & (box.top < bottom)
            if fits.any():
                groups[np.where(fits, beside, np.inf).argmin()].append(label)
            else:
                dust.append((centre(box), middle(box)))
        return np.array(dust).reshape(-1, 2)

    def _bounds(self, group: Sequence[int]) -> Box:
        return union(self._boxes[label] for label in group)

    def _is_speck(self, box: Box) -> bool:
        is_dash = width(box) >= max(2 * height(box), 0.25 * self.letter_height)
        return height(box) < SMALLEST_LETTER and not is_dash

    def _with_marks(self, groups: list[list[int]]) -> list[list[int]]:
        """Accents and underscores join the letters over or under them, and the bars of `=` each other."""
        is_mark = [height(self._bounds(group)) < TALLEST_MARK * self.letter_height for group in groups]
        hosts = [group for group, mark in zip(groups, is_mark, strict=True) if not mark]
        if not hosts:
            return []
        x0, top, x1, bottom = np.array([self._bounds(group) for group in hosts]).T
        alone: list[list[int]] = []
        reach = MARK_REACH * self.letter_height
        for group in (group for group, mark in zip(groups, is_mark, strict=True) if mark):
            box = self._bounds(group)
            distance = np.maximum(top - box.bottom, box.top - bottom)
            distance = np.where((x0 <= centre(box)) & (centre(box) <= x1), distance, np.inf)
            if distance.min() <= reach:
                hosts[distance.argmin()].extend(group)
            elif not self._is_speck(box):
                over = (other for other in alone[-NEAR_MARKS:] if contains(self._bounds(other), box, 1.5 * reach))
                if twin := next(over, None):
                    twin.extend(group)
                else:
                    alone.append(group)
        return hosts + alone

    def _stacks(self, groups: list[list[int]]) -> list[list[int]]:
        """Seen across, the letters of a line on end are narrow runs that all but touch."""
        narrow = [group for group in groups if width(self._bounds(group)) <= 2.2 * self.letter_height]
        boxes = [transposed(self._bounds(group)) for group in narrow]
        stacks = []
        for chain in _chains(boxes, 0.7, 0):
            ordered = sorted(boxes[index] for index in chain)
            gaps = [after.x0 - before.x1 for before, after in pairwise(ordered)]
            are_single = median(len(narrow[index]) for index in chain) == 1
            if (
                len(chain) >= LEAST_STACKED
                and are_single
                and median(gaps) <= WIDEST_STACKED_GAP * median(map(height, ordered))
            ):
                stacks.append([label for index in chain for label in narrow[index]])
        return stacks

    def _cut(self, group: list[int], side_margin: float, dust: NDArray[np.float64]) -> Run:
        """The margin lets the model see a leading point that was too faint to count as a blot."""
        box, margin = self._bounds(group), round(side_margin * self.letter_height)
        rows, columns = window(box._replace(x0=box.x0 - margin, x1=box.x1 + margin), 2)
        labels, ink = self._pieces.labels_in(rows, columns), self._ink[rows, columns]
        is_own = np.zeros(labels.max() + 1, np.bool_)
        is_own[group] = True
        own = is_own[labels]
        foreign = cv2.dilate(((labels > 0) & ~own).astype(np.uint8), block(5, 5)) > 0
        full = np.clip(ink * (255 / max(1.0, percentile(ink[own], 90))), 0, 255).astype(np.uint8)
        full[foreign & ~own] = 0
        cut = Box(columns.start, rows.start, columns.start + ink.shape[1], rows.start + ink.shape[0])
        near = np.abs(dust - (centre(box), middle(box))).max(axis=1) < DUST_REACH * self.letter_height
        return Run(full, own.astype(np.uint8), cut, is_dusty=bool(near.sum() >= LEAST_DUST))


def _is_dot(box: Box, letter_height: float) -> bool:
    return max(width(box), height(box)) <= 0.25 * letter_height and width(box) < 2 * height(box)


def _chains(boxes: Sequence[Box], widest_gap: float, least_height: float, posts: Sequence[Box] = ()) -> list[list[int]]:
    """Indices of boxes that follow each other at one height, with gaps up to `widest_gap` of the taller."""
    leader = list(range(len(boxes)))

    def root(index: int) -> int:
        while leader[index] != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    for first, second in _links(boxes, widest_gap, least_height, posts):
        leader[root(second)] = root(first)
    chains = defaultdict(list)
    for index in range(len(boxes)):
        chains[root(index)].append(index)
    return list(chains.values())


def _links(
    boxes: Sequence[Box], widest_gap: float, least_height: float, posts: Sequence[Box]
) -> Iterator[tuple[int, int]]:
    sides = np.array(boxes).reshape(-1, 4)
    order = np.argsort(sides[:, 1], kind="stable")
    x0, top, x1, bottom = sides[order].T.copy()
    heights = bottom - top
    post_x, post_top, _, post_bottom = np.array(posts).reshape(-1, 4).T[:, :, None]
    reach = np.searchsorted(top, bottom + 0.12 * heights)
    for start in range(0, len(boxes), BLOTS_AT_ONCE):
        these = np.arange(start, min(start + BLOTS_AT_ONCE, len(boxes)))[:, None]
        others = np.arange(start, reach[these].max())
        gaps = np.maximum(x0[others] - x1[these], x0[these] - x1[others])
        is_close = gaps <= widest_gap * np.maximum(np.maximum(heights[others], heights[these]), least_height)
        upper, lower = start + np.array(np.nonzero(is_close & (these < others) & (others < reach[these])))
        lesser, greater = np.minimum(heights[upper], heights[lower]), np.maximum(heights[upper], heights[lower])
        # A subscript may hang just clear of its base.
        follows = np.abs(x0[lower] - x1[upper] - 0.1 * greater) <= 0.2 * greater
        is_script = follows & (heights[lower] < 0.97 * heights[upper])
        is_level = is_script | (np.minimum(bottom[upper], bottom[lower]) - top[lower] >= 0.3 * lesser)
        # A tall stroke of a drawing must not tie the lines beside it together.
        is_alike = greater <= 2.5 * np.maximum(lesser, least_height)
        level = (top[upper] + bottom[upper]) / 2
        is_parted = (post_top <= level) & (level <= post_bottom) & ((post_x < x0[upper]) != (post_x < x0[lower]))
        linked = is_level & is_alike & ~is_parted.any(axis=0)
        yield from zip(order[upper[linked]].tolist(), order[lower[linked]].tolist(), strict=True)
