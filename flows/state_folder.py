"""The folder in which Railbook keeps its runs and the pages that it has read. It may be deleted at any time."""

from __future__ import annotations

import os
import shutil
import sqlite3
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

STATE_VARIABLE = "RAILBOOK_STATE"
_VERSION_FILE = "prefect-version"


def state_folder() -> Path:
    return Path(os.environ.get(STATE_VARIABLE) or user_cache_path("railbook", appauthor=False)).absolute()


def pages_folder() -> Path:
    return state_folder() / "pages"


def runs_folder() -> Path:
    """Prefect's home, for Railbook's own server."""
    return state_folder() / "runs"


def is_sound(home: Path) -> bool:
    """Whether this version of Prefect finished setting up the database there, and it is whole."""
    try:
        if (home / _VERSION_FILE).read_bytes() != version("prefect").encode():
            return False
        with closing(sqlite3.connect(f"{(home / 'prefect.db').as_uri()}?mode=rw", uri=True)) as database:
            has_tables = database.execute("SELECT count(*) FROM sqlite_master").fetchone() != (0,)
            return bool(has_tables and database.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
    except (OSError, sqlite3.Error):
        return False


def mark_sound(home: Path) -> None:
    with suppress(OSError):
        (home / _VERSION_FILE).write_bytes(version("prefect").encode())


def discard(home: Path) -> None:
    shutil.rmtree(home, ignore_errors=True)
    # Windows keeps a file that is open, and damage may have put a file in the folder's place.
    for leftover in (home / _VERSION_FILE, home):
        with suppress(OSError):
            leftover.unlink()
