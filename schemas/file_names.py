"""A file's name can hold bytes that are no UTF-8, as in an old archive. Such a name opens, but cannot be stored."""

from __future__ import annotations

import os
from os import PathLike
from urllib.parse import quote, unquote_to_bytes

_ESCAPED = "percent-encoded:"


def storable(name: str | PathLike[str]) -> str:
    """With U+FFFD for each such byte.

    >>> storable("f\\udcfchrung.pdf")
    'f�hrung.pdf'
    """
    return "".join("\ufffd" if "\ud800" <= char <= "\udfff" else char for char in str(name))


def escaped(path: str) -> str:
    """A path as text that can be stored, and from which `unescaped` gives it back."""
    return path if storable(path) == path else _ESCAPED + quote(os.fsencode(path))


def unescaped(text: str) -> str:
    return os.fsdecode(unquote_to_bytes(text.removeprefix(_ESCAPED))) if text.startswith(_ESCAPED) else text
