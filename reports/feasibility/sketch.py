"""A design to scale: seen onto the mounting face, and along the rail."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

from markupsafe import Markup

from calc.sheets.sheet import Sheet
from reports.display_units import Units
from schemas.loads import loads_of
from schemas.parts import Part, figure_of

_WIDTH, _HEIGHT, _MARGIN, _GAP = 560, 210, 18, 44
_ARROWS = "→↗↑↖←↙↓↘"
_FORCE_LENGTH = 18


def _rect(kind: str, x: float, y: float, width: float, height: float) -> str:
    return f'<path class="{kind}" d="M{x:.0f} {y:.0f}h{max(width, 1):.0f}v{max(height, 1):.0f}h-{max(width, 1):.0f}z"/>'


def _use(symbol: str, x: float, y: float) -> str:
    return f'<use href="#{symbol}" x="{x:.0f}" y="{y:.0f}"/>'


def _text(x: float, y: float, words: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}">{words}</text>'


def _gravity(right: float, up: float) -> str:
    """Where it points in a view. Into the page is left out."""
    return f", gravity {_ARROWS[round(math.atan2(up, right) / math.pi * 4) % 8]}" if right or up else ""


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
    return Markup("".join(_shapes(design, sheet, carriage, rail, units)))


def _shapes(design: Mapping[Any, Any], sheet: Sheet, carriage: Part, rail: Part | None, units: Units) -> Iterator[str]:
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

    left, right = min(alongs[0] - length, *xs), max(alongs[-1] + length, *xs)
    near, far = min(acrosses[0] - width / 2, *ys), max(acrosses[-1] + width / 2, *ys)
    low, high = min(-height, *zs), max(0, *zs)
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
    for (across, along), block in zip(product(acrosses, alongs), sheet.phases[0].carriages, strict=True):
        yield _rect(f"block{guess}", *face(along - length / 2, across + width / 2), length * scale, width * scale)
        x, y = face(along, across - width / 2)
        yield _text(x - 4, y + 12, block.letter)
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
    for each, at in further.items():
        if each.weight_n:
            yield _use("mass", *face(*at[:2])) + _use("mass", *end(*at[1:]))
        if any(force := (each.force_along_n, each.force_across_n, each.force_above_n)):
            yield _force(*face(*at[:2]), *force[:2]) + _force(*end(*at[1:]), *force[1:])
    along, across, pressing = sheet.gravity
    yield _text(min(_MARGIN + spare, 170), 14, f"Onto the face, out →{_gravity(along, across)}")
    yield _text(max(min(end_view, _WIDTH - 150), 385), 14, f"Along the rail{_gravity(across, -pressing)}")
    per_shown = 1 / units.number(1.0, "mm")
    bar = 10.0 ** math.floor(math.log10(130 / scale / per_shown)) * per_shown
    yield f'<path class="scale" d="M{_MARGIN} {foot - 8:.0f}v4h{bar * scale:.0f}v-4"/>'
    yield _text(_MARGIN + bar * scale + 6, foot, units.quantity(bar, "mm"))
    if any(each.weight_n for each in further):
        yield _use("mass", 228, foot - 4) + _text(238, foot, "further mass")
    if any(any(each[1:4]) for each in further):
        yield _force(346, foot - 4, 1, 0) + _text(352, foot, "force")
    yield _use("load", 420, foot - 4) + _text(432, foot, "load")
    yield _use("drive", 490, foot - 4) + _text(502, foot, "drive") + "</svg>"
