"""What the tables of designs and of further loads share: how a column is described, and how rules find bad cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

NOT_CHECKED = "not checked"


@cache
def _stem(name: str) -> str:
    return re.sub(r"_(?:n|kg|mm|m_s2?|c|km|deg|percent)$", "", name)


class DesignColumn(NamedTuple):
    name: str
    meaning: str
    #: The base unit of a number; None for a plain number, a word or a name.
    unit: str | None = None
    words: tuple[str, ...] = ()
    #: What a blank is filled with, spelled as in a file. With None it stays blank.
    default: float | str | None = None
    #: What a blank that stays one means.
    blank: str = NOT_CHECKED

    @property
    def stem(self) -> str:
        """The name without its unit. The life in hours keeps its own, to differ from the life in km."""
        return _stem(self.name)

    @property
    def label(self) -> str:
        return self.stem.removesuffix("_h").replace("_", " ")

    @property
    def is_number(self) -> bool:
        return self.name not in ("design", "name") and not self.words

    @property
    def when_blank(self) -> str:
        return self.blank if self.default is None else str(self.default)


class Rule(NamedTuple):
    """A rule, the column that a breach is blamed on, and the words that follow that column's name."""

    column: str
    error: str
    holds: Callable[[pd.DataFrame], pd.Series[bool]]


def where_given(column: str, error: str, holds: Callable[[Any], Any]) -> Rule:
    """`holds` gets numbers as an array, which is several times quicker for a few rows, and words as a Series."""

    def check(rows: pd.DataFrame) -> pd.Series[bool]:
        cells = rows[column]
        values = cells.to_numpy() if cells.dtype == float else cells
        return pd.Series(np.asarray(pd.isna(values) | holds(values)), rows.index, copy=False)

    return Rule(column, error, check)


def broken_rules(rows: pd.DataFrame, rules: Sequence[Rule]) -> pd.DataFrame:
    """The first rule that each cell breaks, in row order: `row` (the frame's index), `column` and `error`."""
    broken = [np.flatnonzero(~rule.holds(rows).to_numpy(dtype=bool)) for rule in rules]
    counts = [len(positions) for positions in broken]
    faults = pd.DataFrame(
        {
            "row": np.concatenate(broken),
            "column": np.repeat([rule.column for rule in rules], counts),
            "error": np.repeat([rule.error for rule in rules], counts),
        }
    )
    faults = faults.drop_duplicates(["row", "column"]).sort_values("row", kind="stable", ignore_index=True)
    return faults.assign(row=rows.index[faults["row"].to_numpy()])
