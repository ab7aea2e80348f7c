"""A column's header to the profile's rule for it and the unit that it names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from extractors.interpret.glyphs import latin, normalised
from extractors.profiles.model import Column, Columns
from schemas.units import units_spelled

_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]")
_TOLERANCE = re.compile(r"± ?[0-9]+(?:[.,][0-9]+)?|(?:^| )[+−–-] ?[0-9]+[.,][0-9]+")


class Header(NamedTuple):
    label: str
    raw_unit: str | None = None


def parse_header(printed: str, noise: Sequence[str] = ()) -> Header:
    """Part a header into its label and a unit in brackets, dropping tolerances and the profile's noise words."""
    units = [match for match in _BRACKETED.finditer(printed) if units_spelled(match[1])]
    raw_unit = None
    if units:
        raw_unit, printed = units[-1][1].strip(), printed.replace(units[-1][0], " ")
    label = _TOLERANCE.sub(" ", normalised(printed))
    label = re.sub(r"(?<=[a-zäöüа-я]{2})- (?=[a-zäöüа-я]{2})", "", label)
    for words in noise:
        label = re.sub(words, " ", label, flags=re.IGNORECASE)
    return Header(" ".join(label.split()), raw_unit)


def symbol_key(symbol: str) -> str:
    """What all printings of a symbol share. Its first letter keeps its case: h is not H."""
    squeezed = re.sub(r"[\s_.,()-]", "", re.sub(r"\(- ?", "(minus", latin(symbol).replace("ℓ", "l")))
    # l, I and 1 are one stroke in a sans-serif font; no symbol starts with a digit.
    first = "l" if squeezed[:1] in ("I", "1", "|") else squeezed[:1]
    # Nor can OCR tell the index of C0 from that of Co.
    return first + squeezed[1:].lower().replace("o", "0")


def heading_key(heading: str) -> str:
    """What a heading keeps however its lines are broken."""
    return "".join(normalised(heading).split())


class HeaderMatcher:
    """The rules for one kind of part, in one document."""

    def __init__(self, columns: Columns, document_text: str) -> None:
        dimensions = [Column(attribute=(f"dim_{symbol}",), symbol=(symbol,)) for symbol in columns.dimensions]
        self.rules = [
            rule
            for rule in (*columns.figures, *dimensions)
            if rule.when is None or re.search(rule.when, document_text, re.IGNORECASE)
        ]
        self._by_symbol = {symbol_key(symbol): rule for rule in reversed(self.rules) for symbol in rule.symbol}
        self._ignore = columns.ignore

    def match(self, header: Header) -> tuple[Column, str | None] | None:
        """The rule and the printed unit."""
        for label, raw_unit in _readings(header):
            if rule := self._by_symbol.get(symbol_key(label)) or self._by_words(label):
                return rule, raw_unit
        return None

    def by_heading(self, heading: str, nth: int) -> Column | None:
        key = heading_key(heading)
        fitting = (rule for rule in self.rules if rule.heading is not None and heading_key(rule.heading) == key)
        return next((rule for rule in fitting if rule.nth in (None, nth)), None)

    def is_ignored(self, header: Header) -> bool:
        return any(re.fullmatch(words, header.label, re.IGNORECASE) for words in self._ignore)

    def between(self, left: Column | None, right: Column | None) -> Column | None:
        """The rule for a column without a label, by its neighbours."""
        for rule in self.rules:
            if rule.between and [self._by_symbol.get(symbol_key(symbol)) for symbol in rule.between] == [left, right]:
                return rule
        return None

    def _by_words(self, label: str) -> Column | None:
        label = label.rstrip(".: ")
        return next((rule for rule in self.rules for words in rule.words if re.fullmatch(words, label, re.I)), None)


def _readings(header: Header) -> Iterator[Header]:
    """The header as it stands, then with any word or two after the first taken as a unit without brackets."""
    yield header
    words = header.label.split()
    if header.raw_unit is None:
        for count in (2, 1):
            for start in range(len(words) - count, 0, -1):
                if units_spelled(unit := " ".join(words[start : start + count])):
                    yield Header(" ".join(words[:start] + words[start + count :]), unit)
