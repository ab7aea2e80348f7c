"""All the loads on a rolling carriage as one pressing force, and that force over a cycle."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import numpy as np

from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.loads.sharing import Place, Shares
from calc.model.arrays import Floats
from calc.model.trace import NO_LABEL, ZERO, Label, greatest, is_traced, power, scaled, total

#: For each load case, a load on each of some carriages.
ByLoadCase: TypeAlias = dict[LoadCase, list[Floats]]


class Factors(NamedTuple):
    """The pressing force that 1 N or 1 N·m of each other load is worth. None stands for 1."""

    up: Floats | None
    side: Floats | None
    roll: Floats
    pitch: Floats
    yaw: Floats


def corners(designs: Designs) -> list[Place]:
    """The loads are linear in a carriage's place, so no inner one takes more than the corners do."""
    return [place for place in designs.places if place.is_corner]


def _times(load: Floats, factor: Floats | None) -> Floats:
    """By its size."""
    return load if load is ZERO else abs(load) if factor is None else scaled(abs(load), factor)


def _as_pressing(force: Floats, for_lifting: Floats | None) -> Floats:
    if for_lifting is None:
        return abs(force)
    if is_traced(force) or is_traced(for_lifting) or not np.isfinite(for_lifting).all():
        return np.where(force >= 0, force, -force * for_lifting)
    return np.maximum(force * -for_lifting, force)


def equivalent_loads(
    by_load_case: Mapping[LoadCase, Shares],
    places: Sequence[Place],
    factors: Factors,
    label: Label = NO_LABEL,
    contact_factor: Floats | None = None,
) -> ByLoadCase:
    """The one pressing force that uses as much of a carriage's rating as all its loads together.

        P = (Pdown + Pup C0 / C0up + Pside C0 / C0side + Troll C0 / M0roll + Tpitch C0 / M0pitch + Tyaw C0 / M0yaw) / fc

    A carriage is either pressed or lifted. Forces in N, moments in N·m. Source: the linear sum by which the makers of
    rolling guides apply ISO 14728.

    >>> shares = Shares(*np.array([-500, 250, 0, 0, 0, 5, 0, 0.0]), applied=None)
    >>> found = equivalent_loads({LoadCase(2): shares}, [Place("A", 0, 0, True)], Factors(None, 2, 200, 250, 250))
    >>> float(found[LoadCase(2)][0])
    2000.0
    """
    found: ByLoadCase = {case: [] for case in by_load_case}
    for case, shares in by_load_case.items():
        moments = total(*map(_times, (shares.roll, shares.pitch, shares.yaw), factors[2:]))
        for place in places:
            pressing, side = shares.on(place)
            load = total(_as_pressing(pressing, factors.up), _times(side, factors.side), moments)
            load = load if contact_factor is None else load / contact_factor
            step = place.label.within(case.label).within(label)
            found[case].append(step.named(load, "P", "N", "equivalent load on carriage"))
    return found


class CycleLoads(NamedTuple):
    #: With stops and loads at rest, and without them.
    peak: Floats
    peak_in_motion: Floats
    in_motion: ByLoadCase


def peak_of(loads: ByLoadCase) -> Floats:
    return greatest([load for carriages in loads.values() for load in carriages])


def loads_in_motion(designs: Designs, loads: ByLoadCase) -> ByLoadCase:
    """By the first load case of each phase of a move. On a moving base, each carriage has its greatest load."""
    by_phase = dict.fromkeys(phase.load_cases for phase in designs.cycle.phases)
    return {cases[0]: [greatest(each) for each in zip(*map(loads.get, cases), strict=True)] for cases in by_phase}


def cycle_loads(designs: Designs, loads: ByLoadCase) -> CycleLoads:
    in_motion = loads_in_motion(designs, loads)
    peak_in_motion = peak_of(in_motion)
    others = [
        load for case, carriages in loads.items() if case not in designs.cycle.cases_in_motion for load in carriages
    ]
    return CycleLoads(greatest([peak_in_motion, *others]), peak_in_motion, in_motion)


def mean_load(
    designs: Designs,
    loads: CycleLoads,
    exponent: Fraction,
    label: Label = NO_LABEL,
    effective: Callable[[Floats, Label], Floats] | None = None,
) -> Floats:
    """The steady load that wears the shortest-lived carriage as its cycle does. Source: ISO 14728-1.

        Pm = (sum(P^p s) / sum(s))^(1/p), for each carriage, with s the travel in each phase

    With `effective`, it is the mean of what that gives for each load.
    """
    cycle, wears = designs.cycle, []
    worst = effective(loads.peak_in_motion, label) if effective else loads.peak_in_motion
    if cycle.worst_phase_counts.all():
        return worst
    for place, by_case in zip(corners(designs), zip(*loads.in_motion.values(), strict=True), strict=False):
        own = dict(zip(loads.in_motion, by_case, strict=True))
        if effective:
            steps = {case: place.label.within(case.phase_label).within(label) for case in own}
            own = {case: effective(load, steps[case]) for case, load in own.items()}
        wear = {case: power(load, exponent) for case, load in own.items()}
        wears.append(total(*(wear[phase.load_cases[0]] * phase.travel for phase in cycle.phases)))
    mean = power(greatest(wears) / cycle.travel, 1 / exponent)
    symbol, kind = ("Feff_m", "mean effective load") if effective else ("Pm", "mean load")
    return np.where(
        cycle.worst_phase_counts, worst, label.named(mean, symbol, "N", f"{kind} on the shortest-lived carriage")
    )


def total_loads(designs: Designs, on_corners: ByLoadCase) -> dict[LoadCase, Floats]:
    """On all carriages together. Inner ones count as the mean of the corners, which is no less than they take."""

    def mean(loads: list[Floats]) -> Floats:
        # In pairs, so that a corner which is there twice changes nothing, not even the last bit.
        return loads[0] if len(loads) == 1 else (mean(loads[: len(loads) // 2]) + mean(loads[len(loads) // 2 :])) / 2

    def together(case: LoadCase, loads: list[Floats]) -> Floats:
        return case.label.named(designs.carriages * mean(loads), "Psum", "N", "load on all carriages together")

    return {case: together(case, on_corners[case]) for case in designs.cycle.cases_in_motion}
