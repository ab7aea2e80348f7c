"""The table of carriage loads by phase, which the terminal and the HTML report both show."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from calc.loads.cycle import Stage
from reports.display_units import Units
from reports.sizing_figures import figure, short_quantity
from schemas.units import unit_label

if TYPE_CHECKING:
    from calc.sheets.phases import PhaseLoads
    from calc.sheets.sheet import Sheet

_MOMENTS = ("roll moment", "pitch moment", "yaw moment")


class PhaseRows(NamedTuple):
    title: str
    #: Each is a kind of load, and then its figure on each carriage.
    rows: list[list[str]]


class PhaseTable(NamedTuple):
    header: list[str]
    phases: list[PhaseRows]
    note: str


def has_numbered_phases(sheet: Sheet) -> bool:
    return sheet.has_moving_base or any(
        phase.acceleration or phase.move or phase.stage is Stage.REST for phase in sheet.phases
    )


def _title(phase: PhaseLoads, sheet: Sheet, units: Units) -> str:
    if not phase.tag:
        return "both ways" if sheet.is_moving else "at rest"
    if not has_numbered_phases(sheet):
        return phase.way
    if phase.stage is Stage.REST:
        return f"{phase.number}. {phase.stage}"
    travel = f", {short_quantity(phase.travel_mm, 'mm', units)}" if phase.travel_mm is not None else ""
    times = f", {phase.repeat} times" * (phase.repeat > 1 and phase.stage is not Stage.STOP)
    return f"{phase.number}. {phase.move or phase.way}, {phase.stage}{travel}{times}"


def _kinds(phase: PhaseLoads) -> Iterator[tuple[str, str, list[float | None]]]:
    yield "pressing", "N", [load.pressing for load in phase.carriages]
    yield "side", "N", [load.side for load in phase.carriages]
    for name, moment in zip(_MOMENTS, phase.moments, strict=True):
        yield name, "N*m", [moment] * len(phase.carriages)
    yield "equivalent", "N", [load.equivalent for load in phase.carriages]


def _cell(value: float | None) -> str:
    return f"{value:,.0f}" if value is not None and 1000 <= abs(value) < 1e15 else figure(value) or "?"


def phase_table(sheet: Sheet, units: Units) -> PhaseTable:
    """A kind of load that no phase has is left out."""
    phases = sheet.phases if sheet.phases[0].tag else sheet.phases[:1]
    present = {"pressing"} | {name for phase in phases for name, _, values in _kinds(phase) if any(values)}
    blocks = [
        PhaseRows(
            _title(phase, sheet, units),
            [
                [f"{name} ({unit_label(units.name_of(unit))})", *(_cell(units.number(each, unit)) for each in values)]
                for name, unit, values in _kinds(phase)
                if name in present
            ],
        )
        for phase in phases
    ]
    note = "A negative pressing force lifts the carriage. The loads are those of a rigid table, without any factor."
    if "equivalent" in present:
        note = f"{note} The equivalent load is the one pressing force that would use as much of the rating."
    if sheet.has_moving_base:
        note = f"{note} Each phase is shown with the base accelerating in the direction that loads a carriage most."
    return PhaseTable(["phase", "load", *(load.letter for load in phases[0].carriages)], blocks, note)
