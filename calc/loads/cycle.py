"""The cycle of an axis as phases and their load cases: each move speeding up, steady and braking; stops; and rest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from calc.loads.columns import Arrays, Columns, either
from calc.loads.moves import Move, has_moves, misses_its_cycles
from calc.model.arrays import Floats, Mask, any_of
from calc.model.trace import NO_LABEL, ZERO, Label, least, named, total


class Stage(StrEnum):
    SPEEDING_UP = "speeding up"
    STEADY = "steady"
    BRAKING = "braking"
    STOP = "emergency stop"
    REST = "at rest"


@dataclass(frozen=True, eq=False, slots=True)
class Acting:
    """Which of the further loads act. Moves that do not differ in that share one."""

    loads: tuple[Mask, ...]
    label: Label


@dataclass(frozen=True, eq=False, slots=True)
class Base:
    """One way in which the rail itself is accelerated, in m/s²."""

    across: Floats
    above: Floats
    label: Label


_STILL_BASE = Base(ZERO, ZERO, NO_LABEL)


class Crosswise(NamedTuple):
    """What decides the forces across and onto the rail, and the roll. Speeding up and braking do not change those."""

    acting: Acting = Acting((), NO_LABEL)
    base: Base = _STILL_BASE

    @property
    def label(self) -> Label:
        tag, words = self.base.label
        return self.acting.label.within(Label(tag and f"_{tag}", words))


@dataclass(frozen=True, order=True, slots=True)
class LoadCase:
    """The loads of a phase, or of several that have the same. It is known by the number of the first."""

    number: int
    #: On a moving base, a phase has a load case for each sign of each of the base's accelerations.
    turn: int = 0
    label: Label = field(default=NO_LABEL, compare=False)
    crosswise: Crosswise = field(default=Crosswise(), compare=False)
    #: For what holds of the phase, whichever way the base accelerates.
    phase_label: Label = field(default=NO_LABEL, compare=False)


class Phase(NamedTuple):
    number: int
    #: At rest it is the first.
    move: Move
    stage: Stage
    acting: Acting
    load_cases: tuple[LoadCase, ...]
    #: Along the rail, in m/s², and positive toward the way out.
    acceleration: Floats
    occurs: Mask
    #: Its part of `Cycle.travel`, with its repeats.
    travel: Floats = ZERO


class Cycle(NamedTuple):
    """A phase that no design has is left out. For a design that lacks one, it is steady and 0 long."""

    #: Those of the moves. Only they count for the life and the drive.
    phases: list[Phase]
    stops: list[Phase]
    rest: list[Phase]
    #: What the phases are weighed against. Where the plain out and back has no acceleration, each way counts as 1.
    travel: Floats
    #: The phases cannot be weighed for want of a stroke or a speed, or they are all alike.
    worst_phase_counts: Mask
    #: The greatest of any move, or 0.
    acceleration: Floats
    #: That of the fastest move. This and the next two are NaN where they are not known.
    speed: Floats
    #: In mm, of all moves together.
    distance: Floats
    per_minute: Floats
    misses_its_cycles: Mask

    @property
    def every_phase(self) -> list[Phase]:
        return [*self.phases, *self.stops, *self.rest]

    @property
    def cases_in_motion(self) -> list[LoadCase]:
        return list(dict.fromkeys(case for phase in self.phases for case in phase.load_cases))

    @property
    def gentlest(self) -> Floats:
        """The least acceleration or braking of any move."""
        return least(
            [rate for phase in self.phases for rate in (phase.move.motion.speeding, phase.move.motion.braking)]
        )

    @property
    def km_per_hour(self) -> Floats:
        return named(self.distance * self.per_minute * 60 / 1_000_000, "Lh", "km", "travel in an hour")

    @property
    def mean_speed(self) -> Floats:
        """In m/s: the least speed with which the cycles can be made."""
        return named(self.distance * self.per_minute / 60 / 1000, "v_mean", "m/s", "mean speed of the cycles")


def _label(move: Move, turn: int) -> Label:
    way = "out" if move.is_out.all() else "back"
    return Label(f"_m{turn}", f" in {move.name}") if move.name else Label(f"_{way}", f" on the way {way}")


def _acts_in(designs: Columns, move: Move) -> tuple[Mask, ...]:
    way = np.where(move.is_out, "out", "back")
    words = "always", way, np.where(move.keys == "", way, move.keys)
    return tuple(designs.naming(any_of(*(load.during == word for word in words))) for load in designs.further)


def has_moving_base(arrays: Arrays) -> Mask:
    return np.asarray((arrays["base_acceleration_across_m_s2"] > 0) | (arrays["base_acceleration_above_m_s2"] > 0))


def _bases(designs: Columns) -> list[Base]:
    def signs(direction: str) -> list[tuple[Floats, str]]:
        rate = designs[f"base_acceleration_{direction}_m_s2"]
        both = [(rate, f"+{direction}"), (-rate, f"-{direction}")]
        return both if designs.naming(rate > 0).any() else [(ZERO, "")]

    bases = []
    for letter, (across, above) in zip("abcd", product(signs("across"), signs("above")), strict=False):
        if toward := " and ".join(filter(None, (across[1], above[1]))):
            bases.append(Base(across[0], above[0], Label(letter, f", with the base accelerating toward {toward}")))
    return bases or [_STILL_BASE]


def _phases(designs: Columns, moves: Sequence[Move], acts: list[tuple[Mask, ...]], differ: bool) -> Iterator[Phase]:
    """Numbered from 1: three for each move, then a stop for each, then rest. `acts` has each move's further loads."""
    bases, is_listed, stop = _bases(designs), has_moves(designs.arrays), either(designs["stop_deceleration_m_s2"], 0.0)
    rests = any_of(~designs.every, *(load.during == "rest" for load in designs.further))
    has_stop, has_rest = designs.naming(stop > 0).any(), designs.naming(rests).any()
    needs_numbers = has_stop or has_rest or len(bases) > 1 or any_of(is_listed, moves[0].motion.accelerates).any()

    def cases(number: int, words: str, acting: Acting) -> tuple[LoadCase, ...]:
        label = Label(f"_{number}", words) if needs_numbers else acting.label
        return tuple(
            LoadCase(number, turn, label.within(base.label), Crosswise(acting, base), label)
            for turn, base in enumerate(bases)
        )

    alike = Acting(acts[0], NO_LABEL)
    for at, move in enumerate(moves):
        (tag, words), motion = _label(move, at + 1), move.motion
        acting = Acting(acts[at], Label(tag, f",{words}")) if differ else alike
        steady = np.where(motion.accelerates, motion.steady, np.where(is_listed, motion.distance, 1.0))
        stages = (
            (3 * at + 1, Stage.SPEEDING_UP, motion.speeding, motion.speeding > 0, motion.first),
            (3 * at + 2, Stage.STEADY, ZERO, ~motion.is_short, steady),
            (3 * at + 3, Stage.BRAKING, -motion.braking, motion.braking > 0, motion.last),
            (3 * len(moves) + at + 1, Stage.STOP, -stop, stop > 0, ZERO),
        )
        for number, stage, rate, occurs, travel in stages:
            if stage is Stage.STEADY and not differ:
                own = cases(2, ", at steady speed", acting)
            elif stage is Stage.STEADY or designs.naming(occurs).any():
                own = cases(number, f", {stage}{words}", acting)
            else:
                continue
            along = np.where(move.is_out, rate, -rate)
            yield Phase(number, move, stage, acting, own, along, occurs & (move.repeat > 0), travel * move.repeat)
    if has_rest:
        # A design with no load at rest has those of its first move again, which change nothing.
        at_rest = (np.isin(load.during, ("always", "rest")) for load in designs.further)
        loads = tuple(designs.naming(np.where(rests, *pair)) for pair in zip(at_rest, acts[0], strict=True))
        acting, number = Acting(loads, Label("_rest", ", at rest")), (3 + int(has_stop)) * len(moves) + 1
        yield Phase(number, moves[0], Stage.REST, acting, cases(number, ", at rest", acting), ZERO, rests)


def _distance_and_cycles(designs: Columns, moves: Sequence[Move], is_listed: Mask) -> tuple[Floats, Floats]:
    if not is_listed.any():
        return 2 * designs["stroke_mm"], designs["cycles_per_minute"]
    distance = named(total(*(move.repeat * move.motion.distance for move in moves)), "s", "mm", "travel in a cycle")
    seconds = total(*(move.repeat * (move.motion.seconds + move.dwell) for move in moves))
    made = named(60 / named(seconds, "t_cycle", "s", "time of a cycle"), "cycles_made", "1/min", "cycles in a minute")
    return distance, either(designs["cycles_per_minute"], np.where(is_listed, made, np.nan))


def _greater(first: Floats, second: Floats) -> Floats:
    """Of those that are known."""
    return first if first is second else np.where((second > first) | np.isnan(first), second, first)


def cycle_of(designs: Columns, moves: Sequence[Move]) -> Cycle:
    acts, motions = [_acts_in(designs, move) for move in moves], [move.motion for move in moves]
    differ = any_of(~designs.every, *(one != other for each in acts for one, other in zip(each, acts[0], strict=True)))
    phases = list(_phases(designs, moves, acts, bool(designs.naming(differ).any())))
    is_listed, accelerates = has_moves(designs.arrays), any_of(*(each.accelerates for each in motions))
    distance, per_minute = _distance_and_cycles(designs, moves, is_listed)
    has_unknown_ramps = any_of(*(each.accelerates & ~each.is_timed for each in motions))
    return Cycle(
        phases=[phase for phase in phases if phase.stage not in (Stage.STOP, Stage.REST)],
        stops=[phase for phase in phases if phase.stage is Stage.STOP],
        rest=[phase for phase in phases if phase.stage is Stage.REST],
        travel=np.where(accelerates | is_listed, distance, 2.0),
        worst_phase_counts=np.where(accelerates, has_unknown_ramps, ~differ),
        acceleration=reduce(_greater, (rate for each in motions for rate in (each.speeding, each.braking))),
        speed=reduce(_greater, (each.speed for each in motions)),
        distance=distance,
        per_minute=per_minute,
        misses_its_cycles=misses_its_cycles(designs, moves),
    )
