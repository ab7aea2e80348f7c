"""Members of a family that differ only in their width, as a flanged carriage and a slim one do. They load alike."""

from __future__ import annotations

from dataclasses import replace
from functools import wraps
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.findings import CheckGroup, Findings
from calc.guide import Guide
from calc.loads.designs import Designs

TWINS_DIFFER_IN = "width"


def once_for_twins(group: CheckGroup) -> CheckGroup:
    """The same checks, worked out only for the first of the twins that stand side by side in a family."""

    @wraps(group)
    def shared(designs: Designs, guide: Guide) -> Findings:
        figures = [values for slot, values in guide.columns.items() if slot.attribute != TWINS_DIFFER_IN]
        if not (guide.count and figures):
            return group(designs, guide)
        is_first = np.diff(np.hstack(figures), axis=0, prepend=np.nan).any(axis=1)
        if is_first.all():
            return group(designs, guide)
        columns = {slot: values[is_first] for slot, values in guide.columns.items()}
        findings = group(designs, replace(guide, count=int(is_first.sum()), columns=columns))
        if any(slot.attribute == TWINS_DIFFER_IN for slot in guide.read):
            return group(designs, guide)
        return _for_each(findings, is_first.cumsum() - 1)

    return shared


def _for_each(findings: Findings, firsts: NDArray[np.intp]) -> Findings:
    """`firsts` gives each member's row in the findings."""

    def rows(values: Any) -> Any:
        return values.take(firsts, axis=0) if np.ndim(values) == 2 else values

    checks = [
        replace(
            check,
            applies=rows(check.applies),
            demand=rows(check.demand),
            limit=rows(check.limit),
            needs=tuple(need._replace(where=rows(need.where)) for need in check.needs),
        )
        for check in findings.checks
        if check.applies.any()
    ]
    outputs = {name: rows(values) for name, values in findings.outputs.items()}
    remarks = [remark._replace(where=rows(remark.where)) for remark in findings.remarks]
    return replace(findings, checks=checks, outputs=outputs, remarks=remarks)
