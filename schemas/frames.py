"""pandera schemas of the frames on the way from a file to the warehouse."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, get_args

import pandas as pd
import pandera.pandas as pa

from schemas.attributes import Attribute, find_attribute
from schemas.errors import InputError
from schemas.extraction import Doubt
from schemas.parts import Kind, MethodName

UNITS = ("mm", "kg", "kg/m", "N", "N*m", "N/um", "mm^3", "mm^4", "m/s", "m/s^2", "degC", "km")
RULES = (
    "single",
    "agreement",
    "restatement",
    "loose_conversion",
    "unit_slip",
    "specific_over_general",
    "outlier",
    "safe_side",
    "preferred",
    "override",
    "open",
)
STATUSES = ("agreed", "resolved", "open", "overridden", "inherited")
CONFLICT_KINDS = (
    "disagreement",
    "loose_conversion",
    "unit_slip",
    "wrong_dimension",
    "physical_sense",
    "missing_part",
    "stale_override",
    "unmatched_override",
)


def _column(dtype: str, description: str, *checks: pa.Check, optional: bool = False) -> pa.Column:
    return pa.Column(dtype, list(checks), nullable=optional, description=description)


def _of_attribute(frame: pd.DataFrame, ask: Callable[[Attribute], object]) -> pd.Series[Any]:
    known = {name: found for name in frame["attribute"].dropna().unique() if (found := find_attribute(name))}
    return frame["attribute"].astype(object).map({name: ask(found) for name, found in known.items()})


def _is_in_vocabulary(frame: pd.DataFrame) -> pd.Series[bool]:
    return _of_attribute(frame, lambda _: True).notna()


def _has_its_unit(frame: pd.DataFrame) -> pd.Series[bool]:
    wanted = _of_attribute(frame, lambda found: found.unit or "")
    return wanted.isna() | (wanted == frame["unit"].astype(object).fillna(""))


def _is_possible(frame: pd.DataFrame) -> pd.Series[bool]:
    may_be_zero = _of_attribute(frame, lambda found: found.is_signed or found.name.startswith("dim_")).eq(True)
    value = frame["value"]
    return value.isna() | ((may_be_zero | (value > 0)) & (value.abs() < math.inf))


_FIGURE_CHECKS = [
    pa.Check(_is_in_vocabulary, error="the attribute is not in the vocabulary", ignore_na=False),
    pa.Check(_has_its_unit, error="the unit is not the attribute's", ignore_na=False),
    pa.Check(_is_possible, error="the value must be greater than zero", ignore_na=False),
]
_PART = _column("string", "The part number, in its main spelling.")
_ATTRIBUTE = _column("string", "The name of the quantity, such as static_load_down.")
_UNIT = _column("string", "The unit of the column value.", pa.Check.isin(UNITS), optional=True)
_TEXT = _column("string", "The value of a text attribute, such as a thread.", optional=True)

CELLS = pa.DataFrameSchema(
    {
        "table_number": _column("int64", "The table's place in the file, from 1."),
        "row": _column("int64", "Row, from 0.", pa.Check.ge(0)),
        "col": _column("int64", "Column, from 0.", pa.Check.ge(0)),
        "raw_text": _column("string", "The cell's text."),
        "page": _column("Int64", "Page of a PDF.", optional=True),
        "line": _column("Int64", "Line of a text file.", optional=True),
    },
    checks=pa.Check(
        lambda frame: ~frame.duplicated(["table_number", "row", "col"]),
        error="two cells cover one position of the table",
        ignore_na=False,
    ),
    strict=True,
    name="cells",
)

OBSERVATIONS = pa.DataFrameSchema(
    {
        "part_number": _column("string", "The part number, or the series that a sentence speaks of."),
        "attribute": _ATTRIBUTE,
        "scope": _column(
            "string",
            "part if it stands in the part's row; series if it is stated of several parts.",
            pa.Check.isin(["part", "series"]),
        ),
        "raw_text": _column("string", "The value as printed."),
        "raw_unit": _column("string", "The unit as printed; null where none is.", optional=True),
        "printed_value": _column("float64", "The printed number, not converted.", optional=True),
        "printed_unit": _column(
            "string", "The unit in which printed_value was read, or the rating of which it is a share.", optional=True
        ),
        "value": _column("float64", "The printed number converted to unit, otherwise uncorrected.", optional=True),
        "step": _column(
            "float64", "The size of the last printed digit: 100 (N) for 7.4 kN.", pa.Check.gt(0), optional=True
        ),
        "text_value": _TEXT,
        "unit": _UNIT,
        "table_number": _column("Int64", "Which table of the file; null for a sentence.", optional=True),
        "column_number": _column("Int64", "The column's place in its table, from 1.", optional=True),
        "page": _column("Int64", "Page of a PDF, from 1.", optional=True),
        "x0": _column("float64", "Left edge of the box, in points.", optional=True),
        "top": _column("float64", "Top edge of the box, in points from the top of the page.", optional=True),
        "x1": _column("float64", "Right edge of the box.", optional=True),
        "bottom": _column("float64", "Bottom edge of the box.", optional=True),
        "line": _column("Int64", "Line of a text file or row of a sheet, from 1.", optional=True),
        "confidence": _column(
            "float64",
            "How sure OCR was, from 0 to 1; null for other text.",
            pa.Check.between(0, 1),
            optional=True,
        ),
        "heading": _column("string", "The column's header as printed.", optional=True),
        "context": _column("string", "The row or the line in which the value stands."),
        "note": _column("string", "What a user wrote beside a figure of their own.", optional=True),
        "doubt": _column(
            "string",
            "Why it is doubtful. unsure_column: it may stand under the wrong header. "
            "out_of_step: it does not fit its table's trend. qualified: something stricter stands beside it.",
            pa.Check.isin(get_args(Doubt)),
            optional=True,
        ),
    },
    checks=[
        *_FIGURE_CHECKS,
        pa.Check(
            lambda frame: frame["value"].notna() != frame["text_value"].notna(),
            error="there must be a number or a text, not both",
            ignore_na=False,
        ),
        pa.Check(
            lambda frame: frame["page"].notna() | frame["line"].notna(),
            error="the place where it is printed is missing",
            ignore_na=False,
        ),
    ],
    strict=True,
    name="observations",
)

SPECS = pa.DataFrameSchema(
    {
        "part_number": _PART,
        "attribute": _ATTRIBUTE,
        "value": _column("float64", "The reconciled number; null for text and for an open conflict.", optional=True),
        "text_value": _TEXT,
        "unit": _UNIT,
        "status": _column("string", f"One of {', '.join(STATUSES)}.", pa.Check.isin(STATUSES)),
        "rule": _column("string", "The rule that decided.", pa.Check.isin(RULES)),
        "inherited_from": _column("string", "The part for which it is printed, if another.", optional=True),
        "is_doubtful": _column("bool", "It may have been misread, so a check that needs it cannot pass."),
        "source": _column("string", "A place where the kept value is printed, or the override's reason."),
    },
    checks=[
        *_FIGURE_CHECKS,
        pa.Check(
            lambda frame: (frame["value"].isna() & frame["text_value"].isna()) == (frame["rule"] == "open"),
            error="only an open conflict has no value",
            ignore_na=False,
        ),
    ],
    unique=["part_number", "attribute"],
    strict=True,
    name="specs",
)

CONFLICTS = pa.DataFrameSchema(
    {
        "part_number": _PART,
        "attribute": _column("string", "The attribute; null where the whole part is in question.", optional=True),
        "kind": _column("string", f"One of {', '.join(CONFLICT_KINDS)}.", pa.Check.isin(CONFLICT_KINDS)),
        "status": _column(
            "string",
            "resolved by a rule, open, overridden by the user, or noted with no value changed.",
            pa.Check.isin(["resolved", "open", "overridden", "noted"]),
        ),
        "rule": _column("string", "The rule that decided, or the plausibility check that failed."),
        "value": _column("float64", "The value kept.", optional=True),
        "text_value": _TEXT,
        "unit": _UNIT,
        "explanation": _column("string", "The conflict in plain words, with every candidate and its place."),
        "repeat_key": _column("string", "The same for repeats of one fault, such as a wrong unit down a column."),
        "summary": _column("string", "What the repeats of this fault have in common."),
    },
    strict=True,
    name="conflicts",
)


#: What the warehouse hands to the checks: each part, and each of its figures.
PARTS = pa.DataFrameSchema(
    {
        "part_number": _PART,
        "kind": _column("string", "What the part is.", pa.Check.isin(get_args(Kind))),
        "vendor": _column("string", "Who makes it."),
        "series": _column("string", "The parts of which it is one size."),
        "size": _column("float64", "Nominal size.", optional=True),
        "method": _column("string", "How a carriage is checked.", pa.Check.isin(get_args(MethodName)), optional=True),
        "rail": _column("string", "The standard rail of a carriage or a clamp.", optional=True),
    },
    unique=["part_number"],
    strict=True,
    name="parts",
)

FIGURES = pa.DataFrameSchema(
    {name: SPECS.columns[name] for name in ("part_number", "attribute", "value", "text_value", "unit", "is_doubtful")},
    checks=_FIGURE_CHECKS,
    unique=["part_number", "attribute"],
    strict=True,
    name="figures",
)


def frame_of(schema: pa.DataFrameSchema, rows: Iterable[Sequence[object]]) -> pd.DataFrame:
    """A frame with the schema's columns and types, from rows in the schema's order. It is not yet validated."""
    frame = pd.DataFrame(list(rows), columns=list(schema.columns), dtype=object)
    return frame.astype({name: str(column.dtype) for name, column in schema.columns.items()})


def validated(schema: pa.DataFrameSchema, frame: pd.DataFrame, source: str) -> pd.DataFrame:
    """The frame, or one error that lists every failure by its place, part and printed text."""
    try:
        return schema.validate(frame, lazy=True)
    except pa.errors.SchemaErrors as errors:
        cases = errors.failure_cases.drop_duplicates(["index", "check"]).sort_values("index", kind="stable")
        lines = [_failure(frame, case) for case in cases.to_dict("records")]
        raise InputError(source, "\n  ".join([f"{len(lines)} of its {schema.name} cannot be right:", *lines])) from None


def _failure(frame: pd.DataFrame, case: dict[str, Any]) -> str:
    cause = case["check"] if case["schema_context"] != "Column" else f"{case['column']} fails {case['check']}"
    if pd.isna(case["index"]):
        return f"{cause} ({case['failure_case']})"
    row = frame.loc[case["index"]].dropna()
    place = [f"{word} {row[word]}" for word in ("page", "line") if word in row]
    subject = [row[word] for word in ("part_number", "attribute") if word in row]
    printed = [f"'{row['raw_text']}'"] if "raw_text" in row else []
    return f"{', '.join([*place, ' '.join([*subject, *printed])])}: {cause}"
