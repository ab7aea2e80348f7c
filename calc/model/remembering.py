"""What follows from the parts alone is worked out once, since with hundreds it takes longer than checking a design."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

from schemas.parts import Part

Work = TypeVar("Work", bound=Callable[..., Any])


class _Same:
    """Parts as the key of a cache. They are the same if they are the same objects."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self.parts = tuple(parts)
        self._ids = tuple(map(id, self.parts))

    def __hash__(self) -> int:
        return hash(self._ids)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self._ids == other._ids


def remembered(work: Work) -> Work:
    """For a function of `parts` and of hashable options. Its last few results are shared, and must not be changed."""

    @lru_cache(maxsize=8)
    def kept(lot: _Same, *options: Hashable) -> Any:
        return work({part.part_number: part for part in lot.parts}, *options)

    @wraps(work)
    def asked(parts: Mapping[str, Part], *options: Hashable) -> Any:
        return kept(_Same(parts.values()), *options)

    return cast("Work", asked)
