"""Short reasons in bulk. Results that have the same sentences share a reason, which is put together once."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.model.arrays import Mask, Picker, any_of
from calc.verdicts.assess import Assessment
from calc.verdicts.reasons import clauses_of

#: So many bits fit beside a position in one integer.
_MASKS_AT_ONCE = 32


def _numbered(keys: NDArray[np.intp], masks: list[Mask]) -> NDArray[np.intp]:
    """From 0 up, with the same number wherever the key and all masks are the same."""
    for start in range(0, len(masks), _MASKS_AT_ONCE):
        keys, some = keys.astype(np.int64, order="C"), masks[start : start + _MASKS_AT_ONCE]
        for first in range(0, len(some), 8):
            byte = np.zeros(keys.shape, dtype=np.uint8)
            for mask in some[first : first + 8]:
                byte += byte
                byte += mask.view(np.uint8)
            keys <<= 8
            keys |= byte
        keys = pd.factorize(keys.ravel(), size_hint=8192)[0].reshape(keys.shape)
    return keys


@lru_cache(maxsize=1 << 14, typed=True)
def _interned(sentence: str) -> str:
    """Equal sentences become one object, so that reasons compare without a look at their letters."""
    return sentence


def short_reasons(found: Assessment, guides: NDArray[Any]) -> tuple[NDArray[np.intp], list[tuple[str, ...]]]:
    """Each result's position among the reasons, and the sentences of each reason. `guides` is as in `full_reasons`."""
    clauses, shape = clauses_of(found), np.broadcast_shapes(guides.shape, found.verdicts.shape)
    names_a_part = np.array([guides.flat[0].say(clause.sentence) != clause.sentence for clause in clauses], dtype=bool)
    # A sentence with a part number in it differs from guide to guide.
    is_own = any_of(*(clause.where for clause, names in zip(clauses, names_a_part, strict=True) if names))
    turns = np.arange(guides.size).reshape(guides.shape)
    positions = _numbered(np.broadcast_to(is_own * turns, shape), [clause.where for clause in clauses])
    examples = np.empty(positions.max() + 1, dtype=np.intp)
    examples[positions.ravel()] = np.arange(positions.size)

    pick = Picker(shape, examples)
    has_clause = np.stack([pick(clause.where) for clause in clauses], axis=1)
    reason, clause_at = np.divmod(np.flatnonzero(has_clause), len(clauses))
    guide_at = pick(turns).take(reason) * names_a_part.take(clause_at)
    picks, distinct = pd.factorize(guide_at * len(clauses) + clause_at, size_hint=1024)
    pairs = (divmod(pair, len(clauses)) for pair in distinct.tolist())
    said = [_interned(guides.flat[guide].say(clauses[clause].sentence)) for guide, clause in pairs]
    sentences = tuple(np.array(said, dtype=object).take(picks).tolist())
    starts = np.searchsorted(reason, np.arange(len(examples) + 1)).tolist()
    return positions, [sentences[start:stop] for start, stop in pairwise(starts)]
