"""What a method hands back: checks to be judged, figures to be reported and remarks to be made."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from calc.model.arrays import Floats, Mask
from calc.model.guide import Need

#: A verdict is the highest level among a design's checks.
NOT_NEEDED, PASS, CONDITIONAL, UNKNOWN, FAIL = range(5)
VERDICT_OF = {PASS: "pass", CONDITIONAL: "conditional", UNKNOWN: "unknown", FAIL: "fail"}
#: How far a condition reaches into the loads, as positions in RESERVATIONS. The worst ranks a conditional carriage.
LOADS_CHECKED, PARTLY_CHECKED, THIN_MARGIN, HARDLY_CHECKED = range(4)

Relation = Literal["<=", "<", ">="]


class Misfit(str):
    """What `decided_by` says of a failure that is not one of load."""

    __slots__ = ()


class Check(NamedTuple):
    """`demand relation limit`, for the designs in `applies`, with all the words in which it is told."""

    name: str
    #: What is compared, as the subject of a sentence.
    title: str
    applies: Mask
    demand: Floats = np.array(np.nan)
    limit: Floats = np.array(np.nan)
    unit: str = ""
    needs: tuple[Need, ...] = ()
    relation: Relation = "<="
    #: Load checks size the carriage. The others only say whether it fits, and never govern a pass.
    is_load: bool = False
    #: The attribute that is the limit, so that the demand is the least it would have to be.
    rating: str | None = None
    if_met: int = PASS
    if_broken: int = FAIL
    #: The level where a side is NaN.
    if_undecided: int = UNKNOWN
    #: What to say at a level, where the title alone does not tell it.
    says: Mapping[int, str] = {}
    #: A failure in a word or two, where it is not one of load.
    misfit: str = ""
    reservation: int = LOADS_CHECKED

    def else_fail(self, sentence: str, misfit: str = "") -> Check:
        return self._replace(if_broken=FAIL, says={FAIL: sentence}, misfit=misfit or self.misfit)

    def else_conditional(self, sentence: str, reservation: int = LOADS_CHECKED) -> Check:
        return self._replace(if_broken=CONDITIONAL, says={CONDITIONAL: sentence}, reservation=reservation)

    def demanding_at_least(self, bound: Floats) -> Check:
        """A demand that is not known still breaks a limit that this much of it would break."""
        if not np.isnan(self.demand).any():
            return self
        return self._replace(demand=np.where(np.isnan(self.demand) & (bound > self.limit), bound, self.demand))

    def words(self, level: int) -> str:
        """For a table's cell."""
        return Misfit(self.misfit) if level == FAIL and self.misfit else self.title.removeprefix("the ")

    def resting_on(self, need: Need) -> Mask:
        return self.applies if need.where is None else self.applies & need.where

    def sentence(self, level: int) -> str:
        if level in self.says:
            return self.says[level]
        subject = self.title[0].upper() + self.title[1:]
        if level == FAIL:
            return f"{subject} is {'under' if self.relation == '>=' else 'over'} its limit."
        return f"{subject} cannot be checked." if level == UNKNOWN else f"{subject} is within its limit."

    @property
    def has_ratio(self) -> bool:
        """A ratio of two temperatures in °C means nothing, and one to a lower limit is no utilisation."""
        return self.unit != "degC" and self.relation != ">="


def ruling(
    name: str, title: str, applies: Mask, level: int, sentence: str, reservation: int = LOADS_CHECKED, misfit: str = ""
) -> Check:
    """A check without numbers, whose outcome is the same for every design that it applies to."""
    says = {level: sentence}
    return Check(name, title, applies, if_undecided=level, says=says, misfit=misfit, reservation=reservation)


class Remark(NamedTuple):
    """A sentence for some designs, which changes no verdict."""

    sentence: str
    where: Mask


@dataclass(frozen=True, slots=True)
class Findings:
    checks: list[Check]
    #: By result column.
    outputs: dict[str, Floats] = field(default_factory=dict)
    #: For the reason.
    remarks: list[Remark] = field(default_factory=list)
    #: For the calculation sheet: what the checks take for granted.
    assumed: list[Remark] = field(default_factory=list)
    #: What the mounting must keep to, with the designs that each concerns. Shown on the calculation sheet.
    tolerances: list[tuple[Floats, Mask]] = field(default_factory=list)
    #: A rolling guide's equivalent load on each carriage, by load case. Kept only for a calculation sheet.
    equivalents: dict[Any, list[Floats]] = field(default_factory=dict)
