"""Designs against a guide: the checks that are made, the verdicts, and all that follows from them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, reduce
from typing import NamedTuple, TypeAlias

import numpy as np

from calc.checks import clamps, classes, deflection, drive, fit, limits, load_position, mounting
from calc.loads.designs import Designs
from calc.methods import automotion, drylin_t, iso14728
from calc.model.arrays import Floats, finite
from calc.model.findings import CONDITIONAL, FAIL, THIN_MARGIN, UNKNOWN, Check, Findings, Remark, ruling
from calc.model.guide import Guide, Slot
from calc.verdicts.governing import Governing, governing_checks, greatest_ratio, load_ratios
from calc.verdicts.judge import Judged, Levels, judge, level_where
from schemas.parts import MethodName, Rival
from schemas.results import RESULT_NUMBERS

#: Checks come in groups so that a rival figure repeats only the group that reads it.
CheckGroup: TypeAlias = Callable[[Designs, Guide], Findings]


def _no_method(designs: Designs, guide: Guide) -> Findings:
    sentence = "The loads cannot be checked: the carriage's profile names no calculation method."
    return Findings([ruling("method", "the loads", designs.every, UNKNOWN, sentence)])


_METHODS: dict[MethodName | None, tuple[CheckGroup, ...]] = {
    "drylin_t": drylin_t.GROUPS,
    "automotion": automotion.GROUPS,
    "iso14728": iso14728.GROUPS,
    None: (_no_method,),
}
FOR_EVERY_CARRIAGE: tuple[CheckGroup, ...] = (
    limits.exclusions,
    load_position.unstated_position,
    limits.speed,
    limits.heat,
    limits.cold,
    limits.size,
    classes.offered_classes,
    deflection.deflection,
    drive.magnetic_pull,
    fit.lengthwise_fit,
    fit.crosswise_fit,
    clamps.holding_force,
    mounting.tolerances,
)


class _Run(NamedTuple):
    """Of one group of checks."""

    group: CheckGroup
    findings: Findings
    checks: list[Judged]
    levels: Levels
    read: set[Slot]


def _worst(levels: Iterable[Levels], designs: Designs) -> Levels:
    return reduce(np.maximum, levels, np.zeros(designs.count, dtype=np.int8))


# Every branch is computed for every design, and those not taken may divide by zero.
@np.errstate(all="ignore")
def _run(group: CheckGroup, designs: Designs, guide: Guide) -> _Run:
    guide = guide.unread()
    findings = group(designs, guide)
    checks = [judge(check, guide) for check in findings.checks if check.applies.any()]
    return _Run(group, findings, checks, _worst((check.levels for check in checks), designs), guide.read)


def _unstated_inertia(designs: Designs, guide: Guide) -> Findings:
    """Too little acceleration means too little inertia, which must not pass a design that cannot do without."""
    if designs.at_least_acceleration is None:
        return Findings([])
    needed, accelerated = designs.at_least_acceleration
    where = needed > 0
    runs = [_run(group, accelerated, guide.for_designs(where).traced(False)) for group in _METHODS[guide.method]]
    guide.read.update(slot for run in runs for slot in run.read)
    thin = (each.levels for run in runs for each in run.checks if each.check.reservation == THIN_MARGIN)
    fails, is_thin = (
        where & (_worst(levels, accelerated) == level)[..., where.cumsum() - 1]
        for levels, level in (((run.levels for run in runs), FAIL), (thin, CONDITIONAL))
    )
    conditions = {
        "Holds only with a slower motion: the least acceleration that this one needs is too much.": fails,
        "At the least acceleration that this motion needs, the margins are thin.": is_thin & ~fails,
    }
    title, sides = "the inertia that is not stated", (designs.cycle.gentlest, needed.round(3))
    # The sides only say how much is lacking.
    lacking = Check(
        "inertia", title, where, *sides, "m/s^2", relation=">=", if_met=CONDITIONAL, if_undecided=CONDITIONAL
    )
    checks = [lacking._replace(applies=rows).else_conditional(words, THIN_MARGIN) for words, rows in conditions.items()]
    left_out = "No acceleration is stated: the figures leave it out, but the verdict allows for the least needed."
    return Findings(checks, remarks=[Remark(left_out, where & (designs.cycle.acceleration == 0))])


def assess(designs: Designs, guide: Guide, only: Sequence[CheckGroup] = ()) -> Assessment:
    groups = only or (*_METHODS[guide.method], _unstated_inertia, *FOR_EVERY_CARRIAGE)
    return Assessment(designs, guide, [_run(group, designs, guide.traced(designs.is_traced)) for group in groups])


class RivalVerdicts(NamedTuple):
    """The verdicts under another printed value of one figure, some of which differ."""

    slot: Slot
    rival: Rival
    verdicts: Levels


class Assessment:
    """A verdict is the worst level among its checks. The rest is worked out when it is asked for."""

    def __init__(self, designs: Designs, guide: Guide, runs: list[_Run]) -> None:
        self.designs, self.guide, self._runs = designs, guide, runs
        self.findings = [run.findings for run in runs]
        self.checks = [check for run in runs for check in run.checks]
        self.verdicts = _worst((run.levels for run in runs), designs)
        #: By result column.
        self.outputs = {name: values for each in self.findings for name, values in each.outputs.items()}
        with np.errstate(all="ignore"):
            self._ratios = load_ratios(self.checks)
        self.load_utilisation = greatest_ratio(self._ratios)

    @cached_property
    @np.errstate(all="ignore")
    def governing(self) -> Governing:
        return governing_checks(self.checks, self.verdicts, self._ratios, self.load_utilisation)

    @property
    def reservations(self) -> Levels:
        """The worst among the conditions, as positions in RESERVATIONS."""
        conditions = (each for each in self.checks if each.check.reservation)
        return _worst(
            (level_where(each.check.reservation, each.levels == CONDITIONAL) for each in conditions), self.designs
        )

    @cached_property
    @np.errstate(all="ignore")
    def numbers(self) -> Mapping[str, Floats]:
        """The numeric columns of results."""
        position, demand, limit = self.governing
        has_ratio = np.array([each.check.has_ratio for each in self.checks]).take(position)
        is_rating = np.array([bool(each.check.rating) for each in self.checks]).take(position)
        use = np.where(has_ratio, demand / limit, np.nan)
        numbers = self.outputs | {
            "utilisation": np.where((self.verdicts == CONDITIONAL) & np.isnan(use), self.load_utilisation, use),
            "load_utilisation": self.load_utilisation,
            "demand": demand,
            "limit": limit,
            "required_rating": np.where(is_rating & np.isnan(limit) & (demand > 0), demand, np.nan),
        }
        return {name: finite(np.asarray(numbers.get(name, np.nan))) for name in RESULT_NUMBERS}

    @cached_property
    def rival_verdicts(self) -> list[RivalVerdicts]:
        """Each value that lost a conflict is tried in turn, in the groups that read its figure."""
        guide, found = self.guide, []
        contested = filter(guide.rivals, {slot for run in self._runs for slot in run.read})
        for slot in sorted(contested, key=lambda slot: (guide.part_number(slot.of), slot.attribute)):
            # A value that is printed in several places is tried once, and cited by the first.
            for rival in sorted({rival.value: rival for rival in reversed(guide.rivals(slot))}.values()):
                swapped = guide.with_value(slot, rival.value)
                runs = (_run(run.group, self.designs, swapped) if slot in run.read else run for run in self._runs)
                verdicts = _worst((run.levels for run in runs), self.designs)
                if (verdicts != self.verdicts).any():
                    found.append(RivalVerdicts(slot, rival, verdicts))
        return found
