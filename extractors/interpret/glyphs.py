"""Characters that look like others, and marks that belong to no value."""

from __future__ import annotations

import re
import unicodedata

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУЗаеорсхуΑΒΕΗΚΜΝΟΡΤΧΖ–—−‑‐", "ABEKMHOPCTXY3aeopcxyABEHKMNOPTXZ-----")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
# A raised digit is a footnote mark with a bracket or after a number; after a unit it is an exponent.
_FOOTNOTE_MARK = re.compile(rf"\*+(?![A-Za-z])|[†‡]|⁽?[{_RAISED}]+⁾|(?<=[0-9]) ?[{_RAISED}]+$")


def without_footnote_marks(text: str) -> str:
    """A mark between digits stays: `250*1` is not 2501."""

    def drop(mark: re.Match[str]) -> str:
        before, after = text[: mark.start()].rstrip(" *"), text[mark.end() :].lstrip(" .,")
        return "*" if before.rstrip(".,")[-1:].isdecimal() and after[:1].isdecimal() else ""

    return _FOOTNOTE_MARK.sub(drop, text).strip()


def normalised(text: str) -> str:
    """Footnote marks dropped, subscripts and exponents lowered, white space folded."""
    return " ".join(unicodedata.normalize("NFKC", without_footnote_marks(text)).split())


def latin(text: str) -> str:
    """A code or a symbol with its Cyrillic and Greek look-alikes, and its dashes, as ASCII."""
    return normalised(text).translate(_LOOK_ALIKES)
