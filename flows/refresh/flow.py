"""The refresh as a Prefect flow: plan, read each file, interpret each, and load them all.

A stage that refuses its input ends as a failed task, with the reason. The other files go on.
"""

# No postponed annotations: Prefect cannot resolve them in a flow that it has pickled for serving.
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from datetime import date
from pathlib import Path
from typing import Any

from prefect import State, flow, get_run_logger, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.runtime import task_run
from prefect.states import Failed
from prefect.task_runners import ThreadPoolTaskRunner
from prefect.utilities.annotations import quote

from extractors.documents import read_document
from extractors.extract import Hints, extract
from extractors.files.encodings import stated_encoding
from extractors.interpret.user_figures import read_overrides
from extractors.library import read_library
from extractors.model import Document
from extractors.page_cache import CachedReader, trim_cache
from extractors.pdf.excerpts import ClusterReader
from extractors.pdf.reader import MOST_WORKERS, LocalReader, PageReader
from extractors.pdf.workers import ReaderDiedError
from extractors.versions import fingerprint
from flows.prefect_server.runs import REFRESH_FLOW, wait_until_recorded
from flows.prefect_server.session import show_progress
from flows.refresh.plan import Job, Plan, RefreshRequest, make_plan
from flows.state_folder import pages_folder
from flows.workers.cluster import connected
from reports.refresh_summary import summary_markdown
from reports.text_safety import for_terminal
from schemas.errors import InputError
from schemas.extraction import Override
from schemas.parts import Part
from warehouse.editions import Arrival
from warehouse.figures import load_parts
from warehouse.summary import Summary
from warehouse.updates import Update, apply_update

ARTIFACT_KEY = "railbook-refresh"


def _stage(retries: int = 0, **options: Any) -> Callable[[Callable[..., Any]], Any]:
    """Prefect keeps no result: pages have a cache of their own, and the warehouse is the cache of all the rest."""
    return task(cache_policy=NO_CACHE, persist_result=False, retries=retries, **options)


class RefusedFilesError(InputError):
    """The refresh went through, but not for every file."""

    def __init__(self, summary: Summary) -> None:
        super().__init__(None, "\n".join(map(str, summary.refused)))
        self.summary = summary


def _failed(error: InputError) -> State[Any]:
    """Returned, since a raised error would be logged with a traceback that says nothing to a user."""
    return Failed(message=str(error), data=error)


def _outcome(state: State[Any]) -> Any:
    """A stage's result or its refusal. Any other failure is raised."""
    result = state.result(raise_on_failure=False)
    return result if state.is_completed() or isinstance(result, InputError) else state.result()


def _has_died(task: Any, run: Any, state: State[Any]) -> bool:
    return isinstance(state.result(raise_on_failure=False), ReaderDiedError)


@_stage(name="plan", task_run_name="plan")
def plan_refresh(request: RefreshRequest) -> Plan | State[Any]:
    try:
        return make_plan(request)
    except InputError as error:
        return _failed(error)


@_stage(name="read", task_run_name="read {job.name}", retries=1, retry_delay_seconds=0, retry_condition_fn=_has_died)
def read_file(job: Job, reader: PageReader) -> Document | State[Any]:
    if job.fault:
        return _failed(job.fault)
    if job.is_library:
        return Document(())
    try:
        cached = CachedReader(reader, pages_folder(), job.sha256)
        return read_document(job.path, None, cached, show_progress, job.with_hidden)
    except InputError as error:
        if isinstance(error, ReaderDiedError) and task_run.run_count == 1:
            raise
        return _failed(error)


@_stage(name="interpret", task_run_name="interpret {job.name}")
def interpret_file(job: Job, document: Document, request: RefreshRequest, dated: date | None) -> Arrival | State[Any]:
    try:
        if job.is_library:
            cited, figures = read_library(job.path)
            # It is read again only when its file changes.
            return Arrival(figures, cited, job.sha256, fingerprint="", is_library=True)
        extraction = extract(
            job.path,
            document,
            job.profile,
            Hints(job.profiles, request.columns, request.vendor, job.vendor, job.with_hidden),
        )
    except InputError as error:
        return _failed(error)
    reading = fingerprint(extraction.profile, job.with_hidden)
    said = request.edition, request.catalog, dated, request.add
    return Arrival(extraction, job.name, job.sha256, reading, job.is_sample, *said)


def _load_for_designs(request: RefreshRequest, update: Update) -> Summary:
    """A scheduled run loads its files even where the designs cannot be read."""
    from flows.refresh.machines import add_impacts, read_designs

    try:
        batches, warnings = read_designs(request)
    except InputError as error:
        if not request.is_drop_folder:
            raise
        batches, warnings = [], [f"No machine was checked: {error}"]
    states: list[dict[str, Part]] = []
    summary = apply_update(Path(request.db), update, lambda connection: states.append(load_parts(connection)))
    summary.warnings += warnings
    if batches:
        show_progress("Checking your designs")
        add_impacts(summary, batches, *states)
    if request.is_drop_folder:
        get_run_logger().warning("%s", for_terminal("\n".join([*summary.impact_lines, *warnings])))
    return summary


@_stage(name="load", task_run_name="load")
def load_warehouse(request: RefreshRequest, arrivals: Sequence[Arrival]) -> Summary | State[Any]:
    show_progress("Loading the warehouse")
    try:
        overrides: list[Override] | None = [] if request.clear_overrides else None
        warnings: list[str] = []
        if request.overrides:
            overrides = read_overrides(Path(request.overrides), warnings.append)
        update = Update(arrivals, (), overrides, request.prefer, request.confirm, request.dry_run)
        summary = _load_for_designs(request, update) if request.designs else apply_update(Path(request.db), update)
    except InputError as error:
        return _failed(error)
    summary.warnings += warnings
    return _failed(RefusedFilesError(summary)) if summary.refused else summary


def _read_and_interpret(request: RefreshRequest, plan: Plan, ended: list[State[Any]]) -> list[State[Any]]:
    """Each file's last state. Files are read side by side, and each is interpreted while the next are read."""
    with ExitStack() as stack:
        stack.callback(trim_cache, pages_folder())
        reader: PageReader = stack.enter_context(closing(LocalReader()))
        if request.dask and plan.jobs:
            reader = ClusterReader(reader, stack.enter_context(connected(request.dask)).spread)
        # quote keeps Prefect from searching every cell for futures.
        readings = [read_file.submit(quote(job), reader) for job in plan.jobs]
        states = []
        for job, reading in zip(plan.jobs, readings, strict=True):
            reading.wait()
            ended.append(reading.state)
            if reading.state.is_completed():
                given = quote(job), quote(reading.result()), request, plan.edition_date
                ended.append(interpret_file(*given, wait_for=[reading], return_state=True))
            states.append(ended[-1])
        return states


def _refresh(request: RefreshRequest, ended: list[State[Any]]) -> Summary:
    """`ended` gathers the state of every task."""
    ended.append(plan_refresh(request, return_state=True))
    if isinstance(plan := _outcome(ended[-1]), InputError):
        raise plan
    states = _read_and_interpret(request, plan, ended)
    outcomes = list(map(_outcome, states))
    summary: Summary = plan.summary
    if (arrivals := [each for each in outcomes if isinstance(each, Arrival)]) or request.changes_decisions:
        done = [state for state in states if state.is_completed()]
        ended.append(load_warehouse(request, quote(arrivals), wait_for=done, return_state=True))
        loaded = _outcome(ended[-1])
        if isinstance(loaded, InputError) and not isinstance(loaded, RefusedFilesError):
            raise loaded
        summary = loaded.summary if isinstance(loaded, RefusedFilesError) else loaded
        summary.unchanged = plan.summary.unchanged
    summary.refused[:0] = [each for each in outcomes if isinstance(each, InputError)]
    return summary


@flow(name=REFRESH_FLOW, persist_result=False, retries=0, task_runner=ThreadPoolTaskRunner(MOST_WORKERS))
def refresh_catalogs(request: RefreshRequest) -> Any:
    """Read new catalog files, interpret them by their profiles, and reconcile them into the warehouse."""
    ended: list[State[Any]] = []
    try:
        with stated_encoding(request.encoding):
            summary = _refresh(request, ended)
    except InputError as error:
        return _failed(error)
    finally:
        wait_until_recorded(len(ended))
    create_markdown_artifact(summary_markdown(summary), key=ARTIFACT_KEY, description="Parts, changes and conflicts")
    return _failed(RefusedFilesError(summary)) if summary.refused else summary


def run_refresh(request: RefreshRequest) -> Summary:
    """The summary also of a run that failed because it refused some files."""
    outcome: Summary | InputError = _outcome(refresh_catalogs(request, return_state=True))
    if isinstance(outcome, RefusedFilesError):
        return outcome.summary
    if isinstance(outcome, InputError):
        raise outcome
    return outcome
