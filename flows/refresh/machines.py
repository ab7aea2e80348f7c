"""What a refresh does to the user's designs and machines."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from extractors.designs import DesignFile
from flows.comparing import impacts_on
from flows.refresh.plan import RefreshRequest
from reports.diff_text import diff_rows
from reports.display_units import Units
from schemas.designs import DesignBatch
from schemas.file_names import unescaped
from schemas.parts import Part, carriages_in
from warehouse.summary import Summary


def read_designs(request: RefreshRequest) -> tuple[list[DesignBatch], list[str]]:
    """With the warnings, which name the rows that cannot be read."""
    designs, loads, moves = (
        Path(unescaped(each)) if each else None for each in (request.designs, request.loads, request.moves)
    )
    if not designs:
        return [], []
    batches = list(file := DesignFile(designs, request.decimal, loads, request.encoding, moves))
    faults = [reason for batch in batches for reason in batch.invalid["reason"]]
    return batches, [f"{designs.name}: {each}" for each in (*file.warnings, *faults)]


def add_impacts(
    summary: Summary, batches: list[DesignBatch], before: Mapping[str, Part], after: Mapping[str, Part]
) -> None:
    if not (carriages_in(before) and carriages_in(after)):
        summary.impact_lines = [
            "The designs were not compared, since there are no carriages from before to compare with."
        ]
        return
    impacts = impacts_on(batches, before, after)
    summary.impact_lines = [*impacts.machine_lines(Units.metric), *impacts.new_build_lines()]
    summary.impact_rows = diff_rows(summary.changes, impacts)
