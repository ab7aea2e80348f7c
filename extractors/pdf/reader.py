"""PDF files to documents."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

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


def read_pdf(
    path: Path, pages: Sequence[int] | None = None, settings: Settings = DEFAULTS, progress: Progress = no_progress
) -> Document:
    """The tables and other text of the given pages, which count from 1. No table is joined across pages.

    A few pages of a small file are read in this process, where a hang or a crash cannot be caught.
    """
    if _is_small(path):
        # PDFium, pdfplumber and NumPy load only in a process that reads pages.
        from extractors.pdf.one_page import read_page
        from extractors.pdf.source import Source

        with closing(Source(path)) as source:
            numbers = _chosen(path, pages, source.page_count)
            if len(numbers) <= PAGES_WORTH_A_WORKER:
                readings = (read_page(source, number, settings) for number in numbers)
                return _document(path, source.page_count, numbers, readings, progress)
    return only_document(read_pdfs([path], pages, settings, progress))


def read_pdfs(
    paths: Sequence[Path],
    pages: Sequence[int] | None = None,
    settings: Settings = DEFAULTS,
    progress: Progress = no_progress,
    jobs: int | None = None,
) -> Iterator[Document | InputError]:
    """Each file's document or refusal, in order. One set of workers reads the pages of all, within every limit."""
    with closing(Workers()) as workers:
        surveys = [_survey(path, pages, settings, workers) for path in paths]
        total = sum(len(survey[1]) for survey in surveys if not isinstance(survey, InputError))
        threads = ThreadPoolExecutor(max(1, min(jobs or _usual_jobs(), math.ceil(total / PAGES_WORTH_A_WORKER))))
        try:
            queued = [
                [threads.submit(workers.ask, Request(path, number, settings)) for number in survey[1]]
                if not isinstance(survey, InputError)
                else []
                for path, survey in zip(paths, surveys, strict=True)
            ]
            for path, survey, futures in zip(paths, surveys, queued, strict=True):
                yield survey if isinstance(survey, InputError) else _collect(path, *survey, futures, progress)
        finally:
            threads.shutdown(wait=False, cancel_futures=True)


def read_pdf_bytes(content: bytes, name: str, pages: Sequence[int] | None, settings: Settings = DEFAULTS) -> Document:
    """For a machine that does not have the file. It takes one core, and its errors speak of `name`."""
    with TemporaryDirectory(prefix="railbook-") as folder:
        path = Path(folder, "pages.pdf")
        path.write_bytes(content)
        try:
            return only_document(read_pdfs([path], pages, settings, jobs=1))
        except InputError as error:
            raise InputError(name, error.cause, error.place) from None


def only_document(outcomes: Iterable[Document | InputError]) -> Document:
    """The outcome of reading one file, raised if it is a refusal."""
    (outcome,) = outcomes
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _is_small(path: Path) -> bool:
    # Whoever opens the file says what is wrong with it.
    with suppress(OSError):
        return path.stat().st_size <= SMALL_FILE_BYTES
    return True


def _usual_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def _chosen(path: Path, pages: Sequence[int] | None, count: int) -> Sequence[int]:
    numbers = range(1, count + 1) if pages is None else sorted(set(pages))
    for number in numbers:
        if not 1 <= number <= count:
            raise InputError(path, f"there is no page {number}: the PDF has {count} page{'s' * (count != 1)}")
    return numbers


def _survey(
    path: Path, pages: Sequence[int] | None, settings: Settings, workers: Workers
) -> tuple[int, Sequence[int]] | InputError:
    """How many pages a file has, and which to read."""
    try:
        count = workers.ask(Request(path, None, settings))
        return count, _chosen(path, pages, count)
    except InputError as error:
        return error


def _collect(
    path: Path, count: int, numbers: Sequence[int], futures: list[Future[Reading]], progress: Progress
) -> Document | InputError:
    try:
        return _document(path, count, numbers, (future.result() for future in futures), progress)
    except InputError as error:
        for future in futures:
            future.cancel()
        return error
    finally:
        # A future keeps its page's blocks alive.
        futures.clear()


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
