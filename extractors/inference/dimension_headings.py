"""What a heading by itself allows a column of lengths to be, and the points that each kind of evidence is worth."""

from __future__ import annotations

from extractors.inference.columns import (
    Figures,
)
from extractors.interpret.headers import symbol_key
from extractors.vocabulary import known

ENVELOPE = ("height", "width", "length")
OF_RAIL = ("rail_width", "rail_height", "hole_pitch", "end_distance", "max_length")
HOLES = ("hole_spacing_across", "hole_spacing_along")
#: The notions that a heading must have to say a meaning in words.
WORDS = {
    **{name: {name} for name in ENVELOPE},
    "hole_spacing_across": {"holes", "across"},
    "hole_spacing_along": {"holes", "along"},
    "rail_width": {"rail", "width"},
    "rail_height": {"rail", "height"},
    "hole_pitch": {"pitch"},
    "end_distance": {"end"},
    "max_length": {"greatest", "length"},
}
BY_WORDS, BY_CONVENTION, BY_STANDARD, BY_RELATION, BY_HINT = 4, 3, 2, 1.5, 1
#: By the reason for which they are given.
Points = dict[str, float]


def may_be_a_length(column: Figures) -> bool:
    heading = column.heading
    is_other = heading.says("load", "moment", "mass", "static", "dynamic", "speed", "acceleration") and not heading.unit
    return any(column.numbers.values()) and not is_other and bool(column.unit("mm") or not heading.unit)


def may_be(name: str, column: Figures) -> bool:
    heading = column.heading
    if heading.says("detail", "thread", "bolt") and not WORDS[name] <= heading.notions - {*ENVELOPE}:
        return False
    if heading.says("range") != (name == "max_length") and not heading.says("greatest"):
        return False
    if heading.says("basis") or (name != "length" and heading.says("sealed", "unsealed")):
        return False
    if name == "length" and heading.says("body") and not heading.says("assembly"):
        return False
    if name in OF_RAIL:
        others = {*ENVELOPE, "assembly", "carriage"} - WORDS[name]
        return not heading.says(*others)
    if name in HOLES:
        return not heading.says("rail", "height", "along" if name == HOLES[0] else "across")
    return not heading.says("rail", "pitch", "holes", *(other for other in ENVELOPE if other != name))


def symbols_for(name: str) -> set[str]:
    return {symbol_key(symbols[name]) for symbols in known()["conventions"].values() if name in symbols}


def points_for_symbol(name: str, column: Figures, convention: str | None) -> Points:
    symbol, letter = column.heading.symbol, known()["letters"].get(name)
    if convention:
        return {f"the table's symbols follow the {convention} convention": BY_CONVENTION}
    if symbol == letter and name in ENVELOPE:
        return {f"{letter} is the usual symbol": 2 * BY_HINT}
    if symbol and (symbol[0] == letter or symbol in symbols_for(name)):
        return {"some makers give it this symbol": BY_HINT}
    return {}


def are_kin(first: Figures, second: Figures) -> bool:
    """Whether two headings have one letter, or say the same dimension."""
    same_words = first.heading.notions & second.heading.notions & {*ENVELOPE}
    return bool(same_words) or first.heading.symbol[:1] == second.heading.symbol[:1] != ""
