"""A run's first reading laid onto its ink: where each word and letter stands, and how large the type is."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from extractors.model import Box
from extractors.ocr.ink import window
from extractors.ocr.recogniser import CASELESS, Letter
from extractors.ocr.runs import Run
from extractors.tables.geometry import centre, height, union, width

#: In font sizes, as in the common sans-serif faces.
CAP_HEIGHT, X_HEIGHT, BRACKET_HEIGHT, BRACKET_DEPTH = 0.73, 0.54, 0.94, 0.21
#: A gap this wide parts two words though the model saw no space. In heights of the run's letters.
SURE_GAP = 0.6
TALL = frozenset("ABDEFGHIKLMNPRTYbdfhkl0123456789")
SHORT = frozenset("aemnr")
DESCENDING = frozenset("gjpqy()[],")


class Type(NamedTuple):
    """In a run's pixels."""

    baseline: float
    size: float


@dataclass(frozen=True, eq=False)
class Token:
    """What stands between two spaces."""

    run: Run
    #: From left to right. Most are one letter, but letters may touch or fall apart.
    shapes: list[Box]
    letters: list[Letter]

    @property
    def box(self) -> Box:
        return union(self.shapes)

    @property
    def text(self) -> str:
        return "".join(letter.text for letter in self.letters)

    def shapes_of(self, letters: Sequence[Letter]) -> list[Box]:
        """The shape in which each letter of a reading lies."""
        if len(letters) == len(self.shapes):
            return self.shapes
        distances = [[max(box.x0 - each.x, each.x - box.x1, 0) for box in self.shapes] for each in letters]
        if len(letters) < len(self.shapes):
            return [self.shapes[row.index(min(row))] for row in distances]
        # The model places letters loosely, so hold them to their order and give every shape one.
        paths: dict[int, tuple[float, list[Box]]] = {-1: (0, [])}
        for row in distances:
            paths = {
                at: (best[0] + row[at], [*best[1], shape])
                for at, shape in enumerate(self.shapes)
                if (best := min((paths[before] for before in (at - 1, at) if before in paths), default=None))
            }
        return paths[len(self.shapes) - 1][1]

    def with_leading_bar(self, letters: Sequence[Letter]) -> list[Letter]:
        """A symbol that opens with a plain upright stroke opens with l or I. The model skips it, or sees a 1."""
        bar = self.shapes[0]
        is_bar = width(bar) < 0.3 * height(bar) and self.run.mask[window(bar)].mean() > 0.75
        if not is_bar or height(bar) < 0.7 * max(map(height, self.shapes)):
            return list(letters)
        is_symbol = len(self.shapes) <= 2
        text = "".join(letter.text for letter in letters)
        if len(letters) == len(self.shapes) and re.match("[1lI|]" if is_symbol else r"[1I][(\[]", text):
            return [Letter("I" if is_symbol and text[0] == "I" else "l", centre(bar), 1.0), *letters[1:]]
        is_skipped = is_symbol and len(letters) == len(self.shapes) - 1
        return [Letter("l", centre(bar), 1.0), *letters] if is_skipped else list(letters)


def split_run(run: Run, reading: Sequence[Letter]) -> list[Token]:
    shapes = run.shapes
    letters = [letter for letter in reading if letter.text != " "]
    gaps = [Box(before.x1, 0, after.x0, 0) for before, after in pairwise(shapes)]
    tall = max(map(height, shapes))
    cuts = {index for index, gap in enumerate(gaps) if width(gap) >= SURE_GAP * tall}
    for before, space, after in zip(reading, reading[1:], reading[2:], strict=False):
        between = [index for index, gap in enumerate(gaps) if space.text == " " and before.x < centre(gap) < after.x]
        if between:
            cuts.add(max(between, key=lambda index: width(gaps[index])))
    tokens = []
    for start, end in pairwise([0, *(cut + 1 for cut in sorted(cuts)), len(shapes)]):
        left = centre(gaps[start - 1]) if start else -float("inf")
        right = centre(gaps[end - 1]) if end < len(shapes) else float("inf")
        token = Token(run, shapes[start:end], [letter for letter in letters if left <= letter.x < right])
        tokens.append(replace(token, letters=token.with_leading_bar(token.letters)))
    return tokens


def measure_type(tokens: Sequence[Token]) -> Type | None:
    found = [face for face in map(_type_of, tokens) if face]
    if not found:
        return None
    return Type(median(each.baseline for each in found), median(each.size for each in found))


def _type_of(token: Token) -> Type | None:
    """From the first letter that tells, if it stands on the baseline: those after it may be scripts."""
    pairs = list(zip(token.text, token.shapes_of(token.letters), strict=True))
    baseline = None
    for letter, shape in pairs:
        touching = {other for other, its in pairs if its == shape}
        stands = letter in TALL or letter in SHORT or letter.lower() in CASELESS
        if not stands or touching & DESCENDING or height(shape) < 0.35 * height(token.box):
            continue
        baseline = baseline or shape.bottom
        if abs(shape.bottom - baseline) <= 0.1 * height(shape):
            if letter in TALL:
                return Type(baseline, height(shape) / CAP_HEIGHT)
            if touching <= SHORT:
                return Type(baseline, height(shape) / X_HEIGHT)
    return None


def guess_type(tokens: Sequence[Token], neighbours: Sequence[Type], usual_size: float) -> Type:
    """For a run such as `s`, `C` or `-`, whose letters do not tell: as the nearest text on its line, if that fits."""
    first = tokens[0].shapes[0]
    for near in neighbours:
        if near.baseline - near.size <= first.top and first.bottom <= near.baseline + 0.3 * near.size:
            return near
    if tokens[0].text[:1] in ("(", "["):
        size = height(first) / BRACKET_HEIGHT
        return Type(first.bottom - BRACKET_DEPTH * size, size)
    if height(first) < 0.4 * usual_size:
        return Type(first.bottom + 0.25 * usual_size, usual_size)
    return Type(first.bottom, height(first) / (X_HEIGHT if tokens[0].text[:1] in CASELESS else CAP_HEIGHT))
