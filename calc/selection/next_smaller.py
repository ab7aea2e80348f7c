"""Why the size below the first choice is not offered."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calc.model.findings import CONDITIONAL, FAIL, UNKNOWN
from calc.selection.standings import Standing
from calc.selection.usual_choice import unusualness_of, why_unusual
from schemas.numbers import plain
from schemas.parts import Part, kind_of_guide
from schemas.sentences import Sentence, paragraph

_OUTCOMES = {CONDITIONAL: "would hold only on a condition", UNKNOWN: "cannot be checked", FAIL: "would fail"}


def _merit(standing: Standing) -> tuple[int, int, float]:
    use = standing.load_utilisation
    return standing.level, standing.reservation, math.inf if math.isnan(use) else max(use, 1)


def one_size_smaller(first: Part, carriages: Sequence[Part]) -> set[str]:
    """The carriages of the next smaller size of its maker, or else of any maker's guides of that kind."""
    smaller = [each for each in carriages if (each.size or math.inf) < (first.size or 0)]
    own = [each for each in smaller if each.vendor == first.vendor]
    pool = own or [each for each in smaller if kind_of_guide(each) == kind_of_guide(first)]
    size = max((each.size or 0 for each in pool), default=0)
    return {each.part_number for each in pool if each.size == size}


def next_smaller(standings: Sequence[Standing], service: int) -> Standing | None:
    """The best of those, for the first choice. One that is less usual counts only where the size has no other."""
    first = standings[0].carriage
    numbers, odd = one_size_smaller(first, [each.carriage for each in standings]), unusualness_of(first, service)
    pool = (each for each in standings if each.carriage.part_number in numbers)
    return min(pool, key=lambda each: (unusualness_of(each.carriage, service) > odd, _merit(each)), default=None)


def _ranks_lower(smaller: Part, first: Part, is_very_dirty: bool, by_cost: bool) -> str:
    """Than a first choice that does no better, and is no more usual."""
    if is_very_dirty and "for_dirt" in first.traits and "for_dirt" not in smaller.traits:
        return "as it is not made for very dirty places"
    if by_cost:
        return "as it has no price" if smaller.offer.price is None else "mainly by cost"
    return "mainly by mass"


def why_not(
    smaller: Standing,
    first: Standing,
    service: int,
    reason: Sentence,
    said: Sentence,
    is_very_dirty: bool,
    by_cost: bool,
) -> Sentence:
    """`reason` is the smaller carriage's, and `said` that of the first choice, which is not repeated."""
    carriage, size = smaller.carriage, plain(smaller.carriage.size or 0)
    lead = f"Size {size} is not recommended"
    is_worse = _merit(smaller) > _merit(first) and smaller.level in _OUTCOMES
    if unusualness_of(carriage, service) > unusualness_of(first.carriage, service):
        why = why_unusual(carriage, service, unlike=first.carriage)
        if carriage.vendor != first.carriage.vendor:
            return Sentence("No smaller size is recommended, since {}.", why)
        if smaller.is_sound or not is_worse:
            return Sentence("{}, since {}.", lead, why)
    if not is_worse:
        why = _ranks_lower(carriage, first.carriage, is_very_dirty, by_cost)
        return Sentence("Size {} holds too, with {}, but ranks lower, {}.", size, carriage.part_number, why)
    is_usual = not unusualness_of(carriage, service)
    best = f"{lead}, since its best {'usual ' * is_usual}carriage, {carriage.part_number},"
    if smaller.level == first.level and not first.is_sound:
        return Sentence("{} has even less margin.", best)
    causes = [sentence for sentence in reason.values if sentence not in said.values]
    return paragraph([f"{best} {_OUTCOMES[smaller.level]}.", *causes[:1]])
