"""Times table extraction on a folder of PDFs, beside two releases, pdfplumber and Camelot.

Run as: python -m benchmarks.extraction FOLDER
"""

from __future__ import annotations

import argparse
import compileall
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from importlib.util import find_spec
from itertools import cycle, islice
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import pypdfium2

from benchmarks.measuring import Run, measure
from benchmarks.release import FIRST_RELEASE, SECOND_RELEASE, released
from extractors import ocr

READERS = Path(__file__).with_name("extraction_readers.py")
SHORT_BOOK, LONG_BOOK = 100, 1000
#: How many times as fast as each of these Railbook is to be on one core.
FIRST_TARGET, SECOND_TARGET, PDFPLUMBER_TARGET = 1.7, 1.0, 4.5


class Reader(NamedTuple):
    title: str
    #: As `extraction_readers.py` knows it.
    name: str
    cores: int = 1
    code: Path | None = None

    def run(self, paths: Sequence[Path], pages: int) -> Run:
        run = measure(sys.executable, READERS, self.name, self.cores, *paths, cores=self.cores, code=self.code)
        _print_row(self.title, self.cores, pages, run.output, f"{run.wall:.2f}", f"{run.cpu:.2f}", run.peak_mb)
        return run


@contextmanager
def todays_code(with_ocr: bool) -> Iterator[Path]:
    """Compiled like the release and like any installed package, which a clone may not be."""
    with TemporaryDirectory() as folder:
        for package in ("extractors", "schemas"):
            shutil.copytree(Path(__file__).parents[1] / package, Path(folder, package))
        if not with_ocr:
            Path(folder, "sitecustomize.py").write_text("import sys; sys.modules['rapidocr'] = None")
        compileall.compile_dir(folder, quiet=1)
        yield Path(folder)


def compare_readers(paths: Sequence[Path], rounds: int, with_camelot: bool) -> None:
    """With the ocr extra, Railbook also looks for tables in pictures, which none of the others does."""
    pages = sum(map(_page_count, paths))
    with (
        released(FIRST_RELEASE) as first,
        released(SECOND_RELEASE) as second,
        todays_code(with_ocr=False) as plain,
        todays_code(with_ocr=True) as full,
    ):
        targets = {
            Reader(f"release {FIRST_RELEASE}", "release", code=first): FIRST_TARGET,
            Reader(f"release {SECOND_RELEASE}", "railbook", code=second): SECOND_TARGET,
            Reader("pdfplumber", "pdfplumber"): PDFPLUMBER_TARGET,
        }
        ours = [Reader("railbook without OCR", "railbook", code=plain)]
        ours += [Reader("railbook with OCR", "railbook", code=full)] * ocr.is_available()
        # In turns, so that a slow spell of the machine falls on all alike.
        turns = [{reader: reader.run(paths, pages) for reader in (*targets, *ours)} for _ in range(rounds)]
        two_cores = ours[0]._replace(cores=2).run(paths, pages)
    usual = {each: sorted((turn[each] for turn in turns), key=attrgetter("cpu"))[rounds // 2] for each in turns[0]}
    camelot = Reader("camelot", "camelot").run(paths, pages) if with_camelot else None
    for reader in ours:
        print(f"Speed of {reader.title} on one core, in the median of {rounds} rounds")
        for other, target in targets.items():
            _print_ratio(f"against {other.title}", usual[other], usual[reader], target)
        if camelot:
            _print_ratio("against camelot", camelot, usual[reader])
    print(f"Speed of {ours[0].title} on two cores")
    _print_ratio("against one core", usual[ours[0]], two_cores)


def compare_lengths(paths: Sequence[Path]) -> None:
    """The long book is the short one over and over, so that their pages are equally hard."""
    everything = [(path, index) for path in paths for index in range(_page_count(path))]
    sample = [everything[index * len(everything) // SHORT_BOOK] for index in range(SHORT_BOOK)]
    with TemporaryDirectory() as folder, todays_code(with_ocr=False) as code:
        reader = Reader("railbook without OCR", "railbook", 2, code)
        short, long = (
            reader.run([_bind(list(islice(cycle(sample), pages)), Path(folder, f"{pages}.pdf"))], pages)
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
    print(f"{reader:<21}" + "".join(f"{figure!s:>9}" for figure in figures), flush=True)


def _print_ratio(what: str, slow: Run, fast: Run, target: float | None = None) -> None:
    ratio = slow.cpu / fast.cpu
    verdict = f" (target {target}: {'met' if ratio >= target else 'MISSED'})" if target else ""
    print(f"  {what}: {slow.wall / fast.wall:.2f} times by the clock, {ratio:.2f} by CPU time{verdict}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of PDFs")
    parser.add_argument("--lengths", action="store_true", help="time books of 100 and 1,000 of these pages instead")
    parser.add_argument("--rounds", type=int, default=9, help="how often each reader but Camelot is timed")
    parser.add_argument("--no-camelot", action="store_true", help="leave out the slowest reader")
    parser.add_argument("--predictions", type=Path, metavar="DIR", help="time nothing; write each PDF's tables as JSON")
    options = parser.parse_args()
    paths = sorted(path for path in options.folder.glob("*") if path.suffix.lower() == ".pdf")
    if not paths:
        parser.error(f"{options.folder} holds no PDF")
    if options.predictions:
        write_predictions(paths, options.predictions)
        return
    if options.rounds < 1:
        parser.error("--rounds must be 1 or more")
    if not (options.lengths or options.no_camelot or find_spec("camelot")):
        parser.error("camelot is missing: install the bench extra, or pass --no-camelot")
    _print_row("reader", "cores", "pages", "tables", "wall s", "CPU s", "peak MB")
    if options.lengths:
        compare_lengths(paths)
    else:
        compare_readers(paths, options.rounds, not options.no_camelot)


if __name__ == "__main__":
    main()
