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
    },
    checks=[
        pa.Check(
            lambda rows: bool((rows["part_number"].isna() == (rows["verdict"] == "invalid")).all()),
            error="a row has a part unless it is invalid",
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
        "bundled_edition": SELECTIONS.columns["bundled_edition"],
    },
    strict=True,
    name="shortlists",
)
#: The columns of selections and shortlists that hold sentences.
SENTENCE_COLUMNS = ("order", "choices", "mend", "assumed", "next_smaller", "second_sources", "note")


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
        elif name in SENTENCE_COLUMNS:
            plain[str(name)] = column.map(str, na_action="ignore").astype("string")
    return rows.assign(**plain)


def invalid_results(designs: pd.Series[str], reasons: pd.Series[str]) -> pd.DataFrame:
    """Result rows for refused designs, from their names and reasons, both indexed by the design's row."""
    rows = pd.DataFrame({"design_row": designs.index, "design": designs.to_numpy()})
    rows = rows.assign(verdict="invalid", hangs_on_conflict=False, reason=reasons.loc[designs.index].to_numpy())
    rows = rows.reindex(columns=list(RESULTS.columns))
    texts = dict.fromkeys(("part_number", "vendor", "governing_check", "unit", "decided_by"), object)
    return RESULTS.validate(rows.astype({**texts, "verdict": VERDICT_TYPE, "reservation": RESERVATION_TYPE}))
