"""What a heading says by itself, with no profile: its unit, its symbols, and the notions that its words stand for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from extractors.interpret.glyphs import latin, normalised
from extractors.interpret.headers import symbol_key
from extractors.model import Table
from extractors.vocabulary import known, known_symbols, patterns_for
from schemas.units import find_unit, units_spelled

#: Where a heading's group says one of these and its own cell the other, its own cell counts.
_RIVALS = ({"static", "dynamic"}, {"carriage", "rail"}, {"height", "width", "length"}, {"for_50_km", "for_100_km"})
_BRACKETED = re.compile(r"[(\[（]([^()\[\]（）]{1,14})[)\]）]")
_MISPRINTED_MOMENT = re.compile(r"(k?N|kgf|кгс|к?Н) ?/ ?[mм]\.?|kg[-·・.][cm]?m", re.IGNORECASE)
#: `×10 N`, `10³ N`.
_MULTIPLIER = re.compile(r"(?:×|\bx) ?(10\^?[-−]?\d{0,2})(?![\d.])|(?:^| )(10\^?3?|1000) *$")
_MULTIPLIER_IN_BRACKETS = re.compile(r"\([×x]? ?(10\^?[03]?0?) ?(?=N)")
_TRAVEL = re.compile(r" ?[(\[](?:50|100) ?km[)\]]")
_PER_LENGTH = re.compile(r"[(\[]?\b(?:per|pro|je) (100 ?mm|(?:1 ?)?m(?:eter|etre)?)\b[)\]]?", re.IGNORECASE)
#: A letter with an index. A symbol of another shape, such as `Cdyn`, counts where the vocabulary has it.
_SYMBOL_SHAPE = re.compile(r"[A-Za-z](?:[A-Z]{0,2}|[a-z]|[a-z]?0[a-z]?|[rpytxz]o)[0-9]{0,3}[A-Za-z]?[,.]?")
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

    @property
    def travel(self) -> int | None:
        """The kilometres for which a dynamic rating holds."""
        return next((km for km in (50, 100) if self.says(f"for_{km}_km") or self.symbol.startswith(f"C{km}")), None)

    def says(self, *notions: str) -> bool:
        return not self.notions.isdisjoint(notions)


def heading_of(table: Table, col: int) -> Heading:
    return read_heading(tuple(cell.text for cell in table.header_path(col)))


def kind_of_figure(heading: Heading) -> str | None:
    """`moment`, `load` or `mass`, by the words or by a symbol that is never a length's."""
    by_words = next((notion for notion in ("moment", "mass", "load") if heading.says(notion)), None)
    if by_words or heading.says("height", "width", "length"):
        return by_words
    return "load" if heading.symbol == "C" and find_unit(heading.unit or "", "N") else _kinds().get(heading.symbol)


@cache
def _kinds() -> dict[str, str]:
    loads = (symbol for symbol in (*known()["static_load"], *known()["dynamic_load"]) if symbol != "C")
    families = (
        family.get("either", []) + [family.get(axis) for axis in ("roll", "pitch", "yaw")]
        for family in known()["static_moments"]
    )
    moments = (symbol for family in families for symbol in family if symbol)
    return dict.fromkeys(map(symbol_key, loads), "load") | dict.fromkeys(map(symbol_key, moments), "moment")


@lru_cache(maxsize=4096)
def read_heading(path: tuple[str, ...]) -> Heading:
    """`path` runs from the widest heading over a column down to its own."""
    levels = [normalised(_in_words(text)) for text in path]
    notions: set[str] = set()
    for level in levels:
        # Chinese and Japanese break a line anywhere.
        text = re.sub(r"(?<=[^\0-\u2fff]) (?=[^\0-\u2fff])|(?<=[a-zäöü]{2})- (?=[a-zäöü]{2})", "", level)
        own = {name for name, pattern in patterns_for("headings").items() if pattern.search(text)}
        notions = notions.difference(*(rivals for rivals in _RIVALS if rivals & own)) | own
    notions = notions.difference(*(rivals for rivals in _RIVALS if len(rivals & notions) > 1))
    levels = [_MULTIPLIER_IN_BRACKETS.sub(r"×\1 (", _TRAVEL.sub("", level)) for level in levels]
    unit, levels = _mass_per_length_in(levels, notions) or _unit_in(levels, notions)
    if unit and (times := _MULTIPLIER.search(" ".join(levels))):
        unit = _multiple(unit, times[1] or times[2])
    symbols = next(filter(None, map(_symbols_in, reversed(levels))), ())
    return Heading(" ".join(path), frozenset(notions), symbols, unit)


def _multiple(unit: str, times: str) -> str:
    """A multiple without a name, such as 100 N, gives a unit that is unknown, so its column is not loaded."""
    prefix = {"10": "da", "103": "k", "10^3": "k", "1000": "k"}.get(times)
    return f"{prefix}{unit}" if prefix and unit.startswith("N") else f"{times} {unit}"


def _in_words(text: str) -> str:
    """A field's name, such as `RailWidth` or `c0_kn`, as a catalog would print it."""
    text = re.sub(r"^[a-z][a-z0-9]?(?=_[a-z0-9_]+$)", lambda symbol: symbol[0].capitalize(), text)
    return re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{3})", " ", text.replace("_", " "))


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
    if _MISPRINTED_MOMENT.fullmatch(spelling):
        return True
    bases = {unit.base for unit in units_spelled(spelling)} - {"degC", "km"}
    if len(spelling.strip(".")) > 1 or not bases:
        # `M m` and `N M` are two symbols.
        return bool(bases) and not re.fullmatch(r"[A-MO-Z] \w", spelling)
    if "N" in bases:
        return is_load or (is_bracketed and spelling in "NН")
    return "kg" in bases and ("mass" in notions or (is_bracketed and spelling in "gг"))


def _is_symbol(text: str) -> bool:
    return bool(_SYMBOL_SHAPE.fullmatch(text)) or text in known_symbols()


def _symbols_in(level: str) -> tuple[str, ...]:
    if (label := re.match(r"(\w+): \w", level)) and _is_symbol(label[1]):
        return (symbol_key(label[1]),)
    # `My/z` and `MA, MB` are two symbols, and `MP MP2` is one, for one carriage and for two.
    level = re.sub(r"\b(M[0o]?)y([0o]?) ?/ ?[0o]?z[0o]?\b", r"\1y\2/\1z\2", level)
    level = re.sub(r"\b(M\w) \1 ?2\b", r"\1", level)
    level = re.sub(r"\b(M[A-Za-z]0?) ?[,、・·=] ?(?=M[A-Za-z]0?\b)", r"\1/", level)
    text = re.sub(r"[(\[][^()\[\]]*[)\]]|[±+−-] ?\d[\d.,]*", " ", level)
    text = re.sub(
        r"(?<![^\W\d])([A-Z]) ([0-9A-Z]|(?<=C )(?:50|100))(?!\w)", r"\1\2", re.sub(r"[^\0-\u2fff]", " ", text)
    )
    text = re.sub(r"(?:(?<=[A-Z0-9])|(?<=\bl))(max|min)\b", " ", re.sub(r" ?([×✕/*]| x ) ?", "×", text))
    for word in reversed(text.split()):
        if re.search("[а-яё]{2}", word):
            continue
        pieces = latin(word).lstrip("Øø∅φ").split("×")
        if len(pieces) == 1 and re.fullmatch(r"[A-Z]\d?(x[A-Z]\d?)+", pieces[0]) and pieces[0][0] != "M":
            pieces = pieces[0].split("x")
        found = [piece for piece in pieces if _is_symbol(piece) and not _SMALL_WORD.fullmatch(piece)]
        if found and pieces[0] == found[0]:
            return tuple(symbol_key(piece) + "?" * bool(re.fullmatch("[A-Z][,.]", piece)) for piece in found)
    return ()
