"""Times OCR in the last release and in today's code, on the same scans. No page cache takes part.

Run as: python -m benchmarks.ocr SCAN.pdf ...
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from benchmarks.measuring import Run, measure
from benchmarks.release import FIRST_RELEASE, released

TARGET = 2.5
#: `read_pdf` keeps no cache, and both versions offer it.
READ = """
import sys
from pathlib import Path
from extractors.pdf import read_pdf
document = read_pdf(Path(sys.argv[1]))
if document.unread_pages:
    sys.exit("pages were left unread: install the ocr extra")
print(document.page_count, len(document.tables))
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scans", type=Path, nargs="+", help="PDFs whose pages are pictures")
    scans = parser.parse_args().scans
    if missing := [str(scan) for scan in scans if not scan.is_file()]:
        parser.error(f"there is no file {', '.join(missing)}")
    _print_row("file", "code", "pages", "tables", "wall s", "CPU s", "peak MB")
    pairs = []
    with released(FIRST_RELEASE) as folder:
        for scan in scans:
            pairs.append((_read(scan, FIRST_RELEASE, folder), _read(scan, "today", None)))
            _print_ratio("  Speed", pairs[-1:])
    if len(pairs) > 1:
        _print_ratio("All files", pairs)


def _read(scan: Path, version: str, code: Path | None) -> Run:
    run = measure(sys.executable, "-c", READ, scan, code=code)
    _print_row(scan.name, version, *run.output.split(), f"{run.wall:.1f}", f"{run.cpu:.1f}", run.peak_mb)
    return run


def _print_row(name: str, *figures: object) -> None:
    print(f"{name:<30}" + "".join(f"{figure!s:>9}" for figure in figures), flush=True)


def _print_ratio(what: str, pairs: list[tuple[Run, Run]]) -> None:
    by_cpu = sum(then.cpu for then, _ in pairs) / sum(now.cpu for _, now in pairs)
    by_clock = sum(then.wall for then, _ in pairs) / sum(now.wall for _, now in pairs)
    print(f"{what}: {by_cpu:.2f} times by CPU time (target {TARGET}), {by_clock:.2f} by the clock", flush=True)


if __name__ == "__main__":
    main()
