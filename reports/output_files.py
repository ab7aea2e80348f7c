"""Writes a file whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from schemas.errors import InputError, require_unicode


def check_target(path: Path, endings: Sequence[str], *inputs: Path) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(path, f"the name must end in {' or '.join(endings)}, which chooses the format")
    if any(path.exists() and source.exists() and path.samefile(source) for source in inputs):
        raise InputError(path, "is an input of this command, and would be overwritten; give another name")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a file beside `path` that takes its place when the block ends well."""
    require_unicode(path)
    draft = path.with_name(f".{path.stem}.{os.getpid()}{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(path, f"could not be written: {error.strerror or error}") from None
