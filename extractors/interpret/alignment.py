"""Which header belongs to which column, where conversion to text may have put a blank cell into the header."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from extractors.interpret.values import split_quantity
from schemas.attributes import Attribute


class Shape(NamedTuple):
    has_heading: bool
    #: What the profile makes of the heading.
    wanted: Attribute | None
    #: A dash is a cell, and so suggests that its column is where its header is.
    has_cells: bool
    texts: Sequence[str]


def align(shapes: Mapping[int, Shape]) -> dict[int, int | None]:
    """A column without a heading has lost its label, unless the headings after it fit better one place left."""
    as_printed: dict[int, int | None] = {col: col for col in shapes}
    gaps = [col for col, shape in shapes.items() if shape.texts and not shape.has_heading]
    if not gaps:
        return as_printed
    after = [col for col in shapes if col >= gaps[0]]
    # Each blank that was put in leaves one heading over nothing.
    holes = [col for col in after if shapes[col].wanted and not shapes[col].texts][: len(gaps)]
    span = [col for col in after if holes and col <= holes[-1]]
    bodies = [col for col in span if shapes[col].texts]
    headings = [col for col in span if shapes[col].has_heading]
    unmoved = {col: col for col in after}
    clashes = _clashes(shapes, unmoved)
    if span and len(bodies) == len(headings) and bodies == span[: len(bodies)]:
        moved = dict(zip(bodies, headings, strict=True))
        gain = clashes - _clashes(shapes, unmoved | moved)
        fits_either_way = gain == 0 and not any(shapes[col].has_cells for col in holes)
        if gain > 0 or (fits_either_way and span == after):
            return as_printed | moved
        if fits_either_way:
            return as_printed | dict.fromkeys(span)
    return as_printed | dict.fromkeys(after) if clashes else as_printed


def _clashes(shapes: Mapping[int, Shape], headers: Mapping[int, int]) -> int:
    """Columns of numbers under a heading for threads or codes, and the other way round."""
    pairs = ((shapes[col].texts, shapes[header].wanted) for col, header in headers.items())
    return sum(
        all(bool(split_quantity(text)) == wanted.is_text for text in texts)
        for texts, wanted in pairs
        if texts and wanted
    )
