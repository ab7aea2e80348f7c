"""`railbook ui`."""

from contextlib import suppress
from typing import Annotated

import typer

from railbook.cli.options import Db
from railbook.cli.progress import end_cleanly_when_terminated
from railbook.defaults import DEFAULT_DB

app = typer.Typer()


@app.command(epilog="Example: railbook ui")
def ui(
    db: Db = DEFAULT_DB,
    port: Annotated[
        int,
        typer.Option(
            min=0,
            max=65535,
            metavar="NUMBER",
            help="The port to listen on; by default, a free one.",
            show_default=False,
        ),
    ] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench in your browser.

    There you can size an axis, compare parts and load catalogs. It runs on this computer until you press Ctrl-C.
    """
    import threading

    from railbook.ui.server import listening
    from reports.terminal import tell

    end_cleanly_when_terminated()
    with suppress(KeyboardInterrupt), listening(db, port) as workbench:
        print(workbench.address, flush=True)
        tell("The workbench is there until you press Ctrl-C. Whoever has this address on this computer can use it.")
        if not no_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=workbench.open_browser, daemon=True).start()
        workbench.serve()
