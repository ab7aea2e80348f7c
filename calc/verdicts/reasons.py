"""Verdicts in words. In bulk a sentence is written once per case, however many designs share it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, Context
from functools import cache, lru_cache
from itertools import compress, groupby
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.findings import FAIL, PASS, UNKNOWN, VERDICT_OF, Check
from calc.guide import Guide, Slot
from calc.trace import Floats, Mask
from calc.verdicts.assess import Assessment
from calc.verdicts.judge import Cells, Judged
from schemas.attributes import attribute
from schemas.numbers import three_digits
from schemas.units import with_unit

#: A table for so many stays in the processor's cache, and grows where it must.
_USUAL_CASES = 4096


class _Clause(NamedTuple):
    """A sentence, or with a `lead` an item of a list that follows that lead."""

    text: str
    where: Mask
    lead: str = ""
    #: The position of the check whose numbers belong after the sentence.
    check: int | None = None


def check_sentence(check: Check, level: int) -> str:
    if level in check.says:
        return check.says[level]
    subject = check.title[0].upper() + check.title[1:]
    if level == FAIL:
        return f"{subject} is {'under' if check.relation == '>=' else 'over'} its limit."
    return f"{subject} cannot be checked." if level == UNKNOWN else f"{subject} is within its limit."


def _gap_words(guide: Guide, slot: Slot) -> tuple[str, str]:
    """Why a figure cannot be relied on: a lead, and the item that follows it."""
    figure, part, label = guide.figure(slot), slot.part_number, attribute(slot.attribute).label
    if figure is None or (figure.value is None and not figure.rivals and not figure.conflict):
        return f"Missing for {part}:", label
    if figure.value is None:
        unit = attribute(slot.attribute).unit
        candidates = " or ".join(dict.fromkeys(with_unit(rival.value, unit) for rival in figure.rivals))
        return f"In open conflict for {part}:", f"{label} ({candidates or figure.conflict})"
    item = f"{label} ({figure.place})" if figure.place else label
    if math.isnan(guide.number(slot)):
        return f"Not a possible value for {part}:", item
    return f"Read with doubt for {part}, to be confirmed:", item


def _check_clauses(assessment: Assessment) -> Iterator[_Clause]:
    verdicts = assessment.verdicts
    has_verdict = {level: rows for level in VERDICT_OF if (rows := verdicts == level).any()}
    for position, judged in enumerate(assessment.checks):
        decides, check = judged.levels == verdicts, judged.check
        for level in sorted(has_verdict.keys() & {check.if_met, check.if_broken, check.if_undecided}):
            if level == PASS and not check.is_load:
                continue
            where, text = decides & has_verdict[level], check_sentence(check, level)
            if level == PASS:
                where &= assessment.governing == position
                text = f"Every check holds; the tightest rating check is {check.title}."
            elif level == UNKNOWN:
                for _, gap_rows in judged.gaps:
                    where &= ~gap_rows
            yield _Clause(text, where, check=position)


def _listed(items: Iterable[tuple[tuple[str, str], Mask]]) -> list[_Clause]:
    merged: dict[tuple[str, str], Mask] = {}
    for words, rows in items:
        merged[words] = merged[words] | rows if words in merged else rows
    clauses = (_Clause(item, rows, lead) for (lead, item), rows in merged.items())
    return sorted(clauses, key=lambda clause: clause.lead)


def _gap_clauses(assessment: Assessment) -> list[_Clause]:
    """The figures that leave a verdict unknown, and the doubtful ones by which a design fails."""
    return _listed(
        (_gap_words(assessment.guide, slot), rows & (judged.levels == assessment.verdicts))
        for judged in assessment.checks
        for slot, rows in judged.gaps
    )


def gap_sentences(guide: Guide, judged: Judged, at: int) -> str:
    """What one check of one design cannot rely on."""
    return _join(_listed((_gap_words(guide, slot), rows) for slot, rows in judged.gaps if rows[at]))


def _inheritance_clauses(assessment: Assessment) -> list[_Clause]:
    return _listed(
        ((f"Inherited from {figure.inherited_from}:", attribute(need.slot.attribute).label), judged.rows_of(need))
        for judged in assessment.checks
        for need in judged.check.needs
        if (figure := assessment.guide.figure(need.slot)) and figure.inherited_from
    )


def _rival_clauses(assessment: Assessment) -> Iterator[_Clause]:
    for slot, rival, verdicts in assessment.rival_verdicts():
        known = attribute(slot.attribute)
        value = with_unit(rival.value, known.unit)
        source = f"{known.label} of {slot.part_number} is also printed as {value} ({rival.place})"
        for level, verdict in VERDICT_OF.items():
            where = (verdicts == level) & (assessment.verdicts != level)
            yield _Clause(f"The {source}, which would make the verdict {verdict}.", where)


def _with_numbers(sentence: str, demand: float, limit: float, check: Check) -> str:
    unit = check.unit
    if not (math.isfinite(demand) and math.isfinite(limit)):
        return sentence
    (short_demand, demand_text), (short_limit, limit_text) = _shortened(demand, unit), _shortened(limit, unit)
    if (short_demand < short_limit, short_demand > short_limit) != (demand < limit, demand > limit):
        demand_text, limit_text = with_unit(demand, unit), with_unit(limit, unit)
    is_floor = check.relation == ">="
    numbers = (
        f"{demand_text}, at least {limit_text} needed" if is_floor else f"{demand_text} needed, {limit_text} available"
    )
    return f"{sentence.removesuffix('.')} ({numbers})."


@lru_cache(maxsize=1 << 14)
def _shortened(value: float, unit: str) -> tuple[float, str]:
    """What was typed or printed is short already. What was worked out is not worth more than three digits."""
    short = value if float(f"{value:.5g}") == value else three_digits(value)
    return short, with_unit(short, unit)


def _rounded_up(least: float) -> float:
    """To three digits, so that a rating which is as high is enough."""
    return float(Context(3, ROUND_CEILING).create_decimal(f"{least:.10g}"))


def _requirements(assessment: Assessment) -> dict[int, str]:
    """By cell: the ratings that would settle an unknown verdict."""
    needed: dict[int, dict[tuple[str, str], float]] = defaultdict(dict)
    for judged in assessment.checks:
        if judged.check.rating:
            key = judged.check.rating, judged.check.unit
            least = np.where(assessment.verdicts == UNKNOWN, judged.required_rating, np.nan).ravel()
            cells = np.flatnonzero(least > 0)
            for cell, value in zip(cells.tolist(), least[cells].tolist(), strict=True):
                needed[cell][key] = max(value, needed[cell].get(key, 0.0))
    return {cell: _requirement(ratings) for cell, ratings in needed.items()}


def _requirement(needed: dict[tuple[str, str], float]) -> str:
    amounts = ", ".join(
        f"{attribute(name).label} of {with_unit(_rounded_up(least), unit)}" for (name, unit), least in needed.items()
    )
    together = "; loads that act together need more" if any("moment" in name for name, _ in needed) else ""
    return f"The design needs at least: {amounts}{together}."


class Reasons:
    """The reasons for one carriage's verdicts."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        remarks = [_Clause(*remark) for findings in assessment.findings for remark in findings.remarks]
        self._causes = [c for c in (*_check_clauses(assessment), *_gap_clauses(assessment)) if c.where.any()]
        self._notes = [
            c for c in (*_rival_clauses(assessment), *remarks, *_inheritance_clauses(assessment)) if c.where.any()
        ]

    def by_case(self) -> tuple[NDArray[np.intp], list[str]]:
        """Each cell's case, and each case's reason, which holds no number of the design."""
        governing = self._assessment.governing
        cause_cases, causes = _distinct(self._causes, governing)
        note_cases, notes = _distinct(self._notes, np.zeros_like(governing))
        cause_texts = [_join(_governing_first(clauses, first)) for clauses, first in causes]
        note_texts = [f" {_join(clauses)}" if clauses else "" for clauses, _ in notes]
        cases, pairs = pd.factorize(cause_cases * len(notes) + note_cases, size_hint=_USUAL_CASES)
        return cases, [cause_texts[pair // len(notes)] + note_texts[pair % len(notes)] for pair in pairs.tolist()]

    def in_full(self) -> list[str]:
        """Each cell's reason, with its demands, limits and the ratings that it would need."""
        governing, checks = self._assessment.governing, self._assessment.checks
        cause_cases, causes = _distinct(self._causes, governing)
        note_cases, notes = _distinct(self._notes, np.zeros_like(governing))

        @cache
        def sides(position: int) -> tuple[list[float], list[float], Check]:
            judged = checks[position]
            return _by_cell(judged.demand, governing.shape), _by_cell(judged.limit, governing.shape), judged.check

        numbered = [
            [(each.text, *sides(each.check)) for each in _governing_first(clauses, first) if each.check is not None]
            for clauses, first in causes
        ]
        gaps = [_join([each for each in clauses if each.check is None]) for clauses, _ in causes]
        remarks, required = [_join(clauses) for clauses, _ in notes], _requirements(self._assessment)
        reasons = []
        for cell, (cause, note) in enumerate(zip(cause_cases.tolist(), note_cases.tolist(), strict=True)):
            said = [
                _with_numbers(text, demands[cell], limits[cell], check)
                for text, demands, limits, check in numbered[cause]
            ]
            reasons.append(" ".join(filter(None, (*said, gaps[cause], required.get(cell), remarks[note]))))
        return reasons


def _by_cell(values: Floats, shape: tuple[int, ...]) -> list[float]:
    return list(np.broadcast_to(values, shape).astype(float).ravel().tolist())


def _distinct(
    clauses: list[_Clause], keys: NDArray[np.intp]
) -> tuple[NDArray[np.intp], list[tuple[list[_Clause], int]]]:
    """Each cell's case, and each case's clauses and key."""
    cases = keys.ravel()
    for start in range(0, max(len(clauses), 1), 32):
        bits = np.zeros((4, *keys.shape), dtype=np.uint8)
        for at, clause in enumerate(clauses[start : start + 32]):
            bits[at // 8] += bits[at // 8]
            bits[at // 8] += clause.where.view(np.uint8)
        for byte in bits.reshape(4, -1)[: math.ceil((len(clauses) - start) / 8)]:
            cases = cases << 8
            cases |= byte
        cases, distinct = pd.factorize(cases, size_hint=_USUAL_CASES)
    examples = np.empty(len(distinct), dtype=np.intp)
    examples[cases] = np.arange(len(cases))
    cells = Cells(examples, keys.shape)
    chosen = np.array([cells.of(clause.where) for clause in clauses]).reshape(len(clauses), len(examples)).T.tolist()
    return cases, [
        (list(compress(clauses, flags)), key) for flags, key in zip(chosen, cells.of(keys).tolist(), strict=True)
    ]


def _governing_first(clauses: list[_Clause], governing: int) -> list[_Clause]:
    return sorted(clauses, key=lambda clause: clause.check != governing)


def _join(clauses: list[_Clause]) -> str:
    sentences = []
    for lead, group in groupby(clauses, key=lambda clause: clause.lead):
        texts = [clause.text for clause in group]
        sentences += [f"{lead} {', '.join(texts)}."] if lead else texts
    return " ".join(sentences)
