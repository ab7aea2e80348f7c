"""The files that a DuckDB client with write access leaves beside a warehouse."""

from __future__ import annotations

import glob
import shutil
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from schemas.errors import InputError
from schemas.held_files import require_replaceable

#: The size and time of the file and of its log, by which a change is noticed.
Stamp = tuple[tuple[int, int] | None, ...]

ANY_CLIENT = "DuckDB or any other client"
_COPY_ATTEMPTS = 5


def require_changeable(path: Path) -> None:
    require_replaceable(path.resolve(), ANY_CLIENT)


def write_ahead_log(path: Path) -> Path:
    return path.with_name(f"{path.name}.wal")


def has_unsaved_changes(path: Path) -> bool:
    log = _size_and_time(write_ahead_log(path))
    return log is not None and log[0] > 0


def stamp(path: Path) -> Stamp:
    return _size_and_time(path), _size_and_time(write_ahead_log(path))


def _size_and_time(file: Path) -> tuple[int, int] | None:
    try:
        status = file.stat()
    except FileNotFoundError:
        return None
    return status.st_size, status.st_mtime_ns


def copy_with_log(path: Path, copy: Path) -> None:
    """Copies the file and its log, and tries again if either changed meanwhile."""
    for _ in range(_COPY_ATTEMPTS):
        before = stamp(path)
        shutil.copyfile(path, copy)
        write_ahead_log(copy).unlink(missing_ok=True)
        with suppress(FileNotFoundError):
            shutil.copyfile(write_ahead_log(path), write_ahead_log(copy))
        if stamp(path) == before:
            return
    raise InputError(path, "another program keeps changing it; try again when it is done")


def keep_for_client(path: Path) -> Path:
    """A second name for a file that is about to be replaced. A client goes on writing to it."""
    old = path.with_name(f"{path.name}.old-{datetime.now():%Y%m%d-%H%M%S-%f}")
    old.hardlink_to(path)
    return old


def doubt_about_log(path: Path) -> str | None:
    """A client of a replaced file still logs under the warehouse's name, and nothing in a log says whose it is.

    Applied to the new file, its changes would land on other rows and blocks.
    """
    if not has_unsaved_changes(path):
        return None
    replaced = [old.name for old in sorted(path.parent.glob(f"{glob.escape(path.name)}.old-*[0-9]"))]
    log = write_ahead_log(path).name
    return f"{log} holds unsaved changes that may belong to {' or '.join(replaced)}" if replaced else None
