"""Designs that each have a carriage of their own, as for reasons and sheets. Like ones go together."""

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
from calc.model.arrays import Positions
from calc.verdicts.assess import Assessment, assess

Result = TypeVar("Result")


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
