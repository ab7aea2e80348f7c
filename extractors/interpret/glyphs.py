"""Characters that look like others, and marks that belong to no value."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from extractors.marks import RAISED_TEXT, gap_for, without_raised_marks

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУЗаеорсхуΑΒΕΗΚΜΝΟΡΤΧΖ–—−‑‐", "ABEKMHOPCTXY3aeopcxyABEHKMNOPTXZ-----")
#: `*)` is one mark, but in `(C*)` the bracket closes.
_STARS = re.compile(r"\*+(?![A-Za-z]|\s?10[⁻⁰¹²³⁴-⁹])|[†‡]")
_MARK = re.compile(r"\*+|[†‡]|[0-9]+|\b[a-z]\b")
_STAR_WITH_BRACKET = re.compile(r"\([^()]*\)|(\*)\)")


def without_footnote_marks(text: str) -> str:
    """A mark between digits stays: `250*1` is not 2501."""
    text = _STAR_WITH_BRACKET.sub(lambda found: found[1] or found[0], text)
    return _STARS.sub(gap_for, without_raised_marks(text)).strip()


def normalised(text: str) -> str:
    """Footnote marks dropped, subscripts and exponents lowered, white space folded. `10³` becomes `10^3`."""
    if text.isascii() and "*" not in text:
        return " ".join(text.split())
    text = RAISED_TEXT.sub(lambda found: "^" * bool(found["of_ten"]) + found[0], without_footnote_marks(text))
    return " ".join(unicodedata.normalize("NFKC", text).split())


def latin(text: str) -> str:
    """A code or a symbol with its Cyrillic and Greek look-alikes, and its dashes, as ASCII."""
    return normalised(text).translate(_LOOK_ALIKES)


def notes_marked_on(text: str, footnotes: Iterable[str]) -> list[str]:
    """The footnotes that start with one of the text's marks."""
    raised = (found["footnote"] or "" for found in RAISED_TEXT.finditer(text))
    marks = {*_STARS.findall(text), *_MARK.findall(unicodedata.normalize("NFKC", " ".join(raised)))}
    starts = {note: _MARK.search(unicodedata.normalize("NFKC", note[:5])) for note in footnotes}
    return [note for note, start in starts.items() if start and start[0] in marks]
