"""How a text file is encoded."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from extractors.files.kinds import file_kind, head
from schemas.errors import InputError

_BLOCK = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def text_encoding(path: Path) -> str:
    start = head(path)
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start:
        return _unmarked_utf16(path, start)
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        while block := file.read(_BLOCK):
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                return _code_page(block)
    return "cp1252" if decoder.getstate()[0] else "utf-8"


def _unmarked_utf16(path: Path, start: bytes) -> str:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 100:
        return "utf-16-be" if even > odd else "utf-16-le"
    raise InputError(path, "is neither text, a PDF nor an Excel workbook")


def _code_page(block: bytes) -> str:
    """Western text has an accent here and there, and Cyrillic whole words outside ASCII.

    General guessers take a few short names for any of a dozen scripts.
    """
    return "cp1251" if re.search(rb"[\xc0-\xff]{4}", block) else "cp1252"


def encoding_doubts(path: Path) -> list[str]:
    """A warning where a text file does not say its encoding, and does not look Western."""
    if file_kind(path) not in ("delimited", "text") or not (encoding := text_encoding(path)).startswith("cp"):
        return []
    with path.open("rb") as file:
        is_odd = re.search(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]", file.read(_BLOCK))
    return [f"it is not UTF-8, and was read as Windows-{encoding[2:]}; if names look wrong, save it as UTF-8"] * bool(
        is_odd
    )


def undecodable(path: Path, encoding: str) -> InputError:
    return InputError(path, f"is not valid {encoding} text; it may be damaged or binary. Save it as UTF-8")
