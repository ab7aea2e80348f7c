"""A clean frame of designs, and the rules that it obeys."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pandera.pandas as pa

from schemas.columns import DesignColumn
from schemas.design_columns import CLEAN_COLUMNS, DESIGN_COLUMNS
from schemas.loads import FURTHER_LOADS
from schemas.moves import MOVES
from schemas.rules import Rule, broken_rules, own_rules, where_given

#: Columns that a clean frame gains once the warehouse and the options are known. The first has the Part that
#: installed_part names, or else a sentence on why it names none. The second says whether cost takes the place of mass.
INSTALLED, RANKS_BY_COST = "installed_carriage", "ranks_by_cost"
#: Where only a family's few carriages may be chosen: a sentence on what the design loses by that, or a blank.
IN_FAMILY = "in_family"


class DesignBatch(NamedTuple):
    """Some rows of a design file. Both frames are indexed by the design's number in the file, from 1."""

    valid: pd.DataFrame
    #: `design` and `reason`. Further columns of results may say more, as for a design whose carriage is not known.
    invalid: pd.DataFrame


def as_one(batches: Iterable[DesignBatch]) -> DesignBatch:
    return DesignBatch(*map(pd.concat, zip(*batches, strict=True)))


def _required(column: str, error: str = "is required") -> Rule:
    return Rule(column, error, lambda designs: pd.notna(designs[column].array))


def _spacing(column: str, count: str, things: str) -> Rule:
    return Rule(
        column,
        f"is required with {things}, and must be above zero",
        lambda designs: ~(designs[count].isin(DESIGN_COLUMNS[count].counts[1:])) | (designs[column] > 0),
    )


def _needs_motion(column: str) -> Rule:
    return Rule(
        column,
        "is above zero, but the design says that it is not moving",
        lambda designs: designs["moving"].to_numpy(dtype=bool) | ~(designs[column].to_numpy() > 0),
    )


def _only_inclined(column: str) -> Rule:
    return Rule(
        column,
        "goes only with the mounting inclined",
        lambda designs: (designs["mounting"] == "inclined") | (designs[column] == 0),
    )


def _has_moves(designs: pd.DataFrame) -> Any:
    return MOVES in designs and designs[MOVES].map(lambda moves: isinstance(moves, tuple) and len(moves) > 0).astype(
        bool
    )


def _among(words: tuple[str, ...], values: Any) -> Any:
    return pd.Series(values).isin(words).to_numpy()


def _rules() -> Iterator[Rule]:
    yield _required("mounting")
    yield _required("load_n", "is required: give the load or its mass")
    for name, column in CLEAN_COLUMNS.items():
        if column.default is not None:
            yield _required(name)
        if column.words and name != "moving":
            yield where_given(name, f"must be one of {', '.join(column.words)}", partial(_among, column.words))
        yield from own_rules(column)
    yield _spacing("carriage_spacing_mm", "carriages_per_rail", "several carriages on a rail")
    yield _spacing("rail_spacing_mm", "rails", "two rails")
    yield from map(_needs_motion, ("speed_m_s", "acceleration_m_s2", "deceleration_m_s2", "cycles_per_minute"))
    yield _needs_motion("stop_deceleration_m_s2")
    yield from map(_only_inclined, ("incline_deg", "bank_deg"))
    yield Rule(
        "life_h",
        "needs a stroke and the cycles per minute, which turn hours into travel",
        lambda designs: (
            ~(designs["life_h"] > 0)
            | ((designs["stroke_mm"] > 0) & (designs["cycles_per_minute"] > 0))
            | _has_moves(designs)
        ),
    )


RULES = tuple(_rules())


def _schema_column(column: DesignColumn) -> pa.Column:
    # Names and words may be text or categories. Blanks are left to the rules, which have words for them.
    dtype = bool if column.name == "moving" else float if column.is_number else None
    return pa.Column(dtype, nullable=True, coerce=column.is_number, description=column.meaning)


#: Each check's `title` is the column that it blames.
DESIGNS = pa.DataFrameSchema(
    {name: _schema_column(column) for name, column in CLEAN_COLUMNS.items()}
    | {FURTHER_LOADS: pa.Column(nullable=True, required=False, description="a tuple of FurtherLoad")}
    | {MOVES: pa.Column(nullable=True, required=False, description="a tuple of StatedMove")},
    checks=[
        pa.Check(rule.by_row, title=rule.column, error=f"{rule.column} {rule.error}", ignore_na=False) for rule in RULES
    ],
    name="designs",
)


def design_faults(designs: pd.DataFrame) -> pd.DataFrame:
    return broken_rules(designs, RULES)


def with_defaults(designs: pd.DataFrame) -> pd.DataFrame:
    """Every clean column, with blanks filled in. Numbers must be in base units; only False or "no" stops `moving`."""
    given = designs.reindex(columns=[*CLEAN_COLUMNS, *designs.columns.intersection([FURTHER_LOADS, MOVES])])
    filled: dict[Any, Any] = dict(given.items())
    for name, column in CLEAN_COLUMNS.items():
        values: pd.Series[Any] = filled[name]
        if column.is_number:
            numbers = values.to_numpy(dtype=float, na_value=np.nan)
            filled[name] = numbers if column.default is None else np.where(np.isnan(numbers), column.default, numbers)
            continue
        if not isinstance(values.dtype, pd.CategoricalDtype | pd.StringDtype):
            values = values.astype(object)
        if name == "design":
            values = values.where(values.notna(), pd.Series(range(1, len(given) + 1), given.index)).astype(str)
        elif column.takes_names:
            values = values.where(values != "")
        elif name == "moving":
            values = ~values.isin((False, "no"))
        elif column.default is not None:
            values = values.where(values.notna(), column.default)
        filled[name] = values
    return pd.DataFrame(filled, given.index)
