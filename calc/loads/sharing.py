"""Statics of a rigid table on equally stiff carriages, with the drive taking all force along the rail."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from string import ascii_uppercase
from typing import NamedTuple, TypeAlias

import numpy as np

from calc.loads.applied import Loads
from calc.loads.columns import Columns
from calc.loads.cycle import LoadCase
from calc.model.arrays import Floats, Mask, first_of
from calc.model.trace import ZERO, Label, greatest, named, only, shown_where

_MM_PER_M = 1000
DEEP = Label("_deep", ", at the depth of the bearing")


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
    #: On the whole table.
    applied: Loads

    def on(self, place: Place) -> tuple[Floats, Floats]:
        """The force that presses that carriage onto the rail, which is negative where it lifts, and the one across."""
        pressing = _with(_with(self.pressing, place.along, self.from_pitch), place.across, self.from_roll)
        return pressing, _with(self.side, place.along, self.from_yaw)


SharedLoads: TypeAlias = dict[LoadCase, Shares]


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


def _paired(moment: Floats, lever: Floats, is_paired: Mask, name: str, label: Label) -> Floats:
    force = only(is_paired & (moment != 0), lambda: _MM_PER_M * moment / lever)
    return label.named(force, f"F{name}", "N", f"force on an outer carriage from the {name} moment")


def _unpaired(moment: Floats, count: Floats, is_paired: Mask, name: str, label: Label) -> Floats:
    shared = only(~is_paired & (moment != 0), lambda: moment / count)
    return label.named(shared, f"T{name}", "N*m", f"{name} moment left on a carriage")


def _count(designs: Columns) -> Floats:
    return named(designs.carriages, "n", "", "number of carriages")


def _pairs_in_rows(designs: Columns) -> Floats:
    per_rail = designs["carriages_per_rail"]
    return designs["rails"] * np.where(per_rail > 2, per_rail * (per_rail + 1) / 6, 1.0)


def _shares_of_roll(designs: Columns, roll: Floats, label: Label) -> tuple[Floats, Floats]:
    lever, is_table = designs["carriages_per_rail"] * designs["rail_spacing_mm"], designs.has_two_rails
    return _paired(roll, lever, is_table, "roll", label), _unpaired(roll, _count(designs), is_table, "roll", label)


def share_loads(designs: Columns, applied: Mapping[LoadCase, Loads]) -> SharedLoads:
    """Carriages in a row turn pitch and yaw into forces, and two rails do the same for roll. On the outermost:

        Fpitch = 1000 Mpitch / (rails l Zw (Zw + 1) / 6), and Fyaw likewise
        Froll  = 1000 Mroll / (Zw b)

    with Zw carriages on a rail, l their spacing and b that of the rails, in mm. Source: equilibrium of a rigid table
    on equal springs.
    """
    count, lever, has_row = _count(designs), _pairs_in_rows(designs) * designs["carriage_spacing_mm"], designs.has_row
    crosswise = {
        alike: (loads.pressing / count, loads.across / count, *_shares_of_roll(designs, loads.roll, alike.label))
        for alike, loads in {case.crosswise: loads for case, loads in applied.items()}.items()
    }

    def shared(case: LoadCase, loads: Loads) -> Shares:
        (pressing, side, from_roll, roll), moments = crosswise[case.crosswise], {"pitch": loads.pitch, "yaw": loads.yaw}
        from_pitch, from_yaw = (_paired(each, lever, has_row, name, case.label) for name, each in moments.items())
        pitch, yaw = (_unpaired(each, count, has_row, name, case.label) for name, each in moments.items())
        return Shares(pressing, side, from_roll, from_pitch, from_yaw, roll, pitch, yaw, loads)

    return {case: shared(case, loads) for case, loads in applied.items()}


def at_depth(designs: Columns, shared: SharedLoads, depth: Floats) -> SharedLoads:
    """On bearings that lie `depth` mm below the top face, which lengthens the lever of the force across."""

    def deepened(shares: Shares, label: Label) -> tuple[Floats, Floats]:
        loads, is_pushed = shares.applied, shares.applied.across != 0
        roll = label.named(loads.roll + loads.across * depth / _MM_PER_M, "Mroll", "N*m", "roll moment")
        from_roll, left = _shares_of_roll(designs, np.where(is_pushed, roll, loads.roll), label)
        return shown_where(is_pushed, from_roll, shares.from_roll), shown_where(is_pushed, left, shares.roll)

    crosswise = {case.crosswise: shares for case, shares in shared.items()}
    rolls = {alike: deepened(shares, DEEP.within(alike.label)) for alike, shares in crosswise.items()}
    return {
        case: shares._replace(from_roll=rolls[case.crosswise][0], roll=rolls[case.crosswise][1])
        for case, shares in shared.items()
    }


def at_spacings(
    designs: Columns, shared: SharedLoads, where: Mask, spacings: Sequence[Floats], label: Label
) -> SharedLoads:
    """With another spacing of the carriages for pitch, and one for yaw. They differ from the design's only `where`."""
    for_pitch, for_yaw = (_pairs_in_rows(designs) * spacing for spacing in spacings)

    def spaced(shares: Shares, label: Label) -> Shares:
        from_pitch = _paired(shares.applied.pitch, for_pitch, designs.has_row, "pitch", label)
        from_yaw = _paired(shares.applied.yaw, for_yaw, designs.has_row, "yaw", label)
        return shares._replace(
            from_pitch=shown_where(where, from_pitch, shares.from_pitch),
            from_yaw=shown_where(where, from_yaw, shares.from_yaw),
        )

    return {case: spaced(shares, case.label.within(label)) for case, shares in shared.items()}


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
