"""The `railbook` command."""

from __future__ import annotations

import io
import os
import sys

from schemas.errors import InputError


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows would get a legacy code page, which lacks many of the catalogs' characters.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        try:
            from railbook.cli.app import app

            app()
        finally:
            sys.stdout.flush()
    except InputError as error:
        from reports.terminal import tell

        tell(f"Error: {error}")
        sys.exit(1)
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
