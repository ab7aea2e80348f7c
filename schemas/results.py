"""The result of checking designs: one row per design and carriage."""

from __future__ import annotations

import pandas as pd
import pandera.pandas as pa

#: From best to worst. `invalid` is a row of a design file that was refused, and has no part.
VERDICTS = ("pass", "conditional", "unknown", "fail", "invalid")
VERDICT_TYPE = pd.CategoricalDtype(list(VERDICTS), ordered=True)

#: The numeric columns. A number that is not known, or has no bound, is NaN.
RESULT_NUMBERS = {
    "utilisation": "demand over limit of the governing check; for a condition without numbers, load_utilisation",
    "load_utilisation": "the greatest utilisation among the load and life checks, where all could be made",
    "drive_force_n": "force that moves the load, without the safety factor",
    "bearing_load_y_n": "greatest bearing load normal to the mounting face, without the safety factor",
    "bearing_load_z_n": "greatest bearing load across the rail, without the safety factor",
    "life_km": "nominal life under the greatest load times the safety factor",
    "static_safety": "a ball guide's static rating over its greatest equivalent load",
    "demand": "what the design asks in the governing check, in `unit`, with the safety factor",
    "limit": "what the part allows in the governing check, in `unit`",
    "required_rating": "the least that the governing check's missing rating would have to be, in `unit`",
}


def _text(meaning: str, *, nullable: bool = True) -> pa.Column:
    # No dtype: categories in bulk, and plain text once rows have been added or reworded.
    return pa.Column(nullable=nullable, description=meaning)


RESULTS = pa.DataFrameSchema(
    {
        "design_row": pa.Column(description="the design's number in its file, which keeps equal names apart"),
        "design": _text("the design's name", nullable=False),
        "part_number": _text("the carriage"),
        "vendor": _text("the carriage's vendor"),
        "verdict": pa.Column(checks=pa.Check.isin(VERDICTS), description=", ".join(VERDICTS)),
        "governing_check": _text("the check that decided the verdict; in a pass, the most used load check"),
        **{name: pa.Column(float, nullable=True, description=meaning) for name, meaning in RESULT_NUMBERS.items()},
        "unit": _text("the unit of demand, limit and required_rating"),
        "hangs_on_conflict": pa.Column(bool, description="another printed value would change the verdict"),
        "reason": _text("the verdict in words", nullable=False),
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
        "system_mass_kg": _typed("float64", "carriages and rails; a metre of each rail where no length follows"),
        "order_key": _typed("string", "the vendor's key for each rail with its carriages, assembled"),
        "order": _typed("string", "the same as single parts, one to a line"),
        "rail": _typed("string", "the rail"),
        "rail_length_mm": _typed("float64", "the length to cut"),
        "end_distance_mm": _typed("float64", "from each end of the rail to its nearest hole"),
        "clamp": _typed("string", "the clamp, where the design has a holding force"),
        "spare_liners": _typed("string", "the set of spare liners"),
        **_as_in_results("reason"),
        "mend": _typed("string", "for a nearest miss: the smallest changes with which it would hold"),
    },
    checks=pa.Check(
        lambda rows: bool((rows["rank"].notna() == rows["verdict"].isin(("pass", "conditional"))).all()),
        error="only what is feasible has a rank",
    ),
    strict=True,
    name="selections",
)


def invalid_results(designs: pd.Series[str], reasons: pd.Series[str]) -> pd.DataFrame:
    """Result rows for refused designs, from their names and reasons, both indexed by the design's row."""
    rows = pd.DataFrame({"design_row": designs.index, "design": designs.to_numpy()})
    rows = rows.assign(verdict="invalid", hangs_on_conflict=False, reason=reasons.loc[designs.index].to_numpy())
    rows = rows.reindex(columns=list(RESULTS.columns))
    texts = dict.fromkeys(("part_number", "vendor", "governing_check", "unit"), object)
    return RESULTS.validate(rows.astype({**texts, "verdict": VERDICT_TYPE}))
