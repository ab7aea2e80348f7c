"""Runs a report. Prefect is used only for a cluster or a schedule."""

from __future__ import annotations

from dataclasses import replace

from flows.report.steps import ReportRequest, write_report
from reports.feasibility.tally import Tally
from schemas.errors import require_unicode
from schemas.file_names import escaped
from schemas.progress import Progress, no_progress


def report(request: ReportRequest, progress: Progress = no_progress, verbose: bool = False) -> Tally:
    if not request.dask:
        return write_report(request, progress)
    from flows.prefect_server.session import run_in_session
    from flows.workers.cluster import require_dask

    require_dask()
    require_unicode(request.db, request.out)

    def run() -> Tally:
        from flows.report.flow import report_designs

        loads, moves = (path and escaped(path) for path in (request.loads, request.moves))
        return report_designs(replace(request, designs=escaped(request.designs), loads=loads, moves=moves))

    progress("Checking designs on the cluster", 0, 0)
    return run_in_session(run, progress, verbose)
