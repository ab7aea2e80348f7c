"""The Prefect server that a flow reports to: the user's, or a temporary one that leaves nothing behind."""

from __future__ import annotations

import atexit
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from schemas.errors import InputError

URL_VARIABLE = "PREFECT_API_URL"
_HOME_PREFIX = "railbook-prefect-"
_START_SECONDS = 300
_NO_TELEMETRY = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
}
_QUIET = {"PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "CRITICAL"}


class _TemporaryServer:
    def __init__(self) -> None:
        home = Path(tempfile.mkdtemp(prefix=_HOME_PREFIX))
        self.log = home / "server.log"
        self.settings = {
            "PREFECT_HOME": str(home),
            "PREFECT_PROFILES_PATH": str(home / "profiles.toml"),
            "PREFECT_PROFILE": "ephemeral",
            "PREFECT_LOGGING_TO_API_ENABLED": "false",
        }
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("PREFECT_")}
        own = {
            "PREFECT_UI_ENABLED": "false",
            "PREFECT_API_BLOCKS_REGISTER_ON_START": "false",
            "PREFECT_API_DATABASE_MIGRATE_ON_START": "false",
        }
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-P", str(Path(__file__).with_name("server_process.py")), str(home)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                # Prefect reads .env and prefect.toml in the working folder, which could lead it to the user's database.
                cwd=home,
                # A signal to the parent's whole group must leave it time to tidy up.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
                env=inherited | self.settings | own | _NO_TELEMETRY,
            )
        atexit.register(self.process.communicate)
        assert self.process.stdout is not None
        port = self.process.stdout.readline().strip()
        if not port.isdigit():
            raise self.failure()
        self.url = f"http://127.0.0.1:{int(port)}/api"

    def failure(self) -> InputError:
        lines = self.log.read_text(errors="replace").splitlines() if self.log.exists() else []
        last_words = [line for line in lines if "Error" in line][-1:]
        return InputError(None, f"Prefect's temporary server did not start. {''.join(last_words)}".strip())

    def wait(self) -> None:
        from urllib.request import ProxyHandler, build_opener

        try:
            build_opener(ProxyHandler({})).open(f"{self.url}/health", timeout=_START_SECONDS).close()
        except OSError:
            raise self.failure() from None


@cache
def start_server() -> _TemporaryServer:
    """Returns at once, so that other work can go on while it starts. One server lasts for the process."""
    return _TemporaryServer()


def is_temporary_server() -> bool:
    """Whether the session under way reports to a temporary server."""
    return os.environ.get("PREFECT_HOME", "").startswith(str(Path(tempfile.gettempdir()) / _HOME_PREFIX))


def prepare_server() -> None:
    if not os.environ.get(URL_VARIABLE):
        start_server()


@contextmanager
def _environment(settings: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in settings}
    os.environ.update(settings)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


@contextmanager
def prefect_session(verbose: bool = False) -> Iterator[None]:
    """Prefect reads its settings on import, so modules with flows are to be imported inside this block."""
    server = None if os.environ.get(URL_VARIABLE) else start_server()
    url = server.url if server else os.environ[URL_VARIABLE]
    direct = ",".join(filter(None, [os.environ.get("no_proxy") or os.environ.get("NO_PROXY"), "127.0.0.1"]))
    settings = _NO_TELEMETRY | ({} if verbose else _QUIET) | {URL_VARIABLE: url, "no_proxy": direct}
    with _environment(settings | (server.settings if server else {})):
        import prefect.flow_engine
        import prefect.task_engine
        from prefect.settings import PREFECT_API_URL, temporary_settings

        # The program that calls may have imported Prefect already, under other settings.
        with temporary_settings({PREFECT_API_URL: url}):
            if server:
                server.wait()
            else:
                with prefect.get_client(sync_client=True) as client:
                    if error := client.api_healthcheck():
                        raise InputError(url, f"the Prefect server in {URL_VARIABLE} does not answer: {error}")
            try:
                yield
            finally:
                _flush_events()


def _flush_events() -> None:
    """Tasks report through a queue, which must be empty before a temporary server goes."""
    from prefect.events.worker import EventsWorker

    EventsWorker.drain_all(timeout=30)
