"""What the writers of a report are given."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd

from reports.display_units import Units
from reports.pages import made_by
from schemas.parts import Part
from schemas.scope import WHOLE_WAREHOUSE, Rank, Scope
from schemas.wording import counted, listed

if TYPE_CHECKING:
    from reports.product_family import FamilyView

#: Like `map`: applies a function to each item, and yields what it gives in order.
Spread = Callable[[Callable[[Any], Any], Iterable[Any]], Generator[Any, None, None]]


@dataclass(frozen=True)
class Setting:
    """What a report is made from, besides the designs."""

    parts: Mapping[str, Part]
    editions: list[dict[str, Any]]
    #: The user's overrides and preferences, in words.
    decisions: list[str]
    designs_name: str
    units: Units = Units.metric
    #: What of the design file was not read. Whoever is handed the report must see it too.
    warnings: Sequence[str] = ()
    scope: Scope = WHOLE_WAREHOUSE
    #: How many carriages are listed for each design, from the best, where not all are.
    top: int | None = None
    project: str | None = None
    author: str | None = None
    #: With `max_parts`: what other numbers of carriages would do, and the order for all designs.
    family: FamilyView | None = None
    bill: pd.DataFrame | None = None

    @property
    def filed_as(self) -> list[str]:
        named = {"Project": self.project, "Author": self.author}
        return [*(f"{what}: {name}" for what, name in named.items() if name), made_by()]

    def shows_own(self, choice: Mapping[str, Any]) -> bool:
        """Whether a design's row of the selections is for the carriage that it names, and not for the best."""
        return self.scope.installed or (self.scope.keeps_chosen and bool(choice["is_installed"]))

    @property
    def scope_in_words(self) -> list[str]:
        scope = self.scope
        sentences = {
            f"Only carriages with {scope.carriages.words} were checked.": scope.carriages.words,
            "Each design was checked with its installed carriage only.": scope.installed,
            "A design for which a carriage was chosen is shown with that one.": scope.keeps_chosen,
            f"The figures are those of {listed(scope.editions)}, as --edition asks.": scope.editions,
            f"All designs share at most {counted(scope.max_parts or 0, 'different carriage')}.": scope.max_parts,
            "Carriages are ranked by cost.": scope.rank is Rank.cost,
        }
        return [sentence for sentence, applies in sentences.items() if applies]

    @property
    def warnings_in_words(self) -> list[str]:
        return [f"In {self.designs_name}, {each}{'.' * (not each.endswith('?'))}" for each in self.warnings]
