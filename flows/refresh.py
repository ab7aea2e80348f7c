"""Runs the refresh flow, and spares Prefect where there is nothing for it to do."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from flows.plan import Plan, RefreshRequest, make_plan
from flows.server import prefect_session, prepare_server
from schemas.errors import InputError
from warehouse.summary import Summary

if TYPE_CHECKING:
    from extractors.model import Document

#: Told what is being done, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]


def no_progress(what: str, done: int, total: int) -> None:
    """For callers that show none."""


@dataclass
class HeadStart:
    """What was done while the server started. A flow run from a schedule has none, and does it all itself."""

    plan: Plan
    documents: dict[str, Document] = field(default_factory=dict)


_HEAD_START: ContextVar[HeadStart | None] = ContextVar("head_start", default=None)


def head_start_for(request: RefreshRequest) -> HeadStart:
    # A function, because a served flow is pickled with its globals, and a ContextVar cannot be.
    return _HEAD_START.get() or HeadStart(make_plan(request))


def refresh(request: RefreshRequest, progress: Progress = no_progress, verbose: bool = False) -> Summary:
    plan = make_plan(request)
    if plan.jobs or request.changes_decisions:
        prepare_server()
    head_start = _read_ahead(plan, progress)
    if not plan.jobs and not request.changes_decisions:
        return plan.summary
    progress("Loading the warehouse", 0, 0)
    # These need no Prefect, and so are imported while its server starts.
    import warehouse.updates  # noqa: F401

    token = _HEAD_START.set(head_start)
    try:
        with prefect_session(verbose):
            from flows.refresh_flow import refresh_catalogs

            return refresh_catalogs(request)
    finally:
        _HEAD_START.reset(token)


def _read_ahead(plan: Plan, progress: Progress) -> HeadStart:
    head_start = HeadStart(plan)
    for job in list(plan.jobs):
        from extractors.documents import read_document

        progress(f"Reading {job.path.name}", 0, 0)
        try:
            head_start.documents[job.sha256] = read_document(job.path)
        except InputError as error:
            plan.summary.refused.append(error)
            plan.jobs.remove(job)
    return head_start
