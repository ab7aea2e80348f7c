"""Checks of physical sense. They change no value; they list what cannot be right."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from schemas.attributes import attribute
from schemas.extraction import PartEntry, place_in
from schemas.numbers import plain
from schemas.units import RATING_50_OVER_100, ROLLER_RATING_50_OVER_100
from warehouse.reconcile.model import Conflict, Decision
from warehouse.reconcile.rules import within
from warehouse.reconcile.wording import label, quantity

Figures = Mapping[str, Decision]

#: Rails are cut to whole millimetres, so 20 to 49 covers all that a half pitch of 30 needs.
_CUTTING_STEP_MM = 1.0


class Listing(NamedTuple):
    """A part as one edition has it."""

    entry: PartEntry
    catalog: str
    source_file: str


def _stated(figure: Decision) -> str:
    return f"{quantity(figure.value, figure.text_value, figure.unit)} ({figure.source})"


def _finding(part: str, name: str, figure: Decision, rule: str, explanation: str, summary: str) -> Conflict:
    return Conflict(
        part, name, "physical_sense", "noted", rule, figure.value, None, figure.unit, explanation, rule, summary
    )


def _numbers(figures: Figures, *names: str) -> list[float]:
    """The values, or none where one is missing or all are another part's."""
    found = [figures[name] for name in names if name in figures]
    values = [figure.value for figure in found if figure.value is not None]
    return values if len(values) == len(names) and not all(figure.inherited_from for figure in found) else []


def holes_inside_body(part: str, figures: Figures) -> Iterator[Conflict]:
    for spacing, body in (("hole_spacing_across", "width"), ("hole_spacing_along", "length")):
        if (values := _numbers(figures, spacing, body)) and values[0] >= values[1]:
            explanation = (
                f"{part} has a {label(spacing)} of {_stated(figures[spacing])}, "
                f"which does not fit inside its {body} of {_stated(figures[body])}."
            )
            yield _finding(
                part, spacing, figures[spacing], "holes_inside_body", explanation, "holes lie outside the body"
            )


def end_distances_span_half_pitch(part: str, figures: Figures) -> Iterator[Conflict]:
    for end in ("start", "end"):
        most = f"{end}_distance_max"
        if values := _numbers(figures, f"{end}_distance_min", most, "hole_pitch"):
            low, high, pitch = values
            if high - low + _CUTTING_STEP_MM < pitch / 2:
                explanation = (
                    f"{part} allows {end} distances from {plain(low)} mm to {_stated(figures[most])}. That does not "
                    f"span half its hole pitch of {_stated(figures['hole_pitch'])}, so some lengths cannot be cut "
                    "with equal ends."
                )
                summary = "the end distances do not span half the hole pitch"
                yield _finding(part, most, figures[most], "end_distances_span_half_pitch", explanation, summary)


def rating_bases_agree(part: str, figures: Figures) -> Iterator[Conflict]:
    short, long = "dynamic_load_50km", "dynamic_load_100km"
    has_rollers = (element := figures.get("rolling_element")) and element.text_value == "roller"
    ratio = ROLLER_RATING_50_OVER_100 if has_rollers else RATING_50_OVER_100
    if (values := _numbers(figures, short, long)) and not within(values[0], values[1] * ratio, 0.03):
        explanation = (
            f"{part} is rated {_stated(figures[short])} for 50 km and {_stated(figures[long])} for 100 km, "
            f"but the first should be {ratio} times the second."
        )
        yield _finding(part, long, figures[long], "rating_bases_agree", explanation, "the two dynamic ratings disagree")


def ratings_grow_with_size(parts: Iterable[PartEntry], specs: Mapping[str, Figures]) -> Iterator[Conflict]:
    """Either of two neighbours may be the misprint, so both are listed."""
    ladders: dict[tuple[str, str, str], list[tuple[float, float, str]]] = defaultdict(list)
    for part in parts:
        for name, figure in specs[part.part_number].items():
            if attribute(name).is_rating and part.size and figure.value and not figure.inherited_from:
                ladders[part.vendor, part.series, name].append((part.size, figure.value, part.part_number))
    for (_, series, name), ladder in ladders.items():
        for (size, value, smaller), (next_size, next_value, larger) in pairwise(sorted(ladder)):
            if next_size > size and next_value < value:
                explanation = (
                    f"{larger} has a {label(name)} of {_stated(specs[larger][name])}, less than the "
                    f"{_stated(specs[smaller][name])} of the smaller {smaller}. One of them may be misprinted."
                )
                for number in (smaller, larger):
                    found = _finding(number, name, specs[number][name], "ratings_grow_with_size", explanation, "")
                    summary = f"ratings of {series} do not grow with size"
                    yield found._replace(repeat_key=summary, summary=summary)


def named_but_not_listed(listings: Iterable[Listing]) -> Iterator[Conflict]:
    """Parts that a catalog names, or rates, but gives no row of their own."""
    by_catalog: dict[tuple[str, str], list[Listing]] = defaultdict(list)
    rows: dict[str, set[str]] = defaultdict(set)
    for listing in listings:
        by_catalog[listing.entry.part_number, listing.catalog].append(listing)
        if listing.entry.role == "row":
            rows[listing.entry.part_number].add(listing.catalog)
    for (part, catalog), found in sorted(by_catalog.items()):
        entry, _, source_file = min(found, key=lambda listing: (listing.entry.role != "rated", listing.source_file))
        if catalog in rows[part] or "placeholder" in entry.traits:
            continue
        verb, tables = ("rated", "its tables of dimensions") if entry.role == "rated" else ("named", "its tables")
        elsewhere = f"{min(rows[part])} has it." if rows[part] else "No other catalog has it either."
        explanation = (
            f"{part} is {verb} in {place_in(source_file, entry.page, entry.line)}, "
            f"but {catalog} leaves it out of {tables}. {elsewhere}"
        )
        summary = f"{catalog} names a part that its tables lack"
        key = f"{summary}: {verb}"
        yield Conflict(
            part, None, "missing_part", "noted", "named_but_not_listed", None, None, None, explanation, key, summary
        )


PART_CHECKS = (holes_inside_body, end_distances_span_half_pitch, rating_bases_agree)
