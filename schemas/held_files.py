"""Files that may not be replaced: read-only ones, and on Windows those that another program has open."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from schemas.errors import InputError

Result = TypeVar("Result")

#: In seconds. A virus scanner holds a new file for a moment.
PAUSES = (0.02, 0.05, 0.1, 0.25, 0.5, 1.0)


def patiently(action: Callable[..., Result], *arguments: Any) -> Result:
    for pause in PAUSES:
        try:
            return action(*arguments)
        except PermissionError:
            time.sleep(pause)
    return action(*arguments)


def replace_file(new: Path, path: Path, holder: str) -> None:
    """`holder` is the kind of program that is likely to have it open."""
    try:
        patiently(new.replace, path)
    except PermissionError:
        cause = "is in use or protected, and is left as it was"
        raise InputError(path, f"{cause}. If it is open, close it in {holder}, and try again") from None


def require_replaceable(path: Path, holder: str) -> None:
    """For before the work. Renaming would replace even a read-only file, so that is asked here."""
    if not os.path.isfile(path):  # noqa: PTH113
        return
    # The mode counts for root too.
    if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise InputError(path, "is read-only, and is left as it was. Make it writable, or name another file")
    # This changes nothing, but Windows refuses it just as it would the real renaming.
    replace_file(path, path, holder)
