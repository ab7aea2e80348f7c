"""Designs against every carriage, from CSV to Parquet, beside a plain Python loop that makes the same checks.

Run as: python -m benchmarks.bulk [WAREHOUSE]. Without one, it loads the samples.
"""

from __future__ import annotations

import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow.parquet

from benchmarks.measuring import RAILBOOK, measure
from tests.calc.random_designs import random_designs
from tests.calc.scalar_reference import check_one_by_one
from warehouse.figures import read_parts

COUNTS = (100_000, 300_000, 1_000_000)
#: The loop would take many minutes over all, and its time per design does not depend on their number.
LOOP_DESIGNS = 10_000

if __name__ == "__main__":
    with TemporaryDirectory() as name:
        folder = Path(name)
        db = Path(sys.argv[1]) if sys.argv[1:] else folder / "samples.duckdb"
        if not sys.argv[1:]:
            measure(RAILBOOK, "refresh", "--db", db)
        parts, sample, start = read_parts(db), random_designs(LOOP_DESIGNS), time.perf_counter()
        carriages = sum(1 for _ in check_one_by_one(sample, parts)) // LOOP_DESIGNS
        per_design = (time.perf_counter() - start) / LOOP_DESIGNS
        print(f"The loop over {carriages} carriages, with no files: {per_design * 1e6:.0f} s per million designs")
        for count in COUNTS:
            random_designs(count).round(3).to_csv(folder / "designs.csv", index=False)
            run = measure(RAILBOOK, "report", folder / "designs.csv", "-o", folder / "out.parquet", "--db", db)
            assert pyarrow.parquet.read_metadata(folder / "out.parquet").num_rows == count * carriages
            speed_up = per_design * count / run.wall
            print(
                f"{count:>9,} designs: {run.wall:.1f} s, {run.cpu:.1f} s CPU, {run.peak_mb} MB, "
                f"{speed_up:.1f} times the loop"
            )
