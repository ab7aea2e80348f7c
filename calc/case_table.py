"""The words of results, by case. With short reasons, the cells of a pass that have the same words are one case."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.families import said_of
from calc.findings import CONDITIONAL, FAIL, PASS, Check
from calc.pieced_texts import PiecedTexts, distinct
from calc.result_blocks import OfCases, Worded, as_categories
from calc.trace import Mask
from calc.verdicts.assess import Assessment
from calc.verdicts.judge import Cells
from calc.verdicts.numbers import Governed
from calc.verdicts.reasons import Reasons
from schemas.parts import Part
from schemas.results import RESERVATION_TYPE, RESERVATIONS, VERDICT_TYPE


class Wording(Enum):
    """How much of each reason is written."""

    #: No `reason` and no `hangs_on_conflict`, which a ranking can do without.
    NONE = auto()
    SHORT = auto()
    #: With the design's numbers, which is slow.
    FULL = auto()


class _Said(NamedTuple):
    """What a result says of the check that governs it."""

    name: str
    unit: str | None
    of_no_failure: str
    of_a_failure: str
    has_ratio: bool
    rating: str | None


def _said(check: Check) -> _Said:
    return _Said(check.name, check.unit or None, check.words(PASS), check.words(FAIL), check.has_ratio, check.rating)


class _Rulings(NamedTuple):
    """By case."""

    #: The place of its `_Said`.
    places: NDArray[Any]
    verdicts: NDArray[Any]
    reservations: NDArray[Any]
    hangs: NDArray[Any]


def _hangs_on_conflict(found: Assessment) -> Mask:
    return reduce(or_, (rival.verdicts != found.verdicts for rival in found.rival_verdicts()), np.array(False))


class CaseTable:
    """Gathers the cases of many passes through the checks."""

    def __init__(self, wording: Wording) -> None:
        self._wording, self._count = wording, 0
        self._said: dict[_Said, int] = {}
        self._reasons: list[PiecedTexts] = []
        self._rulings = [_Rulings._make(np.empty(0, dtype=np.int8) for _ in _Rulings._fields)]

    def add(self, found: Assessment, members: Sequence[Part]) -> NDArray[np.int32]:
        """Gives each cell's case."""
        hangs = np.array(False) if self._wording is Wording.NONE else _hangs_on_conflict(found)
        cases, examples = self._cases(found, members, hangs)
        places = np.array([self._said.setdefault(_said(each.check), len(self._said)) for each in found.checks])
        self._rulings.append(
            _Rulings(
                places[examples.of(found.governing)], *map(examples.of, (found.verdicts, found.reservations, hangs))
            )
        )
        first, self._count = self._count, self._count + len(examples.numbers)
        return np.add(cases, first, dtype=np.int32).reshape(found.verdicts.shape)

    def _cases(self, found: Assessment, members: Sequence[Part], hangs: Mask) -> tuple[NDArray[np.intp], Cells]:
        if self._wording is Wording.SHORT:
            ruling = (found.verdicts * len(RESERVATIONS) + found.reservations) * 2 + hangs
            cases, reasons = Reasons(found).by_case(members, ruling)
            self._reasons.append(reasons)
            return cases.of_cells, cases.examples
        if self._wording is Wording.FULL:
            of_cells = (member for member in members for _ in range(found.verdicts.shape[-1]))
            self._reasons.append(PiecedTexts.whole(list(map(said_of, of_cells, Reasons(found).in_full()))))
        each_alone = np.arange(found.verdicts.size)
        return each_alone, Cells(each_alone, found.verdicts.shape)

    def columns(self) -> dict[str, OfCases]:
        places, verdicts, reservations, hangs = map(np.concatenate, zip(*self._rulings, strict=True))
        words = [words for each in self._said for words in (each.of_no_failure, each.of_a_failure)]
        columns: dict[str, OfCases] = {
            "verdict": pd.Categorical.from_codes(verdicts - PASS, dtype=VERDICT_TYPE),
            "reservation": pd.Categorical.from_codes(
                np.where(verdicts <= CONDITIONAL, reservations, -1), dtype=RESERVATION_TYPE
            ),
            "governing_check": as_categories([each.name for each in self._said]).take(places),
            "unit": as_categories([each.unit for each in self._said]).take(places),
            "decided_by": as_categories(words).take(2 * places + (verdicts == FAIL)),
            **Governed.by([(each.has_ratio, bool(each.rating)) for each in self._said], places, verdicts)._asdict(),
        }
        if self._wording is not Wording.NONE:
            columns |= {"reason": Worded(*distinct(self._reasons)), "hangs_on_conflict": hangs.astype(bool)}
        return columns
