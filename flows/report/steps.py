"""The steps of a report: reading the designs, checking them batch by batch, and writing the file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, starmap
from pathlib import Path

import pandas as pd

from calc.bulk.batches import in_slices, with_invalid
from extractors.designs import DesignFile
from flows.report.checking import Checked, check_for_report
from flows.report.scratch_folder import scratch_folder
from flows.workers.cores import on_all_cores
from reports.display_units import Units
from reports.feasibility import ENDINGS
from reports.feasibility.data_files import write_data
from reports.feasibility.inputs import Setting, Spread
from reports.feasibility.tally import Tally
from reports.output_files import check_target, replacing
from schemas.designs import DesignBatch
from schemas.file_names import storable, unescaped
from schemas.numbers import DecimalMark
from schemas.parts import EVERY_CARRIAGE, CarriageFilter
from schemas.progress import Progress, no_progress
from warehouse.connection import fetch
from warehouse.figures import parts_for_checks
from warehouse.queries import decisions
from warehouse.reading import reading

#: In one batch. A result takes about 100 bytes.
_RESULTS_IN_MEMORY, _RESULTS_ON_DISK = 1_000_000, 4_000_000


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

    def count(of_batch: Tally) -> None:
        tally.add(of_batch)
        progress("Checking designs", tally.designs, 0)

    def counted_results(batch: DesignBatch, results: pd.DataFrame) -> pd.DataFrame:
        count(Tally.of(batch, results.loc[results["is_selected"], ["verdict", "part_number"]]))
        return with_invalid(results, batch)

    def write_data_file(batches: Iterable[DesignBatch], path: Path) -> None:
        # A cluster's workers do not share this machine's disk.
        folder = stack.enter_context(scratch_folder()) if spread is on_all_cores else None
        slices = in_slices(batches, parts, _RESULTS_ON_DISK if folder else _RESULTS_IN_MEMORY)
        with closing(
            spread(partial(check_for_report, parts=parts, units=request.units, folder=folder), slices)
        ) as checked:
            frames = chain.from_iterable(map(partial(Checked.frames, parts=parts), checked))
            write_data(starmap(counted_results, frames), setting, path)

    with ExitStack() as stack:
        draft = stack.enter_context(replacing(out))
        if ending == ".html":
            from reports.feasibility.html import FULL_UP_TO, LISTED_IN_SUMMARY, WholeFile, write_html

            batches, whole = iter(file), None
            listed = _first_designs(batches, FULL_UP_TO)
            if sum(map(len, listed)) > FULL_UP_TO:
                whole = WholeFile(tally, out.with_suffix(".results.parquet"))
                write_data_file(chain([listed], batches), stack.enter_context(replacing(whole.results)))
                listed = DesignBatch(*(frame.loc[:LISTED_IN_SUMMARY] for frame in listed))
            return replace(write_html(listed, setting, draft, progress, on_all_cores, whole), warnings=file.warnings)
        if ending == ".xlsx":
            from reports.feasibility.excel import excel_tables, write_excel

            def counted_tables(tables: dict[str, pd.DataFrame], of_batch: Tally) -> dict[str, pd.DataFrame]:
                count(of_batch)
                return tables

            with closing(spread(partial(excel_tables, setting=setting), in_slices(file, parts))) as worked_out:
                write_excel(starmap(counted_tables, worked_out), setting, tally, draft)
        else:
            write_data_file(file, draft)
    return tally


def _first_designs(batches: Iterator[DesignBatch], most: int) -> DesignBatch:
    """All of them, or else whole batches until there are more than so many."""
    taken: list[DesignBatch] = []
    while sum(len(frame) for batch in taken for frame in batch) <= most and (batch := next(batches, None)):
        taken.append(batch)
    return DesignBatch(*map(pd.concat, zip(*taken, strict=True)))
