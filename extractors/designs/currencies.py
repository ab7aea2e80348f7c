"""The currency beside a price. Railbook converts none, so a list must keep to one."""

from __future__ import annotations

import re
from collections.abc import Mapping

from schemas.errors import InputError
from schemas.numbers import StoredNumber

#: The codes that each sign may stand for.
_SIGNS = {
    "€": "EUR",
    "£": "GBP",
    "$": "USD CAD AUD NZD SGD HKD TWD MXN",
    "US$": "USD",
    "R$": "BRL",
    "¥": "JPY CNY",
    "₹": "INR",
    "₩": "KRW",
    "₽": "RUB",
    "₺": "TRY",
    "ZŁ": "PLN",
    "KČ": "CZK",
    "KR": "SEK NOK DKK",
    "FR": "CHF",
    "EURO": "EUR",
    "RMB": "CNY",
}
_CODES = {*" ".join(_SIGNS.values()).split(), "HUF", "RON", "ILS", "ZAR", "THB", "MYR", "IDR", "VND", "AED", "UAH"}
_ANY = "|".join(map(re.escape, sorted([*_SIGNS, *_CODES], key=len, reverse=True)))
_AFTER = re.compile(rf"(?P<rest>.*?)\s*(?<![^\W\d])(?P<currency>{_ANY})\.?", re.IGNORECASE)
_BEFORE = re.compile(rf"(?P<sign>-?)(?P<currency>{_ANY})\.?(?![^\W\d])\s*(?P<rest>.*)", re.IGNORECASE)
_PER_METRE = re.compile(r"\s*/\s*m$")


def split_currency(text: str) -> tuple[str, str | None]:
    """
    >>> split_currency("1.234,50 €"), split_currency("$12.50/m"), split_currency("CHF 40.–"), split_currency("40")
    (('1.234,50', '€'), ('12.50', '$'), ('40', 'CHF'), ('40', None))
    """
    plain = _PER_METRE.sub("", text.strip())
    match = _AFTER.fullmatch(plain) or _BEFORE.fullmatch(plain)
    rest = re.sub(r"(?<=\d)[.,][-–—]+$", "", match.groupdict().get("sign", "") + match["rest"] if match else plain)
    return StoredNumber(rest) if isinstance(text, StoredNumber) else rest, match["currency"].upper() if match else None


def one_currency(places: Mapping[str, str], source: str) -> str | None:
    """Of those that a list names, each with a place. It is the code, where the signs leave no doubt of that."""
    codes = {name: set(_SIGNS.get(name, name).split()) for name in places}
    for one, other in ((one, other) for one in codes for other in codes if not codes[one] & codes[other]):
        both = f"{one} ({places[one]}) and {other} ({places[other]})"
        raise InputError(source, f"no price was loaded: it has two currencies, {both}. Convert them to one")
    common = set.intersection(*codes.values()) if codes else set()
    return common.pop() if len(common) == 1 else next(iter(places), None)
