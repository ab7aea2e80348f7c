"""Moves: a cycle of several strokes, in place of the plain out and back."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import Any, NamedTuple
from unicodedata import normalize

from schemas.columns import ABOVE_ZERO, NOT_NEGATIVE, Allowed, DesignColumn
from schemas.loads import DURING
from schemas.numbers import plain
from schemas.rules import Rule, own_rules

#: The column of a clean frame of designs that holds each design's tuple of StatedMove, where any has some.
MOVES = "moves"
MOVES_SHEET = "Moves"
#: In mm. Three moves of 33.33 mm have come as far as one of 100 mm.
_CLOSE_ENOUGH = 0.05
#: `both` is read as `always`.
_RESERVED = (*DURING, "both")

_COLUMNS = (
    DesignColumn("design", "name of the design that makes the move", blank="required"),
    DesignColumn("name", "what the move is, for the report and for a further load's during", blank="its number"),
    DesignColumn(
        "distance_mm",
        "how far it goes; positive is out, and negative back",
        "mm",
        Allowed("must not be zero; a wait is the dwell of the move before it", lambda distance: distance != 0),
        blank="required",
    ),
    DesignColumn("speed_m_s", "its greatest speed", "m/s", ABOVE_ZERO, blank="the design's"),
    DesignColumn("acceleration_m_s2", "its acceleration", "m/s^2", NOT_NEGATIVE, blank="the design's", is_a_ramp=True),
    DesignColumn(
        "deceleration_m_s2",
        "its braking",
        "m/s^2",
        NOT_NEGATIVE,
        blank="the design's, or else its acceleration",
        is_a_ramp=True,
    ),
    DesignColumn("dwell_s", "the wait after it", "s", NOT_NEGATIVE, default=0),
    DesignColumn(
        "repeat",
        "how often it is made in a row, each time with its dwell",
        allowed=Allowed("must be a whole number from 1 up", lambda times: (times >= 1) & (times % 1 == 0)),
        default=1,
    ),
)
MOVE_COLUMNS = {column.name: column for column in _COLUMNS}


class StatedMove(NamedTuple):
    """A blank is NaN."""

    distance_mm: float
    speed_m_s: float = math.nan
    acceleration_m_s2: float = math.nan
    deceleration_m_s2: float = math.nan
    dwell_s: float = 0.0
    repeat: float = 1.0
    name: str = ""


def moves_in(design: Mapping[Any, Any]) -> tuple[StatedMove, ...]:
    """Of one row of a clean frame."""
    moves = design.get(MOVES)
    return moves if isinstance(moves, tuple) else ()


def folded(name: str) -> str:
    """The name of a design or a move, whatever its letter case and spacing, and however its accents are stored."""
    return " ".join(normalize("NFC", name).casefold().split())


def move_key(name: str, number: int = 0) -> str:
    """What a further load's `during` is compared with."""
    return folded(name) or str(number)


def span_of(moves: Sequence[StatedMove]) -> float:
    """From the furthest back to the furthest out, in mm.

    >>> span_of([StatedMove(200), StatedMove(-150), StatedMove(250), StatedMove(-300)])
    300.0
    """
    places = list(accumulate((move.distance_mm * move.repeat for move in moves), initial=0))
    return max(places) - min(places)


def move_faults(design: Mapping[Any, Any]) -> Iterator[str]:
    """What is wrong with a design's moves as a whole."""
    moves = moves_in(design)
    if not design["moving"]:
        yield "it has moves, but says that it is not moving"
    if abs(end := sum(move.distance_mm * move.repeat for move in moves)) > _CLOSE_ENOUGH:
        away = f"{plain(round(abs(end), 3))} mm {'out' if end > 0 else 'back'}"
        yield f"its moves end {away} from where they began; add the return"
    elif (span := span_of(moves)) > design["stroke_mm"] + _CLOSE_ENOUGH:
        yield f"its moves span {plain(span)} mm, which is more than its stroke of {plain(design['stroke_mm'])} mm"
    is_timed = design["speed_m_s"] > 0 or all(move.speed_m_s > 0 for move in moves)
    if design["life_h"] > 0 and not (is_timed or design["cycles_per_minute"] > 0):
        yield "its life in hours needs the cycles per minute, or a speed for each move"


#: For the rows as they were read, with their blanks.
MOVE_RULES = (
    Rule("distance_mm", "is required", lambda moves: moves["distance_mm"].notna()),
    Rule(
        "name",
        f"must not be one of {', '.join(_RESERVED)}, which have a meaning in a further load's during",
        lambda moves: ~moves["name"].fillna("").map(move_key).isin(_RESERVED),
    ),
    *(rule for column in _COLUMNS for rule in own_rules(column)),
)
