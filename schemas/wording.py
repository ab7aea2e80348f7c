"""Small turns of phrase that messages in several packages share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "notice"), counted(1200, "part")
    ('1 notice', '1,200 parts')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(words: Sequence[str], last: str = "and") -> str:
    """
    >>> listed(["height", "width", "length"], "or")
    'height, width or length'
    """
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def some_of(names: Sequence[str], most: int = 10) -> str:
    """
    >>> some_of(["a", "b"], 2), some_of(["a", "b", "c", "d"], 2)
    ('a and b', 'a, b and 2 more')
    """
    return listed(names if len(names) <= most + 1 else [*names[:most], f"{len(names) - most:,} more"])


def told_apart(names: Mapping[int, str]) -> dict[int, str]:
    """Designs' names by their numbers, with the number where several share a name.

    >>> told_apart({1: "X", 2: "Y", 5: "X"})
    {1: 'X (design 1)', 2: 'Y', 5: 'X (design 5)'}
    """
    counts = Counter(names.values())
    return {row: f"{name} (design {row})" if counts[name] > 1 else name for row, name in names.items()}
