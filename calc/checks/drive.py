"""The force that moves an axis, against what its drive or a hand can give."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calc.findings import CONDITIONAL, FAIL, PASS, THIN_MARGIN, Check, Findings, Remark
from calc.guide import Guide, Need
from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.trace import Floats, Label, greatest, named, or_zero

#: Of a rolling guide that prints none. Source: HIWIN's catalog; THK and Rexroth give 0.002 to 0.003.
ROLLING_FRICTION = 0.004
#: In N, for each carriage: two end seals of the largest size in HIWIN's HG series.
SEAL_DRAG = 12
#: In N: a steady push or pull that most adults can give.
EASY_PUSH = 150
#: In N: more than a heavy adult weighs, and so more than anyone moves by hand.
IMPOSSIBLE_PUSH = 1000


def rolling_drive_force(designs: Designs, guide: Guide, total_loads: Mapping[Label, Floats]) -> Floats:
    """In the phase where it is greatest: Fa = |Fx ∓ mu Psum|, in N. Friction opposes the travel."""
    friction = guide.value("friction_moving") if guide.lists("friction_moving") else np.array(ROLLING_FRICTION)
    mu = named(np.where(designs.is_moving, friction, 0.0), "mu", "", "coefficient of friction")
    forces = []
    for phase in designs.cycle.phases:
        along, drag = designs.applied[phase.label].along, or_zero(mu != 0, mu * total_loads[phase.label])
        forces.append(abs(along - drag if phase.way == "out" else along + drag))
    return named(greatest(forces), "Fa", "N", "drive force")


def drive_findings(designs: Designs, force: Floats, needs: tuple[Need, ...], has_seals: bool = False) -> Findings:
    has_limit = stated(designs.max_drive_force)
    limited = Check(
        "drive_force",
        "the drive force",
        has_limit,
        force,
        designs.max_drive_force,
        "N",
        needs,
        says={FAIL: "The axis needs more force than its drive gives."},
        misfit="too stiff",
    )
    is_heavy = designs.is_moving & ~has_limit & (force > EASY_PUSH)
    by_hand = Check(
        "hand_force",
        "the push by hand",
        is_heavy & designs.drive["manual"],
        force,
        np.array(EASY_PUSH),
        "N",
        if_broken=CONDITIONAL,
        reservation=THIN_MARGIN,
        says={CONDITIONAL: "Holds only with a counterweight, a crank or a strong user: the push is heavy for a hand."},
    )
    beyond_a_hand = replace(
        by_hand,
        applies=by_hand.applies & (force > IMPOSSIBLE_PUSH),
        limit=np.array(IMPOSSIBLE_PUSH),
        needs=needs,
        if_broken=FAIL,
        says={
            FAIL: "Name a powered drive, or state the greatest drive force of a crank or a counterweight: "
            "no one can push this by hand."
        },
        misfit="too stiff",
    )
    checks = [limited, by_hand, beyond_a_hand]
    if has_seals and has_limit.any():
        checks.append(
            replace(
                limited,
                name="seal_drag",
                title="the drive force with the drag of seals",
                applies=has_limit & designs.is_moving,
                demand=force + SEAL_DRAG * designs.rails * designs.per_rail,
                if_broken=CONDITIONAL,
                if_undecided=PASS,
                says={CONDITIONAL: "Holds only if the seals drag little: the drive has little force to spare."},
            )
        )
    is_unnamed = ~designs.is_powered & ~designs.drive["manual"]
    remark = Remark("The design names no drive, and the drive force is heavy for a hand.", is_heavy & is_unnamed)
    return Findings(checks, {"drive_force_n": force}, [remark])
