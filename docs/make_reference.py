"""Writes docs/schema.md and docs/commands.md from the code: `python -m docs.make_reference`."""

from __future__ import annotations

import inspect
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import EnumType
from pathlib import Path
from typing import Any

import duckdb
import typer.main

from railbook.cli.app import app
from schemas.attributes import ATTRIBUTES
from schemas.frames import OBSERVATIONS
from schemas.parts import TRAITS
from schemas.results import BILLS, CAPACITIES, COVERS, RESULTS, SELECTIONS, SHORTLISTS
from schemas.units import unit_label
from warehouse.structure import bring_up_to_date, view_names


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    yield from (f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))
    yield ""


def _lines() -> Iterator[str]:
    yield from ("# Schema reference", "")
    yield "This page lists the warehouse's views, the columns of results, and the attributes."
    yield "[Terms](terms.md) explains its words, and [a walk-through](sql.md) shows queries."
    yield from ("`python -m docs.make_reference` writes it from the code.", "")
    with duckdb.connect() as connection:
        bring_up_to_date(connection, 0)
        for view in view_names():
            query = "SELECT comment FROM duckdb_views() WHERE view_name = ? AND schema_name = 'main'"
            about = connection.execute(query, [view]).fetchall()
            columns = connection.execute(
                "SELECT column_name, data_type, comment FROM duckdb_columns() "
                "WHERE table_name = ? AND schema_name = 'main' ORDER BY column_index",
                [view],
            ).fetchall()
            yield from (f"## `{view}`", "", about[0][0], "")
            rows = ((f"`{name}`", "list" if "[" in kind else kind.lower(), text) for name, kind, text in columns)
            yield from _table(("Column", "Type", "Meaning"), rows)
    for title, schema, about in (
        ("Results of checks", RESULTS, "One row per design and carriage."),
        ("Selections", SELECTIONS, "The best carriages for each design, or its nearest miss."),
        ("Shortlists", SHORTLISTS, "The different guides to weigh for each design."),
        ("Bills", BILLS, "The order for all designs, summed, and then the designs that are not ordered."),
        ("Covers", COVERS, "What so many different carriages would cover of a family, and cost."),
        ("Capacities", CAPACITIES, "How far one column can go, for each design and carriage."),
    ):
        yield from (f"## {title}", "", about, "")
        yield from _table(
            ("Column", "Meaning"), ((f"`{name}`", each.description) for name, each in schema.columns.items())
        )
    yield from ("## Attributes", "")
    yield "The safe side is the value that is kept [when catalogs disagree](reconciliation.md)."
    yield "Two more kinds of attribute exist: `dim_C2` is the dimension C2 of the catalog's drawing, in mm, and"
    yield from ("`load_at_0.5_m_s` is a point of a load-speed curve, in N.", "")
    yield from _table(
        ("Attribute", "Unit", "Safe side", "Meaning", "In reports"),
        (
            (
                f"`{name}`",
                "text" if each.is_text else unit_label(each.unit),
                each.safe_side or "",
                each.meaning,
                each.label * (each.label != each.meaning),
            )
            for name, each in ATTRIBUTES.items()
        ),
    )
    yield from ("## Traits", "", "A trait is a fact that a [profile](profiles.md) states of a part. Its value is a key")
    yield from ("or a part number, or else the sentence that the user is shown.", "")
    yield from _table(("Trait", "Meaning"), ((f"`{name}`", meaning) for name, meaning in TRAITS.items()))
    yield from (
        "## What is refused",
        "",
        "A file is refused if a value read from it has one of these faults. Every such value is listed.",
        "",
    )
    yield from (f"- {check.error}" for check in OBSERVATIONS.checks)


def _commands(name: str, command: Any) -> Iterator[tuple[str, Any]]:
    if not hasattr(command, "commands"):
        yield name, command
    for own, each in getattr(command, "commands", {}).items():
        yield from () if each.hidden else _commands(f"{name} {own}", each)


def _options(command: Any) -> list[tuple[str, str]]:
    options = []
    for each in (each for each in command.params if not getattr(each, "hidden", False)):
        kind = each.type_descriptor.annotation
        choices = " or ".join(member.value for member in kind) if isinstance(kind, EnumType) else ""
        value = "" if getattr(each, "is_flag", False) else choices or each.metavar or each.name.upper()
        flags = ", ".join(flag for flag in each.opts if flag.startswith("-"))
        default = f" The default is {each.default}." if value and each.default not in (None, 0) else ""
        options.append((f"`{f'{flags} {value}'.strip()}`", f"{each.help or ''}{default}".replace("|", "\\|")))
    return options


def _command_lines() -> Iterator[str]:
    yield from ("# Command reference", "", "`railbook COMMAND --help` prints the same.")
    yield from ("`python -m docs.make_reference` writes this page from the code.", "")
    described: dict[tuple[str, str], str] = {}
    for name, command in _commands("railbook", typer.main.get_command(app)):
        yield from (f"## {name}", "", inspect.cleandoc(command.help), "")
        yield from [command.epilog.replace("Example: ", "Example: `") + "`", ""] if command.epilog else []
        options, repeated = _options(command), defaultdict(list)
        for option in (each for each in options if each in described and each[0].startswith("`-")):
            repeated[described[option]].append(f"`{option[0].strip('`').split()[0].rstrip(',')}`")
        own = [each for each in options if each not in described or not each[0].startswith("`-")]
        yield from _table(("Argument or option", "Meaning"), own) if own else ()
        for other, flags in repeated.items():
            yield from (f"As for [{other}](#{other.replace(' ', '-')}): {', '.join(flags)}.", "")
        described = dict.fromkeys(own, name) | described


def references() -> dict[Path, str]:
    pages = {"schema.md": _lines(), "commands.md": _command_lines()}
    return {Path(__file__).with_name(name): "\n".join(lines).rstrip() + "\n" for name, lines in pages.items()}


if __name__ == "__main__":
    for page, text in references().items():
        page.write_text(text, encoding="utf-8")
