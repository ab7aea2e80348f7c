"""One design's ranking as a list, from which the shortlist and the advice pick."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from calc.model.findings import CONDITIONAL, PASS, THIN_MARGIN
from calc.selection.usual_choice import services_of
from schemas.parts import Part


class Standing(NamedTuple):
    #: Of its row in the ranking.
    label: int
    carriage: Part
    level: int
    #: -1 where it is not feasible.
    reservation: int
    load_utilisation: float

    @property
    def is_sound(self) -> bool:
        """It holds, with the margins that are stated or assumed."""
        return self.level <= CONDITIONAL and self.reservation < THIN_MARGIN


def standings_by_design(
    ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]
) -> Iterator[tuple[int, int, list[Standing]]]:
    """For each design of a ranking: its row, its service, and its carriages from the best."""
    numbers, (rows, starts) = ranking["part_number"].cat, np.unique(ranking["design_row"], return_index=True)
    carriages = pd.Index([parts.get(each) for each in numbers.categories], dtype=object)
    columns = [
        ranking.index.to_numpy(),
        carriages.to_numpy().take(numbers.codes),
        ranking["verdict"].cat.codes.to_numpy() + PASS,
        ranking["reservation"].cat.codes.to_numpy(),
        ranking["load_utilisation"].to_numpy(),
    ]
    spans = pairwise([*starts.tolist(), len(ranking)])
    for row, service, (start, stop) in zip(rows.tolist(), services_of(designs.loc[rows]).tolist(), spans, strict=True):
        yield row, service, list(map(Standing, *(each[start:stop].tolist() for each in columns)))
