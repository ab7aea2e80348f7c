"""Runs of ink to words, in pixels. All but plain prose is read three times, from different crops and scales."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.model import Box
from extractors.ocr.ink import Pixels, window
from extractors.ocr.recogniser import Letter, is_east_asian, recognise
from extractors.ocr.runs import TALLEST_MARK, Run
from extractors.ocr.tokens import CAP_HEIGHT, Token, Type, find_shapes, guess_type, measure_type, split_run
from extractors.ocr.verdicts import LONGEST_SYMBOL, Verdict, is_figure, judge, unreadable
from extractors.tables.geometry import centre, height, width, y_overlap
from extractors.tables.page import ASCENT, UNMAPPED, Word
from extractors.tables.settings import DEFAULTS


class View(NamedTuple):
    """How a word is shown to the model: the height of the strip in font sizes, and how much it is widened."""

    height: float
    stretch: float


SECOND_VIEWS = (View(1.3, 1.15), View(1.7, 1.4))
#: The paper left around a whole run, in its heights.
RUN_MARGIN = 0.18
LEAST_PROSE_WORDS = 4
#: In font sizes.
SIDE_BEARING, DIGIT_WIDTH = 0.04, 0.55
#: Strokes this much thicker than is usual at their size are bold.
BOLD_RATIO = 1.2
#: By this share the measured sizes of one type differ.
SIZE_NOISE = 0.1
#: A run that is less sure than this on average is a piece of a picture.
LEAST_LEGIBILITY = 0.5


def read_runs(runs: Sequence[Run]) -> list[list[Letter]]:
    margins = [round(RUN_MARGIN * run.ink.shape[0]) for run in runs]
    readings = recognise([np.pad(run.ink, margin) for run, margin in zip(runs, margins, strict=True)])
    return [_shifted(reading, -margin) for reading, margin in zip(readings, margins, strict=True)]


def _legibility(reading: Sequence[Letter]) -> float:
    return fmean(letter.probability for letter in reading) if reading else 0.0


def read_words(runs: Sequence[Run], letter_height: float) -> list[Word]:
    lines = _first_reading(runs, letter_height)
    placed = _with_faces(lines, letter_height / CAP_HEIGHT)
    lines, faces = [line for line, _ in placed], [face for _, face in placed]
    readings = {token: [token.letters] for line in lines for token in line}
    checked = [
        (token, face) for line, face in zip(lines, faces, strict=True) for token in line if _matters(token, line)
    ]
    for view in SECOND_VIEWS:
        strips = [_strip(token, face, view) for token, face in checked]
        again = recognise([strip for strip, _ in strips], view.stretch)
        for (token, _), (_, left), reading in zip(checked, strips, again, strict=True):
            letters = [letter for letter in _shifted(reading, left) if letter.text != " "]
            readings[token].append(token.with_leading_bar(letters))
    sizes = _common_sizes([face.size for face in faces])
    weights = np.array([_stroke_width(line[0].run) for line in lines])
    words = []
    for line, face, size, weight in zip(lines, faces, sizes.tolist(), weights.tolist(), strict=True):
        verdicts = [judge(token, readings[token], face) for token in line]
        boxes = [_set_box(token, face._replace(size=size)) for token in line]
        is_bold = weight > BOLD_RATIO * float(np.percentile(weights[np.abs(sizes / size - 1) < SIZE_NOISE], 35))
        run = line[0].run
        for box, (text, confidence) in zip(boxes, _whole_numbers(verdicts, boxes), strict=True):
            words.append(Word(text, run.on_page(box), run.turn, is_bold, confidence))
    return _without_stray_signs(words)


def _without_stray_signs(words: list[Word]) -> list[Word]:
    """On a page with no Chinese or Japanese words, such a sign is a piece of a drawing or an unknown symbol."""
    sure = [word for word in words if sum(map(is_east_asian, word.text)) > 1 and (word.confidence or 0) > 0.8]
    if len(sure) > 1:
        return words
    return [
        word._replace(text="".join(UNMAPPED if is_east_asian(sign) else sign for sign in word.text), confidence=0.0)
        if is_east_asian(word.text) and word not in sure
        else word
        for word in words
    ]


def _first_reading(runs: Sequence[Run], letter_height: float) -> list[list[Token]]:
    """What is illegible but sized like text is kept, so that its cell does not pass for a blank one."""
    is_flat = [max(map(height, find_shapes(run))) < TALLEST_MARK * letter_height for run in runs]
    written = [run for run, flat in zip(runs, is_flat, strict=True) if not flat]
    bars = (_bars(run, letter_height) for run, flat in zip(runs, is_flat, strict=True) if flat)
    return [[token] for token in bars if token] + [
        line
        for run, reading in zip(written, read_runs(written), strict=True)
        if (line := split_run(run, reading))
        and (_legibility(reading) >= LEAST_LEGIBILITY or 0.8 < height(line[0].box) / letter_height < 1.6)
    ]


def _bars(run: Run, letter_height: float) -> Token | None:
    """A lone dash or equals sign, which the model cannot read: it scales a strip to its height."""
    shape, *others = find_shapes(run)
    if others or not 1.5 * height(shape) <= width(shape) <= 1.6 * letter_height:
        return None
    is_single = run.mask[window(shape)].any(axis=1).all()
    return Token(run, [shape], [Letter("-" if is_single else "=", centre(shape), 1.0)])


def _shifted(reading: Sequence[Letter], by: float) -> list[Letter]:
    return [letter._replace(x=letter.x + by) for letter in reading]


def _matters(token: Token, line: Sequence[Token]) -> bool:
    is_symbol = len(line) < LEAST_PROSE_WORDS and len(token.text) <= LONGEST_SYMBOL + 2
    return (is_symbol and token.text not in ("-", "=")) or any(map(str.isdigit, token.text))


def _with_faces(lines: Sequence[list[Token]], usual_size: float) -> list[tuple[list[Token], Type]]:
    measured = [(line[0].run, measure_type(line)) for line in lines]
    known = [(run, face) for run, face in measured if face and not run.turn]

    def neighbours(run: Run) -> list[Type]:
        level = [pair for pair in known if y_overlap(pair[0].box, run.box) > -2 and not run.turn]
        level.sort(key=lambda pair: abs(centre(pair[0].box) - centre(run.box)))
        return [face._replace(baseline=face.baseline + other.box.top - run.box.top) for other, face in level]

    placed = []
    for line, (run, own) in zip(lines, measured, strict=True):
        beside = [] if own else neighbours(run)
        face = own or guess_type(line, beside, usual_size)
        # A bar alone on its line or under it is an underscore or the stub of a rule, and would pass for a minus.
        if (
            height(line[0].box) > 0.3 * face.size
            or len(line) > 1
            or (face in beside and line[0].box.top < face.baseline)
        ):
            placed.append((line, face))
    return placed


def _common_sizes(measured: Sequence[float]) -> NDArray[np.float64]:
    """A pixel more or less must not look like another type to the finder."""
    sizes = np.array(measured, np.float64)
    for _ in range(3):
        sizes = np.array([sizes[np.abs(sizes / size - 1) < SIZE_NOISE].mean() for size in sizes])
    return sizes


def _strip(token: Token, face: Type, view: View) -> tuple[Pixels, int]:
    """The word alone on blank paper, and where the strip begins in its run."""
    ink, box = token.run.ink, token.box
    inked = np.flatnonzero(token.run.mask.any(axis=0))
    start = 0 if box.x0 <= inked[0] else int(box.x0) - 1
    end = ink.shape[1] if box.x1 > inked[-1] else int(box.x1) + 1
    spare = (view.height - 1) / 2
    above = max(0, round((ASCENT + spare) * face.size - face.baseline))
    below = max(0, round(face.baseline + (1 - ASCENT + spare) * face.size) - ink.shape[0])
    side = round(0.2 * face.size)
    return np.pad(ink[:, max(0, start) : end], ((above, below), (side, side))), start - side


def _stroke_width(run: Run) -> float:
    outlines, _ = cv2.findContours(np.ascontiguousarray(run.mask), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)
    return 2 * int(run.mask.sum()) / max(1.0, sum(cv2.arcLength(outline, True) for outline in outlines))


def _set_box(token: Token, face: Type) -> Box:
    """The room that a typesetter gave the word, which is what the finder's gaps are measured by."""

    def bearing(character: str, shape: Box) -> float:
        around_one = (DIGIT_WIDTH * face.size - width(shape)) / 2 if character == "1" else 0
        return max(SIDE_BEARING * face.size, around_one if is_figure(token.text) else 0)

    top = face.baseline - ASCENT * face.size
    left, right = bearing(token.text[:1], token.shapes[0]), bearing(token.text[-1:], token.shapes[-1])
    return Box(token.box.x0 - left, top, token.box.x1 + right, top + face.size)


def _whole_numbers(verdicts: Sequence[Verdict], boxes: Sequence[Box]) -> list[Verdict]:
    """Where one group of `12 500` is unreadable, the other must not pass for the number."""
    result = list(verdicts)
    close = [
        (left, right)
        for left, right in pairwise(range(len(boxes)))
        if boxes[right].x0 - boxes[left].x1 < DEFAULTS.digit_gap_em * height(boxes[left])
    ]
    for source, target in (*close, *(pair[::-1] for pair in reversed(close))):
        if not result[source].text.strip(UNMAPPED + ".,") and is_figure(result[target].text):
            result[target] = unreadable(result[target].text)
    return result
