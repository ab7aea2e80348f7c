"""The rules that narrow a figure's candidates down to one. Each returns those that remain."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal

from schemas.attributes import Attribute
from warehouse.reconcile.model import Candidate, Printing

CONVERSION_TOLERANCE = 0.005
#: An imperial figure this near an SI one, in the same row or elsewhere, is a careless conversion of it.
#: Further off, it is a different figure, and the later rules choose between the two.
LOOSE_IN_ONE_ROW, LOOSE_APART = 0.10, 0.05
#: 7.4 kN rounds to 7 kN, but a rating that another table prints that much lower has been lowered.
RATING_ROUNDING_LIMIT = 0.02
AGREEMENT_TOLERANCE = 0.01
OUTLIER_MAJORITY = 3


def within(first: float, second: float, share: float) -> bool:
    return abs(first - second) <= share * max(abs(first), abs(second)) * (1 + 1e-9)


def restates(first: Printing, second: Printing) -> bool:
    """Whether two printings are one figure, rounded or converted."""
    if first.value is None or second.value is None:
        return first.text_value == second.text_value
    if first.value == second.value:
        return True
    first_step, second_step = first.step or 0.0, second.step or 0.0
    if first.is_corrected or second.is_corrected:
        return within(first.value, second.value, AGREEMENT_TOLERANCE)
    if first.printed_unit != second.printed_unit:
        ranges_overlap = abs(first.value - second.value) <= (first_step + second_step) / 2
        return ranges_overlap or within(first.value, second.value, CONVERSION_TOLERANCE)
    step = max(first_step, second_step)
    return first_step != second_step and _in_steps(first.value, step) == _in_steps(second.value, step)


def _in_steps(value: float, step: float) -> Decimal:
    return Decimal(f"{value / step:.12g}").to_integral_value(ROUND_HALF_UP)


def merge_restatements(printings: Iterable[Printing], wanted: Attribute) -> list[Candidate]:
    """Group what agrees. Each group is led by a part's own row before a statement, then SI, then the finer."""
    direction = -1 if wanted.safe_side == "higher" else 1

    def worth(printing: Printing) -> tuple[object, ...]:
        quality = (printing.scope != "part", printing.is_corrected, not printing.is_metric, printing.step or 0)
        figure = (
            direction * (printing.value or 0),
            printing.text_value or "",
            printing.is_unsure,
            -(printing.confidence or 2),
        )
        where = (printing.catalog, printing.source_file, printing.page or 0, printing.line or 0)
        return *quality, *figure, *where, printing.table_number or 0, printing.column_number or 0, printing.raw_text

    groups: list[list[Printing]] = []
    for printing in sorted(printings, key=worth):
        if group := _group_for(printing, groups, wanted):
            group.append(printing)
        else:
            groups.append([printing])
    return [Candidate(tuple(group)) for group in groups]


def _group_for(printing: Printing, groups: list[list[Printing]], wanted: Attribute) -> list[Printing] | None:
    """A conversion joins the SI figure in its row. Any other printing joins the first group that it restates."""
    for group in groups if not printing.is_metric else ():
        if any(twin.is_metric and twin.site == printing.site and restates(twin, printing) for twin in group):
            return group
    for group in groups:
        head = group[0]
        if restates(head, printing) and (
            not wanted.is_rating or within(head.number, printing.number, RATING_ROUNDING_LIMIT)
        ):
            return group
    return None


def drop_loose_conversions(candidates: Sequence[Candidate]) -> list[Candidate]:
    """An imperial figure near an SI one is a careless conversion of it."""

    def converts(imperial: Candidate, metric: Candidate) -> bool:
        is_beside = any(each.site == imperial.head.site for each in metric.printings)
        is_near = within(imperial.value, metric.value, LOOSE_IN_ONE_ROW if is_beside else LOOSE_APART)
        return is_near and (metric.head.scope == "part" or imperial.head.scope != "part")

    metric = [candidate for candidate in candidates if candidate.head.is_metric]
    return [each for each in candidates if each.head.is_metric or not any(converts(each, other) for other in metric)]


def specific_over_general(candidates: Sequence[Candidate]) -> list[Candidate]:
    """A part's own row outranks a statement about its series."""
    return [candidate for candidate in candidates if candidate.head.scope == "part"] or list(candidates)


def drop_outlier(candidates: Sequence[Candidate], wanted: Attribute, preferred: Sequence[str] = ()) -> list[Candidate]:
    """One printing against three or more that agree is set aside.

    Never a rating's lowest value, nor the only value that a catalog which the user prefers prints.
    """
    for suspect in [] if wanted.is_text else candidates:
        others = [candidate for candidate in candidates if candidate is not suspect]
        values = [candidate.value for candidate in others]
        catalogs = {printing.catalog for candidate in others for printing in candidate.printings}
        if (
            _count([suspect]) == 1
            and _count(others) >= OUTLIER_MAJORITY
            and within(min(values), max(values), AGREEMENT_TOLERANCE)
            and not any(within(suspect.value, value, AGREEMENT_TOLERANCE) for value in values)
            and not (wanted.is_rating and suspect.value < min(values))
            and not (suspect.head.catalog in preferred and suspect.head.catalog not in catalogs)
        ):
            return others
    return list(candidates)


def _count(candidates: Iterable[Candidate]) -> int:
    """A row that gives a figure in two units prints it once, and so does an edition that repeats a statement.

    A series' statement does not vote on a part's row.
    """
    printings = [each for candidate in candidates for each in candidate.printings if each.scope == candidate.head.scope]
    return len({each.site if each.scope == "part" else each.edition for each in printings})


def preferred_catalog(candidates: Sequence[Candidate], preferred: Sequence[str]) -> list[Candidate]:
    """The candidates of the first preferred catalog that prints this figure."""
    for catalog in preferred:
        if theirs := [
            candidate
            for candidate in candidates
            if any(each.catalog == catalog and each.scope == candidate.head.scope for each in candidate.printings)
        ]:
            return theirs
    return list(candidates)


def safe_side(candidates: Sequence[Candidate], wanted: Attribute) -> list[Candidate]:
    """The lower capacity or limit, the larger envelope or mass. Where no side is safe, all remain."""
    if wanted.safe_side is None:
        return list(candidates)
    return [(min if wanted.safe_side == "lower" else max)(candidates, key=lambda candidate: candidate.value)]
