"""The steps of a report: reading the designs, checking them batch by batch, and writing the file."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

from extractors.designs import DesignFile
from flows.report.scratch_folder import scratch_folder
from flows.workers.cores import on_all_cores
from reports.display_units import Units
from reports.feasibility import ENDINGS
from reports.feasibility.outcomes import DATA_ENDINGS, Checked, Outcome, Setting, Spread, Tally, batches_for, work_out
from reports.output_files import check_target, replacing
from schemas.file_names import storable, unescaped
from schemas.numbers import DecimalMark
from schemas.parts import EVERY_CARRIAGE, CarriageFilter
from schemas.progress import Progress, no_progress
from warehouse.connection import fetch
from warehouse.figures import parts_for_checks
from warehouse.queries import decisions
from warehouse.reading import reading


@dataclass(frozen=True)
class ReportRequest:
    """The parameters of the report flow."""

    db: str
    designs: str
    out: str
    units: Units = Units.metric
    decimal: DecimalMark | None = None
    dask: str | None = None
    loads: str | None = None
    carriages: CarriageFilter = EVERY_CARRIAGE
    encoding: str | None = None


def write_report(request: ReportRequest, progress: Progress = no_progress, spread: Spread = on_all_cores) -> Tally:
    db, designs, out = Path(request.db), Path(unescaped(request.designs)), Path(request.out)
    loads = Path(unescaped(request.loads)) if request.loads else None
    check_target(out, ENDINGS, designs, db, *filter(None, [loads]))
    # In one reading, so that the editions named are those from which the figures come.
    with reading(db) as connection:
        editions = fetch(connection, "FROM editions WHERE is_current").dicts()
        parts, decided = parts_for_checks(connection, request.carriages), decisions(connection)
    file = DesignFile(designs, request.decimal, loads, request.encoding)
    name = storable(f"{designs.name} with {loads.name}" if loads else designs.name)
    setting = Setting(parts, editions, decided, name, request.units, file.warnings, request.carriages.words)
    ending, tally = out.suffix.lower(), Tally(warnings=file.warnings)

    def counted(outcome: Outcome) -> Outcome:
        tally.add(outcome)
        progress("Checking designs", tally.designs, 0)
        return outcome

    with ExitStack() as stack:
        folder = None
        # A cluster's workers do not share this machine's disk.
        if spread is on_all_cores and ending in DATA_ENDINGS:
            folder, spread = stack.enter_context(scratch_folder()), partial(on_all_cores, is_last_call=True)
        draft, batches = stack.enter_context(replacing(out)), batches_for(file, parts, ending, folder)
        work = partial(work_out, parts=parts, ending=ending, folder=folder)
        checked = stack.enter_context(closing(spread(work, batches)))
        # A loop's variable would keep each batch's results in memory while the next are worked out.
        outcomes = map(counted, chain.from_iterable(map(partial(Checked.outcomes, parts=parts), checked)))
        if ending == ".html":
            from reports.feasibility.html import write_html

            write_html(outcomes, setting, tally, draft, out, progress, on_all_cores)
        elif ending == ".xlsx":
            from reports.feasibility.excel import write_excel

            write_excel(outcomes, setting, tally, draft)
        else:
            from reports.feasibility.data_files import write_data

            write_data(outcomes, setting, draft)
    return tally
