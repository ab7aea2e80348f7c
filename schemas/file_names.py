"""A file's name can hold bytes that are no UTF-8, as in an old archive. Such a name opens, but cannot be stored."""

from __future__ import annotations

from os import PathLike


def storable(name: str | PathLike[str]) -> str:
    """With U+FFFD for each such byte.

    >>> storable("f\\udcfchrung.pdf")
    'f�hrung.pdf'
    """
    return "".join("\ufffd" if "\ud800" <= char <= "\udfff" else char for char in str(name))
