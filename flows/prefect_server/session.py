"""The Prefect server that a flow reports to: the user's, however it was configured, or else Railbook's own.

No setting of Prefect's is put into the environment, because Prefect would keep it for the user's later flows.
"""

from __future__ import annotations

import logging
import os
import sys
from asyncio import get_running_loop
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from contextvars import ContextVar, copy_context
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import urlsplit

from flows.prefect_server.own_server import OwnServer, ServerError
from flows.prefect_server.surroundings import (
    away_from_unreadable_settings,
    environment,
    has_sound_certificates,
    may_name_a_server,
    network_variables,
)
from flows.state_folder import discard, runs_folder
from schemas.errors import InputError
from schemas.progress import Progress, no_progress

Result = TypeVar("Result")

_DRAIN_SECONDS = 30
_OWN_SERVER: ContextVar[OwnServer | None] = ContextVar("own_server", default=None)
_PROGRESS: ContextVar[Progress] = ContextVar("progress", default=no_progress)


def own_server() -> OwnServer | None:
    """None where the user's own server is in use."""
    return _OWN_SERVER.get()


def show_progress(what: str, done: int = 0, total: int = 0) -> None:
    """Calls the progress callback. It cannot be a parameter of the flow, because Prefect stores those."""
    _PROGRESS.get()(what, done, total)


def _is_in_an_event_loop() -> bool:
    with suppress(RuntimeError):
        return get_running_loop().is_running()
    return False


def run_in_session(
    work: Callable[[], Result], progress: Progress = no_progress, verbose: bool = False, needs: Sequence[str] = ()
) -> Result:
    """Where our own server fails, its state is made anew and the work is done once more.

    `needs` are modules that the work imports. They load while the server starts.
    """
    if _is_in_an_event_loop():
        # As in a notebook, where Prefect's calls would give coroutines instead of results.
        with ThreadPoolExecutor(1) as thread:
            context = copy_context()
            return thread.submit(context.run, lambda: run_in_session(work, progress, verbose, needs)).result()
    token = _PROGRESS.set(progress)
    try:
        with suppress(ServerError), prefect_session(verbose, needs):
            return work()
        discard(runs_folder())
        with prefect_session(verbose):
            return work()
    finally:
        _PROGRESS.reset(token)


@contextmanager
def prefect_session(
    verbose: bool = False, needs: Sequence[str] = (), *, may_start_server: bool = True, with_ui: bool = False
) -> Iterator[None]:
    """Modules with flows are to be imported inside this block."""
    if _is_inside_a_run():
        yield
        return
    with ExitStack() as stack:
        stack.enter_context(environment({"DO_NOT_TRACK": "1"}))
        server, early = None, stack.enter_context(ExitStack())
        if may_start_server and "prefect" not in sys.modules and not may_name_a_server():
            server = early.enter_context(closing(OwnServer(with_ui)))
        with away_from_unreadable_settings():
            url = _configured_url()
            if url:
                early.close()
            elif not may_start_server:
                how = "run `prefect server start`, and set PREFECT_API_URL or give it to `prefect config set`"
                raise InputError(None, f"A schedule needs a Prefect server that keeps running: {how}")
            server = None if url else server or stack.enter_context(closing(OwnServer(with_ui)))
            if not url or (
                urlsplit(url)[:1] == ("http",) and urlsplit(url).hostname in ("127.0.0.1", "localhost", "::1")
            ):
                stack.enter_context(_directly())
            stack.enter_context(_reporting_to(f"{server.address}/api" if server else str(url), server))
        if not verbose:
            stack.enter_context(_quietly())
        for module in needs:
            import_module(module)
        if server:
            server.wait()
        else:
            _require_answer(str(url))
        with _naming_failures(url):
            yield


def _is_inside_a_run() -> bool:
    """Then Prefect works already, and our flow becomes a subflow wherever that run reports."""
    context = sys.modules.get("prefect.context")
    return bool(context and (context.FlowRunContext.get() or context.TaskRunContext.get()))


def _configured_url() -> str | None:
    home = Path(os.path.expanduser(os.environ.get("PREFECT_HOME") or "~/.prefect"))  # noqa: PTH111
    had_home = home.exists()
    try:
        # A bad SSL_CERT_FILE would stop the import of Prefect. If a connection needs it, the fault is named then.
        with environment({} if has_sound_certificates() else {"SSL_CERT_FILE": None}):
            import_module("prefect.main")
        from prefect.settings import get_current_settings
    except ValueError as error:
        raise InputError(None, f"Prefect refuses its settings: {' '.join(str(error).splitlines()[:3])}") from None
    if not had_home:
        # Importing Prefect makes it.
        with suppress(OSError):
            home.rmdir()
    # Prefect reads the environment only once, and a notebook may set the variable later.
    return get_current_settings().api.url or os.environ.get("PREFECT_API_URL") or None


@contextmanager
def _directly() -> Iterator[None]:
    """Plain HTTP on loopback needs no proxy and no certificate."""
    from prefect.settings import PREFECT_API_SSL_CERT_FILE, temporary_settings

    # The systems' own proxy settings count where the environment has none.
    direct = dict.fromkeys(network_variables()) | {"no_proxy": "*"}
    with environment(direct), temporary_settings({PREFECT_API_SSL_CERT_FILE: ""}):
        yield


@contextmanager
def _reporting_to(url: str, server: OwnServer | None) -> Iterator[None]:
    from prefect import settings
    from prefect.events.worker import EventsWorker

    def drain() -> None:
        # Prefect has one queue of events for a process, which stays with the server that it first met.
        EventsWorker.drain_all(timeout=_DRAIN_SECONDS)

    own: dict[Any, Any] = {
        settings.PREFECT_HOME: server and server.home,
        settings.PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY: False,
        settings.PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS: False,
        # A failure is answered with a fresh state folder, not with waiting.
        settings.PREFECT_CLIENT_MAX_RETRIES: 2,
    }
    drain()
    token = _OWN_SERVER.set(server)
    with settings.temporary_settings({settings.PREFECT_API_URL: url} | (own if server else {})):
        try:
            yield
        finally:
            _OWN_SERVER.reset(token)
            drain()


@contextmanager
def _quietly() -> Iterator[None]:
    from prefect.logging.handlers import PrefectConsoleHandler

    def is_not_prefects(record: logging.LogRecord) -> bool:
        return not record.name.startswith("prefect")

    handlers = [each for each in logging.getLogger().handlers if isinstance(each, PrefectConsoleHandler)]
    for handler in handlers:
        handler.addFilter(is_not_prefects)
    try:
        yield
    finally:
        for handler in handlers:
            handler.removeFilter(is_not_prefects)


def _require_answer(url: str) -> None:
    import httpx
    from prefect import get_client

    try:
        with get_client(sync_client=True) as client:
            error = client.api_healthcheck()
    except (ImportError, OSError, ValueError, httpx.InvalidURL) as fault:
        suspects = f" Check {', '.join(names)}." if (names := network_variables()) else ""
        raise InputError(url, f"no connection to your Prefect server can be made: {fault}.{suspects}") from None
    if error:
        how = "Start it, or unset PREFECT_API_URL where you set it (`prefect config view` says where)"
        raise InputError(url, f"your Prefect server does not answer: {error}. {how}")


@contextmanager
def _naming_failures(url: str | None) -> Iterator[None]:
    import httpx
    from prefect.exceptions import ObjectNotFound

    try:
        yield
    except (httpx.HTTPError, ObjectNotFound) as error:
        cause = (str(error).splitlines() or [type(error).__name__])[0]
        if url:
            raise InputError(url, f"your Prefect server failed: {cause}") from None
        raise ServerError(runs_folder(), f"Railbook's Prefect server failed: {cause}") from None
