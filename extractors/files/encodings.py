"""How a text file is encoded."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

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
_EAST_ASIAN = ("cp932", "gb18030", "cp949", "big5")
#: A guess is trusted if its confidence reaches this, and is also twice that of the next code page.
_SURE = 0.15
_STATED: ContextVar[str | None] = ContextVar("encoding", default=None)


class _Guess(NamedTuple):
    name: str
    is_sure: bool


@contextmanager
def stated_encoding(name: str | None) -> Iterator[None]:
    """Within this block, text files that are not Unicode are in this code page."""
    try:
        b"a".decode(name or "ascii", "ignore")
    except (LookupError, UnicodeError):
        raise InputError("--encoding", f"'{name}' is not an encoding such as cp1250, shift_jis, gbk or cp949") from None
    token = _STATED.set(name)
    try:
        yield
    finally:
        _STATED.reset(token)


def text_encoding(path: Path) -> str:
    start = head(path)
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start:
        return _unmarked_utf16(path, start)
    block = _first_block_not_utf8(path)
    return (_STATED.get() or _code_page(block).name) if block else "utf-8"


def _first_block_not_utf8(path: Path) -> bytes:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        while block := file.read(_BLOCK):
            try:
                decoder.decode(block)
            except UnicodeDecodeError:
                return block
    return decoder.getstate()[0]


def _unmarked_utf16(path: Path, start: bytes) -> str:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 100:
        return "utf-16-be" if even > odd else "utf-16-le"
    raise InputError(path, "is neither text, a PDF nor an Excel workbook")


def _code_page(block: bytes) -> _Guess:
    """Western text has an accent here and there, and Cyrillic whole words outside ASCII.

    A detector takes a few short names for any of a dozen scripts, so it only chooses among the usual ones.
    """
    if not re.search(rb"[\x80-\xff].?[\x80-\xff]", block):
        return _Guess("cp1252", True)
    import chardet

    words = b" ".join(re.findall(rb"[^,;\t\r\n]*[\x80-\xff][^,;\t\r\n]*", block[:200_000]))
    scores: dict[str, float] = {}
    for each in chardet.detect_all(words, ignore_threshold=True, include_encodings=[*_EAST_ASIAN, "cp1251", "cp1252"]):
        scores.setdefault(codecs.lookup(each["encoding"] or "cp1252").name, each["confidence"])
    best, runner_up, *_ = *sorted(scores, key=scores.__getitem__, reverse=True), ""
    if best in _EAST_ASIAN and re.search(rb"[\x80-\xff].[\x80-\xff]", block):
        return _Guess(best, scores[best] >= max(_SURE, 2 * scores.get(runner_up, 0)))
    is_odd = re.search(rb"[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]|[\x80-\x9f].[\x80-\x9f]", block)
    return _Guess("cp1251" if re.search(rb"[\xc0-\xff]{4}", block) else "cp1252", not is_odd)


def encoding_doubts(path: Path) -> list[str]:
    """A warning where a text file does not say its encoding, and the guess may be wrong."""
    if _STATED.get() or file_kind(path) not in ("delimited", "text") or text_encoding(path).startswith("utf"):
        return []
    guess = _code_page(_first_block_not_utf8(path))
    advice = "if names look wrong, save it as UTF-8, or give --encoding"
    return (
        []
        if guess.is_sure
        else [f"it is not UTF-8, and was read as {guess.name.replace('cp1', 'Windows-1')}; {advice}"]
    )


def decoded_text(path: Path) -> str:
    encoding = text_encoding(path)
    try:
        return path.read_text(encoding=encoding)
    except UnicodeError:
        raise undecodable(path, encoding) from None


def undecodable(path: Path, encoding: str) -> InputError:
    return InputError(
        path, f"is not valid {encoding} text; it may be damaged or binary. Save it as UTF-8, or give --encoding"
    )
