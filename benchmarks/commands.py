"""How long queries take, each beside its baseline. Run as: python -m benchmarks.commands"""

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
QUERY_ROUNDS = 21

if __name__ == "__main__":
    times: dict[str, list[float]] = defaultdict(list)
    with TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["RAILBOOK_STATE"] = str(folder / "state")

        def time_of(what: str, *command: object) -> None:
            times[what].append(measure(*command, cwd=folder, watch_memory=False).wall)

        measure(RAILBOOK, "refresh", cwd=folder)
        for _ in range(QUERY_ROUNDS):
            time_of("bare script", sys.executable, "-c", BARE_SCRIPT)
            time_of("sql", RAILBOOK, "sql", QUERY)
            time_of("show", RAILBOOK, "show", "TW-01-20")
    for what, baseline in (
        ("sql", "bare script"),
        ("show", "bare script"),
    ):
        ours, theirs = median(times[what]), median(times[baseline])
        print(f"{what}: {ours:.3f} s, {ours / theirs:.2f} times the {baseline} ({theirs:.3f} s)")
