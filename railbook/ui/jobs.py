"""Changes to the warehouse, made one after another in the background. A page that is opened later sees them too."""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from itertools import count
from queue import Empty, SimpleQueue
from typing import Any

from flows.prefect_server.session import prefect_session
from schemas.errors import InputError
from schemas.progress import Progress
from warehouse.summary import Summary

#: Prefect's server takes seconds to start, so it is kept this long for the next step, such as a corrected column.
IDLE_SECONDS = 180
_CLOSING_SECONDS = 3


@dataclass
class Outcome:
    summary: Summary = field(default_factory=Summary)
    said: list[str] = field(default_factory=list)
    #: Where the user has a say: what to do with their answer, and what the question's form starts with.
    then: Callable[[Any], Job] | None = None
    question: str = ""
    stated: dict[str, str] = field(default_factory=dict)
    #: Those of a file that was refused.
    columns: list[dict[str, Any]] = field(default_factory=list)


@dataclass
class Job:
    title: str
    work: Callable[[Progress], Outcome]
    needs_prefect: bool = True
    progress: tuple[str, int, int] = ("Waiting for the file before it", 0, 0)
    outcome: Outcome | None = None
    error: Exception | None = None

    @property
    def is_done(self) -> bool:
        return bool(self.outcome or self.error)

    def show(self, what: str, done: int = 0, total: int = 0) -> None:
        self.progress = what, done, total


class Jobs:
    def __init__(self) -> None:
        #: By their number, until the user closes them.
        self.shown: dict[int, Job] = {}
        self._numbers = count(1)
        self._waiting: SimpleQueue[Job | None] = SimpleQueue()
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def start(self, job: Job) -> None:
        self.shown[next(self._numbers)] = job
        self._waiting.put(job)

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
                    if job.needs_prefect and not is_open:
                        with suppress(InputError):
                            session.enter_context(prefect_session())
                            is_open = True
                    job.outcome = job.work(job.show)
                except InputError as error:
                    job.error = error
                except Exception as error:
                    session.close()
                    is_open, job.error = False, error
