"""Options that several commands share."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from railbook.defaults import DB_VARIABLE
from reports.display_units import Units
from reports.rows import Format


class Mark(StrEnum):
    point = "point"
    comma = "comma"

    @property
    def character(self) -> Literal[".", ","]:
        return "." if self is Mark.point else ","


Decimal = Annotated[Mark | None, typer.Option(help="The design file's decimal mark, where it does not show it.")]
Designs = Annotated[Path, typer.Argument(metavar="DESIGNS", help="A CSV or xlsx file with one design to a row.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The code page of text files that are not Unicode, such as cp1250.")
]
Loads = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A CSV or xlsx file of further masses and forces for the designs.")
]


def _only(name: str, meaning: str) -> Any:
    return typer.Option(metavar=name, help=f"{meaning}. May be given more than once.", rich_help_panel="Carriages")


Parts = Annotated[list[str] | None, _only("PART", "Only this carriage")]
Vendors = Annotated[list[str] | None, _only("NAME", "Only this vendor's carriages")]
Series = Annotated[list[str] | None, _only("NAME", "Only this series, such as TW-01, or all that start so, such as NH")]
Kinds = Annotated[list[str] | None, _only("WORD", "Only plain, rolling, ball or roller guides")]
ShownIn = Annotated[Units, typer.Option("--units", case_sensitive=False, help="The units in which to show results.")]
Dask = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Spread the work over this Dask scheduler's cluster.")
]
Db = Annotated[Path, typer.Option("--db", envvar=DB_VARIABLE, metavar="FILE", help="The warehouse.")]
Output = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print the rows.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show Prefect's logs.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would change, and write nothing.")]
