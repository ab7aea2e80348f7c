"""What a heading says by itself, with no profile: its unit, its symbols, and the notions that its words stand for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from extractors.interpret.glyphs import latin, normalised
from extractors.interpret.headers import symbol_key
from extractors.model import Table
from extractors.vocabulary import heading_says, known, known_symbols, patterns_for
from schemas.units import are_two_units, find_unit, units_spelled

#: Where a heading's group says one of these and its own cell the other, its own cell counts.
_RIVALS = (
    {"static", "dynamic"},
    {"carriage", "rail"},
    {"height", "width", "length"},
    {"for_50_km", "for_100_km"},
    {"sealed", "unsealed"},
)
#: The words that settle which rating or dimension a column has. A heading that says two of a kind says neither.
SETTLING = frozenset({"static", "dynamic", "height", "width", "length"})
_LENGTHS = {"height", "width", "length", "holes", "pitch", "basis"}
_BRACKETED = re.compile(r"[(\[{（]([^()\[\]{}（）]{1,14})[)\]}）]")
#: A force per metre, a mass times a length, or a dot that the font does not name.
_MISPRINTED_MOMENT = re.compile(
    r"(k?N|kgf|кгс|к?Н) ?/ ?[mм]\.?|kg[-·・.][cm]?m"
    r"|(k?N|daN|kgf|к?Н|lbf?|ft|in) ?[\ufffd\ue000-\uf8ff\x80-\x9f?□■▯‧] ?([cm]?m|м|ft|in|lbf?)",
    re.IGNORECASE,
)
#: `×10 N`, `(10³ N)`, `N ×1000`. OCR reads 10³ as 103.
_MULTIPLIER = re.compile(
    r"(?:(?:[×·*]|\b[xX]) ?|(?<![\w.,])"
    r"(?=10\^|(?:10|103|1000|(?:(?<=[(\[])|(?<=\bin ))100) ?[)\]]? ?[(\[]?(?:k?N|kgf|к?Н)))"
    r"10(?:\^(?P<power>[-−]?\d)|(?P<zeros>0*)|(?P<lowered>[-−]?[1-6]))(?![\d.])"
)
_TWO_UNITS = re.compile(
    r"(?<![^\s(\[{,])[(\[]?(?P<first>[^\s()\[\]{}/]+)[)\]]?(?: ?/ ?| ?(?=[(\[{])| )"
    r"[(\[{]?(?P<second>[^\s()\[\]{}]+)[)\]}]{0,2}$"
)
#: As a field's name ends, and as a catalog would print that.
_SUFFIXES = {"m": "metre", "n": "N", "nm": "Nm", "n_m": "Nm", "kn_m": "kNm", "n_mm": "Nmm", "g": "g", "in": "inch"}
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
    #: That of each cell's second figure, as under `N {kgf}`.
    second_unit: str | None = None
    #: `symbols` are those of the last word that has any. Under `C kN C0 kN` each cell may have a figure for both.
    every_symbol: tuple[str, ...] = ()

    @property
    def symbol(self) -> str:
        return self.symbols[0] if len(self.symbols) == 1 else ""

    @property
    def travel(self) -> int | None:
        """The kilometres for which a dynamic rating holds."""
        return next((km for km in (50, 100) if self.says(f"for_{km}_km") or self.symbol.startswith(f"C{km}")), None)

    @property
    def names_both_ratings(self) -> bool:
        """With no word that says which of them it is."""
        kinds = {"static", "dynamic"}
        return {_ratings().get(symbol) for symbol in self.every_symbol} == kinds and not self.says(*kinds)

    @property
    def is_of_a_moment(self) -> bool:
        return self.says("moment") or bool(find_unit(self.unit or "", "N*m"))

    def says(self, *notions: str) -> bool:
        return not self.notions.isdisjoint(notions)


def heading_of(table: Table, col: int) -> Heading:
    return read_heading(tuple(cell.text for cell in table.header_path(col)))


def kind_of_figure(heading: Heading) -> str | None:
    """`moment`, `load` or `mass`, by the words or by a symbol that is never a length's."""
    if heading.says("basis") and not find_unit(heading.unit or "", "N") and not heading.travel:
        return None
    by_words = next((notion for notion in ("moment", "mass", "load") if heading.says(notion)), None)
    if by_words or heading.says("height", "width", "length"):
        return by_words
    return "load" if heading.symbol == "C" and find_unit(heading.unit or "", "N") else _kinds().get(heading.symbol)


@cache
def _kinds() -> dict[str, str]:
    loads = (symbol for symbol in _ratings() if symbol != "C")
    families = (
        family.get("either", []) + [family.get(axis) for axis in ("roll", "pitch", "yaw")]
        for family in known()["static_moments"]
    )
    moments = (symbol for family in families for symbol in family if symbol)
    return dict.fromkeys(loads, "load") | dict.fromkeys(map(symbol_key, moments), "moment")


@cache
def _ratings() -> dict[str, str]:
    return {symbol_key(symbol): kind for kind in ("static", "dynamic") for symbol in known()[f"{kind}_load"]}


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
    if notions >= {"sealed", "unsealed"}:
        notions.add("either_sealing")
    notions = notions.difference(*(rivals for rivals in _RIVALS if len(rivals & notions) > 1))
    if notions & {"sealed", "unsealed", "either_sealing"} and not notions & {"height", "width", "load"}:
        notions.discard("detail")
    power, levels = _power_of_ten_in([_TRAVEL.sub("", level) for level in levels])
    second_unit, levels = _second_unit_in(levels)
    unit, levels = _mass_per_length_in(levels, notions) or _unit_in(levels, notions)
    *earlier, symbols = next(filter(None, map(_symbols_in, reversed(levels))), [()])
    every = (*(each for word in earlier for each in word if each != unit and each in known_symbols()), *symbols)
    unit = f"10^{power} {unit or '?'}" if power and (unit or _is_a_figure(notions, symbols)) else unit
    return Heading(" ".join(path), frozenset(notions), symbols, unit, second_unit, every)


def _is_a_figure(notions: set[str], symbols: Sequence[str]) -> bool:
    """Such a heading with a factor and no unit gets one that is unknown, so that its column is not loaded."""
    return bool(symbols or notions & {"height", "width", "length", "load", "moment", "mass"})


def _power_of_ten_in(levels: list[str]) -> tuple[int, list[str]]:
    """The innermost, and the levels without it."""
    for at, printed in reversed(list(enumerate(levels))):
        level = re.sub(r"(?<![0-9.,])1[ ,.]000\b", "1000", printed)
        if found := _MULTIPLIER.search(level):
            power = int((found["power"] or found["lowered"] or str(1 + len(found["zeros"]))).replace("−", "-"))
            rest = re.sub(
                r"(?<=[(\[]) | (?=[)\]])", "", f"{level[: found.start()].rstrip()} {level[found.end() :].lstrip()}"
            )
            return power, [*levels[:at], re.sub(r"\(\)|\[\]", "", rest).strip(), *levels[at + 1 :]]
    return 0, levels


def _second_unit_in(levels: list[str]) -> tuple[str | None, list[str]]:
    """The levels keep the first."""
    for at, level in enumerate(levels):
        for found in filter(None, (_TWO_UNITS.match(level, start) for start in range(len(level)))):
            first, second = found["first"], found["second"]
            # A lone letter before a unit is the column's symbol, as in `M (mm)`, and `in mm` is one unit.
            is_no_unit = (len(first) == 1 and first not in "NН") or re.match(r"[(\[]?in [^/(\[]", found[0])
            if not is_no_unit and are_two_units(first, second):
                return second, [*levels[:at], f"{level[: found.start()]} ({first})", *levels[at + 1 :]]
    return None, levels


def _in_words(text: str) -> str:
    """A field's name, such as `RailWidth`, `c0_kn` or `static_moment_x_nm`, as a catalog would print it."""
    if re.fullmatch(r"[A-Za-z]\w*[a-z0-9](?:Mm|Kg|Kn|Nm|(?<=[a-z]{3})[MNG])", text):
        text = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", text).lower()
    if re.fullmatch(r"[a-z][a-z0-9]{2,}(?:[.-]\w+)+", text):
        text = re.sub("[.-]", "_", text)
    # A moment's unit is two words, each of which is a unit by itself.
    text = re.sub(r"(?i)(?<=_)(kgf|dan|lbf?|ft|in)_([cm]?m|ft|in|lbf?)$", r"\1\2", text)
    if re.fullmatch(r"\w+_\w+", text):
        name, suffix = re.fullmatch(r"(.+?)(?:_(kg_(?:per_)?m|k?n_mm?|[a-z]+))?", text, re.IGNORECASE).groups("")  # type: ignore[union-attr]
        per_metre = ("kg/m" if heading_says(name.replace("_", " "), "mass") else "kg·m") * suffix.lower().startswith(
            "kg_"
        )
        # `H_m` and `C_n` have a unit, but `height_M` may have a symbol.
        is_unit = suffix.islower() or len(suffix) > 1 or suffix == "N" or name.isupper()
        if unit := per_metre or _SUFFIXES.get(suffix.lower(), "") * is_unit:
            text = f"{name}_({unit})"
    text = re.sub(r"^[a-z][a-z0-9]?(?=_[a-z0-9_(][\w()/·]*$)", lambda symbol: symbol[0].capitalize(), text)
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{3})", " ", text.replace("_", " "))
    return re.sub(r"(?i)(?<=moment) (?:about |around )?(?:the )?([xyz])\b", lambda axis: f" M{axis[1].lower()}", text)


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
        # Where the header's rows are run into one, a group's unit stands before the column's own heading.
        inner = [word for word in words[1:-1] if len(word) > 1 and (find_unit(word, "N*m") or find_unit(word, "N"))]
        for whole, text in [
            *((match[0], match[1]) for match in _BRACKETED.finditer(level)),
            *((text, text) for text in (*endings, *inner[:1] * (len(levels) == 1))),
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
    if "mm" in bases:
        return is_bracketed and spelling in ("m", "м", '"', "”") and bool(notions & _LENGTHS)
    return "kg" in bases and ("mass" in notions or (is_bracketed and spelling in "gг"))


def _is_symbol(text: str) -> bool:
    return bool(_SYMBOL_SHAPE.fullmatch(text)) or text in known_symbols()


def _symbols_in(level: str) -> list[tuple[str, ...]]:
    """Of each word that has any."""
    if (label := re.match(r"(\w+): \w", level)) and _is_symbol(label[1]):
        return [(symbol_key(label[1]),)]
    # `My/z` and `MA, MB` are two symbols, and `MP MP2` is one, for one carriage and for two.
    level = re.sub(r"\b(M[0o]?)y([0o]?) ?/ ?[0o]?z[0o]?\b", r"\1y\2/\1z\2", level)
    level = re.sub(r"\b(M\w) \1 ?2\b", r"\1", level)
    level = re.sub(r"\b(M[A-Za-z]0?) ?[,、・·=] ?(?=M[A-Za-z]0?\b)", r"\1/", level)
    text = re.sub(r"[(\[][^()\[\]]*[)\]]|[±+−-] ?\d[\d.,]*|±|\bw/o?\b|\bw/ ", " ", level)
    text = re.sub(
        r"(?<![^\W\d])([A-Z]) ([0-9A-Z]|(?<=C )(?:50|100))(?!\w)", r"\1\2", re.sub(r"[^\0-\u2fff]", " ", text)
    )
    text = re.sub(r"(?:(?<=[A-Z0-9])|(?<=\bl))(max|min)\b", " ", re.sub(r" ?([×✕/*]| x ) ?", "×", text))
    return [symbols for word in text.split() if (symbols := _symbols_of(word))]


def _symbols_of(word: str) -> tuple[str, ...]:
    pieces = latin(word).lstrip("Øø∅φ").split("×")
    if len(pieces) == 1 and re.fullmatch(r"[A-Z]\d?(x[A-Z]\d?)+", pieces[0]) and pieces[0][0] != "M":
        pieces = pieces[0].split("x")
    found = [piece for piece in pieces if _is_symbol(piece) and not _SMALL_WORD.fullmatch(piece)]
    if re.search("[а-яё]{2}", word) or found[:1] != pieces[:1]:
        return ()
    return tuple(symbol_key(piece) + "?" * bool(re.fullmatch("[A-Z][,.]", piece)) for piece in found)
