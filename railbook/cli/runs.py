"""`railbook runs`."""

from contextlib import suppress
from typing import Annotated

import typer

from railbook.cli.options import Output, UnusedDb
from railbook.cli.progress import end_cleanly_when_terminated, progress_display
from railbook.defaults import DEFAULT_DB
from reports.rows import Format, print_rows
from reports.terminal import say, tell

app = typer.Typer()


@app.command(epilog="Example: railbook runs --last 5")
def runs(
    last: Annotated[int, typer.Option(min=1, metavar="COUNT", help="How many runs to list.")] = 50,
    in_browser: Annotated[bool, typer.Option("--open", help="Show them in Prefect's own pages instead.")] = False,
    output: Output = Format.table,
    db: UnusedDb = DEFAULT_DB,
) -> None:
    """List past refreshes, newest first, and why any failed."""
    from flows.prefect_server.runs import list_runs

    if in_browser:
        _show()
        return
    with progress_display() as progress:
        progress("Asking Prefect", 0, 0)
        found = list_runs(last)
    if output is not Format.table:
        print_rows(*found, output)
    elif not found.rows:
        say("There are no runs yet. `railbook refresh` records one whenever it has something new to load.")
    else:
        rows = [
            (
                run["started"][:16],
                run["state"] + ", dry run" * run["is_dry_run"],
                run["seconds"],
                run["message"] or run["files"],
            )
            for run in found.dicts()
        ]
        print_rows(["started", "state", "seconds", "files, or what went wrong"], rows, output)


def _show() -> None:
    import time
    import webbrowser

    from flows.prefect_server.runs import showing_runs

    end_cleanly_when_terminated()
    with suppress(KeyboardInterrupt), showing_runs() as (address, is_our_own):
        print(address, flush=True)
        if is_our_own:
            tell("The runs are shown there until you press Ctrl-C.")
        webbrowser.open(address)
        while is_our_own:
            time.sleep(3600)
