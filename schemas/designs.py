"""The columns of a design, and the rules that a clean frame of designs obeys."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pandera.pandas as pa

from schemas.columns import DesignColumn, Rule, broken_rules, where_given
from schemas.loads import FURTHER_LOADS

MOUNTINGS = ("horizontal", "lateral", "vertical", "overhead", "inclined")
DRIVES = ("manual", "ball_screw", "belt", "pneumatic")
ENVIRONMENTS = ("clean", "dusty", "very_dirty")
COUNTS = {"rails": (1, 2), "carriages_per_rail": (1, 2, 3, 4)}
#: At each end of the stroke, where a design states no overtravel.
USUAL_OVERTRAVEL_MM = 10.0

_WITH_SEVERAL = "required with more than one"
_COLUMNS = (
    DesignColumn("design", "name of the design", blank="its number"),
    DesignColumn(
        "mounting",
        "the weight presses on the face, pulls across it, pulls along the rail, hangs from the face, or is at an angle",
        words=MOUNTINGS,
        blank="required",
    ),
    DesignColumn("load_n", "weight of the load", "N", blank="give mass_kg"),
    DesignColumn("mass_kg", "mass of the load", "kg", blank="give load_n"),
    DesignColumn("rails", "number of rails", default=1),
    DesignColumn("carriages_per_rail", "carriages on each rail", default=1),
    DesignColumn("carriage_spacing_mm", "centre to centre of neighbours on a rail", "mm", blank=_WITH_SEVERAL),
    DesignColumn("rail_spacing_mm", "centre to centre of two rails", "mm", blank=_WITH_SEVERAL),
    DesignColumn("load_along_mm", "centre of gravity along the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("load_across_mm", "centre of gravity across the rail, from the carriages' centre", "mm", default=0),
    DesignColumn("load_above_mm", "centre of gravity above the carriages' top face", "mm", default=0),
    DesignColumn("drive_across_mm", "where the drive acts across the rail, from the same centre", "mm", default=0),
    DesignColumn("drive_above_mm", "where the drive acts above the carriages' top face", "mm", default=0),
    DesignColumn("moving", "whether the guide moves under the load", words=("yes", "no"), default="yes"),
    DesignColumn("drive", "what moves the guide", words=DRIVES, blank="manual, with no limit on the push"),
    DesignColumn("environment", "how dirty the place is", words=ENVIRONMENTS, default="clean"),
    DesignColumn("safety_factor", "multiplies loads before they meet limits", default=1),
    DesignColumn("rail_length_mm", "length of each rail", "mm", blank="from the stroke"),
    DesignColumn("stroke_mm", "travel from end to end", "mm"),
    DesignColumn("speed_m_s", "greatest speed", "m/s"),
    DesignColumn("acceleration_m_s2", "acceleration", "m/s^2", blank="the deceleration, or none"),
    DesignColumn("temperature_c", "working temperature", "degC"),
    DesignColumn("life_km", "travel that the guide must last", "km"),
    DesignColumn("holding_force_n", "force along the rail that a clamp must hold", "N"),
    DesignColumn("max_height_mm", "room from the rail's base to the carriage's top face", "mm"),
    DesignColumn("max_width_mm", "room across the whole guide, over both rails where there are two", "mm"),
    DesignColumn("incline_deg", "how steeply an inclined rail climbs on the way out", "deg", default=0),
    DesignColumn("bank_deg", "how far an inclined guide is turned about its rail", "deg", default=0),
    DesignColumn("deceleration_m_s2", "braking", "m/s^2", blank="the acceleration"),
    DesignColumn("cycles_per_minute", "cycles in a minute; a cycle is out and back", "1/min", blank="no life in hours"),
    DesignColumn("life_h", "hours of cycling that the guide must last", "h"),
    DesignColumn("load_factor", "allows for vibration in the life of a rolling guide", blank="1.2 to 3.5, by speed"),
    DesignColumn("min_static_safety", "least static safety of a rolling guide", blank="a pass needs 2"),
    DesignColumn("reliability_percent", "share of rolling guides that must reach the life", "percent", default=90),
    DesignColumn("max_drive_force_n", "greatest force that the drive, or the hand, can give", "N"),
    DesignColumn("overtravel_mm", "travel past each end of the stroke", "mm", blank=f"{USUAL_OVERTRAVEL_MM:g}"),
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


def _required(column: str, error: str = "is required") -> Rule:
    return Rule(column, error, lambda designs: designs[column].notna())


def _spacing(column: str, count: str, things: str) -> Rule:
    return Rule(
        column,
        f"is required with {things}, and must be above zero",
        lambda designs: ~(designs[count].isin(COUNTS[count][1:])) | (designs[column] > 0),
    )


def _needs_motion(column: str) -> Rule:
    return Rule(
        column,
        "is above zero, but the design says that it is not moving",
        lambda designs: designs["moving"].astype(bool) | ~(designs[column] > 0),
    )


def _only_inclined(column: str) -> Rule:
    return Rule(
        column,
        "goes only with the mounting inclined",
        lambda designs: (designs["mounting"] == "inclined") | (designs[column] == 0),
    )


def _among(words: tuple[str, ...], values: Any) -> Any:
    return pd.Series(values).isin(words).to_numpy()


def _between(low: float, high: float, values: Any) -> Any:
    return (values >= low) & (values <= high)


def _rules() -> Iterator[Rule]:
    yield _required("mounting")
    yield _required("load_n", "is required: give the load or its mass")
    for name, column in CLEAN_COLUMNS.items():
        if column.default is not None:
            yield _required(name)
        if column.is_number:
            yield where_given(name, "must be a finite number", np.isfinite)
    for name, words in (("mounting", MOUNTINGS), ("drive", DRIVES), ("environment", ENVIRONMENTS)):
        yield where_given(name, f"must be one of {', '.join(words)}", partial(_among, words))
    for name, (*fewer, most) in COUNTS.items():
        yield where_given(
            name, f"must be {', '.join(map(str, fewer))} or {most}", partial(np.isin, test_elements=COUNTS[name])
        )
    room = ("rail_length_mm", "max_height_mm", "max_width_mm")
    for name in ("load_n", "life_km", "life_h", "cycles_per_minute", "max_drive_force_n", *room):
        yield where_given(name, "must be above zero", lambda value: value > 0)
    motion = ("speed_m_s", "acceleration_m_s2", "deceleration_m_s2", "cycles_per_minute")
    for name in ("stroke_mm", "overtravel_mm", "holding_force_n", *motion):
        yield where_given(name, "must not be negative", lambda value: value >= 0)
    for name in ("safety_factor", "load_factor", "min_static_safety"):
        yield where_given(name, "must be at least 1", lambda factor: factor >= 1)
    for name, low, high in (("incline_deg", -90, 90), ("bank_deg", -180, 180), ("reliability_percent", 90, 99)):
        yield where_given(name, f"must be from {low} to {high}", partial(_between, low, high))
    yield where_given("temperature_c", "is below absolute zero", lambda degrees: degrees >= -273.15)
    yield _spacing("carriage_spacing_mm", "carriages_per_rail", "several carriages on a rail")
    yield _spacing("rail_spacing_mm", "rails", "two rails")
    yield from map(_needs_motion, motion)
    yield from map(_only_inclined, ("incline_deg", "bank_deg"))
    yield Rule(
        "life_h",
        "needs a stroke and the cycles per minute, which turn hours into travel",
        lambda designs: designs["life_h"].isna() | ((designs["stroke_mm"] > 0) & (designs["cycles_per_minute"] > 0)),
    )


RULES = tuple(_rules())


def _schema_column(column: DesignColumn) -> pa.Column:
    # Names and words may be text or categories. Blanks are left to the rules, which have words for them.
    dtype = bool if column.name == "moving" else float if column.is_number else None
    return pa.Column(dtype, nullable=True, coerce=column.is_number, description=column.meaning)


#: Each check's `title` is the column that it blames.
DESIGNS = pa.DataFrameSchema(
    {name: _schema_column(column) for name, column in CLEAN_COLUMNS.items()}
    | {FURTHER_LOADS: pa.Column(nullable=True, required=False, description="a tuple of FurtherLoad")},
    checks=[
        pa.Check(rule.holds, title=rule.column, error=f"{rule.column} {rule.error}", ignore_na=False) for rule in RULES
    ],
    name="designs",
)


def design_faults(designs: pd.DataFrame) -> pd.DataFrame:
    return broken_rules(designs, RULES)


def with_defaults(designs: pd.DataFrame) -> pd.DataFrame:
    """Every clean column, with blanks filled in. Numbers must be in base units; only False or "no" stops `moving`."""
    given = designs.reindex(columns=[*CLEAN_COLUMNS, *designs.columns.intersection([FURTHER_LOADS])])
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
        elif name == "moving":
            values = ~values.isin((False, "no"))
        elif column.default is not None:
            values = values.where(values.notna(), column.default)
        filled[name] = values
    return pd.DataFrame(filled, given.index)
