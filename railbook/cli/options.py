"""Options that several commands share."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from railbook.defaults import DB_VARIABLE
from reports.display_units import Units
from reports.rows import Format
from schemas.scope import Rank


class Mark(StrEnum):
    point = "point"
    comma = "comma"

    @property
    def character(self) -> Literal[".", ","]:
        return "." if self is Mark.point else ","


Decimal = Annotated[
    Mark | None, typer.Option(help="The decimal mark, for numbers such as 1.500 that could be read two ways.")
]
Designs = Annotated[
    Path, typer.Argument(metavar="DESIGNS", help="A CSV file or a workbook, with one design in each row.")
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The code page of text files that are not Unicode, such as cp1250.")
]
Loads = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="A CSV file or a workbook of further masses and forces for the designs."),
]
Moves = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="A CSV file or a workbook of the designs' moves, in place of out and back."),
]


def _only(name: str, meaning: str) -> Any:
    return typer.Option(metavar=name, help=f"{meaning}. May be given more than once.")


Parts = Annotated[list[str] | None, _only("PART", "Only this carriage")]
Vendors = Annotated[list[str] | None, _only("NAME", "Only this vendor's carriages")]
Series = Annotated[
    list[str] | None, _only("NAME", "Only this series, such as TW-01. The start of a name, such as NH, also works")
]
Kinds = Annotated[list[str] | None, _only("WORD", "Only plain, rolling, ball or roller guides")]
Approved = Annotated[bool, typer.Option("--approved", help="Only carriages that your price list approves.")]
Editions = Annotated[list[str] | None, _only("NAME", "Size with this edition, in place of its catalog's current one")]
Installed = Annotated[bool, typer.Option("--installed", help="Check each design with its own installed_part only.")]
RankBy = Annotated[
    Rank, typer.Option("--rank", case_sensitive=False, help="What decides between guides that are equally good.")
]
MaxParts = Annotated[
    int | None,
    typer.Option(min=1, metavar="COUNT", help="Cover all designs with at most so many different carriages."),
]
ShownIn = Annotated[Units, typer.Option("--units", case_sensitive=False, help="The units in which to show results.")]
Dask = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS", help="Spread the work over the Dask cluster whose scheduler has this address."),
]
Db = Annotated[
    Path,
    typer.Option(
        "--db",
        envvar=DB_VARIABLE,
        show_envvar=False,
        metavar="FILE",
        help=f"The warehouse file. The environment variable {DB_VARIABLE} can also name it.",
    ),
]
#: For a command that needs no warehouse, so that a script may give --db to every command.
UnusedDb = Annotated[Path, typer.Option("--db", hidden=True)]
Output = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print the rows.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show the log of Prefect, which runs the steps.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would change, and write nothing.")]


def need_designs(designs: Path | None, **tables: Path | None) -> None:
    for name, path in tables.items():
        if path and not designs:
            raise typer.BadParameter("it needs --designs", param_hint=f"--{name}")
