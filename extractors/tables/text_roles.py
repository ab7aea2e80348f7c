"""What the look of a piece of text says about its role, in any language."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import pairwise

_FIGURE = re.compile(r"[-+−–<>≤≥~≈$€£(\[*øØ⌀ ]*[.,]?\d[\d.,'’ \ufffd\u0336]*[%)\]*†‡ ⁰¹²³⁴-⁹⁽⁾ᵃ-ᶻ]*")
_LEADING_GROUP = re.compile(r"(?<![\w.,])\d{1,3}$")
_GROUP = re.compile(r"\d{3}(?!\d)")
_LETTERS = re.compile(r"[^\W\d_]{4,}")
_BLANK = re.compile(r"[-–—−.…x×*#†‡]{1,3}|n[./]?a\.?", re.IGNORECASE)
_BULLET = re.compile(r"[•◦▪■□●○►▶‣›·➢✓❖\ufffd]")
_MARKER = re.compile(r"[-–—•◦▪■□●○►▶‣›·➢✓❖*†‡§oO\ufffd]+|\(?(\d{1,2}|[a-z]|[ivx]{1,4})[.)]|\d(\.\d+)+\.|[⁰¹²³⁴-⁹⁽⁾]+")
_TITLE = re.compile(
    r"(tab(le|elle|leau|la|ella|el|\.)|табл\w*\.?|exhibit|表|fig(ure|\.)|chart|abb\.)\s*[A-Z]{0,2}[-.]?\d", re.I
)
_QUALIFIER = re.compile(r"((min|max|nom|stat|dyn|мин|макс)\.?|[(\[][^()\[\]]{1,8}[)\]]| )+", re.I)
_CONTINUED = re.compile(r"\bcontinu(ed|ation)\b|\bcont(\.|['’]d)|fortsetzung|\(suite\)|продолжение", re.I)
_ROW_NAMES = re.compile(r"\b(size|type?|model+|part|no|nr|(bau)?grö(ß|ss)e|taille|размер|тип|модель)\b", re.I)
_NOTE = re.compile(
    r"[*†‡※⁰¹²³⁴-⁹⁽ᵃ-ᶻ]|\(?[\d*]\)|(notes?|sources?|remarks?|hinweise?|anmerkung(en)?|quelle|примечани[ея])\b", re.I
)


def reads_as_one_number(left: str, right: str) -> bool:
    """Whether a space between two texts would pass for a thousands separator, or be lost among such.

    >>> reads_as_one_number("10", "200"), reads_as_one_number("11 400", "17 000"), reads_as_one_number("11.4", "17.0")
    (True, True, False)
    """
    are_grouped = is_figure(left) and is_figure(right) and " " in left + right
    return are_grouped or bool(_LEADING_GROUP.search(left) and _GROUP.match(right))


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A bare number, with at most a sign and marks."""
    return bool(_FIGURE.fullmatch(text))


@lru_cache(maxsize=4096)
def is_value(text: str) -> bool:
    """A figure, with or without a unit, a code such as a part number, or a dash that stands for one."""
    if not any(map(str.isdecimal, text)):
        return bool(_BLANK.fullmatch(text))
    return all(word.isupper() for word in _LETTERS.findall(text)) and sum(map(str.isalpha, text)) <= 12


@lru_cache(maxsize=4096)
def is_quantity(text: str) -> bool:
    """A value that begins with its figure: `25 mm`, but not the symbol `H1` or the tolerance `±0.2`."""
    is_unit = is_bracketed(text) and any(map(str.isalpha, text))
    return is_value(text) and bool(_FIGURE.match(text)) and not is_unit and not text.startswith("1/min")


def counts_upward(texts: list[str]) -> bool:
    """Three or more whole numbers in rising order, as sizes and years are when they head columns."""
    return len(texts) > 2 and all(map(str.isdecimal, texts)) and all(int(a) < int(b) for a, b in pairwise(texts))


def is_bracketed(text: str) -> bool:
    return text.startswith(("(", "[")) and text[-1] in ")]" and not any(mark in text[1:-1] for mark in "([")


def is_qualifier(text: str) -> bool:
    """A unit or a word such as `max.`, which names no column by itself."""
    return bool(_QUALIFIER.fullmatch(text))


def is_bullet(text: str) -> bool:
    return bool(_BULLET.fullmatch(text))


def is_list_marker(text: str) -> bool:
    return bool(_MARKER.fullmatch(text))


def is_title(text: str) -> bool:
    """The start of a numbered caption."""
    return bool(_TITLE.match(text))


def says_continued(text: str) -> bool:
    return bool(_CONTINUED.search(text))


def heads_row_names(text: str) -> bool:
    """A heading such as `Size` or `Model`, under which even figures are the names of their rows."""
    return bool(_ROW_NAMES.search(text))


def is_note(text: str) -> bool:
    """The start of a footnote."""
    return bool(_NOTE.match(text))


def runs_on(above: str, below: str) -> bool:
    """Whether the lower text reads as the rest of the upper."""
    first = below.split()[0]
    return (first[0].islower() and len(below) > 2) or first[0] in "(&" or (len(above) > 3 and above[-1] in ",-/&")
