"""The library gives way to a user's own files, so that loading it changes none of their figures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from warehouse.reconcile.model import Printing
from warehouse.reconcile.sense import Listing

_MAIN_RATING, _ENVELOPE = "static_load_down", {"height", "width", "length"}
#: They are one figure, on two bases.
_DYNAMIC_RATINGS = {"dynamic_load_50km", "dynamic_load_100km"}


def left_to_the_library(
    printings: Sequence[Printing], listings: Sequence[Listing], users: Sequence[Printing]
) -> tuple[list[Printing], list[Listing]]:
    """A carriage is wholly the user's where their files give its static rating and its height, width or length. Of any
    other part, the library keeps the figures that their files lack."""
    given: dict[str, set[str]] = defaultdict(set)
    for each in users:
        given[each.part_number] |= _DYNAMIC_RATINGS if each.attribute in _DYNAMIC_RATINGS else {each.attribute}
    theirs = {number for number, names in given.items() if _MAIN_RATING in names and names & _ENVELOPE}
    # A file that only adds figures to a series has nothing to add once that series is replaced.
    rated = {each.part_number for each in printings if each.attribute == _MAIN_RATING}
    gone = theirs | {each.entry.part_number for each in listings if each.entry.kind == "carriage"} - rated
    return (
        [each for each in printings if each.part_number not in gone and each.attribute not in given[each.part_number]],
        [each for each in listings if each.entry.part_number not in gone],
    )
