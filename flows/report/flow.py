"""The report as a Prefect flow, for clusters and schedules."""

# No postponed annotations: Prefect cannot resolve them in a flow that it has pickled for serving.
from prefect import flow
from prefect.artifacts import create_markdown_artifact

from flows.prefect_server.runs import BOTH_FLOW, REPORT_FLOW
from flows.refresh.flow import refresh_catalogs
from flows.refresh.plan import RefreshRequest
from flows.report.steps import ReportRequest, write_report
from flows.workers.cluster import connected
from reports.feasibility.tally import Tally
from reports.text_safety import for_markdown


@flow(name=REPORT_FLOW, persist_result=False)
def report_designs(request: ReportRequest) -> Tally:
    """Check every design against every carriage, and write the feasibility report."""
    if request.dask:
        with connected(request.dask) as cluster:
            tally = write_report(request, spread=cluster.spread)
    else:
        tally = write_report(request)
    lines = [f"{tally.breakdown}.", tally.of_installed, f"Written to {request.out}.", *tally.warnings, *tally.faults]
    create_markdown_artifact(
        "\n\n".join([f"# {tally.headline}", *map(for_markdown, filter(None, lines))]), key="railbook-report"
    )
    return tally


@flow(name=BOTH_FLOW, persist_result=False)
def refresh_and_report(request: RefreshRequest, report: ReportRequest) -> None:
    """Refresh, and then report, even where a file was refused."""
    try:
        refresh_catalogs(request)
    finally:
        report_designs(report)
