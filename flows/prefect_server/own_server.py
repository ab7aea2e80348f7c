"""Railbook's own Prefect server, for users who have none. It listens on loopback, and ends with its command."""

from __future__ import annotations

import logging
import os
import subprocess
import tempfile
import uuid
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from extractors.child_processes import APART, program_for, python_command
from flows.prefect_server.surroundings import network_variables
from flows.state_folder import STATE_VARIABLE, discard, is_sound, mark_sound, runs_folder
from schemas.errors import InputError
from schemas.work_folders import work_folder

_PROGRAM = program_for("flows.prefect_server.server_process", "serve")
_START_SECONDS = 300
_SETTINGS = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
    "PREFECT_API_BLOCKS_REGISTER_ON_START": "false",
    # It records runs, and has no automations.
    "PREFECT_SERVER_SERVICES_EVENT_PERSISTER_ENABLED": "false",
    "PREFECT_SERVER_SERVICES_TRIGGERS_ENABLED": "false",
}


class OwnServer:
    """It starts in the background, so that other work can go on until `wait`. Several may share one database."""

    def __init__(self, with_ui: bool = False) -> None:
        self._with_ui, self._stack = with_ui, ExitStack()
        self._setting_up = self._stack.enter_context(ExitStack())
        try:
            self._start()
        except BaseException:
            self.close()
            raise

    def _take_home(self) -> tuple[Path, bool]:
        """The folder for the runs, and whether its database has to be made. Other commands wait while it is made."""
        home = runs_folder()
        try:
            home.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._setting_up.enter_context(FileLock(home.with_suffix(".lock"), timeout=_START_SECONDS))
            if is_new := not is_sound(home):
                discard(home)
                home.mkdir(mode=0o700, exist_ok=True)
            self._in_use = home / f"{uuid.uuid4().hex}.in-use"
            self._stack.callback(_remove, self._in_use)
            self._stack.enter_context(FileLock(self._in_use))
            if not is_new:
                self._setting_up.close()
            return home, is_new
        except OSError as error:
            message = "Warning: this run is not kept, since %s cannot be written (%s). %s names another folder."
            logging.getLogger("railbook").warning(message, home.parent, error.strerror or error, STATE_VARIABLE)
            return self._stack.enter_context(work_folder()), True

    def _start(self) -> None:
        self.home, self.is_new = self._take_home()
        self._log = self._stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        # The server makes no requests, so it needs no proxy or certificate; a missing one would stop it.
        foreign = {*network_variables(), *(name for name in os.environ if name.startswith("PREFECT_"))}
        inherited = {name: value for name, value in os.environ.items() if name not in foreign}
        settings = {
            "PREFECT_HOME": str(self.home),
            "PREFECT_SERVER_DATABASE_MIGRATE_ON_START": str(self.is_new),
            "PREFECT_UI_ENABLED": str(self._with_ui),
            "PREFECT_UI_STATIC_DIRECTORY": str(self.home / "ui"),
        }
        process = subprocess.Popen(
            python_command(_PROGRAM),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            # Not the user's folder: Prefect would read a .env there, and Windows would keep it from being deleted.
            cwd=Path(__file__).parent,
            env=inherited | settings | _SETTINGS,
            **APART,
        )
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        assert process.stdout is not None
        port = process.stdout.readline().strip()
        if not port.isdigit():
            raise self._failure()
        self.address = f"http://127.0.0.1:{int(port)}"

    def wait(self) -> None:
        from http.client import HTTPConnection, HTTPException

        # Not urllib, which would heed proxies and load certificates.
        connection = HTTPConnection(self.address.removeprefix("http://"), timeout=_START_SECONDS)
        try:
            connection.request("GET", "/api/health")
            connection.getresponse().read()
        except (OSError, HTTPException):
            raise self._failure() from None
        finally:
            connection.close()
        if self.is_new:
            mark_sound(self.home)
        self._setting_up.close()

    def is_alone(self) -> bool:
        """Whether no other command is at work with this database."""
        for other in self.home.glob("*.in-use"):
            if other != self._in_use:
                try:
                    FileLock(other).acquire(blocking=False).lock.release()
                except Timeout:
                    return False
                _remove(other)
        return True

    def close(self) -> None:
        self._stack.close()

    def _failure(self) -> ServerError:
        self._log.seek(0)
        last_words = [line for line in self._log.read().decode(errors="replace").splitlines() if "Error" in line][-1:]
        return ServerError(None, f"Railbook's Prefect server did not start. {''.join(last_words)}".strip())


class ServerError(InputError):
    """Railbook's own server failed, which a fresh state folder may mend."""


def _remove(file: Path) -> None:
    with suppress(OSError):
        file.unlink()
