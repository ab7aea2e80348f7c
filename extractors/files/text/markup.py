"""Plain text from what converters leave behind: HTML, LaTeX and Markdown."""

from __future__ import annotations

import html
import re

from extractors.model import LOWERED

_RAISED = str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾")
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


def plain_text(marked_up: str) -> str:
    text = re.sub(r" ?<sup>([^<]*)</sup>", lambda match: _raise(match[1]), marked_up, flags=re.IGNORECASE)
    text = _INDEX_OF_A_NUMBER.sub(lambda match: _TAG.sub("", match[1]).strip().translate(LOWERED), text)
    text = _BREAK.sub("\n", text)
    text = html.unescape(_TAG.sub("", re.sub(r" ?(?=<sub>)", "", text)))
    text = re.sub(r"\*\*(?=\S)([^*]+)\*\*", r"\1", re.sub(r"^\s*#{1,6} ", "", text))
    return one_line(_without_latex(text))


def one_line(text: str) -> str:
    """Figures on lines of their own must not pass for one with a space between its thousands."""
    return " ".join(re.sub(r"(?<=[0-9])[^\S\n]*\n\s*(?=[0-9]{3})", "; ", text).split())


def _raise(text: str) -> str:
    return text.strip().translate(_RAISED)


def _without_latex(text: str) -> str:
    text = re.sub(r"\^\{?\\circ\}?", "°", text)
    text = re.sub(r"\\([A-Za-z]+)", _command, text)
    text = re.sub(r"\\[,;! ]", " ", text).replace("{,}", ",")
    text = re.sub(r"\\([*_%#|])", r"\1", text)
    text = re.sub(r" ?\^(?:\{([^{}]*)\}|([-−]?[0-9]))", lambda match: _raise(match[1] or match[2] or ""), text)
    # A subscript joins its base, but never a number: 25_1 is not 251.
    text = re.sub(r"(?<=[^\W\d_]) ?_(?:\{ ?([^{}]*)\}|(?=\w))", lambda match: match[1] or "", text)
    return re.sub(r"[${}]", "", text)


def _command(match: re.Match[str]) -> str:
    return "" if match[1] in _LAYOUT_COMMANDS else _SYMBOLS.get(match[1], match[0])
