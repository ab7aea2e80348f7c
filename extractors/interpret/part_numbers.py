"""Part numbers, told by their shape where no profile says what they look like."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from extractors.interpret.glyphs import latin
from extractors.vocabulary import known
from schemas.units import units_spelled

_CODE = re.compile(r"(?=.*\d)[A-Z][A-Z0-9]*(?:[ ./…-]{1,3}[A-Z0-9]+){0,5}\.?(?: \([^()]+\))?|\d{3,}(?:[ .-]\d+){2,}")
#: A series that is a number, as in `511H25A0`. Only a heading tells it from a figure with its unit.
_CODE_AFTER_DIGITS = re.compile(r"\d{3,4}-?[A-WYZ][A-Z]*-?\d[A-Z0-9-]*")
#: Groups of digits, as in `R1651 894 20` and `6709K11`, of which none is the size.
_ARTICLE_NUMBER = re.compile(r"(?:[A-Z]?\d{3,}(?:[ .-]\d+[A-Z]?){2,}|\d{4}[A-Z]\d+)(?: \(.+\))?")
#: Threads, symbols, standards and classes.
_NO_PART = re.compile(r"M ?\d[\d.]*(?: ?[X*-].*)?|[A-Z] ?\d{1,2}|(?:DIN|ISO|EN|JIS|GB|IP|NO\.?|TABLE|FIG\.?) ?\d.*")
_TYPE = re.compile(r"(?<![\w.-])[A-Z][A-Z0-9]{1,9}(?:-[A-Z]{1,4})?(?![\w-])")
#: Two numbers on two lines of a cell: `HSR 15A HSR 15AM`.
_NEXT_LINE = re.compile(r"(\d ?[A-Z]{0,4}) (?=[A-Z]{2,} ?\d)")
_SEVERAL_ENDINGS = re.compile(r"([A-Z]+[ -]?\d+[ -]?)([A-Z]{1,3}(?:(?: ?/ ?[A-Z]{1,3})+|\([A-Z]{1,3}\)))")
_NO_TYPES = {"ISO", "DIN", "JIS", "CAD", "ROHS"}
_SIZES = range(2, 151)


class Number(NamedTuple):
    """`LLMHS 12 TA` is the stem `LLMHS `, the size `12` and the ending ` TA`. Some numbers have no size."""

    stem: str
    size: str = ""
    ending: str = ""

    def __str__(self) -> str:
        return "".join(self)


def codes_in(text: str, is_expected: bool = False) -> list[str]:
    """The part numbers that make up a cell, or none. Where a heading announces them, more shapes count."""
    code = latin(text).upper() if is_expected else latin(text)
    code = _without_maker(re.sub(r" \d\)$", "", code))
    if is_expected and _CODE_AFTER_DIGITS.fullmatch(code):
        return [code]
    pieces = re.split(" ?[/,;] ?", _NEXT_LINE.sub(r"\1;", code))
    for option in (pieces, _with_each_ending(code), [code]):
        if all(map(_is_a_code, option)):
            return option
    return []


def _with_each_ending(code: str) -> list[str]:
    """`HGW15CA/CC` and `HGW15CA(CC)` are two numbers. Letters unlike the first ending are an option."""
    if not (match := _SEVERAL_ENDINGS.fullmatch(code)):
        return [code]
    first, *others = endings = re.findall("[A-Z]+", match[2])
    are_alike = all(len(each) == len(first) or each[0] == first[0] or each[-1] == first[-1] for each in others)
    return [match[1] + ending for ending in endings] if are_alike else [code]


def _is_a_code(text: str) -> bool:
    """`C0 (kN)` is a heading."""
    bracketed = text.partition(" (")[2].removesuffix(")")
    has_unit = bracketed == "N" or (len(bracketed) > 1 and units_spelled(bracketed))
    return len(text) <= 32 and bool(_CODE.fullmatch(text)) and not _NO_PART.fullmatch(text) and not has_unit


def _without_maker(code: str) -> str:
    """A short name may also be a series, as in `SBC 15`, so letters must follow it."""
    maker, _, rest = code.partition(" ")
    return rest if maker in _maker_words() and re.match(r"[A-Z]{2,} ?\d", rest) else code


@cache
def _maker_words() -> set[str]:
    return {word.upper() for maker in known()["makers"] for word in maker.split()}


def makers_in(text: str) -> set[str]:
    return _maker_words().intersection(text.upper().split())


def codes_among_words(text: str) -> list[str]:
    """The part numbers in a title or a description, where they are printed without spaces."""
    return list(dict.fromkeys(code for word in text.split() for code in codes_in(word.strip(".,:;()"))))


def parse_numbers(codes: Iterable[str]) -> dict[str, Number]:
    """The size is the first number in a code that could be one and that varies among the codes, else the first."""
    found = {code: _possible_sizes(code) for code in codes}
    values: dict[str, set[str]] = {}
    for code, matches in found.items():
        for match in matches:
            values.setdefault(code[: match.start()], set()).add(match[0])
    numbers = {}
    for code, matches in found.items():
        size = next((each for each in matches if len(values[code[: each.start()]]) > 1), next(iter(matches), None))
        numbers[code] = Number(code[: size.start()], size[0], code[size.end() :]) if size else Number(code)
    return numbers


def _possible_sizes(code: str) -> list[re.Match[str]]:
    if _ARTICLE_NUMBER.fullmatch(code):
        return []
    return [digits for digits in re.finditer(r"\d+", code) if len(digits[0]) < 4 and int(digits[0]) in _SIZES]


def types_in(text: str) -> list[str]:
    """Codes that lack a size, such as `SEBWM` or `HGH-CA`."""
    names = _maker_words() | _NO_TYPES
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
