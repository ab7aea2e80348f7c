"""A session on a warehouse file, and its queries and errors. It imports little, since every command needs it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from schemas.errors import InputError, require_unicode

Connection = duckdb.DuckDBPyConnection

FORMAT_VERSION = 4
_NO_DOWNLOADS: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
_ALIAS = "warehouse"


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
    if "Unique file handle conflict" in str(error):
        how = "Close that connection with its close(), or open it with duckdb.connect(path, read_only=True)"
        return InputError(path, f"this Python process has it open for writing, which locks Railbook out. {how}")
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
