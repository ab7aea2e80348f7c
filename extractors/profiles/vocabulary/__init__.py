"""What Railbook knows of makers' words and symbols. It is data, in the two YAML files beside this one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

FILES = tuple(Path(__file__).with_name(name) for name in ("words.yaml", "symbols.yaml"))


@cache
def known() -> dict[str, Any]:
    import yaml

    return {name: entry for file in FILES for name, entry in yaml.safe_load(file.read_bytes()).items()}


def any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns), re.IGNORECASE)


@cache
def patterns_for(section: str) -> dict[str, re.Pattern[str]]:
    return {name: any_of(patterns) for name, patterns in known()[section].items()}


def heading_says(text: str, notion: str) -> bool:
    return bool(patterns_for("headings")[notion].search(text))
