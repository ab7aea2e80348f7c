"""One cycle of an axis: its speed, and below that the load on the most loaded carriage."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate, pairwise

from markupsafe import Markup

from calc.loads.cycle import Stage
from calc.sheets.phases import PhaseLoads
from calc.sheets.sheet import Sheet
from reports.display_units import Units
from reports.phase_table import has_numbered_phases
from reports.sizing_figures import figure, short_quantity
from schemas.numbers import three_digits
from schemas.units import unit_label

_WIDTH, _LEFT, _RIGHT = 560, 8, 552
_STILL, _SWING, _FLOOR, _BARS = 62, 30, 196, 46
#: Of the whole cycle: a shorter phase would have no room for its figures.
_NARROWEST = 0.11
#: With more phases, only the most loaded one has its figures.
_MOST_WITH_FIGURES = 10
#: The speed at the start and at the end of each stage, as a share of the top speed.
_SPEEDS = {Stage.SPEEDING_UP: (0, 1), Stage.STEADY: (1, 1), Stage.BRAKING: (1, 0)}


def cycle_picture(sheet: Sheet, units: Units) -> Markup:
    """Each move is drawn once, without its dwell. Only numbers and fixed words go into the drawing."""
    return Markup("".join(_shapes(sheet, units))) if sheet.is_moving else Markup()


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{words}</text>'


def _greatest_load(phase: PhaseLoads, is_equivalent: bool) -> float:
    if is_equivalent:
        return max(load.equivalent or 0 for load in phase.carriages)
    return max(max(abs(load.pressing or 0), abs(load.side or 0)) for load in phase.carriages)


def _edges(phases: list[PhaseLoads]) -> list[float]:
    times = [phase.seconds or 0.0 for phase in phases]
    if not all(times):
        times = [3.0 if phase.stage is Stage.STEADY else 1.0 for phase in phases]
    least = min(_NARROWEST, 1 / len(times))
    spare = (1 - least * len(times)) / sum(times)
    return [_LEFT + (_RIGHT - _LEFT) * at for at in (0, *accumulate(least + spare * time for time in times))]


def _shapes(sheet: Sheet, units: Units) -> Iterator[str]:
    phases = [phase for phase in sheet.phases if phase.stage in _SPEEDS]
    spans, has_room = list(pairwise(_edges(phases))), len(phases) <= _MOST_WITH_FIGURES
    is_equivalent = all(load.equivalent is not None for phase in phases for load in phase.carriages)
    loads = [_greatest_load(phase, is_equivalent) for phase in phases]
    top = f", up to {short_quantity(sheet.top_speed, 'm/s', units)}" if sheet.top_speed else ""
    yield f'<svg class="cycle" role="img" aria-label="Speed and load over one cycle" viewBox="0 0 {_WIDTH} 232">'
    yield _text(_LEFT, 14, f"Speed{top}: out above the line, back below it", "start")
    kind = "equivalent load" if is_equivalent else "force"
    yield _text(_LEFT, 122, f"Greatest {kind} on a carriage, in {unit_label(units.name_of('N'))}", "start")
    points = [f"{_LEFT},{_STILL}"]
    for phase, load, (start, end) in zip(phases, loads, spans, strict=True):
        share = phase.top_speed / sheet.top_speed if phase.top_speed and sheet.top_speed else 1
        swing, middle = share * (-_SWING if phase.way == "out" else _SWING), (start + end) / 2
        points += [
            f"{x:.0f},{_STILL + swing * speed:.0f}" for x, speed in zip((start, end), _SPEEDS[phase.stage], strict=True)
        ]
        height = _BARS * (load / max(loads)) if load else 0
        yield f'<path class="bar" d="M{start + 1:.0f} {_FLOOR}v-{height:.0f}H{end - 1:.0f}V{_FLOOR}z"/>'
        yield f'<path class="edge" d="M{end:.0f} {_STILL - _SWING - 6}v{2 * _SWING + 12}"/>'
        if has_room or phase is phases[loads.index(max(loads))]:
            yield _text(middle, _FLOOR - height - 4, figure(units.number(load, "N")))
            number = f"{phase.number}.{f' {phase.repeat}×' * (phase.repeat > 1)}"
            yield _text(middle, _FLOOR + 15, number if has_numbered_phases(sheet) else phase.way)
        if phase.seconds and has_room:
            yield _text(middle, _FLOOR + 30, f"{three_digits(phase.seconds):g} s")
    yield f'<polygon class="speed" points="{" ".join(points)} {_RIGHT},{_STILL}"/></svg>'
