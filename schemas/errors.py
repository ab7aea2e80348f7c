"""The one error that users see."""

from __future__ import annotations

from os import PathLike

from schemas.file_names import storable


class InputError(Exception):
    """An input was refused. The message names the file, the place in it and the cause."""

    def __init__(self, source: str | PathLike[str] | None, cause: str, place: str | None = None) -> None:
        super().__init__(source, cause, place)
        self.source = None if source is None else str(source)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.source, self.place) if part)
        return storable(f"{where}: {self.cause}" if where else self.cause)


def require_unicode(*names: str | PathLike[str] | None) -> None:
    """For what goes to DuckDB, Arrow or Prefect, which take nothing else."""
    for name in names:
        if name is not None and storable(name) != str(name):
            raise InputError(name, "holds bytes that are not UTF-8, which cannot be used here")
