"""Checks a file of designs and writes the report. It needs no Prefect; flows.report_flow wraps it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

from calc.batches import in_slices
from reports.display_units import Units
from reports.feasibility.outcomes import Outcome, Setting, Tally, work_out
from reports.output_files import replacing
from schemas.designs import DesignBatch
from schemas.progress import Progress, no_progress
from warehouse.connection import fetch, reading
from warehouse.figures import parts_for_checks
from warehouse.queries import decisions

#: Like `map`: applies a function to each batch, and yields the outcomes in order.
Spread = Callable[[Callable[[DesignBatch], Outcome], Iterable[DesignBatch]], Iterable[Outcome]]


def setting_for(db: Path, designs: Path, units: Units) -> Setting:
    """In one reading, so that the editions named are those from which the figures come."""
    with reading(db) as connection:
        editions = fetch(connection, "FROM editions WHERE is_current").dicts()
        return Setting(parts_for_checks(connection), editions, decisions(connection), designs.name, units)


def write_report(
    batches: Iterable[DesignBatch], setting: Setting, out: Path, progress: Progress = no_progress, spread: Spread = map
) -> Tally:
    ending, tally = out.suffix.lower(), Tally()

    def outcomes() -> Iterator[Outcome]:
        work = partial(work_out, parts=setting.parts, with_selections=ending == ".xlsx")
        for outcome in spread(work, in_slices(batches, setting.parts)):
            tally.add(outcome)
            progress("Checking designs", tally.designs, 0)
            yield outcome

    with replacing(out) as draft:
        if ending == ".html":
            from reports.feasibility.html import write_html

            write_html(outcomes(), setting, tally, draft, out, progress)
        elif ending == ".xlsx":
            from reports.feasibility.excel import write_excel

            write_excel(outcomes(), setting, tally, draft)
        else:
            from reports.feasibility.data_files import write_data

            write_data(outcomes(), setting, draft)
    return tally
