"""The force that moves an axis, against what its drive or a hand can give."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from calc.loads.columns import stated
from calc.loads.cycle import LoadCase
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, any_of
from calc.model.findings import PASS, THIN_MARGIN, Check, Findings, Remark
from calc.model.guide import Guide, Need
from calc.model.trace import ZERO, formula, greatest, named, or_zero

#: Of a rolling guide that prints none. Source: HIWIN's catalog; THK and Rexroth give 0.002 to 0.003.
ROLLING_FRICTION = 0.004
#: In N for a carriage that prints none, by rolling element and size. Source: THK's SRS, SHS and SRG, whose seals drag
#: the most among its series.
SEAL_DRAGS: dict[str, dict[float, float]] = {
    "ball": {12: 1.4, 15: 4.5, 20: 7, 25: 10.5, 30: 17, 35: 20.5, 45: 30, 55: 31.5, 65: 43, 100: 51},
    "roller": {15: 13, 20: 18, 25: 19, 30: 22, 35: 30, 45: 30, 55: 34, 65: 40, 100: 53},
}
#: In N: a steady push or pull that most adults can give.
EASY_PUSH = 150
#: In N: more than a heavy adult weighs, and so more than anyone moves by hand.
IMPOSSIBLE_PUSH = 1000
TOO_STIFF = "too stiff"


def rolling_friction(designs: Designs, guide: Guide) -> Floats:
    friction = guide.value("friction_moving") if guide.lists("friction_moving") else np.array(ROLLING_FRICTION)
    return named(np.where(designs.is_moving, friction, 0.0), "mu", "", "coefficient of friction")


def rolling_drive_force(designs: Designs, guide: Guide, total_loads: Mapping[LoadCase, Floats]) -> Floats:
    """In the phase where it is greatest: Fa = |Fx ∓ mu Psum|, in N. Friction opposes the travel."""
    mu = rolling_friction(designs, guide)
    drags, forces = {case: or_zero(mu != 0, mu * load) for case, load in total_loads.items()}, []
    for phase in designs.cycle.phases:
        for case in phase.load_cases:
            along, is_out = designs.applied[case].along, phase.move.is_out
            forces.append(abs(np.where(is_out, along, -along) - drags[case]))
    return named(greatest(forces), "Fa", "N", "drive force")


def _least_drive_force(designs: Designs) -> Floats:
    """Whatever the friction is, the drive must hold the loads, and overcome those that oppose the travel."""
    forces = []
    for phase in designs.cycle.phases:
        along = designs.applied[phase.load_cases[0]].along
        forces.append(np.where(designs.is_moving, np.where(phase.move.is_out, -along, along), abs(along)))
    return greatest([*forces, ZERO])


def _seal_drag(designs: Designs, guide: Guide) -> tuple[Floats, tuple[Need, ...]]:
    """Of one carriage. Where not even its size is known, the greatest counts."""
    if guide.lists("seal_drag"):
        return guide.value("seal_drag"), guide.needs("seal_drag")
    size, drags = guide.value("size"), SEAL_DRAGS[guide.kind]
    by_size = np.interp(np.nan_to_num(np.asarray(size), nan=max(drags)), list(drags), list(drags.values()))
    return named(
        formula(np.asarray(by_size), "drag({})", size), "F_seal", "N", "drag of a carriage's seals, by size"
    ), ()


def _hand_checks(designs: Designs, force: Floats, needs: tuple[Need, ...], applies: Mask) -> list[Check]:
    if not applies.any():
        return []
    push = np.where(np.isnan(force), designs.once(_least_drive_force), force)
    is_impossible = applies & (push > IMPOSSIBLE_PUSH)
    hand = Check("hand_force", "the push by hand", is_impossible, push, np.array(IMPOSSIBLE_PUSH), "N", needs)
    heavy = hand._replace(applies=applies & (push > EASY_PUSH) & ~is_impossible, limit=np.array(EASY_PUSH), needs=())
    condition = "Holds only with a counterweight, a crank or a strong user: the push is heavy for a hand."
    advice = "Name a powered drive, or state the greatest drive force of a crank or a counterweight"
    impossible = hand.else_fail(f"{advice}: no one can push this by hand.", TOO_STIFF)
    return [heavy.else_conditional(condition, THIN_MARGIN), impossible]


def drive_findings(designs: Designs, guide: Guide, force: Floats, needs: tuple[Need, ...]) -> Findings:
    most, is_manual = designs["max_drive_force_n"], designs.says("drive", "manual")
    limited = Check("drive_force", "the drive force", stated(most), force, most, "N", needs)
    limited = limited.demanding_at_least(designs.once(_least_drive_force))
    is_unlimited = designs.is_moving & ~stated(most)
    checks = [limited.else_fail("The axis needs more force than its drive gives.", TOO_STIFF)]
    checks += _hand_checks(designs, force, needs, is_unlimited & is_manual)
    if guide.kind != "plain" and limited.applies.any():
        title, applies = "the drive force with the drag of seals", limited.applies & designs.is_moving
        drag, drag_needs = _seal_drag(designs, guide)
        with_drag = force + drag * designs["rails"] * designs["carriages_per_rail"]
        sealed = Check("seal_drag", title, applies, with_drag, most, "N", needs + drag_needs, if_undecided=PASS)
        checks.append(
            sealed.else_conditional("Holds only if the seals drag little: the drive has little force to spare.")
        )
    is_heavy = is_unlimited & ~designs.is_powered & ~is_manual & (force > EASY_PUSH)
    remark = Remark("The design names no drive, and the drive force is heavy for a hand.", is_heavy)
    return Findings(checks, {"drive_force_n": force}, [remark])


def magnetic_pull(designs: Designs, guide: Guide) -> Findings:
    has_force = any_of(*((load.force_above != 0) | (load.force_across != 0) for load in designs.further))
    sentence = "A linear motor's magnetic pull is not counted: state it as a further load."
    return Findings([], remarks=[Remark(sentence, designs.says("drive", "linear_motor") & ~has_force)])
