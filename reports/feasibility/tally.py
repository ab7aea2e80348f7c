"""How many of a report's designs are feasible, and with which carriages."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from calc.selection.ranking import FEASIBLE
from schemas.designs import DesignBatch
from schemas.results import VERDICTS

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
    #: The verdicts of the carriages that designs are built with.
    installed: Counter[str] = field(default_factory=Counter)
    #: No other carriage was checked.
    is_of_installed: bool = False

    @classmethod
    def of(cls, batch: DesignBatch, selected: pd.DataFrame, installed: pd.Series[Any]) -> Tally:
        """`selected` has the first choice of each feasible design, and `installed` their own carriages' verdicts."""
        verdicts, parts = (Counter(selected[name].tolist()) for name in ("verdict", "part_number"))
        faults = batch.invalid["reason"].tolist()[:_FAULTS_KEPT]
        own = Counter(installed.dropna().tolist())
        # A carriage that the warehouse lacks, or that an option leaves out, may have no result.
        own["unknown"] += int(batch.valid["installed_part"].notna().sum()) - own.total()
        return cls(sum(map(len, batch)), len(batch.invalid), verdicts, parts, faults=faults, installed=+own)

    def add(self, other: Tally) -> None:
        self.designs += other.designs
        self.invalid += other.invalid
        self.verdicts += other.verdicts
        self.parts += other.parts
        self.installed += other.installed
        self.faults += other.faults[: _FAULTS_KEPT - len(self.faults)]

    @property
    def feasible(self) -> int:
        return sum(self.verdicts[verdict] for verdict in FEASIBLE)

    @property
    def headline(self) -> str:
        noun, verb = "design" if self.designs == 1 else "designs", "is" if 1 in (self.feasible, self.designs) else "are"
        as_built = " as built" * self.is_of_installed
        return f"{self.feasible:,} of {self.designs:,} {noun} {verb} feasible{as_built}"

    @property
    def breakdown(self) -> str:
        counts = {
            "with a carriage that passes": self.verdicts["pass"],
            "only on a condition": self.verdicts["conditional"],
            "whose carriage is not known to hold" if self.is_of_installed else "with no carriage known to hold": (
                self.designs - self.invalid - self.feasible
            ),
            "invalid": self.invalid,
        }
        return ", ".join(f"{count:,} {words}" for words, count in counts.items() if count)

    @property
    def of_installed(self) -> str | None:
        """That some carriage would hold says nothing of the one that a machine has."""
        if not self.installed:
            return None
        counts = (f"{self.installed[verdict]:,} {verdict}" for verdict in VERDICTS if self.installed[verdict])
        return f"The carriages that are installed: {', '.join(counts)}."
