"""Numbers with units in running text, and how they compare with a figure that was read."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from math import isclose
from typing import NamedTuple

from schemas.attributes import Attribute
from schemas.numbers import NUMBER, DecimalMark, readings
from schemas.units import UNITS, find_unit

#: As loosely as catalogs convert in a sentence: 49 fps for 15 m/s.
_RESTATED = 0.03
_BEFORE_A_CONDITION = re.compile(r"(?:\bv\s*=|\bat|\bbei|±)\s*[+]?\Z", re.IGNORECASE)


class Quantity(NamedTuple):
    start: int
    end: int
    #: In the base unit.
    value: float
    #: It says when something holds, or how closely, and so sets no limit: `at 20 °C`, `±1 mm`.
    is_condition: bool


def searchable(text: str) -> str:
    # A footnote mark or an index must not become a digit of the number before it.
    text = re.sub(r"(?<=[0-9])(?:[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾?|[₀-₉]+|_[0-9]+)", "", text.replace("º", "°"))
    return " ".join(unicodedata.normalize("NFKC", text).replace("_", "").split())


@cache
def unit_pattern(base: str, before_slash: bool = False) -> str:
    """A slash after a unit makes another unit of it, unless one is expected there, as in 330 µm/500 mm."""
    spellings = {word for unit in UNITS if unit.base == base for word in (unit.name, *unit.spellings.split())}
    # Alone in a sentence these are words or symbols more often than units.
    spellings -= {"c", "f", "in", "g", "'"}
    loose = (
        re.escape(word).replace(r"\*", "[ ·*]?").replace(r"\^", r"\^?").replace("°", "° ?")
        for word in sorted(spellings, key=lambda word: (-len(word), word))
    )
    return rf"(?:{'|'.join(loose)})(?![\w{'' if before_slash else '/'}])"


def quantities(text: str, base: str, mark: DecimalMark | None, before: str = "") -> Iterator[Quantity]:
    """Those of one dimension in a searchable text that follows `before`. An ambiguous number gives both values."""
    for match in re.finditer(rf"(?<![\w.,])({NUMBER}) ?({unit_pattern(base)})", text, re.IGNORECASE):
        found = readings(match[1])
        is_condition = bool(_BEFORE_A_CONDITION.search(before + text[: match.start()]))
        if unit := find_unit(match[2], base):
            for reading in [found[mark]] if mark and mark in found else found.values():
                yield Quantity(*match.span(), unit.to_base(reading.value), is_condition)


def restates(value: float, figure: float) -> bool:
    return isclose(value, figure, rel_tol=_RESTATED, abs_tol=1e-9)


def is_stricter(value: float, figure: float, wanted: Attribute) -> bool:
    side = "lower" if value < figure else "higher"
    return wanted.safe_side == side and not restates(value, figure)
