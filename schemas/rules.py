"""Rules for the tables of designs and of further loads, and how they find bad cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from schemas.columns import WAIVED, DesignColumn
from schemas.wording import listed


class Rule(NamedTuple):
    """A rule, the column that a breach is blamed on, and the words that follow that column's name."""

    column: str
    error: str
    #: For each row, as a Series or an array.
    holds: Callable[[pd.DataFrame], Any]

    def by_row(self, rows: pd.DataFrame) -> pd.Series[bool]:
        return pd.Series(np.asarray(self.holds(rows), dtype=bool), rows.index)


def where_given(column: str, error: str, holds: Callable[[Any], Any]) -> Rule:
    """`holds` gets numbers as an array, which is several times quicker for a few rows, and words as a Series."""

    def check(rows: pd.DataFrame) -> Any:
        cells = rows[column]
        values = cells.to_numpy() if cells.dtype == float else cells
        return pd.isna(values) | holds(values)

    return Rule(column, error, check)


def own_rules(column: DesignColumn) -> Iterator[Rule]:
    """Those that concern no other column. Of the rules that a cell breaks, the first is told."""

    def unless_waived(error: str, holds: Callable[[Any], Any]) -> Rule:
        return where_given(
            column.name, error, lambda values: holds(values) | (column.can_be_waived & (values == WAIVED))
        )

    if column.is_number:
        yield unless_waived("must be a finite number", np.isfinite)
    if column.counts:
        error = f"must be {listed(column.choices, 'or')}"
        yield where_given(column.name, error, lambda count: np.isin(count, column.counts))
    if column.allowed:
        yield unless_waived(column.allowed.error, column.allowed.holds)


def broken_rules(rows: pd.DataFrame, rules: Sequence[Rule]) -> pd.DataFrame:
    """The first rule that each cell breaks, in row order: `row` (the frame's index), `column` and `error`."""
    broken = [np.flatnonzero(~np.asarray(rule.holds(rows), dtype=bool)) for rule in rules]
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
