"""What a vendor's own procedure does not cover. Its printed cases are added up, which the vendor has to confirm."""

from __future__ import annotations

import numpy as np

from calc.loads.cycle import has_moving_base
from calc.loads.designs import Designs
from calc.model.arrays import any_of
from calc.model.findings import CONDITIONAL, PARTLY_CHECKED, Findings, ruling
from calc.model.guide import Guide


def beyond_the_procedure(designs: Designs, guide: Guide) -> Findings:
    return designs.once(_added_cases)


def _added_cases(designs: Designs) -> Findings:
    forces = [force.acts for burden in designs.burdens.values() for _, force in burden.process_forces]
    uncovered = {
        "an overhead mounting": designs.gravity.pressing == -1,
        "an inclined mounting": np.sum([part != 0 for part in designs.gravity], axis=0) > 1,
        "a process force": any_of(~designs.every, *forces),
        "a moving base": has_moving_base(designs.arrays),
        "one carriage on each of two rails": designs.has_two_rails & ~designs.has_row,
        "more than two carriages on a rail": designs["carriages_per_rail"] > 2,
    }
    condition = "Holds only if the vendor confirms it: its procedure does not cover {}, so its cases were added up."
    return Findings(
        [
            ruling("superposed", what, where, CONDITIONAL, condition.format(what), PARTLY_CHECKED)
            for what, where in uncovered.items()
        ]
    )
