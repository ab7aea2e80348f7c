"""The functions of PDFium that are called for every glyph or object of a page, bound to cost as little as can be.

pypdfium2's bindings convert each argument and release the interpreter's lock, which takes twice as long as the call.
These convert nothing: a pointer must be a `Handle` or come from `byref`, since a plain number would be cut to 32 bits.
They share the arrays into which PDFium writes, so the caller holds `PDFIUM_LOCK`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from ctypes import (
    PYFUNCTYPE,
    Array,
    byref,
    c_double,
    c_float,
    c_int,
    c_size_t,
    c_uint,
    c_ulong,
    c_void_p,
    cast,
    create_string_buffer,
    sizeof,
)
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

_BOXES_AT_ONCE = 1024


class Handle(c_void_p):
    """A pointer to something of PDFium's. ctypes returns a subclass as it is, and not as a number."""


def handle_of(pointer: Any) -> Handle:
    return cast(pointer, Handle)


def _outputs(values: Array[Any], step: int = 1) -> list[Any]:
    """Pointers into an array, for PDFium to write through."""
    return [byref(values, offset) for offset in range(0, sizeof(values), step * sizeof(values._type_))]


def _bound(function: Any, result: Any = c_int) -> Any:
    direct: Any = PYFUNCTYPE(result)(cast(function, c_void_p).value or 0)
    direct.argtypes = None
    return direct


char_code: Callable[[Handle, int], int] = _bound(pdfium.FPDFText_GetUnicode, c_uint)
char_is_generated: Callable[[Handle, int], int] = _bound(pdfium.FPDFText_IsGenerated)
char_is_unmapped: Callable[[Handle, int], int] = _bound(pdfium.FPDFText_HasUnicodeMapError)
char_object_address: Callable[[Handle, int], int] = _bound(pdfium.FPDFText_GetTextObject, c_size_t)
char_font_size: Callable[[Handle, int], float] = _bound(pdfium.FPDFText_GetFontSize, c_double)

page_object_count: Callable[[Handle], int] = _bound(pdfium.FPDFPage_CountObjects)
page_object: Callable[[Handle, int], Handle] = _bound(pdfium.FPDFPage_GetObject, Handle)
form_object_count: Callable[[Handle], int] = _bound(pdfium.FPDFFormObj_CountObjects)
object_type: Callable[[Handle], int] = _bound(pdfium.FPDFPageObj_GetType)
set_active: Callable[[Handle, bool], int] = _bound(pdfium.FPDFPageObj_SetIsActive)
text_render_mode: Callable[[Handle], int] = _bound(pdfium.FPDFTextObj_GetTextRenderMode)
text_font: Callable[[Handle], Handle] = _bound(pdfium.FPDFTextObj_GetFont, Handle)

path_segment_count: Callable[[Handle], int] = _bound(pdfium.FPDFPath_CountSegments)
dash_count: Callable[[Handle], int] = _bound(pdfium.FPDFPageObj_GetDashCount)
path_segment: Callable[[Handle, int], Handle] = _bound(pdfium.FPDFPath_GetPathSegment, Handle)
segment_type: Callable[[Handle], int] = _bound(pdfium.FPDFPathSegment_GetType)
object_clip: Callable[[Handle], Handle] = _bound(pdfium.FPDFPageObj_GetClipPath, Handle)
clip_path_count: Callable[[Handle], int] = _bound(pdfium.FPDFClipPath_CountPaths)
clip_segment_count: Callable[[Handle, int], int] = _bound(pdfium.FPDFClipPath_CountPathSegments)
clip_segment: Callable[[Handle, int, int], Handle] = _bound(pdfium.FPDFClipPath_GetPathSegment, Handle)

_object_bounds = _bound(pdfium.FPDFPageObj_GetBounds)
_object_matrix = _bound(pdfium.FPDFPageObj_GetMatrix)
_fill_colour = _bound(pdfium.FPDFPageObj_GetFillColor)
_stroke_colour = _bound(pdfium.FPDFPageObj_GetStrokeColor)
_segment_point = _bound(pdfium.FPDFPathSegment_GetPoint)
_form_object = _bound(pdfium.FPDFFormObj_GetObject, Handle)
_font_name = _bound(pdfium.FPDFFont_GetBaseFontName, c_size_t)
_draw_mode = _bound(pdfium.FPDFPath_GetDrawMode)
_char_loose_box = _bound(pdfium.FPDFText_GetLooseCharBox)
_char_ink_box = _bound(pdfium.FPDFText_GetCharBox)
_char_matrix = _bound(pdfium.FPDFText_GetMatrix)
_char_origin = _bound(pdfium.FPDFText_GetCharOrigin)

_floats, _doubles, _integers = (c_float * 6)(), (c_double * 4)(), (c_uint * 4)()
_boxes = (c_float * (4 * _BOXES_AT_ONCE))()
_to_floats, _to_doubles, _to_integers = _outputs(_floats)[:4], _outputs(_doubles), _outputs(_integers)
_to_boxes = _outputs(_boxes, 4)


def char_loose_boxes(text_page: Handle, indices: Sequence[int]) -> NDArray[np.float64]:
    """A row of left, top, right and bottom for each character, as high as its font."""
    found = np.empty((len(indices), 4))
    for start in range(0, len(indices), _BOXES_AT_ONCE):
        count = len(list(map(_char_loose_box, repeat(text_page), indices[start : start + _BOXES_AT_ONCE], _to_boxes)))
        found[start : start + count] = np.asarray(_boxes).reshape(-1, 4)[:count]
    return found


def char_ink_bounds(text_page: Handle, index: int) -> Sequence[float]:
    """Left, bottom, right and top."""
    _char_ink_box(text_page, index, *_to_doubles)
    left, right, bottom, top = _doubles
    return left, bottom, right, top


def char_matrix(text_page: Handle, index: int) -> Sequence[float]:
    _char_matrix(text_page, index, _to_floats[0])
    return _floats[:]


def char_origin(text_page: Handle, index: int) -> Sequence[float]:
    _char_origin(text_page, index, _to_doubles[0], _to_doubles[1])
    return _doubles[:2]


def form_object(form: Handle, index: int) -> Handle:
    item: Handle = _form_object(form, c_ulong(index))
    return item


def object_bounds(item: Handle) -> Sequence[float]:
    """Left, bottom, right and top."""
    _object_bounds(item, *_to_floats)
    return _floats[:4]


def object_matrix(item: Handle) -> Sequence[float]:
    _object_matrix(item, _to_floats[0])
    return _floats[:]


def object_colour(item: Handle, of_stroke: bool = False) -> tuple[int, float]:
    """The RGB value that an object is filled or stroked with, and its opacity."""
    if not (_stroke_colour if of_stroke else _fill_colour)(item, *_to_integers):
        return 0, 1
    red, green, blue, alpha = _integers[:]
    return red << 16 | green << 8 | blue, alpha / 255


def path_draw_mode(path: Handle) -> tuple[bool, bool]:
    """Whether it is filled, and whether it is stroked."""
    _draw_mode(path, _to_integers[0], _to_integers[1])
    return _integers[0] != 0, _integers[1] != 0


def segment_point(segment: Handle) -> Sequence[float]:
    _segment_point(segment, _to_floats[0], _to_floats[1])
    return _floats[:2]


def font_name(font: Handle) -> bytes:
    name = create_string_buffer(256)
    _font_name(font, name, c_size_t(len(name)))
    return name.value
