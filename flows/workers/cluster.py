"""Spreads work over a Dask cluster that the user runs. Everything travels in the messages; no folder is shared."""

from __future__ import annotations

import operator
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

from extractors.versions import source_digest
from flows.prefect_server.session import own_server
from schemas.errors import InputError
from schemas.version import __version__

Item = TypeVar("Item")
Result = TypeVar("Result")

CONNECT_SECONDS = 15
#: How long a cluster may have no workers, as happens while one restarts.
NO_WORKERS_SECONDS = 60
_POLL_SECONDS = 2
_ROOT = Path(__file__).parents[2]
_PACKAGES = ("schemas", "extractors", "warehouse", "calc", "reports", "flows")


def require_dask() -> None:
    if find_spec("prefect_dask") is None:
        raise InputError("--dask", 'needs the dask extra; in the Railbook clone, run: pip install ".[dask]"')


class Cluster:
    def __init__(self, client: Any, address: str, as_tasks: bool) -> None:
        self._client, self._address, self._as_tasks = client, address, as_tasks

    def spread(self, function: Callable[[Item], Result], items: Iterable[Item]) -> Generator[Result, None, None]:
        """Like `map`. Only a few items are under way at once, and Dask repeats those whose worker is lost."""
        from prefect import task
        from prefect.cache_policies import NO_CACHE

        run: Any = task(name="railbook-partition", cache_policy=NO_CACHE)(_call) if self._as_tasks else operator.call
        under_way: deque[Any] = deque()
        most = 2 * max(sum(self._client.nthreads().values()), 1)
        for item in items:
            under_way.append(self._client.submit(run, partial(function, item), pure=False))
            if len(under_way) >= most:
                yield self._result(under_way.popleft())
        while under_way:
            yield self._result(under_way.popleft())

    def _result(self, future: Any) -> Any:
        from distributed import CancelledError, KilledWorker

        try:
            while True:
                try:
                    return future.result(_POLL_SECONDS)
                except TimeoutError:
                    self.wait_for_workers()
        except KilledWorker:
            raise InputError(self._address, "workers keep dying on one piece of work; they may lack memory") from None
        except (CancelledError, OSError) as error:
            raise InputError(self._address, f"the Dask scheduler was lost: {error}") from None

    def wait_for_workers(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=NO_WORKERS_SECONDS)
        except TimeoutError:
            raise InputError(self._address, f"the cluster has had no worker for {NO_WORKERS_SECONDS} s") from None

    def check_workers(self) -> None:
        """Refuses workers with another build of Railbook, which could silently give other results."""
        self.wait_for_workers()
        try:
            others = [worker for worker, code in self._client.run(_code_version).items() if code != _code_version()]
        except ImportError:
            others = ["a worker"]
        if others:
            raise InputError(self._address, f"{others[0]} lacks this build of Railbook {__version__}; install it there")


def _call(work: Callable[[], Result]) -> Result:
    return work()


def _code_version() -> tuple[str, bytes]:
    return __version__, source_digest(path for package in _PACKAGES for path in sorted((_ROOT / package).rglob("*.py")))


@contextmanager
def connected(address: str) -> Iterator[Cluster]:
    """To be used inside a flow."""
    from prefect_dask.client import PrefectDaskClient

    try:
        client = PrefectDaskClient(address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(address, f"no Dask scheduler answers there ({error})") from None
    with client:
        # Task runs report to the Prefect server, and other machines cannot reach our own.
        cluster = Cluster(client, address, as_tasks=own_server() is None)
        cluster.check_workers()
        yield cluster
