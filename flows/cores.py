"""Spreads work over this machine's cores.

Helper processes only lend speed. The caller works too, waits for no helper to start, and itself does again
whatever a helper fails at, so that an error is raised as it would be without them.
"""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, islice
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryFile
from typing import IO, Any, TypeVar, cast

from extractors.child_processes import APART, program_for, python_command, take_standard_input

Item = TypeVar("Item")
Result = TypeVar("Result")

PROGRAM = program_for("flows.cores", "serve")
#: Each takes some hundred MB, and with more of them the one process that writes the file is the limit.
_MOST_HELPERS = 3
#: The work makes many small objects and next to no cycles, so the usual collections would be time lost.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_FAILED = object()


def helper_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores - 1, _MOST_HELPERS)


def on_all_cores(function: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Like `map`. Only a few items are under way at once."""
    remaining = iter(items)
    first = list(islice(remaining, 2))
    remaining, helpers = chain(first, remaining), helper_count() if len(first) > 1 else 0
    waiting: SimpleQueue[tuple[Item, Future[Any]] | None] = SimpleQueue()
    under_way: deque[tuple[Item, Future[Any]]] = deque()
    with ExitStack() as stack:
        for _ in range(helpers):
            with suppress(OSError):
                stack.enter_context(_helper(function, waiting))
        while True:
            for item in islice(remaining, 2 * helpers + 1 - len(under_way)):
                under_way.append((item, Future()))
                waiting.put(under_way[-1])
            if not under_way:
                return
            yield _result(function, *under_way.popleft(), waiting)


def _result(function: Callable[[Any], Result], item: Any, outcome: Future[Any], waiting: SimpleQueue[Any]) -> Result:
    """Works on the waiting items until this one is done."""
    with suppress(Empty):
        while not outcome.done() and (job := waiting.get_nowait()):
            job[1].set_result(function(job[0]))
    return function(item) if outcome.result() is _FAILED else outcome.result()


@contextmanager
def _helper(function: Callable[[Any], Any], waiting: SimpleQueue[Any]) -> Iterator[None]:
    # Results come through a file, since a thread that reads a pipe waits for the interpreter's lock at every piece.
    with TemporaryFile(buffering=0) as results:
        pipe, environment = subprocess.PIPE, {"OPENBLAS_NUM_THREADS": "1", **os.environ}
        process = subprocess.Popen(
            python_command(PROGRAM), stdin=pipe, stdout=results, stderr=pipe, env=environment, **APART
        )
        feeder = threading.Thread(target=_feed, args=(process, results, function, waiting), daemon=True)
        feeder.start()
        try:
            yield
        finally:
            process.kill()
            process.wait()
            waiting.put(None)


def _feed(process: subprocess.Popen[bytes], results: IO[bytes], function: Any, waiting: SimpleQueue[Any]) -> None:
    requests, signals = cast("IO[bytes]", process.stdin), cast("IO[bytes]", process.stderr)

    def ask(message: object) -> Any:
        results.seek(0)
        results.truncate()
        requests.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        requests.flush()
        if signals.read(1) != b"\0":
            raise EOFError
        results.seek(0)
        return pickle.load(results)

    job = None
    with suppress(Exception), requests, signals:
        ask(function)
        while job := waiting.get():
            job[1].set_result(ask(job[0]))
            job = None
    if job:
        job[1].set_result(_FAILED)


def serve() -> None:
    """Takes a function, and then items for it until the pipe closes. A zero byte says that a result is written."""
    requests, results, signals = take_standard_input(), os.fdopen(os.dup(1), "wb"), os.dup(2)
    with Path(os.devnull).open("wb") as nothing:
        os.dup2(nothing.fileno(), 1)
        os.dup2(nothing.fileno(), 2)
    function = pickle.load(requests)
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    pickle.dump(None, results)
    while True:
        results.flush()
        os.write(signals, b"\0")
        pickle.dump(function(pickle.load(requests)), results, pickle.HIGHEST_PROTOCOL)
