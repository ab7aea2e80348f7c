"""For a design that no carriage is known to hold: the one that comes nearest, and what would let it hold."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.findings import UNKNOWN, VERDICT_OF
from calc.selection.mend_search import Found, TryOut
from calc.selection.mends import find_mends
from calc.selection.shortlist import Rank, plain_but_for_life
from calc.selection.standings import standings_by_design
from calc.selection.usual_choice import unusualness
from schemas.loads import loads_of
from schemas.moves import moves_in
from schemas.parts import Part
from schemas.sentences import Sentence, joined, paragraph

_STATE_POSITION = "Give the design a load_above_mm or a load_across_mm, and say where the drive acts."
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


def _advice(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], try_out: TryOut, rank: Rank
) -> Iterator[tuple[int, str]]:
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    unusual, plain = unusualness(carriages), plain_but_for_life(ranking, designs, parts, rank)
    masses, checks = ranking["system_mass_kg"].to_dict(), ranking.loc[ranking["rank"] == 1, "governing_check"]
    designs = designs.loc[ranking["design_row"].unique()]
    each_design = zip(
        standings_by_design(ranking, designs, parts),
        designs.to_dict("records"),
        checks,
        find_mends(arrays_of(designs), try_out),
        strict=True,
    )
    for (row, service, standings), design, check, (found, obstacles) in each_design:
        labels = {each.carriage.part_number: each.label for each in standings}
        in_order = [labels[carriage.part_number] for carriage in carriages]
        offers = _offers(found, carriages, (unusual[service], [masses[label] for label in in_order]))
        said: list[str] = [
            Sentence("{} would hold with {}.", number, joined(", or with ", each)) for number, each in offers.items()
        ]
        if not found or len(found[0].steps) > 1:
            said.insert(0, _no_single_change(design))
        if standings[0].level == UNKNOWN and (
            check == "load_position" or not offers or standings[0].load_utilisation <= 1
        ):
            # A figure or a position may be all that is lacking.
            number, ask = plain.get(row, (standings[0].carriage.part_number, _ASK_VENDOR))
            yield labels[number], _STATE_POSITION if check == "load_position" else paragraph([ask, *said * bool(found)])
        else:
            # With no mend, the nearest is the one with the fewest checks against it.
            _, fewest = min(zip(obstacles, in_order, strict=True))
            yield labels[next(iter(offers))] if offers else fewest, paragraph(said)


def nearest_misses(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], try_out: TryOut, rank: Rank
) -> pd.DataFrame:
    """One row of the ranking for each of its designs, with no rank and with a `mend`."""
    advice = pd.Series(dict(_advice(ranking, designs, parts, try_out, rank)) if len(ranking) else {}, dtype=object)
    return ranking.loc[advice.index].assign(rank=float("nan"), mend=advice)
