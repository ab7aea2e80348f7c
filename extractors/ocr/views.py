"""How a run or a word is shown to the model: cropped, set on blank paper and scaled."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import cv2
import numpy as np

from extractors.ocr.ink import Pixels
from extractors.ocr.recogniser import FULL_SCALE, LOW_SCALE, Letter, Scale, recognise
from extractors.ocr.runs import Run
from extractors.ocr.tokens import Token, Type
from extractors.tables.geometry import height
from extractors.tables.page import ASCENT


class View(NamedTuple):
    """Of a word alone: the height of its strip in font sizes, and how much it is widened."""

    height: float
    stretch: float


class Manner(NamedTuple):
    scale: Scale
    #: The paper left around a whole run, in its heights.
    run_margin: float
    #: Less is left over and under it where the strip would be taller than this many of its tallest letter.
    tallest_strip: float | None
    #: At the ends of a strip, what is fainter than this is cut off as bare paper. Full ink is 255.
    least_ink: int
    views: tuple[View, ...]


#: A low strip gives the model fewer steps to a letter, and it may then skip a point. So one view is much widened.
QUICK = Manner(LOW_SCALE, 0.12, 1.5, 30, (View(1.2, 1.5), View(1.5, 1.3)))
CAREFUL = Manner(FULL_SCALE, 0.18, None, 0, (View(1.3, 1.15), View(1.7, 1.4)))
#: The paper left beside a word, in font sizes.
WORD_MARGIN = 0.2


class _Strip(NamedTuple):
    ink: Pixels
    #: Where it begins in its run.
    left: int


def read_runs(runs: Sequence[Run], manner: Manner) -> list[list[Letter]]:
    return _read([_run_strip(run, manner) for run in runs], manner.scale)


def read_alone(faces: Mapping[Token, Type], manner: Manner) -> dict[Token, list[list[Letter]]]:
    """Each word's reading in each of the views."""
    readings: dict[Token, list[list[Letter]]] = {token: [] for token in faces}
    for view in manner.views:
        strips = [_word_strip(token, face, view, manner) for token, face in faces.items()]
        for token, reading in zip(faces, _read(strips, manner.scale, view.stretch), strict=True):
            readings[token].append(token.with_leading_bar([letter for letter in reading if letter.text != " "]))
    return readings


def _read(strips: Sequence[_Strip], scale: Scale, stretch: float = 1.0) -> list[list[Letter]]:
    readings = recognise([strip.ink for strip in strips], scale, stretch)
    return [
        [letter._replace(x=letter.x + strip.left) for letter in reading]
        for strip, reading in zip(strips, readings, strict=True)
    ]


def _run_strip(run: Run, manner: Manner) -> _Strip:
    over = side = round(manner.run_margin * run.ink.shape[0])
    if manner.tallest_strip:
        spare = manner.tallest_strip * max(map(height, run.shapes)) - run.ink.shape[0]
        over = min(over, max(0, round(spare / 2)))
    return _on_paper(run, *_ends(run, manner), over, over, side)


def _word_strip(token: Token, face: Type, view: View, manner: Manner) -> _Strip:
    run, box = token.run, token.box
    inked, (first, last) = np.flatnonzero(run.mask.any(axis=0)), _ends(run, manner)
    start = first if box.x0 <= inked[0] else int(box.x0) - 1
    end = last if box.x1 > inked[-1] else int(box.x1) + 1
    spare = (view.height - 1) / 2
    above = max(0, round((ASCENT + spare) * face.size - face.baseline))
    below = max(0, round(face.baseline + (1 - ASCENT + spare) * face.size) - run.ink.shape[0])
    return _on_paper(run, start, end, above, below, round(WORD_MARGIN * face.size))


def _ends(run: Run, manner: Manner) -> tuple[int, int]:
    shown = np.flatnonzero((run.ink.max(axis=0) >= manner.least_ink) | run.mask.any(axis=0))
    return int(shown[0]), int(shown[-1]) + 1


def _on_paper(run: Run, start: int, end: int, above: int, below: int, side: int) -> _Strip:
    ink = cv2.copyMakeBorder(run.ink[:, start:end], above, below, side, side, cv2.BORDER_CONSTANT)
    return _Strip(ink, start - side)
