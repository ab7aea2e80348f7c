"""Verdicts in words. A reason is the sentences that hold for its design, in order: causes, gaps and notes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, Context
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.model.arrays import Mask, Picker
from calc.model.findings import PASS, UNKNOWN, VERDICT_OF, Check
from calc.model.guide import Guide, Slot
from calc.verdicts.assess import Assessment
from calc.verdicts.judge import Judged
from schemas.attributes import attribute
from schemas.numbers import three_digits
from schemas.sentences import Quantity, Sentence, joined


class Clause(NamedTuple):
    sentence: str
    where: Mask
    #: The check whose numbers belong after the sentence.
    judged: Judged | None = None


def _causes(found: Assessment) -> list[Clause]:
    """The checks that decide a verdict, the governing one first."""
    first, others = list[Clause](), list[Clause]()
    #: Several checks may have the same to say, as those of the life in km and in hours do.
    told: dict[str, Mask] = {}
    has_verdict = {level: where for level in VERDICT_OF if (where := found.verdicts == level).any()}
    for position, judged in enumerate(found.checks):
        check, governs = judged.check, found.governing.position == position
        if check.is_load and PASS in has_verdict:
            holds = f"Every check holds; the tightest rating check is {check.title}."
            first.append(Clause(holds, governs & has_verdict[PASS], judged))
        for level in sorted(has_verdict.keys() & {check.if_met, check.if_broken, check.if_undecided} - {PASS}):
            decides, sentence = (judged.levels == level) & has_verdict[level], check.sentence(level)
            for _, is_gap in judged.gaps if level == UNKNOWN else ():
                decides &= ~is_gap
            if not decides.any():
                continue
            first.append(Clause(sentence, leads := decides & governs, judged))
            if sentence in told:
                others = [
                    each._replace(where=each.where & ~leads) if each.sentence == sentence else each for each in others
                ]
            others.append(
                Clause(sentence, decides & ~(governs | told[sentence] if sentence in told else governs), judged)
            )
            told[sentence] = told[sentence] | decides if sentence in told else decides
    return first + others


def _gap_words(guide: Guide, slot: Slot) -> tuple[str, str]:
    """Why a figure cannot be relied on: a lead, and the item that follows it."""
    figure, known = guide.figure(slot), attribute(slot.attribute)
    if figure is None or (figure.value is None and not (figure.text or figure.rivals or figure.conflict)):
        return Sentence("Missing for {}:", slot.of), known.label
    if figure.value is None and not figure.text:
        values = {str(value): value for value in (Quantity(rival.value, known.unit) for rival in figure.rivals)}
        candidates = joined(" or ", list(values.values())) or figure.conflict
        return Sentence("In open conflict for {}:", slot.of), Sentence("{} ({})", known.label, candidates)
    is_possible = guide.has(slot.attribute, slot.of)
    lead = "Read with doubt for {}, to be confirmed:" if is_possible else "Not a possible value for {}:"
    return Sentence(lead, slot.of), Sentence("{} ({})", known.label, figure.place) if figure.place else known.label


def _lists(entries: Iterable[tuple[tuple[str, str], Mask]]) -> Iterator[Clause]:
    """From leads and items to a sentence such as "Missing for X: a, b." for each choice of items that a design has."""
    by_lead: dict[str, dict[str, Mask]] = defaultdict(dict)
    for (lead, item), where in entries:
        by_lead[lead][item] = by_lead[lead].get(item, False) | where
    for lead, items in sorted(by_lead.items()):
        choices: list[tuple[list[str], Mask]] = [([], np.array(True))]
        for item, has in items.items():
            both = (each for some, where in choices for each in (([*some, item], where & has), (some, where & ~has)))
            choices = [(some, where) for some, where in both if where.any()]
        yield from (Clause(Sentence("{} {}.", lead, joined(", ", some)), where) for some, where in choices if some)


def gaps_of(judged: Judged, guide: Guide) -> list[Clause]:
    """What one check cannot rely on."""
    return list(_lists((_gap_words(guide, slot), where) for slot, where in judged.gaps))


def _gaps(found: Assessment) -> Iterator[Clause]:
    """The figures that leave a verdict unknown, and the doubtful ones by which a design fails."""
    return _lists(
        (_gap_words(found.guide, slot), where & (judged.levels == found.verdicts))
        for judged in found.checks
        for slot, where in judged.gaps
    )


def _notes(found: Assessment) -> Iterator[Clause]:
    for slot, rival, verdicts in found.rival_verdicts:
        known = attribute(slot.attribute)
        printed = known.label, slot.of, Quantity(rival.value, known.unit), rival.place
        for level, verdict in VERDICT_OF.items():
            sentence = Sentence(
                "The {} of {} is also printed as {} ({}), which would make the verdict {}.", *printed, verdict
            )
            yield Clause(sentence, (verdicts == level) & (found.verdicts != level))
    yield from (Clause(*remark) for findings in found.findings for remark in findings.remarks)
    yield from _lists(
        ((f"Inherited from {source}:", attribute(need.slot.attribute).label), judged.check.resting_on(need))
        for judged in found.checks
        for need in judged.check.needs
        if (source := found.guide.inherited_from(need.slot))
    )


def clauses_of(found: Assessment) -> list[Clause]:
    """Those of short reasons, which hold no number of the design."""
    return [clause for clause in (*_causes(found), *_gaps(found), *_notes(found)) if clause.where.any()]


def full_reasons(found: Assessment, guides: NDArray[Any]) -> list[tuple[str, ...]]:
    """The sentences of each, with demands, limits and the ratings needed. `guides` has the one that each speaks of."""
    shape = np.broadcast_shapes(guides.shape, found.verdicts.shape)
    guide_of, say = np.broadcast_to(guides, shape).ravel().tolist(), cache(Guide.say)
    reasons: list[list[str]] = [[] for _ in guide_of]

    def add(clauses: Iterable[Clause]) -> None:
        for sentence, where, judged in clauses:
            at = np.flatnonzero(np.broadcast_to(where, shape))
            said = [say(guide_of[each], sentence) for each in at.tolist()]
            if judged:
                sides = (Picker(shape, at)(side).tolist() for side in (judged.demand, judged.limit))
                said = [_with_numbers(judged.check, *each) for each in zip(said, *sides, strict=True)]
            for each, words in zip(at.tolist(), said, strict=True):
                reasons[each].append(words)

    add((*_causes(found), *_gaps(found)))
    for each, needed in _ratings_needed(found, shape).items():
        reasons[each].append(_requirement(needed))
    add(_notes(found))
    return list(map(tuple, reasons))


def _with_numbers(check: Check, sentence: str, demand: float, limit: float) -> str:
    if not (math.isfinite(demand) and math.isfinite(limit)):
        return sentence
    (short_demand, needed), (short_limit, available) = _shortened(demand, check.unit), _shortened(limit, check.unit)
    if (short_demand < short_limit, short_demand > short_limit) != (demand < limit, demand > limit):
        needed, available = (Sentence("{}", Quantity(side, check.unit)) for side in (demand, limit))
    template = "{} ({}, at least {} needed)." if check.relation == ">=" else "{} ({} needed, {} available)."
    return Sentence(template, _without_full_stop(sentence), needed, available)


@lru_cache(maxsize=1 << 12, typed=True)
def _without_full_stop(sentence: str) -> str:
    if isinstance(sentence, Sentence):
        return Sentence(sentence.template.removesuffix("."), *sentence.values)
    return sentence.removesuffix(".")


@lru_cache(maxsize=1 << 14)
def _shortened(value: float, unit: str) -> tuple[float, Sentence]:
    """What was typed or printed is short already. What was worked out is not worth more than three digits."""
    short = Quantity(value if float(f"{value:.5g}") == value else three_digits(value), unit)
    return short.value, Sentence("{}", short)


def _ratings_needed(found: Assessment, shape: tuple[int, ...]) -> dict[int, dict[tuple[str, str], float]]:
    """By the position of each unknown verdict: the least ratings that would settle it, by attribute and unit."""
    needed: dict[int, dict[tuple[str, str], float]] = defaultdict(dict)
    for judged in found.checks:
        if judged.check.rating:
            key, least = (judged.check.rating, judged.check.unit), judged.required_rating
            at = np.flatnonzero(np.broadcast_to((found.verdicts == UNKNOWN) & (least > 0), shape))
            for each, value in zip(at.tolist(), Picker(shape, at)(least).tolist(), strict=True):
                needed[each][key] = max(value, needed[each].get(key, 0.0))
    return needed


def _requirement(needed: dict[tuple[str, str], float]) -> Sentence:
    # Rounded up, so that a rating which is as high is enough.
    up = Context(3, ROUND_CEILING)
    amounts = [
        Sentence("{} of {}", attribute(name).label, Quantity(float(up.create_decimal(f"{least:.10g}")), unit))
        for (name, unit), least in needed.items()
    ]
    together = "; loads that act together need more" if any(unit == "N*m" for _, unit in needed) else ""
    return Sentence("The design needs at least: {}{}.", joined(", ", amounts), together)
