"""Progress on standard error, for a person who is watching."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from reports.text_safety import for_terminal
from schemas.progress import Progress, no_progress


@contextmanager
def progress_display(enabled: bool = True) -> Iterator[Progress]:
    if not (enabled and sys.stderr.isatty()):
        yield no_progress
        return
    from rich.console import Console
    from rich.progress import BarColumn, SpinnerColumn, TextColumn, TimeElapsedColumn
    from rich.progress import Progress as Display

    columns = (SpinnerColumn(), TextColumn("{task.description}", markup=False), BarColumn(20), TimeElapsedColumn())
    with Display(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as display:
        task = display.add_task("Starting", total=None)

        def show(what: str, done: int, total: int) -> None:
            count = f" ({done:,} of {total:,})" if total else f" ({done:,})" if done else ""
            display.tasks[0].total = total or None
            display.update(task, description=for_terminal(what) + count, completed=done)

        yield show


def end_cleanly_when_terminated() -> None:
    """As after Ctrl-C: a half-written file is removed, and a server is stopped."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
