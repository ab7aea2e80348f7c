"""A design to scale: seen onto the mounting face, and along the rail."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

from markupsafe import Markup

from reports.display_units import Units
from schemas.parts import Part, figure_of

_WIDTH, _HEIGHT, _MARGIN, _GAP = 560, 210, 18, 44
#: Where gravity points in each view. Into the page is left out.
_GRAVITY = {"horizontal": (None, "↓"), "lateral": ("↓", "←"), "vertical": ("←", None)}


def _rect(kind: str, x: float, y: float, width: float, height: float) -> str:
    return f'<path class="{kind}" d="M{x:.0f} {y:.0f}h{max(width, 1):.0f}v{max(height, 1):.0f}h-{max(width, 1):.0f}z"/>'


def _use(symbol: str, x: float, y: float) -> str:
    return f'<use href="#{symbol}" x="{x:.0f}" y="{y:.0f}"/>'


def _text(x: float, y: float, words: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}">{words}</text>'


def sketch(design: Mapping[Any, Any], carriage: Part, rail: Part | None, units: Units) -> Markup:
    """Only numbers and fixed words go into the drawing. A size that no catalog gives is drawn dashed."""
    return Markup("".join(_shapes(design, carriage, rail, units)))


def _shapes(design: Mapping[Any, Any], carriage: Part, rail: Part | None, units: Units) -> Iterator[str]:
    nominal = carriage.size or 20
    sizes = [figure_of(carriage, name) for name in ("length", "width", "height")]
    sizes += [figure_of(rail, name) for name in ("rail_width", "rail_height")]
    guess = " guess" * any(map(math.isnan, sizes))
    length, width, height, rail_width, rail_height = (
        nominal * share if math.isnan(size) else size for size, share in zip(sizes, (4, 2.5, 1.5, 1, 0.9), strict=True)
    )
    alongs = (
        [side * design["carriage_spacing_mm"] / 2 for side in (-1, 1)] if design["carriages_per_rail"] == 2 else [0]
    )
    acrosses = [side * design["rail_spacing_mm"] / 2 for side in (-1, 1)] if design["rails"] == 2 else [0]
    load = design["load_along_mm"], design["load_across_mm"], design["load_above_mm"]
    drive = design["drive_across_mm"], design["drive_above_mm"]

    left, right = min(alongs[0] - length, load[0]), max(alongs[-1] + length, load[0])
    near, far = min(acrosses[0] - width / 2, load[1], drive[0]), max(acrosses[-1] + width / 2, load[1], drive[0])
    low, high = min(-height, load[2], drive[1]), max(0, load[2], drive[1])
    room = _WIDTH - 2 * _MARGIN - _GAP
    scale = min(room / (right - left + far - near), (_HEIGHT - 2 * _MARGIN) / max(far - near, high - low))
    spare = (room - scale * (right - left + far - near)) / 2
    used = max(far - near, high - low) * scale
    middle, end_view = 24 + _MARGIN + used / 2, _MARGIN + spare + (right - left) * scale + _GAP

    def face(along: float, across: float) -> tuple[float, float]:
        return _MARGIN + spare + (along - left) * scale, middle - (across - (near + far) / 2) * scale

    def end(across: float, above: float) -> tuple[float, float]:
        return end_view + (across - near) * scale, middle - (above - (low + high) / 2) * scale

    foot = middle + used / 2 + _MARGIN + 16
    yield f'<svg class="sketch" role="img" aria-label="The design to scale" viewBox="0 0 {_WIDTH} {foot + 8:.0f}">'
    for across in acrosses:
        yield _rect(f"rail{guess}", *face(left, across + rail_width / 2), (right - left) * scale, rail_width * scale)
    for along, across in product(alongs, acrosses):
        yield _rect(f"block{guess}", *face(along - length / 2, across + width / 2), length * scale, width * scale)
    for across in acrosses:
        yield _rect(f"block{guess}", *end(across - width / 2, 0), width * scale, height * 0.8 * scale)
        yield _rect(
            f"rail{guess}", *end(across - rail_width / 2, rail_height - height), rail_width * scale, rail_height * scale
        )
    # The table that the carriages bear, and the load's lever on it.
    (start, level), (stop, _), (x, y) = end(near, 0), end(far, 0), end(*load[1:])
    yield f'<path class="plate" d="M{start:.0f} {level - 1:.0f}H{stop:.0f}M{x:.0f} {level:.0f}V{y:.0f}"/>'
    x, y = face(left, drive[0])
    yield f'<path class="drive" d="M{x:.0f} {y:.0f}h{(right - left) * scale:.0f}"/>'
    yield _use("drive", *end(*drive)) + _use("load", *face(*load[:2])) + _use("load", *end(*load[1:]))
    onto_face, along_rail = (f", gravity {arrow}" if arrow else "" for arrow in _GRAVITY[design["mounting"]])
    yield _text(_MARGIN + spare, 14, f"Onto the face{onto_face}")
    yield _text(min(end_view, _WIDTH - 150), 14, f"Along the rail{along_rail}")
    per_shown = 1 / units.number(1.0, "mm")
    bar = 10.0 ** math.floor(math.log10(130 / scale / per_shown)) * per_shown
    yield f'<path class="scale" d="M{_MARGIN} {foot - 8:.0f}v4h{bar * scale:.0f}v-4"/>'
    yield _text(_MARGIN + bar * scale + 6, foot, units.quantity(bar, "mm"))
    yield _use("load", 330, foot - 4) + _text(342, foot, "centre of gravity")
    yield _use("drive", 480, foot - 4) + _text(492, foot, "drive") + "</svg>"
