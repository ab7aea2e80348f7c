"""Finds a part by whatever people write for it: its number, another spelling, or an order number."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import chain

from schemas.classes import class_codes
from schemas.errors import InputError
from schemas.parts import Part, lookup_key
from schemas.suggestions import did_you_mean
from schemas.wording import listed

_CLASS_FIELDS = {"[preload]": "preloads", "[accuracy]": "accuracies"}
_NUMBER_FIELDS = ("<count>", "<rails>", "<length>", "<length4>")


def _order_numbers(traits: Mapping[str, str]) -> list[str]:
    """Of a single carriage: in each class in which it is made, and with no class at all."""
    numbers = [traits["order_number"]] if "order_number" in traits else []
    for field, trait in _CLASS_FIELDS.items():
        offered = (class_codes(traits.get(name)).values() for name in (trait, f"carriage_{trait}"))
        codes = {"", *chain.from_iterable(offered)}
        numbers = list({number.replace(field, code) for number in numbers for code in codes})
    return numbers


def _assembled_pattern(traits: Mapping[str, str]) -> str:
    """Matches the `lookup_key` of any key for a rail with these carriages."""
    fields = dict.fromkeys(_NUMBER_FIELDS, r"\d+")
    for field, trait in _CLASS_FIELDS.items():
        fields[field] = f"({'|'.join(map(lookup_key, class_codes(traits.get(trait)).values()))})"
    pieces = re.split(r"(<.*?>|\[.*?])", traits["system_key"])
    literal = (f"({lookup_key(each.partition(':')[2])})?" if each[:1] == "<" else lookup_key(each) for each in pieces)
    return "".join(map(fields.get, pieces, literal))


class Spellings:
    """Of parts that are each given as their number, their other spellings and their traits.

    >>> known = Spellings([("NH25BL", [], {"order_number": "NAH25BL[preload]", "preloads": "light=Z"})])
    >>> known.named("nah25blz"), known.named("NH25")
    (['NH25BL'], [])
    """

    def __init__(self, parts: Iterable[tuple[str, Iterable[str], Mapping[str, str]]]) -> None:
        self._parts = list(parts)
        self._own: dict[str, set[str]] = defaultdict(set)
        for number, _, _ in self._parts:
            self._own[lookup_key(number)].add(number)

    @classmethod
    def of(cls, parts: Mapping[str, Part]) -> Spellings:
        return cls((number, part.spellings, part.traits) for number, part in parts.items())

    @cached_property
    def _others(self) -> dict[str, set[str]]:
        found = defaultdict(set)
        for number, names, traits in self._parts:
            for name in (*names, *_order_numbers(traits)):
                found[lookup_key(name)].add(number)
        return found

    @cached_property
    def _assembled(self) -> dict[str, re.Pattern[str]]:
        keyed = ((number, traits) for number, _, traits in self._parts if "system_key" in traits)
        return {number: re.compile(_assembled_pattern(traits)) for number, traits in keyed}

    def by_key(self) -> dict[str, str]:
        """The part for each `lookup_key` that finds just one."""
        return {key: min(numbers) for key, numbers in (self._others | self._own).items() if len(numbers) == 1}

    def named(self, spelling: str, *, or_assembled: bool = True) -> list[str]:
        """All that it may mean. A part's own number goes before another's spelling, and that before a set's key."""
        key = lookup_key(spelling)
        found = sorted(self._own.get(key) or self._others.get(key) or ())
        if not found and or_assembled:
            found = [number for number, pattern in self._assembled.items() if pattern.fullmatch(key)]
        return [number for number in found if number.upper() == spelling.strip().upper()][:1] or found

    def the_one(self, spelling: str) -> str:
        if len(found := self.named(spelling)) == 1:
            return found[0]
        if found:
            raise InputError(None, f"'{spelling}' could be {listed(found, 'or')}. Write one of these.")
        numbers = sorted({number for number, _, _ in self._parts})
        raise InputError(None, f"No part is numbered '{spelling}'.{did_you_mean(spelling, numbers)}")
