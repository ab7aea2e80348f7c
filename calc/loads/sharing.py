"""Statics of a rigid table on equally stiff carriages, with the drive taking all force along the rail."""

from __future__ import annotations

from collections.abc import Collection
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from calc.loads.applied import Loads
from calc.loads.columns import Columns
from calc.model.arrays import Floats, Mask, first_of
from calc.model.trace import ZERO, Label, greatest, named, only

_MM_PER_M = 1000


class Place(NamedTuple):
    """Where a carriage stands, from -1 to 1 between the outermost ones."""

    letter: str
    along: Floats | float
    across: float
    is_corner: bool

    @property
    def label(self) -> Label:
        return Label(f"_{self.letter}", f" {self.letter}")


class Shares(NamedTuple):
    """One load case, as the carriages share it. Signed, in N and N·m."""

    #: Each carriage's equal part of the forces.
    pressing: Floats
    side: Floats
    #: What the moments add on the carriage at +along and +across.
    from_roll: Floats
    from_pitch: Floats
    from_yaw: Floats
    #: Each carriage's part of the moments that no pair takes.
    roll: Floats
    pitch: Floats
    yaw: Floats

    def on(self, place: Place) -> tuple[Floats, Floats]:
        """The force that presses that carriage onto the rail, which is negative where it lifts, and the one across."""
        pressing = _with(_with(self.pressing, place.along, self.from_pitch), place.across, self.from_roll)
        return pressing, _with(self.side, place.along, self.from_yaw)


def _with(force: Floats, place: Floats | float, outermost: Floats) -> Floats:
    """force + place * outermost, with no work for what is 0 or ±1."""
    if outermost is ZERO or not isinstance(place, int):
        return force if outermost is ZERO else force + place * outermost
    return force + outermost if place > 0 else force - outermost if place < 0 else force


class PeakLoads(NamedTuple):
    """The greatest load of each kind on any carriage in any phase, in N and N·m. Each is a magnitude."""

    down: Floats
    up: Floats
    side: Floats
    roll: Floats
    pitch: Floats
    yaw: Floats

    @property
    def normal(self) -> Floats:
        return greatest([self.down, self.up])


def places_of(designs: Columns) -> list[Place]:
    """Lettered from the back to the front, the rail at -across first. For a design with fewer carriages than
    others have, several places are the same one."""
    most = int(designs.naming(designs["carriages_per_rail"]).max(initial=1))
    inner = first_of([(designs["carriages_per_rail"] == 3, 0), (designs["carriages_per_rail"] == 4, 1 / 3)], 1)
    rows: dict[int, list[Floats | float]] = {1: [0], 2: [-1, 1], 3: [-1, inner, 1], 4: [-1, -inner, inner, 1]}
    return [
        Place(ascii_uppercase[rail * most + at], along, across, at in (0, most - 1))
        for rail, across in enumerate((-1, 1) if designs.naming(designs.has_two_rails).any() else (0,))
        for at, along in enumerate(rows[most])
    ]


def share_loads(designs: Columns, loads: Loads, label: Label, spacings: tuple[Floats, Floats] | None = None) -> Shares:
    """Carriages in a row turn pitch and yaw into forces, and two rails do the same for roll. On the outermost:

        Fpitch = 1000 Mpitch / (rails l Zw (Zw + 1) / 6), and Fyaw likewise
        Froll  = 1000 Mroll / (Zw b)

    with Zw carriages on a rail, l their spacing and b that of the rails, in mm. `spacings` stand in for l in pitch
    and in yaw. Source: equilibrium of a rigid table on equal springs.
    """
    per_rail, has_row, is_table = designs["carriages_per_rail"], designs.has_row, designs.has_two_rails
    count = named(designs.carriages, "n", "", "number of carriages")
    pairs = designs["rails"] * np.where(per_rail > 2, per_rail * (per_rail + 1) / 6, 1.0)
    for_pitch, for_yaw = spacings or (designs["carriage_spacing_mm"], designs["carriage_spacing_mm"])

    def force(moment: Floats, lever: Floats, is_paired: Mask, name: str) -> Floats:
        paired = only(is_paired & (moment != 0), lambda: _MM_PER_M * moment / lever)
        return label.named(paired, f"F{name}", "N", f"force on an outer carriage from the {name} moment")

    def left(moment: Floats, is_paired: Mask, name: str) -> Floats:
        shared = only(~is_paired & (moment != 0), lambda: moment / count)
        return label.named(shared, f"T{name}", "N*m", f"{name} moment left on a carriage")

    return Shares(
        loads.pressing / count,
        loads.across / count,
        force(loads.roll, per_rail * designs["rail_spacing_mm"], is_table, "roll"),
        force(loads.pitch, pairs * for_pitch, has_row, "pitch"),
        force(loads.yaw, pairs * for_yaw, has_row, "yaw"),
        left(loads.roll, is_table, "roll"),
        left(loads.pitch, has_row, "pitch"),
        left(loads.yaw, has_row, "yaw"),
    )


def peak_loads(by_load_case: Collection[Shares], label: Label) -> PeakLoads:
    tilts = [abs(shares.from_pitch) + abs(shares.from_roll) for shares in by_load_case]
    down = greatest(
        [*(shares.pressing + tilt for shares, tilt in zip(by_load_case, tilts, strict=True)), np.array(0.0)]
    )
    up = greatest([np.array(0.0), *(tilt - shares.pressing for shares, tilt in zip(by_load_case, tilts, strict=True))])
    side = greatest([abs(shares.side) + abs(shares.from_yaw) for shares in by_load_case])
    return PeakLoads(
        label.named(down, "Pdown", "N", "greatest force pressing a carriage onto the rail"),
        label.named(up, "Pup", "N", "greatest force lifting a carriage"),
        label.named(side, "Pside", "N", "greatest force across a carriage"),
        greatest([abs(shares.roll) for shares in by_load_case]),
        greatest([abs(shares.pitch) for shares in by_load_case]),
        greatest([abs(shares.yaw) for shares in by_load_case]),
    )
