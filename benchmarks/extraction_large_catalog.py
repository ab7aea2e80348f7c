"""Refreshes a generated catalog of 1,000 pages, 50 of them tables of parts, and watches the memory of all processes.

Run as: python -m benchmarks.extraction_large_catalog
"""

from __future__ import annotations

import os
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import duckdb

from benchmarks.measuring import RAILBOOK, measure
from tests.extractors.sheet import Sheet

PAGES, PAGES_PER_SERIES = 1000, 20
MOST_MEGABYTES = 1000
SIZES, LENGTHS = (15, 20, 25, 30, 35, 45, 55, 65), "SML"
HEADER = [
    "Model",
    "Height H (mm)",
    "Width W (mm)",
    "Length L (mm)",
    "Dynamic load C (N)",
    "Static load C0 (N)",
    "Mass (kg)",
]
WORDS = "the rail is mounted on a machined face and each screw is tightened in turn before grease goes into its seals"


def series_rows(series: int) -> list[list[str]]:
    name, rows = f"R{chr(ord('A') + series // 26)}{chr(ord('A') + series % 26)}", []
    for size in SIZES:
        for step, length in enumerate(LENGTHS):
            rating = size**2 * (40 + 8 * step) + 10 * series
            figures = size + 10, 2 * size + 4, (3 + step) * size, rating, 2 * rating, size**2 * (1 + step) / 1000
            rows.append([f"{name}{size}{length}", *map(str, figures)])
    return rows


def write_catalog(path: Path) -> dict[str, float]:
    """Returns each part's dynamic load rating. The other pages hold text, a drawing and a table of no parts."""
    sheet, ratings, random = Sheet(path), {}, Random(0)
    for page in range(PAGES):
        sheet.text(50, 50, "Acme Motion linear guides", 12)
        if page % PAGES_PER_SERIES == PAGES_PER_SERIES - 1:
            rows = series_rows(page // PAGES_PER_SERIES)
            sheet.table([HEADER, *rows], style="grid", gutter=1)
            ratings |= {row[0]: float(row[4]) for row in rows}
        else:
            sheet.lines(50, 80, [" ".join(random.choices(WORDS.split(), k=24)) for _ in range(35)])
            for _ in range(40):
                sheet.canvas.circle(random.uniform(100, 500), random.uniform(280, 360), random.uniform(3, 20))
            torques = [[f"M{thread}", *(str(random.randint(2, 200)) for _ in range(3))] for thread in range(3, 13)]
            sheet.table([["Screw", "Steel", "Cast iron", "Aluminium"], *torques], y=620)
        sheet.text(290, 810, str(page + 1))
        sheet.next_page()
    sheet.save()
    return ratings


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        printed = write_catalog(folder / "acme.pdf")
        os.environ["RAILBOOK_STATE"] = str(folder / "state")
        run = measure(RAILBOOK, "refresh", "acme.pdf", "--db", "acme.duckdb", cwd=folder)
        with duckdb.connect(folder / "acme.duckdb", read_only=True) as warehouse:
            query = "SELECT part_number, value FROM specs WHERE attribute = 'dynamic_load_50km'"
            loaded = dict(warehouse.execute(query).fetchall())
    right = sum(loaded.get(part) == rating for part, rating in printed.items())
    print(f"{PAGES:,} pages: {run.wall:.1f} s by the clock, {run.cpu:.1f} s of CPU time")
    print(f"Peak memory of all processes: {run.peak_mb} MB (target: under {MOST_MEGABYTES:,} MB)")
    print(f"Parts loaded with their printed load rating: {right:,} of {len(printed):,}")
    if right < len(printed) or run.peak_mb >= MOST_MEGABYTES:
        sys.exit("The target is missed")


if __name__ == "__main__":
    main()
