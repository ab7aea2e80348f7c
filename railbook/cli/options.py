"""Options that several commands share."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from reports.rows import Format

DEFAULT_DB = Path("railbook.duckdb")


class Mark(StrEnum):
    point = "point"
    comma = "comma"


Decimal = Annotated[Mark | None, typer.Option(help="The design file's decimal mark, where it does not show it.")]
Db = Annotated[Path, typer.Option("--db", envvar="RAILBOOK_DB", metavar="FILE", help="The warehouse.")]
Output = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print the rows.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show Prefect's logs.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would change, and write nothing.")]
