"""What running text says of a table's figures: their units, and the travel for which its ratings hold."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from extractors.vocabulary import any_of, heading_says, known
from schemas.units import find_unit

#: How far around a travel its sentence is searched, in characters.
_NEAR = 140
_UNIT_AT_END = re.compile(r"(?:\bin |\bв |[:(\[] ?)([^\s:()\[\]]{1,8})[)\].]?$")
_BETWEEN_CLAUSES = re.compile(r"[,;] (?![(\[]?[×x] ?10)|\. |(?<=\bin )\S+ (?:and|und) ")
#: After a figure, as in `50 × 10³ m`, it is part of that number.
_FACTOR_AT_END = re.compile(
    r"(?:(?<![\d)])(?<![\d)] )(?:×|\bx) ?|multiplied by |\bin (?=10\S* \S))"
    r"10(?:\^?(?P<power>[⁻-]?[¹²³⁴⁵⁶]|(?<=\^)-?[1-6])|(?P<zeros>0{1,5}))?"
    r"(?: ?(?P<unit>[^\s\d()\[\]]{1,8}?))??[)\].\s]*$"
)
_PLAIN_POWER = str.maketrans("⁻¹²³⁴⁵⁶", "-123456")


class Factor(NamedTuple):
    #: The words before it, which say what it is for.
    subject: str
    power: int
    unit: str | None


@cache
def _travel(km: int) -> re.Pattern[str]:
    metres = rf"{km}(?:[ ,.']?000| ?[×x·] ?10\^?[3³])|" + (
        r"(?:1 ?[×x·] ?)?10\^?[5⁵]" if km == 100 else r"5 ?[×x·] ?10\^?[4⁴]"
    )
    return re.compile(
        rf"(?<![\d.,])(?:{km}[ -]?(?:km(?! ?/ ?h)|kilomet|км|километ|公里|千米)|(?:{metres}) ?[mм](?:et\w+|етр\w+)?\b)",
        re.IGNORECASE,
    )


def travel_in_footnote(note: str) -> int | None:
    """A note that is marked on a rating's heading is about that rating, whatever its words."""
    named = [km for km in (50, 100) if _travel(km).search(note)]
    return named[0] if len(named) == 1 and travels_in(note) else None


def _sentences(text: str) -> list[str]:
    return re.split(r"(?<=[.。])\s+(?=[^a-z\d])|[;,] (?=multiply)", " ".join(text.split()))


def travels_in(text: str) -> dict[int, bool]:
    """Each of 50 km and 100 km that a text speaks of, and whether it does so as the basis of its ratings."""
    wanted, unwanted, doubt = (any_of(known()["rating_basis"][side]) for side in ("with", "without", "doubt"))
    found: dict[int, bool] = {}
    travels = {km: _travel(km) for km in (50, 100)}
    for sentence in (each for each in _sentences(text) if "0" in each):
        for at in (at for travel in travels.values() for at in travel.finditer(sentence)):
            words = sentence[max(at.start() - _NEAR, 0) : at.end() + _NEAR]
            for km in (km for km, travel in travels.items() if travel.search(words) and not unwanted.search(words)):
                if km == 50 or not doubt.search(words):
                    found[km] = found.get(km, False) or bool(wanted.search(words))
    return found


def stated_travel(text: str) -> int | None:
    """The travel for which a text gives its ratings, where it speaks of no other."""
    travels = travels_in(text)
    if len(travels) > 1:
        return _travel_by_rolling_element(text)
    return next((km for km, is_basis in travels.items() if is_basis), None)


def _travel_by_rolling_element(text: str) -> int | None:
    """Some rate balls for 50 km and rollers for 100 km. The rest of the text must then speak of only one of them."""
    ball, roller = (any_of(known()["rating_basis"][name]) for name in ("balls", "rollers"))
    for rule in filter(travels_in, _sentences(text)):
        found = [[at.start() for at in each.finditer(rule)][-1:] for each in (_travel(50), _travel(100), ball, roller)]
        if not all(found) or (found[0] < found[1]) != (found[2] < found[3]):
            return None
    rest = " ".join(line for line in text.splitlines() if not any(_travel(km).search(line) for km in (50, 100)))
    named = [km for km, element in ((50, ball), (100, roller)) if element.search(rest)]
    return named[0] if len(named) == 1 else None


def travel_in_notes(lines: Iterable[str]) -> int | None:
    """A table's own notes may also give the travel by a symbol, as in `the dynamic rating is C100`."""
    text = "\n".join(lines)
    named = {int(km) for pattern in known()["rating_basis"]["by_symbol"] for km in re.findall(pattern, text)}
    return named.pop() if len(named) == 1 else stated_travel(text)


def unit_in_notes(lines: Iterable[str], notion: str, base: str) -> str | None:
    """The one unit that clauses such as `load ratings in kN` give for a notion."""
    clauses = (clause.strip() for line in lines for clause in re.split(r"[,;]|\. | and | und ", line))
    units = {
        match[1].rstrip(".")
        for clause in clauses
        if heading_says(clause, notion) and (match := _UNIT_AT_END.search(clause)) and find_unit(match[1], base)
    }
    return units.pop() if len(units) == 1 else None


def factors_in_notes(lines: Iterable[str], notion: str, base: str) -> Iterator[Factor]:
    """The powers of ten that clauses such as `load ratings ×10³ N` give for a notion."""
    for clause in (each for line in lines if "10" in line for each in _BETWEEN_CLAUSES.split(line)):
        found = _FACTOR_AT_END.search(clause)
        if found and "=" not in clause and heading_says(subject := clause[: found.start()], notion):
            power = int(found["power"].translate(_PLAIN_POWER)) if found["power"] else 1 + len(found["zeros"] or "")
            if not found["unit"] or find_unit(found["unit"], base):
                yield Factor(subject, power, found["unit"])
