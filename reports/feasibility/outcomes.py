"""One batch of designs worked out for a report. This is the unit that can be sent to another machine."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from calc.batches import RESULT_ROWS, has_full_reasons, in_slices, with_invalid
from calc.case_table import Wording
from calc.cell_files import CellFile
from calc.check import check_in_blocks
from calc.result_blocks import ResultBlocks
from calc.selection import choose
from calc.selection.ranking import FEASIBLE, is_selected, ranked
from reports.display_units import Units
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import RESULTS, RULES_OF_ROWS

DATA_ENDINGS = (".csv", ".parquet")
_FAULTS_KEPT = 1000
#: Half the time of a batch of a million results goes into starting its passes. A result takes 55 bytes.
_RESULTS_IN_MEMORY, _RESULTS_ON_DISK = 1_000_000, 4_000_000
#: One frame is written while the next is laid out. Larger ones would take a million designs over 1 GB.
_RESULTS_IN_A_FRAME = 300_000

#: Like `map`: applies a function to each item, and yields what it gives in order.
Spread = Callable[[Callable[[Any], Any], Iterable[Any]], Generator[Any, None, None]]


@dataclass(frozen=True)
class Setting:
    """What a report is made from, besides the designs."""

    parts: Mapping[str, Part]
    editions: list[dict[str, Any]]
    #: The user's overrides and preferences, in words.
    decisions: list[str]
    designs_name: str
    units: Units = Units.metric
    #: What of the design file was not read. Whoever is handed the report must see it too.
    warnings: Sequence[str] = ()
    #: Which carriages were checked, where not all were.
    only: str = ""


class Outcome(NamedTuple):
    batch: DesignBatch
    #: With `is_selected`, and with invalid designs in their places.
    results: pd.DataFrame
    #: One row per design; only for a workbook.
    selections: pd.DataFrame | None


class Checked(NamedTuple):
    """What comes back from another process: small, and with only light work left to do."""

    batch: DesignBatch
    blocks: ResultBlocks
    selections: pd.DataFrame | None

    def outcomes(self, parts: Mapping[str, Part]) -> Iterator[Outcome]:
        start = 0
        # Selections are for the whole batch, which is small where it has them.
        for some in in_slices([self.batch], parts, _RESULTS_IN_A_FRAME) if self.selections is None else [self.batch]:
            results = self.blocks.frame(start, start + len(some.valid))
            (RULES_OF_ROWS if start else RESULTS).validate(results, inplace=True)
            start += len(some.valid)
            results["is_selected"] = is_selected(results, some.valid, parts)
            yield Outcome(some, with_invalid(results, some), self.selections)
            # Its memory is needed for the next.
            del results
        if self.blocks.file:
            self.blocks.file.discard()


def batches_for(
    file: Iterable[DesignBatch], parts: Mapping[str, Part], ending: str, folder: Path | None
) -> Iterator[DesignBatch]:
    """A workbook's selections are made from one frame. Else larger is quicker."""
    most = _RESULTS_ON_DISK if folder else _RESULTS_IN_MEMORY
    return in_slices(file, parts, most if ending in DATA_ENDINGS else RESULT_ROWS)


def work_out(batch: DesignBatch, parts: Mapping[str, Part], ending: str, folder: Path | None) -> Checked:
    """Results wait in `folder`. `ending` is the report's: a page keeps short reasons, which its cells can share."""
    wording = Wording.FULL if ending != ".html" and has_full_reasons(batch) else Wording.SHORT
    blocks = check_in_blocks(batch.valid, parts, wording, CellFile(folder) if folder else None)
    selections = choose(ranked(blocks.frame(), batch.valid, parts), batch, parts, 1) if ending == ".xlsx" else None
    return Checked(batch, blocks, selections)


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

    def add(self, outcome: Outcome) -> None:
        self.designs += sum(map(len, outcome.batch))
        self.invalid += len(outcome.batch.invalid)
        self.faults += outcome.batch.invalid["reason"].tolist()[: _FAULTS_KEPT - len(self.faults)]
        selected = np.flatnonzero(outcome.results["is_selected"])
        for name, counter in (("verdict", self.verdicts), ("part_number", self.parts)):
            texts = outcome.results[name].cat
            counter.update(texts.categories.to_numpy().take(texts.codes.to_numpy().take(selected)).tolist())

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
