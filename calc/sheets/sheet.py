"""The calculation sheet of one design and one carriage."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from calc.model.findings import Relation
from calc.sheets.phases import PhaseLoads
from schemas.parts import Figure


@dataclass(frozen=True, slots=True)
class Given:
    """A number that goes in: a column of the design, or a figure of a part."""

    symbol: str
    #: The column or the attribute.
    name: str
    meaning: str
    value: float | None
    unit: str
    #: None for a column of the design.
    part_number: str | None
    #: With its place, conflict and inheritance. None for a column, and for a figure that is missing.
    figure: Figure | None


@dataclass(frozen=True, slots=True)
class Term:
    """A formula in symbols, the same with the numbers put in (`?` for a missing one), and its result."""

    formula: str
    with_numbers: str
    value: float | None


@dataclass(frozen=True, slots=True)
class Step:
    symbol: str
    meaning: str
    term: Term
    unit: str


@dataclass(frozen=True, slots=True)
class SheetCheck:
    """`demand relation limit`. A check without numbers has neither side."""

    name: str
    title: str
    verdict: str
    sentence: str
    demand: Term | None
    relation: Relation
    limit: Term | None
    unit: str
    utilisation: float | None
    required_rating: float | None
    is_load: bool
    is_governing: bool


@dataclass(frozen=True, slots=True)
class Sheet:
    design: str
    part_number: str
    verdict: str
    reason: str
    givens: tuple[Given, ...]
    #: Each uses only givens and earlier steps.
    steps: tuple[Step, ...]
    checks: tuple[SheetCheck, ...]
    #: What the mounting must keep to. These do not bear on the verdict.
    tolerances: tuple[Step, ...]
    #: The numeric columns of the result row.
    results: Mapping[str, float | None]
    #: The share of the weight that acts along the rail, across it, and onto the top face.
    gravity: tuple[float, ...]
    is_moving: bool
    phases: tuple[PhaseLoads, ...]
    #: In m/s: the greatest speed that the axis reaches.
    top_speed: float | None
    assumed: tuple[str, ...]
    not_checked: tuple[str, ...]
    #: The duty, life and the like that the design does not state. `assumed` has the lesser things.
    assumed_demands: str | None
    has_moving_base: bool
