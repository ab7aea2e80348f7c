"""What a heading says by itself, with no profile: its unit, its symbols, and the notions that its words stand for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from extractors.interpret.glyphs import latin, normalised
from extractors.interpret.headers import symbol_key
from extractors.model import Table
from extractors.profiles.vocabulary import patterns_for
from schemas.units import units_spelled

#: Where a heading's group says one of these and its own cell the other, its own cell counts.
_RIVALS = ({"static", "dynamic"}, {"carriage", "rail"}, {"height", "width", "length"}, {"for_50_km", "for_100_km"})
_BRACKETED = re.compile(r"[(\[（]([^()\[\]（）]{1,14})[)\]）]")
_FORCE_PER_LENGTH = re.compile(r"(k?N|kgf|кгс|к?Н) ?/ ?[mм]\.?", re.IGNORECASE)
_PER_LENGTH = re.compile(r"[(\[]?\b(?:per|pro|je) (100 ?mm|(?:1 ?)?m(?:eter|etre)?)\b[)\]]?", re.IGNORECASE)
_SYMBOL = re.compile(
    r"[A-Za-z](?:[A-Z]{0,2}|[a-z]|[a-z]?0[a-z]?|[rpytxz]o)[0-9]{0,3}[A-Za-z]?[,.]?|M[xX][lLI]|C0?(?:dyn|stat|rad)"
)
_SMALL_WORD = re.compile(r"(?:[a-z]{3}|(?i:of|to|no|in|for|per|nr|the|and|max|min|mm|km|one|two|up|lm|ht|wd|lg))[.,]?")
_CYRILLIC_UNITS = str.maketrans("Hmk", "Нмк")


class Heading(NamedTuple):
    text: str
    notions: frozenset[str]
    #: As `symbol_key` gives them: one, or several as in `B×C`. An index that OCR could not read is a question mark.
    symbols: tuple[str, ...]
    unit: str | None

    @property
    def symbol(self) -> str:
        return self.symbols[0] if len(self.symbols) == 1 else ""

    def says(self, *notions: str) -> bool:
        return not self.notions.isdisjoint(notions)


def heading_of(table: Table, col: int) -> Heading:
    return read_heading(tuple(cell.text for cell in table.header_path(col)))


@lru_cache(maxsize=4096)
def read_heading(path: tuple[str, ...]) -> Heading:
    """`path` runs from the widest heading over a column down to its own."""
    levels = [normalised(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{3})", " ", text.replace("_", " "))) for text in path]
    notions: set[str] = set()
    for level in levels:
        # Chinese and Japanese break a line anywhere.
        text = re.sub(r"(?<=[^\0-\u2fff]) (?=[^\0-\u2fff])|(?<=[a-zäöü]{2})- (?=[a-zäöü]{2})", "", level)
        own = {name for name, pattern in patterns_for("headings").items() if pattern.search(text)}
        notions = notions.difference(*(rivals for rivals in _RIVALS if rivals & own)) | own
    notions = notions.difference(*(rivals for rivals in _RIVALS if len(rivals & notions) > 1))
    unit, levels = _mass_per_length_in(levels, notions) or _unit_in(levels, notions)
    symbols = next(filter(None, map(_symbols_in, reversed(levels))), ())
    return Heading(" ".join(path), frozenset(notions), symbols, unit)


def _mass_per_length_in(levels: Sequence[str], notions: set[str]) -> tuple[str, list[str]] | None:
    """A unit in two places, as in `Mass g` over `Rail (per 100 mm)`."""
    if "mass" not in notions or not (per := _PER_LENGTH.search(" ".join(levels))):
        return None
    mass, rest = _unit_in([_PER_LENGTH.sub(" ", level) for level in levels], notions)
    unit = f"{mass}/{'100mm' if per[1].startswith('100') else 'm'}"
    return (unit, rest) if units_spelled(unit) else None


def _unit_in(levels: Sequence[str], notions: set[str]) -> tuple[str | None, list[str]]:
    """The innermost unit, and the levels without it."""
    is_load = bool(
        notions & {"load", "static", "dynamic"} or re.search(r"\bC[0o]?(50|100)?\W+[Nn]\W*$", " ".join(levels))
    )
    for at, level in reversed(list(enumerate(levels))):
        words = level.split()
        endings = [" ".join(words[-count:]) for count in (3, 2, 1) if len(words) >= count]
        for whole, text in [
            *((match[0], match[1]) for match in _BRACKETED.finditer(level)),
            *zip(endings, endings, strict=True),
        ]:
            spelling = text.strip(" ,:").removeprefix("in ")
            if is_load and re.search("[а-я]", " ".join(levels)) and not _is_unit(spelling, True, notions, True):
                spelling = spelling.translate(_CYRILLIC_UNITS)
            if _is_unit(spelling, is_load, notions, whole != text):
                rest = " ".join(level.rsplit(whole, 1)).strip(" ,")
                # `C, (kN)` keeps its comma, which stands for an index.
                rest += "," * (whole != text and bool(re.search(r"\b[A-Z], ?[(\[]", level)))
                return spelling, [*levels[:at], rest, *levels[at + 1 :]]
    return None, list(levels)


def _is_unit(spelling: str, is_load: bool, notions: set[str], is_bracketed: bool) -> bool:
    """Most single letters are symbols: N is also an offset, and G a grease nipple."""
    if _FORCE_PER_LENGTH.fullmatch(spelling):
        return True
    bases = {unit.base for unit in units_spelled(spelling)} - {"degC", "km"}
    if len(spelling.strip(".")) > 1 or not bases:
        # `M m` and `N M` are two symbols.
        return bool(bases) and not re.fullmatch(r"[A-MO-Z] \w", spelling)
    if "N" in bases:
        return is_load or (is_bracketed and spelling in "NН")
    return "kg" in bases and ("mass" in notions or (is_bracketed and spelling in "gг"))


def _symbols_in(level: str) -> tuple[str, ...]:
    if (label := re.match(r"(\w+): \w", level)) and _SYMBOL.fullmatch(label[1]):
        return (symbol_key(label[1]),)
    # `My/z` is two symbols, and `MP MP2` is one, for one carriage and for two.
    level = re.sub(r"\b(M[0o]?)y([0o]?) ?/ ?[0o]?z[0o]?\b", r"\1y\2/\1z\2", level)
    level = re.sub(r"\b(M\w) \1 ?2\b", r"\1", level)
    text = re.sub(r"[(\[][^()\[\]]*[)\]]|[±+−-] ?\d[\d.,]*", " ", level)
    text = re.sub(r"(?<![^\W\d])([A-Z]) ([0-9A-Z])(?!\w)", r"\1\2", re.sub(r"[^\0-\u2fff]", " ", text))
    text = re.sub(r"(?:(?<=[A-Z0-9])|(?<=\bl))(max|min)\b", " ", re.sub(r" ?([×✕/*]| x ) ?", "×", text))
    for word in reversed(text.split()):
        if re.search("[а-яё]{2}", word):
            continue
        pieces = latin(word).lstrip("Øø∅φ").split("×")
        if len(pieces) == 1 and re.fullmatch(r"[A-Z]\d?(x[A-Z]\d?)+", pieces[0]) and pieces[0][0] != "M":
            pieces = pieces[0].split("x")
        found = [piece for piece in pieces if _SYMBOL.fullmatch(piece) and not _SMALL_WORD.fullmatch(piece)]
        if found and pieces[0] == found[0]:
            return tuple(symbol_key(piece) + "?" * bool(re.fullmatch("[A-Z][,.]", piece)) for piece in found)
    return ()
