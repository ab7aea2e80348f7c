"""How much an axis can take: the greatest value of one column at which a design passes with a carriage.

A design need not pass at all lower values, since too light a load lets balls skid. So every value of two digits is put
through the real checks, and then every value of four digits wherever the verdict changes.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.arrays import Floats, Mask
from calc.model.findings import THIN_MARGIN
from calc.selection.checker import Checker
from calc.selection.ranking import FEASIBLE
from schemas.columns import NOT_NEGATIVE, DesignColumn
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import design_faults
from schemas.errors import InputError
from schemas.moves import MOVES, move_faults, moves_in
from schemas.parts import Part, carriages_in
from schemas.rules import broken_rules, own_rules
from schemas.sentences import Quantity, Sentence, paragraph
from schemas.suggestions import did_you_mean
from schemas.units import GRAVITY

_POSITIVE = np.array([float(f"{digits}e{power}") for power in range(-4, 7) for digits in range(10, 100)])
_VALUES = np.concatenate([-_POSITIVE[::-1], [0], _POSITIVE])
_DESIGNS_AT_ONCE = 40


def column_named(name: str) -> DesignColumn:
    """By its name, with or without its unit."""
    known = {each.stem: each for each in DESIGN_COLUMNS.values()} | DESIGN_COLUMNS
    column = known.get(name.strip().lower().replace("-", "_").replace(" ", "_"))
    if column is None:
        raise InputError("--of", f"'{name}' is not a column of a design.{did_you_mean(name, DESIGN_COLUMNS)}")
    if not (column.is_number and column.bears_on_verdicts):
        fault = "bears on no verdict" if column.is_number else "is no number"
        raise InputError("--of", f"{column.name} {fault}. Name a column such as mass_kg, speed_m_s or load_above_mm")
    return column


def _stored(column: DesignColumn) -> tuple[str, float]:
    """The column of a clean frame that holds it, and what that has for 1."""
    return ("load_n", GRAVITY) if column.name == "mass_kg" else (column.name, 1.0)


def _variants(designs: pd.DataFrame, column: DesignColumn, values: pd.Series[float]) -> pd.DataFrame:
    """The design that each value's label names, with that value."""
    name, factor = _stored(column)
    return designs.loc[values.index].assign(**{name: factor * values.to_numpy()}).reset_index(drop=True)


def _tried(
    designs: pd.DataFrame, column: DesignColumn, values: pd.Series[float], parts: Mapping[str, Part], checker: Checker
) -> pd.DataFrame:
    """The results of the values that a design file may have, each labelled with its design."""
    variants = _variants(designs, column, values)
    variants = variants.drop(design_faults(variants)["row"].unique())
    if MOVES in variants:
        with_moves = variants[variants[MOVES].map(len) > 0].to_dict("index")
        variants = variants.drop([at for at, each in with_moves.items() if any(move_faults(each))])
    results, own = checker.rank(variants, parts), values.iloc[variants.index]
    is_sound = results["verdict"].isin(FEASIBLE) & (results["reservation"].cat.codes < THIN_MARGIN)
    found = results[["verdict", "governing_check", "decided_by"]].astype(object)
    return found.assign(value=own.to_numpy(), passes=results["verdict"] == "pass", is_sound=is_sound).set_index(
        own.index
    )


def _why_no_more(design: pd.DataFrame, column: DesignColumn, greatest: float) -> list[str]:
    """What the design lacks for a greater value, where the column itself allows one."""
    values = pd.DataFrame({column.name: _POSITIVE[greatest < _POSITIVE]})
    allowed = values[column.name].drop(broken_rules(values, list(own_rules(column)))["row"]).to_numpy()[:1]
    variant = _variants(design, column, pd.Series(allowed, design.index.repeat(len(allowed))))
    faults = [f"{name} {error}" for _, name, error in design_faults(variant).itertuples(index=False)]
    faults += [fault for each in variant.to_dict("records") if moves_in(each) for fault in move_faults(each)]
    return [f"To try {'more' if greatest else 'one'}, mend this: {faults[0]}."] if faults else []


def _moves_with_their_own(design: Mapping[Any, Any], column: DesignColumn) -> list[bool]:
    """For each move, whether it states a value that takes the place of the design's."""
    return [not np.isnan(getattr(move, column.name, np.nan)) for move in moves_in(design)]


def _between_changes(tried: pd.DataFrame) -> Floats:
    values, kinds = tried["value"].to_numpy(), tried[["passes", "is_sound"]].to_numpy()
    changes = np.flatnonzero((kinds[1:] != kinds[:-1]).any(axis=1))
    finer = {float(f"{each:.4g}") for at in changes for each in np.linspace(values[at], values[at + 1], 101)}
    return np.setdiff1d(list(finer), values)


def _labelled(values: Mapping[Any, Floats]) -> pd.Series[float]:
    return pd.Series(np.concatenate(list(values.values())), np.repeat(list(values), list(map(len, values.values()))))


def _last(where: Mask) -> int:
    return int(np.flatnonzero(where).max(initial=-1))


def _answer(tried: pd.DataFrame, column: DesignColumn, stated: float) -> tuple[dict[str, Any], list[str], float | None]:
    """Its figures, its sentences, and the value whose reason is to follow them."""
    values, passes = tried["value"].to_numpy(), tried["passes"].to_numpy()
    top, soundest, end = _last(passes), _last(tried["is_sound"].to_numpy()), len(values) - 1

    def at(position: int) -> Quantity:
        return Quantity(float(values[position]), None if column.unit == "1/min" else column.unit)

    found: dict[str, Any] = {"outcome": "never" if top < 0 else "limited"}
    said: list[str] = []
    if top >= 0:
        low = _last(~passes[:top]) + 1
        span = Sentence("from {} ", at(low)) if low else ""
        found |= {"least": values[low] if low else None, "greatest": values[top]}
        if top == len(values) - 1 and values[top] == _VALUES[-1]:
            found |= {"outcome": "unlimited", "greatest": None}
            said += [
                Sentence("No {} ends it: it passes {}up to {}, the most that was tried.", column.label, span, at(top))
            ]
        elif top == end:
            said += [Sentence("It passes with {} {}up to {}, the most that it may have.", column.label, span, at(top))]
        else:
            said += [Sentence("It passes with {} {}up to {}.", column.label, span, at(top))]
    else:
        said += [f"No {column.label} passes."]
    own = tried[values == stated]
    if top >= 0 and len(own) and not own["passes"].iloc[0]:
        said += [Sentence("With its own {}, its verdict is {}.", at(_last(values == stated)), own["verdict"].iloc[0])]
    if soundest > top:
        found["greatest_on_condition"] = None if values[soundest] == _VALUES[-1] else values[soundest]
        endless = ", the most that was tried," * bool(values[soundest] == _VALUES[-1])
        said += [Sentence("Up to {}{} it holds on a condition.", at(soundest), endless)]
    if top == end:
        return found, said, None
    telling = top + 1 if top >= 0 else soundest if soundest >= 0 else _nearest(tried, stated)
    found |= {name: tried[name].iloc[telling] for name in ("governing_check", "decided_by")}
    return found, [*said, Sentence("At {}:", at(telling))], values[telling]


def _nearest(tried: pd.DataFrame, stated: float) -> int:
    """Of the values with the best verdict, the nearest to the design's own."""
    levels = pd.Index(["conditional", "unknown", "fail"]).get_indexer(pd.Index(tried["verdict"]))
    return int(np.lexsort((abs(tried["value"].to_numpy() - (stated if np.isfinite(stated) else 1)), levels))[0])


def capacities(
    designs: pd.DataFrame, column: DesignColumn, parts: Mapping[str, Part], checker: Checker
) -> Iterator[dict[str, Any]]:
    """A row for each design. `parts` has one carriage."""
    (number,), (name, factor) = (each.part_number for each in carriages_in(parts)), _stored(column)
    # A speed or a stroke of 0 counts as not stated.
    grid = _POSITIVE if column.allowed is NOT_NEGATIVE else _VALUES
    for start in range(0, len(designs), _DESIGNS_AT_ONCE):
        some = designs.iloc[start : start + _DESIGNS_AT_ONCE]
        stated = {row: float(f"{value / factor:.12g}") for row, value in some[name].items()}
        coarse = {row: np.union1d(grid, [value] * np.isfinite(value).item()) for row, value in stated.items()}
        tried = _tried(some, column, _labelled(coarse), parts, checker)
        finer = _labelled({row: _between_changes(tried[tried.index == row]) for row in some.index})
        tried = pd.concat([tried, _tried(some, column, finer, parts, checker)]).sort_values("value")
        for row, design in some.to_dict("index").items():
            about = {"design_row": row, "design": design["design"], "part_number": number, "column": column.name}
            about |= {"unit": column.unit, "stated": stated[row] if np.isfinite(stated[row]) else None}
            own, fixed = tried[tried.index == row], _moves_with_their_own(design, column)
            found, value = {"outcome": "not checked"}, None
            if fixed and all(fixed):
                said = [
                    f"Each move has its own {column.label}, so the design's has no effect. Clear those to be varied."
                ]
            elif own.empty:
                said = [f"This design can have no {column.label}.", *_why_no_more(some.loc[[row]], column, 0)]
            else:
                found, said, value = _answer(own, column, stated[row])
                if value is None:
                    said += _why_no_more(some.loc[[row]], column, own["value"].iloc[-1])
                else:
                    variant = _variants(some, column, pd.Series([value], [row]))
                    said += checker.explain(arrays_of(variant), [number])[0].tolist()
                said += [f"Moves that have their own {column.label} keep it."] * any(fixed)
            yield about | found | {"reason": paragraph(said)}
