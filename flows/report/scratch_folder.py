"""The temporary folder in which a report's results wait to be written."""

from __future__ import annotations

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PREFIX = "railbook-results-"
#: A running report adds and removes files every few seconds. One that was killed leaves its folder untouched.
_ABANDONED_AFTER_S = 24 * 3600


@contextmanager
def scratch_folder() -> Iterator[Path | None]:
    """None where there is no place for one."""
    folder = None
    with suppress(OSError):
        folder = Path(tempfile.mkdtemp(prefix=_PREFIX))
        for other in folder.parent.glob(f"{_PREFIX}*"):
            if other.lstat().st_mtime < time.time() - _ABANDONED_AFTER_S:
                shutil.rmtree(other, ignore_errors=True)
    try:
        yield folder
    finally:
        if folder:
            shutil.rmtree(folder, ignore_errors=True)
