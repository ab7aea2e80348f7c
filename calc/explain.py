"""The calculation sheet of one design and one carriage, traced from the code that checks them in bulk."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import pandas as pd

from calc.assess import Assessment, assess
from calc.designs import Designs
from calc.findings import FAIL, VERDICT_OF, Relation
from calc.guide import Guide, Slot
from calc.judge import Judged
from calc.reasons import Reasons, check_sentence, gap_sentences, required_rating
from calc.trace import Floats, Quantity, expression_of
from schemas.designs import DESIGNS
from schemas.parts import Figure, Part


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


def _known(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _term(value: Floats) -> Term | None:
    expression = expression_of(value)
    if expression.symbols == "?":
        return None
    return Term(expression.symbols, expression.numbers, _known(value.item()))


def _in_order_of_use(quantities: Iterable[Quantity], found: dict[str, Quantity]) -> dict[str, Quantity]:
    for quantity in quantities:
        if quantity.symbol not in found:
            _in_order_of_use(quantity.expression.uses if quantity.expression else (), found)
            found[quantity.symbol] = quantity
    return found


def _given(quantity: Quantity, guide: Guide) -> Given:
    part = quantity.part_number
    figure = guide.figure(Slot(part, quantity.name)) if part else None
    return Given(quantity.symbol, quantity.name, quantity.meaning, _known(quantity.value), quantity.unit, part, figure)


def _steps(quantities: Iterable[Quantity]) -> tuple[Step, ...]:
    return tuple(
        Step(each.symbol, each.meaning, Term(formula.symbols, formula.numbers, _known(each.value)), each.unit)
        for each in quantities
        if (formula := each.expression) and formula.symbols != "?"
    )


def _sheet_check(judged: Judged, found: Assessment) -> SheetCheck:
    check, level = judged.check, int(judged.levels[0])
    gaps = gap_sentences(found.guide, judged)
    demand, limit = float(judged.demand[0]), float(judged.limit[0])
    sentence = check_sentence(check, level) if not gaps or level == FAIL else ""
    return SheetCheck(
        name=check.name,
        title=check.title,
        verdict=VERDICT_OF[level],
        sentence=f"{sentence} {gaps}".strip(),
        demand=_term(check.demand),
        relation=check.relation,
        limit=_term(check.limit),
        unit=check.unit,
        utilisation=_known(demand / limit) if check.has_ratio and limit > 0 else None,
        required_rating=required_rating(judged, 0),
        is_load=check.is_load,
        is_governing=judged is found.checks[found.governing[0]],
    )


def explain(design: pd.DataFrame, part_number: str, parts: Mapping[str, Part], *, is_valid: bool = False) -> Sheet:
    """The sheet for a clean frame of one row, such as `designs.loc[[label]]`.

    `is_valid` spares the validation, which takes longer than the sheet, for a row that `check_designs` has accepted.
    """
    if len(design) != 1:
        raise ValueError(f"a calculation sheet is for one design, not {len(design)}")
    if parts[part_number].kind != "carriage":
        raise ValueError(f"{part_number} is not a carriage")
    found = assess(Designs(design if is_valid else DESIGNS.validate(design), traced=True), parts[part_number], parts)

    def behind(values: Iterable[Floats]) -> list[Quantity]:
        return [quantity for value in values for quantity in expression_of(value).uses]

    sides = [side for judged in found.checks for side in (judged.check.demand, judged.check.limit)]
    outputs = [value for findings in found.findings for value in findings.outputs.values()]
    used = _in_order_of_use(behind(sides + outputs), {})
    tolerances = behind(value for findings in found.findings for value, where in findings.tolerances if where.all())
    every = _in_order_of_use(tolerances, dict(used))
    return Sheet(
        design=str(design["design"].iloc[0]),
        part_number=part_number,
        verdict=VERDICT_OF[int(found.verdicts[0])],
        reason=Reasons(found).in_full(0),
        givens=tuple(_given(quantity, found.guide) for quantity in every.values() if quantity.expression is None),
        steps=_steps(used.values()),
        checks=tuple(_sheet_check(judged, found) for judged in found.checks),
        tolerances=_steps(tolerances),
        results={name: _known(values[0]) for name, values in found.numbers.items()},
    )
