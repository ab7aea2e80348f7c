"""Tables and paragraphs for a terminal. Text is never read as markup, and nothing is cut off.

Written on textwrap, since importing Rich takes longer than the query that a reading command runs.
"""

from __future__ import annotations

import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import Any, TextIO

from reports.text_safety import for_terminal
from schemas.numbers import plain

_GAP = "  "
_NARROWEST_PROSE = 24
_FIGURE = re.compile(r"(?:[>-]?[0-9][0-9,.]*(?: %)?|\?)?")
MARKS = {"pass": "✓", "conditional": "△", "unknown": "?", "fail": "✗", "invalid": "!"}


def marked(verdict: str) -> str:
    return f"{MARKS.get(verdict, '')} {verdict}".strip()


def screen_width() -> int:
    # What is piped into `less` or `head` still ends up on the terminal, which standard error knows.
    try:
        fallback = os.get_terminal_size(2).columns
    except OSError:
        # Asking isatty first would not do: on Windows it is true of NUL.
        fallback = 0
    return max(shutil.get_terminal_size((fallback or 80, 24)).columns, 40)


def say(text: str = "", indent: str = "", file: TextIO | None = None) -> None:
    """A paragraph. It is wrapped for a person at a terminal, and left whole for a pipe."""
    file = file or sys.stdout
    width, shown = screen_width() if file.isatty() else sys.maxsize, []
    for line in for_terminal(text).split("\n"):
        margin = indent + line[: len(line) - len(line.lstrip())]
        shown += [f"{margin}{each}".rstrip() for each in _wrapped(line.strip(), width - len(margin))]
    print("\n".join(shown), file=file)


def tell(text: str = "", indent: str = "") -> None:
    """Like `say`, but on standard error: for warnings and all else that is not data."""
    say(text, indent, sys.stderr)


def cell_text(value: Any) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return plain(value)
    if isinstance(value, list | tuple):
        return "; ".join(map(cell_text, value))
    if isinstance(value, dict):
        return ", ".join(f"{key} {cell_text(item)}" for key, item in value.items() if item is not None)
    return for_terminal(str(value)).replace("\t", " ")


@lru_cache(maxsize=4096)
def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text if not unicodedata.combining(char))


def _wrapped(text: str, width: int) -> list[str]:
    if len(text) <= width and "\n" not in text:
        return [text]
    options: dict[str, Any] = {"break_long_words": False, "break_on_hyphens": False}
    return [line for paragraph in text.split("\n") for line in textwrap.wrap(paragraph, width, **options) or [""]]


def print_table(columns: Sequence[str], rows: Sequence[Sequence[Any]], narrowest_prose: int = _NARROWEST_PROSE) -> None:
    """Prose columns wrap to fit the screen. Where even that is too wide, each row becomes a list."""
    head = [cell_text(name) for name in columns]
    texts = [[cell_text(value) for value in row] for row in rows]
    widths = _fitted_widths([head, *texts], narrowest_prose)
    if widths is None:
        _print_lists([name.replace("\n", " ") for name in head], texts)
        return
    is_number = [
        any(type(row[at]) in (int, float) for row in rows) or all(_FIGURE.fullmatch(row[at]) for row in texts)
        for at in range(len(head))
    ]
    for cells in (head, ["─" * width for width in widths], *texts):
        for line in zip_longest(*map(_wrapped, cells, widths), fillvalue=""):
            pads = [" " * (width - _width(text)) for text, width in zip(line, widths, strict=True)]
            padded = (
                pad + text if right else text + pad for text, pad, right in zip(line, pads, is_number, strict=True)
            )
            print(_GAP.join(padded).rstrip())


def _fitted_widths(rows: list[list[str]], narrowest_prose: int) -> list[int] | None:
    columns = list(zip(*rows, strict=True))
    widths = [max(_width(line) for text in column for line in text.split("\n")) for column in columns]
    words = [max((_width(word) for text in column for word in text.split()), default=0) for column in columns]
    least = [max(word, min(width, narrowest_prose)) for word, width in zip(words, widths, strict=True)]
    room = screen_width() - len(_GAP) * (len(columns) - 1)
    if sum(least) > room:
        return None
    while sum(widths) > room:
        widest = max((at for at, width in enumerate(widths) if width > least[at]), key=widths.__getitem__)
        widths[widest] = min(widths[widest] - 1, room)
    return widths


def _print_lists(head: list[str], rows: list[list[str]]) -> None:
    margin = max(map(_width, head))
    for index, row in enumerate(rows or [[""] * len(head)]):
        if index:
            print()
        for name, text in zip(head, row, strict=True):
            lines = _wrapped(text, max(screen_width() - margin - len(_GAP), _NARROWEST_PROSE))
            for label, line in zip_longest([name], lines, fillvalue=""):
                print(f"{label:<{margin}}{_GAP}{line}".rstrip())
