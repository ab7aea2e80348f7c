"""Times table extraction on a folder of PDFs, beside pdfplumber and camelot, and on 100 and 1,000 pages.

Run as: python -m benchmarks.extraction FOLDER
"""

from __future__ import annotations

import argparse
import os
import resource
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from importlib.util import find_spec
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil
import pypdfium2

READERS = Path(__file__).with_name("extraction_readers.py")
SHORT_BOOK, LONG_BOOK = 100, 1000
SAMPLE_SECONDS = 0.2


class Run(NamedTuple):
    wall: float
    cpu: float


def measure(reader: str, cores: int, paths: Sequence[Path], pages: int) -> Run:
    """Prints the run's row. CPU time and memory are those of all its processes together."""
    cpu, start, peak = _children_cpu(), time.perf_counter(), 0
    command = [sys.executable, str(READERS), reader, str(cores), *map(str, paths)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        if hasattr(os, "sched_setaffinity"):
            os.sched_setaffinity(process.pid, sorted(os.sched_getaffinity(0))[:cores])
        while process.poll() is None:
            peak = max(peak, _resident_bytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(SAMPLE_SECONDS)
        tables = process.communicate()[0].strip()
    if process.returncode:
        sys.exit(f"{reader} failed, as shown above")
    run = Run(time.perf_counter() - start, _children_cpu() - cpu)
    _print_row(reader, cores, pages, tables, *(f"{figure:.1f}" for figure in (*run, pages / run.wall)), peak // 10**6)
    return run


def compare_readers(paths: Sequence[Path], with_camelot: bool) -> None:
    pages = sum(map(_page_count, paths))
    plumber = measure("pdfplumber", 1, paths, pages)
    camelot = measure("camelot", 1, paths, pages) if with_camelot else None
    one, two = (measure("railbook", cores, paths, pages) for cores in (1, 2))
    _print_ratio("Speed on one core, against pdfplumber", plumber, one)
    if camelot:
        _print_ratio("Speed on one core, against camelot", camelot, one)
    _print_ratio("Speed on two cores, against one", one, two)


def compare_lengths(paths: Sequence[Path]) -> None:
    """The long book is the short one over and over, so that their pages are equally hard."""
    everything = [(path, index) for path in paths for index in range(_page_count(path))]
    sample = [everything[index * len(everything) // SHORT_BOOK] for index in range(SHORT_BOOK)]
    with TemporaryDirectory() as folder:
        short, long = (
            measure("railbook", 2, [_bind(list(islice(cycle(sample), pages)), Path(folder, f"{pages}.pdf"))], pages)
            for pages in (SHORT_BOOK, LONG_BOOK)
        )
    _print_ratio(f"Time for {LONG_BOOK:,} pages, against {SHORT_BOOK}", long, short)


def write_predictions(paths: Sequence[Path], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for path in paths:
        with (folder / f"{path.stem}.json").open("wb") as file:
            command = [sys.executable, "-m", "railbook", "tables", str(path), "--format", "json"]
            subprocess.run(command, stdout=file, check=True)
    print(f"Wrote the tables of {len(paths)} files to {folder}")


def _bind(pages: Sequence[tuple[Path, int]], target: Path) -> Path:
    sources = {path: pypdfium2.PdfDocument(path) for path in {path for path, _ in pages}}
    with closing(pypdfium2.PdfDocument.new()) as book:
        for path, index in pages:
            book.import_pages(sources[path], [index])
        book.save(target)
    return target


def _page_count(path: Path) -> int:
    with closing(pypdfium2.PdfDocument(path)) as document:
        return len(document)


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _resident_bytes(pid: int) -> int:
    with suppress(psutil.Error):
        parent = psutil.Process(pid)
        return sum(process.memory_info().rss for process in (parent, *parent.children(recursive=True)))
    return 0


def _print_row(reader: str, *figures: object) -> None:
    print(f"{reader:<11}" + "".join(f"{figure!s:>9}" for figure in figures), flush=True)


def _print_ratio(what: str, slow: Run, fast: Run) -> None:
    print(f"  {what}: {slow.wall / fast.wall:.2f} times by the clock, {slow.cpu / fast.cpu:.2f} by CPU time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of PDFs")
    parser.add_argument("--only", choices=("readers", "lengths"), help="run one of the two comparisons")
    parser.add_argument("--no-camelot", action="store_true", help="leave out the slowest reader")
    parser.add_argument("--predictions", type=Path, metavar="DIR", help="time nothing; write each PDF's tables as JSON")
    options = parser.parse_args()
    paths = sorted(path for path in options.folder.glob("*") if path.suffix.lower() == ".pdf")
    if not paths:
        parser.error(f"{options.folder} holds no PDF")
    if options.predictions:
        write_predictions(paths, options.predictions)
        return
    if options.only != "lengths" and not (options.no_camelot or find_spec("camelot")):
        parser.error("camelot is missing: install the bench extra, or pass --no-camelot")
    _print_row("reader", "cores", "pages", "tables", "wall s", "CPU s", "pages/s", "peak MB")
    if options.only != "lengths":
        compare_readers(paths, not options.no_camelot)
    if options.only != "readers":
        compare_lengths(paths)


if __name__ == "__main__":
    main()
