"""Part numbers, told by their shape where no profile says what they look like."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from extractors.interpret.glyphs import latin
from extractors.profiles.vocabulary import known
from schemas.units import units_spelled

_CODE = re.compile(r"(?=.*\d)[A-Z][A-Z0-9]*(?:[ ./…-]{1,3}[A-Z0-9]+){0,5}\.?(?: \([^()]+\))?|\d{3,}(?:[ .-]\d+){2,}")
#: Threads, symbols, standards and classes.
_NO_PART = re.compile(r"M ?\d[\d.]*(?: ?[X*-].*)?|[A-Z] ?\d{1,2}|(?:DIN|ISO|EN|JIS|GB|IP|NO\.?|TABLE|FIG\.?) ?\d.*")
_TYPE = re.compile(r"(?<![\w.-])[A-Z][A-Z0-9]{1,9}(?:-[A-Z]{1,4})?(?![\w-])")
#: Two numbers on two lines of a cell: `HSR 15A HSR 15AM`.
_NEXT_LINE = re.compile(r"(\d ?[A-Z]{0,4}) (?=[A-Z]{2,} ?\d)")
_SIZES = range(2, 151)


class Number(NamedTuple):
    """`LLMHS 12 TA` is the stem `LLMHS `, the size `12` and the ending ` TA`. Some numbers have no size."""

    stem: str
    size: str = ""
    ending: str = ""

    def __str__(self) -> str:
        return "".join(self)


def codes_in(text: str, any_case: bool = False) -> list[str]:
    """The part numbers that make up a cell, or none."""
    code = latin(text).upper() if any_case else latin(text)
    pieces = re.split(" ?[/,;] ?", _NEXT_LINE.sub(r"\1;", code))
    for option in (pieces, [code]):
        if all(len(piece) <= 32 and _CODE.fullmatch(piece) and not _NO_PART.fullmatch(piece) for piece in option):
            return option
    return []


def parse_numbers(codes: Iterable[str]) -> dict[str, Number]:
    """The size is the first number in a code that could be one and that varies among the codes, else the first."""
    found = {code: [m for m in re.finditer(r"\d+", code) if len(m[0]) < 4 and int(m[0]) in _SIZES] for code in codes}
    values: dict[str, set[str]] = {}
    for code, matches in found.items():
        for match in matches:
            values.setdefault(code[: match.start()], set()).add(match[0])
    numbers = {}
    for code, matches in found.items():
        size = next((each for each in matches if len(values[code[: each.start()]]) > 1), next(iter(matches), None))
        numbers[code] = Number(code[: size.start()], size[0], code[size.end() :]) if size else Number(code)
    return numbers


def types_in(text: str) -> list[str]:
    """Codes that lack a size, such as `SEBWM` or `HGH-CA`."""
    names = {word.upper() for maker in known()["makers"] for word in maker.split()} | {
        "ISO",
        "DIN",
        "JIS",
        "CAD",
        "ROHS",
    }
    types = (word for word in _TYPE.findall(latin(text)) if sum(map(str.isalpha, word)) > 1 or len(word) > 3)
    return [word for word in dict.fromkeys(types) if word not in names and not units_spelled(word)]


def plain_types(types: Sequence[str]) -> list[str]:
    """Without those that only add an option to another, by a further letter at the end or a count within."""
    return [
        own for own in types if not any(other != own and re.sub(r"\d", "", own).startswith(other) for other in types)
    ]


def with_size(type_code: str, size: str) -> str:
    stem, _, ending = type_code.partition("-")
    return f"{stem}{' ' * stem[-1].isdigit()}{size}{ending}"
