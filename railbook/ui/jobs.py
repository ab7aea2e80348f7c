"""Refreshes, run one after another in the background while the page asks how far they are."""

from __future__ import annotations

import threading
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from queue import Empty, SimpleQueue

from flows.prefect_server.session import prefect_session
from flows.refresh.plan import RefreshRequest
from flows.refresh.run import refresh
from schemas.errors import InputError
from warehouse.summary import Summary

#: Prefect's server takes seconds to start, so it is kept this long for the next step, such as a corrected column.
IDLE_SECONDS = 180
_CLOSING_SECONDS = 3


@dataclass
class Job:
    request: RefreshRequest
    #: Stop after a dry run if it would replace an edition.
    asks_first: bool = False
    progress: tuple[str, int, int] = ("Waiting for the file before it", 0, 0)
    summary: Summary | None = None
    error: Exception | None = None

    @property
    def is_done(self) -> bool:
        return bool(self.summary or self.error)

    def run(self) -> None:
        def show(what: str, done: int = 0, total: int = 0) -> None:
            self.progress = what, done, total

        if self.asks_first:
            trial = refresh(replace(self.request, dry_run=True, confirm=True), show)
            if trial.refused or not trial.loaded or any(each.replaces for each in trial.loaded):
                self.summary = trial
                return
        self.summary = refresh(self.request, show)


class Jobs:
    def __init__(self) -> None:
        self.all: list[Job] = []
        self._waiting: SimpleQueue[Job | None] = SimpleQueue()
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def start(self, job: Job) -> int:
        self.all.append(job)
        self._waiting.put(job)
        return next(number for number, each in enumerate(self.all) if each is job)

    def close(self) -> None:
        """A refresh that is cut off leaves the warehouse as it was."""
        self._waiting.put(None)
        self._thread.join(_CLOSING_SECONDS)

    @property
    def is_at_work(self) -> bool:
        return self._thread.is_alive()

    def _work(self) -> None:
        with ExitStack() as session:
            is_open = False
            while True:
                try:
                    job = self._waiting.get(timeout=IDLE_SECONDS)
                except Empty:
                    session.close()
                    is_open = False
                    continue
                if job is None:
                    return
                try:
                    job.progress = "Starting", 0, 0
                    # Where no session can be opened, the refresh opens one of its own, and mends or names the fault.
                    if not is_open:
                        with suppress(InputError):
                            session.enter_context(prefect_session())
                            is_open = True
                    job.run()
                except Exception as error:
                    session.close()
                    is_open, job.error = False, error
