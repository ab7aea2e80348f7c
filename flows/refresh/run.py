"""Runs the refresh flow, and spares Prefect where there is nothing for it to do."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from flows.prefect_server.session import run_in_session
from flows.refresh.plan import RefreshRequest, make_plan
from flows.state_folder import runs_folder
from flows.workers.cluster import require_dask
from schemas.errors import require_unicode
from schemas.file_names import escaped
from schemas.progress import Progress, no_progress
from warehouse.client_files import require_changeable
from warehouse.summary import Summary


def refresh(request: RefreshRequest, progress: Progress = no_progress, verbose: bool = False) -> Summary:
    require_unicode(
        request.db,
        request.overrides,
        request.profile,
        request.edition,
        request.catalog,
        request.vendor,
        *request.columns,
    )
    if request.dask:
        require_dask()
    designs, loads, moves = (path and escaped(path) for path in (request.designs, request.loads, request.moves))
    request = replace(request, paths=tuple(map(escaped, request.paths)), designs=designs, loads=loads, moves=moves)
    # The flow makes its own plan. This one only avoids starting Prefect when no file is new, or none exists.
    plan = make_plan(request)
    if not request.changes_decisions and not any(job.path.is_file() for job in plan.jobs):
        unchecked = ["Nothing new was loaded, so the designs were not checked again."] * bool(designs)
        return replace(plan.summary, impact_lines=unchecked, refused=[job.fault for job in plan.jobs if job.fault])
    if not request.dry_run:
        require_changeable(Path(request.db))

    def run() -> Summary:
        from flows.refresh.flow import run_refresh

        return run_refresh(request)

    progress("Starting Prefect" + ", which takes longer the first time" * (not runs_folder().exists()), 0, 0)
    return run_in_session(run, progress, verbose, needs=["flows.refresh.flow"])
