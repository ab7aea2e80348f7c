"""A page's lines and the visible borders of its shades, merged into one set of rules."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter

import numpy as np
from pdfplumber.table import join_edge_group
from pdfplumber.utils.clustering import cluster_list

from extractors.model import Box
from extractors.tables.geometry import union
from extractors.tables.page import Page, Shade
from extractors.tables.settings import Settings

#: Shades with less than this between them look like one.
SEAM_PT = 0.2
#: Pairs of shades are compared this many at a time, to bound the memory.
MOST_PAIRS = 200_000
#: The top, bottom, left and right side of a box, as the positions of their edges in it.
_SIDES = [(0, 1, 2, 1), (0, 3, 2, 3), (0, 1, 0, 3), (2, 1, 2, 3)]
_TOP, _X0 = attrgetter("top"), attrgetter("x0")


@dataclass(frozen=True, slots=True)
class Rules:
    #: From top to bottom.
    across: list[Box]
    #: From left to right.
    down: list[Box]

    @property
    def box(self) -> Box:
        return union(self.across + self.down)

    def across_between(self, top: float, bottom: float) -> list[Box]:
        first = bisect_left(self.across, top, key=_TOP)
        return self.across[first : bisect_right(self.across, bottom, key=_TOP)]

    def parts_rows(self, top: float, bottom: float, x: float) -> bool:
        return any(rule.x0 <= x <= rule.x1 for rule in self.across_between(top, bottom))

    def parts_columns(self, x0: float, x1: float, y: float) -> bool:
        first = bisect_left(self.down, x0, key=_X0)
        for index in range(first, len(self.down)):
            rule = self.down[index]
            if rule.x0 > x1:
                break
            if rule.top <= y <= rule.bottom:
                return True
        return False

    def within(self, box: Box, slack: float) -> Rules:
        top, bottom = box.top - slack, box.bottom + slack
        return Rules(
            [rule for rule in self.across_between(top, bottom) if rule.x1 > box.x0 and rule.x0 < box.x1],
            [
                r
                for r in self.down
                if box.x0 - slack <= r.x0 <= box.x1 + slack and r.bottom > box.top < box.bottom > r.top
            ],
        )


def find_rules(page: Page, settings: Settings) -> Rules:
    width, height = page.width, page.height
    lines = [
        (0 if x0 < 0 else x0, 0 if top < 0 else top, width if x1 > width else x1, height if bottom > height else bottom)
        for x0, top, x1, bottom in (*page.rulings, *_shade_borders(page.shades))
        if x1 >= 0 and bottom >= 0 and x0 <= width and top <= height
    ]
    across = ((top, x0, x1) for x0, top, x1, bottom in lines if x1 - x0 > bottom - top)
    down = ((x0, top, bottom) for x0, top, x1, bottom in lines if x1 - x0 < bottom - top)
    return Rules(
        sorted((Box(x0, y, x1, y) for y, x0, x1 in _merged(across, settings)), key=_TOP),
        sorted(Box(x, top, x, bottom) for x, top, bottom in _merged(down, settings)),
    )


def _merged(lines: Iterable[tuple[float, float, float]], settings: Settings) -> Iterator[tuple[float, float, float]]:
    """Join parallel lines, each given as its position, start and end."""
    at = defaultdict(list)
    for position, start, end in lines:
        at[round(position, 1)].append({"x0": start, "x1": end, "top": position, "bottom": position})
    for cluster in cluster_list(list(at), settings.snap_pt):
        # A drawing's close lines chain into one wide cluster, which must not drag a table's rule along.
        while cluster:
            near = cluster[: bisect_right(cluster, cluster[0] + 2 * settings.snap_pt)]
            cluster = cluster[len(near) :]
            for edge in join_edge_group([edge for position in near for edge in at[position]], "h", settings.join_pt):
                yield edge["top"], edge["x0"], edge["x1"]


def _shade_borders(shades: Iterable[Shade]) -> Iterator[Box]:
    """The sides of shades, but for those where the same colour goes on beyond."""
    by_colour = defaultdict(set)
    for box, colour in shades:
        by_colour[colour].add(box)
    for boxes in by_colour.values():
        x0, top, x1, bottom = (edges := np.array(list(boxes))).T
        at_once = max(MOST_PAIRS // len(boxes), 1)
        for start in range(0, len(boxes), at_once):
            some = edges[start : start + at_once]
            left, upper, right, lower = some.T[..., None]
            x, y = (left + right) / 2, (upper + lower) / 2
            # Just beyond the middle of the top, the bottom, the left and the right side.
            xs = np.array([x, x, left - SEAM_PT, right + SEAM_PT])
            ys = np.array([upper - SEAM_PT, lower + SEAM_PT, y, y])
            goes_on = ((x0 <= xs) & (xs <= x1) & (top <= ys) & (ys <= bottom)).any(axis=2)
            yield from map(Box._make, some[:, _SIDES][~goes_on.T].tolist())
