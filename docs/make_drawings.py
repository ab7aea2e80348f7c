"""Draws the axes and distances of each mounting: `python -m docs.make_drawings`."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from pathlib import Path

Point = tuple[float, float, float]
#: Where along, across and above point in the room: right, back and up.
TURNS: dict[str, tuple[Point, Point, Point]] = {
    "horizontal": ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    "lateral": ((1, 0, 0), (0, 0, 1), (0, -1, 0)),
    "vertical": ((0, 0, 1), (1, 0, 0), (0, -1, 0)),
}
_LOAD, _DRIVE = "#b3261e", "#0b57a4"


class Panel:
    def __init__(self, mounting: str) -> None:
        self.axes = TURNS[mounting]

    def room(self, point: Point) -> list[float]:
        return [sum(size * axis[at] for size, axis in zip(point, self.axes, strict=True)) for at in range(3)]

    def paper(self, point: Point) -> tuple[float, float]:
        right, back, up = self.room(point)
        return round(right + 0.62 * back, 1), round(-up - 0.5 * back, 1)

    def block(self, centre: Point, half: Point, fill: str) -> Iterator[str]:
        """The three faces that look at the viewer."""
        for axis, side in product(range(3), (-1, 1)):
            right, back, up = (side * part for part in self.axes[axis])
            if right - back + up > 0:
                first, second = (other for other in range(3) if other != axis)
                corners = []
                for one, two in ((-1, -1), (-1, 1), (1, 1), (1, -1)):
                    sign = {axis: side, first: one, second: two}
                    x, y, z = (centre[at] + sign[at] * half[at] for at in range(3))
                    corners.append("{},{}".format(*self.paper((x, y, z))))
                yield f'<polygon points="{" ".join(corners)}" fill="{fill}" stroke="#666"/>'

    def dashed(self, start: Point, end: Point) -> str:
        return '<path d="M{} {}L{} {}" stroke="#666" stroke-dasharray="3"/>'.format(
            *self.paper(start), *self.paper(end)
        )

    def line(self, start: Point, end: Point, colour: str, label: str = "", shift: tuple[int, int] = (0, 0)) -> str:
        (x1, y1), (x2, y2) = self.paper(start), self.paper(end)
        text = _text((x1 + x2) / 2 + shift[0], (y1 + y2) / 2 + shift[1], label, colour) if label else ""
        return f'<path d="M{x1} {y1}L{x2} {y2}" stroke="{colour}" stroke-width="1.6" marker-end="url(#tip)"/>{text}'


def _text(x: float, y: float, label: str, colour: str) -> str:
    return f'<text x="{x}" y="{y}" fill="{colour}" stroke="white" stroke-width="3" paint-order="stroke">{label}</text>'


#: How far each label stands from the middle of its arrow.
SHIFTS = {
    "horizontal": [(0, 15), (42, 12), (38, -8), (-54, 10), (-38, 0), (0, 18), (42, 12)],
    "lateral": [(10, 15), (42, 4), (-30, -12), (-42, -10), (-42, 0), (0, 18), (40, 4)],
    "vertical": [(-36, -6), (10, -8), (40, 14), (6, 16), (-20, 34), (-54, 4), (0, 18)],
}


def _panel(mounting: str) -> Iterator[str]:
    panel, shifts = Panel(mounting), SHIFTS[mounting]
    for across in (-85, 85):
        yield from panel.block((0, across, -22), (160, 6, 6), "#f1f1f1")
        for along in (-110, 110):
            yield from panel.block((along, across, -8), (20, 15, 8), "#d9dee4")
    yield panel.line((0, 0, 0), (55, 0, 0), _LOAD, "load_along", shifts[0])
    yield panel.line((55, 0, 0), (55, 55, 0), _LOAD, "load_across", shifts[1])
    yield panel.line((55, 55, 0), (55, 55, 75), _LOAD, "load_above", shifts[2])
    yield panel.line((0, 0, 0), (0, -45, 0), _DRIVE, "drive_across", shifts[3])
    yield panel.line((0, -45, 0), (0, -45, 45), _DRIVE, "drive_above", shifts[4])
    side, end = -190 if mounting == "horizontal" else -128, -190 if mounting == "vertical" else 190
    yield panel.line((-110, side, 0), (110, side, 0), "#222", "carriage_spacing", shifts[5])
    yield panel.line((end, -85, 0), (end, 85, 0), "#222", "rail_spacing", shifts[6])
    for sign in (-1, 1):
        yield panel.dashed((sign * 110, -85, 0), (sign * 110, side, 0))
        yield panel.dashed((110 if end > 0 else -110, sign * 85, 0), (end, sign * 85, 0))
    x, y = panel.paper((55, 55, 75))
    yield f'<circle r="3"/><circle cx="{x}" cy="{y}" r="7" fill="{_LOAD}"/>'
    yield '<circle cx="{}" cy="{}" r="5" fill="{}"/>'.format(*panel.paper((0, -45, 45)), _DRIVE)
    yield '<path d="M-200 -170v50" stroke="#222" stroke-width="3" marker-end="url(#tip)"/>'
    yield _text(-200, -178, "gravity", "#222")


if __name__ == "__main__":
    for name in TURNS:
        svg = (
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-270 -200 570 410" width="570" height="410" '
            'font-family="sans-serif" font-size="12" text-anchor="middle">'
            '<rect x="-270" y="-200" width="570" height="410" fill="white"/>'
            '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="auto">'
            '<path d="M0 0L8 4L0 8z" fill="context-stroke"/></marker>'
        )
        page = "\n".join([svg, *_panel(name), "</svg>\n"])
        (Path(__file__).parent / "images" / f"{name}.svg").write_text(page, encoding="utf-8")
