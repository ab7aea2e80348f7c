"""Printed numbers. `4,000` has two readings, and only its neighbours can choose between them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

DecimalMark = Literal[".", ","]

_GAPS = " \u00a0\u2009\u202f'’"
#: Far past any quantity, and far enough from the limits of a float that no conversion reaches them.
_LARGEST, _LARGEST_EXPONENT = 1e100, 100
_SIGNS = "+-−–"
#: Finds a number in running text; `readings` decides whether it is well formed.
NUMBER = rf"[{re.escape(_SIGNS)}]?(?:[0-9]{{1,3}}(?:[{_GAPS}][0-9]{{3}}(?![0-9]))+|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*"


def _grammar(mark: str, grouping: str) -> re.Pattern[str]:
    whole = rf"[1-9][0-9]{{0,2}}(?P<gap>[{grouping}{_GAPS}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*|[0-9]*"
    return re.compile(
        rf"(?P<sign>[{re.escape(_SIGNS)}]?)(?P<whole>{whole})(?:[{mark}](?P<fraction>[0-9]+))?"
        r"(?:[eE](?P<power>[+-]?[0-9]{1,3}))?"
    )


_GRAMMARS: dict[DecimalMark, re.Pattern[str]] = {".": _grammar(".", ","), ",": _grammar(",", ".")}


class Reading(NamedTuple):
    """A number, and the worth of its last printed digit."""

    value: float
    step: float


class StoredNumber(str):
    """A workbook's numeric cell as text. Its point is a decimal point, and says nothing of the cells around it.

    A unit from its number format follows after a space.
    """

    __slots__ = ()


class StoredMoney(StoredNumber):
    """One whose format shows a currency. As text it is the bare number."""

    currency: str


class NumberError(ValueError):
    """The text is no number."""


class AmbiguousNumberError(NumberError):
    """The text is one number with a decimal point and another with a decimal comma."""


def readings(text: str) -> dict[DecimalMark, Reading]:
    """What the text means under each decimal mark that allows it.

    >>> {mark: reading.value for mark, reading in readings("4,000").items()}
    {'.': 4000.0, ',': 4.0}
    """
    found: dict[DecimalMark, Reading] = {}
    for mark, grammar in _GRAMMARS.items():
        match = grammar.fullmatch(text.strip())
        if not match or not (match["whole"] or match["fraction"]):
            continue
        whole, fraction = re.sub("[^0-9]", "", match["whole"]), match["fraction"] or ""
        exponent = int(match["power"] or 0) - len(fraction)
        value = float(f"{whole}{fraction}e{exponent}")
        if value < _LARGEST and abs(exponent) < _LARGEST_EXPONENT:
            found[mark] = Reading(-value if match["sign"] not in ("", "+") else value, float(f"1e{exponent}"))
    return found


def marks_shown(texts: Iterable[str]) -> set[DecimalMark]:
    """The decimal marks proven by those of the texts that can be read one way only."""
    typed = (readings(text) for text in texts if not isinstance(text, StoredNumber))
    return {mark for found in typed if len(found) == 1 for mark in found}


def decide_mark(*neighbourhoods: set[DecimalMark]) -> DecimalMark | None:
    """The mark shown by the nearest neighbourhood that shows any; None where that one shows both."""
    nearest = next((marks for marks in neighbourhoods if marks), set())
    return next(iter(nearest)) if len(nearest) == 1 else None


def read_number(text: str, mark: DecimalMark | None = None) -> Reading:
    """Read a number, using `mark` only where the text alone leaves the choice open.

    >>> read_number(".48"), read_number("4.000", ",").value
    (Reading(value=0.48, step=0.01), 4000.0)
    """
    found = readings(text)
    if not found:
        raise NumberError(f"'{text}' is not a number")
    if len(set(found.values())) == 1:
        return next(iter(found.values()))
    if isinstance(text, StoredNumber):
        return found["."]
    if mark is None:
        low, high = sorted(reading.value for reading in found.values())
        raise AmbiguousNumberError(f"'{text}' could be {low:g} or {high:g}, and nothing near it shows the decimal mark")
    return found[mark]


def three_digits(value: float) -> float:
    """As many digits as a sizing calculation can vouch for.

    >>> three_digits(20591.3), three_digits(0.04567)
    (20600.0, 0.0457)
    """
    return float(f"{value:.3g}")


@lru_cache(maxsize=4096)
def plain(value: float) -> str:
    """A number for a sentence: six significant digits, and no exponent at everyday sizes.

    >>> plain(22570.0), plain(0.48), plain(1234567.0), plain(7e-5)
    ('22570', '0.48', '1234567', '0.00007')
    """
    if 1e-6 <= abs(value) < 1e-4:
        return f"{value:.10f}".rstrip("0")
    return f"{value:.0f}" if 1e6 <= abs(value) < 1e15 else f"{value + 0.0:.6g}"
