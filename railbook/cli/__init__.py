"""The `railbook` command."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys

from railbook.cli.without_typer import run_without_typer
from schemas.errors import InputError
from schemas.limits import OBJECTS_BETWEEN_COLLECTIONS


def main() -> None:
    # Arrow's own allocator keeps what it has freed, which adds about 100 MB to a large report.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # Python would search all the libraries' objects for cycles once more at exit, which takes up to half a second.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows would get a legacy code page, which lacks many of the catalogs' characters.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        try:
            if not run_without_typer(sys.argv[1:]):
                from railbook.cli.app import app

                app()
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # The reader has had enough, as `head` does.
        _drop_output()
    except (InputError, OSError) as error:
        from reports.terminal import tell

        tell(f"Error: {error}")
        if isinstance(error, OSError):
            _drop_output()
        sys.exit(1)


def _drop_output() -> None:
    """Python would fail on it again when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
