"""Processes that read pages, held to the limits on time and memory.

They are fresh interpreters on pipes. multiprocessing would import the caller's script again, cannot start from a
daemonic process, and cannot say which page hung or crashed.
"""

from __future__ import annotations

import mmap
import os
import subprocess
import threading
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO, Any, cast

from extractors.child_processes import APART, program_for, python_command
from extractors.pdf.worker_messages import Request, Signal, receive, send
from schemas import limits
from schemas.errors import InputError

PROGRAM = program_for("extractors.pdf.worker_process", "serve")
#: Time is counted in waits of this length, so that a suspended machine's sleep is not held against a page.
WATCH_SECONDS = 0.1


class ReaderDiedError(InputError):
    """The process ended with no word, which may be no fault of the file."""


class Workers:
    """Starts a process whenever a thread asks and none is idle."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._started: list[_Worker] = []
        self._idle: list[_Worker] = []
        self._is_closed = False

    def ask(self, request: Request) -> Any:
        with self._lock:
            if self._is_closed:
                raise _refusal(request, "reading was stopped")
            # A worker that died while idle is replaced, and no file is blamed for it.
            self._idle = [worker for worker in self._idle if worker.is_alive()]
            if not self._idle:
                self._started.append(_Worker())
                self._idle.append(self._started[-1])
            worker = self._idle.pop()
        try:
            answer = worker.ask(request)
        except InputError:
            worker.stop()
            raise
        with self._lock:
            self._idle.append(worker)
        if isinstance(answer, InputError):
            raise answer
        return answer

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
        for worker in self._started:
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(
            python_command(PROGRAM),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
            **APART,
        )
        self._requests = cast(IO[bytes], self._process.stdin)
        self._answers: SimpleQueue[Any] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def ask(self, request: Request) -> Any:
        """Raises only where the worker is of no further use."""
        # A worker that has ended shows it by its closed pipe, below.
        with suppress(OSError, ValueError):
            send(self._requests, request)
        waited, is_ocr = 0.0, False
        while waited < (allowed := limits.MAX_OCR_PAGE_SECONDS if is_ocr else limits.MAX_PAGE_SECONDS):
            try:
                answer = self._answers.get(timeout=WATCH_SECONDS)
            except Empty:
                waited += WATCH_SECONDS
                if self._resident_bytes() > limits.MAX_WORKER_BYTES:
                    cause = f"reading takes more than the limit of {limits.MAX_WORKER_BYTES / 1e6:,.0f} MB of memory"
                    raise _refusal(request, cause) from None
                continue
            if answer is Signal.PIPE_CLOSED:
                raise _refusal(
                    request, "the PDF reader crashed: the file may be damaged, or memory ran out", ReaderDiedError
                )
            if answer is not Signal.OCR_BEGINS:
                return answer
            is_ocr = True
        raise _refusal(request, f"reading takes longer than the limit of {allowed} s: the file may be damaged")

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._requests.close()

    def _listen(self) -> None:
        with cast(IO[bytes], self._process.stdout) as pipe:
            for answer in receive(pipe):
                self._answers.put(answer)
        self._answers.put(Signal.PIPE_CLOSED)

    def _resident_bytes(self) -> int:
        """Zero on a system with no /proc, where the time limit alone holds."""
        try:
            return int(Path(f"/proc/{self._process.pid}/statm").read_bytes().split()[1]) * mmap.PAGESIZE
        except OSError:
            return 0


def _refusal(request: Request, cause: str, kind: type[InputError] = InputError) -> InputError:
    return kind(request.path, cause, f"page {request.page}" if request.page else None)
