"""How many of a report's designs are feasible, and with which carriages."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import pandas as pd

from calc.selection.ranking import FEASIBLE
from schemas.designs import DesignBatch

_FAULTS_KEPT = 1000


@dataclass
class Tally:
    designs: int = 0
    invalid: int = 0
    #: Feasible designs by their verdict, and by their selected carriage.
    verdicts: Counter[str] = field(default_factory=Counter)
    parts: Counter[str] = field(default_factory=Counter)
    warnings: list[str] = field(default_factory=list)
    #: The first of the invalid rows' reasons. The report has them all.
    faults: list[str] = field(default_factory=list)
    #: Those of the library from which a selected carriage is.
    bundled_editions: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, batch: DesignBatch, selected: pd.DataFrame) -> Tally:
        """`selected` has the first choice of each feasible design."""
        verdicts, parts = (Counter(selected[name].tolist()) for name in ("verdict", "part_number"))
        faults = batch.invalid["reason"].tolist()[:_FAULTS_KEPT]
        return cls(sum(map(len, batch)), len(batch.invalid), verdicts, parts, faults=faults)

    def add(self, other: Tally) -> None:
        self.designs += other.designs
        self.invalid += other.invalid
        self.verdicts += other.verdicts
        self.parts += other.parts
        self.faults += other.faults[: _FAULTS_KEPT - len(self.faults)]

    @property
    def feasible(self) -> int:
        return sum(self.verdicts[verdict] for verdict in FEASIBLE)

    @property
    def headline(self) -> str:
        noun, verb = "design" if self.designs == 1 else "designs", "is" if 1 in (self.feasible, self.designs) else "are"
        return f"{self.feasible:,} of {self.designs:,} {noun} {verb} feasible"

    @property
    def breakdown(self) -> str:
        counts = {
            "with a carriage that passes": self.verdicts["pass"],
            "only on a condition": self.verdicts["conditional"],
            "with no carriage known to hold": self.designs - self.invalid - self.feasible,
            "invalid": self.invalid,
        }
        return ", ".join(f"{count:,} {words}" for words, count in counts.items() if count)
