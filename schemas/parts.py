"""A part with its reconciled figures: what the warehouse hands to the checks."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Kind = Literal["carriage", "rail", "clamp"]
#: Each names a module of calc.methods.
MethodName = Literal["drylin_t", "automotion", "iso14728"]
#: The others are ball guides, whose ratings mean something else.
PLAIN_BEARING_METHODS = ("drylin_t",)

#: Facts about a part that its profile states. None is a figure.
TRAITS = {
    "no_vertical": "the vendor rules out vertical use; the text says so",
    "no_dust": "the vendor rules out dusty use; the text says so",
    "hand_clamp": "the carriage has a clamp of its own; the text is the vendor's warning",
    "placeholder": "the catalog gives a size but no order number; the text says so",
    "order_number": "what to order, where the catalog lists the carriage under another number",
    "system_key": "order key of a rail with its carriages, with <option>, <count> and <length> to fill in",
    "floating_option": "what <option> becomes for the floating rail",
    "floating_carriage": "order number of the carriage for the floating rail",
}


class Rival(NamedTuple):
    """A printed value that lost a conflict, and where it is printed."""

    value: float
    place: str


@dataclass(frozen=True, slots=True)
class Figure:
    """One reconciled value, in its attribute's unit. An open conflict has rivals and no value."""

    value: float | None = None
    text: str | None = None
    #: Where it is printed, such as "igus-de.pdf, page 4", or the override's reason.
    place: str = ""
    #: The part for which it is printed, where that is another one.
    inherited_from: str | None = None
    #: Read with doubt: it may not decide a pass.
    is_doubtful: bool = False
    rivals: tuple[Rival, ...] = ()
    #: The conflict in a sentence, where there is one.
    conflict: str | None = None


@dataclass(frozen=True, slots=True)
class Part:
    part_number: str
    kind: Kind
    vendor: str
    series: str
    size: float | None = None
    #: For a carriage: how it is checked.
    method: MethodName | None = None
    #: For a carriage or a clamp: its standard rail, which the warehouse may not hold.
    rail: str | None = None
    traits: Mapping[str, str] = field(default_factory=dict)
    figures: Mapping[str, Figure] = field(default_factory=dict)


def figure_of(part: Part | None, name: str) -> float:
    """NaN where the part or its figure is missing."""
    figure = part.figures.get(name) if part else None
    return math.nan if figure is None or figure.value is None else figure.value


def lookup_key(spelling: str) -> str:
    """What all spellings of a part number share, whatever their case, spaces and punctuation.

    >>> lookup_key("llmhs 12 ta") == lookup_key("LLMHS12TA")
    True
    """
    return re.sub(r"[\W_]", "", spelling).upper()
