"""Checks designs under the parts of two editions, for `diff` and for a refresh."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from calc.bulk.batches import checker_for, in_slices
from calc.bulk.best_results import ranking_of
from calc.selection.impact import design_impacts
from calc.selection.installed import doubts_about_installed, installed_carriages, with_installed
from calc.selection.machines import machines
from reports.impacts import Impacts
from schemas.designs import DesignBatch
from schemas.parts import Part, carriages_in
from warehouse.scenarios import parts_under_each


def _of_known_carriages(designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    named = with_installed(designs, parts)
    return named.loc[list(installed_carriages(named))]


def impacts_on(batches: Iterable[DesignBatch], before: Mapping[str, Part], after: Mapping[str, Part]) -> Impacts:
    found, parts = Impacts(), (before, after)
    for designs, invalid in in_slices(batches, max(parts, key=lambda each: len(carriages_in(each)))):
        rankings = [ranking_of(designs, each) for each in parts]
        found.designs.extend(design_impacts(designs, *rankings))
        found.machines.extend(machines(designs, parts, rankings, checker_for(after)))
        found.unnamed += int(designs["installed_part"].isna().sum())
        found.doubts |= dict(doubts_about_installed(_of_known_carriages(designs, before)))
        found.invalid += len(invalid)
    return found


def impacts_between(batches: Iterable[DesignBatch], db: Path, editions: Sequence[Mapping[str, Any]]) -> Impacts:
    """Of two rows of the view `editions`, the old one and the new."""
    return impacts_on(batches, *parts_under_each(db, *(each["edition"] for each in editions)))
