"""PDF files to documents."""

from __future__ import annotations

import math
import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, Protocol

from extractors.model import Document, Table, TextLine
from extractors.pdf.worker_messages import Request
from extractors.pdf.workers import Workers
from extractors.tables.settings import DEFAULTS, Settings
from schemas.errors import InputError
from schemas.progress import Progress, no_progress

#: A page's blocks, or None where it could not be read.
Reading = list[Table | TextLine] | None

#: Starting a process costs about as much as reading this many pages.
PAGES_WORTH_A_WORKER = 8
SMALL_FILE_BYTES = 1_000_000
#: Unless more are asked for. It keeps the memory of all processes together bounded on a large machine.
MOST_WORKERS = 6


class PageReader(Protocol):
    """Reads pages here, on a cluster, or from a cache. Either method may raise InputError."""

    def count_pages(self, path: Path) -> int: ...

    def read_pages(self, path: Path, numbers: Sequence[int]) -> Iterator[Reading]: ...


class LocalReader:
    """One set of worker processes for the pages of any number of files, which threads may read side by side."""

    def __init__(self, settings: Settings = DEFAULTS, jobs: int | None = None) -> None:
        self._settings, self._workers = settings, Workers()
        self._threads = ThreadPoolExecutor(jobs or _usual_jobs())
        # A turn lets one worker run. Files add turns by their pages, so that no process starts for too little work.
        self._turns, self._turns_by_file = threading.Semaphore(0), dict[Path, int]()

    def count_pages(self, path: Path) -> int:
        self._allow(path, 1)
        count: int = self._threads.submit(self._ask, path, None).result()
        return count

    def read_pages(self, path: Path, numbers: Sequence[int]) -> Iterator[Reading]:
        """The work starts at once, before the first page is taken."""
        self._allow(path, math.ceil(len(numbers) / PAGES_WORTH_A_WORKER))
        return _results(deque(self._threads.submit(self._ask, path, number) for number in numbers))

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._workers.close()

    def _allow(self, path: Path, turns: int) -> None:
        if (more := turns - self._turns_by_file.get(path, 0)) > 0:
            self._turns_by_file[path] = turns
            self._turns.release(more)

    def _ask(self, path: Path, page: int | None) -> Any:
        with self._turns:
            return self._workers.ask(Request(path, page, self._settings))


def _results(futures: deque[Future[Reading]]) -> Iterator[Reading]:
    try:
        # A future keeps its page's blocks alive, so each is dropped once it is taken.
        while futures:
            yield futures.popleft().result()
    finally:
        for future in futures:
            future.cancel()


def read_with(
    reader: PageReader, path: Path, pages: Sequence[int] | None = None, progress: Progress = no_progress
) -> Document:
    count = reader.count_pages(path)
    numbers = _chosen(path, pages, count)
    return _document(path, count, numbers, reader.read_pages(path, numbers), progress)


def read_pdf(
    path: Path, pages: Sequence[int] | None = None, settings: Settings = DEFAULTS, progress: Progress = no_progress
) -> Document:
    """The tables and other text of the given pages, which count from 1. No table is joined across pages.

    A few pages of a small file are read in this process, where a hang or a crash cannot be caught.
    """
    if _is_small(path):
        # PDFium and NumPy load only in a process that reads pages.
        from extractors.pdf.one_page import read_page
        from extractors.pdf.source import Source

        with closing(Source(path)) as source:
            numbers = _chosen(path, pages, source.page_count)
            if len(numbers) <= PAGES_WORTH_A_WORKER:
                readings = (read_page(source, number, settings) for number in numbers)
                return _document(path, source.page_count, numbers, readings, progress)
    with closing(LocalReader(settings)) as reader:
        return read_with(reader, path, pages, progress)


def _usual_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def _is_small(path: Path) -> bool:
    # Whoever opens the file says what is wrong with it.
    with suppress(OSError):
        return path.stat().st_size <= SMALL_FILE_BYTES
    return True


def _chosen(path: Path, pages: Sequence[int] | None, count: int) -> Sequence[int]:
    numbers = range(1, count + 1) if pages is None else sorted(set(pages))
    for number in numbers:
        if not 1 <= number <= count:
            raise InputError(path, f"there is no page {number}: the PDF has {count} page{'s' * (count != 1)}")
    return numbers


def _document(
    path: Path, count: int, numbers: Sequence[int], readings: Iterable[Reading], progress: Progress
) -> Document:
    blocks: list[Table | TextLine] = []
    unread = []
    progress(f"Reading {path.name}", 0, len(numbers))
    for done, (number, reading) in enumerate(zip(numbers, readings, strict=True), start=1):
        if reading is None:
            unread.append(number)
        blocks += reading or ()
        progress(f"Reading {path.name}", done, len(numbers))
    return Document(tuple(blocks), count, tuple(unread))
