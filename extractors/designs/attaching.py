"""Gives a batch of designs their further loads and moves, and finds what is wrong with them together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import pandas as pd

from extractors.designs.side_tables import LOADS, Assigned
from schemas.loads import DURING
from schemas.moves import MOVES, move_faults, move_key, moves_in, span_of
from schemas.suggestions import did_you_mean


def _unknown_moves(designs: pd.DataFrame, loads: Assigned, numbers: pd.RangeIndex) -> Iterator[tuple[int, str]]:
    rows = loads.rows_of(numbers)
    rows = rows.loc[~rows["during"].isin(DURING), ["number", "source", "place", "during"]]
    for number, source, place, during in rows.to_numpy():
        moves = moves_in(designs.loc[number].to_dict())
        names = [move_key(move.name, turn) for turn, move in enumerate(moves, start=1)]
        if move_key(during) not in names:
            cause = f"'{during}' is not one of {', '.join(DURING)}, or a move of the design"
            near = did_you_mean(during, [*DURING, *names])
            cell = f"{place}, column 'during'" if place else "during"
            yield number, loads.cited(source, f"{cell}: {cause}{near and '.' + near}")


def attach(designs: pd.DataFrame, numbers: pd.RangeIndex, tables: Sequence[Assigned]) -> dict[int, list[str]]:
    """Adds their columns, and makes a blank stroke the span of the moves. The faults are by the design's number."""
    faults: dict[int, list[str]] = defaultdict(list)
    for table in tables:
        designs[table.side.column], rows = table.records_of(numbers), table.rows_of(numbers)
        for number, source, fault in rows.loc[rows["fault"] != "", ["number", "source", "fault"]].to_numpy():
            faults[number].append(table.cited(source, fault))
    with_moves = (
        designs[designs[MOVES].map(len) > 0].drop(list(faults), errors="ignore") if MOVES in designs else designs[:0]
    )
    spans = {}
    for number, design in zip(with_moves.index, with_moves.to_dict("records"), strict=True):
        spans[number] = span_of(moves_in(design))
        for fault in move_faults(design):
            faults[number].append(fault)
    designs["stroke_mm"] = designs["stroke_mm"].fillna(pd.Series(spans, dtype=float))
    for loads in (table for table in tables if table.side is LOADS):
        for number, fault in _unknown_moves(designs, loads, numbers):
            faults[number].append(fault)
    return faults
