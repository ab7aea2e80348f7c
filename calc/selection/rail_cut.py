"""The length to which a rail is cut, and where its holes then lie."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from calc.checks.fit import END_STOP_MM, shortest_rail, with_ends
from schemas.design_columns import USUAL_OVERTRAVEL_MM
from schemas.parts import Part, figure_of
from schemas.sentences import Quantity, Sentence

_ROUNDING = 1e-9


class Cut(NamedTuple):
    length_mm: float
    #: None where the catalog's pitch and end distances are unknown, or allow no pattern at this length.
    holes: int | None = None
    end_distance_mm: float | None = None
    note: str = ""
    #: What the length leaves beyond the stroke, in words.
    ends: str = ""


def hole_pattern(length: float, pitch: float, least_end: float) -> tuple[int, float]:
    """As many holes as fit, centred on the rail. Source: igus's standard pattern, in which both ends are equal.

        n = floor((L - 2 e_min) / pitch) + 1,  e = (L - (n - 1) pitch) / 2, all in mm

    >>> hole_pattern(2000, 60, 20)
    (33, 40.0)
    """
    holes = math.floor((length - 2 * least_end) / pitch + _ROUNDING) + 1
    return holes, (length - (holes - 1) * pitch) / 2


def _in_mm(template: str, *lengths: float) -> Sentence:
    return Sentence(template, *(Quantity(length, "mm") for length in lengths))


def _cut_at(length: float, rail: Part | None) -> Cut:
    pitch, usual = figure_of(rail, "hole_pitch"), figure_of(rail, "end_distance")
    limits = [figure_of(rail, f"{end}_distance_{side}") for side in ("min", "max") for end in ("start", "end")]
    least, most = (max(limits[:2]), min(limits[2:])) if all(value > 0 for value in limits) else (usual, usual)
    if not (pitch > 0 and least > 0):
        return Cut(length, note="the catalog gives no limits for the end distances; agree them with the vendor")
    holes, end = hole_pattern(length, pitch, least)
    if holes < 2 or end > most + _ROUNDING:
        if least == most:
            note = "the usual end distance of {} needs {}, so agree the ends with the vendor"
            return Cut(length, note=_in_mm(note, most, holes * pitch + 2 * most))
        note = "no standard pattern has both ends from {} to {} at this length; ask the vendor"
        return Cut(length, note=_in_mm(note, least, most))
    return Cut(length, holes, end, _in_mm(f"{holes} holes at {{}}, {{}} from each end", pitch, end))


def _standard_cut(least: int, longest: float, rail: Part | None) -> Cut:
    """The shortest with a standard pattern, or where the catalog has none, a whole number of pitches."""
    pitch = figure_of(rail, "hole_pitch")
    lengths = [length for length in range(least, least + (int(2 * pitch) if pitch > 0 else 1)) if not length > longest]
    cuts = (_cut_at(length, rail) for length in lengths)
    in_pitches = (length for length in lengths if length % pitch == 0)
    return next((cut for cut in cuts if cut.holes), None) or _cut_at(next(in_pitches, least), rail)


def rail_cut(design: Mapping[str, Any], carriage: Part, rail: Part | None, clamp: Part | None) -> Cut | None:
    """The stated length. From a stroke, the shortest with room at its ends, as far as the rail is made."""
    length = figure_of(carriage, "length") + (figure_of(clamp, "length") if clamp and clamp is not carriage else 0)
    stroke, overtravel = design["stroke_mm"], design["overtravel_mm"]
    bare, asked, roomy = (
        float(shortest_rail(np.array(length), design["carriages_per_rail"], design["carriage_spacing_mm"], travel))
        for travel in (stroke, stroke + 2 * np.nan_to_num(overtravel), with_ends(stroke, overtravel))
    )
    if design["rail_length_mm"] > 0:
        cut = _cut_at(design["rail_length_mm"], rail)
    elif math.isfinite(roomy):
        limits = (figure_of(rail, name) for name in ("max_length", "max_length_on_request"))
        longest = next((limit for limit in limits if asked <= limit), math.inf)
        cut = _standard_cut(math.ceil(min(roomy, longest) - _ROUNDING), longest, rail)
    else:
        return None
    if not stroke > 0 or math.isnan(bare):
        return cut
    uses = _in_mm(
        "{} of overtravel and an end stop of {}", overtravel if overtravel >= 0 else USUAL_OVERTRAVEL_MM, END_STOP_MM
    )
    free = Quantity(round((cut.length_mm - bare) / 2, 1), "mm")
    ends = Sentence("{} are free at each end, for {}", free, uses if cut.length_mm >= roomy else "overtravel and stops")
    return cut._replace(ends=ends)
