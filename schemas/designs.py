"""The columns of a design, and the rules that a clean frame of designs obeys."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from operator import methodcaller
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pandera.pandas as pa

MOUNTINGS = ("horizontal", "lateral", "vertical")
DRIVES = ("manual", "ball_screw", "belt", "pneumatic")
ENVIRONMENTS = ("clean", "dusty", "very_dirty")


class DesignColumn(NamedTuple):
    name: str
    meaning: str
    #: The base unit of a number; None for a plain number, a word or the name.
    unit: str | None = None
    words: tuple[str, ...] = ()
    #: What a blank stands for, spelled as in a file. With None a blank number stays NaN.
    default: float | str | None = None

    @property
    def stem(self) -> str:
        """The name without its unit."""
        return re.sub(r"_(?:n|kg|mm|m_s2?|c|km)$", "", self.name)

    @property
    def is_number(self) -> bool:
        return self.name != "design" and not self.words


_COLUMNS = (
    DesignColumn("design", "name of the design; the row's number when blank"),
    DesignColumn("mounting", "the load presses on the face, pulls across it, or pulls along the rail", words=MOUNTINGS),
    DesignColumn("load_n", "weight of the load; give this or its mass", "N"),
    DesignColumn("mass_kg", "mass of the load; give this or its weight", "kg"),
    DesignColumn("rails", "number of rails: 1 or 2", default=1),
    DesignColumn("carriages_per_rail", "carriages on each rail: 1 or 2, and 2 with two rails", default=1),
    DesignColumn("carriage_spacing_mm", "centre to centre of two carriages on a rail", "mm"),
    DesignColumn("rail_spacing_mm", "centre to centre of two rails", "mm"),
    DesignColumn("load_along_mm", "centre of gravity along the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("load_across_mm", "centre of gravity across the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("load_above_mm", "centre of gravity above the carriages' top face", "mm", default=0),
    DesignColumn("drive_across_mm", "where the drive acts across the rail, from the same centre", "mm", default=0),
    DesignColumn("drive_above_mm", "where the drive acts above the carriages' top face", "mm", default=0),
    DesignColumn("moving", "whether the guide moves under the load", words=("yes", "no"), default="yes"),
    DesignColumn("drive", "what moves the guide", words=DRIVES, default="manual"),
    DesignColumn("environment", "how dirty the place is", words=ENVIRONMENTS, default="clean"),
    DesignColumn("safety_factor", "multiplies loads before they meet limits", default=1),
    DesignColumn("rail_length_mm", "length of each rail", "mm"),
    DesignColumn("stroke_mm", "travel from end to end", "mm"),
    DesignColumn("speed_m_s", "greatest speed", "m/s"),
    DesignColumn("acceleration_m_s2", "greatest acceleration or braking", "m/s^2"),
    DesignColumn("temperature_c", "working temperature", "degC"),
    DesignColumn("life_km", "travel that the guide must last", "km"),
    DesignColumn("holding_force_n", "force along the rail that a clamp must hold", "N"),
    DesignColumn("max_height_mm", "room from the rail's base to the carriage's top face", "mm"),
    DesignColumn("max_width_mm", "room across the whole guide, over both rails where there are two", "mm"),
)
#: Every column that a design file may have.
DESIGN_COLUMNS = {column.name: column for column in _COLUMNS}
#: The columns of a clean frame, in which a mass has become `load_n`.
CLEAN_COLUMNS = {name: column for name, column in DESIGN_COLUMNS.items() if name != "mass_kg"}


class DesignBatch(NamedTuple):
    """Some rows of a design file. Both frames are indexed by the design's number in the file, from 1."""

    valid: pd.DataFrame
    #: `design` and `reason`.
    invalid: pd.DataFrame


class Rule(NamedTuple):
    """A rule, the column that a breach is blamed on, and the words that follow that column's name."""

    column: str
    error: str
    holds: Callable[[pd.DataFrame], pd.Series[bool]]


def _where_given(column: str, error: str, holds: Callable[[pd.Series[Any]], Any]) -> Rule:
    return Rule(column, error, lambda designs: designs[column].isna() | holds(designs[column]))


def _required(column: str, error: str = "is required") -> Rule:
    return Rule(column, error, lambda designs: designs[column].notna())


def _spacing(column: str, count: str, things: str) -> Rule:
    return Rule(
        column,
        f"is required with two {things}, and must be above zero",
        lambda designs: (designs[count] != 2) | (designs[column] > 0),
    )


def _needs_motion(column: str) -> Rule:
    return Rule(
        column,
        "is above zero, but the design says that it is not moving",
        lambda designs: designs["moving"].astype(bool) | ~(designs[column] > 0),
    )


def _rules() -> Iterator[Rule]:
    yield _required("mounting")
    yield _required("load_n", "is required: give the load or its mass")
    for name, column in CLEAN_COLUMNS.items():
        if column.default is not None:
            yield _required(name)
        if column.is_number:
            yield _where_given(name, "must be a finite number", np.isfinite)
    for name, words in (("mounting", MOUNTINGS), ("drive", DRIVES), ("environment", ENVIRONMENTS)):
        yield _where_given(name, f"must be one of {', '.join(words)}", methodcaller("isin", words))
    for name in ("rails", "carriages_per_rail"):
        yield _where_given(name, "must be 1 or 2", lambda count: count.isin((1, 2)))
    for name in ("load_n", "rail_length_mm", "life_km", "max_height_mm", "max_width_mm"):
        yield _where_given(name, "must be above zero", lambda value: value > 0)
    for name in ("stroke_mm", "speed_m_s", "acceleration_m_s2", "holding_force_n"):
        yield _where_given(name, "must not be negative", lambda value: value >= 0)
    yield _where_given("safety_factor", "must be at least 1", lambda factor: factor >= 1)
    yield _where_given("temperature_c", "is below absolute zero", lambda degrees: degrees >= -273.15)
    yield Rule(
        "carriages_per_rail",
        "must be 2 with two rails",
        lambda designs: (designs["rails"] != 2) | (designs["carriages_per_rail"] != 1),
    )
    yield _spacing("carriage_spacing_mm", "carriages_per_rail", "carriages on a rail")
    yield _spacing("rail_spacing_mm", "rails", "rails")
    yield _needs_motion("speed_m_s")
    yield _needs_motion("acceleration_m_s2")


RULES = tuple(_rules())


def _schema_column(column: DesignColumn) -> pa.Column:
    # Names and words may be text or categories. Blanks are left to the rules, which have words for them.
    dtype = bool if column.name == "moving" else float if column.is_number else None
    return pa.Column(dtype, nullable=True, coerce=column.is_number, description=column.meaning)


#: Each check's `title` is the column that it blames.
DESIGNS = pa.DataFrameSchema(
    {name: _schema_column(column) for name, column in CLEAN_COLUMNS.items()},
    checks=[
        pa.Check(rule.holds, title=rule.column, error=f"{rule.column} {rule.error}", ignore_na=False) for rule in RULES
    ],
    name="designs",
)


def design_faults(designs: pd.DataFrame) -> pd.DataFrame:
    """The first rule that each cell breaks, in row order: `row` (the frame's index), `column` and `error`."""
    broken = [np.flatnonzero(~rule.holds(designs).to_numpy(dtype=bool)) for rule in RULES]
    counts = [len(positions) for positions in broken]
    faults = pd.DataFrame(
        {
            "row": np.concatenate(broken),
            "column": np.repeat([rule.column for rule in RULES], counts),
            "error": np.repeat([rule.error for rule in RULES], counts),
        }
    )
    faults = faults.drop_duplicates(["row", "column"]).sort_values("row", kind="stable", ignore_index=True)
    return faults.assign(row=designs.index[faults["row"].to_numpy()])


def with_defaults(designs: pd.DataFrame) -> pd.DataFrame:
    """Every clean column, with blanks filled in. Numbers must be in base units; only False or "no" stops `moving`."""
    filled = designs.reindex(columns=list(CLEAN_COLUMNS))
    for name, column in CLEAN_COLUMNS.items():
        values: pd.Series[Any] = filled[name].astype(float) if column.is_number else filled[name]
        if not column.is_number and not isinstance(values.dtype, pd.CategoricalDtype | pd.StringDtype):
            values = values.astype(object)
        if name == "design":
            values = values.where(values.notna(), pd.Series(range(1, len(filled) + 1), filled.index)).astype(str)
        elif name == "moving":
            values = ~values.isin((False, "no"))
        elif column.default is not None:
            values = values.where(values.notna(), column.default)
        filled[name] = values
    return filled
