"""Every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum, auto
from functools import reduce
from operator import or_
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.cell_files import CellFile
from calc.families import Family, families_of, paired, said_of
from calc.findings import CONDITIONAL, FAIL, PASS
from calc.loads.cohorts import Cohorts
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.pieced_texts import PiecedTexts, distinct
from calc.result_blocks import Block, ColumnType, ResultBlocks, Worded, code_type
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.reasons import Reasons
from schemas.designs import DESIGNS
from schemas.parts import Part
from schemas.results import RESERVATION_TYPE, RESULT_NUMBERS, RESULTS, VERDICT_TYPE

#: So many pairs of a carriage and a design are worked out at once: few enough for the processor's cache.
_CELLS_AT_ONCE = 120_000
#: For fewer cells than this, a pass for each cohort costs more than it saves.
_CELLS_FOR_COHORTS = 50_000
_TEXTS = ("governing_check", "decided_by", "unit")


class Wording(Enum):
    """How much of each reason is written."""

    #: No `reason` and no `hangs_on_conflict`, which a ranking can do without.
    NONE = auto()
    SHORT = auto()
    #: With the design's numbers, which is slow.
    FULL = auto()


class _Texts:
    """The categories of a column of text."""

    def __init__(self) -> None:
        self.known: dict[str, int] = {}

    def codes(self, texts: Iterable[str]) -> NDArray[np.signedinteger]:
        known = self.known
        codes = [known.setdefault(text, len(known)) if text else -1 for text in texts]
        return np.array(codes, code_type(len(known)))


def _verdict_columns(found: Assessment, texts: Mapping[str, _Texts]) -> dict[str, NDArray[Any]]:
    checks = [judged.check for judged in found.checks]
    words = texts["decided_by"].codes(check.words(level) for check in checks for level in (PASS, FAIL))
    return {
        "verdict": found.verdicts - PASS,
        "reservation": (found.reservations + 1) * (found.verdicts <= CONDITIONAL) - 1,
        "governing_check": texts["governing_check"].codes(check.name for check in checks).take(found.governing),
        "decided_by": words.take(2 * found.governing + (found.verdicts == FAIL)),
        "unit": texts["unit"].codes(check.unit for check in checks).take(found.governing),
        **found.numbers,
    }


def _hangs_on_conflict(found: Assessment) -> NDArray[np.bool_]:
    differences = (rival.verdicts != found.verdicts for rival in found.rival_verdicts())
    return reduce(or_, differences, np.array(False))


def _reasons(found: Assessment, family: Family, wording: Wording) -> tuple[NDArray[np.intp], PiecedTexts]:
    """Each cell's position among some texts."""
    if wording is Wording.SHORT:
        return Reasons(found).by_case(family.members)
    members = (member for member in family.members for _ in range(found.verdicts.shape[-1]))
    return np.arange(found.verdicts.size), PiecedTexts.whole(list(map(said_of, members, Reasons(found).in_full())))


def _text_type(categories: Any) -> pd.CategoricalDtype:
    return pd.CategoricalDtype(pd.Index(categories, dtype="str"))


def _categorical(texts: Any) -> pd.Categorical:
    codes, categories = pd.factorize(np.array(texts, dtype=object))
    return pd.Categorical.from_codes(codes, dtype=_text_type(categories))


def check_designs(
    designs: pd.DataFrame, parts: Mapping[str, Part], *, is_valid: bool = False, in_full: bool = False
) -> pd.DataFrame:
    """One row per design and carriage, in the order of the designs and then of `parts`.

    Text columns are categorical, and `reason` holds the design's numbers only `in_full`, which is slow.
    `is_valid` spares the validation of designs that have just been read by the same rules.
    """
    wording = Wording.FULL if in_full else Wording.SHORT
    results = check_in_blocks(designs if is_valid else DESIGNS.validate(designs), parts, wording).frame()
    RESULTS.validate(results, inplace=True)
    return results.astype({"reason": "str"}) if in_full else results


def check_in_blocks(
    designs: pd.DataFrame, parts: Mapping[str, Part], wording: Wording, file: CellFile | None = None
) -> ResultBlocks:
    """For designs that are known to be valid. With a `file`, the results wait there and not in memory."""
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    cohorts, texts, blocks = Cohorts(arrays_of(designs)), {name: _Texts() for name in _TEXTS}, []
    reasons: list[PiecedTexts] = []
    cases_so_far = 0
    for family in families_of(carriages if len(designs) else [], parts):
        is_large = len(family.members) * len(designs) >= _CELLS_FOR_COHORTS
        for rows, cohort in cohorts.each if is_large else cohorts.as_one:
            for some in family.split(_CELLS_AT_ONCE // cohort.count):
                found = assess(cohort, some.guide)
                columns = _verdict_columns(found, texts)
                if wording is not Wording.NONE:
                    cases, said = _reasons(found, some, wording)
                    columns["reason"] = (cases + cases_so_far).astype(np.int32).reshape(found.verdicts.shape)
                    columns["hangs_on_conflict"] = _hangs_on_conflict(found)
                    reasons.append(said)
                    cases_so_far += said.length
                del found
                by_design = {name: np.atleast_2d(values).T for name, values in columns.items()}
                kept = {name: file.keep(values) for name, values in by_design.items()} if file else by_design
                blocks.append(Block(some.positions, rows, kept))
    types: dict[str, ColumnType] = {"verdict": VERDICT_TYPE, "reservation": RESERVATION_TYPE}
    types |= dict.fromkeys(RESULT_NUMBERS, float) | {name: _text_type(list(texts[name].known)) for name in _TEXTS}
    if wording is not Wording.NONE:
        types |= {"reason": Worded(*distinct(reasons)), "hangs_on_conflict": bool}
    of_designs = {"design_row": designs.index.to_numpy(), "design": _categorical(designs["design"].astype(str))}
    of_carriages = {
        name: _categorical([getattr(part, name) for part in carriages]) for name in ("part_number", "vendor")
    }
    return ResultBlocks(blocks, types, pd.DataFrame(of_designs), pd.DataFrame(of_carriages), file)


def full_reasons(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.Series[str]:
    """The reasons of any rows of a result, with each design's numbers. It writes row by row, so is for small frames.

    `designs` is the frame that was checked, and its index must be unique. Invalid rows keep their reason.
    """
    if not designs.index.is_unique:
        raise ValueError("the designs need a unique index, by which their results find them")
    reasons = results["reason"].to_numpy(dtype=object, copy=True)
    arrays, rows = arrays_of(designs), designs.index.get_indexer(pd.Index(results["design_row"]))
    checked = np.flatnonzero(results["part_number"].notna())
    for family in paired([parts[number] for number in results["part_number"].iloc[checked]], parts):
        positions = checked[family.positions]
        if (rows[positions] < 0).any():
            raise KeyError(f"a result of {family.members[0].part_number} is for none of the designs")
        found = assess(Designs(rows_of(arrays, rows[positions])), family.guide)
        reasons[positions] = list(map(said_of, family.members, Reasons(found).in_full()))
    return pd.Series(reasons, index=results.index, name="reason", dtype="str")
