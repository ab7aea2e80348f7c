"""Further loads: masses and forces that a design bears besides its own load."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from schemas.columns import NOT_NEGATIVE, DesignColumn
from schemas.rules import Rule, own_rules

#: The column of a clean frame of designs that holds each design's tuple of FurtherLoad, where any has some.
FURTHER_LOADS = "further_loads"
LOADS_SHEET = "Loads"
DURING = ("always", "out", "back", "rest")

_COLUMNS = (
    DesignColumn("design", "name of the design that bears the load", blank="required"),
    DesignColumn("name", "what the load is, for the report", blank="its number"),
    DesignColumn("mass_kg", "a mass, which has weight and inertia", "kg", NOT_NEGATIVE, default=0),
    DesignColumn("force_along_n", "a force along the rail; positive points the way out", "N", default=0),
    DesignColumn("force_across_n", "a force across the rail, with its sign", "N", default=0),
    DesignColumn("force_above_n", "a force normal to the top face; positive lifts, negative presses", "N", default=0),
    DesignColumn("along_mm", "where it acts along the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("across_mm", "where it acts across the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("above_mm", "where it acts above the carriages' top face", "mm", default=0),
    DesignColumn(
        "during",
        "whether it acts always, on the way out or back, at rest, or in the move that it names",
        words=DURING,
        default="always",
        takes_names=True,
    ),
)
LOAD_COLUMNS = {column.name: column for column in _COLUMNS}


class FurtherLoad(NamedTuple):
    """In N and mm. As in a design, a mass is kept as its weight."""

    weight_n: float = 0.0
    force_along_n: float = 0.0
    force_across_n: float = 0.0
    force_above_n: float = 0.0
    along_mm: float = 0.0
    across_mm: float = 0.0
    above_mm: float = 0.0
    during: str = "always"
    name: str = ""


def loads_of(design: Mapping[Any, Any]) -> tuple[FurtherLoad, ...]:
    """Of one row of a clean frame."""
    loads = design.get(FURTHER_LOADS)
    return loads if isinstance(loads, tuple) else ()


_SIZES = ["mass_kg", "force_along_n", "force_across_n", "force_above_n"]
#: For the rows as they were read, with their blanks.
LOAD_RULES = (
    *(rule for column in _COLUMNS for rule in own_rules(column)),
    Rule("mass_kg", "is required where the load has no force", lambda loads: loads[_SIZES].notna().any(axis=1)),
)
