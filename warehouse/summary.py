"""What a refresh did, for the terminal, the Python API and the Prefect artifact alike."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from schemas.errors import InputError
from schemas.extraction import Meaning, Notice
from warehouse.connection import Connection, Rows, fetch

if TYPE_CHECKING:
    from warehouse.changes import Change


@dataclass(frozen=True)
class Loaded:
    edition: str
    source_file: str
    part_count: int
    observation_count: int
    #: Figures that were read with doubt.
    doubtful_count: int
    notices: Sequence[Notice]
    replaces: Sequence[str]
    superseded_by: str | None
    #: The same bytes were read again, under a changed profile, extractor or label.
    is_reread: bool
    #: Against the editions that it replaces.
    printed_changes: Sequence[Change]
    catalog: str = ""
    vendor: str = ""
    #: What each column was taken for. Empty unless its profile was inferred.
    meanings: Sequence[Meaning] = ()
    is_confirmed: bool = True
    #: Carriages whose number another maker's part had already.
    renamed: Sequence[str] = ()
    #: By edition of the library that stays current: for how many of its carriages this one has figures.
    overlaps: Mapping[str, int] = field(default_factory=dict)


@dataclass
class Summary:
    is_dry_run: bool = False
    loaded: list[Loaded] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    refused: list[InputError] = field(default_factory=list)
    #: In the reconciled figures.
    changes: list[Change] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    part_count: int = 0
    conflict_count: int = 0
    open_conflict_count: int = 0
    #: Where designs were given: what the refresh does to them, in words, and the changes with rows for them.
    impact_lines: list[str] = field(default_factory=list)
    impact_rows: Rows | None = None


def count_contents(connection: Connection, summary: Summary) -> None:
    counts = "SELECT (SELECT count(*) FROM core.parts), count(*), count(*) FILTER (status = 'open') FROM core.conflicts"
    summary.part_count, summary.conflict_count, summary.open_conflict_count = fetch(connection, counts).rows[0]
    complaints = "SELECT explanation FROM core.conflicts WHERE kind IN ('stale_override', 'unmatched_override')"
    summary.warnings += [row[0] for row in fetch(connection, complaints).rows]
