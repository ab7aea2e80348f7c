"""What to do about a design that no carriage holds, or none with the margins that are assumed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.findings import CONDITIONAL, FAIL, THIN_MARGIN, UNKNOWN, VERDICT_OF
from calc.selection.checker import Checker
from calc.selection.housings import slimmest_housings
from calc.selection.mend_search import Found
from calc.selection.mends import find_mends
from calc.selection.plain_bearing import plain_but_for_life
from calc.selection.ranking import FEASIBLE
from calc.selection.standings import standings_by_design
from calc.selection.usual_choice import services_of, unusualness
from schemas.loads import loads_of
from schemas.moves import moves_in
from schemas.parts import Part, carriages_in, kind_of_guide, with_only
from schemas.results import RESERVATIONS
from schemas.sentences import Sentence, joined, paragraph

_STATE_POSITION = "Give the design a load_above_mm or a load_across_mm, and say where the drive acts."
_TOO_THIN = "No carriage has the margins that are usual, so change the design before you order."
_ASK_VENDOR = "Get what is missing from the vendor, and load it as a figure of your own."


def _no_single_change(design: Mapping[Any, Any]) -> str:
    kept = (
        "this mounting"
        + " and these further loads" * bool(loads_of(design))
        + " and these moves" * bool(moves_in(design))
    )
    return f"No single change to the design is enough with {kept}."


def _offers(found: Sequence[Found], carriages: Sequence[Part], preferences: Sequence[Any]) -> dict[str, list[str]]:
    """Each change in words, by the carriage that one would order after it."""
    offers: dict[str, list[str]] = {}
    for each in found:
        best = np.lexsort((*preferences[::-1], each.verdicts))[0]
        changes = joined(" and ", [change.in_words(step) for change, step in each.steps])
        outcome = VERDICT_OF[each.verdicts[best]] + ("" if each.is_strict else ", with thin margins")
        offers.setdefault(carriages[best].part_number, []).append(Sentence("{} ({})", changes, outcome))
    return offers


def _remedies(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], checker: Checker
) -> Iterator[tuple[int, str]]:
    # Whatever mends a design for a bulkier housing mends it for the slimmest too.
    every = carriages_in(parts)
    carriages = [every[at] for at in np.unique(slimmest_housings(parts))]
    searched = with_only(parts, carriages)
    unusual, plain = unusualness(carriages), plain_but_for_life(ranking, designs, parts, checker)
    masses, checks = ranking["system_mass_kg"], ranking.loc[ranking["rank"] == 1, "governing_check"]
    designs = designs.loc[ranking["design_row"].unique()]
    # No life is assumed of a plain bearing, so under a heavy load it would often be the first to hold.
    is_plain = np.array([kind_of_guide(carriage) == "plain" for carriage in carriages])
    mends = find_mends(arrays_of(designs), checker.trier(searched), is_plain & (unusual[services_of(designs)] > 0))
    by_design = standings_by_design(ranking, designs, parts)
    for (row, service, standings), design, check, (found, obstacles) in zip(
        by_design, designs.to_dict("records"), checks, mends, strict=True
    ):
        first, labels = standings[0], {each.carriage.part_number: each.label for each in standings}
        in_order = [labels[carriage.part_number] for carriage in carriages]
        offers = _offers(found, carriages, (unusual[service], masses.loc[in_order]))
        said: list[str] = [
            Sentence("{} would hold with {}.", number, joined(", or with ", each)) for number, each in offers.items()
        ]
        if first.level == CONDITIONAL:
            yield first.label, paragraph([_TOO_THIN, *said * bool(found and found[0].is_strict)])
            continue
        if not found or len(found[0].steps) > 1:
            said.insert(0, _no_single_change(design))
        # With no mend, the nearest is the one with the fewest checks against it.
        nearest = labels[next(iter(offers))] if found else min(zip(obstacles, in_order, strict=True))[1]
        if first.level == UNKNOWN and check == "load_position":
            yield first.label, _STATE_POSITION
        elif found and standings[nearest - first.label].level == FAIL:
            yield nearest, paragraph([*said, *plain.get(row, ())[1:]])
        elif first.level == UNKNOWN:
            # A figure may be all that is lacking.
            number, ask = plain.get(row, (first.carriage.part_number, _ASK_VENDOR))
            yield labels[number], paragraph([ask, *said * bool(found)])
        else:
            yield nearest, paragraph(said)


def needs_remedy(first: pd.DataFrame) -> pd.Series[bool]:
    """Of the rows with the rank 1."""
    is_overused = (first["reservation"] == RESERVATIONS[THIN_MARGIN]) & (first["load_utilisation"] > 1)
    return ~first["verdict"].isin(FEASIBLE) | is_overused


def remedies(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], checker: Checker
) -> pd.Series[Any]:
    """By the label of a row of the ranking: that of a design's nearest miss, or of a first choice that is overused."""
    first = ranking[ranking["rank"] == 1]
    own = ranking[ranking["design_row"].isin(first.loc[needs_remedy(first), "design_row"])]
    return pd.Series(dict(_remedies(own, designs, parts, checker)) if len(own) else {}, dtype=object)
