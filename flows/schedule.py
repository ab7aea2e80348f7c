"""Refreshes from a drop folder on a schedule, with Prefect's own serving."""

from __future__ import annotations

from dataclasses import asdict, replace
from pathlib import Path

from flows.prefect_server.session import prefect_session
from flows.prefect_server.surroundings import away_from_unreadable_settings
from flows.refresh.plan import RefreshRequest
from flows.report.steps import ReportRequest
from schemas.errors import InputError, require_unicode
from schemas.file_names import escaped

_NOT_IN_NAMES = "/%&><"


def serve_folder(
    folder: Path, db: Path, name: str, every_seconds: int, cron: str | None, report: ReportRequest | None
) -> None:
    """Runs until it is interrupted."""
    if not folder.is_dir():
        raise InputError(folder, "no such folder")
    if not name.strip("'\" ") or set(name) & set(_NOT_IN_NAMES):
        raise InputError("--name", f"must not be empty, or contain any of {' '.join(_NOT_IN_NAMES)}")
    require_unicode(name, db.resolve())
    request = RefreshRequest(str(db.resolve()), (escaped(str(folder.resolve())),), is_drop_folder=True)
    if report:
        # Otherwise each scheduled run would fail, long after the user has left.
        report.check_target()
        request = replace(request, designs=report.designs, loads=report.loads, moves=report.moves)
    parameters = {"request": asdict(request)}
    # Each run is a process of its own, which would meet the same settings in this folder.
    with away_from_unreadable_settings(), prefect_session(verbose=True, may_start_server=False):
        from prefect.schedules import Cron, Interval
        from prefect.types.entrypoint import EntrypointType

        from flows.refresh.flow import refresh_catalogs
        from flows.report.flow import refresh_and_report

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
