"""Reports and selections, beside the commit before they gave advice, on the same designs and catalogs.

Run as: python -m benchmarks.reports [CATALOG...]. The catalogs are loaded besides the samples.
"""

from __future__ import annotations

import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import pandas as pd

import railbook
from benchmarks.measuring import RAILBOOK, Run, measure
from benchmarks.release import BEFORE_ADVICE, released, write_designs

#: The report's ending or `select`, the number of designs, the rounds, and whether designs that need a mend are kept.
JOBS = (
    ("parquet", 200_000, 5, True),
    ("xlsx", 2_000, 3, True),
    ("select", 1, 9, True),
    ("select", 2_000, 3, True),
    ("select", 2_000, 3, False),
    ("html", 2_000, 7, True),
    ("html", 2_000, 7, False),
)
TARGET = 1.2


def _run(job: str, designs: Path, db: Path, code: Path | None) -> Run:
    out = designs.with_name(f"report.{job}")
    command = ("select", designs) if job == "select" else ("report", designs, "-o", out)
    run = measure(RAILBOOK, *command, "--db", db, code=code)
    # Or the next run would be timed while this file goes to the disk.
    out.unlink(missing_ok=True)
    return run


def _drop_those_with_a_mend(designs: Path, db: Path) -> int:
    """How many are left."""
    rows = pd.read_csv(designs)
    rows = rows[railbook.open_warehouse(db).select(designs, top=1)["mend"].isna()]
    rows.to_csv(designs, index=False)
    return len(rows)


if __name__ == "__main__":
    with TemporaryDirectory() as name, released(BEFORE_ADVICE) as release:
        designs, versions = Path(name, "designs.csv"), {Path(name, "then.db"): release, Path(name, "now.db"): None}
        for db, code in versions.items():
            for catalogs in dict.fromkeys([(), tuple(sys.argv[1:])]):
                measure(RAILBOOK, "refresh", *catalogs, "--db", db, code=code)
        count = measure(RAILBOOK, "sql", "SELECT count(*) FROM carriages", "--db", db).output.split()[-1]
        print(f"{count} carriages")
        for job, count_of_designs, count_of_rounds, with_mends in JOBS:
            write_designs(count_of_designs, designs, release)
            kept = count_of_designs if with_mends else _drop_those_with_a_mend(designs, db)
            # In turns, so that a slow spell of the machine falls on both alike.
            rounds = [[_run(job, designs, db, code) for db, code in versions.items()] for _ in range(count_of_rounds)]
            ratios = sorted(now.wall / then.wall for then, now in rounds)
            print(
                f"{job}, {kept:,} designs: {median(ratios):.2f} times as long (target {TARGET}); "
                f"the rounds gave {ratios[0]:.2f} to {ratios[-1]:.2f}"
            )
            for version, runs in zip((BEFORE_ADVICE, "now"), zip(*rounds, strict=True), strict=True):
                wall, cpu = median(run.wall for run in runs), median(run.cpu for run in runs)
                print(f"  {version:>7}: {wall:.1f} s, {cpu:.1f} s CPU, at most {max(run.peak_mb for run in runs)} MB")
