"""Reports on many designs, beside the last release on the same designs and catalogs.

Run as: python -m benchmarks.reports [CATALOG...]. The catalogs are loaded besides the samples.
"""

from __future__ import annotations

import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, Run, measure
from benchmarks.release import RELEASE, released

#: The report's ending, the number of designs, the target, and the rounds. Parquet's speed varies most.
JOBS = (("parquet", 200_000, "2, under 1,000 MB", 9), ("html", 2_000, "4", 3), ("xlsx", 2_000, "2", 3))
#: Run by the release, whose designs both versions can read.
_WRITE_DESIGNS = """import sys
from tests.calc.random_designs import random_designs
random_designs(int(sys.argv[1])).round(3).to_csv(sys.argv[2], index=False)"""


def _report(designs: Path, out: Path, db: Path, code: Path | None) -> Run:
    run = measure(RAILBOOK, "report", designs, "-o", out, "--db", db, code=code)
    # Or the next run would be timed while this file goes to the disk.
    out.unlink()
    return run


if __name__ == "__main__":
    with TemporaryDirectory() as name, released() as release:
        designs, versions = Path(name, "designs.csv"), {Path(name, "then.db"): release, Path(name, "now.db"): None}
        for db, code in versions.items():
            for catalogs in dict.fromkeys([(), tuple(sys.argv[1:])]):
                measure(RAILBOOK, "refresh", *catalogs, "--db", db, code=code)
        count = measure(RAILBOOK, "sql", "SELECT count(*) FROM carriages", "--db", db).output.split()[-1]
        print(f"{count} carriages")
        for ending, count_of_designs, target, count_of_rounds in JOBS:
            measure(sys.executable, "-c", _WRITE_DESIGNS, count_of_designs, designs, code=release)
            out = Path(name, f"report.{ending}")
            # In turns, so that a slow spell of the machine falls on both alike.
            rounds = [
                [_report(designs, out, db, code) for db, code in versions.items()] for _ in range(count_of_rounds)
            ]
            ratios = sorted(then.wall / now.wall for then, now in rounds)
            print(
                f"{count_of_designs:,} designs to {ending}: {median(ratios):.2f} times as fast (target {target}); "
                f"the rounds gave {ratios[0]:.2f} to {ratios[-1]:.2f}"
            )
            for version, runs in zip((RELEASE, "now"), zip(*rounds, strict=True), strict=True):
                wall, cpu = median(run.wall for run in runs), median(run.cpu for run in runs)
                print(f"  {version:>7}: {wall:.1f} s, {cpu:.1f} s CPU, at most {max(run.peak_mb for run in runs)} MB")
