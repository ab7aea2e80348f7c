"""What the rules work on, and what they decide."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from schemas.extraction import DOUBTFUL_BELOW, place_in
from schemas.units import find_unit


class Printing(NamedTuple):
    """An observation, as far as reconciliation needs it."""

    part_number: str
    attribute: str
    value: float | None
    step: float | None = None
    text_value: str | None = None
    unit: str | None = None
    printed_unit: str | None = None
    raw_text: str = ""
    raw_unit: str | None = None
    scope: str = "part"
    catalog: str = ""
    source_file: str = ""
    page: int | None = None
    line: int | None = None
    edition: str = ""
    table_number: int | None = None
    column_number: int | None = None
    confidence: float | None = None
    observation_id: int = 0
    doubt: str | None = None
    printed_value: float | None = None
    #: value, step and printed_unit have been mended after a unit slip.
    is_corrected: bool = False

    @property
    def is_unsure(self) -> bool:
        return self.doubt is not None or (self.confidence is not None and self.confidence < DOUBTFUL_BELOW)

    @property
    def number(self) -> float:
        assert self.value is not None
        return self.value

    @property
    def place(self) -> str:
        return place_in(self.source_file, self.page, self.line)

    @property
    def site(self) -> tuple[object, ...]:
        """Equal for printings of one figure in one row or sentence, such as its lbs and its kN."""
        return self.edition, self.table_number, self.page, self.line

    @property
    def is_users(self) -> bool:
        """From a sheet of a user's own figures, which has no column for each attribute."""
        return self.scope == "part" and self.column_number is None

    @property
    def is_metric(self) -> bool:
        unit = find_unit(self.printed_unit, self.unit) if self.printed_unit and self.unit else None
        return unit is None or unit.metric


class Candidate(NamedTuple):
    """Printings that say one thing. The first is the one to keep."""

    printings: tuple[Printing, ...]

    @property
    def head(self) -> Printing:
        return self.printings[0]

    @property
    def value(self) -> float:
        return self.head.number


class Conflict(NamedTuple):
    """A row of schemas.frames.CONFLICTS."""

    part_number: str
    attribute: str | None
    kind: str
    status: str
    rule: str
    value: float | None
    text_value: str | None
    unit: str | None
    explanation: str
    repeat_key: str
    summary: str


class Source(NamedTuple):
    observation_id: int | None
    role: str
    read_as: float | None


class Decision(NamedTuple):
    """One reconciled figure. The first fields are those of schemas.frames.SPECS after the part and the attribute."""

    value: float | None
    text_value: str | None
    unit: str | None
    status: str
    rule: str
    inherited_from: str | None
    is_doubtful: bool
    source: str
    sources: Sequence[Source]
    printings: Sequence[Printing]
    conflicts: Sequence[Conflict] = ()
