"""Verdicts in words. In bulk a sentence is written once per case, however many designs share it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, Context
from functools import cache, lru_cache, reduce
from itertools import compress
from operator import or_
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.families import names_a_member
from calc.findings import FAIL, PASS, UNKNOWN, VERDICT_OF, Check
from calc.guide import Guide, Slot
from calc.pieced_texts import PiecedTexts
from calc.trace import Floats, Mask
from calc.verdicts.assess import Assessment
from calc.verdicts.clauses import Cases, Clause, cases_of, texts_of
from calc.verdicts.judge import Judged
from schemas.attributes import attribute
from schemas.numbers import three_digits
from schemas.parts import Part
from schemas.units import with_unit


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


def _check_clauses(assessment: Assessment) -> Iterator[Clause]:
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
            yield Clause(text, where, check=position)


def _listed(items: Iterable[tuple[tuple[str, str], Mask]]) -> list[Clause]:
    merged: dict[tuple[str, str], Mask] = {}
    for words, rows in items:
        merged[words] = merged[words] | rows if words in merged else rows
    clauses = (Clause(item, rows, lead) for (lead, item), rows in merged.items())
    return sorted(clauses, key=lambda clause: clause.lead)


def _gap_clauses(assessment: Assessment) -> list[Clause]:
    """The figures that leave a verdict unknown, and the doubtful ones by which a design fails."""
    return _listed(
        (_gap_words(assessment.guide, slot), rows & (judged.levels == assessment.verdicts))
        for judged in assessment.checks
        for slot, rows in judged.gaps
    )


def gap_sentences(guide: Guide, judged: Judged, at: int) -> str:
    """What one check of one design cannot rely on."""
    clauses = _listed((_gap_words(guide, slot), rows) for slot, rows in judged.gaps if rows[at])
    return str(texts_of(clauses, np.ones((1, len(clauses)), dtype=bool)).joined()[0]) if clauses else ""


def _inheritance_clauses(assessment: Assessment) -> list[Clause]:
    return _listed(
        ((f"Inherited from {figure.inherited_from}:", attribute(need.slot.attribute).label), judged.rows_of(need))
        for judged in assessment.checks
        for need in judged.check.needs
        if (figure := assessment.guide.figure(need.slot)) and figure.inherited_from
    )


def _rival_clauses(assessment: Assessment) -> Iterator[Clause]:
    for slot, rival, verdicts in assessment.rival_verdicts():
        known = attribute(slot.attribute)
        value = with_unit(rival.value, known.unit)
        source = f"{known.label} of {slot.part_number} is also printed as {value} ({rival.place})"
        for level, verdict in VERDICT_OF.items():
            where = (verdicts == level) & (assessment.verdicts != level)
            yield Clause(f"The {source}, which would make the verdict {verdict}.", where)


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
    """The reasons for one carriage's verdicts, or one family's."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        remarks = [Clause(*remark) for findings in assessment.findings for remark in findings.remarks]
        self._of_checks, self._gaps, self._notes = (
            [clause for clause in clauses if clause.where.any()]
            for clauses in (
                _check_clauses(assessment),
                _gap_clauses(assessment),
                (*_rival_clauses(assessment), *remarks, *_inheritance_clauses(assessment)),
            )
        )

    def by_case(self, members: Sequence[Part], key: NDArray[Any]) -> tuple[Cases, PiecedTexts]:
        """Each case's reason, which holds no number of the design. The cells of a case agree in `key`, too."""
        clauses, governing = [*self._of_checks, *self._gaps, *self._notes], self._assessment.governing
        naming = [clause.where for clause in clauses if names_a_member(clause.lead + clause.text)]
        named = [reduce(or_, naming) * np.arange(len(members), dtype=np.int32)[:, None]] if naming else []
        cases = cases_of(clauses, governing, key, *named)
        governing, turns, chosen = cases.examples.of(governing), map(cases.examples.of, named), cases.chosen
        # The governing check comes first.
        governs = chosen & (governing[:, None] == [clause.check for clause in clauses])
        in_order = np.hstack([governs[:, : len(self._of_checks)], chosen & ~governs])
        return cases, texts_of([*self._of_checks, *clauses], in_order, members, *turns)

    def in_full(self) -> list[str]:
        """Each cell's reason, with its demands, limits and the ratings that it would need."""
        governing, checks = self._assessment.governing, self._assessment.checks
        cases = cases_of([*self._of_checks, *self._gaps, *self._notes], governing)
        of_checks, of_gaps, of_notes = np.hsplit(cases.chosen, np.cumsum([len(self._of_checks), len(self._gaps)]))

        @cache
        def sides(position: int) -> tuple[list[float], list[float], Check]:
            judged = checks[position]
            return _by_cell(judged.demand, governing.shape), _by_cell(judged.limit, governing.shape), judged.check

        numbered = [
            [(each.text, *sides(each.check)) for each in _governing_first(compress(self._of_checks, flags), first)]
            for flags, first in zip(of_checks.tolist(), cases.examples.of(governing).tolist(), strict=True)
        ]
        gaps, remarks = (
            texts_of(*each).joined().to_pylist() for each in ((self._gaps, of_gaps), (self._notes, of_notes))
        )
        reasons, required = [], _requirements(self._assessment)
        for cell, case in enumerate(cases.of_cells.tolist()):
            said = [
                _with_numbers(text, demands[cell], limits[cell], check)
                for text, demands, limits, check in numbered[case]
            ]
            reasons.append(" ".join(filter(None, (*said, gaps[case], required.get(cell), remarks[case]))))
        return reasons


def _by_cell(values: Floats, shape: tuple[int, ...]) -> list[float]:
    return list(np.broadcast_to(values, shape).astype(float).ravel().tolist())


def _governing_first(clauses: Iterable[Clause], governing: int) -> list[Clause]:
    return sorted(clauses, key=lambda clause: clause.check != governing)
