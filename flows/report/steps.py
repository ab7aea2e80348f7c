"""The steps of a report: reading the designs, checking them batch by batch, and writing the file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice, starmap, tee
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from calc.bulk.batches import in_shares, in_slices
from extractors.designs import DesignFile
from flows.report.checking import Checked, best_for_report, best_of_batch, check_for_report, installed_for_report
from flows.sizing import Sizing
from flows.workers.cores import helper_count, on_all_cores
from reports.display_units import Units
from reports.feasibility import ENDINGS
from reports.feasibility.data_files import write_data
from reports.feasibility.inputs import Setting, Spread
from reports.feasibility.tally import Tally
from reports.output_files import check_target, replacing
from schemas.designs import DesignBatch, as_one
from schemas.file_names import storable, unescaped
from schemas.numbers import DecimalMark
from schemas.parts import carriages_in
from schemas.progress import Progress, no_progress
from schemas.scope import WHOLE_WAREHOUSE, Scope
from schemas.wording import listed
from schemas.work_folders import work_folder

#: In one batch. A result takes up to 100 bytes.
_RESULTS_IN_MEMORY, _RESULTS_ON_DISK = 1_000_000, 4_000_000
#: In one batch, where only each design's best carriages are wanted. Starting one takes a few seconds.
_DESIGNS_TO_PRUNE = 60_000
#: These have their reasons and mends written out, which is slow enough to be worth sharing among the cores.
_DESIGNS_FOR_A_WORKBOOK = 1_000

Rows = TypeVar("Rows")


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
    scope: Scope = WHOLE_WAREHOUSE
    encoding: str | None = None
    moves: str | None = None
    #: How many carriages to list for each design, from the best.
    top: int | None = None
    project: str | None = None
    author: str | None = None

    def check_target(self) -> None:
        inputs = (Path(unescaped(path)) for path in (self.designs, self.loads, self.moves) if path)
        check_target(Path(self.out), ENDINGS, Path(self.db), *inputs)


def write_report(
    request: ReportRequest,
    progress: Progress = no_progress,
    spread: Spread = on_all_cores,
    vetted: Callable[[DesignBatch], DesignBatch] = lambda batch: batch,
) -> Tally:
    """`vetted` may set aside more designs than the file's reader does."""
    db, designs, out = Path(request.db), Path(unescaped(request.designs)), Path(request.out)
    loads, moves = (Path(unescaped(path)) if path else None for path in (request.loads, request.moves))
    beside = [path for path in (loads, moves) if path]
    request.check_target()
    warnings: list[str] = []
    sizing, scope, units = Sizing(db, request.scope, warnings.append), request.scope, request.units
    file = DesignFile(designs, request.decimal, loads, request.encoding, moves, sizing.needs)
    warnings += file.warnings
    file.warnings, ending = warnings, out.suffix.lower()
    is_pruned = request.top and ending in (".csv", ".parquet")
    read = file.in_batches(_DESIGNS_TO_PRUNE) if is_pruned else file
    batches, parts, family = candidates = sizing.candidates(map(vetted, read))
    name = storable(f"{designs.name} with {listed([path.name for path in beside])}" if beside else designs.name)
    project, author = (text and storable(text) for text in (request.project, request.author))
    setting = Setting(
        parts, sizing.editions, sizing.decisions, name, units, warnings, scope, request.top, project, author
    )
    if family and scope.max_parts and ending in (".html", ".xlsx"):
        from reports.bills import shown_in
        from reports.product_family import FamilyView

        view = FamilyView.of(family, scope.max_parts, units)
        setting = replace(setting, family=view, bill=shown_in(sizing.bill(candidates), units))
    run = _Run(setting, progress, spread, Tally(warnings=warnings, is_of_installed=scope.installed))
    with replacing(out) as draft:
        if ending == ".html":
            run.write_page(iter(batches), draft, out.with_suffix(".results.parquet"))
        elif ending == ".xlsx":
            run.write_workbook(batches, draft)
        else:
            run.write_data_file(batches, draft)
    editions = {each for part in run.tally.parts if (each := sizing.all_parts[part].bundled_edition)}
    return replace(run.tally, bundled_editions=sorted(editions))


class _Run(NamedTuple):
    setting: Setting
    progress: Progress
    spread: Spread
    tally: Tally

    def _counted(self, rows: Rows, of_batch: Tally) -> Rows:
        self.tally.add(of_batch)
        self.progress("Checking designs", self.tally.designs, 0)
        return rows

    def write_data_file(self, batches: Iterable[DesignBatch], path: Path) -> None:
        parts = self.setting.parts
        if self.setting.scope.installed:
            frames: Iterator[Any] = (installed_for_report(batch, parts) for batch in batches)
            write_data(starmap(self._counted, frames), self.setting, path)
            return
        if top := self.setting.top:
            self._write_best(in_slices(batches, parts, _RESULTS_IN_MEMORY, top), top, path)
            return
        with ExitStack() as stack:
            folder = None
            # Results wait in memory where there is no place for a folder, or the workers are on other machines.
            with suppress(OSError):
                folder = stack.enter_context(work_folder()) if self.spread is on_all_cores else None
            check = partial(check_for_report, parts=parts, units=self.setting.units, folder=folder)
            slices = in_slices(batches, parts, _RESULTS_ON_DISK if folder else _RESULTS_IN_MEMORY)
            with closing(self.spread(check, slices)) as checked:
                frames = chain.from_iterable(map(partial(Checked.frames, parts=parts), checked))
                write_data(starmap(self._counted, frames), self.setting, path)

    def _write_best(self, batches: Iterable[DesignBatch], top: int, path: Path) -> None:
        check = partial(best_for_report, parts=self.setting.parts, units=self.setting.units, top=top)
        ahead, behind = tee((batch, in_shares(batch, helper_count() + 1)) for batch in batches)
        with closing(self.spread(check, (share for _, shares in ahead for share in shares))) as checked:
            frames = (best_of_batch(batch, islice(checked, len(shares))) for batch, shares in behind)
            write_data(starmap(self._counted, frames), self.setting, path)

    def write_workbook(self, batches: Iterable[DesignBatch], path: Path) -> None:
        from reports.feasibility.excel import excel_tables, results_listed, write_excel

        first, count = next(batches := iter(batches)), len(carriages_in(self.setting.parts))
        setting = replace(self.setting, top=self.setting.top or results_listed(sum(map(len, first)), count))
        slices = in_slices(
            chain([first], batches), setting.parts, min(_DESIGNS_FOR_A_WORKBOOK * count, _RESULTS_IN_MEMORY)
        )
        with closing(self.spread(partial(excel_tables, setting=setting), slices)) as tables:
            write_excel(starmap(self._counted, tables), setting, self.tally, path)

    def write_page(self, batches: Iterator[DesignBatch], path: Path, data_file: Path) -> None:
        """Where there are too many designs for a page, it lists the first, and all results go into `data_file`."""
        from reports.feasibility.html import FULL_UP_TO, LISTED_IN_SUMMARY, MOST_RESULTS, write_html

        most = min(FULL_UP_TO, max(MOST_RESULTS // len(carriages_in(self.setting.parts)), LISTED_IN_SUMMARY))
        first = _first_designs(batches, most)
        write = partial(
            write_html, setting=self.setting, path=path, tally=self.tally, progress=self.progress, spread=on_all_cores
        )
        if sum(map(len, first)) <= most:
            write(first)
            return
        with replacing(data_file) as draft:
            self.write_data_file(chain([first], batches), draft)
            write(DesignBatch(*(frame.loc[:LISTED_IN_SUMMARY] for frame in first)), full_data=data_file)


def _first_designs(batches: Iterator[DesignBatch], most: int) -> DesignBatch:
    """All of them, or else whole batches until there are more than so many."""
    taken: list[DesignBatch] = []
    while sum(len(frame) for batch in taken for frame in batch) <= most and (batch := next(batches, None)):
        taken.append(batch)
    return as_one(taken)
