"""The words of results, kept once for all the cells that share them. Such cells are one case."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.families import said_of
from calc.findings import CONDITIONAL, FAIL, PASS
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


def _hangs_on_conflict(found: Assessment) -> Mask:
    return reduce(or_, (rival.verdicts != found.verdicts for rival in found.rival_verdicts()), np.array(False))


class CaseTable:
    """Gathers the cases of many passes through the checks."""

    def __init__(self, wording: Wording) -> None:
        self._wording, self._count = wording, 0
        self._said: dict[_Said, int] = {}
        self._reasons: list[PiecedTexts] = []
        #: A column for each case: its place in `_said`, verdict, reservation, whether it hangs on a conflict, Governed.
        self._rulings = [np.empty((4 + len(Governed._fields), 0), dtype=np.int32)]

    def add(self, found: Assessment, members: Sequence[Part]) -> NDArray[np.int32]:
        """Gives each cell's case."""
        hangs = np.array(False) if self._wording is Wording.NONE else _hangs_on_conflict(found)
        cases, examples = self._cases(found, members, hangs)
        checks = (judged.check for judged in found.checks)
        said = (_Said(check.name, check.unit or None, check.words(PASS), check.words(FAIL)) for check in checks)
        places = np.array([self._said.setdefault(each, len(self._said)) for each in said])
        governing, verdicts, *others = map(examples.of, (found.governing, found.verdicts, found.reservations, hangs))
        rulings = places[governing], verdicts, *others, *Governed.by(found.checks, governing, verdicts)
        self._rulings.append(np.array(rulings, dtype=np.int32))
        first, self._count = self._count, self._count + len(verdicts)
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
        places, verdicts, reservations, *flags = np.hstack(self._rulings)
        hangs, *governed = np.array(flags, dtype=bool)
        words = [words for each in self._said for words in (each.of_no_failure, each.of_a_failure)]
        columns: dict[str, OfCases] = {
            "verdict": pd.Categorical.from_codes(verdicts - PASS, dtype=VERDICT_TYPE),
            "reservation": pd.Categorical.from_codes(
                np.where(verdicts <= CONDITIONAL, reservations, -1), dtype=RESERVATION_TYPE
            ),
            "governing_check": as_categories([each.name for each in self._said]).take(places),
            "unit": as_categories([each.unit for each in self._said]).take(places),
            "decided_by": as_categories(words).take(2 * places + (verdicts == FAIL)),
            **dict(zip(Governed._fields, governed, strict=True)),
        }
        if self._wording is not Wording.NONE:
            columns |= {"reason": Worded(*distinct(self._reasons)), "hangs_on_conflict": hangs}
        return columns
