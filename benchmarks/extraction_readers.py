"""The readers that the extraction benchmark compares. Each run is a process of its own, imports included."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib import import_module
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
    from concurrent.futures import ThreadPoolExecutor
    from contextlib import closing

    from extractors.pdf.reader import MOST_WORKERS, LocalReader, read_with

    with ThreadPoolExecutor(MOST_WORKERS) as files, closing(LocalReader(jobs=jobs)) as reader:
        return sum(files.map(lambda path: len(read_with(reader, path).tables), paths))


def with_release(paths: Sequence[Path], jobs: int) -> int:
    """Runs with the release's code on the path, whose functions today's code no longer has."""
    documents = import_module("extractors.documents").read_documents(paths, jobs=jobs)
    return sum(len(document.tables) for document in documents)


if __name__ == "__main__":
    name, cores, files = sys.argv[1], int(sys.argv[2]), [Path(file) for file in sys.argv[3:]]
    peers, ours = (
        {"pdfplumber": with_pdfplumber, "camelot": with_camelot},
        {"railbook": with_railbook, "release": with_release},
    )
    print(peers[name](files) if name in peers else ours[name](files, cores))
