"""Finds a part by whatever people write for it: its number, another spelling, or an order number."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property

from schemas.classes import class_codes
from schemas.errors import InputError
from schemas.parts import Part, lookup_key
from schemas.suggestions import did_you_mean
from schemas.wording import listed

_CLASS_FIELDS = {"[preload]": "preloads", "[accuracy]": "accuracies"}
_NUMBER_FIELDS = ("<count>", "<rails>", "<length>", "<length4>")


def _codes(traits: Mapping[str, str], trait: str) -> list[tuple[str, str]]:
    """Each class with its code in a set's key, and with that in a single carriage's number."""
    return [pair for name in (trait, f"carriage_{trait}") for pair in class_codes(traits.get(name)).items()]


def _order_numbers(traits: Mapping[str, str]) -> list[str]:
    """Of a single carriage: in each class in which it is made, and with no class at all."""
    numbers = [traits["order_number"]] if "order_number" in traits else []
    for field, trait in _CLASS_FIELDS.items():
        codes = {"", *(code for _, code in _codes(traits, trait))}
        numbers = list({number.replace(field, code) for number in numbers for code in codes})
    return numbers


def _pattern(key: str, traits: Mapping[str, str]) -> str:
    """Matches the `lookup_key` of an order number or a set's key, however its fields are filled."""
    fields = dict.fromkeys(_NUMBER_FIELDS, r"\d+")
    for field, trait in _CLASS_FIELDS.items():
        fields[field] = f"({'|'.join(lookup_key(code) for _, code in _codes(traits, trait))})?"
    pieces = re.split(r"(<.*?>|\[.*?])", key)
    literal = (f"({lookup_key(each.partition(':')[2])})?" if each[:1] == "<" else lookup_key(each) for each in pieces)
    return "".join(map(fields.get, pieces, literal))


def classes_spelled(spelling: str, traits: Mapping[str, str]) -> dict[str, str]:
    """The preload and the accuracy whose codes stand in a carriage's order number or a set's key.

    >>> traits = {"order_number": "NAH25BL[preload]", "preloads": "none= light=Z medium=H"}
    >>> classes_spelled("nah25blh", traits), classes_spelled("NAH25BL", traits)
    ({'preload': 'medium'}, {})
    """
    keys, found = [traits[name] for name in ("order_number", "system_key") if name in traits], {}
    for field, trait in _CLASS_FIELDS.items():
        fitting = {
            name
            for key in keys
            for name, code in _codes(traits, trait)
            if code and field in key and re.fullmatch(_pattern(key.replace(field, code), traits), lookup_key(spelling))
        }
        if len(fitting) == 1:
            found[field.strip("[]")] = fitting.pop()
    return found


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
        return {number: re.compile(_pattern(traits["system_key"], traits)) for number, traits in keyed}

    def by_key(self) -> dict[str, str]:
        """The part for each `lookup_key` that finds just one."""
        return {key: min(numbers) for key, numbers in (self._others | self._own).items() if len(numbers) == 1}

    @cached_property
    def _floating(self) -> dict[str, list[str]]:
        own = ((traits.get("floating_carriage"), number) for number, _, traits in self._parts)
        return {lookup_key(floating): [number] for floating, number in own if floating}

    def named(self, spelling: str, *, for_price: bool = False) -> list[str]:
        """All that it may mean. A part's own number goes before another's spelling, and that before a set's key.

        A set's price is no one part's. A floating carriage shares the fixed one's price, but not its ratings.
        """
        key = lookup_key(spelling)
        found = sorted(self._own.get(key) or self._others.get(key) or ())
        if not found and for_price:
            found = self._floating.get(key, [])
        elif not found:
            found = [number for number, pattern in self._assembled.items() if pattern.fullmatch(key)]
        return [number for number in found if number.upper() == spelling.strip().upper()][:1] or found

    def the_one(self, spelling: str) -> str:
        if len(found := self.named(spelling)) == 1:
            return found[0]
        if found:
            raise InputError(None, f"'{spelling}' could be {listed(found, 'or')}. Write one of these.")
        numbers = sorted({number for number, _, _ in self._parts})
        raise InputError(None, f"No part is numbered '{spelling}'.{did_you_mean(spelling, numbers)}")
