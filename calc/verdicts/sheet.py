"""The calculation sheet of one design and one carriage, traced from the code that checks them in bulk."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from calc.expressions import Quantity
from calc.findings import FAIL, VERDICT_OF, Relation
from calc.guide import Guide, Slot
from calc.loads.columns import Arrays
from calc.loads.designs import Designs
from calc.trace import Floats, expression_of
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.assumptions import assumed, not_checked
from calc.verdicts.judge import Judged
from calc.verdicts.phases import PhaseLoads, known, phase_loads
from calc.verdicts.reasons import Reasons, check_sentence, gap_sentences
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
    #: The share of the weight that acts along the rail, across it, and onto the top face.
    gravity: tuple[float, ...]
    is_moving: bool
    phases: tuple[PhaseLoads, ...]
    #: In m/s: the speed that the stroke lets the axis reach.
    top_speed: float | None
    assumed: tuple[str, ...]
    not_checked: tuple[str, ...]


def _term(value: Floats) -> Term | None:
    expression = expression_of(value)
    if expression.symbols == "?":
        return None
    return Term(expression.symbols, expression.numbers, known(value))


def _in_order_of_use(quantities: Iterable[Quantity], found: dict[str, Quantity]) -> dict[str, Quantity]:
    for quantity in quantities:
        if quantity.symbol not in found:
            _in_order_of_use(quantity.expression.uses if quantity.expression else (), found)
            found[quantity.symbol] = quantity
    return found


def _given(quantity: Quantity, guide: Guide) -> Given:
    part = quantity.part_number
    figure = guide.figure(Slot(part, quantity.name)) if part else None
    return Given(quantity.symbol, quantity.name, quantity.meaning, known(quantity.value), quantity.unit, part, figure)


def _steps(quantities: Iterable[Quantity]) -> tuple[Step, ...]:
    return tuple(
        Step(each.symbol, each.meaning, Term(formula.symbols, formula.numbers, known(each.value)), each.unit)
        for each in quantities
        if (formula := each.expression) and formula.symbols != "?"
    )


def _sheet_check(judged: Judged, found: Assessment) -> SheetCheck:
    check, level = judged.check, int(judged.levels[0])
    gaps = gap_sentences(found.guide, judged)
    demand, limit = judged.demand.item(), judged.limit.item()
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
        utilisation=known(demand / limit) if check.has_ratio and limit > 0 else None,
        required_rating=known(judged.required_rating),
        is_load=check.is_load,
        is_governing=judged is found.checks[found.governing[0]],
    )


def sheet_of(design: Arrays, carriage: Part, parts: Mapping[str, Part], reason: str = "") -> Sheet:
    """`reason` spares the writing of one that is at hand."""
    designs = Designs(design, traced=True)
    found = assess(designs, Guide(carriage, parts, is_traced=True))

    def behind(values: Iterable[Floats]) -> list[Quantity]:
        return [quantity for value in values for quantity in expression_of(value).uses]

    sides = [side for judged in found.checks for side in (judged.check.demand, judged.check.limit)]
    outputs = [value for findings in found.findings for value in findings.outputs.values()]
    used = _in_order_of_use(behind(sides + outputs), {})
    tolerances = behind(value for findings in found.findings for value, where in findings.tolerances if where.all())
    every = _in_order_of_use(tolerances, dict(used))
    return Sheet(
        design=str(design["design"][0]),
        part_number=carriage.part_number,
        verdict=VERDICT_OF[int(found.verdicts[0])],
        reason=reason or Reasons(found).in_full()[0],
        givens=tuple(_given(quantity, found.guide) for quantity in every.values() if quantity.expression is None),
        steps=_steps(used.values()),
        checks=tuple(_sheet_check(judged, found) for judged in found.checks),
        tolerances=_steps(tolerances),
        results={name: known(values) for name, values in found.numbers.items()},
        gravity=tuple(part.item() + 0.0 for part in designs.gravity),
        is_moving=bool(designs.is_moving.all()),
        phases=phase_loads(designs, {case: each for run in found.findings for case, each in run.equivalents.items()}),
        top_speed=known(designs.cycle.top_speed),
        assumed=assumed(designs, found.guide),
        not_checked=not_checked(designs, found.guide),
    )
