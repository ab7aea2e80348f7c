"""The few carriages that cover a family of designs. The criteria are the ranking's, summed over all axes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import starmap
from typing import NamedTuple

import numpy as np
import pandas as pd

from calc.loads.columns import either
from calc.model.arrays import Floats, Positions
from calc.model.findings import CONDITIONAL, PASS, THIN_MARGIN, UNKNOWN
from calc.selection.best_few import best_few
from calc.selection.ranking import NOMINAL_RAIL_MM, Ranker
from schemas.designs import IN_FAMILY
from schemas.parts import Part, with_only
from schemas.results import COVERS
from schemas.wording import told_apart

#: A use beyond this counts as no worse, so that one hopeless design does not outweigh all others.
_GREATEST_USE = 10
#: Among carriages with no price the mass decides, but it must not outweigh a cent.
_COST_OF_A_KG = 1e-6
#: The covers that are compared go so far beyond the number of carriages that was asked for.
_FURTHER_COVERS = 2


class Served(NamedTuple):
    """A carriage of the family, and the designs that take it."""

    carriage: Part
    axes: int
    #: With their use. Those that no smaller carriage of the family holds as well come first, and then the most loaded.
    designs: list[tuple[str, float]]
    #: How many they are.
    forcing: int


class ProductFamily:
    """Its tables have a row for each design and a column for each carriage."""

    def __init__(self, designs: pd.DataFrame, parts: Mapping[str, Part], rankings: Iterable[pd.DataFrame]) -> None:
        self._designs, self._parts, self._ranker = designs, parts, Ranker(designs, parts)
        self._carriages, self._quantities = self._ranker.carriages, designs["quantity"].to_numpy(dtype=float)
        shape = len(designs), len(self._carriages)
        self._levels, self._reservations, self._ranks = np.zeros((3, *shape), np.int32)
        self._uses = np.zeros(shape)
        for ranking in rankings:
            cells = self._ranker.positions(ranking)
            self._levels[cells] = np.minimum(ranking["verdict"].cat.codes + PASS, UNKNOWN)
            self._reservations[cells] = np.maximum(ranking["reservation"].cat.codes, 0)
            self._ranks[cells], self._uses[cells] = ranking["rank"], ranking["load_utilisation"]
        self._rows, self._every = np.arange(shape[0]), np.arange(shape[1])
        #: For at most so many different carriages, or any number: each design's, with -1 for none.
        self.choices = cache(self._choices)

    def _overuse(self, rows: int | Positions, carriages: int | Positions) -> Floats:
        """By how many per cent an assumed margin is missed."""
        use = np.fmin(np.fmax(self._uses[rows, carriages], 1), _GREATEST_USE)
        return np.asarray((np.rint(100 * use) - 100) * (self._reservations[rows, carriages] == THIN_MARGIN))

    def _criteria(self, carriages: Positions) -> Iterator[Floats]:
        ranker, rows = self._ranker, self._rows[:, None]
        levels, reservations = self._levels[:, carriages], self._reservations[:, carriages]
        oddness, mass = ranker.oddness(rows, carriages), ranker.mass(rows, carriages)
        amount = ranker.cost(rows, carriages, NOMINAL_RAIL_MM) if ranker.by_cost else mass
        for level in (PASS, CONDITIONAL):
            yield np.pad(levels > level, ((0, 0), (0, 1)), constant_values=True)
        margins = reservations * (levels == CONDITIONAL), self._overuse(rows, carriages)
        amounts = np.isnan(amount), either(amount, _COST_OF_A_KG * np.nan_to_num(mass))
        for criterion in (*margins, oddness > 0, oddness, *amounts):
            yield np.pad(criterion * (levels <= CONDITIONAL), ((0, 0), (0, 1)))

    def _choices(self, most: int | None) -> Positions:
        allowed = self._every
        if most is not None and most < len(self._used(None)):
            in_order = np.argsort(self._ranker.among_equals(self._every))
            allowed = in_order[best_few(list(self._criteria(in_order)), self._quantities, most)]
        choices = allowed[self._ranks[:, allowed].argmin(axis=1)]
        return np.where(self._levels[self._rows, choices] <= CONDITIONAL, choices, -1)

    def _used(self, most: int | None) -> list[int]:
        """From the smallest."""
        return sorted(set(self.choices(most).tolist()) - {-1}, key=lambda at: (self._carriages[at].size or 0, at))

    def narrowed(self, most: int) -> tuple[pd.DataFrame, Mapping[str, Part]]:
        """The designs, each with what it loses by the family, and the parts with only the family's carriages."""
        if not (used := self._used(most)):
            return self._designs, self._parts
        notes = pd.Series(
            list(starmap(self._loss, enumerate(self.choices(most).tolist()))), self._designs.index, dtype=object
        )
        return self._designs.assign(**{IN_FAMILY: notes}), with_only(
            self._parts, (self._carriages[at] for at in sorted(used))
        )

    def _merit(self, row: int, carriage: int | Positions) -> Floats:
        """The lower the better: the verdict, then the reservation, then the missed margin."""
        standing = 10 * self._levels[row, carriage] + self._reservations[row, carriage]
        return np.asarray(100 * _GREATEST_USE * standing + self._overuse(row, carriage))

    def _loss(self, row: int, choice: int) -> str | None:
        if (best := self.choices(None)[row]) < 0:
            return "No carriage outside the family holds it either. Mends are sought only for the family's."
        if choice >= 0 and self._merit(row, choice) <= self._merit(row, best):
            return None
        does = "pass" if self._levels[row, best] == PASS else "hold on a condition" if choice < 0 else "do better"
        return f"{self._carriages[best].part_number} would {does}, but is not among the family's carriages."

    def covers(self, most: int) -> pd.DataFrame:
        """What 1, 2, 3, ... different carriages would cover and cost, and last what any number would."""
        counts = range(1, min(most + _FURTHER_COVERS + 1, len(self._used(None))))
        return COVERS.validate(pd.DataFrame(map(self._cover, [*counts, None]), columns=list(COVERS.columns)))

    def _cover(self, most: int | None) -> tuple[object, ...]:
        rows = np.flatnonzero(self.choices(most) >= 0)
        own, quantities = self.choices(most)[rows], self._quantities[rows]
        used = [self._carriages[at] for at in self._used(most)]
        axes = [quantities[self._levels[rows, own] == level].sum() for level in (PASS, CONDITIONAL)]
        mass, cost = (quantities @ of(rows, own) if used else np.nan for of in (self._ranker.mass, self._ranker.cost))
        numbers, currency = ", ".join(each.part_number for each in used), used[0].offer.currency if used else None
        return most, len(used), numbers, *axes, self._quantities.sum() - sum(axes), mass, cost, currency

    def served(self, most: int) -> Iterator[Served]:
        used, names = self._used(most), list(told_apart(self._designs["design"].to_dict()).values())  # type: ignore[arg-type]
        for turn, at in enumerate(used):
            rows, smaller = np.flatnonzero(self.choices(most) == at).tolist(), np.array(used[:turn], np.intp)
            forcing = {row for row in rows if turn and self._merit(row, smaller).min() > self._merit(row, at)}
            rows.sort(key=lambda row: (row not in forcing, -np.nan_to_num(self._uses[row, at])))
            designs = [(names[row], float(self._uses[row, at])) for row in rows]
            yield Served(self._carriages[at], int(self._quantities[rows].sum()), designs, len(forcing))
