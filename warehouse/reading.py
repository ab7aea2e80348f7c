"""Opens a warehouse for reading. It imports little, because every reading command starts here."""

from __future__ import annotations

import logging
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import duckdb

from schemas.errors import InputError
from schemas.held_files import patiently
from warehouse.client_files import copy_with_log, doubt_about_log
from warehouse.connection import (
    FORMAT_VERSION,
    Connection,
    attach,
    format_version,
    is_lock_conflict,
    reporting_damage,
    unopenable,
)

#: Without external access DuckDB still allows its temporary folder, and the warehouse's own file and log.
_SEAL = """
    SET temp_directory = '';
    SET enable_external_access = false;
    SET disabled_filesystems = 'LocalFileSystem';
    SET lock_configuration = true"""


class NoWarehouseError(InputError):
    """Nothing has been loaded at this path yet."""


@contextmanager
def reading(path: Path) -> Iterator[Connection]:
    if not path.is_file() or not path.stat().st_size:
        raise NoWarehouseError(
            path,
            "no warehouse here. Run `railbook demo` or `railbook refresh FILE` to make one, or name yours with --db",
        )
    with ExitStack() as stack:
        try:
            connection = stack.enter_context(_attach_or_snapshot(path, stack))
            version = format_version(connection, path)
        except duckdb.Error as error:
            raise unopenable(path, error) from None
        if not version:
            raise NoWarehouseError(path, "holds no catalogs yet. `railbook refresh` loads them")
        if version < FORMAT_VERSION:
            from warehouse.writing import trying_out

            # Reading never writes, so an older format is migrated on a copy until the next refresh.
            connection = stack.enter_context(trying_out(path)).connection
        connection.execute(_SEAL)
        with reporting_damage(path):
            yield connection


def _attach_or_snapshot(path: Path, stack: ExitStack) -> Connection:
    if doubt := doubt_about_log(path.resolve()):
        logging.getLogger("railbook").warning("Warning: %s. They are not shown here.", doubt)
    else:
        try:
            return attach(path, "READ_ONLY")
        except duckdb.Error as error:
            # Most clients open a file for writing even to look at it, which locks out every other.
            if not is_lock_conflict(error):
                raise
    from schemas.work_folders import work_folder

    snapshot = stack.enter_context(work_folder()) / "snapshot.duckdb"
    try:
        patiently(shutil.copyfile if doubt else copy_with_log, path.resolve(), snapshot)
    except OSError as error:
        cause = f"another program has it open, and it cannot be copied: {error.strerror}"
        raise InputError(path, f"{cause}. Close it there, or open it read-only") from None
    return attach(snapshot, "READ_ONLY")
