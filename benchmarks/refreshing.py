"""How long a refresh takes, beside an empty Prefect flow. Run as: python -m benchmarks.refreshing [ROUNDS] [SCAN]

SCAN is a scanned Automotion catalog. Without one, the bundled sample is turned into a scan.
"""

from __future__ import annotations

import os
import shutil
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, Run, measure
from extractors.files.kinds import SAMPLES_FOLDER
from extractors.profiles.lookup import BUNDLED
from tests.extractors.ocr.scanner import scan

EMPTY_FLOW = "from prefect import flow; flow(lambda: None, name='empty')()"
SETTINGS = {
    "PREFECT_LOGGING_LEVEL": "ERROR",
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "120",
}


def one_round(folder: Path, scanned: Path) -> dict[str, Run]:
    os.environ |= SETTINGS | {"PREFECT_HOME": str(folder / "prefect"), "RAILBOOK_STATE": str(folder / "state")}
    edited = folder / "edited.yaml"
    edited.write_bytes((BUNDLED / "automotion-l1018.yaml").read_bytes() + b"# edited\n")

    def run(*command: object) -> Run:
        return measure(*command, cwd=folder, watch_memory=False)

    runs = {"empty flow": run(sys.executable, "-c", EMPTY_FLOW), "first refresh": run(RAILBOOK, "refresh")}
    runs["refresh with nothing new"] = run(RAILBOOK, "refresh")
    shutil.rmtree(folder / "state/pages")
    runs["later refresh, with no page cached"] = run(RAILBOOK, "refresh", "--db", "later.duckdb")
    runs["scan"] = run(RAILBOOK, "refresh", scanned, "--db", "scan.duckdb")
    runs["scan under an edited profile"] = run(RAILBOOK, "refresh", scanned, "--db", "scan.duckdb", "--profile", edited)
    return runs


if __name__ == "__main__":
    rounds: dict[str, list[Run]] = defaultdict(list)
    for _ in range(int(sys.argv[1]) if sys.argv[1:] else 5):
        with TemporaryDirectory() as name:
            scanned = Path(sys.argv[2]).resolve() if sys.argv[2:] else Path(name, "scan.pdf")
            if not sys.argv[2:]:
                scan(SAMPLES_FOLDER / "sample-automotion.pdf", scanned)
            for what, run in one_round(Path(name), scanned).items():
                rounds[what].append(run)
    for what, baseline, time in (
        ("first refresh", "empty flow", "wall"),
        ("later refresh, with no page cached", "empty flow", "wall"),
        ("refresh with nothing new", "first refresh", "wall"),
        ("scan under an edited profile", "scan", "cpu"),
    ):
        ours, theirs = (median(getattr(run, time) for run in rounds[each]) for each in (what, baseline))
        print(f"{what}: {ours:.1f} s of {time} time, {ours / theirs:.2f} times the {baseline} ({theirs:.1f} s)")
