"""Designs that each have one carriage of their own, or a few, as for reasons and sheets. Like ones go together."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.bulk.cohorts import Cohorts
from calc.bulk.families import Family, for_each_family
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Mask, Positions
from calc.selection.ranking import ranks_in
from calc.verdicts.assess import Assessment, assess

Result = TypeVar("Result")

#: A design's own loads cost as much as several carriages' checks, so it meets this many at a time.
AT_ONCE = 8


def each_pair(
    designs: Arrays,
    pairs: tuple[Positions, Positions],
    families: list[Family],
    work: Callable[[Assessment, Positions, NDArray[Any]], Result],
    traced: bool = False,
) -> Iterator[tuple[Positions, Result]]:
    """`pairs` has the positions of designs and of carriages. `work` is given some pairs' assessment, their positions
    and their guides."""
    (design_at, carriage_at), cohorts = pairs, Cohorts(designs)

    def assessed(family: Family, some: Positions) -> Iterator[tuple[Positions, Result]]:
        own = family.one_for_each_design(family.positions.searchsorted(carriage_at[some]))
        found = assess(Designs(rows_of(designs, design_at[some]), traced=traced), own)
        if differences := [values for values in found.designs.named_by if (values != values.flat[0]).any()]:
            for alike in _alike(some, differences):
                yield from assessed(family, alike)
        else:
            yield some, work(found, some, own.guides)

    def of_family(family: Family) -> list[tuple[Positions, Result]]:
        own = np.flatnonzero(np.isin(carriage_at, family.positions))
        return [done for some in cohorts.among(design_at[own], 1) for done in assessed(family, own[some])]

    for _, done in for_each_family(families, of_family):
        yield from done


def _alike(rows: Positions, kinds: list[NDArray[Any]]) -> Iterator[Positions]:
    """The rows in groups that agree in each of the kinds."""
    groups = np.zeros(len(rows), dtype=np.intp)
    for kind in kinds:
        groups = pd.factorize(groups * len(rows) + pd.factorize(kind)[0])[0]
    return (rows[groups == group] for group in range(groups.max() + 1))


def wanted_pairs(
    designs: Arrays, cohorts: Cohorts, rows: Positions, family: Family, wanted: Mask
) -> Iterator[tuple[Positions, Positions, Assessment]]:
    """`wanted` is by member, and by the designs in `rows`. Each assessment comes with the positions of its designs and
    carriages, among which may be some that are not wanted."""
    own, picks = _in_columns(wanted, min(AT_ONCE, len(family.members)))
    for some in cohorts.among(rows[own], len(picks)):
        at, members = rows[own[some]], picks.take(some, axis=1)
        yield at, family.positions[members], assess(Designs(rows_of(designs, at)), family.one_for_each_design(members))


def _in_columns(wanted: Mask, height: int) -> tuple[Positions, Positions]:
    """The wanted members of each design in columns of that height, and the design of each column. The first member
    fills what is left of a column."""
    designs, members = np.nonzero(wanted.T)
    turn = (ranks_in(designs) - 1) % height
    picks = np.zeros((height, np.count_nonzero(turn == 0)), np.intp)
    picks[turn, np.cumsum(turn == 0) - 1] = members
    return designs[turn == 0], picks
