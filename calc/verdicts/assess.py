"""All designs against one carriage, or one family: the verdicts, what governs them, and what a rival figure changes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.checks import clamps, fit, limits, mounting
from calc.findings import CONDITIONAL, FAIL, THIN_MARGIN, UNKNOWN, CheckGroup, Findings, Remark, ruling
from calc.guide import Guide, Slot
from calc.loads.designs import Designs
from calc.methods import automotion, drylin_t, iso14728
from calc.trace import Floats
from calc.verdicts.governing import governing_checks, load_utilisation
from calc.verdicts.judge import Judged, Levels, judge
from calc.verdicts.numbers import FOUND_NUMBERS, finite
from schemas.parts import MethodName, Rival

#: With a longer buffer, NumPy copies a family's figure out for each design. The setting ends with `errstate`.
_UNBUFFERED = 256


def _no_method(designs: Designs, guide: Guide) -> Findings:
    sentence = "The loads cannot be checked: the carriage's profile names no calculation method."
    return Findings([ruling("method", "the loads", designs.every, UNKNOWN, sentence)])


_METHODS: dict[MethodName | None, tuple[CheckGroup, ...]] = {
    "drylin_t": drylin_t.GROUPS,
    "automotion": automotion.GROUPS,
    "iso14728": iso14728.GROUPS,
    None: (_no_method,),
}
_FOR_ALL: tuple[CheckGroup, ...] = (
    limits.exclusions,
    limits.load_position,
    limits.speed,
    limits.heat,
    limits.cold,
    fit.lengthwise_fit,
    fit.crosswise_fit,
    clamps.holding_force,
    mounting.tolerances,
)


class RivalVerdicts(NamedTuple):
    """The verdicts under another printed value of one figure, some of which differ."""

    slot: Slot
    rival: Rival
    verdicts: Levels


@dataclass(frozen=True, slots=True)
class Assessment:
    guide: Guide
    findings: list[Findings]
    checks: list[Judged]
    verdicts: Levels
    #: Positions in `checks`.
    governing: NDArray[np.int16]
    #: FOUND_NUMBERS. Each broadcasts to the shape of the verdicts.
    numbers: dict[str, Floats]
    #: Runs checks again, so it is called only for what tells of them.
    rival_verdicts: Callable[[], list[RivalVerdicts]]
    #: The worst among the conditions, as positions in RESERVATIONS.
    reservations: Levels


class _Run(NamedTuple):
    group: CheckGroup
    findings: Findings
    checks: list[Judged]
    levels: Levels
    read: set[Slot]


def _worst(levels: Iterable[Levels], shape: tuple[int, ...]) -> Levels:
    worst = np.zeros(shape, dtype=np.int8)
    for each in levels:
        np.maximum(worst, each, out=worst)
    return worst


def _run(group: CheckGroup, designs: Designs, guide: Guide) -> _Run:
    guide = guide.unread()
    findings = group(designs, guide)
    checks = [judge(check, guide) for check in findings.checks if check.applies.any()]
    levels = _worst((check.levels for check in checks), guide.shape(designs.count))
    return _Run(group, findings, checks, levels, guide.read)


def _unstated_inertia(designs: Designs, guide: Guide) -> Findings:
    """No acceleration counts as no inertia, which must not pass a design that cannot do without."""
    if designs.at_least_acceleration is None:
        return Findings([])
    (where, hurried), fails = designs.at_least_acceleration, np.zeros(guide.shape(designs.count), dtype=bool)
    untraced = replace(guide.for_designs(where), is_traced=False)
    runs = [_run(group, hurried, untraced) for group in _METHODS[guide.carriage.method]]
    guide.read.update(slot for run in runs for slot in run.read)
    fails[..., where] = _worst((run.levels for run in runs), guide.shape(hurried.count)) == FAIL
    condition = "Holds only with a slower motion: the least acceleration that this one needs is too much."
    check = ruling("inertia", "the inertia that is not stated", fails, CONDITIONAL, condition, THIN_MARGIN)
    left_out = "No acceleration is stated: the figures leave it out, but the verdict allows for the least needed."
    return Findings([check], remarks=[Remark(left_out, where)])


def _rival_verdicts(runs: list[_Run], verdicts: Levels, designs: Designs, guide: Guide) -> Iterator[RivalVerdicts]:
    for slot in sorted({slot for run in runs for slot in run.read}):
        figure = guide.figure(slot)
        # A value that is printed in several places is tried once, and cited by the first.
        rivals = {rival.value: rival for rival in reversed(figure.rivals)} if figure else {}
        for rival in sorted(rivals.values()):
            swapped = replace(guide, swaps={slot: rival.value})
            others = (_run(run.group, designs, swapped).levels if slot in run.read else run.levels for run in runs)
            rival_verdicts = _worst(others, verdicts.shape)
            if (rival_verdicts != verdicts).any():
                yield RivalVerdicts(slot, rival, rival_verdicts)


def _numbers(runs: list[_Run], of_checks: dict[str, Floats]) -> dict[str, Floats]:
    numbers = of_checks | {name: values for run in runs for name, values in run.findings.outputs.items()}
    return {name: np.asarray(numbers.get(name, np.nan)) for name in FOUND_NUMBERS}


def _runs(designs: Designs, guide: Guide) -> list[_Run]:
    return [_run(group, designs, guide) for group in (*_METHODS[guide.carriage.method], _unstated_inertia, *_FOR_ALL)]


class Trial(NamedTuple):
    """The part of an assessment that a search needs."""

    verdicts: Levels
    load_utilisation: Floats
    life_km: Floats


@np.errstate(all="ignore")
def try_out(designs: Designs, guide: Guide) -> Trial:
    runs, shape = _runs(designs, guide), guide.shape(designs.count)
    use = load_utilisation([check for run in runs for check in run.checks])
    lives = (run.findings.outputs["life_km"] for run in runs if "life_km" in run.findings.outputs)
    life = np.broadcast_to(next(lives, np.nan), shape)
    return Trial(_worst((run.levels for run in runs), shape), finite(use), life)


# Every branch is computed for every design, and those not taken may divide by zero.
@np.errstate(all="ignore")
def assess(designs: Designs, guide: Guide) -> Assessment:
    np.setbufsize(_UNBUFFERED)
    runs, shape = _runs(designs, guide), guide.shape(designs.count)
    checks = [check for run in runs for check in run.checks]
    verdicts = _worst((run.levels for run in runs), shape)
    governing, numbers = governing_checks(checks, verdicts)
    conditions = (each for each in checks if each.check.reservation)
    return Assessment(
        guide,
        [run.findings for run in runs],
        checks,
        verdicts,
        governing,
        _numbers(runs, numbers),
        cache(np.errstate(all="ignore")(lambda: list(_rival_verdicts(runs, verdicts, designs, guide)))),
        _worst(((each.levels == CONDITIONAL) * np.int8(each.check.reservation) for each in conditions), shape),
    )
