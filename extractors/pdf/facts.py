"""What PDFium does not tell of a PDF: whether it has layers, and the unit in which each page is measured."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO

from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import resolve1

#: The greatest unit that Acrobat accepts.
_MOST_POINTS_PER_UNIT = 75_000


class PdfFacts:
    """The file must stay open. PDFium opens files that pdfminer does not; their pages are taken to be in points."""

    def __init__(self, file: BinaryIO) -> None:
        self.may_have_layers = True
        self._pages: Iterator[dict[str, Any]] = iter(())
        self._units: list[float] = []
        with suppress(Exception):
            catalog = PDFDocument(PDFParser(file), fallback=False).catalog
            self.may_have_layers = "OCProperties" in catalog
            self._pages = _pages_under(catalog["Pages"])

    def points_per_unit(self, number: int) -> float:
        """A page's UserUnit. Pages count from 1."""
        with suppress(Exception):
            while len(self._units) < number:
                unit = resolve1(next(self._pages).get("UserUnit"))
                self._units.append(unit if isinstance(unit, int | float) and 0 < unit <= _MOST_POINTS_PER_UNIT else 1)
            return self._units[number - 1]
        return 1


def _pages_under(root: Any) -> Iterator[dict[str, Any]]:
    waiting, seen = [root], set[int]()
    while waiting:
        node = resolve1(waiting.pop())
        if "Kids" not in node:
            yield node
        elif id(node) not in seen:
            seen.add(id(node))
            waiting += reversed(resolve1(node["Kids"]))
