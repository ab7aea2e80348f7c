"""What a method hands back: checks to be judged, figures to be reported and remarks to be made."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from calc.designs import Designs
from calc.guide import Guide, Need
from calc.trace import Floats, Mask

#: A verdict is the highest level among a design's checks.
NOT_NEEDED, PASS, CONDITIONAL, UNKNOWN, FAIL = range(5)
VERDICT_OF = {PASS: "pass", CONDITIONAL: "conditional", UNKNOWN: "unknown", FAIL: "fail"}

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

    @property
    def has_ratio(self) -> bool:
        """A ratio of two temperatures in °C means nothing."""
        return self.unit != "degC"


def ruling(name: str, title: str, applies: Mask, level: int, sentence: str) -> Check:
    """A check without numbers, whose outcome is the same for every design that it applies to."""
    return Check(name, title, applies, if_undecided=level, says={level: sentence})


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


#: Checks come in groups so that a rival figure repeats only the group that reads it.
CheckGroup: TypeAlias = Callable[[Designs, Guide], Findings]
