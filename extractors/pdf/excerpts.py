"""Cuts pages out of a PDF, to be kept in the warehouse or sent to another machine."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, groupby
from pathlib import Path
from typing import Any, NamedTuple

from extractors.pdf.pdfium_lock import PDFIUM_LOCK
from extractors.pdf.reader import LocalReader, PageReader, Reading
from schemas.errors import InputError
from schemas.work_folders import work_folder

PAGES_PER_RANGE = 16


class PageRange(NamedTuple):
    pdf: bytes
    name: str
    pages: Sequence[int]


def cut_excerpt(path: Path, pages: Sequence[int], blanks_before: int = 0) -> bytes:
    """Blank pages in front let a range of pages keep their numbers."""
    import pypdfium2

    from extractors.pdf.facts import PdfFacts
    from extractors.pdf.source import load_pdf

    buffer = io.BytesIO()
    try:
        with path.open("rb") as file:
            may_have_layers = PdfFacts(file).may_have_layers
        with PDFIUM_LOCK, closing(load_pdf(path)) as whole, closing(pypdfium2.PdfDocument.new()) as new:
            # The document says which layers are off, so pages copied into a new one would show every layer.
            cut = whole if may_have_layers else new
            if cut is whole:
                for page in sorted(set(range(1, len(whole) + 1)) - set(pages), reverse=True):
                    cut.del_page(page - 1)
            else:
                cut.import_pages(whole, [page - 1 for page in pages])
            for _ in range(blanks_before):
                cut.new_page(1, 1, index=0).close()
            cut.save(buffer)
    except (pypdfium2.PdfiumError, OSError) as error:
        raise InputError(path, f"its pages cannot be copied: {error}") from None
    return buffer.getvalue()


class ClusterReader:
    """Has pages read elsewhere, a range at a time. `spread` works like `map`."""

    def __init__(
        self, local: PageReader, spread: Callable[[Any, Iterable[PageRange]], Iterable[list[Reading]]]
    ) -> None:
        self._local, self._spread = local, spread

    def count_pages(self, path: Path) -> int:
        return self._local.count_pages(path)

    def read_pages(self, path: Path, numbers: Sequence[int]) -> Iterator[Reading]:
        runs = groupby(enumerate(numbers), key=lambda pair: (pair[1] - pair[0], pair[0] // PAGES_PER_RANGE))
        ranges = ([number for _, number in run] for _, run in runs)
        parcels = (PageRange(cut_excerpt(path, pages, pages[0] - 1), str(path), pages) for pages in ranges)
        return chain.from_iterable(self._spread(read_range, parcels))


def read_range(parcel: PageRange) -> list[Reading]:
    """On a machine that does not have the file. It takes one core, and its errors speak of the parcel's name."""
    with work_folder() as folder, closing(LocalReader(jobs=1)) as reader:
        path = Path(folder, "pages.pdf")
        path.write_bytes(parcel.pdf)
        try:
            return list(reader.read_pages(path, parcel.pages))
        except InputError as error:
            raise type(error)(parcel.name, error.cause, error.place) from None
