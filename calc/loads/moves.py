"""The moves of an axis, with their ramps and times. A design that lists none goes out over its stroke, and back."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, Columns, by_turn, either, stated
from calc.model.arrays import Floats, Mask, any_of
from calc.model.trace import NO_LABEL, Label, given, power
from schemas.moves import MOVES, StatedMove, move_key

_MM_PER_M = 1000
#: A speed that was worked out from the cycles, and rounded, may fall short of them by this share.
_ROUNDED_INPUTS = 0.02
#: The numbers of StatedMove on a sheet: symbol, unit and meaning.
_OF_A_MOVE = (
    ("d", "mm", "distance"),
    ("v", "m/s", "speed"),
    ("a", "m/s^2", "acceleration"),
    ("a_brake", "m/s^2", "braking"),
    ("dwell", "s", "dwell"),
    ("times", "", "number of times"),
)


class Motion(NamedTuple):
    """Over one distance, in mm, m/s and m/s². What is not known is NaN, but an acceleration is then 0."""

    distance: Floats
    speed: Floats
    speeding: Floats
    braking: Floats
    states_acceleration: Mask
    #: The travel while speeding up, at steady speed and while braking.
    first: Floats
    steady: Floats
    last: Floats
    #: The ramps meet before the speed is reached.
    is_short: Mask
    top_speed: Floats
    seconds: Floats

    @property
    def accelerates(self) -> Mask:
        return (self.speeding > 0) | (self.braking > 0)

    @property
    def is_timed(self) -> Mask:
        return (self.distance > 0) & (self.speed > 0)


class Move(NamedTuple):
    """Every design's first move, or its second, and so on. A design with fewer makes its first again, 0 times."""

    motion: Motion
    is_out: Mask
    #: What each design's further loads call it.
    keys: NDArray[np.str_]
    #: What a sheet calls it, where it is one that the design lists.
    name: str = ""
    dwell: Floats = np.array(0.0)
    repeat: Floats = np.array(1.0)


def ramp(speed: Floats, acceleration: Floats) -> Floats:
    """The travel in which a speed is reached or lost. Source: kinematics.

        s = 1000 v² / (2 a), with s in mm, v in m/s and a in m/s²; 0 where there is no acceleration

    >>> float(ramp(np.array(0.5), np.array(10.0)))
    12.5
    """
    return np.where(acceleration > 0, _MM_PER_M * speed * speed / (2 * acceleration), 0.0)


def _motion(distance: Floats, speed: Floats, acceleration: Floats, deceleration: Floats, label: Label) -> Motion:
    speeding, braking = either(acceleration, either(deceleration, 0.0)), either(deceleration, either(acceleration, 0.0))
    up, down, is_timed = ramp(speed, speeding), ramp(speed, braking), (distance > 0) & (speed > 0)
    is_short = is_timed & (up + down > distance)
    shrink = label.named(np.where(is_short, distance / (up + down), 1.0), "u", "", "share of the ramps that fits")
    first = label.named(np.where(is_short, up * shrink, up), "s1", "mm", "travel while speeding up")
    last = label.named(np.where(is_short, down * shrink, down), "s3", "mm", "travel while braking")
    steady = label.named(np.where(is_short, 0.0, distance - first - last), "s2", "mm", "travel at steady speed")
    top_speed = np.where(is_timed, np.where(is_short, speed * power(shrink, Fraction(1, 2)), speed), np.nan)
    seconds = label.named((distance + first + last) / _MM_PER_M / top_speed, "t", "s", "time in motion")
    is_stated = stated(acceleration) | stated(deceleration)
    return Motion(distance, speed, speeding, braking, is_stated, first, steady, last, is_short, top_speed, seconds)


def _listed_move(designs: Columns, turn: int, own: dict[int, StatedMove], firsts: dict[int, StatedMove]) -> Move:
    """`own` and `firsts` are by the design's position. A design that lists no moves has the plain ones."""
    listed = {row: own.get(row, first._replace(repeat=0)) for row, first in firsts.items()}
    rows, numbers = list(listed), np.full((len(_OF_A_MOVE), designs.count), np.nan)
    numbers[4], numbers[5] = 0, turn <= 2
    numbers[:, rows] = np.array([move[: len(_OF_A_MOVE)] for move in listed.values()], dtype=float).T
    is_out, numbers[0] = np.where(np.isnan(numbers[0]), turn != 2, numbers[0] > 0), abs(numbers[0])
    keys, names = np.full((2, designs.count), "", dtype=object)
    keys[rows] = [move_key(move.name, turn if row in own else 1) for row, move in listed.items()]
    names[list(own)] = [f"move '{move.name}'" if move.name else f"move {turn}" for move in own.values()]
    name = designs.naming(names)[0]
    distance, speed, acceleration, deceleration, dwell, repeat = (
        given(values, f"{symbol}_m{turn}", unit, f"{meaning} of {name}", field)
        if designs.is_traced and designs.naming(values != StatedMove._field_defaults.get(field)).any()
        else values
        for values, (symbol, unit, meaning), field in zip(numbers, _OF_A_MOVE, StatedMove._fields, strict=False)
    )
    motion = _motion(
        either(distance, designs["stroke_mm"]),
        either(speed, designs["speed_m_s"]),
        either(acceleration, designs["acceleration_m_s2"]),
        either(deceleration, designs["deceleration_m_s2"]),
        Label(f"_m{turn}", f", in {name}"),
    )
    return Move(motion, designs.naming(is_out), keys.astype(str), name, dwell, repeat)


def moves_of(designs: Columns) -> list[Move]:
    turns = by_turn(designs.arrays, MOVES)
    if designs.naming(has_moves(designs.arrays)).any():
        return [_listed_move(designs, turn, turns.get(turn, {}), turns[1]) for turn in range(1, max(*turns, 2) + 1)]
    rates = designs["acceleration_m_s2"], designs["deceleration_m_s2"]
    motion = _motion(designs["stroke_mm"], designs["speed_m_s"], *rates, NO_LABEL)
    return [Move(motion, np.array(is_out), np.array("")) for is_out in (True, False)]


def has_moves(arrays: Arrays) -> Mask:
    if MOVES not in arrays:
        return np.zeros(len(arrays["design"]), dtype=bool)
    return np.array([isinstance(each, tuple) and len(each) > 0 for each in arrays[MOVES].tolist()], dtype=bool)


def _least_seconds(motion: Motion) -> Floats:
    """With no speed stated, the ramps meet."""
    slowness = sum(np.where(rate > 0, 1 / np.asarray(rate), 0.0) for rate in (motion.speeding, motion.braking))
    unlimited = np.sqrt(2 * np.asarray(motion.distance) / _MM_PER_M * slowness)
    return np.where(motion.is_timed, np.asarray(motion.seconds), unlimited)


def misses_its_cycles(designs: Columns, moves: Sequence[Move]) -> Mask:
    """A move with no acceleration takes longer than its time here says, so then nothing is forgiven."""
    seconds = sum(np.asarray(move.repeat) * (_least_seconds(move.motion) + np.asarray(move.dwell)) for move in moves)
    lacks_ramps = any_of(*(~move.motion.accelerates for move in moves))
    most = 60 * np.where(lacks_ramps, 1 - 1e-9, 1 + _ROUNDED_INPUTS)
    return np.asarray(seconds * np.asarray(designs["cycles_per_minute"]) > most)


def _acceleration_for_cycles(designs: Columns, moves: Sequence[Move]) -> Floats:
    """The least with which the stated cycles are made. Source: kinematics.

    A distance d takes 2 sqrt(d / a) where the ramps meet, and d / v + v / a where the speed is reached. Where the
    stated speed is too low for the cycles, the first counts, since no speed would need less.
    """
    steps = [(move.repeat, move.motion.distance / _MM_PER_M, move.motion.speed) for move in moves]
    seconds = 60 / designs["cycles_per_minute"] - sum(move.repeat * move.dwell for move in moves)
    unlimited = (2 * sum(times * np.sqrt(metres) for times, metres, _ in steps) / seconds) ** 2
    spare = seconds - sum(times * metres / speed for times, metres, speed in steps)
    at_speed = sum(times * speed for times, _, speed in steps) / spare
    is_limited = any_of(*((speed > 0) & (unlimited * metres > speed * speed) for _, metres, speed in steps))
    return np.where((seconds > 0) & (unlimited > 0), np.where(is_limited & (spare > 1e-9), at_speed, unlimited), 0.0)


def least_accelerations(designs: Columns, moves: Sequence[Move]) -> list[Floats]:
    """What each move needs to reach its speed and to make the cycles. It is 0 where the design allows for that."""
    for_cycles, is_too_slow, found = _acceleration_for_cycles(designs, moves), misses_its_cycles(designs, moves), []
    for motion in (move.motion for move in moves):
        for_speed = _MM_PER_M * motion.speed * motion.speed / motion.distance
        least = np.maximum(
            np.where(motion.is_timed & ~motion.states_acceleration, for_speed, 0.0),
            np.where(is_too_slow | ~motion.accelerates, for_cycles, 0.0),
        )
        found.append(np.where(least > np.minimum(motion.speeding, motion.braking), least, 0.0))
    return found


def with_least_accelerations(designs: Columns, moves: Sequence[Move]) -> list[Move]:
    def quickened(motion: Motion, least: Floats) -> Motion:
        rates = np.maximum(motion.speeding, least), np.maximum(motion.braking, least)
        return _motion(motion.distance, motion.speed, *rates, NO_LABEL)

    pairs = zip(moves, least_accelerations(designs, moves), strict=True)
    return [move._replace(motion=quickened(move.motion, least)) for move, least in pairs]
