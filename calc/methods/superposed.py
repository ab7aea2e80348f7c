"""What a vendor's own procedure does not cover. Its printed cases are added up, which the vendor has to confirm."""

from __future__ import annotations

import numpy as np

from calc.findings import CONDITIONAL, PARTLY_CHECKED, Findings, ruling
from calc.guide import Guide
from calc.loads.designs import Designs


def beyond_the_procedure(designs: Designs, guide: Guide) -> Findings:
    return designs.once(_added_cases)


def _added_cases(designs: Designs) -> Findings:
    forces = [force.acts for way in designs.ways.values() for force in way.process_forces.values()]
    cases = {
        "an overhead mounting": designs.gravity.pressing == -1,
        "an inclined mounting": np.sum([part != 0 for part in designs.gravity], axis=0) > 1,
        "a process force": np.logical_or.reduce([~designs.every, *forces]),
        "one carriage on each of two rails": designs.has_two_rails & ~designs.has_row,
        "more than two carriages on a rail": designs.per_rail > 2,
    }
    condition = "Holds only if the vendor confirms it: its procedure does not cover {}, so its cases were added up."
    return Findings(
        [
            ruling("superposed", case, where, CONDITIONAL, condition.format(case), PARTLY_CHECKED)
            for case, where in cases.items()
        ]
    )
