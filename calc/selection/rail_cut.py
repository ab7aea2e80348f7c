"""The length to which a rail is cut, and where its holes then lie."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from calc.checks.fit import END_STOP_MM, shortest_rail, with_ends
from calc.model.arrays import Floats, Mask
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


class RailFigures(NamedTuple):
    """In mm, of one rail or of many. What is not printed is NaN."""

    pitch: Floats
    least_end: Floats
    most_end: Floats
    longest: Floats
    longest_on_request: Floats

    @classmethod
    def of(cls, rail: Part | None) -> RailFigures:
        usual = figure_of(rail, "end_distance")
        limits = [figure_of(rail, f"{end}_distance_{side}") for side in ("min", "max") for end in ("start", "end")]
        ends = (max(limits[:2]), min(limits[2:])) if all(value > 0 for value in limits) else (usual, usual)
        lengths = (figure_of(rail, name) for name in ("max_length", "max_length_on_request"))
        return cls._make(np.array([figure_of(rail, "hole_pitch"), *ends, *lengths]))


def hole_pattern(length: Floats, pitch: Floats, least_end: Floats) -> tuple[Floats, Floats]:
    """As many holes as fit, centred on the rail. Source: igus's standard pattern, in which both ends are equal.

        n = floor((L - 2 e_min) / pitch) + 1,  e = (L - (n - 1) pitch) / 2, all in mm

    >>> list(map(float, hole_pattern(2000, 60, 20)))
    [33.0, 40.0]
    """
    holes = np.floor((length - 2 * least_end) / pitch + _ROUNDING) + 1
    return holes, (length - (holes - 1) * pitch) / 2


def _has_standard_pattern(length: Floats, rail: RailFigures) -> Mask:
    holes, end = hole_pattern(length, rail.pitch, rail.least_end)
    return (rail.least_end > 0) & (holes >= 2) & (end <= rail.most_end + _ROUNDING)


def _in_mm(template: str, *lengths: float | Floats) -> Sentence:
    return Sentence(template, *(Quantity(float(length), "mm") for length in lengths))


def _cut_at(length: float, rail: RailFigures) -> Cut:
    pitch, least, most = rail[:3]
    if not (pitch > 0 and least > 0):
        return Cut(length, note="the catalog gives no limits for the end distances; agree them with the vendor")
    holes, end = hole_pattern(np.array(length), pitch, least)
    if _has_standard_pattern(np.array(length), rail):
        return Cut(length, int(holes), float(end), _in_mm(f"{holes:.0f} holes at {{}}, {{}} from each end", pitch, end))
    if least == most:
        note = "the usual end distance of {} needs {}, so agree the ends with the vendor"
        return Cut(length, note=_in_mm(note, most, holes * pitch + 2 * most))
    note = "no standard pattern has both ends from {} to {} at this length; ask the vendor"
    return Cut(length, note=_in_mm(note, least, most))


def _standard_length(least: Floats, longest: Floats, rail: RailFigures) -> Floats:
    """In whole mm, and less than two pitches over `least`: the shortest with a standard pattern, or where the catalog
    has none, a whole number of pitches."""
    pitch, ends = rail.pitch, 2 * rail.least_end
    gaps = np.maximum(np.ceil((least - ends) / pitch - _ROUNDING), 1)
    patterned = [least, *(np.ceil(ends + (gaps + more) * pitch - _ROUNDING) for more in range(3))]
    in_pitches = [(np.ceil(least / pitch) + more) * pitch for more in range(2)]
    suits = [*(_has_standard_pattern(each, rail) for each in patterned), *(each % 1 == 0 for each in in_pitches)]
    lengths, most = [*patterned, *in_pitches], np.minimum(least + np.floor(2 * pitch) - 1, longest)
    usable = [suit & (each <= most) for suit, each in zip(suits, lengths, strict=True)]
    return np.asarray(np.select(usable, lengths, least))


def _rails_needed(design: Mapping[str, Any], taken: Floats) -> list[Floats]:
    """For the stroke alone, with the overtravel that is stated, and with room at the ends."""
    stroke, overtravel = design["stroke_mm"], design["overtravel_mm"]
    travels = stroke, stroke + 2 * np.nan_to_num(overtravel), with_ends(stroke, overtravel)
    return [shortest_rail(taken, design["carriages_per_rail"], design["carriage_spacing_mm"], each) for each in travels]


def cut_length(design: Mapping[str, Any], taken: Floats, rail: RailFigures) -> Floats:
    """The stated length. From a stroke, the shortest with room at its ends, as far as the rail is made. Else NaN.

    `taken` is the length of a carriage and any clamp. The arguments may be arrays.
    """
    if np.all((design["rail_length_mm"] > 0) | np.isnan(design["stroke_mm"])):
        return np.asarray(design["rail_length_mm"])
    _, asked, roomy = _rails_needed(design, taken)
    on_request = np.where(asked <= rail.longest_on_request, rail.longest_on_request, np.inf)
    longest = np.where(asked <= rail.longest, rail.longest, on_request)
    standard = _standard_length(np.ceil(np.minimum(roomy, longest) - _ROUNDING), longest, rail)
    return np.where(design["rail_length_mm"] > 0, design["rail_length_mm"], standard)


def rail_cut(design: Mapping[str, Any], carriage: Part, rail: Part | None, clamp: Part | None) -> Cut | None:
    taken = figure_of(carriage, "length") + (figure_of(clamp, "length") if clamp and clamp is not carriage else 0)
    figures, stroke, overtravel = RailFigures.of(rail), design["stroke_mm"], design["overtravel_mm"]
    if math.isnan(length := float(cut_length(design, np.array(taken), figures))):
        return None
    cut, (bare, _, roomy) = _cut_at(length, figures), map(float, _rails_needed(design, np.array(taken)))
    if not stroke > 0 or math.isnan(bare):
        return cut
    uses = _in_mm(
        "{} of overtravel and an end stop of {}", overtravel if overtravel >= 0 else USUAL_OVERTRAVEL_MM, END_STOP_MM
    )
    free = Quantity(round((cut.length_mm - bare) / 2, 1), "mm")
    ends = Sentence("{} are free at each end, for {}", free, uses if cut.length_mm >= roomy else "overtravel and stops")
    return cut._replace(ends=ends)
