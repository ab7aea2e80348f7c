"""Designs against every carriage, from CSV to Parquet, beside a plain Python loop that makes the same checks.

Run as: python -m benchmarks.bulk [WAREHOUSE]. Without one, it loads the samples.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow.parquet

from benchmarks.measuring import RAILBOOK, measure
from schemas.parts import Part
from tests.calc.random_designs import random_designs
from tests.calc.scalar_reference import check_one_by_one
from warehouse.figures import read_parts

COUNTS = (100_000, 1_000_000)
#: The loop would take many minutes over all, and its time per design does not depend on their number.
LOOP_DESIGNS = 1_000


def loop_seconds_per_design(parts: Mapping[str, Part]) -> float:
    sample, start = random_designs(LOOP_DESIGNS), time.perf_counter()
    for _ in check_one_by_one(sample, parts):
        pass
    return (time.perf_counter() - start) / LOOP_DESIGNS


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        folder = Path(name)
        db = Path(sys.argv[1]) if sys.argv[1:] else folder / "samples.duckdb"
        if not sys.argv[1:]:
            measure(RAILBOOK, "refresh", "--db", db)
        parts = read_parts(db)
        carriages, per_design = sum(part.kind == "carriage" for part in parts.values()), loop_seconds_per_design(parts)
        print(f"The loop over {carriages} carriages, with no files: {per_design * 1e6:.0f} s per million designs")
        # The loop spends most of its time on trying each rival figure, so it is also timed without that check.
        settled = {
            number: replace(part, figures={name: replace(each, rivals=()) for name, each in part.figures.items()})
            for number, part in parts.items()
        }
        lesser = loop_seconds_per_design(settled)
        print(f"The same loop without the check of rival figures: {lesser * 1e6:.0f} s")
        for count in COUNTS:
            random_designs(count).round(3).to_csv(folder / "designs.csv", index=False)
            run = measure(RAILBOOK, "report", folder / "designs.csv", "-o", folder / "out.parquet", "--db", db)
            assert pyarrow.parquet.read_metadata(folder / "out.parquet").num_rows == count * carriages
            speed_up = per_design * count / run.wall
            print(
                f"{count:>9,} designs: {run.wall:.1f} s, {run.cpu:.1f} s CPU, {run.peak_mb} MB, "
                f"{speed_up:.1f} times the loop, {lesser * count / run.wall:.1f} without"
            )
