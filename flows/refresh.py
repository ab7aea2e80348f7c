"""Runs the refresh flow, and spares Prefect where there is nothing for it to do."""

from __future__ import annotations

from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import TYPE_CHECKING

from flows.cluster import require_dask
from flows.plan import Plan, RefreshRequest, make_plan
from flows.server import prefect_session, prepare_server
from schemas.errors import InputError, require_unicode
from schemas.file_names import storable
from schemas.progress import Progress, no_progress
from warehouse.summary import Summary

if TYPE_CHECKING:
    from extractors.model import Document


@dataclass
class HeadStart:
    """What was done while the server started. A flow run from a schedule has none, and does it all itself."""

    plan: Plan
    documents: dict[str, Document] = field(default_factory=dict)


_HEAD_START: ContextVar[HeadStart | None] = ContextVar("head_start", default=None)


def head_start_for(request: RefreshRequest) -> HeadStart:
    # A function, because a served flow is pickled with its globals, and a ContextVar cannot be.
    return _HEAD_START.get() or _read_ahead(make_plan(request), request, no_progress)


def refresh(request: RefreshRequest, progress: Progress = no_progress, verbose: bool = False) -> Summary:
    require_unicode(request.db, request.overrides, request.profile, request.edition, request.catalog)
    if request.dask:
        require_dask()
    plan = make_plan(request)
    if plan.jobs or request.changes_decisions:
        prepare_server()
    head_start = _read_ahead(plan, request, progress)
    if not plan.jobs and not request.changes_decisions:
        return plan.summary
    progress("Loading the warehouse", 0, 0)
    # These need no Prefect, and so are imported while its server starts.
    for module in ("extractors.extract", "warehouse.updates"):
        import_module(module)

    token = _HEAD_START.set(head_start)
    try:
        with prefect_session(verbose):
            from flows.refresh_flow import refresh_catalogs

            # Prefect stores the parameters. The plan has the real paths.
            return refresh_catalogs(replace(request, paths=tuple(map(storable, request.paths))))
    finally:
        _HEAD_START.reset(token)


def _read_ahead(plan: Plan, request: RefreshRequest, progress: Progress) -> HeadStart:
    head_start = HeadStart(plan)
    if not plan.jobs or request.dask:
        return head_start
    from extractors.documents import read_documents

    outcomes = read_documents([job.path for job in plan.jobs], progress=progress)
    for job, outcome in zip(list(plan.jobs), outcomes, strict=True):
        if isinstance(outcome, InputError):
            plan.summary.refused.append(outcome)
            plan.jobs.remove(job)
        else:
            head_start.documents[job.sha256] = outcome
    return head_start
