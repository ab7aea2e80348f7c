"""One design's ranking as a list, from which the shortlist and the advice pick."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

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
    """For each design of a whole ranking: its row, its service, and its carriages from the best."""
    if ranking.empty:
        return
    width, numbers = int(ranking["rank"].max()), ranking["part_number"].cat
    rows, carriages = (
        ranking["design_row"].tolist()[::width],
        pd.Index([parts.get(each) for each in numbers.categories], dtype=object),
    )
    columns = [
        ranking.index.tolist(),
        carriages.take(numbers.codes.to_numpy()).tolist(),
        (ranking["verdict"].cat.codes + PASS).tolist(),
        ranking["reservation"].cat.codes.tolist(),
        ranking["load_utilisation"].tolist(),
    ]
    for at, (row, service) in enumerate(zip(rows, services_of(designs.loc[rows]).tolist(), strict=True)):
        yield (
            row,
            service,
            list(map(Standing._make, zip(*(each[at * width : (at + 1) * width] for each in columns), strict=True))),
        )
