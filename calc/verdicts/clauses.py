"""The clauses of reasons, and their joining. Cells with the same clauses are one case, which is written once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.families import names_a_member, said_of
from calc.pieced_texts import PiecedTexts
from calc.trace import Mask
from calc.verdicts.judge import Cells
from schemas.parts import Part

#: A table for so many stays in the processor's cache, and grows where it must.
_USUAL_CASES = 8192
_KEY_BITS = 63


class Clause(NamedTuple):
    """A sentence, or with a `lead` an item of a list that follows that lead."""

    text: str
    where: Mask
    lead: str = ""
    #: The position of the check whose numbers belong after the sentence, or -1.
    check: int = -1

    def piece(self, is_first: bool, is_last: bool) -> str:
        """As it stands at that place in its list."""
        if not self.lead:
            return self.text
        return f"{self.lead} " * is_first + self.text + ("." if is_last else ",")


class Cases(NamedTuple):
    #: Each cell's case.
    of_cells: NDArray[np.intp]
    #: By case: one of its cells, and which of the clauses it has.
    examples: Cells
    chosen: Mask


def _as_byte(masks: Iterable[Mask], shape: tuple[int, ...]) -> NDArray[np.uint8]:
    byte = np.zeros(shape, dtype=np.uint8)
    for mask in masks:
        byte += byte
        byte += mask.view(np.uint8)
    return byte


def cases_of(clauses: Sequence[Clause], first: NDArray[Any], *others: NDArray[Any]) -> Cases:
    """Cells are one case where they agree in some keys, too. These are counts, and the first has one for each cell."""
    masks, shape = [clause.where for clause in clauses], first.shape
    cases, bits = first.astype(np.int64), int(first.max(initial=0)).bit_length()
    for key in chain(others, (_as_byte(masks[start : start + 8], shape) for start in range(0, len(masks), 8))):
        width = int(key.max(initial=0)).bit_length()
        if bits + width > _KEY_BITS:
            codes, distinct = pd.factorize(cases.ravel(), size_hint=_USUAL_CASES)
            cases, bits = codes.reshape(shape), len(distinct).bit_length()
        cases <<= width
        cases |= key
        bits += width
    codes, distinct = pd.factorize(cases.ravel(), size_hint=_USUAL_CASES)
    examples = np.empty(len(distinct), dtype=np.intp)
    examples[codes] = np.arange(len(codes))
    cells = Cells(examples, shape)
    chosen = np.array([cells.of(mask) for mask in masks], dtype=bool).reshape(len(masks), len(examples))
    return Cases(codes, cells, chosen.T)


def texts_of(
    clauses: Sequence[Clause], chosen: Mask, members: Sequence[Part] = (), turns: NDArray[np.intp] | None = None
) -> PiecedTexts:
    """A text for each row of `chosen`, from the clauses that it marks. Those with one lead must stand together.

    `turns` gives each row's place among the `members` of a family, whose part numbers are then put in.
    """
    rows, columns = np.divmod(np.flatnonzero(chosen), max(len(clauses), 1))
    leads: dict[str, int] = {}
    lead_numbers = np.array([leads.setdefault(clause.lead, len(leads)) for clause in clauses], dtype=np.intp)
    is_edge = np.diff(rows * len(leads) + lead_numbers.take(columns), prepend=-1, append=-1) != 0
    pieces = [clause.piece(first, last) for clause in clauses for first in (False, True) for last in (False, True)]
    picks = 4 * columns + 2 * is_edge[:-1] + is_edge[1:]
    if turns is not None:
        is_named = np.array([names_a_member(piece) for piece in pieces], dtype=bool).take(picks)
        places, pairs = pd.factorize((picks * len(members) + turns.take(rows))[is_named])
        picks[is_named] = len(pieces) + places
        pieces += [said_of(members[pair % len(members)], pieces[pair // len(members)]) for pair in pairs.tolist()]
    return PiecedTexts(pieces, picks, np.searchsorted(rows, np.arange(len(chosen) + 1)))
