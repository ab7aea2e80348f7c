"""What the writers of a report are given."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reports.display_units import Units
from schemas.parts import Part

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
    #: Which carriages were checked, where not all were.
    only: str = ""
    #: How many carriages are listed for each design, from the best, where not all are.
    top: int | None = None
