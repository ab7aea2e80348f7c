"""Keeps users' and catalogs' text as text wherever it is shown."""

from __future__ import annotations

import re

#: What a spreadsheet would run. A plain negative number is harmless, and stays as it is.
FORMULA_START = r"^(?:[=@\t\r]|[+-].*[^0-9.,])"
_FORMULA = re.compile(FORMULA_START, re.DOTALL)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def for_csv(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def for_terminal(text: str) -> str:
    """Escape sequences and direction overrides are shown, not obeyed."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)


def for_json(encoded: str) -> str:
    """The same for a JSON text, whose meaning stays. Python's encoder escapes only the first 32 characters."""
    return _CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", encoded)


def for_markdown(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|#!&~])", r"\\\1", " ".join(text.split()))
