"""Tells when a profile, or the code that reads a file, has changed."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from extractors import ocr
from extractors.profiles.lookup import find_profile, profile_paths
from extractors.vocabulary import FILES as VOCABULARY_FILES
from schemas.extraction import INFERRED

_PACKAGE = Path(__file__).parent
_SCHEMAS = _PACKAGE.parent / "schemas"


@cache
def extractor_digest() -> bytes:
    # The code itself, so that no change to it can go out under an old version number.
    schemas = [
        _SCHEMAS / f"{name}.py"
        for name in ("attributes", "classes", "guide_physics", "numbers", "parts", "sentences", "units", "wording")
    ]
    return source_digest([*sorted(_PACKAGE.rglob("*.py")), *schemas, *VOCABULARY_FILES])


@cache
def reader_version() -> str:
    """Changes whenever a page of a PDF could be read differently. No profile has a part in it."""
    libraries = []
    for name in ("pypdfium2", "pdfplumber", "pdfminer.six", "rapidocr", "onnxruntime"):
        with suppress(PackageNotFoundError):
            libraries.append(f"{name} {version(name)}")
    sources = [path for folder in ("pdf", "ocr", "tables") for path in sorted((_PACKAGE / folder).rglob("*.py"))]
    sources += [_PACKAGE / "model.py", _PACKAGE / "marks.py", _SCHEMAS / "numbers.py"]
    return hashlib.sha256(source_digest(sources) + str(libraries).encode()).hexdigest()[:16]


def source_digest(sources: Iterable[Path]) -> bytes:
    return hashlib.sha256(b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in sources)).digest()


def fingerprint(profile: str | None, with_hidden: bool = False) -> str:
    """Changes whenever the same bytes could be read differently. Where none was chosen, every profile has a part."""
    paths = [find_profile(profile)] if profile and profile != INFERRED else profile_paths().values()
    reader = extractor_digest() + bytes([ocr.is_available(), with_hidden])
    return hashlib.sha256(reader + b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
