"""Writes a file whole or not at all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from schemas.errors import InputError, require_unicode
from schemas.held_files import replace_file, require_replaceable
from schemas.work_folders import work_folder

_HOLDER = "Excel or any other program"


def check_target(path: Path, endings: Sequence[str], *inputs: Path) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(path, f"the name must end in {' or '.join(endings)}, which chooses the format")
    if any(path.exists() and source.exists() and path.samefile(source) for source in inputs):
        raise InputError(path, "is an input of this command, and would be overwritten; give another name")
    require_replaceable(path, _HOLDER)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a file's name, in a hidden folder beside `path`. The file takes its place when the block ends well."""
    require_unicode(path)
    try:
        require_replaceable(path, _HOLDER)
        path.parent.mkdir(parents=True, exist_ok=True)
        with work_folder(path.parent) as folder:
            yield (draft := folder / f"draft{path.suffix}")
            replace_file(draft, path, _HOLDER)
    except OSError as error:
        raise InputError(path, f"could not be written: {error.strerror or error}") from None
