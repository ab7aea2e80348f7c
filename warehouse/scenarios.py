"""The warehouse as it would be with one edition current instead of another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from schemas.errors import InputError
from schemas.parts import Part
from warehouse.connection import Connection, fetch
from warehouse.figures import load_parts
from warehouse.lookup import find_edition
from warehouse.reading import reading
from warehouse.rebuild import current_editions, rebuild
from warehouse.writing import trying_out


def _with_successors(connection: Connection, edition: str) -> list[str]:
    successors = {row[0]: row[1] for row in fetch(connection, "SELECT edition, superseded_by FROM raw.editions").rows}
    line = [edition]
    while later := successors[line[-1]]:
        line.append(later)
    return line


def parts_under_each(db: Path, *editions: str) -> list[dict[str, Part]]:
    """Each edition takes the place of all of them and their successors. Other catalogs and overrides stay."""
    with trying_out(db) as draft:
        connection, found = draft.connection, []
        others = set(current_editions(connection)).difference(
            *(_with_successors(connection, each) for each in editions)
        )
        for edition in editions:
            rebuild(connection, [*others, edition])
            found.append(load_parts(connection))
        return found


@contextmanager
def reading_under(db: Path, editions: Sequence[str]) -> Iterator[Connection]:
    """Like `reading`, but with these editions in place of those that replaced them. The file is not changed."""
    with reading(db) as connection:
        lines = {
            line[0]: line[1:]
            for name in editions
            if (line := _with_successors(connection, find_edition(connection, name)))
        }
        for edition, later in lines.items():
            for other in lines.keys() & later:
                raise InputError("--edition", f"{other} replaces {edition}, so only one of them can be used")
        if not any(lines.values()):
            yield connection
            return
    with trying_out(db) as draft:
        for edition, later in lines.items():
            query = "UPDATE raw.editions SET superseded_by = nullif($1, edition) WHERE list_contains($2, edition)"
            draft.connection.execute(query, [edition, [edition, *later[-1:]]])
        rebuild(draft.connection)
        yield draft.connection
