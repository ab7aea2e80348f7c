"""Runs of ink to words, in pixels. All but plain prose is read three times, from different crops and scales.

Every run is read quickly first. One that leaves any doubt is read afresh at the model's full height.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean, median
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.model import Box
from extractors.ocr.ink import block, percentile, window
from extractors.ocr.recogniser import Letter, is_east_asian
from extractors.ocr.runs import TALLEST_MARK, Run
from extractors.ocr.tokens import CAP_HEIGHT, Token, Type, guess_type, measure_type, split_run
from extractors.ocr.verdicts import (
    LONGEST_SYMBOL,
    Verdict,
    is_figure,
    judge,
    judge_blurred,
    reads_as_figure,
    unreadable,
    without_index,
)
from extractors.ocr.views import CAREFUL, QUICK, Manner, read_alone, read_runs
from extractors.tables.geometry import centre, height, middle, width, y_overlap
from extractors.tables.page import ASCENT, UNMAPPED, Word
from extractors.tables.settings import DEFAULTS

LEAST_PROSE_WORDS = 4
#: In font sizes.
SIDE_BEARING, DIGIT_WIDTH = 0.04, 0.55
#: Strokes this much thicker than is usual at their size are bold.
BOLD_RATIO = 1.2
#: By this share the measured sizes of one type differ.
SIZE_NOISE = 0.1
#: A run whose letters have a lower mean probability is a piece of a picture, unless it is sized like text.
LEAST_LEGIBILITY = 0.5
#: Below this mean probability, a short run may be a stroke of a drawing.
MOST_STROKE_LEGIBILITY = 0.8
#: The confidence that a quick reading needs to stand: in every letter, and in each figure, code or symbol.
SURE_LETTER, SURE_WORD = 0.9, 0.95
#: Signs whose pieces stand side by side.
SHAPES_OF_SIGNS = {"%": 3, **dict.fromkeys('"„“”', 2)}
#: A letter's height, as a multiple of half the width of its blurred edges. Digits scanned 10 pixels high reach it.
LEAST_SHARPNESS = 14
#: Under this, a symbol's index is a blot.
LEAST_INDEX_SHARPNESS = 12.5
#: How far over or under a cell the next one of its column may stand, in the heights of that one.
COLUMN_REACH = 4


class Line(NamedTuple):
    """The words of one run."""

    tokens: list[Token]
    face: Type


def read_words(runs: Sequence[Run], letter_height: float) -> list[Word]:
    flat = {run for run in runs if max(map(height, run.shapes)) < TALLEST_MARK * letter_height}
    bars = [[bar] for run in runs if run in flat and (bar := _bar(run, letter_height))]
    written = [run for run in runs if run not in flat]
    sharpness = {run: _sharpness(run) for run in written}
    first = _first_reading([run for run in written if sharpness[run] >= LEAST_SHARPNESS], QUICK)
    verdicts = _settled(_with_faces([tokens for tokens in first.values() if all(map(_is_sure, tokens))], letter_height))
    settled = {token.run for token in verdicts}
    first |= _first_reading([run for run in written if run not in settled], CAREFUL)
    legible = [first[run] for run in written if _may_be_text(first[run], letter_height)]
    lines = _with_faces([*bars, *legible], letter_height)
    verdicts |= {token: Verdict(UNMAPPED, 0.0) for line in _strokes_of_drawings(lines) for token in line.tokens}
    verdicts |= _judged([line for line in lines if line.tokens[0] not in verdicts], CAREFUL)
    return _without_stray_signs(_words(lines, _allowing_for_blur(lines, verdicts, sharpness)))


def _allowing_for_blur(
    lines: Sequence[Line], verdicts: dict[Token, Verdict], sharpness: dict[Run, float]
) -> dict[Token, Verdict]:
    """Stricter verdicts where a page's figures are blurred. One run's own sharpness is too noisy to go by."""
    figures = {token for token, verdict in verdicts.items() if reads_as_figure(verdict.text)}
    usual = median([sharpness[token.run] for token in figures] or [LEAST_SHARPNESS])

    def stricter(token: Token, face: Type) -> Verdict:
        if token in figures:
            return judge_blurred(token, verdicts[token], face)
        return verdicts[token] if usual >= LEAST_INDEX_SHARPNESS else without_index(token, verdicts[token], face)

    if usual >= LEAST_SHARPNESS:
        return verdicts
    return {token: stricter(token, face) for tokens, face in lines for token in tokens}


def _sharpness(run: Run) -> float:
    """In blurred type a point runs into a digit, and a quick reading is sure that `1.1` is `11`."""
    edges = cv2.morphologyEx(run.ink, cv2.MORPH_GRADIENT, block(3, 1))[run.mask > 0]
    return percentile(edges, 90) / 255 * max(map(height, run.shapes))


def _first_reading(runs: Sequence[Run], manner: Manner) -> dict[Run, list[Token]]:
    return {run: split_run(run, reading) for run, reading in zip(runs, read_runs(runs, manner), strict=True)}


def _is_sure(token: Token) -> bool:
    """A letter that the model skips lowers no probability, but leaves a shape over."""
    most_shapes = sum(SHAPES_OF_SIGNS.get(sign, 1) for sign in token.text)
    return len(token.shapes) <= most_shapes and all(each.probability >= SURE_LETTER for each in token.letters)


def _settled(lines: Sequence[Line]) -> dict[Token, Verdict]:
    """The verdicts on those lines that the quick readings leave in no doubt."""
    verdicts = _judged(lines, QUICK)
    return {
        token: verdicts[token]
        for tokens, _ in lines
        if all(verdicts[each].confidence >= (SURE_WORD if _matters(each, tokens) else SURE_LETTER) for each in tokens)
        for token in tokens
    }


def _strokes_of_drawings(lines: Sequence[Line]) -> list[Line]:
    """Unsure signs that share no row or column with a word or a figure. They are worth no further reading."""
    anchors = [line.tokens[0].run.box for line in lines if any(map(_is_word_or_figure, line.tokens))]
    x0, top, x1, bottom = np.array(anchors).reshape(-1, 4).T

    def is_placed(box: Box) -> bool:
        in_row = (top < middle(box)) & (middle(box) < bottom)
        in_column = (x0 < box.x1) & (box.x0 < x1) & (np.abs(top - box.top) < COLUMN_REACH * (bottom - top))
        return bool((in_row | in_column).any())

    return [
        line
        for line in lines
        if _legibility(line.tokens) < MOST_STROKE_LEGIBILITY
        and all(len(token.text) <= LONGEST_SYMBOL for token in line.tokens)
        and not is_placed(line.tokens[0].run.box)
    ]


def _is_word_or_figure(token: Token) -> bool:
    """A lone stroke passes for a letter or a 1."""
    is_legible = len(token.text) > 1 and _legibility([token]) >= MOST_STROKE_LEGIBILITY
    return is_legible or (is_figure(token.text) and token.text != "1")


def _legibility(tokens: Sequence[Token]) -> float:
    return fmean([letter.probability for token in tokens for letter in token.letters] or [0])


def _may_be_text(tokens: Sequence[Token], letter_height: float) -> bool:
    """What is illegible but sized like text is kept, so that its cell does not pass for a blank one."""
    return _legibility(tokens) >= LEAST_LEGIBILITY or 0.8 < height(tokens[0].box) / letter_height < 1.6


def _judged(lines: Sequence[Line], manner: Manner) -> dict[Token, Verdict]:
    checked = {token: face for tokens, face in lines for token in tokens if _matters(token, tokens)}
    again = read_alone(checked, manner)
    return {
        token: judge(token, [token.letters, *again.get(token, ())], face) for tokens, face in lines for token in tokens
    }


def _words(lines: Sequence[Line], verdicts: dict[Token, Verdict]) -> list[Word]:
    sizes = _common_sizes([line.face.size for line in lines])
    weights = np.array([_stroke_width(line.tokens[0].run) for line in lines])
    words = []
    for (tokens, face), size, weight in zip(lines, sizes.tolist(), weights.tolist(), strict=True):
        boxes = [_set_box(token, face._replace(size=size)) for token in tokens]
        is_bold = weight > BOLD_RATIO * percentile(weights[np.abs(sizes / size - 1) < SIZE_NOISE], 35)
        run, whole = tokens[0].run, _whole_numbers([verdicts[token] for token in tokens], boxes)
        for box, (text, confidence) in zip(boxes, whole, strict=True):
            words.append(Word(text, run.on_page(box), run.turn, is_bold, confidence))
    return words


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


def _bar(run: Run, letter_height: float) -> Token | None:
    """A lone dash or equals sign, which the model cannot read: it scales a strip to its height."""
    shape, *others = run.shapes
    if others or not 1.5 * height(shape) <= width(shape) <= 1.6 * letter_height:
        return None
    is_single = run.mask[window(shape)].any(axis=1).all()
    return Token(run, [shape], [Letter("-" if is_single else "=", centre(shape), 1.0)])


def _matters(token: Token, line: Sequence[Token]) -> bool:
    """Whether a word is a figure, a code or a symbol, which are read again to check them."""
    is_symbol = len(line) < LEAST_PROSE_WORDS and len(token.text) <= LONGEST_SYMBOL + 2
    return (is_symbol and token.text not in ("-", "=")) or any(map(str.isdigit, token.text))


def _with_faces(lines: Sequence[list[Token]], letter_height: float) -> list[Line]:
    measured = [(line[0].run, measure_type(line)) for line in lines]
    known = [(run, face) for run, face in measured if face and not run.turn]

    def neighbours(run: Run) -> list[Type]:
        level = [pair for pair in known if y_overlap(pair[0].box, run.box) > -2 and not run.turn]
        level.sort(key=lambda pair: abs(centre(pair[0].box) - centre(run.box)))
        return [face._replace(baseline=face.baseline + other.box.top - run.box.top) for other, face in level]

    placed = []
    for line, (run, own) in zip(lines, measured, strict=True):
        beside = [] if own else neighbours(run)
        face = own or guess_type(line, beside, letter_height / CAP_HEIGHT)
        # A bar alone on its line or under it is an underscore or the stub of a rule, and would pass for a minus.
        if (
            height(line[0].box) > 0.3 * face.size
            or len(line) > 1
            or (face in beside and line[0].box.top < face.baseline)
        ):
            placed.append(Line(line, face))
    return placed


def _common_sizes(measured: Sequence[float]) -> NDArray[np.float64]:
    """A pixel more or less must not look like another type to the finder."""
    sizes = np.array(measured, np.float64)
    for _ in range(3):
        sizes = np.array([sizes[np.abs(sizes / size - 1) < SIZE_NOISE].mean() for size in sizes])
    return sizes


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
