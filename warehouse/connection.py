"""Opens a warehouse for reading. It imports little, because every reading command starts here."""

from __future__ import annotations

import logging
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from schemas.errors import InputError, require_unicode
from warehouse.client_files import copy_with_log, doubt_about_log

Connection = duckdb.DuckDBPyConnection

FORMAT_VERSION = 1
_NO_DOWNLOADS: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
_ALIAS = "warehouse"


class NoWarehouseError(InputError):
    """Nothing has been loaded at this path yet."""


class Rows(NamedTuple):
    columns: list[str]
    rows: Sequence[Sequence[Any]]

    def dicts(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


def sql_text(name: str) -> str:
    return (Path(__file__).parent / "sql" / name).read_text(encoding="utf-8")


def literal(text: object) -> str:
    """For the few statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


def fetch(connection: Connection, query: str, *parameters: object) -> Rows:
    result = connection.execute(query, parameters or None)
    return Rows([column[0] for column in result.description or []], result.fetchall())


def scalar(connection: Connection, query: str, *parameters: object) -> Any:
    return fetch(connection, query, *parameters).rows[0][0]


def is_lock_conflict(error: duckdb.Error) -> bool:
    return any(words in str(error) for words in ("Could not set lock", "used by another process", "already open in"))


def format_version(connection: Connection, path: Path) -> int:
    """The file's format; 0 for a database in which Railbook has never written."""
    try:
        version: int = scalar(connection, "SELECT max(version) FROM raw.format")
    except duckdb.CatalogException:
        return 0
    if version > FORMAT_VERSION:
        raise InputError(
            path,
            f"a newer Railbook wrote it (format {version}; this one knows up to {FORMAT_VERSION}). Upgrade Railbook",
        )
    return version


def attach(path: Path, options: str) -> Connection:
    """A session of its own on the file.

    duckdb.connect would share one instance per path, and so show the old file after a refresh has replaced it.
    """
    require_unicode(path.resolve())
    connection = duckdb.connect(config=_NO_DOWNLOADS)
    try:
        connection.execute(f"ATTACH {literal(path.resolve())} AS {_ALIAS} (TYPE duckdb, {options}); USE {_ALIAS}")
        connection.execute("SET enable_progress_bar = false")
    except duckdb.Error:
        connection.close()
        raise
    return connection


def is_damage(error: duckdb.Error) -> bool:
    return "Corrupt database file" in str(error)


def unopenable(path: Path, error: duckdb.Error) -> InputError:
    if is_damage(error):
        return InputError(path, "is damaged. Restore a copy of it, or load your catalogs into a new file")
    cause = "it is not a DuckDB file" if "not a valid DuckDB" in str(error) else str(error).splitlines()[0]
    return InputError(path, f"cannot be opened as a warehouse: {cause}")


@contextmanager
def reporting_damage(path: Path) -> Iterator[None]:
    """DuckDB finds a bad block only when it comes to read it."""
    try:
        yield
    except duckdb.Error as error:
        if is_damage(error):
            raise unopenable(path, error) from None
        raise


@contextmanager
def reading(path: Path) -> Iterator[Connection]:
    if not path.is_file() or not path.stat().st_size:
        raise NoWarehouseError(path, "no warehouse here. `railbook refresh` builds one, and --db names another")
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
        connection.execute("SET enable_external_access = false; SET lock_configuration = true")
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
    snapshot = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="railbook-"))) / "snapshot.duckdb"
    try:
        (shutil.copyfile if doubt else copy_with_log)(path.resolve(), snapshot)
    except OSError as error:
        raise InputError(path, f"another program has it open, and it cannot be copied: {error.strerror}") from None
    return attach(snapshot, "READ_ONLY")
