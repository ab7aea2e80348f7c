"""The force that moves an axis, against what its drive or a hand can give."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from calc.loads.columns import stated
from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask
from calc.model.findings import PASS, THIN_MARGIN, Check, Findings, Remark
from calc.model.guide import Guide, Need
from calc.model.trace import greatest, named, or_zero

#: Of a rolling guide that prints none. Source: HIWIN's catalog; THK and Rexroth give 0.002 to 0.003.
ROLLING_FRICTION = 0.004
#: In N, for each carriage: two end seals of the largest size in HIWIN's HG series.
SEAL_DRAG = 12
#: In N: a steady push or pull that most adults can give.
EASY_PUSH = 150
#: In N: more than a heavy adult weighs, and so more than anyone moves by hand.
IMPOSSIBLE_PUSH = 1000
TOO_STIFF = "too stiff"


def rolling_drive_force(designs: Designs, guide: Guide, total_loads: Mapping[LoadCase, Floats]) -> Floats:
    """In the phase where it is greatest: Fa = |Fx ∓ mu Psum|, in N. Friction opposes the travel."""
    friction = guide.value("friction_moving") if guide.lists("friction_moving") else np.array(ROLLING_FRICTION)
    mu = named(np.where(designs.is_moving, friction, 0.0), "mu", "", "coefficient of friction")
    drags, forces = {case: or_zero(mu != 0, mu * load) for case, load in total_loads.items()}, []
    for phase in designs.cycle.phases:
        along, drag = designs.applied[phase.load_case].along, drags[phase.load_case]
        forces.append(abs(along - drag if phase.way == "out" else along + drag))
    return named(greatest(forces), "Fa", "N", "drive force")


def _greatest_force_along(designs: Designs) -> Floats:
    return greatest([abs(loads.along) for loads in designs.applied.values()])


def _hand_checks(designs: Designs, force: Floats, needs: tuple[Need, ...], applies: Mask) -> list[Check]:
    if not applies.any():
        return []
    # Where the friction is not known, a hand must at least overcome the weight and inertia.
    push = np.where(np.isnan(force), designs.once(_greatest_force_along), force)
    is_impossible = applies & (push > IMPOSSIBLE_PUSH)
    hand = Check("hand_force", "the push by hand", is_impossible, push, np.array(IMPOSSIBLE_PUSH), "N", needs)
    heavy = hand._replace(applies=applies & (push > EASY_PUSH) & ~is_impossible, limit=np.array(EASY_PUSH), needs=())
    condition = "Holds only with a counterweight, a crank or a strong user: the push is heavy for a hand."
    advice = "Name a powered drive, or state the greatest drive force of a crank or a counterweight"
    impossible = hand.else_fail(f"{advice}: no one can push this by hand.", TOO_STIFF)
    return [heavy.else_conditional(condition, THIN_MARGIN), impossible]


def drive_findings(designs: Designs, force: Floats, needs: tuple[Need, ...], has_seals: bool = False) -> Findings:
    most, is_manual = designs["max_drive_force_n"], designs.says("drive", "manual")
    limited = Check("drive_force", "the drive force", stated(most), force, most, "N", needs)
    is_unlimited = designs.is_moving & ~stated(most)
    checks = [limited.else_fail("The axis needs more force than its drive gives.", TOO_STIFF)]
    checks += _hand_checks(designs, force, needs, is_unlimited & is_manual)
    if has_seals and limited.applies.any():
        title, applies = "the drive force with the drag of seals", limited.applies & designs.is_moving
        with_drag = force + SEAL_DRAG * designs["rails"] * designs["carriages_per_rail"]
        sealed = Check("seal_drag", title, applies, with_drag, most, "N", needs, if_undecided=PASS)
        checks.append(
            sealed.else_conditional("Holds only if the seals drag little: the drive has little force to spare.")
        )
    is_heavy = is_unlimited & ~designs.is_powered & ~is_manual & (force > EASY_PUSH)
    remark = Remark("The design names no drive, and the drive force is heavy for a hand.", is_heavy)
    return Findings(checks, {"drive_force_n": force}, [remark])
