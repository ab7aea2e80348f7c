"""Columns that stand so close that their cells read as one phrase, as where flush right meets flush left."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from extractors.model import Box
from extractors.tables.geometry import union, x_overlap
from extractors.tables.phrases import Line, Phrase, is_more_than_a_space, phrase_of
from extractors.tables.region import Region
from extractors.tables.text_roles import is_quantity, is_value

LEAST_ROWS = 3


def with_close_columns_parted(region: Region) -> Region:
    """Parts phrases at a channel that runs between values in row after row, and between two headings above them."""
    gaps = [
        (before.box.x1, word.box.x0, phrase, at)
        for phrase in region.phrases
        for at, (before, word) in enumerate(pairwise(phrase.words), 1)
        if not phrase.turn and is_more_than_a_space(before, word)
    ]
    cuts: dict[Phrase, set[int]] = {}
    for x in {round((start + end) / 2, 1) for start, end, _, _ in gaps} if len(gaps) >= LEAST_ROWS else ():
        parted = [(phrase, at) for start, end, phrase, at in gaps if start < x < end]
        if len(parted) >= LEAST_ROWS and _is_channel(x, parted, region):
            for phrase, at in parted:
                cuts.setdefault(phrase, set()).add(at)
    if not cuts:
        return region
    lines = [Line(part for p in line.phrases for part in _parts(p, cuts.get(p, set()))) for line in region.lines]
    return replace(region, lines=lines)


def _is_channel(x: float, parted: list[tuple[Phrase, int]], region: Region) -> bool:
    crossing = sum(phrase.box.x0 < x < phrase.box.x1 for phrase in region.phrases)
    pairs = [(phrase.words[at - 1], phrase.words[at]) for phrase, at in parted]
    values = [(left, right) for left, right in pairs if is_value(left.text) or is_value(right.text)]
    if len(parted) < 0.75 * crossing or len(values) < max(LEAST_ROWS, len(pairs) - 3):
        return False
    left, right = (union(word.box for word in side) for side in zip(*values, strict=True))
    header = [line for line in region.lines if line.y < left.top] or region.lines[:1]
    return any(_names_both(line, x, left, right) for line in header)


def _names_both(line: Line, x: float, left: Box, right: Box) -> bool:
    """Whether a line has a heading over each side, with more than a space between them."""
    words = [word for phrase in line.phrases for word in phrase.words]
    return any(
        a.box.x1 < x < b.box.x0
        and is_more_than_a_space(a, b)
        and min(x_overlap(a.box, left), x_overlap(b.box, right)) > 0
        and not is_quantity(a.text)
        and not is_quantity(b.text)
        for a, b in pairwise(words)
    )


def _parts(phrase: Phrase, cuts: set[int]) -> list[Phrase]:
    if not cuts:
        return [phrase]
    runs = [phrase.words[start:stop] for start, stop in pairwise([0, *sorted(cuts), len(phrase.words)])]
    return list(map(phrase_of, runs))
