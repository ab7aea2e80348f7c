"""What a number format says of its cell: a unit, a scale, a currency, or that it is a date."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from schemas.numbers import StoredMoney, StoredNumber

_DATES = (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))
#: Excel's own formats that change what a number says, by their number. A file does not spell them out.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"} | dict.fromkeys(_DATES, "yyyy-mm-dd")
_LAST_DAY = 2_900_000
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][+-]|.', re.IGNORECASE | re.DOTALL)
_DIGITS = {"0", "#", "?", "general", "e+", "e-"}
_SAYS_SOMETHING = re.compile(r"[^\W\d_]|[°%\"'″′]")
_CURRENCY = re.compile(r"\[\$([^\]-]+)|(?<!\[)([$€£¥₹₩₽₺])")


class Dress(NamedTuple):
    """What a format puts around a number, and by what it multiplies it first."""

    before: str = ""
    after: str = ""
    scale: float = 1.0

    def on(self, value: float) -> str:
        """With every digit that is stored, however few the format shows."""
        before, after = (text.strip() if _SAYS_SOMETHING.search(text) else "" for text in self[:2])
        number = stored_number(value * self.scale)
        return f"{before}{number}{after}" if before else StoredNumber(f"{number} {after.strip('()[] ')}".strip())


def stored_number(value: float) -> StoredNumber:
    return StoredNumber(f"{value:.15g}")


def _dress(tokens: list[str]) -> Dress:
    digits = [at for at, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not digits:
        return Dress()

    def literal(some: list[str]) -> str:
        shown = (
            each[1:-1] if each[0] == '"' and each[1:] else each[-1]
            for each in some
            if each[0] not in "_*[" and each not in ".,"
        )
        return "".join(shown)

    after = tokens[digits[-1] + 1 :]
    # Each comma that follows the digits hides three of them.
    thousands = len(re.match(",*", "".join(after).lstrip("."))[0])  # type: ignore[index]
    return Dress(literal(tokens[: digits[0]]), literal(after), 100.0 ** tokens.count("%") / 1000.0**thousands)


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[tuple[str, Dress]]:
    """The parts of a format between its semicolons, each with its condition (such as `>999`) or an empty one."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        sections.append([]) if token == ";" else sections[-1].append(token)
    conditions = (next((each[1:-1] for each in tokens if re.match(r"\[[<>=]", each)), "") for tokens in sections)
    return list(zip(conditions, map(_dress, sections), strict=True))


def _holds(condition: str, value: float) -> bool:
    relation = condition.rstrip("0123456789.-+eE ")
    bound = float(condition[len(relation) :])
    return ("<" if value < bound else ">" if value > bound else "=") in relation


@lru_cache(maxsize=1024)
def is_date(number_format: str) -> bool:
    tokens = (token.lower().strip("[]") for token in _TOKEN.findall(number_format))
    telling = (token for token in tokens if token in _DIGITS or re.fullmatch("[ymdhs]+", token))
    return next(telling, "0") not in _DIGITS


@lru_cache(maxsize=1024)
def is_bare(number_format: str) -> bool:
    is_plain = not (_CURRENCY.search(number_format) or is_date(number_format))
    return is_plain and all(dress.on(1) == "1" for _, dress in _sections(number_format))


def _as_date(days: float, counts_from_1904: bool) -> str:
    if not 0 <= days < _LAST_DAY:
        return "#####"
    moment = (datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)) + timedelta(
        seconds=round(days * 86400)
    )
    return str(moment.time() if days < 1 else moment if days % 1 else moment.date())


def as_formatted(value: float, number_format: str, counts_from_1904: bool = False) -> str:
    """A number with what its Excel format says of it.

    >>> as_formatted(40, '0.0" kg"'), as_formatted(1500, '[>999]0.0," kN";0" N"'), as_formatted(0.95, "0%")
    ('40 kg', '1.5 kN', '95 %')
    """
    if is_bare(number_format):
        return stored_number(value)
    if is_date(number_format):
        return _as_date(value, counts_from_1904)
    text = _dressed(value, _sections(number_format)[:3])
    if not (isinstance(text, StoredNumber) and (shown := _CURRENCY.search(number_format))):
        return text
    money = StoredMoney(text)
    money.currency = (shown[1] or shown[2]).upper()
    return money


def _dressed(value: float, sections: list[tuple[str, Dress]]) -> str:
    if any(condition for condition, _ in sections):
        return next((dress for condition, dress in sections if not condition or _holds(condition, value)), Dress()).on(
            value
        )
    at = 1 if value < 0 else 2 if value == 0 else 0
    return sections[at if at < len(sections) else 0][1].on(value)
