"""Refreshes from a drop folder on a schedule, with Prefect's own serving."""

from __future__ import annotations

import os
from dataclasses import asdict
from pathlib import Path

from flows.plan import RefreshRequest
from flows.report import ReportRequest
from flows.server import URL_VARIABLE, prefect_session
from schemas.errors import InputError


def serve_folder(
    folder: Path, db: Path, name: str, every_seconds: int, cron: str | None, report: ReportRequest | None
) -> None:
    """Runs until it is interrupted."""
    if not os.environ.get(URL_VARIABLE):
        raise InputError(None, f"A schedule needs a lasting server: run `prefect server start`, and set {URL_VARIABLE}")
    if not folder.is_dir():
        raise InputError(folder, "no such folder")
    parameters = {"request": asdict(RefreshRequest(str(db.resolve()), (str(folder.resolve()),), is_drop_folder=True))}
    with prefect_session(verbose=True):
        from prefect.schedules import Cron, Interval
        from prefect.types.entrypoint import EntrypointType

        from flows.refresh_flow import refresh_catalogs
        from flows.report_flow import refresh_and_report

        try:
            schedule = Cron(cron) if cron else Interval(every_seconds)
        except ValueError as error:
            raise InputError("--cron", str(error)) from None
        (refresh_and_report if report else refresh_catalogs).serve(
            name,
            schedule=schedule,
            parameters=parameters | ({"report": asdict(report)} if report else {}),
            limit=1,
            entrypoint_type=EntrypointType.MODULE_PATH,
        )
