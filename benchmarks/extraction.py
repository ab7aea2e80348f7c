"""Times table extraction on a folder of PDFs, beside pdfplumber and camelot, and on 100 and 1,000 pages.

Run as: python -m benchmarks.extraction FOLDER
"""

from __future__ import annotations

import argparse
import subprocess
import sys
from collections.abc import Sequence
from contextlib import closing
from importlib.util import find_spec
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2

from benchmarks.measuring import Run, measure

READERS = Path(__file__).with_name("extraction_readers.py")
SHORT_BOOK, LONG_BOOK = 100, 1000


def run_reader(reader: str, cores: int, paths: Sequence[Path], pages: int) -> Run:
    run = measure(sys.executable, READERS, reader, cores, *paths, cores=cores)
    timings = (f"{figure:.1f}" for figure in (run.wall, run.cpu, pages / run.wall))
    _print_row(reader, cores, pages, run.output, *timings, run.peak_mb)
    return run


def compare_readers(paths: Sequence[Path], with_camelot: bool) -> None:
    pages = sum(map(_page_count, paths))
    plumber = run_reader("pdfplumber", 1, paths, pages)
    camelot = run_reader("camelot", 1, paths, pages) if with_camelot else None
    one, two = (run_reader("railbook", cores, paths, pages) for cores in (1, 2))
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
            run_reader("railbook", 2, [_bind(list(islice(cycle(sample), pages)), Path(folder, f"{pages}.pdf"))], pages)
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
