"""The refresh as a Prefect flow: one task for each file, and one for the warehouse."""

# No postponed annotations: Prefect cannot resolve them in a flow that it has pickled for serving.
from collections.abc import Sequence
from contextlib import nullcontext
from datetime import date
from pathlib import Path

from prefect import flow, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.utilities.annotations import quote

from extractors.documents import read_document
from extractors.extract import extract
from extractors.files.kinds import file_kind
from extractors.interpret.user_figures import read_overrides
from extractors.model import Document
from extractors.pdf.excerpts import read_in_ranges
from extractors.versions import fingerprint
from flows.cluster import Cluster, connected
from flows.plan import Job, RefreshRequest
from flows.refresh import head_start_for
from reports.refresh_summary import summary_markdown
from schemas.errors import InputError
from schemas.extraction import Override
from warehouse.editions import Arrival
from warehouse.summary import Summary
from warehouse.updates import Update, apply_update

ARTIFACT_KEY = "railbook-refresh"


# Tasks keep no cache: the warehouse is one, keyed on the file's hash, the profile and the extractor.
@task(task_run_name="extract {job.name}", cache_policy=NO_CACHE, persist_result=False)
def extract_catalog(job: Job, document: Document, request: RefreshRequest, dated: date | None) -> Arrival:
    extraction = extract(job.path, document, job.profile)
    return Arrival(
        extraction,
        job.name,
        job.sha256,
        fingerprint(extraction.profile),
        job.is_sample,
        request.edition,
        request.catalog,
        dated,
        request.add,
    )


@task(task_run_name="reconcile and load", cache_policy=NO_CACHE, persist_result=False)
def load_warehouse(request: RefreshRequest, arrivals: Sequence[Arrival]) -> Summary:
    overrides: list[Override] | None = [] if request.clear_overrides else None
    if request.overrides:
        overrides = read_overrides(Path(request.overrides))
    update = Update(
        arrivals, overrides=overrides, prefer=request.prefer, confirm=request.confirm, dry_run=request.dry_run
    )
    return apply_update(Path(request.db), update)


def _read_on(cluster: Cluster, path: Path) -> Document:
    return read_in_ranges(path, cluster.spread) if file_kind(path) == "pdf" else read_document(path)


@flow(name="railbook-refresh", persist_result=False)
def refresh_catalogs(request: RefreshRequest) -> Summary:
    """Extract new catalog files, validate them, and reconcile them into the warehouse."""
    head_start = head_start_for(request)
    plan, arrivals = head_start.plan, []
    with connected(request.dask) if request.dask and plan.jobs else nullcontext() as cluster:
        for job in plan.jobs:
            try:
                document = _read_on(cluster, job.path) if cluster else head_start.documents.pop(job.sha256)
                # quote keeps Prefect from searching every cell for futures.
                arrivals.append(extract_catalog(job, quote(document), request, plan.edition_date))  # type: ignore[call-overload]
            except InputError as error:
                plan.summary.refused.append(error)
    summary = plan.summary
    if arrivals or request.changes_decisions:
        summary = load_warehouse(request, quote(arrivals))
        summary.unchanged, summary.refused = plan.summary.unchanged, plan.summary.refused + summary.refused
    create_markdown_artifact(summary_markdown(summary), key=ARTIFACT_KEY, description="Parts, changes and conflicts")
    if summary.refused and request.is_drop_folder:
        # Nobody reads a terminal here, so the run's state has to say it.
        raise InputError(None, "\n".join(map(str, summary.refused)))
    return summary
