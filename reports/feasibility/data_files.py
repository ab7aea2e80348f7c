"""The report as CSV or Parquet: every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from reports.feasibility.outcomes import Outcome, Setting, as_arrow
from reports.rows import as_json
from reports.table_files import table_file
from schemas.version import __version__


def write_data(outcomes: Iterable[Outcome], setting: Setting, path: Path) -> None:
    about = {
        "version": __version__,
        "editions": setting.editions,
        "decisions": setting.decisions,
        "warnings": setting.warnings,
        "only_carriages_with": setting.only or None,
    }
    # Arrow writes without the interpreter's lock, so one batch is written while the next is checked.
    with table_file(path, {"railbook": as_json(about)}) as file, ThreadPoolExecutor(1) as writer:
        writing: Future[None] | None = None
        for outcome in outcomes:
            table = as_arrow(setting.units.frame(outcome.results))
            if writing:
                writing.result()
            writing = writer.submit(file.write, table)
        if writing:
            writing.result()
