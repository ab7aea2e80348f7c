"""Makers' figures that can be loaded without their catalogs, with one file for each series."""

from __future__ import annotations

from pathlib import Path

from schemas.extraction import Extraction

LIBRARY_FILES = sorted(path for path in Path(__file__).parent.iterdir() if path.suffix in (".json", ".yaml"))


def read_library(path: Path) -> tuple[str, Extraction]:
    """The document that it cites, and its figures."""
    from extractors.library.extracted import read_extracted
    from extractors.library.transcribed import read_transcribed

    return read_extracted(path) if path.suffix == ".json" else read_transcribed(path)
