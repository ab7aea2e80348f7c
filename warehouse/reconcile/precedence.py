"""The library gives way to a user's own files, so that loading it changes none of their figures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from warehouse.reconcile.model import Decision, Printing
from warehouse.reconcile.sense import Listing

_MAIN_RATING, _ENVELOPE = "static_load_down", {"height", "width", "length"}
#: They are one figure, on two bases.
_DYNAMIC_RATINGS = {"dynamic_load_50km", "dynamic_load_100km"}


def left_to_the_library(
    printings: Sequence[Printing], listings: Sequence[Listing], users: Sequence[Printing], own: Sequence[Listing]
) -> tuple[list[Printing], list[Listing]]:
    """A carriage is wholly the user's where their files give its static rating and its height, width or length, or put
    it on another rail. Of any other part, the library keeps the figures that their files lack."""
    given: dict[str, set[str]] = defaultdict(set)
    for each in users:
        given[each.part_number] |= _DYNAMIC_RATINGS if each.attribute in _DYNAMIC_RATINGS else {each.attribute}
    theirs = {number for number, names in given.items() if _MAIN_RATING in names and names & _ENVELOPE}
    rails = {each.entry.part_number: each.entry.rail for each in listings}
    theirs |= {entry.part_number for entry, *_ in own if entry.rail not in (None, rails.get(entry.part_number))}
    # A file that only adds figures to a series has nothing to add once that series is replaced.
    rated = {each.part_number for each in printings if each.attribute == _MAIN_RATING}
    gone = theirs | {each.entry.part_number for each in listings if each.entry.kind == "carriage"} - rated
    return (
        [each for each in printings if each.part_number not in gone and each.attribute not in given[each.part_number]],
        [each for each in listings if each.entry.part_number not in gone],
    )


def follow_ratings(figures: dict[str, Decision]) -> None:
    """A figure that is printed as a share of a rating stays that share of it, whoever has changed the rating."""
    for name, figure in figures.items():
        printed = figure.printings[0]
        rating = figures.get(printed.printed_unit or "") if figure.rule == "single" else None
        if rating and rating.value and printed.printed_value:
            figures[name] = figure._replace(value=round(printed.printed_value * rating.value, 2))
