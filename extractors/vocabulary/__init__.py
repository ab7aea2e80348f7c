"""What Railbook knows of makers' words and symbols, and of guides' proportions. It is the YAML files here."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

_SYMBOLS_FILE = Path(__file__).with_name("symbols.yaml")
FILES = (_SYMBOLS_FILE.with_name("words.yaml"), _SYMBOLS_FILE, _SYMBOLS_FILE.with_name("proportions.yaml"))


@cache
def _sections(file: Path) -> dict[str, Any]:
    import yaml

    return dict(yaml.safe_load(file.read_bytes()))


@cache
def known() -> dict[str, Any]:
    return {name: entry for file in FILES for name, entry in _sections(file).items()}


@cache
def known_symbols() -> frozenset[str]:
    """Every symbol that a maker is known to print, whatever it stands for."""

    def texts_in(entry: Any) -> Iterator[str]:
        if isinstance(entry, str):
            yield entry
        else:
            for each in entry.values() if isinstance(entry, dict) else entry:
                yield from texts_in(each)

    return frozenset(texts_in(_sections(_SYMBOLS_FILE)))


def any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns), re.IGNORECASE)


@cache
def patterns_for(section: str) -> dict[str, re.Pattern[str]]:
    return {name: any_of(patterns) for name, patterns in known()[section].items()}


def heading_says(text: str, notion: str) -> bool:
    return bool(patterns_for("headings")[notion].search(text))
