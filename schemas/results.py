"""The result of checking designs: one row per design and carriage."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import pandera.pandas as pa

#: From best to worst. `invalid` is a row of a design file that was refused, and has no part.
VERDICTS = ("pass", "conditional", "unknown", "fail", "invalid")
VERDICT_TYPE = pd.CategoricalDtype(list(VERDICTS), ordered=True)
#: How far the conditions of a verdict reach into the loads, from least to most. They rank conditional carriages.
RESERVATIONS = ("none", "partly checked", "thin margin", "hardly checked")
RESERVATION_TYPE = pd.CategoricalDtype(list(RESERVATIONS), ordered=True)
ROLES = ("first choice", "runner-up", "usual choice", "next size up", "another maker", "plain bearing")
#: The governing check of a design whose installed carriage is not known.
INSTALLED_CHECK = "installed_part"

#: The numeric columns. A number that is not known, or has no bound, is NaN.
RESULT_NUMBERS = {
    "utilisation": "demand divided by limit in the governing check; load_utilisation if that check has no numbers",
    "load_utilisation": "the greatest utilisation among the load and life checks, where all could be made",
    "drive_force_n": "greatest force that the drive gives or holds, without the safety factor and the drag of seals",
    "bearing_load_y_n": "greatest bearing load normal to the mounting face, without the safety factor",
    "bearing_load_z_n": "greatest bearing load across the rail, without the safety factor",
    "life_km": "life of the shortest-lived carriage, with the load factor, the safety factor and the reliability",
    "static_safety": "a rolling guide's static rating divided by its greatest equivalent load",
    "demand": "what the design asks in the governing check, in `unit`, with the safety factor",
    "limit": "what the part allows in the governing check, in `unit`",
    "required_rating": "the least that the governing check's missing rating would have to be, in `unit`",
    "life_h": "the life in hours of cycling, where the cycles per minute are stated or follow from the moves",
    "deflection_um": "an estimate of how far the design's point gives, where the carriage's stiffness is known",
}


def _text(meaning: str, *, nullable: bool = True) -> pa.Column:
    # No dtype: it may be categorical, and holds objects where its sentences have yet to be shown.
    return pa.Column(nullable=nullable, description=meaning)


def _number(name: str) -> pa.Column:
    return pa.Column(float, nullable=True, description=RESULT_NUMBERS[name])


def _are_verdicts(column: pd.Series[str]) -> bool | pd.Series[bool]:
    """A column of that type can hold nothing else, which spares a look at each of its rows."""
    return column.dtype == VERDICT_TYPE or column.isin(VERDICTS)


def _names_no_part(rows: pd.DataFrame) -> pd.Series[bool]:
    return (rows["verdict"] == "invalid") | ((rows["governing_check"] == INSTALLED_CHECK) & ~rows["is_installed"])


_RESERVATIONS = ", ".join(RESERVATIONS)
RESULTS = pa.DataFrameSchema(
    {
        "design_row": pa.Column(description="the design's number in its file, which keeps equal names apart"),
        "design": _text("the design's name", nullable=False),
        "part_number": _text("the carriage"),
        "vendor": _text("the carriage's vendor"),
        "verdict": pa.Column(
            checks=pa.Check(_are_verdicts, error=f"isin({VERDICTS})"), description=", ".join(VERDICTS)
        ),
        "governing_check": _text("the check that decided the verdict; in a pass, the most used load check"),
        **{name: _number(name) for name in RESULT_NUMBERS if name not in ("life_h", "deflection_um")},
        "unit": _text("the unit of demand, limit and required_rating"),
        "hangs_on_conflict": pa.Column(bool, description="another printed value would change the verdict"),
        "reason": _text("the verdict in words", nullable=False),
        # Columns are added at the end, for programs that read a CSV file by position.
        "life_h": _number("life_h"),
        "decided_by": _text("governing_check in words"),
        "reservation": _text(f"how far the conditions of a conditional verdict concern the loads: {_RESERVATIONS}"),
        "deflection_um": _number("deflection_um"),
        "is_installed": pa.Column(bool, description="the carriage is the design's installed_part"),
    },
    checks=[
        pa.Check(
            lambda rows: bool((rows["part_number"].isna() == _names_no_part(rows)).all()),
            error="a row has a part unless it is invalid, or is for an installed carriage that is not named",
        ),
        pa.Check(
            lambda rows: bool(((rows["verdict"] != "pass") | (rows["load_utilisation"] <= 1 + 1e-9)).all()),
            error="a pass has a known load utilisation of at most 1",
        ),
    ],
    name="results",
)
ALWAYS_FILLED = [name for name, column in RESULTS.columns.items() if not column.nullable]


def _typed(dtype: str, meaning: str) -> pa.Column:
    return pa.Column(dtype, nullable=True, coerce=True, description=meaning)


def _as_in_results(*names: str) -> dict[str, pa.Column]:
    return {name: RESULTS.columns[name] for name in names}


SELECTIONS = pa.DataFrameSchema(
    {
        **_as_in_results("design_row", "design"),
        "rank": _typed("Int64", "1 is the best; null for a nearest miss"),
        **_as_in_results("part_number", "vendor", "verdict", "governing_check"),
        **{name: _typed("float64", RESULT_NUMBERS[name]) for name in ("utilisation", "drive_force_n", "life_km")},
        "system_mass_kg": _typed("float64", "mass of the carriages and rails; a rail of unknown length counts as 1 m"),
        "order_key": _typed("string", "the vendor's key for each rail with its carriages, assembled"),
        "order": _text("what to order as single parts, one to a line"),
        "rail": _typed("string", "the rail"),
        "rail_length_mm": _typed("float64", "the length to which each rail is cut"),
        "end_distance_mm": _typed("float64", "from each end of the rail to its nearest hole"),
        "clamp": _typed("string", "the clamp, where the design has a holding force"),
        "spare_liners": _typed("string", "the set of spare liners"),
        **_as_in_results("reason"),
        "mend": _text(
            "for a nearest miss, or a first choice whose use is over 1: the smallest changes with which it would hold"
        ),
        **{name: _typed("float64", RESULT_NUMBERS[name]) for name in ("load_utilisation", "static_safety", "life_h")},
        **_as_in_results("decided_by", "reservation"),
        "choices": _text("what the order leaves open or at its standard, one thing to a line"),
        "deflection_um": _typed("float64", RESULT_NUMBERS["deflection_um"]),
        "assumed": _text("the duty, static safety, life, preload and accuracy that the design does not state"),
        "next_smaller": _text("for the first choice: why the next smaller size is not offered"),
        "second_sources": _text(
            "for the first choice: other makers' carriages with its height, width and holes, and a verdict as good"
        ),
        "bundled_edition": _typed("string", "the catalog and its printed year, where the figures are the library's"),
        "cost": _typed("float64", "of one axis: carriages, cut rails and clamp; null without a price or a length"),
        "currency": _typed("string", "that of the price list"),
        "lead_time_days": _typed("float64", "the longest that the price list gives for a part of the order"),
        **_as_in_results("is_installed"),
        "installed_part": _typed("string", "the carriage that the design is built with"),
        "installed_verdict": _typed("string", "that carriage's verdict, whatever narrows the others"),
        "installed_load_utilisation": _typed("float64", "that carriage's load_utilisation"),
        "installed_reason": _text("that carriage's reason"),
    },
    checks=pa.Check(
        lambda rows: bool((rows["rank"].notna() == rows["verdict"].isin(("pass", "conditional"))).all()),
        error="only what is feasible has a rank",
    ),
    strict=True,
    name="selections",
)
SHORTLISTS = pa.DataFrameSchema(
    {
        **_as_in_results("design_row", "design", "vendor"),
        "part_number": _text("the best-ranked carriage of the guide; the figures are its own", nullable=False),
        "housings": _text("all the guide's carriages that have the same rail, ratings and verdict", nullable=False),
        "size": _typed("float64", "the nominal size"),
        "role": _text(f"why it is listed: {', '.join(ROLES)}", nullable=False),
        **_as_in_results("verdict", "decided_by"),
        **{
            name: _typed("float64", RESULT_NUMBERS[name])
            for name in ("load_utilisation", "static_safety", "life_km", "life_h", "deflection_um", "drive_force_n")
        },
        "system_mass_kg": SELECTIONS.columns["system_mass_kg"],
        "note": _text("its condition, what is unusual about it, or what to ask its vendor"),
        **{name: SELECTIONS.columns[name] for name in ("bundled_edition", "cost", "currency", "lead_time_days")},
    },
    strict=True,
    name="shortlists",
)
BILLS = pa.DataFrameSchema(
    {
        "part_number": _typed("string", "as in the view parts; null in the row of a design that is not ordered"),
        "order_number": _typed("string", "what to order; null for carriages that their rail's key orders too"),
        "length_mm": _typed("float64", "of a rail"),
        "quantity": _typed("int64", "for all axes together; 0 for a design that is not ordered"),
        "cost": _typed("float64", "of that quantity; null if the price or the length is missing"),
        "verdict": _typed("string", "the worst among the designs that it serves"),
        "vendor": _typed("string", "the part's vendor"),
        "description": _text("what it is, or why the design is not ordered"),
        "designs": pa.Column(description="a list of the designs that it serves"),
        "currency": SELECTIONS.columns["currency"],
        "lead_time_days": _typed("float64", "from the price list"),
        "is_approved": _typed("boolean", "from the price list"),
        "supplied_with": _typed("string", "for carriages with no order number: that of the rail on which they come"),
        "reason": _text("what to settle first, such as each kind of condition among its designs, one to a line"),
        "bundled_edition": SELECTIONS.columns["bundled_edition"],
    },
    checks=pa.Check(
        lambda rows: bool(((rows["quantity"] > 0) == rows["part_number"].notna()).all()),
        error="a part is ordered at least once, and nothing else is",
    ),
    strict=True,
    name="bills",
)
COVERS = pa.DataFrameSchema(
    {
        "max_parts": _typed("Int64", "how many different carriages are allowed; null where each design takes its best"),
        "parts": _typed("int64", "how many are used"),
        "part_numbers": _typed("string", "those carriages, from the smallest"),
        "passing": _typed("int64", "axes that pass, counted by quantity"),
        "conditional": _typed("int64", "axes that hold on a condition"),
        "uncovered": _typed("int64", "axes that none of them is known to hold"),
        "mass_kg": _typed("float64", "of the guides of all axes that are covered"),
        "cost": _typed("float64", "of the same; null if any of them has none"),
        "currency": SELECTIONS.columns["currency"],
    },
    checks=pa.Check(lambda rows: not (rows["parts"] > rows["max_parts"]).any(), error="no more parts than allowed"),
    strict=True,
    name="covers",
)
CAPACITIES = pa.DataFrameSchema(
    {
        **_as_in_results("design_row", "design", "part_number"),
        "column": _typed("string", "the column that was varied"),
        "greatest": _typed("float64", "its greatest value that passes, in `unit`; null if none passes or none ends it"),
        "unit": _typed("string", "the unit of the values"),
        "governing_check": _typed("string", "the check that ends it, or that keeps every value from passing"),
        "decided_by": _typed("string", "governing_check in words"),
        "outcome": _typed("string", "limited, unlimited (no value ends it), never (none passes), or not checked"),
        "stated": _typed("float64", "the design's own value"),
        "least": _typed("float64", "where lower values do not pass either: the least from which all up to it do"),
        "greatest_on_condition": _typed("float64", "a greater value that holds on a condition, with sound margins"),
        "reason": _text("the answer in words"),
    },
    checks=pa.Check(
        lambda rows: bool((rows["greatest"].notna() == (rows["outcome"] == "limited")).all()),
        error="there is a greatest value just where something limits it",
    ),
    strict=True,
    name="capacities",
)
#: The columns that hold sentences, besides `reason`.
SENTENCE_COLUMNS = (
    *("order", "choices", "mend", "assumed", "next_smaller", "second_sources", "note"),
    *("installed_reason", "description", "changed_figures", "replacements"),
)


def as_categories(texts: Any, dtype: Any = "str") -> pd.Categorical:
    """In the order in which they come. Sentences keep their quantities only as objects."""
    codes, categories = pd.Series(texts, dtype=dtype).factorize()
    return pd.Categorical.from_codes(codes, pd.Index(categories, dtype=dtype), validate=False)


def holds_objects(column: pd.Series[Any]) -> bool:
    """Only then can it hold sentences."""
    kind = column.dtype
    return bool((kind.categories.dtype if isinstance(kind, pd.CategoricalDtype) else kind) == np.dtype(object))


def as_plain_text(rows: pd.DataFrame) -> pd.DataFrame:
    """Once sentences have been shown, or are to stay metric."""
    plain: dict[str, pd.Series[Any]] = {}
    for name, column in rows.items():
        if isinstance(column.dtype, pd.CategoricalDtype) and holds_objects(column):
            plain[str(name)] = column.cat.rename_categories([str(text) for text in column.cat.categories])
        elif name in SENTENCE_COLUMNS or (name == "reason" and holds_objects(column)):
            plain[str(name)] = column.map(str, na_action="ignore").astype("string")
    return rows.assign(**plain)


def unchecked_results(designs: pd.DataFrame) -> pd.DataFrame:
    """Result rows for the `invalid` of a batch."""
    usual = {"verdict": "invalid", "hangs_on_conflict": False, "is_installed": False}
    rows = designs.assign(design_row=designs.index).reindex(columns=list(RESULTS.columns)).reset_index(drop=True)
    texts = dict.fromkeys(("part_number", "vendor", "governing_check", "unit", "decided_by", *usual), object)
    kinds: Any = {
        "verdict": VERDICT_TYPE,
        "reservation": RESERVATION_TYPE,
        "hangs_on_conflict": bool,
        "is_installed": bool,
    }
    return RESULTS.validate(rows.astype(texts).fillna(usual).astype(kinds))
