"""Corrections that were made with a PDF editor. They are annotations, which PDFium draws but does not read."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_ushort
from typing import Any, Generic, NamedTuple, TypeVar

import pypdfium2
import pypdfium2.raw as pdfium

Bounds = tuple[float, float, float, float]
Area = TypeVar("Area")
#: These write on the page, or may cover something. Links, highlights and the like only point at it.
_WRITING = {
    pdfium.FPDF_ANNOT_FREETEXT,
    pdfium.FPDF_ANNOT_WIDGET,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_SQUARE,
    pdfium.FPDF_ANNOT_CIRCLE,
    pdfium.FPDF_ANNOT_POLYGON,
    pdfium.FPDF_ANNOT_LINE,
    pdfium.FPDF_ANNOT_INK,
}
_STRIKING = {pdfium.FPDF_ANNOT_STRIKEOUT, pdfium.FPDF_ANNOT_REDACT}
_LINES = {pdfium.FPDF_ANNOT_LINE, pdfium.FPDF_ANNOT_INK}
#: A line that is not drawn out in the file is known only by its frame. One this flat keeps to a line of text.
_FLAT_PT = 12
_UNSEEN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW


class Withdrawn(NamedTuple, Generic[Area]):
    struck: list[Area]
    #: Under a text box that viewers draw each in their own way.
    overwritten: list[Area]


class Annotations(NamedTuple):
    #: The indices of those that are to be read with the page.
    writing: list[int]
    withdrawn: Withdrawn[Bounds]


def find_annotations(page: pypdfium2.PdfPage) -> Annotations:
    found = Annotations([], Withdrawn([], []))
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        with _opened(page, index) as note:
            kind = pdfium.FPDFAnnot_GetSubtype(note)
            if pdfium.FPDFAnnot_GetFlags(note) & _UNSEEN:
                continue
            if kind in _WRITING and pdfium.FPDFAnnot_HasKey(note, b"AP"):
                found.writing.append(index)
            elif kind in _STRIKING:
                found.withdrawn.struck.extend(_areas(note))
            elif kind in _LINES:
                found.withdrawn.struck.extend(area for area in _areas(note) if area[3] - area[1] < _FLAT_PT)
            elif kind == pdfium.FPDF_ANNOT_FREETEXT and _has_text(note):
                found.withdrawn.overwritten.extend(_areas(note))
    return found


def write_into_page(page: pypdfium2.PdfPage, indices: list[int]) -> None:
    """Makes these annotations the page's last object, and drops the others. It shows once the page is loaded again."""
    for index in reversed(range(pdfium.FPDFPage_GetAnnotCount(page))):
        if index not in indices:
            pdfium.FPDFPage_RemoveAnnot(page, index)
    # Flattening overlooks a size that the page inherits.
    page.set_mediabox(*(bounds := page.get_bbox()))
    page.set_cropbox(*bounds)
    pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY)


@contextmanager
def _opened(page: pypdfium2.PdfPage, index: int) -> Iterator[Any]:
    note = pdfium.FPDFPage_GetAnnot(page, index)
    try:
        yield note
    finally:
        pdfium.FPDFPage_CloseAnnot(note)


def _has_text(note: Any) -> bool:
    return bool(pdfium.FPDFAnnot_GetStringValue(note, b"Contents", (c_ushort * 1)(), 0) > 2)


def _areas(note: Any) -> Iterator[Bounds]:
    corners, whole = pdfium.FS_QUADPOINTSF(), pdfium.FS_RECTF()
    for index in range(count := pdfium.FPDFAnnot_CountAttachmentPoints(note)):
        pdfium.FPDFAnnot_GetAttachmentPoints(note, index, corners)
        xs, ys = (corners.x1, corners.x2, corners.x3, corners.x4), (corners.y1, corners.y2, corners.y3, corners.y4)
        yield min(xs), min(ys), max(xs), max(ys)
    if not count and pdfium.FPDFAnnot_GetRect(note, whole):
        yield whole.left, whole.bottom, whole.right, whole.top
