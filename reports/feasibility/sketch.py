"""A design to scale: seen onto the mounting face, and along the rail. Each view is turned as the machine stands."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

from markupsafe import Markup

from calc.sheets.sheet import Sheet
from reports.display_units import Units
from schemas.loads import loads_of
from schemas.parts import Part, figure_of

#: In pixels. One view fits a phone's screen unshrunk, so that its letters stay legible.
_BOTH_WIDE, _ONE_WIDE, _HIGH, _MARGIN = 470, 290, 210, 22
_ARROWS = "→↗↑↖←↙↓↘"
_FORCE_LENGTH = 18
#: To the right and upward in a view that is not turned: along and across on the face, across and above from the end.
Point = tuple[float, float]


@dataclass(frozen=True)
class _View:
    #: The corners of what it shows, in mm.
    low: Point
    high: Point
    gravity: Point
    scale: float = 1

    def turned(self, point: Sequence[float]) -> Point:
        """By the quarter turns that bring gravity nearest to straight down. Seen from above, there are none."""
        (right, up), (pull_right, pull_up) = point, self.gravity
        if math.hypot(pull_right, pull_up) < 0.7:
            return right, up
        if abs(pull_right) > abs(pull_up):
            return (up, -right) if pull_right > 0 else (-up, right)
        return (-right, -up) if pull_up > 0 else (right, up)

    @cached_property
    def size(self) -> Point:
        wide, high = self.turned([high - low for low, high in zip(self.low, self.high, strict=True)])
        return abs(wide) * self.scale, abs(high) * self.scale

    def at(self, x: float, y: float) -> Point:
        """In pixels from the top left corner."""
        (left, bottom), (far_right, top), (wide, high) = self.low, self.high, self.size
        right, up = self.turned((x - (left + far_right) / 2, y - (bottom + top) / 2))
        return _MARGIN + wide / 2 + right * self.scale, _MARGIN + high / 2 - up * self.scale

    def arrow(self, direction: Point) -> str:
        right, up = self.turned(direction)
        return _ARROWS[round(math.atan2(up, right) / math.pi * 4) % 8]

    def rect(self, kind: str, centre: Point, size: Point) -> str:
        (x, y), (wide, high) = self.at(*centre), (max(abs(each) * self.scale, 1) for each in self.turned(size))
        return f'<path class="{kind}" d="M{x - wide / 2:.0f} {y - high / 2:.0f}h{wide:.0f}v{high:.0f}h-{wide:.0f}z"/>'

    def line(self, kind: str, start: Point, end: Point) -> str:
        return '<path class="{}" d="M{:.0f} {:.0f}L{:.0f} {:.0f}"/>'.format(kind, *self.at(*start), *self.at(*end))

    def force(self, place: Sequence[float], force: Sequence[float]) -> str:
        return _force(*self.at(*place), *self.turned(force))

    def drawn(self, caption: str, shapes: Iterator[str]) -> str:
        caption += f", gravity {self.arrow(self.gravity)}" * any(abs(each) > 1e-9 for each in self.gravity)
        picture = _picture(self.size[0] + 2 * _MARGIN, self.size[1] + 2 * _MARGIN, "".join(shapes))
        return f"<figure><figcaption>{caption}</figcaption>{picture}</figure>"


def _picture(width: float, height: float, shapes: str) -> str:
    return f'<svg viewBox="0 0 {width:.0f} {height:.0f}" style="width:{width:.0f}px">{shapes}</svg>'


def _use(symbol: str, x: float, y: float) -> str:
    return f'<use href="#{symbol}" x="{x:.0f}" y="{y:.0f}"/>'


def _force(x: float, y: float, right: float, up: float) -> str:
    """An arrow that ends where the force acts, or a ring where it points into the page."""
    if not (right or up):
        return f'<circle class="force" cx="{x:.0f}" cy="{y:.0f}" r="4"/>'
    turn = -math.degrees(math.atan2(up, right))
    shape = f"M-{_FORCE_LENGTH} 0H0M-6-4L0 0-6 4"
    return f'<path class="force" transform="translate({x:.0f} {y:.0f}) rotate({turn:.0f})" d="{shape}"/>'


def _in_a_row(count: float, spacing: float) -> list[float]:
    return [(at - (count - 1) / 2) * spacing for at in range(int(count))] if count > 1 else [0]


def sketch(design: Mapping[Any, Any], sheet: Sheet, carriage: Part, rail: Part | None, units: Units) -> Markup:
    """Only numbers and fixed words go into the drawing. A size that no catalog gives is drawn dashed."""
    nominal = carriage.size or 20
    sizes = [figure_of(carriage, name) for name in ("length", "width", "height")]
    sizes += [figure_of(rail, name) for name in ("rail_width", "rail_height")]
    guess = " guess" * any(map(math.isnan, sizes))
    length, width, height, rail_width, rail_height = (
        nominal * share if math.isnan(size) else size for size, share in zip(sizes, (4, 2.5, 1.5, 1, 0.9), strict=True)
    )
    alongs = _in_a_row(design["carriages_per_rail"], design["carriage_spacing_mm"])
    acrosses = _in_a_row(design["rails"], design["rail_spacing_mm"])
    load = design["load_along_mm"], design["load_across_mm"], design["load_above_mm"]
    drive = design["drive_across_mm"], design["drive_above_mm"]
    further = {each: (each.along_mm, each.across_mm, each.above_mm) for each in loads_of(design)}
    xs, ys, zs = zip(load, (0, *drive), *further.values(), strict=True)

    back, out = min(alongs[0] - length, *xs), max(alongs[-1] + length, *xs)
    near, far = min(acrosses[0] - width / 2, *ys), max(acrosses[-1] + width / 2, *ys)
    along, across, pressing = sheet.gravity
    views = [
        _View((back, near), (out, far), (along, across)),
        _View((near, min(-height, *zs)), (far, max(0, *zs)), (across, -pressing)),
    ]
    widths, heights = zip(*(view.size for view in views), strict=True)
    scale = min(_BOTH_WIDE / sum(widths), _ONE_WIDE / max(widths), _HIGH / max(heights))
    face, end = (replace(view, scale=scale) for view in views)

    def loads_in(view: _View, first: int) -> Iterator[str]:
        yield _use("load", *view.at(*load[first : first + 2]))
        for each, place in further.items():
            yield _use("mass", *view.at(*place[first : first + 2])) * bool(each.weight_n)
            yield view.force(place[first : first + 2], each[1:4][first : first + 2]) * any(each[1:4])

    def onto_the_face() -> Iterator[str]:
        for across in acrosses:
            yield face.rect(f"rail{guess}", ((back + out) / 2, across), (out - back, rail_width))
        for (across, along), block in zip(product(acrosses, alongs), sheet.phases[0].carriages, strict=True):
            yield face.rect(f"block{guess}", (along, across), (length, width))
            x, y = face.at(along, across - width / 2 - 9 / scale)
            yield f'<text x="{x:.0f}" y="{y + 4:.0f}" text-anchor="middle">{block.letter}</text>'
        yield face.line("drive", (back, drive[0]), (out, drive[0]))
        yield from loads_in(face, 0)

    def along_the_rail() -> Iterator[str]:
        for across in acrosses:
            yield end.rect(f"block{guess}", (across, -0.4 * height), (width, 0.8 * height))
            yield end.rect(f"rail{guess}", (across, rail_height / 2 - height), (rail_width, rail_height))
        # The table that the carriages bear, and the load's lever on it.
        yield end.line("plate", (near, 0), (far, 0)) + end.line("plate", (load[1], 0), load[1:])
        yield _use("drive", *end.at(*drive))
        yield from loads_in(end, 1)

    pictures = face.drawn(f"Onto the face, out {face.arrow((1, 0))}", onto_the_face())
    pictures += end.drawn("Along the rail", along_the_rail())
    legend = _legend(scale, units, any(each.weight_n for each in further), any(any(each[1:4]) for each in further))
    return Markup(f'<div class="sketch" role="img" aria-label="The design to scale">{pictures}<p>{legend}</p></div>')


def _legend(scale: float, units: Units, has_masses: bool, has_forces: bool) -> str:
    per_shown = 1 / units.number(1.0, "mm")
    bar = 10.0 ** math.floor(math.log10(130 / scale / per_shown)) * per_shown
    ruler = _picture(bar * scale + 2, 16, f'<path class="scale" d="M1 6v4h{bar * scale:.0f}v-4"/>')
    signs = {"load": _use("load", 11, 8), "drive": _use("drive", 11, 8)}
    signs |= {"further mass": _use("mass", 11, 8) * has_masses, "force": _force(20, 8, 1, 0) * has_forces}
    entries = [
        ruler + units.quantity(bar, "mm"),
        *(_picture(22, 16, sign) + name for name, sign in signs.items() if sign),
    ]
    return "".join(f"<span>{entry}</span>" for entry in entries)
