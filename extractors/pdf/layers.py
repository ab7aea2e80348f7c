"""Layers that are switched off. PDFium does not draw them, but gives their text and paths like any other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from ctypes import addressof, c_ulong, c_ushort
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

#: The longer side of the picture in which a layer must show, in pixels.
PICTURE_SIDE = 800
_LAYER_MARK = [ord("O"), ord("C"), 0]


class _Drawn(NamedTuple):
    item: Any
    #: The forms that hold it, from the outermost in.
    forms: tuple[Any, ...]


def remove_hidden_layers(page: pypdfium2.PdfPage) -> None:
    """Whatever may be on one layer is drawn alone, and is taken off the page if nothing shows.

    Marked content names its layer. A form may have one too, which PDFium does not say, so each form is tried.
    """
    groups: dict[tuple[int, ...], list[_Drawn]] = defaultdict(list)
    for drawn in _objects(page, ()):
        groups[(*(addressof(form.contents) for form in drawn.forms[-1:]), *_layer_marks(drawn.item))].append(drawn)
    if not any(groups):
        return
    for group in groups.values():
        _set_active(group, False)
    hidden = [drawn for layer, group in groups.items() if layer and not _shows(page, group) for drawn in group]
    for group in groups.values():
        _set_active(group, True)
    for item, forms in hidden:
        if pdfium.FPDFFormObj_RemoveObject(forms[-1], item) if forms else pdfium.FPDFPage_RemoveObject(page, item):
            pdfium.FPDFPageObj_Destroy(item)


def _objects(page: pypdfium2.PdfPage, forms: tuple[Any, ...]) -> Iterator[_Drawn]:
    for index in range(pdfium.FPDFFormObj_CountObjects(forms[-1]) if forms else pdfium.FPDFPage_CountObjects(page)):
        item = pdfium.FPDFFormObj_GetObject(forms[-1], index) if forms else pdfium.FPDFPage_GetObject(page, index)
        if pdfium.FPDFPageObj_GetType(item) == pdfium.FPDF_PAGEOBJ_FORM:
            yield from _objects(page, (*forms, item))
        else:
            yield _Drawn(item, forms)


def _layer_marks(item: Any) -> Iterator[int]:
    for index in range(pdfium.FPDFPageObj_CountMarks(item)):
        mark, name = pdfium.FPDFPageObj_GetMark(item, index), (c_ushort * len(_LAYER_MARK))()
        pdfium.FPDFPageObjMark_GetName(mark, name, 2 * len(name), c_ulong())
        if list(name) == _LAYER_MARK:
            yield addressof(mark.contents)


def _set_active(group: list[_Drawn], is_active: bool) -> None:
    for drawn in group:
        pdfium.FPDFPageObj_SetIsActive(drawn.item, is_active)


def _shows(page: pypdfium2.PdfPage, group: list[_Drawn]) -> bool:
    # Text is quick to draw, and one layer's objects show or hide together.
    texts = [drawn for drawn in group if pdfium.FPDFPageObj_GetType(drawn.item) == pdfium.FPDF_PAGEOBJ_TEXT]
    return _draws(page, texts) or (len(texts) < len(group) and _draws(page, group))


def _draws(page: pypdfium2.PdfPage, group: list[_Drawn]) -> bool:
    if not group:
        return False
    _set_active(group, True)
    scale = PICTURE_SIDE / max(page.get_size())
    with closing(page.render(scale=scale, fill_color=(0, 0, 0, 0), draw_annots=False)) as bitmap:
        shows = bool(bitmap.to_numpy().any())
    _set_active(group, False)
    return shows
