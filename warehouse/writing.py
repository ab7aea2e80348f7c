"""All-or-nothing changes: work on a copy, then rename it into place."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from schemas.errors import InputError
from schemas.held_files import patiently, replace_file
from schemas.work_folders import work_folder
from warehouse.client_files import (
    ANY_CLIENT,
    Stamp,
    doubt_about_log,
    has_unsaved_changes,
    keep_for_client,
    require_changeable,
    stamp,
    write_ahead_log,
)
from warehouse.connection import Connection, attach, format_version, is_lock_conflict, reporting_damage, unopenable
from warehouse.structure import bring_up_to_date, views_in_the_way

#: Every DuckDB 1.x client reads this.
STORAGE_VERSION = "v1.0.0"
LOCK_WAIT_SECONDS = 120


@dataclass
class Draft:
    connection: Connection
    #: The draft replaces the warehouse only if this is set when the block ends.
    keep: bool = False
    warnings: list[str] = field(default_factory=list)


def write_lock(path: Path) -> FileLock:
    """Whoever holds it may have a draft."""
    return FileLock(f"{path.resolve()}.lock", timeout=LOCK_WAIT_SECONDS)


@contextmanager
def drafting(named: Path) -> Iterator[Draft]:
    path = named.resolve()
    copy = path.with_name(f"{path.name}.draft")
    try:
        if path.is_dir():
            raise InputError(named, "is a folder; --db takes the name of a file")
        require_changeable(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with write_lock(path):
            try:
                has_writer = _has_writer(named)
                before = stamp(path)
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
    with work_folder() as folder, _opened_copy(path, folder / "copy") as copy:
        yield Draft(copy)


@contextmanager
def _opened_copy(path: Path, copy: Path) -> Iterator[Connection]:
    _discard(copy)
    if path.exists() and path.stat().st_size:
        patiently(shutil.copyfile, path, copy)
    try:
        connection = attach(copy, f"STORAGE_VERSION '{STORAGE_VERSION}'")
    except duckdb.Error as error:
        if "cannot be lower" not in str(error) and "lower than" not in str(error):
            raise unopenable(path, error) from None
        # The user made this file with a newer format, which cannot be taken back.
        connection = attach(copy, "READ_WRITE")
    with connection, reporting_damage(path):
        version = format_version(connection, path)
        connection.begin()
        if taken := views_in_the_way(connection, version):
            raise InputError(path, f"holds your own view {taken[0]}, under a name that Railbook needs; rename it")
        try:
            bring_up_to_date(connection, version)
        except duckdb.CatalogException as error:
            raise InputError(path, f"holds something under a name that Railbook needs: {error}") from None
        connection.commit()
        yield connection


def _has_writer(path: Path) -> bool:
    """Whether a client holds the file for writing. Its changes that are not in the file yet would be lost."""
    log, has_log = write_ahead_log(path.resolve()), has_unsaved_changes(path.resolve())
    if doubt := doubt_about_log(path.resolve()):
        raise InputError(
            path,
            f"{doubt}. Close the program that made them. If it crashed while using that old file, rename the log to "
            "the old file's name followed by .wal. If it crashed while using the present one, move the old file away",
        )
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


def _put_in_place(copy: Path, path: Path, before: Stamp, has_writer: bool) -> list[str]:
    with patiently(copy.open, "r+b") as file:
        os.fsync(file.fileno())
    if path.exists():
        shutil.copymode(path, copy)
    if stamp(path) != before:
        raise InputError(path, "another program changed it during the refresh; nothing was written. Try again")
    warnings = []
    if has_writer:
        old = keep_for_client(path)
        warnings.append(
            f"Another program has {path.name} open for writing, and must reopen it to see this change. "
            f"Reopen it before you write in it: what it writes now belongs to {old.name}, and another DuckDB client "
            "could apply that to the wrong file. Once it is closed, you can delete the old file."
        )
    replace_file(copy, path, ANY_CLIENT)
    return warnings


def _discard(copy: Path) -> None:
    for file in (copy, write_ahead_log(copy)):
        patiently(partial(file.unlink, missing_ok=True))
