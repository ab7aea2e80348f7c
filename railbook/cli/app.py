"""The command line's tree. Each command imports what it needs when it runs, so that the others start fast."""

from typing import Annotated

import typer

from railbook.cli import catalogs, designs, documents, editions, lookups, profiles, runs, selection, workbench
from railbook.cli.plain_help import PlainCommand
from schemas.version import __version__

app = typer.Typer(
    name="railbook",
    help="Size machine axes against linear-guide catalogs. The catalogs' figures are kept in one DuckDB file, the "
    "warehouse, each with the place where it is printed.",
    epilog="Start with `railbook demo` or `railbook ui`. `railbook COMMAND --help` explains a command.",
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for group in (workbench, selection, designs, documents, catalogs, editions, lookups, runs, profiles):
    for command in group.app.registered_commands:
        command.cls = PlainCommand
    app.add_typer(group.app)


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(f"railbook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass
