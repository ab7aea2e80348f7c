"""A PDFium page's paths, sorted into rulings, shades and curves."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import dist

import pypdfium2.raw as pdfium

from extractors.model import Box
from extractors.pdf import direct_calls as calls
from extractors.pdf.direct_calls import Handle
from extractors.pdf.transforms import Matrix
from extractors.tables.geometry import height, width
from extractors.tables.page import Shade
from extractors.tables.settings import Settings
from schemas import limits

WHITE = 0xFFFFFF
STRAIGHT_PT = 0.4
RECTANGLE_SEGMENTS = 5
#: A path that has shown this many curves is artwork, and its other segments are not worth reading.
MOST_CURVES = 16
#: Strokes make a dashed line where there are this many, and each starts within this distance of the one before.
LEAST_DASHES, DASH_PERIOD_PT = 3, 8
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
    #: The frames of rulings and of single slanted strokes.
    lines: list[Box] = field(default_factory=list)
    #: The lines that are dashed and not white, each with how many covers were drawn before it.
    dashed: dict[Box, int] = field(default_factory=dict)
    #: Each text object, the matrix that places it, and how many covers were drawn before it.
    texts: list[tuple[Handle, Matrix, int]] = field(default_factory=list)


class TooManyObjectsError(Exception):
    pass


def read_graphics(page: Handle, view: Matrix, settings: Settings, printed_objects: int | None = None) -> Graphics:
    """The objects after `printed_objects` were annotations, whose frames are no rules of a table."""
    reader = _Reader(settings)
    printed = None
    for index in reader.admit(calls.page_object_count(page)):
        if index == printed_objects:
            printed = reader.graphics
            reader.graphics = replace(printed, rulings=[], shades=[], curves=[])
        reader.read(calls.page_object(page, index), view)
    return printed or reader.graphics


def _are_dashes(outlines: list[list[Point]]) -> bool:
    return all(dist(one[0], other[0]) <= DASH_PERIOD_PT for one, other in pairwise(outlines))


class _Reader:
    def __init__(self, settings: Settings) -> None:
        self.graphics = Graphics()
        self.thin = settings.ruling_width_pt
        self.objects = 0

    def admit(self, count: int) -> range:
        self.objects += count
        if self.objects > limits.MAX_PAGE_OBJECTS:
            raise TooManyObjectsError
        return range(count)

    def read(self, item: Handle, view: Matrix) -> None:
        kind = calls.object_type(item)
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            self._path(item, view)
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            inner = Matrix(*calls.object_matrix(item)).then(view)
            for index in self.admit(calls.form_object_count(item)):
                self.read(calls.form_object(item, index), inner)
        elif kind == pdfium.FPDF_PAGEOBJ_TEXT:
            self.graphics.texts.append((item, view, len(self.graphics.covers)))
        else:
            box = view.box(*calls.object_bounds(item))
            self.graphics.backdrops.append(box)
            if min(width(box), height(box)) <= self.thin:
                self._ruling(box)
            else:
                self.graphics.images.append(box)
                self.graphics.covers.append(box)

    def _path(self, item: Handle, view: Matrix) -> None:
        box = view.box(*calls.object_bounds(item))
        short, long = sorted((box.x1 - box.x0, box.bottom - box.top))
        if long <= self.thin:
            return
        is_filled, is_stroked = calls.path_draw_mode(item)
        fill, opacity = calls.object_colour(item) if is_filled else (0, 0)
        colour = fill if opacity else None
        if colour is None and not is_stroked:
            return
        count = calls.path_segment_count(item)
        if short <= self.thin and long > 4 * short and count <= RECTANGLE_SEGMENTS and colour is not None:
            self._ruling(box)
            return
        if colour not in (None, WHITE):
            self.graphics.backdrops.append(box)
        outlines = self._outlines(item, count, Matrix(*calls.object_matrix(item)).then(view))
        curves = len(self.graphics.curves)
        if not outlines:
            self.graphics.curves.append(box)
        lines = len(self.graphics.lines)
        for outline in outlines:
            self._outline(outline, colour, is_stroked)
        if is_stroked and count == 2 and calls.dash_count(item):
            self._dashed(item, self.graphics.lines[lines:])
        elif is_stroked and short <= self.thin and len(outlines) >= LEAST_DASHES and _are_dashes(outlines):
            # Each dash is a stroke of its own.
            self.graphics.lines.append(box)
            self._dashed(item, [box])
        # An arrowhead has fewer segments than a letter.
        if colour is not None and count > RECTANGLE_SEGMENTS:
            self.graphics.filled_curves += self.graphics.curves[curves:]

    def _dashed(self, item: Handle, lines: list[Box]) -> None:
        colour, opacity = calls.object_colour(item, of_stroke=True)
        if opacity and colour != WHITE:
            self.graphics.dashed |= dict.fromkeys(lines, len(self.graphics.covers))

    def _outlines(self, item: Handle, count: int, matrix: Matrix) -> list[list[Point]]:
        """Each subpath's points, control points included. The list is empty for artwork."""
        outlines: list[list[Point]] = []
        control_points = 0
        for index in range(count):
            segment = calls.path_segment(item, index)
            kind = calls.segment_type(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
                outlines.append([])
            control_points += kind == pdfium.FPDF_SEGMENT_BEZIERTO
            if control_points > 3 * MOST_CURVES:
                return []
            outlines[-1].append(matrix.point(*calls.segment_point(segment)))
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
            if len(points) == 2:
                self.graphics.lines.append(box)
            return
        if stroked:
            for side in sides:
                self._ruling(side)
        if colour is not None:
            self.graphics.covers.append(box)
        if colour is not None and colour != WHITE:
            self.graphics.shades.append(Shade(box, colour))

    def _ruling(self, box: Box) -> None:
        x0, top, x1, bottom = box
        if x1 - x0 > self.thin and x1 - x0 > bottom - top:
            y = (top + bottom) / 2
            ruling = Box(x0, y, x1, y)
        elif bottom - top > self.thin:
            x = (x0 + x1) / 2
            ruling = Box(x, top, x, bottom)
        else:
            return
        self.graphics.rulings.append(ruling)
        self.graphics.lines.append(ruling)
