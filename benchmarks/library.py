"""The whole library, beside the second release with its 98 carriages.

Run as: python -m benchmarks.library NSK.pdf SKF.pdf. The release loads those two catalogs besides the samples.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, Run, measure
from benchmarks.release import SECOND_RELEASE, released, write_designs

LIFT = ("--mounting", "vertical", "--load", "40 kg", "--load-above", "75", "--drive", "belt", "--life", "20000")


def _compare(job: str, target: float | None, rounds: int, then: Callable[[], Run], now: Callable[[], Run]) -> None:
    # In turns, so that a slow spell of the machine falls on both alike.
    runs = [(then(), now()) for _ in range(rounds)]
    ratios = sorted(new.wall / old.wall for old, new in runs)
    spread = f"the rounds gave {ratios[0]:.2f} to {ratios[-1]:.2f}"
    print(f"{job}: {median(ratios):.2f} times as long (target {target}); {spread}")
    for version, own in zip(("baseline", "now"), zip(*runs, strict=True), strict=True):
        wall, cpu = median(run.wall for run in own), median(run.cpu for run in own)
        print(f"  {version:>8}: {wall:.1f} s, {cpu:.1f} s CPU, at most {max(run.peak_mb for run in own)} MB")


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

        _compare("select, one design", 1.4, 9, *both("select", *LIFT))
        write_designs(50_000, designs, release)
        whole, best = both("report", designs, "-o", "r.parquet", more=("--top", "3"))
        _compare("50,000 designs to Parquet, the best three", 1.5, 3, whole, best)
        _compare(
            "the same, beside the whole report of the library",
            None,
            1,
            both("report", designs, "-o", "r.parquet")[1],
            best,
        )
        write_designs(100, designs, release)
        for ending in ("html", "xlsx"):
            _compare(f"100 designs to {ending}", None, 3, *both("report", designs, "-o", f"r.{ending}"))
    _compare("make demo", 1.25, 2, lambda: _make_demo(SECOND_RELEASE), lambda: _make_demo("HEAD"))
