"""Writes calculation sheets from the trace of the code that checks designs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.loads.designs import Designs
from calc.model.arrays import Floats
from calc.model.expressions import Variable
from calc.model.findings import FAIL, UNKNOWN, VERDICT_OF
from calc.model.guide import Guide, Slot
from calc.model.trace import expression_of, for_design
from calc.sheets.assumptions import assumed, not_checked
from calc.sheets.phases import known, phase_loads
from calc.sheets.sheet import Given, Sheet, SheetCheck, Step, Term
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.assumed import assumed_demands
from calc.verdicts.judge import Judged
from calc.verdicts.reasons import full_reasons, gaps_of
from schemas.designs import DESIGNS
from schemas.parts import Part
from schemas.sentences import paragraph


def explain(design: pd.DataFrame, part_number: str, parts: Mapping[str, Part], *, is_valid: bool = False) -> Sheet:
    """The sheet for a clean frame of one row, such as `designs.loc[[label]]`.

    `is_valid` spares the validation, which takes longer than the sheet, for a row that `check_designs` has accepted.
    """
    if len(design) != 1:
        raise ValueError(f"a calculation sheet is for one design, not {len(design)}")
    if parts[part_number].kind != "carriage":
        raise ValueError(f"{part_number} is not a carriage")
    guide = Guide(parts[part_number], parts)
    found = assess(Designs(arrays_of(design if is_valid else DESIGNS.validate(design)), traced=True), guide)
    (sentences,) = full_reasons(found, np.array([guide]))
    return next(sheets_from(found, [guide], [paragraph(sentences)]))


def sheets_from(found: Assessment, guides: Sequence[Guide], reasons: Sequence[str]) -> Iterator[Sheet]:
    """For traced designs that agree in all that they are `named_by`. Each has its guide and its reason."""
    designs, findings = found.designs, found.findings
    phases = phase_loads(designs, {case: loads for each in findings for case, loads in each.equivalents.items()})
    taken_for_granted = assumed(designs, found.guide, (remark for each in findings for remark in each.assumed))
    demands = assumed_demands(designs, found.guide)
    left_out, tolerances = not_checked(designs, found.guide), [pair for each in findings for pair in each.tolerances]
    for at, (guide, reason) in enumerate(zip(guides, reasons, strict=True)):
        checks = [judged for judged in found.checks if judged.check.applies[at]]
        sides = [side for judged in checks for side in (judged.check.demand, judged.check.limit)]
        used = _in_order_of_use(_behind([*sides, *found.outputs.values()], at), {})
        kept_to = _behind((value for value, where in tolerances if where[at]), at)
        every = _in_order_of_use(kept_to, dict(used))
        governing = found.checks[found.governing.position[at]]
        yield Sheet(
            design=str(designs.arrays["design"][at]),
            part_number=guide.part_number(),
            verdict=VERDICT_OF[int(found.verdicts[at])],
            reason=reason,
            givens=tuple(_given(variable, guide) for variable in every.values() if variable.expression is None),
            steps=_steps(used.values()),
            checks=tuple(_sheet_check(judged, at, guide, judged is governing) for judged in checks),
            tolerances=_steps(kept_to),
            results={name: known(values, at) for name, values in found.numbers.items()},
            gravity=tuple(for_design(part, at) + 0.0 for part in designs.gravity),
            is_moving=bool(designs.is_moving[at]),
            phases=phases[at],
            top_speed=max(filter(None, (phase.top_speed for phase in phases[at])), default=None),
            assumed=taken_for_granted[at],
            assumed_demands=demands[at],
            has_moving_base=len(designs.cycle.phases[0].load_cases) > 1,
            not_checked=left_out[at],
        )


def _behind(values: Iterable[Floats], at: int) -> list[Variable]:
    return [variable for value in values for variable in expression_of(value, at).uses]


def _term(value: Floats, at: int) -> Term | None:
    expression = expression_of(value, at)
    if expression.symbols == "?":
        return None
    return Term(expression.symbols, expression.numbers, known(value, at))


def _in_order_of_use(variables: Iterable[Variable], found: dict[str, Variable]) -> dict[str, Variable]:
    for variable in variables:
        if variable.symbol not in found:
            _in_order_of_use(variable.expression.uses if variable.expression else (), found)
            found[variable.symbol] = variable
    return found


def _given(variable: Variable, guide: Guide) -> Given:
    symbol, value, unit, meaning, _, source = variable
    if not isinstance(source, Slot):
        return Given(symbol, source, meaning, known(value), unit, None, None)
    return Given(
        symbol, source.attribute, meaning, known(value), unit, guide.part_number(source.of), guide.figure(source)
    )


def _steps(variables: Iterable[Variable]) -> tuple[Step, ...]:
    return tuple(
        Step(each.symbol, each.meaning, Term(formula.symbols, formula.numbers, known(each.value)), each.unit)
        for each in variables
        if (formula := each.expression) and formula.symbols != "?"
    )


def _sheet_check(judged: Judged, at: int, guide: Guide, is_governing: bool) -> SheetCheck:
    check, level = judged.check, int(for_design(judged.levels, at))
    gaps = [gap.sentence for gap in gaps_of(judged, guide) if gap.where[at]] if judged.gaps else []
    demand, limit = for_design(judged.demand, at), for_design(judged.limit, at)
    sentence = paragraph([check.sentence(level)] * (level == FAIL) + gaps) if gaps else check.sentence(level)
    return SheetCheck(
        name=check.name,
        title=check.title,
        verdict=VERDICT_OF[level],
        sentence=guide.say(sentence),
        demand=_term(check.demand, at),
        relation=check.relation,
        limit=_term(check.limit, at),
        unit=check.unit,
        utilisation=known(demand / limit) if check.has_ratio and limit > 0 else None,
        required_rating=known(judged.required_rating, at) if level == UNKNOWN else None,
        is_load=check.is_load,
        is_governing=is_governing,
    )
