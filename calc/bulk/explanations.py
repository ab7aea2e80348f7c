"""The words and the sheets of designs that each have a carriage of their own."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.bulk.families import families_of
from calc.bulk.pairs import Result, each_pair
from calc.bulk.results import Wording
from calc.bulk.short_reasons import short_reasons
from calc.loads.columns import Arrays
from calc.model.arrays import Positions
from calc.model.findings import CONDITIONAL
from calc.sheets.sheet import Sheet
from calc.sheets.tracing import sheets_from
from calc.verdicts.assess import Assessment
from calc.verdicts.assumed import assumed_demands
from calc.verdicts.reasons import full_reasons
from schemas.parts import Part
from schemas.sentences import paragraph


def _each_pair(
    designs: Arrays,
    part_numbers: Sequence[str],
    parts: Mapping[str, Part],
    work: Callable[[Assessment, Positions, NDArray[Any]], Result],
    traced: bool = False,
    tries_rivals: bool = False,
) -> Iterator[tuple[Positions, Result]]:
    carriage_at, numbers = pd.factorize(np.asarray(part_numbers, dtype=object))
    families = families_of([parts[each] for each in numbers], parts, tries_rivals)
    return each_pair(designs, (np.arange(len(carriage_at)), carriage_at), families, work, traced)


def explanations_of(
    designs: Arrays, part_numbers: Sequence[str], parts: Mapping[str, Part], wording: Wording
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The reasons, and what is assumed."""

    def worded(found: Assessment, _: Positions, guides: NDArray[Any]) -> tuple[list[Any], list[Any]]:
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

    def worded(found: Assessment, _: Positions, guides: NDArray[Any]) -> list[str]:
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

    def written(found: Assessment, rows: Positions, guides: NDArray[Any]) -> list[Sheet]:
        return list(sheets_from(found, list(guides), [reasons[row] for row in rows]))

    for rows, sheets in _each_pair(designs, part_numbers, parts, written, traced=True):
        yield from zip(rows.tolist(), sheets, strict=True)
