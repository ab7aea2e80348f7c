"""How long commands take, each beside its baseline. Run as: python -m benchmarks.commands"""

from __future__ import annotations

import os
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import RAILBOOK, measure

QUERY = "SELECT * FROM specs WHERE part_number = 'TW-01-20'"
BARE_SCRIPT = f'import duckdb; print(duckdb.connect("railbook.duckdb", read_only=True).execute("{QUERY}").fetchall())'
EMPTY_FLOW = "from prefect import flow; flow(lambda: None, name='empty')()"
QUERY_ROUNDS, REFRESH_ROUNDS = 21, 5

if __name__ == "__main__":
    times: dict[str, list[float]] = defaultdict(list)
    with TemporaryDirectory() as name:
        folder = Path(name)
        # The empty flow keeps its home, so that only its first round, which is not counted, sets up a database.
        os.environ |= {"PREFECT_HOME": str(folder / "prefect"), "PREFECT_LOGGING_LEVEL": "ERROR", "DO_NOT_TRACK": "1"}
        os.environ |= {
            "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
            "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "120",
        }

        def time_of(what: str, *command: object) -> None:
            times[what].append(measure(*command, cwd=folder, watch_memory=False).wall)

        measure(sys.executable, "-c", EMPTY_FLOW, cwd=folder)
        for _ in range(REFRESH_ROUNDS):
            (folder / "railbook.duckdb").unlink(missing_ok=True)
            time_of("empty flow", sys.executable, "-c", EMPTY_FLOW)
            time_of("refresh of the samples", RAILBOOK, "refresh")
            time_of("refresh with nothing new", RAILBOOK, "refresh")
        for _ in range(QUERY_ROUNDS):
            time_of("bare script", sys.executable, "-c", BARE_SCRIPT)
            time_of("sql", RAILBOOK, "sql", QUERY)
            time_of("show", RAILBOOK, "show", "TW-01-20")
    for what, baseline in (
        ("sql", "bare script"),
        ("show", "bare script"),
        ("refresh of the samples", "empty flow"),
        ("refresh with nothing new", "refresh of the samples"),
    ):
        ours, theirs = median(times[what]), median(times[baseline])
        print(f"{what}: {ours:.3f} s, {ours / theirs:.2f} times the {baseline} ({theirs:.3f} s)")
