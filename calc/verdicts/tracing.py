"""Writes calculation sheets by tracing the code that checks designs in bulk.

Designs whose steps have the same names are traced in one pass, which takes longer than writing a sheet from it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from calc.expressions import Quantity
from calc.families import paired, said_of
from calc.findings import FAIL, UNKNOWN, VERDICT_OF
from calc.guide import Guide, Slot
from calc.loads.columns import Arrays, rows_of
from calc.loads.designs import Designs
from calc.methods.close_carriages import are_close
from calc.trace import Floats, expression_of, for_design
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.assumptions import assumed, not_checked
from calc.verdicts.judge import Judged
from calc.verdicts.numbers import Governed, result_numbers
from calc.verdicts.phases import known, phase_loads
from calc.verdicts.reasons import Reasons, check_sentence, gap_sentences
from calc.verdicts.sheet import Given, Sheet, SheetCheck, Step, Term
from schemas.loads import FURTHER_LOADS, loads_of
from schemas.parts import Part


def sheets_of(
    arrays: Arrays, carriages: Sequence[Part], parts: Mapping[str, Part], reasons: Sequence[str] = ()
) -> Iterator[tuple[int, Sheet]]:
    """Each design has its carriage, and its sheet comes with its position. `reasons` spares the writing of them."""
    for family in paired(carriages, parts):
        own = rows_of(arrays, np.array(family.positions))
        for rows in _alike(own, family.guide):
            positions = [family.positions[row] for row in rows]
            guide = replace(family.guide.for_designs(np.array(rows)), is_traced=True)
            members = [Guide(carriages[at], parts) for at in positions]
            at_hand = [reasons[at] for at in positions] if reasons else []
            sheets = _traced_together(rows_of(own, np.array(rows)), guide, members, at_hand)
            yield from zip(positions, sheets, strict=True)


def _alike(arrays: Arrays, guide: Guide) -> Iterable[list[int]]:
    """Designs that agree in all that decides what their steps are called, and which of them a branch can choose."""
    if len(arrays["design"]) == 1:
        return [[0]]
    designs, alike = Designs(arrays), defaultdict(list)
    ramps = (phase.occurs for phase in designs.cycle.phases if phase.stage != "steady")
    kinds = np.array([designs.rails, designs.per_rail, designs.is_pushed_across, are_close(designs, guide), *ramps])
    for row, kind in enumerate(kinds.T.tolist()):
        further = loads_of({FURTHER_LOADS: arrays[FURTHER_LOADS][row]}) if FURTHER_LOADS in arrays else ()
        alike[*kind, *((*map(bool, load), load.during, load.name) for load in further)].append(row)
    return alike.values()


def _traced_together(arrays: Arrays, guide: Guide, members: Sequence[Guide], reasons: Sequence[str]) -> Iterator[Sheet]:
    designs = Designs(arrays, traced=True)
    found = assess(designs, guide)
    phases = phase_loads(designs, {case: each for run in found.findings for case, each in run.equivalents.items()})
    taken_for_granted, left_out = assumed(designs, guide), not_checked(designs, guide)
    outputs = [value for findings in found.findings for value in findings.outputs.values()]
    tolerances = [each for findings in found.findings for each in findings.tolerances]
    kinds = [(judged.check.has_ratio, bool(judged.check.rating)) for judged in found.checks]
    governed = Governed.by(kinds, found.governing, found.verdicts)
    numbers = result_numbers(found.numbers, governed)
    for at, (member, reason) in enumerate(zip(members, reasons or Reasons(found).in_full(), strict=True)):
        checks = [judged for judged in found.checks if judged.check.applies[at]]
        sides = [side for judged in checks for side in (judged.check.demand, judged.check.limit)]
        used = _in_order_of_use(_behind(sides + outputs, at), {})
        kept_to = _behind((value for value, where in tolerances if where[at]), at)
        every = _in_order_of_use(kept_to, dict(used))
        yield Sheet(
            design=str(arrays["design"][at]),
            part_number=member.carriage.part_number,
            verdict=VERDICT_OF[int(found.verdicts[at])],
            reason=said_of(member.carriage, reason),
            givens=tuple(_given(quantity, member) for quantity in every.values() if quantity.expression is None),
            steps=_steps(used.values()),
            checks=tuple(_sheet_check(judged, found, at, member.carriage) for judged in checks),
            tolerances=_steps(kept_to),
            results={name: known(values, at) for name, values in numbers.items()},
            gravity=tuple(for_design(part, at) + 0.0 for part in designs.gravity),
            is_moving=bool(designs.is_moving[at]),
            phases=phases[at],
            top_speed=known(designs.cycle.top_speed, at),
            assumed=taken_for_granted[at],
            not_checked=left_out[at],
        )


def _behind(values: Iterable[Floats], at: int) -> list[Quantity]:
    return [quantity for value in values for quantity in expression_of(value, at).uses]


def _term(value: Floats, at: int) -> Term | None:
    expression = expression_of(value, at)
    if expression.symbols == "?":
        return None
    return Term(expression.symbols, expression.numbers, known(value, at))


def _in_order_of_use(quantities: Iterable[Quantity], found: dict[str, Quantity]) -> dict[str, Quantity]:
    for quantity in quantities:
        if quantity.symbol not in found:
            _in_order_of_use(quantity.expression.uses if quantity.expression else (), found)
            found[quantity.symbol] = quantity
    return found


def _given(quantity: Quantity, guide: Guide) -> Given:
    part = quantity.part_number and said_of(guide.carriage, quantity.part_number)
    figure = guide.figure(Slot(part, quantity.name)) if part else None
    return Given(quantity.symbol, quantity.name, quantity.meaning, known(quantity.value), quantity.unit, part, figure)


def _steps(quantities: Iterable[Quantity]) -> tuple[Step, ...]:
    return tuple(
        Step(each.symbol, each.meaning, Term(formula.symbols, formula.numbers, known(each.value)), each.unit)
        for each in quantities
        if (formula := each.expression) and formula.symbols != "?"
    )


def _sheet_check(judged: Judged, found: Assessment, at: int, carriage: Part) -> SheetCheck:
    check, level = judged.check, int(for_design(judged.levels, at))
    gaps = gap_sentences(found.guide, judged, at) if judged.gaps else ""
    demand, limit = for_design(judged.demand, at), for_design(judged.limit, at)
    sentence = check_sentence(check, level) if not gaps or level == FAIL else ""
    return SheetCheck(
        name=check.name,
        title=check.title,
        verdict=VERDICT_OF[level],
        sentence=said_of(carriage, f"{sentence} {gaps}".strip()),
        demand=_term(check.demand, at),
        relation=check.relation,
        limit=_term(check.limit, at),
        unit=check.unit,
        utilisation=known(demand / limit) if check.has_ratio and limit > 0 else None,
        required_rating=known(judged.required_rating, at) if level == UNKNOWN else None,
        is_load=check.is_load,
        is_governing=judged is found.checks[found.governing[at]],
    )
