"""Tells when a profile, or the code that reads a file, has changed."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from extractors import ocr
from extractors.profiles.lookup import find_profile, profile_paths

_PACKAGE = Path(__file__).parent


@cache
def extractor_digest() -> bytes:
    # The code itself, so that no change to it can go out under an old version number.
    vocabulary = [_PACKAGE.parent / "schemas" / f"{name}.py" for name in ("attributes", "numbers", "units")]
    return source_digest([*sorted(_PACKAGE.rglob("*.py")), *vocabulary])


def source_digest(sources: Iterable[Path]) -> bytes:
    return hashlib.sha256(b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in sources)).digest()


def fingerprint(profile: str | None) -> str:
    """Changes whenever the same bytes could be read differently. Users' figures depend on every profile."""
    paths = [find_profile(profile)] if profile else profile_paths().values()
    reader = extractor_digest() + bytes([ocr.is_available()])
    return hashlib.sha256(reader + b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
