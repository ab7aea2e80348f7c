"""Every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.families import Family, families_of, names_a_member, said_of
from calc.findings import CONDITIONAL, FAIL, PASS
from calc.guide import Guide
from calc.loads.cohorts import Cohorts
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.reasons import Reasons
from schemas.designs import DESIGNS
from schemas.parts import Part
from schemas.results import RESERVATION_TYPE, RESULT_NUMBERS, RESULTS, VERDICT_TYPE

#: So many pairs of a carriage and a design are worked out at once: few enough for the processor's cache.
_CELLS_AT_ONCE = 120_000
#: For fewer cells than this, a pass for each cohort costs more than it saves.
_CELLS_FOR_COHORTS = 50_000
_TEXTS = ("governing_check", "decided_by", "unit", "reason")
_TYPES: dict[str, Any] = {
    "verdict": np.int8,
    "reservation": np.int8,
    "hangs_on_conflict": bool,
    **dict.fromkeys(_TEXTS, np.int32),
    **dict.fromkeys(RESULT_NUMBERS, float),
}


class _Texts:
    """The categories of a column of text."""

    def __init__(self) -> None:
        self.known: dict[str, int] = {}

    def codes(self, texts: Iterable[str]) -> NDArray[np.int32]:
        return np.array([self.known.setdefault(text, len(self.known)) if text else -1 for text in texts], np.int32)

    def of_members(self, members: Sequence[Part], texts: list[str], cases: NDArray[np.intp]) -> NDArray[np.int32]:
        """`cases` has a row for each member, and points into `texts`, some of which name the member."""
        is_named = np.array([names_a_member(text) for text in texts])
        codes = self.codes("" if named else text for text, named in zip(texts, is_named, strict=True)).take(cases)
        if is_named.any():
            where = is_named.take(cases)
            turns, pairs = pd.factorize((cases + len(texts) * np.arange(len(members))[:, None])[where])
            said = (said_of(members[pair // len(texts)], texts[pair % len(texts)]) for pair in pairs.tolist())
            codes[where] = self.codes(said).take(turns)
        return codes


def _verdict_columns(found: Assessment, texts: Mapping[str, _Texts]) -> dict[str, NDArray[Any]]:
    checks = [judged.check for judged in found.checks]
    words = texts["decided_by"].codes(check.words(level) for check in checks for level in (PASS, FAIL))
    return {
        "verdict": found.verdicts - PASS,
        "reservation": np.where(found.verdicts <= CONDITIONAL, found.reservations, np.int8(-1)),
        "governing_check": texts["governing_check"].codes(check.name for check in checks).take(found.governing),
        "decided_by": words.take(2 * found.governing + (found.verdicts == FAIL)),
        "unit": texts["unit"].codes(check.unit for check in checks).take(found.governing),
        **found.numbers,
    }


def _reason_columns(found: Assessment, family: Family, texts: _Texts, in_full: bool) -> dict[str, NDArray[Any]]:
    hangs_on_conflict = np.zeros(found.verdicts.shape, dtype=bool)
    for rival in found.rival_verdicts():
        hangs_on_conflict |= rival.verdicts != found.verdicts
    cases, reasons = (np.arange(found.verdicts.size), Reasons(found).in_full()) if in_full else Reasons(found).by_case()
    reason = texts.of_members(family.members, reasons, cases.reshape(len(family.members), -1))
    return {"hangs_on_conflict": hangs_on_conflict, "reason": reason}


def _categorical(codes: NDArray[np.signedinteger], categories: Any) -> pd.Categorical:
    return pd.Categorical.from_codes(codes, pd.Index(categories, dtype="str"))


def _for_each_design(texts: list[str], designs: int) -> pd.Categorical:
    codes, categories = pd.factorize(np.array(texts, dtype=object))
    return _categorical(np.tile(codes.astype(np.int32), designs), categories)


def check_designs(
    designs: pd.DataFrame, parts: Mapping[str, Part], *, is_valid: bool = False, in_full: bool = False
) -> pd.DataFrame:
    """One row per design and carriage, in the order of the designs and then of `parts`.

    Text columns are categorical, and `reason` holds the design's numbers only `in_full`, which is slow.
    `is_valid` spares the validation of designs that have just been read by the same rules.
    """
    results = _results(designs if is_valid else DESIGNS.validate(designs), parts, _TYPES, in_full)
    RESULTS.validate(results, inplace=True)
    return results.astype({"reason": "str"}) if in_full else results


def check_without_reasons(designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """For valid designs, and sooner: all that a ranking needs, but no `reason` and no `hangs_on_conflict`."""
    return _results(designs, parts, [name for name in _TYPES if name not in ("reason", "hangs_on_conflict")], False)


def _results(designs: pd.DataFrame, parts: Mapping[str, Part], wanted: Iterable[str], in_full: bool) -> pd.DataFrame:
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    cohorts, texts = Cohorts(arrays_of(designs)), {name: _Texts() for name in _TEXTS}
    cells = {name: np.empty((len(carriages), len(designs)), _TYPES[name]) for name in wanted}
    for family in families_of(carriages if len(designs) else [], parts):
        is_large = len(family.members) * len(designs) >= _CELLS_FOR_COHORTS
        for span, cohort in cohorts.each if is_large else cohorts.as_one:
            for some in family.split(_CELLS_AT_ONCE // cohort.count):
                found = assess(cohort, some.guide)
                reasons = _reason_columns(found, some, texts["reason"], in_full) if "reason" in cells else {}
                for name, values in (_verdict_columns(found, texts) | reasons).items():
                    cells[name][some.positions, span] = values
                del found

    def by_design(name: str) -> NDArray[Any]:
        return cells.pop(name).T[cohorts.places].ravel()

    name_codes, names = pd.factorize(designs["design"].astype(str))
    columns = {
        "design_row": np.repeat(designs.index.to_numpy(), len(carriages)),
        "design": _categorical(np.repeat(name_codes.astype(np.int32), len(carriages)), names),
        "part_number": _for_each_design([part.part_number for part in carriages], len(designs)),
        "vendor": _for_each_design([part.vendor for part in carriages], len(designs)),
        "verdict": pd.Categorical.from_codes(by_design("verdict"), dtype=VERDICT_TYPE),
        "reservation": pd.Categorical.from_codes(by_design("reservation"), dtype=RESERVATION_TYPE),
        **{name: by_design(name) for name in ("hangs_on_conflict", *RESULT_NUMBERS) if name in cells},
        **{name: _categorical(by_design(name), list(texts[name].known)) for name in _TEXTS if name in cells},
    }
    return pd.DataFrame({name: columns[name] for name in RESULTS.columns if name in columns}, copy=False)


def full_reasons(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.Series[str]:
    """The reasons of any rows of a result, with each design's numbers. It writes row by row, so is for small frames.

    `designs` is the frame that was checked, and its index must be unique. Invalid rows keep their reason.
    """
    if not designs.index.is_unique:
        raise ValueError("the designs need a unique index, by which their results find them")
    reasons = results["reason"].to_numpy(dtype=object, copy=True)
    arrays, rows = arrays_of(designs), designs.index.get_indexer(pd.Index(results["design_row"]))
    for part_number, positions in results.groupby("part_number", observed=True).indices.items():
        if (rows[positions] < 0).any():
            raise KeyError(f"a result of {part_number} is for none of the designs")
        chosen = Designs(rows_of(arrays, rows[positions]))
        reasons[positions] = Reasons(assess(chosen, Guide(parts[str(part_number)], parts))).in_full()
    return pd.Series(reasons, index=results.index, name="reason", dtype="str")
