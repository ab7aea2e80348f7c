"""What has been gathered from one file so far."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import get_args

from extractors.interpret.values import Observation
from extractors.model import Place
from schemas.extraction import Doubt, Meaning, Notice, NoticeKind, PartEntry, Role
from schemas.numbers import AmbiguousNumberError, NumberError

_ROLES = get_args(Role)


@dataclass
class Harvest:
    observations: dict[Observation, None] = field(default_factory=dict)
    parts: dict[str, PartEntry] = field(default_factory=dict)
    notices: dict[Notice, None] = field(default_factory=dict)
    meanings: list[Meaning] = field(default_factory=list)

    def add(self, observation: Observation) -> None:
        """A cell that spans two rows of one rail is one printing, so equal observations merge."""
        self.observations[observation] = None

    def doubt(self, observation: Observation, doubt: Doubt) -> None:
        if observation in self.observations:
            del self.observations[observation]
            self.add(observation._replace(doubt=doubt))

    def qualified_by(self, kind: NoticeKind, place: Place, what: str, text: str) -> None:
        message = f"'{text}' may set a stricter {what}, so the printed figure is doubtful"
        self.notice(kind, place, message)

    def add_part(self, entry: PartEntry, role: Role, place: Place) -> None:
        known = self.parts.get(entry.part_number)
        if known is None or _ROLES.index(role) < _ROLES.index(known.role):
            self.parts[entry.part_number] = replace(entry, role=role, page=place.page, line=place.line)

    def notice(self, kind: NoticeKind, place: Place, message: str) -> None:
        self.notices[Notice(kind, message, place.page, place.line)] = None

    def unreadable(self, kind: NoticeKind, place: Place, what: str, error: NumberError) -> None:
        self.notice("ambiguous" if isinstance(error, AmbiguousNumberError) else kind, place, f"{what}: {error}")
