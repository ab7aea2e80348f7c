"""What a method hands back: checks to be judged, figures to be reported and remarks to be made."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from calc.guide import Guide, Need
from calc.loads.designs import Designs
from calc.trace import Floats, Label, Mask
from schemas.results import Misfit

#: A verdict is the highest level among a design's checks.
NOT_NEEDED, PASS, CONDITIONAL, UNKNOWN, FAIL = range(5)
VERDICT_OF = {PASS: "pass", CONDITIONAL: "conditional", UNKNOWN: "unknown", FAIL: "fail"}
#: How far a condition reaches into the loads, as positions in RESERVATIONS. The worst ranks a conditional carriage.
LOADS_CHECKED, PARTLY_CHECKED, THIN_MARGIN, HARDLY_CHECKED = range(4)

Relation = Literal["<=", "<", ">="]


def _no_number() -> Floats:
    return np.array(np.nan)


@dataclass(frozen=True, slots=True)
class Check:
    """`demand relation limit`, for the designs in `applies`."""

    name: str
    #: What is compared, as the subject of a sentence.
    title: str
    applies: Mask
    demand: Floats = field(default_factory=_no_number)
    limit: Floats = field(default_factory=_no_number)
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
    says: dict[int, str] = field(default_factory=dict)
    #: A failure in a word or two, where it is not one of load.
    misfit: Misfit | None = None
    reservation: int = LOADS_CHECKED

    def words(self, level: int) -> str:
        """For a table's cell."""
        return self.misfit if level == FAIL and self.misfit else self.title.removeprefix("the ")

    @property
    def has_ratio(self) -> bool:
        """A ratio of two temperatures in °C means nothing, and one to a lower limit is no utilisation."""
        return self.unit != "degC" and self.relation != ">="


def ruling(
    name: str,
    title: str,
    applies: Mask,
    level: int,
    sentence: str,
    reservation: int = LOADS_CHECKED,
    misfit: Misfit | None = None,
) -> Check:
    """A check without numbers, whose outcome is the same for every design that it applies to."""
    says = {level: sentence}
    return Check(name, title, applies, if_undecided=level, says=says, misfit=misfit, reservation=reservation)


class Remark(NamedTuple):
    """Something that the reason mentions without changing the verdict."""

    sentence: str
    where: Mask


@dataclass(frozen=True, slots=True)
class Findings:
    checks: list[Check]
    #: By result column.
    outputs: dict[str, Floats] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    #: What the mounting must keep to, with the designs that each concerns. Shown on the calculation sheet.
    tolerances: list[tuple[Floats, Mask]] = field(default_factory=list)
    #: A rolling guide's equivalent load on each carriage in each load case. Kept only for a calculation sheet.
    equivalents: dict[Label, list[Floats]] = field(default_factory=dict)


#: Checks come in groups so that a rival figure repeats only the group that reads it.
CheckGroup: TypeAlias = Callable[[Designs, Guide], Findings]
