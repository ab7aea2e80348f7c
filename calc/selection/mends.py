"""The smallest changes to a design with which any carriage would hold: of one column, or failing that of two."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calc.loads.columns import Arrays, rows_of
from calc.model.arrays import Mask
from calc.selection.changes import changes_of
from calc.selection.mend_search import Found, Path, Trials, Trier, both_ends, least_steps

_DESIGNS_AT_ONCE = 1000
_MOST_OFFERED, _PAIRS_TRIED = 3, 2
#: A change that is so much larger than the smallest is not worth naming.
_FAR_BEHIND = math.log(20)
#: Before no single change is said to be enough, paths that may dip are searched in pieces. This is a factor of 1.5.
_STEPS_IN_A_PIECE = 40


class Mends(NamedTuple):
    """Of one design."""

    #: From the smallest. Each changes one column, or else there is one that changes two, or none.
    found: list[Found]
    #: By carriage, where no single change is enough: how many checks stand in its way as the design is.
    obstacles: list[int]


def find_mends(designs: Arrays, trier: Trier, is_last_resort: Mask | None = None) -> Iterator[Mends]:
    """`is_last_resort` has, for each design, the carriages that count only for a change that would mend no other."""
    for start in range(0, len(designs["design"]), _DESIGNS_AT_ONCE):
        some = np.s_[start : start + _DESIGNS_AT_ONCE]
        yield from _mends_of(rows_of(designs, some), trier, None if is_last_resort is None else is_last_resort[some])


def _by_design(found: Iterable[Found]) -> dict[int, list[Found]]:
    """Each design's, from the smallest. One that leaves thin margins counts only where there is no other."""
    lists: dict[int, list[Found]] = defaultdict(list)
    for each in sorted(found, key=lambda each: (not each.is_strict, each.size)):
        own = lists[each.path.row]
        if not own or (each.is_strict == own[0].is_strict and each.size < own[0].size + _FAR_BEHIND):
            own.append(each)
    return lists


def _found(designs: Arrays, trier: Trier, is_last_resort: Mask | None, paths: Sequence[Path]) -> dict[int, list[Found]]:
    if not paths:
        return {}
    start, end = both_ends(designs, paths, trier)
    if is_last_resort is not None:
        own = is_last_resort[[path.row for path in paths]]
        dropped = own & ((end.unsound == 0) & ~own).any(axis=1, keepdims=True)
        start, end = start.without(dropped), end.without(dropped)
    return _by_design(least_steps(designs, paths, start, end, trier))


def _pairs(paths: Sequence[Path], start: Trials, end: Trials) -> Iterator[Path]:
    """Of one design's changes, those of which each clears what the other leaves, for the most carriages."""
    for old, left in ((start.unsound, end.unsound), (start.blocking, end.blocking)):
        left = left & old
        counts = np.triu(((left[:, None] & left[None, :]) == 0).sum(axis=2), 1)
        ranked = np.argsort(-counts, axis=None, kind="stable")[: np.count_nonzero(counts)]
        pairs = (
            (*paths[one].changes, *paths[other].changes)
            for one, other in zip(*np.divmod(ranked, len(paths)), strict=True)
        )
        if apart := [pair for pair in pairs if pair[0].column != pair[1].column][:_PAIRS_TRIED]:
            yield from (Path(paths[0].row, pair, max(change.last_step for change in pair)) for pair in apart)
            return


def _each_alone(pair: Found) -> Iterator[Path]:
    """The two changes have grown together, so one of them is probably larger than it need be."""
    for one, other in (pair.path.changes, pair.path.changes[::-1]):
        yield Path(pair.path.row, (one,), min(pair.step, one.last_step), ((other, pair.step),))


def _worth_offering(found: Sequence[Found]) -> list[Found]:
    """The smallest, one for each column. A second carriage is always among them: beside the largest guides, many a
    change is smaller on paper, but few are as easy to make."""
    smallest: dict[str, Found] = {}
    for each in found:
        smallest.setdefault(each.path.changes[0].column, each)
    second = [each for each in smallest.values() if each.path.changes[0].doubles == "carriages_per_rail"]
    others = [each for each in smallest.values() if not any(each is one for one in second)]
    return sorted([*others[: _MOST_OFFERED - len(second)], *second], key=lambda each: each.size)


def _mends_of(designs: Arrays, trier: Trier, is_last_resort: Mask | None) -> Iterator[Mends]:
    searched = partial(_found, designs, trier, is_last_resort)
    rows = zip(*(values.tolist() for values in designs.values()), strict=True)
    changes = (changes_of(dict(zip(designs, row, strict=True))) for row in rows)
    paths = [Path(row, (each,), each.last_step) for row, own in enumerate(changes) for each in own]
    singles = searched(paths)
    doubtful = (path for path in paths if path.row not in singles and path.changes[0].may_dip)
    singles |= searched([piece for path in doubtful for piece in path.in_pieces(_STEPS_IN_A_PIECE)])

    together, obstacles = list[Path](), dict[int, list[int]]()
    if unmended := [path for path in paths if path.row not in singles]:
        start, end = both_ends(designs, unmended, trier, in_full=True)
        for row, (*at,) in groupby(range(len(unmended)), lambda at: unmended[at].row):
            together += _pairs([unmended[each] for each in at], start.take(at), end.take(at))
            obstacles[row] = [checks.bit_count() for checks in start.blocking[at[0]].tolist()]
    pairs = searched([path for found in searched(together).values() for path in _each_alone(found[0])])
    for row in range(len(designs["design"])):
        yield Mends(_worth_offering(singles.get(row, [])) or pairs.get(row, [])[:1], obstacles.get(row, []))
