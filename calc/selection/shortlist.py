"""The few different guides that a person would weigh against each other."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import partial
from itertools import takewhile
from typing import Any

import numpy as np
import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.findings import CONDITIONAL
from calc.selection.checker import Checker
from calc.selection.ordering import longest_wait
from calc.selection.plain_bearing import plain_but_for_life
from calc.selection.ranking import FEASIBLE
from calc.selection.standings import Standing, standings_by_design
from calc.selection.usual_choice import unusualness_of, why_unusual
from schemas.parts import Part, kind_of_guide
from schemas.results import ROLES, SHORTLISTS
from schemas.sentences import paragraph

FIRST_CHOICE, RUNNER_UP, USUAL_CHOICE, NEXT_SIZE_UP, ANOTHER_MAKER, PLAIN_BEARING = ROLES
_RATINGS = ("static_load_down", "dynamic_load_50km", "dynamic_load_100km")
_NOT_APPROVED = "Your price list does not approve it."


def _guide_of(standing: Standing) -> Hashable:
    """What the housings of one guide have in common."""
    carriage = standing.carriage
    ratings = tuple(figure.value if (figure := carriage.figures.get(name)) else None for name in _RATINGS)
    return carriage.vendor, carriage.rail or carriage.part_number, ratings, standing.level, standing.reservation


def _picks(standings: Sequence[Standing], service: int, top: int) -> Iterator[tuple[Standing | None, str]]:
    """A guide may be picked for several roles. One with thin margins is listed only where there is no better."""
    first = standings[0]
    if first.level > CONDITIONAL:
        return
    standard = (each for each in standings if each is first or "special" not in each.carriage.traits)
    worthy = [each for each in standard if each.is_sound or (each.level <= CONDITIONAL and not first.is_sound)]
    yield first, FIRST_CHOICE
    guides = {_guide_of(first)}
    for each in takewhile(lambda _: len(guides) < top, worthy):
        if _guide_of(each) not in guides:
            guides.add(_guide_of(each))
            yield each, RUNNER_UP
    own, kind = first.carriage, kind_of_guide(first.carriage)
    # A guide that is not usual comes first where the usual ones are conditional, as on a very short stroke.
    odd = unusualness_of(own, service)
    yield next((each for each in worthy if not unusualness_of(each.carriage, service)), None), USUAL_CHOICE
    larger = (
        each
        for each in worthy
        if each.carriage.vendor == own.vendor and (each.carriage.size or 0) > (own.size or np.inf)
    )
    yield min(larger, key=lambda each: each.carriage.size or 0, default=None), NEXT_SIZE_UP
    rolling = (each for each in worthy if kind_of_guide(each.carriage) != "plain")
    # A miniature is no alternative for a press, even where it holds.
    others = (each for each in rolling if each.carriage.vendor != own.vendor)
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
        notes = [plain[1]] if plain and not is_feasible else [f"{why.capitalize()}."] * bool(why)
        notes += [_NOT_APPROVED] * (carriage.offer.is_approved is False and is_feasible and role != FIRST_CHOICE)
        yield each.label, ", ".join(housings), carriage.size, role, notes, carriage.bundled_edition


def shortlists(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part], top: int, checker: Checker
) -> pd.DataFrame:
    """For each design its `top` best guides, the usual one, the next size up, another maker's and a plain bearing."""
    plain = plain_but_for_life(ranking, designs, parts, checker)
    may_be_listed = ranking["verdict"].isin(FEASIBLE) | ranking["part_number"].isin(
        {each for each, _ in plain.values()}
    )
    by_design = standings_by_design(ranking[may_be_listed], designs, parts)
    lines = [line for row, service, standings in by_design for line in _lines(standings, service, top, plain.get(row))]
    own = pd.DataFrame(lines, columns=["label", "housings", "size", "role", "note", "bundled_edition"], dtype=object)
    rows = ranking.loc[own["label"]].reset_index(drop=True).join(own)
    # The first choice's conditions are told with the choice itself.
    shared = rows.groupby("design_row", observed=True)["decided_by"].transform("first")
    others = rows[(rows["verdict"] == "conditional") & (rows["decided_by"].astype(object) != shared.astype(object))]
    conditions = checker.conditions(arrays_of(designs.loc[others["design_row"]]), others["part_number"].tolist())
    for notes, condition in zip(others["note"], conditions, strict=True):
        notes.insert(0, condition)
    rows["note"] = pd.Series([paragraph(notes) if notes else None for notes in rows["note"]], dtype=object)
    carriages, has_clamp = [parts[each] for each in rows["part_number"]], designs["holding_force_n"] > 0
    rows["currency"] = [each.offer.currency for each in carriages]
    rows["lead_time_days"] = list(map(partial(longest_wait, parts), carriages, has_clamp.loc[rows["design_row"]]))
    return SHORTLISTS.validate(rows[list(SHORTLISTS.columns)])
