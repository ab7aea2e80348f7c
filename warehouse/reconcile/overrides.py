"""Applies the user's overrides, and reports those that no longer fit the catalogs."""

from __future__ import annotations

from typing import NamedTuple

from schemas.attributes import attribute
from warehouse.reconcile.model import Conflict, Decision, Source
from warehouse.reconcile.wording import label, places, printed_values, quantity


class StoredOverride(NamedTuple):
    part_number: str
    attribute: str
    value: float | None
    text_value: str | None
    reason: str
    source: str
    printed_when_made: str | None = None

    def conflict(self, kind: str, status: str, explanation: str, summary: str) -> Conflict:
        unit = attribute(self.attribute).unit
        figure = (self.value, self.text_value, unit)
        return Conflict(self.part_number, self.attribute, kind, status, "override", *figure, explanation, kind, summary)

    @property
    def said(self) -> str:
        return quantity(self.value, self.text_value, attribute(self.attribute).unit)


def apply_override(override: StoredOverride, decision: Decision) -> Decision:
    by_the_rules = quantity(decision.value, decision.text_value, decision.unit)
    otherwise = "" if by_the_rules == override.said else f", where the rules would give {by_the_rules}"
    note = f" Your override sets it to {override.said}{otherwise}. Your reason: {override.reason}"
    figure = {"value": override.value, "text_value": override.text_value, "status": "overridden", "rule": "override"}
    conflicts = [
        conflict._replace(**figure, explanation=conflict.explanation + note, repeat_key=f"{conflict.repeat_key}: yours")  # type: ignore[arg-type]
        for conflict in decision.conflicts
    ]
    sources = [
        source._replace(role="agrees" if source.read_as == override.value is not None else "rejected")
        for source in decision.sources
        if source.observation_id is not None
    ]
    return decision._replace(
        **figure,  # type: ignore[arg-type]
        inherited_from=None,
        is_doubtful=False,
        source=f"override: {override.reason}",
        sources=[Source(None, "override", override.value), *sources],
        conflicts=[*conflicts, *stale_override(override, decision)],
    )


def stale_override(override: StoredOverride, decision: Decision) -> list[Conflict]:
    now = printed_values(decision.printings)
    if override.printed_when_made in (None, now):
        return []
    explanation = (
        f"{override.part_number} {label(override.attribute)} was printed as {override.printed_when_made} when you "
        f"set it to {override.said} ({override.source}). It is now printed as {now} ({places(decision.printings)}). "
        "The override still applies: withdraw it, or reword its reason to confirm it."
    )
    return [
        override.conflict("stale_override", "overridden", explanation, "the catalogs have changed since an override")
    ]


def unmatched_override(override: StoredOverride, part_is_known: bool) -> Conflict:
    why = (
        f"no current edition prints {label(override.attribute)} for it; to add it, load it as a figure of your own"
        if part_is_known
        else "no current edition has that part"
    )
    explanation = (
        f"The override of {override.part_number} {label(override.attribute)} to {override.said} ({override.source}) "
        f"is not applied: {why}."
    )
    return override.conflict("unmatched_override", "noted", explanation, "an override matches nothing")
