"""Runs simple calls of `sql` and `show` without Typer, which takes longer to load than they take to run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from railbook.defaults import usual_warehouse
from reports.lookups import print_query, print_specs
from reports.rows import Format


def run_without_typer(arguments: Sequence[str]) -> bool:
    """Runs a call that has one value, and no options but `--db X` and `--format Y`. All else is left to Typer."""
    commands: dict[str, Callable[[str, Path, Format], None]] = {"sql": print_query, "show": print_specs}
    options = {"--db": str(usual_warehouse()), "--format": "table"}
    words, values = iter(arguments), []
    command = commands.get(next(words, ""))
    for word in words:
        if word in options:
            options[word] = next(words, "")
        else:
            values.append(word)
    is_plain = len(values) == 1 and not values[0].startswith("-") and options["--db"]
    if not (command and is_plain and options["--format"] in Format.__members__):
        return False
    command(values[0], Path(options["--db"]), Format(options["--format"]))
    return True
