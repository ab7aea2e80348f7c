"""The least step along a path of changes at which any carriage holds.

Each value that is offered has been put through the real checks. The search rests on this: a check that a change
relieves stays met as the change grows, and one that it breaks stays broken. A carriage may thus hold only over a
stretch, as when a wider spacing first carries the moment and then outgrows the rail.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import count
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Arrays, rows_of
from calc.model.arrays import Mask
from calc.model.findings import CONDITIONAL, THIN_MARGIN, UNKNOWN
from calc.selection.changes import Change
from calc.verdicts.assess import Assessment

#: A set of checks, with a bit for each name.
Checks: TypeAlias = NDArray[np.uint64]
Steps: TypeAlias = tuple[tuple[Change, int], ...]

#: Starting a round of trials costs about as much as so many designs, so a few searches try several steps at once.
_TRIALS_IN_A_ROUND, _MOST_AT_ONCE = 700, 26
_NEVER = np.iinfo(np.int32).max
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


#: Checks designs against every carriage, or at least against those that the mask has for each.
TryOut: TypeAlias = Callable[[Arrays, Mask | None], Trials]


class Path(NamedTuple):
    #: The design's position.
    row: int
    #: They take each step together.
    changes: tuple[Change, ...]
    last_step: int
    #: Changes that are made throughout.
    kept: Steps = ()

    def at(self, step: int) -> Steps:
        return (*self.kept, *((change, step) for change in self.changes if step))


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


def both_ends(designs: Arrays, paths: Sequence[Path], try_out: TryOut) -> tuple[Trials, Trials]:
    """How every carriage does at the start of each path, and at its end."""
    starts = {start: at for at, start in enumerate(dict.fromkeys((path.row, path.kept) for path in paths))}
    tried = try_out(_changed(designs, [*starts, *((path.row, path.at(path.last_step)) for path in paths)]), None)
    return tried.take([starts[path.row, path.kept] for path in paths]), tried.take(np.s_[len(starts) :])


class _Bisection:
    """Many searches, each for all carriages. A carriage first holds above `short`, and not above `enough`."""

    def __init__(self, last: NDArray[Any], old: Checks, new: Checks, verdicts: NDArray[Any]) -> None:
        """`old` has the obstacles at the start of each path, and `new` and `verdicts` are those at its last step."""
        self.old, self.new = old, new
        self.short, self.enough = np.where((old & new) == 0, 0, _NEVER), np.repeat(last[:, None], old.shape[1], axis=1)
        #: By search: the least step at which any carriage is known to hold, and the verdicts there.
        self.best = np.where((new == 0).any(axis=1), last, _NEVER)
        self.verdicts = np.where(new == 0, verdicts, UNKNOWN)

    def next_steps(self) -> tuple[NDArray[np.intp], NDArray[Any], Mask]:
        """The searches that go on, rows of steps to try in them, and the carriages that may hold before the best."""
        high = np.minimum(self.enough, self.best[:, None])
        lows = np.where(self.short < high - 1, self.short, _NEVER)
        searches = np.flatnonzero(lows.min(axis=1, initial=_NEVER) < _NEVER)
        first = lows[searches].argmin(axis=1)
        low, top = lows[searches, first], high[searches, first]
        count = int(np.clip(_TRIALS_IN_A_ROUND // max(len(searches), 1), 1, _MOST_AT_ONCE))
        steps = np.linspace(low, top, count + 2)[1:-1].round().clip(low + 1, top - 1).astype(int)
        return searches, steps, (self.short < high)[searches]

    def learn(
        self, searches: NDArray[np.intp], step: NDArray[Any], tried: Mask, obstacles: Checks, verdicts: NDArray[Any]
    ) -> None:
        holds, is_too_far = tried & (obstacles == 0), tried & ((obstacles & self.new[searches]) != 0)
        is_short, is_hopeless = tried & ~holds & ~is_too_far, is_too_far & ((obstacles & self.old[searches]) != 0)
        self.short[searches] = np.maximum(self.short[searches], np.where(is_hopeless, _NEVER, is_short * step[:, None]))
        self.enough[searches] = np.minimum(self.enough[searches], np.where(holds | is_too_far, step[:, None], _NEVER))
        is_better = holds.any(axis=1) & (step < self.best[searches])
        self.best[searches[is_better]] = step[is_better]
        self.verdicts[searches[is_better]] = np.where(holds, verdicts, UNKNOWN)[is_better]


def least_steps(designs: Arrays, paths: Sequence[Path], start: Trials, end: Trials, try_out: TryOut) -> Iterator[Found]:
    """With sound margins; and where no path of a design ends with those, also with any feasible verdict."""
    rows = np.array([path.row for path in paths])
    needs_leniency = ~np.isin(rows, rows[(end.unsound == 0).any(axis=1)])
    of_path = np.concatenate([np.arange(len(paths)), np.flatnonzero(needs_leniency)])
    is_strict = np.arange(len(of_path)) < len(paths)
    old, new = start.take(of_path).obstacles(is_strict), end.take(of_path).obstacles(is_strict)
    is_hopeful = ((old & new) == 0).any(axis=1)
    own, is_strict = [paths[at] for at in of_path[is_hopeful]], is_strict[is_hopeful]
    last = np.array([path.last_step for path in own], dtype=int)
    bisection = _Bisection(last, old[is_hopeful], new[is_hopeful], end.verdicts[of_path[is_hopeful]])
    while len((plan := bisection.next_steps())[0]):
        searches, steps, wanted = plan
        trials = [
            (own[at].row, own[at].at(step)) for row in steps.tolist() for at, step in zip(searches, row, strict=True)
        ]
        tried = try_out(_changed(designs, trials), np.tile(wanted, (len(steps), 1)))
        for turn, step in enumerate(steps):
            some = tried.take(np.s_[turn * len(searches) : (turn + 1) * len(searches)])
            bisection.learn(searches, step, wanted, some.obstacles(is_strict[searches]), some.verdicts)
    for at in np.flatnonzero(bisection.best < _NEVER).tolist():
        yield Found(own[at], int(bisection.best[at]), bool(is_strict[at]), bisection.verdicts[at])
