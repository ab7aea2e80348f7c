"""Keeps pages that were read, by the file's hash and the reader's version, so that none is read twice.

The folder may be deleted or damaged at any time. Whatever cannot be taken from it is read again.
"""

from __future__ import annotations

import gzip
import io
import os
import shutil
import uuid
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from extractors.files.kinds import sha256
from extractors.pdf.reader import PageReader, Reading
from extractors.pdf.worker_messages import receive, send
from extractors.versions import reader_version
from schemas import limits
from schemas.errors import InputError

_COUNT = "count"


class CachedReader:
    """For one file, whose hash is known."""

    def __init__(self, reader: PageReader, cache: Path, file_hash: str) -> None:
        self._reader, self._hash = reader, file_hash
        self._folder = cache / f"{file_hash[:32]}-{reader_version()}"

    def count_pages(self, path: Path) -> int:
        with suppress(OSError):
            # The folder's time says when it was last used.
            os.utime(self._folder)
        count: int | None = self._load(_COUNT)
        if count is None:
            self._store(_COUNT, count := self._reader.count_pages(path))
        return count

    def read_pages(self, path: Path, numbers: Sequence[int]) -> Iterator[Reading]:
        kept = {number: self._load(number) for number in numbers}
        missing = [number for number, blocks in kept.items() if blocks is None]
        fresh = self._reader.read_pages(path, missing) if missing else iter(())
        for number in numbers:
            if (blocks := kept.pop(number)) is None and (blocks := next(fresh)) is not None:
                self._store(number, blocks)
            yield blocks
        if missing and sha256(path) != self._hash:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise InputError(path, "it changed while it was being read; try again once it is complete")

    def _load(self, name: int | str) -> Any:
        try:
            # Unpacked whole, so that gzip's checksum has been tested before any of it is used.
            return next(receive(io.BytesIO(gzip.decompress((self._folder / f"{name}.gz").read_bytes()))))
        except Exception:
            return None

    def _store(self, name: int | str, value: object) -> None:
        send(buffer := io.BytesIO(), value)
        draft = self._folder / f"{uuid.uuid4().hex}.draft"
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(gzip.compress(buffer.getvalue(), compresslevel=1))
            draft.replace(self._folder / f"{name}.gz")


def trim_cache(cache: Path) -> None:
    """Keeps the files that were used last, as far as they fit."""
    total = 0
    with suppress(OSError):
        for folder in sorted(cache.iterdir(), key=lambda each: each.stat().st_mtime_ns, reverse=True):
            size = sum(page.stat().st_size for page in folder.glob("*"))
            if total + size > limits.MAX_PAGE_CACHE_BYTES:
                shutil.rmtree(folder, ignore_errors=True)
            else:
                total += size
