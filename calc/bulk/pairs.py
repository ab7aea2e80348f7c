"""Designs that each have a carriage of their own, as for reasons and sheets. Like ones go together."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.bulk.cohorts import is_checked_again, kinds_of_cycle
from calc.bulk.families import Family, families_of, for_each_family
from calc.bulk.results import Wording
from calc.bulk.short_reasons import short_reasons
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.model.findings import CONDITIONAL
from calc.sheets.sheet import Sheet
from calc.sheets.tracing import sheets_from
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.assumed import assumed_demands
from calc.verdicts.reasons import full_reasons
from schemas.parts import Part
from schemas.sentences import paragraph

Result = TypeVar("Result")
Rows = NDArray[np.intp]

#: With so many, a pass of their own for designs without ramps saves more than it costs.
_PAIRS_FOR_CYCLES = 5_000


def _each_pair(
    designs: Arrays,
    part_numbers: Sequence[str] | NDArray[Any],
    parts: Mapping[str, Part],
    work: Callable[[Assessment, Rows, NDArray[Any]], Result],
    traced: bool = False,
    tries_rivals: bool = False,
) -> Iterator[tuple[Rows, Result]]:
    """`work` is given some designs' assessment, their positions and their guides."""
    carriage_at, numbers = pd.factorize(np.asarray(part_numbers, dtype=object))

    def assessed(family: Family, rows: Rows, kinds: list[NDArray[Any]]) -> Iterator[tuple[Rows, Result]]:
        for alike in _alike(rows, kinds):
            own = family.one_for_each_design(family.positions.searchsorted(carriage_at[alike]))
            found = assess(Designs(rows_of(designs, alike), traced=traced), own)
            if differences := [values for values in found.designs.named_by if (values != values.flat[0]).any()]:
                yield from assessed(family, alike, differences)
            else:
                yield alike, work(found, alike, own.guides)

    def of_family(family: Family) -> list[tuple[Rows, Result]]:
        rows = np.flatnonzero(np.isin(carriage_at, family.positions))
        # `assess` takes out those that it checks again, which it can do here only if that is all of them or none.
        kinds = [is_checked_again(cycles[rows]), *[cycles[rows]] * (len(rows) >= _PAIRS_FOR_CYCLES)]
        return list(assessed(family, rows, kinds))

    cycles = kinds_of_cycle(designs)
    for _, done in for_each_family(families_of([parts[each] for each in numbers], parts, tries_rivals), of_family):
        yield from done


def _alike(rows: Rows, kinds: list[NDArray[Any]]) -> Iterator[Rows]:
    """The rows in groups that agree in each of the kinds."""
    groups = np.zeros(len(rows), dtype=np.intp)
    for kind in kinds:
        groups = pd.factorize(groups * len(rows) + pd.factorize(kind)[0])[0]
    return (rows[groups == group] for group in range(groups.max() + 1))


def explanations_of(
    designs: Arrays, part_numbers: Sequence[str], parts: Mapping[str, Part], wording: Wording
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The reasons, and what is assumed."""

    def worded(found: Assessment, _: Rows, guides: NDArray[Any]) -> tuple[list[Any], list[Any]]:
        if wording is Wording.FULL:
            reasons = full_reasons(found, guides)
        else:
            positions, sentences = short_reasons(found, guides)
            reasons = [sentences[at] for at in positions]
        return list(map(paragraph, reasons)), assumed_demands(found.designs, found.guide)

    texts = np.empty((2, len(part_numbers)), dtype=object)
    for rows, some in _each_pair(designs, part_numbers, parts, worded, tries_rivals=True):
        texts[:, rows] = np.array(some, dtype=object)
    return texts[0], texts[1]


def conditions_of(designs: Arrays, part_numbers: Sequence[str], parts: Mapping[str, Part]) -> NDArray[Any]:
    """The governing condition of each conditional verdict."""

    def worded(found: Assessment, _: Rows, guides: NDArray[Any]) -> list[str]:
        sentences = [judged.check.sentence(CONDITIONAL) for judged in found.checks]
        return [guide.say(sentences[at]) for guide, at in zip(guides, found.governing.position, strict=True)]

    conditions = np.empty(len(part_numbers), dtype=object)
    for rows, some in _each_pair(designs, part_numbers, parts, worded):
        conditions[rows] = np.array(some, dtype=object)
    return conditions


def sheets_of(
    designs: Arrays, part_numbers: Sequence[str], parts: Mapping[str, Part], reasons: Sequence[str]
) -> Iterator[tuple[int, Sheet]]:
    """Each sheet comes with its design's position."""

    def written(found: Assessment, rows: Rows, guides: NDArray[Any]) -> list[Sheet]:
        return list(sheets_from(found, list(guides), [reasons[row] for row in rows]))

    for rows, sheets in _each_pair(designs, part_numbers, parts, written, traced=True, tries_rivals=True):
        yield from zip(rows.tolist(), sheets, strict=True)
