"""The report as CSV or Parquet: every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterable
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
    with table_file(path, {"railbook": as_json(about)}) as file:
        for outcome in outcomes:
            file.write(as_arrow(setting.units.frame(outcome.results)))
            # Its memory is needed for the next.
            del outcome
