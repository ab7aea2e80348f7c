"""A PDFium page's paths, sorted into rulings, shades and curves."""

from __future__ import annotations

from ctypes import c_float, c_int, c_uint
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import pypdfium2.raw as pdfium

from extractors.model import Box
from extractors.pdf.transforms import Matrix
from extractors.tables.geometry import centre, height, middle, width
from extractors.tables.page import Shade
from extractors.tables.settings import Settings
from schemas import limits

WHITE = 0xFFFFFF
STRAIGHT_PT = 0.4
RECTANGLE_SEGMENTS = 5
#: A path that has shown this many curves is artwork, and its other segments are not worth reading.
MOST_CURVES = 16
Point = tuple[float, float]


@dataclass
class Graphics:
    rulings: list[Box] = field(default_factory=list)
    shades: list[Shade] = field(default_factory=list)
    curves: list[Box] = field(default_factory=list)
    filled_curves: list[Box] = field(default_factory=list)
    images: list[Box] = field(default_factory=list)
    #: Everything that white text could stand out against.
    backdrops: list[Box] = field(default_factory=list)
    #: Filled rectangles and pictures, in drawing order.
    covers: list[Box] = field(default_factory=list)
    #: Each text object, the matrix that places it, and how many covers were drawn before it.
    texts: list[tuple[Any, Matrix, int]] = field(default_factory=list)


class TooManyObjectsError(Exception):
    pass


def read_graphics(page: Any, view: Matrix, settings: Settings, printed_objects: int | None = None) -> Graphics:
    """The objects after `printed_objects` were annotations, whose frames are no rules of a table."""
    reader = _Reader(settings)
    printed = None
    for index in reader.admit(pdfium.FPDFPage_CountObjects(page)):
        if index == printed_objects:
            printed = reader.graphics
            reader.graphics = replace(printed, rulings=[], shades=[], curves=[])
        reader.read(pdfium.FPDFPage_GetObject(page, index), view)
    return printed or reader.graphics


def fill_of(item: Any) -> tuple[int, float]:
    """The RGB value that a page object is filled with, and its opacity."""
    red, green, blue, alpha = c_uint(), c_uint(), c_uint(), c_uint()
    if not pdfium.FPDFPageObj_GetFillColor(item, red, green, blue, alpha):
        return 0, 1
    return red.value << 16 | green.value << 8 | blue.value, alpha.value / 255


def clip_bounds(item: Any) -> tuple[float, float, float, float] | None:
    """The left, bottom, right and top of the innermost path that clips a page object."""
    clip = pdfium.FPDFPageObj_GetClipPath(item)
    last = pdfium.FPDFClipPath_CountPaths(clip) - 1 if clip else -1
    if last < 0 or not 0 < (count := pdfium.FPDFClipPath_CountPathSegments(clip, last)) <= RECTANGLE_SEGMENTS:
        return None
    x, y, xs, ys = c_float(), c_float(), [], []
    for index in range(count):
        pdfium.FPDFPathSegment_GetPoint(pdfium.FPDFClipPath_GetPathSegment(clip, last, index), x, y)
        xs.append(x.value)
        ys.append(y.value)
    return min(xs), min(ys), max(xs), max(ys)


class _Reader:
    def __init__(self, settings: Settings) -> None:
        self.graphics = Graphics()
        self.thin = settings.ruling_width_pt
        self.floats = c_float(), c_float(), c_float(), c_float()
        self.filled, self.stroked = c_int(), c_int()
        self.objects = 0

    def admit(self, count: int) -> range:
        self.objects += count
        if self.objects > limits.MAX_PAGE_OBJECTS:
            raise TooManyObjectsError
        return range(count)

    def read(self, item: Any, view: Matrix) -> None:
        kind = pdfium.FPDFPageObj_GetType(item)
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            self._path(item, view)
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            inner = object_matrix(item).then(view)
            for index in self.admit(pdfium.FPDFFormObj_CountObjects(item)):
                self.read(pdfium.FPDFFormObj_GetObject(item, index), inner)
        elif kind == pdfium.FPDF_PAGEOBJ_TEXT:
            self.graphics.texts.append((item, view, len(self.graphics.covers)))
        else:
            box = self._bounds(item, view)
            self.graphics.backdrops.append(box)
            if min(width(box), height(box)) <= self.thin:
                self._ruling(box)
            else:
                self.graphics.images.append(box)
                self.graphics.covers.append(box)

    def _bounds(self, item: Any, view: Matrix) -> Box:
        left, bottom, right, top = self.floats
        pdfium.FPDFPageObj_GetBounds(item, left, bottom, right, top)
        return view.box(left.value, bottom.value, right.value, top.value)

    def _path(self, item: Any, view: Matrix) -> None:
        box = self._bounds(item, view)
        short, long = sorted((box.x1 - box.x0, box.bottom - box.top))
        if long <= self.thin:
            return
        pdfium.FPDFPath_GetDrawMode(item, self.filled, self.stroked)
        fill, opacity = fill_of(item) if self.filled.value else (0, 0)
        colour = fill if opacity else None
        if colour is None and not self.stroked.value:
            return
        count = pdfium.FPDFPath_CountSegments(item)
        if short <= self.thin and long > 4 * short and count <= RECTANGLE_SEGMENTS and colour is not None:
            self._ruling(box)
            return
        if colour not in (None, WHITE):
            self.graphics.backdrops.append(box)
        outlines = self._outlines(item, count, object_matrix(item).then(view))
        curves = len(self.graphics.curves)
        if not outlines:
            self.graphics.curves.append(box)
        for outline in outlines:
            self._outline(outline, colour, bool(self.stroked.value))
        # An arrowhead has fewer segments than a letter.
        if colour is not None and count > RECTANGLE_SEGMENTS:
            self.graphics.filled_curves += self.graphics.curves[curves:]

    def _outlines(self, item: Any, count: int, matrix: Matrix) -> list[list[Point]]:
        """Each subpath's points, control points included. None at all for artwork."""
        x, y = self.floats[:2]
        outlines: list[list[Point]] = []
        control_points = 0
        for index in range(count):
            segment = pdfium.FPDFPath_GetPathSegment(item, index)
            kind = pdfium.FPDFPathSegment_GetType(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
                outlines.append([])
            control_points += kind == pdfium.FPDF_SEGMENT_BEZIERTO
            if control_points > 3 * MOST_CURVES:
                return []
            pdfium.FPDFPathSegment_GetPoint(segment, x, y)
            outlines[-1].append(matrix.point(x.value, y.value))
        return outlines

    def _outline(self, points: list[Point], colour: int | None, stroked: bool) -> None:
        xs, ys = zip(*points, strict=True)
        box = Box(min(xs), min(ys), max(xs), max(ys))
        if colour is not None and min(width(box), height(box)) <= self.thin:
            self._ruling(box)
            return
        sides, slant = [], 0.0
        for (x0, y0), (x1, y1) in pairwise(points):
            if min(abs(x1 - x0), abs(y1 - y0)) <= STRAIGHT_PT:
                sides.append(Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))
            else:
                slant += abs(x1 - x0) + abs(y1 - y0)
        # Rounded corners leave a rectangle a rectangle.
        if slant > 0.25 * (width(box) + height(box)):
            self.graphics.curves.append(box)
            return
        if stroked:
            for side in sides:
                self._ruling(side)
        if colour is not None:
            self.graphics.covers.append(box)
        if colour is not None and colour != WHITE:
            self.graphics.shades.append(Shade(box, colour))

    def _ruling(self, box: Box) -> None:
        if width(box) > max(self.thin, height(box)):
            self.graphics.rulings.append(Box(box.x0, middle(box), box.x1, middle(box)))
        elif height(box) > self.thin:
            self.graphics.rulings.append(Box(centre(box), box.top, centre(box), box.bottom))


def object_matrix(item: Any) -> Matrix:
    found = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, found)
    return Matrix(found.a, found.b, found.c, found.d, found.e, found.f)
