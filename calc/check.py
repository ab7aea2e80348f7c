"""Every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.findings import CONDITIONAL, FAIL, PASS
from calc.loads.designs import Designs
from calc.verdicts.assess import assess
from calc.verdicts.reasons import Reasons
from schemas.designs import DESIGNS
from schemas.parts import Part
from schemas.results import RESERVATION_TYPE, RESULT_NUMBERS, RESULTS, VERDICT_TYPE


class _TextColumn:
    """A categorical column that is filled one carriage at a time."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self._codes = np.empty(shape, dtype=np.int32)
        self._categories: dict[str, int] = {}

    def fill(self, position: int, texts: Iterable[str], choices: NDArray[np.intp]) -> None:
        codes = [self._categories.setdefault(text, len(self._categories)) if text else -1 for text in texts]
        self._codes[position] = np.array(codes, dtype=np.int32)[choices]

    def by_design(self) -> pd.Categorical:
        return _categorical(self._codes.T.ravel(), list(self._categories))


def _categorical(codes: NDArray[np.signedinteger], categories: Any) -> pd.Categorical:
    return pd.Categorical.from_codes(codes, pd.Index(categories, dtype="str"))


def _for_each_design(texts: list[str], designs: int) -> pd.Categorical:
    codes, categories = pd.factorize(np.array(texts, dtype=object))
    return _categorical(np.tile(codes.astype(np.int32), designs), categories)


def check_designs(designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """One row per design and carriage, in the order of the designs and then of `parts`.

    Text columns are categorical, and `reason` holds no number of the design: see `full_reasons`.
    """
    designs = DESIGNS.validate(designs)
    arrays = Designs(designs)
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    shape = len(carriages), len(designs)
    numbers = {name: np.empty(shape) for name in RESULT_NUMBERS}
    texts = {name: _TextColumn(shape) for name in ("governing_check", "decided_by", "unit", "reason")}
    verdicts, hangs_on_conflict = np.empty(shape, dtype=np.int8), np.zeros(shape, dtype=bool)
    reservations = np.empty(shape, dtype=np.int8)

    for position, carriage in enumerate(carriages if len(designs) else []):
        found = assess(arrays, carriage, parts)
        verdicts[position] = found.verdicts - PASS
        for name, values in found.numbers.items():
            numbers[name][position] = values
        reservations[position] = np.where(found.verdicts <= CONDITIONAL, found.reservations, -1)
        for rival in found.rival_verdicts:
            hangs_on_conflict[position] |= rival.verdicts != found.verdicts
        words = (judged.check.words(level) for judged in found.checks for level in (PASS, FAIL))
        texts["decided_by"].fill(position, words, 2 * found.governing + (found.verdicts == FAIL))
        texts["governing_check"].fill(position, (judged.check.name for judged in found.checks), found.governing)
        texts["unit"].fill(position, (judged.check.unit for judged in found.checks), found.governing)
        cases, reasons = Reasons(found).by_case()
        texts["reason"].fill(position, reasons, cases)

    name_codes, names = pd.factorize(designs["design"].astype(str))
    columns = {
        "design_row": np.repeat(designs.index.to_numpy(), len(carriages)),
        "design": _categorical(np.repeat(name_codes.astype(np.int32), len(carriages)), names),
        "part_number": _for_each_design([part.part_number for part in carriages], len(designs)),
        "vendor": _for_each_design([part.vendor for part in carriages], len(designs)),
        "verdict": pd.Categorical.from_codes(verdicts.T.ravel(), dtype=VERDICT_TYPE),
        "reservation": pd.Categorical.from_codes(reservations.T.ravel(), dtype=RESERVATION_TYPE),
        "hangs_on_conflict": hangs_on_conflict.T.ravel(),
        **{name: numbers.pop(name).T.ravel() for name in RESULT_NUMBERS},
        **{name: column.by_design() for name, column in texts.items()},
    }
    results = pd.DataFrame({name: columns[name] for name in RESULTS.columns}, copy=False)
    return RESULTS.validate(results, inplace=True)


def full_reasons(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.Series[str]:
    """The reasons of any rows of a result, with each design's numbers. It writes row by row, so is for small frames.

    `designs` is the frame that was checked, and its index must be unique. Invalid rows keep their reason.
    """
    if not designs.index.is_unique:
        raise ValueError("the designs need a unique index, by which their results find them")
    reasons = results["reason"].to_numpy(dtype=object, copy=True)
    labels = results["design_row"].to_numpy()
    for part_number, positions in results.groupby("part_number", observed=True).indices.items():
        chosen = Designs(designs.loc[labels[positions]])
        words = Reasons(assess(chosen, parts[str(part_number)], parts))
        reasons[positions] = [words.in_full(row) for row in range(chosen.count)]
    return pd.Series(reasons, index=results.index, name="reason", dtype="str")
