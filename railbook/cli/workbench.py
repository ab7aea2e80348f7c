"""`railbook ui`."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.options import Db
from railbook.cli.progress import end_cleanly_when_terminated
from railbook.defaults import DEFAULT_DB

app = typer.Typer()
_WRITING_SECONDS = 10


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
    jobs = None
    with suppress(KeyboardInterrupt), listening(db, port) as workbench:
        jobs = workbench.bench.jobs
        print(workbench.address, flush=True)
        tell("The workbench is there until you press Ctrl-C. Whoever has this address on this computer can use it.")
        if not no_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=workbench.open_browser, daemon=True).start()
        workbench.serve()
    if jobs and jobs.is_at_work:
        _end_at_once(db, is_refreshing=not all(job.is_done for job in list(jobs.shown.values())))


def _end_at_once(db: Path, is_refreshing: bool) -> None:
    """Python's usual ending would take Prefect apart under the thread that uses it. Helpers end with this process."""
    from reports.terminal import tell
    from warehouse.writing import write_lock

    try:
        if is_refreshing:
            tell("The refresh is stopped. If it has begun to write, it ends that first.")
        # Once the lock is held, there is no draft to leave behind.
        if Path((lock := write_lock(db)).lock_file).exists():
            lock.acquire(timeout=_WRITING_SECONDS)
    finally:
        os._exit(0)
