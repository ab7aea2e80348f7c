"""One figure of one part: applies the rules in their order, and puts what happened into words."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from schemas.attributes import Attribute, attribute
from schemas.units import unit_label
from schemas.wording import listed
from warehouse.reconcile import rules
from warehouse.reconcile.model import Candidate, Conflict, Decision, Printing, Source
from warehouse.reconcile.slips import has_wrong_dimension
from warehouse.reconcile.wording import as_printed, candidate_phrase, label, places, quantity, value_of


@dataclass
class _Outcome:
    part: str
    wanted: Attribute
    candidates: list[Candidate]
    kept: Candidate | None
    #: The candidates that each rule removed, in the order in which the rules ran.
    dropped: dict[str, list[Candidate]]
    #: The user's value will take the place of `kept`, so the explanation must not say that `kept` holds.
    is_overridden: bool = False

    def conflict(self, kind: str, rule: str, explanation: str, summary: str, repeat: str) -> Conflict:
        head = self.kept.head if self.kept else None
        value, text = (head.value, head.text_value) if head else (None, None)
        status = "resolved" if head else "open"
        return Conflict(
            self.part, self.wanted.name, kind, status, rule, value, text, self.wanted.unit, explanation, repeat, summary
        )


def decide(
    part: str, printings: Sequence[Printing], preferred: Sequence[str] = (), is_overridden: bool = False
) -> Decision:
    """Reconcile the printings of one attribute. Unit slips have been corrected already."""
    wanted = attribute(printings[0].attribute)
    outcome = _narrow(part, wanted, printings, preferred)
    outcome.is_overridden = is_overridden
    conflicts = [*_misprints(outcome, printings), *_loose_conversion(outcome), *_disagreement(outcome)]
    kept = outcome.kept
    sources = [
        Source(each.observation_id, _role(outcome, candidate, each), each.value)
        for candidate in outcome.candidates
        for each in candidate.printings
    ]
    if kept is None:
        return Decision(
            None, None, wanted.unit, "open", "open", None, False, places(printings), sources, printings, conflicts
        )
    if conflicts:
        rule = conflicts[-1].rule
    elif len(printings) == 1:
        rule = "single"
    else:
        rule = "agreement" if len({(each.value, each.printed_unit) for each in printings}) == 1 else "restatement"
    head = kept.head
    status = "resolved" if conflicts else "agreed"
    return Decision(
        head.value,
        head.text_value,
        wanted.unit,
        status,
        rule,
        None,
        _is_doubtful(outcome, kept),
        head.place,
        sources,
        printings,
        conflicts,
    )


def _is_doubtful(outcome: _Outcome, kept: Candidate) -> bool:
    """Whether every printing of the kept value is unsure, or a footnote that was not understood may be stricter.

    The footnote of a rejected printing counts too, since it may be stricter than the value that was kept.
    """
    beside_the_point = [*outcome.dropped.get("specific_over_general", []), *outcome.dropped.get("preferred", [])]
    heeded = (each for rival in outcome.candidates if rival not in beside_the_point for each in rival.printings)
    return all(each.is_unsure for each in kept.printings) or any(each.doubt == "qualified" for each in heeded)


def _narrow(part: str, wanted: Attribute, printings: Sequence[Printing], preferred: Sequence[str]) -> _Outcome:
    if len(printings) == 1:
        only = Candidate((printings[0],))
        return _Outcome(part, wanted, [only], only, {})
    candidates = remaining = rules.merge_restatements(printings, wanted)
    steps: dict[str, Callable[[list[Candidate]], list[Candidate]]] = {
        "loose_conversion": rules.drop_loose_conversions,
        "specific_over_general": rules.specific_over_general,
        "outlier": lambda left: rules.drop_outlier(left, wanted, preferred),
        "preferred": lambda left: rules.preferred_catalog(left, preferred),
        "safe_side": lambda left: rules.safe_side(left, wanted),
    }
    dropped = {}
    for name, step in steps.items():
        if len(remaining) > 1 and len(left := step(remaining)) < len(remaining):
            dropped[name] = [candidate for candidate in remaining if candidate not in left]
            remaining = left
    return _Outcome(part, wanted, candidates, remaining[0] if len(remaining) == 1 else None, dropped)


def _role(outcome: _Outcome, candidate: Candidate, printing: Printing) -> str:
    if candidate is not outcome.kept:
        return "rejected"
    return "kept" if printing is candidate.head else "corrected" if printing.is_corrected else "agrees"


def _misprints(outcome: _Outcome, printings: Sequence[Printing]) -> Iterator[Conflict]:
    name = label(outcome.wanted.name)
    if slipped := sorted((each for each in printings if each.is_corrected), key=lambda each: each.place):
        first, true_unit = slipped[0], unit_label(slipped[0].printed_unit)
        header = f"'{first.raw_unit}'" if first.raw_unit else "no unit"
        summary = f"{first.source_file} prints {name} in {true_unit} under {header}"
        others = [candidate_phrase(candidate) for candidate in outcome.candidates]
        explanation = (
            f"{outcome.part} {name} is printed as {as_printed(first)} ({places(slipped)}), but that column matches "
            f"another only if its numbers are in {true_unit}: {value_of(first)}. That leaves {listed(others)}."
        )
        yield outcome.conflict("unit_slip", "unit_slip", explanation, summary, summary)
    if misheaded := sorted(filter(has_wrong_dimension, printings), key=lambda each: each.place):
        first, true_unit = misheaded[0], unit_label(misheaded[0].printed_unit or outcome.wanted.unit)
        heading = unit_label("".join((first.raw_unit or "").split()))
        summary = f"{first.source_file} prints '{heading}' where {true_unit} is meant"
        explanation = (
            f"{outcome.part} {name} is printed under '{heading}' ({places(misheaded)}), which cannot be its "
            f"unit. Read in {true_unit}, it is {listed([candidate_phrase(each) for each in outcome.candidates])}."
        )
        yield outcome.conflict("wrong_dimension", "unit_slip", explanation, summary, summary)


def _loose_conversion(outcome: _Outcome) -> Iterator[Conflict]:
    if loose := outcome.dropped.get("loose_conversion"):
        metric = [candidate_phrase(candidate) for candidate in outcome.candidates if candidate not in loose]
        explanation = (
            f"{outcome.part} {label(outcome.wanted.name)} is printed as {listed(metric)}, and in other units as "
            f"{listed([candidate_phrase(candidate) for candidate in loose])}. "
            "They differ by more than rounding explains."
        )
        explanation += "" if outcome.is_overridden else " The SI figure is kept."
        head = loose[0].head
        summary = f"{head.source_file} converts loosely to {unit_label(head.printed_unit)}"
        yield outcome.conflict("loose_conversion", "loose_conversion", explanation, summary, summary)


def _disagreement(outcome: _Outcome) -> Iterator[Conflict]:
    applied = [rule for rule in outcome.dropped if rule != "loose_conversion"] + ["open"] * (outcome.kept is None)
    if not applied:
        return
    rivals = [each for each in outcome.candidates if each not in outcome.dropped.get("loose_conversion", [])]
    rivals.sort(key=lambda candidate: (candidate.head.value or 0, candidate.head.text_value or ""))
    name = label(outcome.wanted.name)
    reasons = [] if outcome.is_overridden else [_reason(rule, outcome) for rule in applied]
    phrases = listed([f"as {candidate_phrase(candidate)}" for candidate in rivals])
    explanation = " ".join([f"{outcome.part} {name} is printed {phrases}.", *reasons])
    catalogs = sorted({each.catalog for candidate in rivals for each in candidate.printings})
    between = f"between {listed(catalogs)}" if len(catalogs) > 1 else f"within {catalogs[0]}"
    summary = f"{name} differs {between}"
    yield outcome.conflict("disagreement", applied[-1], explanation, summary, f"{summary}: {', '.join(applied)}")


def _reason(rule: str, outcome: _Outcome) -> str:
    head = outcome.kept.head if outcome.kept else None
    kept = quantity(head.value, head.text_value, head.unit) if head else ""
    losers = listed([value_of(candidate.head) for candidate in outcome.dropped.get(rule, [])] or [""])
    match rule:
        case "specific_over_general":
            return f"The part's own row outranks the {losers} stated for its series."
        case "outlier":
            return f"{losers} stands alone against three or more printings that agree, and is set aside."
        case "preferred":
            return f"{losers} is set aside, because you prefer a catalog that prints otherwise."
        case "safe_side":
            return (
                f"{kept} is kept, because {'less' if outcome.wanted.safe_side == 'lower' else 'more'} is the safe side."
            )
    return "None of these is safer than another, so it has no value until you give an override."
