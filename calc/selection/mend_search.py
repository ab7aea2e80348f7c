"""The least step along a path of changes at which any carriage holds.

Each value that is offered has been put through the real checks. A carriage may hold only over a part of the path, as
when a wider spacing first carries the moment and then outgrows the rail. So the search divides every stretch at whose
ends different checks stand in a carriage's way. It takes a check that is broken at both ends to be broken in between.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import count
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, rows_of
from calc.model.arrays import Mask, Positions
from calc.model.findings import CONDITIONAL, THIN_MARGIN, UNKNOWN
from calc.selection.changes import Change
from calc.verdicts.assess import Assessment

#: A set of checks, with a bit for each name.
Checks: TypeAlias = NDArray[np.uint64]
Steps: TypeAlias = tuple[tuple[Change, int], ...]

#: Starting a round of trials costs about as much as so many designs, so a few searches try several steps at once.
_TRIALS_IN_A_ROUND, _MOST_AT_ONCE = 700, 26
_NEVER, _EVERY_CHECK = np.iinfo(np.int32).max, ~np.uint64(0)
_bits = count()


@cache
def _bit(check_name: str) -> np.uint64:
    return np.uint64(1 << next(_bits) % 64)


class Trials(NamedTuple):
    """By design and carriage."""

    verdicts: NDArray[Any]
    #: Those that fail or cannot be made; and the same with those that leave only a thin margin.
    blocking: Checks
    unsound: Checks

    @classmethod
    def of(cls, found: Assessment) -> Trials:
        blocking, thin = np.zeros((2, *found.verdicts.shape), dtype=np.uint64)
        for check, levels, *_ in found.checks:
            if (worst := levels.max()) >= UNKNOWN:
                blocking |= _bit(check.name) * (levels >= UNKNOWN)
            if worst >= CONDITIONAL and check.reservation >= THIN_MARGIN:
                thin |= _bit(check.name) * (levels == CONDITIONAL)
        return cls(found.verdicts, blocking, blocking | thin)

    def take(self, rows: Any) -> Trials:
        return Trials._make(values[rows] for values in self)

    def without(self, dropped: Mask) -> Trials:
        """Those carriages get an obstacle that no change clears."""
        bit = _bit("dropped") * dropped
        return Trials(self.verdicts, self.blocking | bit, self.unsound | bit)

    def obstacles(self, is_strict: Mask) -> Checks:
        return np.where(is_strict[:, None], self.unsound, self.blocking)


class Trier(NamedTuple):
    """Checks changed designs. Its tables are by design and carriage."""

    #: For at least the pairs that the mask has.
    try_out: Callable[[Arrays, Mask], Trials]
    #: Some of the checks that would be blocking, which are found at far less cost.
    sure_obstacles: Callable[[Arrays], Checks]


class Path(NamedTuple):
    #: The design's position.
    row: int
    #: They take each step together.
    changes: tuple[Change, ...]
    last_step: int
    #: Changes that are made throughout.
    kept: Steps = ()
    first_step: int = 0

    def at(self, step: int) -> Steps:
        return (*self.kept, *((change, step) for change in self.changes if step))

    def in_pieces(self, steps: int) -> Iterator[Path]:
        for first in range(self.first_step, self.last_step, steps):
            yield self._replace(first_step=first, last_step=min(first + steps, self.last_step))


class Found(NamedTuple):
    path: Path
    step: int
    #: Whether the margins are sound.
    is_strict: bool
    #: By carriage: its verdict at that step where it holds, and else UNKNOWN.
    verdicts: NDArray[Any]

    @property
    def steps(self) -> Steps:
        return self.path.at(self.step)

    @property
    def size(self) -> float:
        return sum(change.size(step) for change, step in self.steps)


def _changed(designs: Arrays, trials: Sequence[tuple[int, Steps]]) -> Arrays:
    variants = rows_of(designs, np.array([row for row, _ in trials]))
    for at, (_, steps) in enumerate(trials):
        for change, step in steps:
            variants[change.column][at] = change.value(step)
            if change.doubles:
                variants[change.doubles][at] = 2
    return variants


def both_ends(designs: Arrays, paths: Sequence[Path], trier: Trier, in_full: bool = False) -> tuple[Trials, Trials]:
    """How every carriage does at the start of each path, and at its end. Unless they are wanted in full, one check
    that is in its way at both ends is all that is found of a carriage, which then holds nowhere on the path."""
    ends = [(path.row, path.at(step)) for path in paths for step in (path.first_step, path.last_step)]
    distinct = {end: at for at, end in enumerate(dict.fromkeys(ends))}
    variants, rows = _changed(designs, list(distinct)), np.array([distinct[end] for end in ends]).reshape(-1, 2).T
    sure = trier.sure_obstacles(variants)
    open_paths, carriages = np.nonzero(((sure[rows[0]] & sure[rows[1]]) == 0) | in_full)
    wanted = np.zeros(sure.shape, dtype=bool)
    wanted[rows[:, open_paths], carriages] = True
    verdicts, blocking, unsound = trier.try_out(variants, wanted)
    tried = Trials(verdicts, blocking | sure, unsound | sure)
    return tried.take(rows[0]), tried.take(rows[1])


class _Stretches(NamedTuple):
    """Each lies between two steps that have been tried."""

    searches: Positions
    low: Positions
    high: Positions
    #: By stretch and carriage.
    at_low: Checks
    at_high: Checks

    @property
    def may_hold(self) -> Mask:
        return np.asarray((self.at_low & self.at_high) == 0)

    def open_below(self, best: Positions) -> _Stretches:
        is_open = self.may_hold.any(axis=1) & (self.low + 1 < np.minimum(self.high, best[self.searches]))
        return _Stretches._make(values[is_open] for values in self)

    def steps_to_try(self) -> Positions:
        """The first of every stretch, then the second of every stretch, and so on."""
        count = np.clip(_TRIALS_IN_A_ROUND // len(self.low), 1, min(_MOST_AT_ONCE, max(self.high - self.low) - 1))
        steps = np.linspace(self.low, self.high, count + 2)[1:-1]
        return np.asarray(steps.round().clip(self.low + 1, self.high - 1), np.intp).ravel()

    def divided(self, steps: Positions, obstacles: Checks) -> _Stretches:
        """The steps are in the order of `steps_to_try`, so each follows the one before it in its own stretch."""
        return _Stretches(
            np.resize(self.searches, len(self.searches) + len(steps)),
            np.concatenate([self.low, steps]),
            np.concatenate([steps, self.high]),
            np.concatenate([self.at_low, obstacles]),
            np.concatenate([obstacles, self.at_high]),
        )


def least_steps(designs: Arrays, paths: Sequence[Path], start: Trials, end: Trials, trier: Trier) -> Iterator[Found]:
    """With sound margins; and where no path of a design ends with those, also with any feasible verdict."""
    rows = np.array([path.row for path in paths])
    needs_leniency = ~np.isin(rows, rows[(end.unsound == 0).any(axis=1)])
    of_path = np.concatenate([np.arange(len(paths)), np.flatnonzero(needs_leniency)])
    is_strict = np.arange(len(of_path)) < len(paths)
    old, new = start.take(of_path).obstacles(is_strict), end.take(of_path).obstacles(is_strict)
    first, last = np.array([(paths[at].first_step, paths[at].last_step) for at in of_path]).T
    stretches = _Stretches(np.arange(len(of_path)), first, last, old, new)
    # By search: the least step at which any carriage is known to hold, and the verdicts there.
    best, verdicts = np.where((new == 0).any(axis=1), last, _NEVER), np.where(new == 0, end.verdicts[of_path], UNKNOWN)
    while len((stretches := stretches.open_below(best)).searches):
        steps = stretches.steps_to_try()
        own = np.arange(len(steps)) % len(stretches.searches)
        searches, wanted = stretches.searches[own], stretches.may_hold[own]
        trials = [
            (paths[at].row, paths[at].at(step)) for at, step in zip(of_path[searches], steps.tolist(), strict=True)
        ]
        tried = trier.try_out(_changed(designs, trials), wanted)
        obstacles = np.where(wanted, tried.obstacles(is_strict[searches]), _EVERY_CHECK)
        holds = (obstacles == 0).any(axis=1)
        np.minimum.at(best, searches[holds], steps[holds])
        is_best = holds & (steps == best[searches])
        verdicts[searches[is_best]] = np.where(obstacles == 0, tried.verdicts, UNKNOWN)[is_best]
        stretches = stretches.divided(steps, obstacles)
    for at in np.flatnonzero(best < _NEVER).tolist():
        yield Found(paths[of_path[at]], int(best[at]), bool(is_strict[at]), verdicts[at])
