"""All-or-nothing changes: work on a copy, then rename it into place."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from schemas.errors import InputError
from warehouse.connection import Connection, attach, format_version, is_lock_conflict, unopenable, write_ahead_log
from warehouse.structure import bring_up_to_date

#: Every DuckDB 1.x client reads this.
STORAGE_VERSION = "v1.0.0"
LOCK_WAIT_SECONDS = 120

#: The size and time of the file and of its log, by which a change is noticed.
Stamp = tuple[tuple[int, int] | None, ...]


@dataclass
class Draft:
    connection: Connection
    #: The draft replaces the warehouse only if this is set when the block ends.
    keep: bool = False
    warnings: list[str] = field(default_factory=list)


@contextmanager
def drafting(named: Path) -> Iterator[Draft]:
    path = named.resolve()
    copy = path.with_name(f"{path.name}.draft")
    try:
        if path.is_dir():
            raise InputError(named, "is a folder; --db takes the name of a file")
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.with_name(f"{path.name}.lock"), timeout=LOCK_WAIT_SECONDS):
            try:
                has_writer = _has_writer(named)
                before = _stamp(path)
                with _opened_copy(named, copy) as connection:
                    draft = Draft(connection)
                    yield draft
                    if draft.keep:
                        connection.execute("CHECKPOINT")
                if draft.keep:
                    draft.warnings += _put_in_place(copy, path, before, has_writer)
            finally:
                _discard(copy)
    except Timeout:
        raise InputError(named, f"another refresh has been changing it for {LOCK_WAIT_SECONDS} s; try later") from None
    except (OSError, duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        cause = getattr(error, "strerror", None) or str(error).splitlines()[0]
        raise InputError(named, f"could not be written, and is as it was: {cause}") from None


@contextmanager
def trying_out(path: Path) -> Iterator[Draft]:
    """A private copy that is never kept."""
    with tempfile.TemporaryDirectory(prefix="railbook-") as folder, _opened_copy(path, Path(folder) / "copy") as copy:
        yield Draft(copy)


@contextmanager
def _opened_copy(path: Path, copy: Path) -> Iterator[Connection]:
    _discard(copy)
    if path.exists() and path.stat().st_size:
        shutil.copyfile(path, copy)
    try:
        connection = attach(copy, f"STORAGE_VERSION '{STORAGE_VERSION}'")
    except duckdb.Error as error:
        if "cannot be lower" not in str(error) and "lower than" not in str(error):
            raise unopenable(path, error) from None
        # The user made this file with a newer format, which cannot be taken back.
        connection = attach(copy, "READ_WRITE")
    with connection:
        version = format_version(connection, path)
        connection.begin()
        try:
            bring_up_to_date(connection, version)
        except duckdb.CatalogException as error:
            raise InputError(path, f"holds something under a name that Railbook needs: {error}") from None
        connection.commit()
        yield connection


def _has_writer(path: Path) -> bool:
    """Whether a client holds the file for writing. Its changes that are not in the file yet would be lost."""
    log = write_ahead_log(path.resolve())
    has_log = log.exists() and log.stat().st_size > 0
    if not path.exists() or not path.stat().st_size:
        if has_log:
            raise InputError(log, "is left from a warehouse that is gone; remove it first")
        return False
    try:
        with attach(path, "READ_ONLY") as connection:
            format_version(connection, path)
        if has_log:
            # A client ended without closing the file. Opening it for writing folds its changes in.
            with attach(path, "READ_WRITE") as connection:
                connection.execute("CHECKPOINT")
    except duckdb.Error as error:
        if not is_lock_conflict(error):
            raise unopenable(path, error) from None
        if has_log:
            raise InputError(path, "another program has unsaved changes in it; close that program first") from None
        return True
    return False


def _stamp(path: Path) -> Stamp:
    files = (path, write_ahead_log(path))
    return tuple((file.stat().st_size, file.stat().st_mtime_ns) if file.exists() else None for file in files)


def _put_in_place(copy: Path, path: Path, before: Stamp, has_writer: bool) -> list[str]:
    with copy.open("r+b") as file:
        os.fsync(file.fileno())
    if path.exists():
        shutil.copymode(path, copy)
    if _stamp(path) != before:
        raise InputError(path, "another program changed it during the refresh; nothing was written. Try again")
    warnings = []
    if has_writer:
        # That program goes on writing to the old file, which would vanish with its work once it had no name.
        old = path.with_name(f"{path.name}.old-{datetime.now():%Y%m%d-%H%M%S-%f}")
        old.hardlink_to(path)
        warnings.append(
            f"Another program has {path.name} open for writing, and must reopen it to see this change. "
            f"What it writes until then goes to {old.name}, which you can delete if that is nothing."
        )
    copy.replace(path)
    return warnings


def _discard(copy: Path) -> None:
    copy.unlink(missing_ok=True)
    write_ahead_log(copy).unlink(missing_ok=True)
