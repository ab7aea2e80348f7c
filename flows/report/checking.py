"""One batch of designs, checked for a report. This is the unit that goes to another process or machine."""

from __future__ import annotations

import uuid
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import pyarrow as pa

from calc.bulk.batches import check_installed, in_slices, with_invalid, wording_for
from calc.bulk.best_results import best_pairs, in_order, with_pairs
from calc.bulk.results import Results
from calc.selection.installed import installed_pairs
from calc.selection.ranking import FEASIBLE, is_selected, ranks_in
from reports.display_units import Units
from reports.feasibility.tally import Tally
from schemas.designs import DesignBatch
from schemas.parts import Part

#: One frame is written while the next is laid out. Larger ones would take a million designs over 1 GB.
_RESULTS_IN_A_FRAME = 200_000


def _with_tally(results: pd.DataFrame, batch: DesignBatch) -> tuple[pd.DataFrame, Tally]:
    selected, installed = (
        results.loc[results[name], ["verdict", "part_number"]] for name in ("is_selected", "is_installed")
    )
    return with_invalid(results, batch), Tally.of(batch, selected, installed["verdict"])


class Checked(NamedTuple):
    """What comes back: small, and with only light work left to do."""

    batch: DesignBatch
    results: Results
    #: Where the results wait.
    file: Path | None

    def frames(self, parts: Mapping[str, Part]) -> Iterator[tuple[pd.DataFrame, Tally]]:
        """For some of the designs at a time: their results with `is_selected`, and their tally."""
        start = 0
        for some in in_slices([self.batch], parts, _RESULTS_IN_A_FRAME):
            results = self.results.frame(start, start := start + len(some.valid))
            results["is_selected"] = is_selected(results, some.valid, parts)
            yield _with_tally(results, some)
            # Its memory is needed for the next.
            del results
        if self.file:
            self.file.unlink(missing_ok=True)


def check_for_report(batch: DesignBatch, parts: Mapping[str, Part], units: Units, folder: Path | None) -> Checked:
    # Else the memory that the last frames took stays with this process, beside what the checks take.
    pa.system_memory_pool().release_unused()
    file = folder and folder / uuid.uuid4().hex
    return Checked(batch, Results(batch.valid, parts, wording_for(batch), file, units.sentence), file)


def best_for_report(designs: DesignBatch, parts: Mapping[str, Part], units: Units, top: int) -> pd.DataFrame:
    """Only the `top` best results of each valid design, and then its own carriage's, with `is_selected`."""
    best, own = best_pairs(designs.valid, parts, top), installed_pairs(designs.valid, parts)
    rows, carriages = with_pairs(best, own)
    results = Results(designs.valid, parts, wording_for(designs), show=units.sentence, pairs=(rows, carriages)).frame()
    return results.assign(is_selected=(ranks_in(rows) == 1) & results["verdict"].isin(FEASIBLE))


def best_of_batch(batch: DesignBatch, pieces: Iterable[pd.DataFrame]) -> tuple[pd.DataFrame, Tally]:
    return _with_tally(in_order(list(pieces)), batch)


def installed_for_report(batch: DesignBatch, parts: Mapping[str, Part]) -> tuple[pd.DataFrame, Tally]:
    """Each design's own carriage is the selected one, if it holds."""
    results = check_installed(batch, parts)
    results["is_selected"] = results["verdict"].isin(FEASIBLE)
    return results, Tally.of(batch, results[results["is_selected"]], results.loc[results["is_installed"], "verdict"])
