"""The readers that the extraction benchmark compares. Each run is a process of its own, imports included."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path


def with_pdfplumber(paths: Sequence[Path]) -> int:
    import pdfplumber

    found = 0
    for path in paths:
        with pdfplumber.open(path) as pdf:
            for page in pdf.pages:
                found += len(page.extract_tables())
                page.close()
    return found


def with_camelot(paths: Sequence[Path]) -> int:
    """The hybrid flavour, which like ours finds tables with and without rules."""
    from camelot.io import read_pdf

    return sum(len(read_pdf(str(path), pages="all", flavor="hybrid", suppress_stdout=True)) for path in paths)


def with_railbook(paths: Sequence[Path], jobs: int) -> int:
    from extractors.documents import read_documents
    from extractors.pdf.reader import only_document

    return sum(len(only_document([outcome]).tables) for outcome in read_documents(paths, jobs=jobs))


if __name__ == "__main__":
    reader, cores, files = sys.argv[1], int(sys.argv[2]), [Path(name) for name in sys.argv[3:]]
    others = {"pdfplumber": with_pdfplumber, "camelot": with_camelot}
    print(others[reader](files) if reader in others else with_railbook(files, cores))
