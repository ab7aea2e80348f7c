"""How a column of designs, loads, moves or prices is described. Every command imports this, so it needs no pandas."""

from __future__ import annotations

import re
from collections.abc import Callable
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

NOT_CHECKED = "not checked"
#: In a clean frame, the `none` of a column of numbers. Unlike a blank, it is not replaced by what is usual.
WAIVED = float("-inf")


@cache
def _stem(name: str) -> str:
    return re.sub(r"_(?:n|kg|mm|m_s2?|c|km|deg|percent|um|s)$", "", name)


class Allowed(NamedTuple):
    """The values that a column may have, and the words that follow its name where one is outside them."""

    error: str
    holds: Callable[[Any], Any]
    least: float = 0


ABOVE_ZERO = Allowed("must be above zero", lambda value: value > 0)
NOT_NEGATIVE = Allowed("must not be negative", lambda value: value >= 0)
AT_LEAST_ONE = Allowed("must be at least 1", lambda value: value >= 1, 1)


def between(low: float, high: float) -> Allowed:
    return Allowed(f"must be from {low} to {high}", lambda value: (value >= low) & (value <= high), low)


class Group(Enum):
    """The parts of the workbench's form, by their headings. All but the first fold away."""

    MAIN = ""
    LAYOUT = "Rails and carriages"
    POSITIONS = "Where the load and the drive act"
    MOTION = "Motion"
    BASE = "Emergency stop and moving base"
    LIFE = "Duty, life and safety"
    STIFFNESS = "Preload, accuracy and deflection"
    PLACE = "Place and limits"
    ORDER = "Chosen carriage and quantity"


class Easier(Enum):
    """Which way a column's value may go, to let a carriage hold."""

    LESS = auto()
    LESS_OR_MORE = auto()
    MORE = auto()
    #: Toward the centre of the carriages, or toward the column's `counterpart`.
    CENTRED = auto()
    TOWARD_ROOM_TEMPERATURE = auto()


class DesignColumn(NamedTuple):
    """All that is known of a column. Its header, rule, option, form field and place in the template follow from it."""

    name: str
    meaning: str
    #: The base unit of a number; None for a plain number, a word or a name.
    unit: str | None = None
    allowed: Allowed | None = None
    #: The only words, or the only whole numbers, that it may be.
    words: tuple[str, ...] = ()
    counts: tuple[int, ...] = ()
    #: What a blank is filled with, spelled as in a file. With None it stays blank.
    default: float | str | None = None
    #: What a blank that stays one means.
    blank: str = NOT_CHECKED
    #: What a calculation sheet's formulas call it. Without one they use its stem.
    symbol: str = ""
    #: None for a column that the form does not list.
    group: Group | None = Group.PLACE
    #: None for a column that no mend changes.
    easier: Easier | None = None
    #: A further sentence for its option's help.
    hint: str = ""
    #: The words or counts to which a mend may change it.
    easier_choices: tuple[str | int, ...] = ()
    #: For the place of the load, that of the drive, and the other way round.
    counterpart: str = ""
    #: It is a requirement, which a mend may give up altogether.
    is_demand: bool = False
    #: A number that may also be `none`.
    can_be_waived: bool = False
    #: An acceleration that may also be given as the time to or from the speed.
    is_a_ramp: bool = False
    #: Besides any words, it may hold a name.
    takes_names: bool = False
    #: Files from before it was known may have a column of their own with this header, and must still be read.
    may_be_the_users: bool = False
    #: Where it does not, a bad cell is only a warning, unless the command needs the column.
    bears_on_verdicts: bool = True

    @property
    def stem(self) -> str:
        """The name without its unit. The life in hours keeps its own, to differ from the life in km."""
        return _stem(self.name)

    @property
    def label(self) -> str:
        return self.stem.removesuffix("_h").replace("_", " ")

    @property
    def flag(self) -> str:
        return f"--{self.stem.replace('_', '-')}"

    @property
    def choices(self) -> list[str]:
        return [*self.words, *map(str, self.counts)]

    def written(self, value: Any) -> Any:
        """A clean frame's value as a file has it."""
        if self.name == "moving":
            return "yes" if value else "no"
        return "none" if self.can_be_waived and value == WAIVED else value

    @property
    def is_number(self) -> bool:
        return self.name not in ("design", "name") and not self.words and not self.takes_names

    @property
    def when_blank(self) -> str:
        return self.blank if self.default is None else str(self.default)
