"""A process that applies a function to items, and both sides of the talk with it."""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any, cast

from extractors.child_processes import APART, program_for, python_command, take_standard_input
from schemas.limits import OBJECTS_BETWEEN_COLLECTIONS

PROGRAM = program_for("flows.workers.helper_process", "serve")
#: Else glibc gives each pass's arrays back to the system, and has them cleared anew for the next.
_KEEP_FREED_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(256 << 20)}
_DONE = b"\0"


class Helper:
    """Its methods raise where the process has ended."""

    def __init__(self, module: str = __name__) -> None:
        # Results come through a file, since a thread that reads a pipe waits for the interpreter's lock at every piece.
        self._results = TemporaryFile(buffering=0)  # noqa: SIM115
        pipe, environment = subprocess.PIPE, {"OPENBLAS_NUM_THREADS": "1", **_KEEP_FREED_MEMORY, **os.environ}
        self._process = subprocess.Popen(
            python_command(PROGRAM), stdin=pipe, stdout=self._results, stderr=pipe, env=environment, **APART
        )
        self._requests, self._signals = cast("IO[bytes]", self._process.stdin), cast("IO[bytes]", self._process.stderr)
        self._send(module)

    def take(self, function: Callable[[Any], Any]) -> None:
        self._send(function)
        self._wait()

    def work_on(self, item: Any) -> Any:
        self._results.seek(0)
        self._send(item)
        self._wait()
        self._results.seek(0)
        return pickle.load(self._results)

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        for file in (self._requests, self._signals, self._results):
            with suppress(OSError):
                file.close()

    def _send(self, message: object) -> None:
        self._requests.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        self._requests.flush()

    def _wait(self) -> None:
        if self._signals.read(1) != _DONE:
            raise EOFError


def serve() -> None:
    """Takes a module's name, a function, and then items until the pipe closes."""
    requests, results, signals = take_standard_input(), os.fdopen(os.dup(1), "wb"), os.dup(2)
    with Path(os.devnull).open("wb") as nothing:
        os.dup2(nothing.fileno(), 1)
        os.dup2(nothing.fileno(), 2)
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    import_module(pickle.load(requests))
    function = pickle.load(requests)
    gc.freeze()
    while True:
        os.write(signals, _DONE)
        pickle.dump(function(pickle.load(requests)), results, pickle.HIGHEST_PROTOCOL)
        results.flush()
