"""Marks that every reader leaves on text: struck out, raised or lowered.

They are Unicode characters, so they pass through tables, caches and processes with the text that they stand on.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

#: Follows each character that is struck out.
STROKE = "\u0336"
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED_OTHERS = "⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
RAISED = str.maketrans("0123456789+-−–=()abcdefghijklmnoprstuvwxyz", _RAISED_DIGITS + _RAISED_OTHERS)
#: Keeps the digits of a subscript from being read as part of the number before them.
LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

_RAISED_RUN = rf"[{_RAISED_DIGITS}{_RAISED_OTHERS}]+"
_STRUCK_RUN = re.compile(rf".{STROKE}(?:\s*.{STROKE})*")
ANY_MARK = re.compile(rf"{STROKE}|{_RAISED_RUN}")
#: Raised text is a footnote's mark, unless it is the exponent of a unit or of a factor of ten.
RAISED_TEXT = re.compile(
    r"(?P<of_a_unit>(?<![^\W\d_])(?:[^\W\d_]{0,3}?[mм]|in|ft|мин|s|sec|с)(?:[²³⁴]|⁻[¹²])(?![⁰¹²³⁴-⁹⁾]))"
    r"|(?P<of_ten>(?:(?<=[×x·⋅*]10)|(?<=[×x·⋅*] 10)|(?<=10)(?<![\w.,]10)(?=[⁻⁰¹²³⁴-⁹]+ ?[^\W\d⁰¹²³⁴-⁹]))"
    r"⁻?[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁾]))"
    rf"|(?P<footnote> ?{_RAISED_RUN}(?:[,.] ?{_RAISED_RUN})*)"
)


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    is_lowered: bool = False


def struck(text: str) -> str:
    return "".join(char if char.isspace() else char + STROKE for char in text.replace(STROKE, ""))


def marked(runs: Iterable[tuple[str, Font]]) -> str:
    """One text from its pieces. A subscript joins its base, as in `C0`, unless that is a number."""
    text = ""
    for piece, font in runs:
        if font.is_raised:
            piece = piece.lower().translate(RAISED)
        elif font.is_lowered and text.rstrip(f" {STROKE}")[-1:].isdigit():
            piece = piece.translate(LOWERED)
        text += struck(piece) if font.is_struck else piece
    return text


def struck_pieces(text: str) -> list[str]:
    return [run.replace(STROKE, "") for run in _STRUCK_RUN.findall(text)]


def without_struck(text: str) -> str:
    """What is left to read. A unit, an arrow or brackets that only served the struck text go with it."""
    if STROKE not in text:
        return text
    rest = " ".join(re.sub(r"\(\s*\)|\[\s*\]|→|->|⇒", " ", _STRUCK_RUN.sub("", text)).split()).strip(" /;")
    was_a_figure = struck_pieces(text)[0][0].isdecimal() and text[1] == STROKE
    return "" if was_a_figure and not any(map(str.isdecimal, rest)) and len(rest) <= 3 else rest


def is_withdrawn(row: Iterable[str]) -> bool:
    """Whether a whole row is struck out: most of its cells are, or the first, which names it."""
    is_gone = [not without_struck(text) for text in row if text.strip()]
    return any(is_gone[:1]) or 2 * sum(is_gone) > len(is_gone)


def without_raised_marks(text: str) -> str:
    """A mark between digits leaves a star, since `250¹5` is not 2505."""

    def kept(found: re.Match[str]) -> str:
        return gap_for(found) if found["footnote"] else found[0]

    return RAISED_TEXT.sub(kept, text) if ANY_MARK.search(text) else text


def gap_for(mark: re.Match[str]) -> str:
    before, after = mark.string[: mark.start()].rstrip(" *"), mark.string[mark.end() :].lstrip(" .,")
    return "*" if before.rstrip(".,")[-1:].isdecimal() and after[:1].isdecimal() else ""
