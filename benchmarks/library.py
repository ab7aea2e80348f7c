"""The whole library, beside the second release with its 98 carriages.

Run as: python -m benchmarks.library NSK.pdf SKF.pdf. The release loads those two catalogs besides the samples.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, Run, compare, measure
from benchmarks.release import SECOND_RELEASE, released, write_designs

LIFT = ("--mounting", "vertical", "--load", "40 kg", "--load-above", "75", "--drive", "belt", "--life", "20000")


def _make_demo(commit: str) -> Run:
    """In a new folder and with a new state folder, so it installs and sets up everything."""
    with released(commit) as clone:
        os.environ["RAILBOOK_STATE"] = str(clone / "state")
        return measure("make", "demo", cwd=clone, watch_memory=False)


if __name__ == "__main__":
    with TemporaryDirectory() as name, released(SECOND_RELEASE) as release:
        then, now, designs = (Path(name, each) for each in ("then.db", "now.db", "designs.csv"))
        for catalogs in ((), sys.argv[1:]):
            measure(RAILBOOK, "refresh", *catalogs, "--db", then, code=release)
        for options in ((), ("--library",)):
            measure(RAILBOOK, "refresh", *options, "--db", now)

        def both(*command: object, more: tuple[str, ...] = ()) -> tuple[Callable[[], Run], Callable[[], Run]]:
            return (
                lambda: measure(RAILBOOK, *command, "--db", then, code=release, cwd=Path(name)),
                lambda: measure(RAILBOOK, *command, *more, "--db", now, cwd=Path(name)),
            )

        compare("select, one design", 1.4, 9, *both("select", *LIFT))
        write_designs(50_000, designs, release)
        whole, best = both("report", designs, "-o", "r.parquet", more=("--top", "3"))
        compare("50,000 designs to Parquet, the best three", 1.5, 3, whole, best)
        compare(
            "the same, beside the whole report of the library",
            None,
            1,
            both("report", designs, "-o", "r.parquet")[1],
            best,
        )
        write_designs(100, designs, release)
        for ending in ("html", "xlsx"):
            compare(f"100 designs to {ending}", None, 3, *both("report", designs, "-o", f"r.{ending}"))
    compare("make demo", 1.25, 2, lambda: _make_demo(SECOND_RELEASE), lambda: _make_demo("HEAD"))
