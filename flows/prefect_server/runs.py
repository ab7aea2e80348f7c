"""The runs that are kept: listing them, showing them in Prefect's UI, and seeing that their record is whole."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from typing import TYPE_CHECKING, Any
from uuid import UUID

from flows.prefect_server.session import own_server, prefect_session, run_in_session
from flows.prefect_server.surroundings import may_name_a_server
from flows.state_folder import runs_folder
from schemas.file_names import storable, unescaped
from warehouse.connection import Rows

if TYPE_CHECKING:
    from prefect.client.orchestration import SyncPrefectClient
    from prefect.client.schemas import FlowRun, TaskRun

REFRESH_FLOW, REPORT_FLOW, BOTH_FLOW = "railbook-refresh", "railbook-report", "railbook-refresh-and-report"
_COLUMNS = ["started", "flow", "state", "seconds", "files", "message", "warehouse", "is_dry_run", "name", "id", "tasks"]
#: The most that Prefect's server gives at once.
_PAGE = 200
_RECORDING_SECONDS, _POLL_SECONDS = 15, 0.03


def _task_runs(client: SyncPrefectClient, flow_run_id: UUID) -> list[TaskRun]:
    from prefect.client.schemas.filters import FlowRunFilter, FlowRunFilterId
    from prefect.client.schemas.sorting import TaskRunSort

    found: list[TaskRun] = []
    of_runs, order = FlowRunFilter(id=FlowRunFilterId(any_=[flow_run_id])), TaskRunSort.EXPECTED_START_TIME_ASC
    while (
        len(page := client.read_task_runs(flow_run_filter=of_runs, sort=order, limit=_PAGE, offset=len(found))) == _PAGE
    ):
        found += page
    return found + page


def wait_until_recorded(task_count: int) -> None:
    """At the end of a flow. Tasks report through queues, and our own server must not end before it has them all."""
    from prefect import get_client
    from prefect.runtime import flow_run

    deadline = time.monotonic() + _RECORDING_SECONDS
    with get_client(sync_client=True) as client:
        while own_server() and time.monotonic() < deadline:
            ended = [run for run in _task_runs(client, UUID(flow_run.id)) if run.state and run.state.is_final()]
            if len(ended) >= task_count:
                return
            time.sleep(_POLL_SECONDS)


def _newest_runs(client: SyncPrefectClient, most: int) -> list[FlowRun]:
    from prefect.client.schemas.filters import FlowFilter, FlowFilterName, FlowRunFilter, FlowRunFilterStartTime
    from prefect.client.schemas.sorting import FlowRunSort

    ours, started = (
        FlowFilter(name=FlowFilterName(any_=[REFRESH_FLOW, REPORT_FLOW, BOTH_FLOW])),
        FlowRunFilter(start_time=FlowRunFilterStartTime(is_null_=False)),
    )
    found: list[FlowRun] = []
    for offset in range(0, most, _PAGE):
        limit, order = min(most - offset, _PAGE), FlowRunSort.START_TIME_DESC
        found += client.read_flow_runs(
            flow_filter=ours, flow_run_filter=started, sort=order, limit=limit, offset=offset
        )
        if len(found) < offset + limit:
            break
    return found


def _close_abandoned_runs(client: SyncPrefectClient) -> None:
    """A command that is killed takes its server with it, so nobody was there to record the end."""
    from prefect.states import Crashed

    unfinished = [run for run in _newest_runs(client, _PAGE) if run.state and not run.state.is_final()]
    if unfinished and (server := own_server()) and server.is_alone():
        for run in unfinished:
            tasks = [each for each in _task_runs(client, run.id) if each.state and not each.state.is_final()]
            for each in tasks:
                client.set_task_run_state(each.id, Crashed(message="Its command was killed."), force=True)
            client.set_flow_run_state(run.id, Crashed(message="Its command was killed."), force=True)


def _row(run: FlowRun, flow: str, tasks: list[TaskRun]) -> list[Any]:
    request, has_ended = run.parameters.get("request") or {}, run.state and run.state.is_final()
    read = [each.name.removeprefix("read ") for each in tasks if each.name.startswith("read ")]
    designs = [PurePath(storable(unescaped(request["designs"]))).name] if request.get("designs") else []
    return [
        run.start_time and run.start_time.astimezone().isoformat(" ", "seconds"),
        flow,
        run.state_name,
        round(run.total_run_time.total_seconds(), 1) if has_ended and run.state_name != "Crashed" else None,
        read + designs,
        run.state and run.state.message,
        request.get("db"),
        bool(request.get("dry_run")),
        run.name,
        str(run.id),
        [
            {
                "name": each.name,
                "state": each.state_name,
                "tries": each.run_count,
                "message": each.state and each.state.message,
            }
            for each in tasks
        ],
    ]


def list_runs(most: int) -> Rows:
    """The newest first."""

    def read() -> list[list[Any]]:
        from prefect import get_client

        with get_client(sync_client=True) as client:
            _close_abandoned_runs(client)
            runs = _newest_runs(client, most)
            flows = {flow_id: client.read_flow(flow_id).name for flow_id in {run.flow_id for run in runs}}
            return [_row(run, flows[run.flow_id], _task_runs(client, run.id)) for run in runs]

    return Rows(_COLUMNS, run_in_session(read) if runs_folder().exists() or may_name_a_server() else [])


@contextmanager
def showing_runs() -> Iterator[tuple[str, bool]]:
    """The address of the runs in Prefect's UI, and whether it lasts only as long as this block."""
    with prefect_session(with_ui=True):
        from prefect import get_client
        from prefect.settings import get_current_settings

        with get_client(sync_client=True) as client:
            _close_abandoned_runs(client)
        server = own_server()
        yield f"{server.address if server else get_current_settings().ui_url}/runs", server is not None
