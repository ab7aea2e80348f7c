"""Dots that lead the eye to the next column, and rules typed as characters. Neither is part of a cell."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from extractors.tables.geometry import height, width
from extractors.tables.page import Word

_SOLID = re.compile(r"[.·…_]{4,}|[-=—─]{5,}|^[.·…]{2,}(?=\d)")
#: A quick test for any leader, on all of a page's words joined by spaces.
_SIGN_OF_LEADER = re.compile(r"[-=—─.·…_](?:[-=—─.·…_]|(?<= [.·…]) )")
_DOTS = ".·…"
LEAST_SPACED_DOTS = 3
#: The widest step from one dot of a leader to the next, in font sizes. Dots further apart are cells.
MOST_STEP_EM = 1.6


def without_leaders(words: Sequence[Word]) -> list[Word]:
    if not _SIGN_OF_LEADER.search(" ".join(["", *[word.text for word in words], ""])):
        return list(words)
    dotted = [word for word in words if not word.turn and (word.text[0] in _DOTS or word.text[-1] in _DOTS)]
    changed: dict[Word, Word | None] = {}
    for _, line in groupby(sorted(dotted, key=lambda word: (_level(word), word.box.x0)), _level):
        changed |= _without_spaced_leaders(list(line))
    kept = filter(None, (changed.get(word, word) for word in words)) if changed else words
    return list(_without_solid_leaders(kept))


def _level(word: Word) -> int:
    return round(word.box.top)


def _without_spaced_leaders(line: list[Word]) -> dict[Word, Word | None]:
    """The first and last dot may touch the texts that the leader joins: `A. . . . .24` is A and 24, not 0.24."""
    changed: dict[Word, Word | None] = {}
    for start, stop in _runs_of_dots(line):
        dots, first, last = line[start:stop], line[start], line[stop - 1]
        step = median(b.box.x0 - a.box.x0 for a, b in pairwise(dots))
        trimmed: dict[Word, Word | None] = {}
        for word in line[max(start - 1, 0) : start]:
            if word.text.endswith(first.text) and _is_step(first.box.x1 - word.box.x1, step):
                end = word.box._replace(x1=word.box.x1 - width(first.box))
                own = changed.get(word) or word
                trimmed[word] = own._replace(text=own.text[: -len(first.text)], box=end._replace(x0=own.box.x0))
        for word in line[stop : stop + 1]:
            if word.text.startswith(last.text) and _is_step(word.box.x0 - last.box.x0, step):
                box = word.box._replace(x0=word.box.x0 + width(last.box))
                trimmed[word] = word._replace(text=word.text[len(last.text) :], box=box)
        if len(dots) + len(trimmed) >= LEAST_SPACED_DOTS:
            changed |= dict.fromkeys(dots) | {old: new if new and new.text else None for old, new in trimmed.items()}
    return changed


def _is_step(distance: float, step: float) -> bool:
    return abs(distance - step) < 0.25 * step


def _runs_of_dots(line: list[Word]) -> Iterator[tuple[int, int]]:
    start = 0
    for stop in range(1, len(line) + 1):
        if stop == len(line) or not _go_together(line[stop - 1], line[stop]):
            if stop - start > 1:
                yield start, stop
            start = stop


def _go_together(dot: Word, following: Word) -> bool:
    is_near = following.box.x0 - dot.box.x1 < MOST_STEP_EM * height(dot.box) - width(dot.box)
    return is_near and not (dot.text + following.text).strip(_DOTS)


def _without_solid_leaders(words: Iterable[Word]) -> Iterator[Word]:
    for word in words:
        if word.turn or not _SOLID.search(word.text):
            yield word
            continue
        # A dot is about half as wide as a letter.
        widths = [0.5 if sign in ".·" else 1 for sign in word.text]
        step = width(word.box) / sum(widths)
        for part in re.finditer(r"\S+", _SOLID.sub(lambda leader: " " * len(leader[0]), word.text)):
            x0, x1 = (word.box.x0 + step * sum(widths[:edge]) for edge in part.span())
            yield word._replace(text=part[0], box=word.box._replace(x0=x0, x1=x1))
