"""Rows of a text table whose figures may stand under the wrong headers. Text has no geometry to tell by."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from math import log
from statistics import median

from schemas.numbers import readings
from schemas.units import are_two_units

Row = Sequence[str]

#: In the units of `_misfit`: a word where its neighbour has a number counts as a figure that is 4.5 times off.
_OTHER_KIND = 1.5
#: By how much a row must fit worse as it stands than with its blanks moved. One that merely ends blank stays below.
_WORSE_BY_FACTOR, _WORSE_BY = 1.3, 0.2


def shifted_rows(header: Sequence[Row], figures: Mapping[int, Row]) -> list[int]:
    """Rows with more or fewer cells than their header or most others, and rows that were padded to hide it."""
    if not header:
        return []
    # A last column of remarks is blank in most rows, and an editor may strip the tabs before it.
    end = _extent(header[0]) - 1
    if len(figures) > 1 and not any(re.search("[0-9]", "".join(texts[end:])) for texts in figures.values()):
        header, figures = [texts[:end] for texts in header], {row: texts[:end] for row, texts in figures.items()}
    least, most = _header_room(header)
    fitting = {row: texts for row, texts in figures.items() if len(texts) >= least and _extent(texts) <= most}
    lengths = Counter(map(len, fitting.values()))
    usual = max(lengths, key=lambda length: (lengths[length], length == len(header[0])), default=0)
    even = {row: texts for row, texts in fitting.items() if len(texts) >= usual >= _extent(texts)}
    width = max(map(_extent, even.values()), default=0)
    full = [row for row, texts in even.items() if _extent(texts) == width]

    def has_slid(row: int) -> bool:
        return _extent(even[row]) < width and _slid_left(even[row], even[min(full, key=lambda at: abs(at - row))])

    return [row for row in figures if row not in even or has_slid(row)]


def _extent(texts: Row) -> int:
    return max((col + 1 for col, text in enumerate(texts) if text), default=0)


def _header_room(header: Sequence[Row]) -> tuple[int, int]:
    """The fewest cells that fill its headings, and the most that its top row, or subheadings beyond its end, cover."""
    headed = {col for texts in header for col, text in enumerate(texts) if text}
    below = [
        col + 1 for texts in header[1:] for col in range(1, len(texts)) if _is_subheading(*texts[col - 1 : col + 1])
    ]
    return len(headed), max([len(header[0]), *below])


def _is_subheading(left: str, text: str) -> bool:
    """A word such as `max.`, or a second unit for the figure on its left."""
    return are_two_units(left.strip("()[] "), text.strip("()[] ")) or bool(re.match(r"[^\W\d_]{3}", text))


def _slid_left(texts: Row, neighbour: Row) -> bool:
    """Whether a row that ends early is far more like its neighbour with the blanks somewhere else."""
    own = list(texts[: _extent(texts)])
    blanks = [""] * (_extent(neighbour) - len(own))
    best = min(_misfit(own[:at] + blanks + own[at:], neighbour) for at in range(len(own)))
    return _misfit(own, neighbour) > _WORSE_BY_FACTOR * best + _WORSE_BY


def _misfit(texts: Row, neighbour: Row) -> float:
    """How far two rows are from being one part at two scales."""
    pairs = [(_size(a), _size(b)) for a, b in zip(texts, neighbour, strict=False) if a and b]
    ratios = [log(a / b) for a, b in pairs if a and b]
    scale = median(ratios) if ratios else 0
    return sum(abs(ratio - scale) for ratio in ratios) + _OTHER_KIND * sum(bool(a) != bool(b) for a, b in pairs)


def _size(text: str) -> float:
    return max((abs(reading.value) for reading in readings(text).values()), default=0)
