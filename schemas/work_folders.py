"""Folders for work in progress. One that a killed command leaves is removed by the next that works beside it."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_PREFIX = ".railbook-"
#: The system frees the lock however its command ends. The inner folder is made only once the lock is held.
_LOCK, _GUARDED = "lock", "work"


@contextmanager
def work_folder(inside: Path | None = None) -> Iterator[Path]:
    """By default a private one among the temporary files. Otherwise what is made in it gets the usual permissions."""
    from filelock import FileLock

    folder = (inside or Path(tempfile.gettempdir())) / f"{_PREFIX}{uuid.uuid4().hex}"
    _remove_abandoned(folder.parent)
    folder.mkdir(0o777 if inside else 0o700)
    with ExitStack() as stack:
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        try:
            stack.enter_context(FileLock(folder / _LOCK))
            inner = folder / _GUARDED
        except (OSError, NotImplementedError):
            # Some network drives have no locks. A folder there is never taken for abandoned.
            inner = folder / "unguarded"
        inner.mkdir()
        yield inner


def _remove_abandoned(parent: Path) -> None:
    from filelock import FileLock

    for folder in parent.glob(f"{_PREFIX}*"):
        # A lock that is held raises a TimeoutError, which is an OSError.
        with suppress(OSError, NotImplementedError):
            if _is_ours(folder) and (folder / _GUARDED).exists():
                FileLock(folder / _LOCK).acquire(blocking=False).lock.release()
                shutil.rmtree(folder)


def _is_ours(folder: Path) -> bool:
    is_owned = not hasattr(os, "getuid") or folder.lstat().st_uid == os.getuid()
    return is_owned and not folder.is_symlink() and bool(re.fullmatch("[0-9a-f]{32}", folder.name[len(_PREFIX) :]))
