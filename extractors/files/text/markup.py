"""Plain text from what converters leave behind: HTML, LaTeX and Markdown."""

from __future__ import annotations

import html
import re

from extractors.marks import LOWERED, RAISED, struck

_SYMBOLS = {
    "mu": "μ",
    "pm": "±",
    "le": "≤",
    "leq": "≤",
    "ge": "≥",
    "geq": "≥",
    "times": "×",
    "cdot": "·",
    "circ": "°",
    "ell": "l",
}
_LAYOUT_COMMANDS = {"text", "rm", "mathrm", "mathbf", "textbf", "mathit", "left", "right", "quad", "qquad"}
_STYLE_TAG = r"</?(?:b|i|u|em|strong|span|font|small)(?:\s[^<>]*)?>"
_TAG = re.compile(rf"{_STYLE_TAG}|</?sub(?:\s[^<>]*)?>", re.IGNORECASE)
_BREAK = re.compile(r"</?(?:br|p|div|li|ul)(?:\s[^<>]*)?/?>", re.IGNORECASE)
#: Without its tags, such a subscript would run into the number: `25<sub>0.1</sub>` is not 250.1.
_INDEX_OF_A_NUMBER = re.compile(
    rf"(?<=[0-9])(?:{_STYLE_TAG}| )*<sub(?:\s[^<>]*)?>(?:{_STYLE_TAG}| )*([.,]?[0-9](?:[^<]|{_STYLE_TAG})*)</sub>",
    re.IGNORECASE,
)
#: As programs name columns. Its underscores mark no subscript.
_FIELD_NAME = re.compile(r"[A-Za-z]{3,}(?:_[A-Za-z]\w*)+|\w+_(?i:mm|kn|kg|nm)")
_STRUCK = re.compile(
    r"<(?P<tag>s|del|strike|\w+(?=\s[^<>]*line-through))(?:\s[^<>]*)?>(?P<tagged>.*?)(?:</(?P=tag)>|\Z)"
    r"|~~(?P<tilded>[^~]+)~~",
    re.IGNORECASE | re.DOTALL,
)
#: Stands at both ends of struck text until the markup within it has been read.
_STRUCK_EDGE = "\ufdd0"


def plain_text(marked_up: str) -> str:
    text = marked_up.replace(_STRUCK_EDGE, "")
    text = _STRUCK.sub(lambda match: f"{_STRUCK_EDGE}{match['tagged'] or match['tilded'] or ''}{_STRUCK_EDGE}", text)
    text = re.sub(r" ?<sup>([^<]*)</sup>", lambda match: _raise(match[1]), text, flags=re.IGNORECASE)
    text = _INDEX_OF_A_NUMBER.sub(lambda match: _TAG.sub("", match[1]).strip().translate(LOWERED), text)
    text = _BREAK.sub("\n", text)
    text = html.unescape(_TAG.sub("", re.sub(r" ?(?=<sub>)", "", text)))
    text = re.sub(r"\*\*(?=\S)([^*]+)\*\*", r"\1", re.sub(r"^\s*#{1,6} ", "", text))
    pieces = _without_latex(text).split(_STRUCK_EDGE)
    return one_line("".join(struck(piece) if at % 2 else piece for at, piece in enumerate(pieces)))


def one_line(text: str) -> str:
    """Figures on lines of their own must not pass for one with a space between its thousands."""
    return " ".join(re.sub(r"(?<=[0-9])[^\S\n]*\n\s*(?=(?:[0-9]{1,2}\s)?[0-9]{3})", "; ", text).split())


def _raise(text: str) -> str:
    return text.strip().translate(RAISED)


def _without_latex(text: str) -> str:
    text = re.sub(r"\^\{?\\circ\}?", "°", text)
    text = re.sub(r"\\([A-Za-z]+)", _command, text)
    text = re.sub(r"\\[,;! ]", " ", text).replace("{,}", ",")
    text = re.sub(r"\\([*_%#|])", r"\1", text)
    text = re.sub(r" ?\^(?:\{([^{}]*)\}|([-−]?[0-9]))", lambda match: _raise(match[1] or match[2] or ""), text)
    if _FIELD_NAME.fullmatch(text.strip()):
        return text
    # A subscript joins its base, but never a number: 25_1 is not 251.
    text = re.sub(r"(?<=[^\W\d_]) ?_(?:\{ ?([^{}]*)\}|(?=\w))", lambda match: match[1] or "", text)
    # Braces around a word of their own are brackets, as in `N {kgf}`.
    return re.sub(r"(?<!\S)(\{[^{}$]+\})(?!\S)|[${}]", lambda match: match[1] or "", text)


def _command(match: re.Match[str]) -> str:
    return "" if match[1] in _LAYOUT_COMMANDS else _SYMBOLS.get(match[1], match[0])
