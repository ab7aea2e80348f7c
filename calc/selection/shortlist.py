"""The few different guides that a person would weigh against each other."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from calc.model.findings import CONDITIONAL
from calc.selection.ranking import FEASIBLE
from calc.selection.standings import Standing, standings_by_design
from calc.selection.usual_choice import unusualness_of, why_unusual
from schemas.columns import WAIVED
from schemas.numbers import three_digits
from schemas.parts import Part, kind_of_guide
from schemas.results import ROLES, SHORTLISTS
from schemas.sentences import Quantity, Sentence

FIRST_CHOICE, RUNNER_UP, NEXT_SIZE_UP, ANOTHER_MAKER, PLAIN_BEARING = ROLES
_RATINGS = ("static_load_down", "dynamic_load_50km", "dynamic_load_100km")
#: The ranking of some designs among some parts.
Rank: TypeAlias = Callable[[pd.DataFrame, Mapping[str, Part]], pd.DataFrame]


def plain_but_for_life(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], rank: Rank
) -> dict[int, tuple[str, Sentence]]:
    """By design: the best plain bearing that is unknown only for the life asked for, and what to ask its vendor."""
    plain = [number for number, part in parts.items() if part.kind == "carriage" and kind_of_guide(part) == "plain"]
    asks_life = designs.index[(designs["life_km"] > 0) | (designs["life_h"] > 0)]
    open_rows = ranking[(ranking["verdict"] == "unknown") & (ranking["load_utilisation"] <= 1)]
    open_rows = open_rows[open_rows["part_number"].isin(plain) & open_rows["design_row"].isin(asks_life)]
    if open_rows.empty:
        return {}
    numbers, asking = set(open_rows["part_number"]), designs.loc[open_rows["design_row"].unique()]
    few = {number: part for number, part in parts.items() if part.kind != "carriage" or number in numbers}
    otherwise = rank(asking.assign(life_km=WAIVED, life_h=np.nan), few)
    best = otherwise[(otherwise["rank"] == 1) & otherwise["verdict"].isin(FEASIBLE)]
    rows = best.join(asking[["life_km", "life_h"]].add_suffix("_asked"), on="design_row").to_dict("records")
    return {row["design_row"]: (row["part_number"], _what_to_ask(row)) for row in rows}


def _what_to_ask(row: Mapping[Any, Any]) -> Sentence:
    life = Quantity(row["life_km_asked"], "km") if row["life_km_asked"] > 0 else Quantity(row["life_h_asked"], "h")
    load = np.maximum(row["bearing_load_y_n"], row["bearing_load_z_n"])
    under = Sentence("under a bearing load of {}", Quantity(three_digits(load), "N")) if load > 0 else "under this load"
    holds = "holds" if row["verdict"] == "pass" else "holds on a condition"
    best = f"{row['part_number']} is the best plain bearing, and apart from its life it {holds}."
    return Sentence("{} Ask {} how far it wears in {}, at your speed and {}.", best, row["vendor"], life, under)


def _guide_of(standing: Standing) -> Hashable:
    """What the housings of one guide have in common."""
    carriage = standing.carriage
    ratings = tuple(figure.value if (figure := carriage.figures.get(name)) else None for name in _RATINGS)
    return carriage.vendor, carriage.rail or carriage.part_number, ratings, standing.level, standing.reservation


def _picks(standings: Sequence[Standing], service: int, top: int) -> Iterator[tuple[Standing | None, str]]:
    """A guide may be picked for several roles. One with thin margins is listed only where there is no better."""
    first = standings[0]
    worthy = [each for each in standings if each.is_sound or (each.level <= CONDITIONAL and not first.is_sound)]
    if not worthy:
        return
    yield first, FIRST_CHOICE
    guides = {_guide_of(first)}
    for each in worthy:
        if len(guides) < top and _guide_of(each) not in guides:
            guides.add(_guide_of(each))
            yield each, RUNNER_UP
    own, kind = first.carriage, kind_of_guide(first.carriage)
    larger = (
        each
        for each in worthy
        if each.carriage.vendor == own.vendor and (each.carriage.size or 0) > (own.size or np.inf)
    )
    yield min(larger, key=lambda each: each.carriage.size or 0, default=None), NEXT_SIZE_UP
    rolling = (each for each in worthy if kind_of_guide(each.carriage) != "plain")
    # A miniature is no alternative for a press, even where it holds.
    others, odd = (each for each in rolling if each.carriage.vendor != own.vendor), unusualness_of(own, service)
    yield next((each for each in others if unusualness_of(each.carriage, service) <= max(odd, 1)), None), ANOTHER_MAKER
    plain = (each for each in standings if each.level <= CONDITIONAL and kind_of_guide(each.carriage) == "plain")
    yield next(plain, None) if kind != "plain" else None, PLAIN_BEARING


def _lines(
    standings: Sequence[Standing], service: int, top: int, plain: tuple[str, str] | None
) -> Iterator[tuple[Any, ...]]:
    picks = [(each, role) for each, role in _picks(standings, service, top) if each]
    picks += [(each, PLAIN_BEARING) for each in standings if each.carriage.part_number == plain[0]] if plain else []
    by_guide = {_guide_of(each): (each, role) for each, role in reversed(picks)}
    for guide, (each, role) in sorted(by_guide.items(), key=lambda item: item[1][0].label):
        carriage, is_feasible = each.carriage, each.level <= CONDITIONAL
        alike = (other for other in standings if other.carriage.rail == carriage.rail and _guide_of(other) == guide)
        housings = [other.carriage.part_number for other in alike] if is_feasible else [carriage.part_number]
        why = why_unusual(carriage, service)
        note = plain[1] if plain and not is_feasible else f"{why.capitalize()}." if why else None
        yield each.label, ", ".join(housings), carriage.size, role, note


def shortlists(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], top: int, rank: Rank
) -> pd.DataFrame:
    """For each design its `top` best guides, and the next size up, another maker's and the best plain bearing."""
    plain = plain_but_for_life(ranking, designs, parts, rank)
    by_design = standings_by_design(ranking, designs, parts)
    lines = [line for row, service, standings in by_design for line in _lines(standings, service, top, plain.get(row))]
    own = pd.DataFrame(lines, columns=["label", "housings", "size", "role", "note"], dtype=object)
    rows = ranking.loc[own["label"]].reset_index(drop=True).join(own)
    return SHORTLISTS.validate(rows[list(SHORTLISTS.columns)])
