"""Spreads work over this machine's cores.

Helper processes only lend speed. The caller works too, waits for no helper to start, and itself does again
whatever a helper fails at, so that an error is raised as it would be without them.
A result whose turn has not come waits in memory, so it should be small.
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, islice
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, NamedTuple, TypeVar, cast

from flows.workers.helper_process import Helper

Item = TypeVar("Item")
Result = TypeVar("Result")

#: Each takes some hundred MB, and with more of them the one process that writes the file is the limit.
_MOST_HELPERS = 3
_started_ahead: list[Helper] = []


class _Job(NamedTuple):
    item: Any
    #: Gives the result in a list, which is empty where the job is to be done again.
    done: Future[list[Any]]


def helper_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores - 1, _MOST_HELPERS)


@contextmanager
def helpers_started(module: str) -> Iterator[None]:
    """Lets the helpers import a module while the caller does, for the next `on_all_cores` that needs them."""
    try:
        with suppress(OSError):
            _started_ahead.extend(Helper(module) for _ in range(helper_count()))
        yield
    finally:
        while _started_ahead:
            _started_ahead.pop().close()


def on_all_cores(function: Callable[[Item], Result], items: Iterable[Item]) -> Generator[Result, None, None]:
    """Like `map`. Only a few items are under way at once, unless they come as a list."""
    remaining = iter(items)
    first = list(islice(remaining, 2))
    remaining, helpers = chain(first, remaining), helper_count() if len(first) > 1 else 0
    most = (len(items) if isinstance(items, list) else helpers + 3) if helpers else 1
    waiting: SimpleQueue[_Job | None] = SimpleQueue()
    under_way: deque[_Job] = deque()
    with ExitStack() as stack:
        for _ in range(helpers):
            with suppress(OSError):
                helper = _started_ahead.pop() if _started_ahead else Helper()
                stack.callback(waiting.put, None)
                stack.callback(helper.close)
                Thread(target=_feed, args=(helper, function, waiting), daemon=True).start()
        while True:
            for item in islice(remaining, most - len(under_way)):
                under_way.append(_Job(item, Future()))
                waiting.put(under_way[-1])
            if not under_way:
                return
            yield _result(function, under_way.popleft(), waiting)


def _result(function: Callable[[Any], Result], job: _Job, waiting: SimpleQueue[_Job | None]) -> Result:
    """Works on the waiting jobs until this one is done."""
    with suppress(Empty):
        while not job.done.done() and (other := waiting.get_nowait()):
            if other is job:
                return function(job.item)
            other.done.set_result([function(other.item)])
    done = job.done.result()
    return cast("Result", done[0]) if done else function(job.item)


def _feed(helper: Helper, function: Callable[[Any], Any], waiting: SimpleQueue[_Job | None]) -> None:
    job = None
    with suppress(Exception):
        helper.take(function)
        while job := waiting.get():
            job.done.set_result([helper.work_on(job.item)])
            job = None
    if job:
        job.done.set_result([])
