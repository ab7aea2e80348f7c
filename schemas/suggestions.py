"""What a user may have meant."""

from __future__ import annotations

from collections.abc import Iterable


def did_you_mean(text: str, names: Iterable[str]) -> str:
    """A sentence to add to an error, or nothing.

    >>> did_you_mean("tw-1-20", ["TW-01-20", "NH55BN"])
    ' Did you mean TW-01-20?'
    """
    from difflib import get_close_matches

    by_capitals = {name.upper(): name for name in names}
    near = [by_capitals[name] for name in get_close_matches(text.upper(), by_capitals, n=3, cutoff=0.5)]
    return f" Did you mean {' or '.join(near)}?" if near else ""
