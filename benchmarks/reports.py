"""Reports on many designs, beside the last release on the same designs and catalogs.

Run as: python -m benchmarks.reports [CATALOG...]. The catalogs are loaded besides the samples.
"""

from __future__ import annotations

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, measure
from benchmarks.release import RELEASE, released

#: The report's ending, the number of designs, and the target.
JOBS = (("parquet", 200_000, "2, under 1,000 MB"), ("html", 2_000, "4"), ("xlsx", 2_000, "2"))
#: Run by the release, whose designs both versions can read.
_WRITE_DESIGNS = """import sys
from tests.calc.random_designs import random_designs
random_designs(int(sys.argv[1])).round(3).to_csv(sys.argv[2], index=False)"""

if __name__ == "__main__":
    with TemporaryDirectory() as name, released() as release:
        designs, versions = Path(name, "designs.csv"), {Path(name, "then.db"): release, Path(name, "now.db"): None}
        for db, code in versions.items():
            for catalogs in dict.fromkeys([(), tuple(sys.argv[1:])]):
                measure(RAILBOOK, "refresh", *catalogs, "--db", db, code=code)
        count = measure(RAILBOOK, "sql", "SELECT count(*) FROM carriages", "--db", db).output.split()[-1]
        print(f"{count} carriages")
        for ending, count_of_designs, target in JOBS:
            measure(sys.executable, "-c", _WRITE_DESIGNS, count_of_designs, designs, code=release)
            then, now = (
                measure(RAILBOOK, "report", designs, "-o", Path(name, f"report.{ending}"), "--db", db, code=code)
                for db, code in versions.items()
            )
            print(
                f"{count_of_designs:,} designs to {ending}: {then.wall / now.wall:.2f} times as fast (target {target})"
            )
            for version, run in ((RELEASE, then), ("now", now)):
                print(f"  {version:>7}: {run.wall:.1f} s, {run.cpu:.1f} s CPU, {run.peak_mb} MB")
