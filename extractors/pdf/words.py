"""Glyphs to the words that a reader of the page sees."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, repeat
from statistics import median
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from extractors.model import Box
from extractors.pdf.doubled_glyphs import drawn_once
from extractors.pdf.glyphs import Glyphs, Indices, Mask
from extractors.pdf.graphics import Graphics
from extractors.pdf.slanted import SlantedGlyph, slanted_headings
from extractors.pdf.subscripts import attach_scripts
from extractors.pdf.watermarks import find_watermarks
from extractors.tables.geometry import centre, height, turn_box, x_overlap, y_overlap
from extractors.tables.page import ASCENT, Word
from extractors.tables.settings import Settings

LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(ord("ﬀ"), ord("ﬆ") + 1)}
SMALLEST_SIZE_PT = 1.5
#: Within a word, letters follow each other more evenly than this share of the font size.
SEAM_EM = 0.05
#: A word ends where the baseline moves by more than this share of the font size, as it does for a superscript.
BASELINE_EM = 0.05
#: A vertical rule's x, top and bottom.
Upright = tuple[float, float, float]
Fields = TypeVar("Fields", Box, Word)


def build_words(glyphs: Glyphs, sheet: Box, graphics: Graphics, settings: Settings) -> list[Word]:
    turns = glyphs.each("turn")
    is_seen = ~glyphs.each("is_hidden") & (glyphs.each("size") >= SMALLEST_SIZE_PT)
    words: list[Word] = []
    slanted: list[SlantedGlyph] = []
    for turn in dict.fromkeys(turns[np.flatnonzero(np.diff(turns, prepend=-1))].tolist()):
        run = glyphs[is_seen & (turns == turn)]
        is_slanted = run.each("slant") != 0
        slanted += _slanted_glyphs(run[is_slanted])
        level = np.flatnonzero(~is_slanted)
        kept = level[drawn_once(run[level])]
        words += _words_of_turn(run[kept], _placed_apart(run)[kept], turn, sheet, graphics, settings)
    return _with_upright_symbols_turned(words) + slanted_headings(slanted)


def _slanted_glyphs(glyphs: Glyphs) -> Iterator[SlantedGlyph]:
    origins = map(tuple, glyphs.origins.tolist())
    return map(
        SlantedGlyph, glyphs.text(), origins, *(glyphs.each(name).tolist() for name in ("size", "slant", "is_bold"))
    )


def _placed_apart(glyphs: Glyphs) -> Mask:
    """The glyphs that open a text with no space before it. No glyph counts if no text has a space within it."""
    follows_space, opens_text = glyphs.codes[:-1] == ord(" "), glyphs.style[:-1] != glyphs.style[1:]
    is_apart = np.zeros(len(glyphs), np.bool_)
    if (follows_space & ~opens_text).any():
        is_apart[1:] = opens_text & ~follows_space
    return is_apart


def _words_of_turn(
    glyphs: Glyphs, is_apart: Mask, turn: int, sheet: Box, graphics: Graphics, settings: Settings
) -> list[Word]:
    """From glyphs that all run one way. They are read on the page turned so that they are upright."""
    starts, stops = _touching_letters(glyphs, settings)
    if not len(starts):
        return []
    if cuts := list(_cuts_at_rules(glyphs, starts, stops, _uprights(graphics, turn, sheet))):
        starts, stops = np.sort([*starts, *cuts]), np.sort([*stops, *cuts])
    first, last = glyphs.style[starts], glyphs.style[stops - 1]
    sizes, clips = glyphs.styles["size"], glyphs.styles["clip"]
    styles = glyphs.styles.take(np.where(sizes[last] > sizes[first], last, first))
    boxes = np.column_stack([glyphs.x0[starts], styles["top"], glyphs.x1[stops - 1], styles["top"] + styles["size"]])
    is_shown = _cut_to_clips(boxes, styles["clip"], (clips[first] == clips[last]).all(axis=1))
    turned_size = (sheet.bottom, sheet.x1) if turn % 2 else (sheet.x1, sheet.bottom)
    centres = (boxes[:, :2] + boxes[:, 2:]) / 2
    is_shown &= ((centres >= 0) & (centres <= turned_size)).all(axis=1)
    for at in np.flatnonzero(is_shown & styles["is_white"]).tolist():
        is_shown[at] = _has_backdrop(turn_box(Box(*boxes[at].tolist()), turn, *turned_size), graphics)
    shown = np.flatnonzero(is_shown)
    starts, boxes, styles = starts[shown], boxes[shown], styles.take(shown)
    texts = _texts(glyphs, starts, stops[shown])
    plain = np.flatnonzero(~find_watermarks(texts, boxes, styles))
    fields = zip(
        texts,
        _as_tuples(Box, boxes.tolist()),
        repeat(turn),
        styles["is_bold"].tolist(),
        repeat(None),
        is_apart[starts].tolist(),
    )
    found = _as_tuples(Word, fields)
    words = attach_scripts([found[at] for at in plain.tolist()], boxes[plain], settings)
    return [word._replace(box=turn_box(word.box, turn, *turned_size)) for word in words] if turn else words


def _touching_letters(glyphs: Glyphs, settings: Settings) -> tuple[Indices, Indices]:
    """Where each run of letters starts and stops."""
    x0, x1, sizes = glyphs.x0, glyphs.x1, glyphs.each("size")
    baselines = glyphs.each("top") + ASCENT * sizes
    is_letter = ~np.strings.isspace(glyphs.codes.view("U1"))
    goes_on = np.zeros(len(glyphs) + 1, np.bool_)
    goes_on[1:-1] = (
        is_letter[:-1]
        & is_letter[1:]
        & (x0[:-1] <= x0[1:])
        & (x0[1:] <= x1[:-1] + settings.letter_gap_em * sizes[:-1])
        & (np.abs(np.diff(baselines)) <= BASELINE_EM * sizes[:-1])
    )
    return np.flatnonzero(is_letter & ~goes_on[:-1]), np.flatnonzero(is_letter & ~goes_on[1:]) + 1


def _uprights(graphics: Graphics, turn: int, sheet: Box) -> list[Upright]:
    borders = [*graphics.rulings, *(shade.box for shade in graphics.shades)]
    boxes = [turn_box(box, -turn, sheet.x1, sheet.bottom) for box in borders] if turn else borders
    return sorted({(x, top, bottom) for x0, top, x1, bottom in boxes if bottom > top for x in (x0, x1)})


def _cuts_at_rules(glyphs: Glyphs, starts: Indices, stops: Indices, uprights: list[Upright]) -> Iterator[int]:
    """The texts of two cells may touch at the rule between them. A word that merely runs over a rule stays whole."""
    xs, tops, bottoms = np.array(uprights).reshape(-1, 3).T
    firsts, lasts = np.searchsorted(xs, [glyphs.x0[starts] + 1, glyphs.x1[stops - 1] - 1])
    sizes = glyphs.each("size")[starts]
    middles = glyphs.each("top")[starts] + sizes / 2
    is_beside = np.searchsorted(np.sort(tops), middles) > np.searchsorted(np.sort(bottoms), middles, side="right")
    words = (each[is_beside & (firsts < lasts)].tolist() for each in (starts, stops, firsts, lasts, middles, sizes))
    for start, stop, first, last, y, size in zip(*words, strict=True):
        if crossing := [x for x, top, bottom in uprights[first:last] if top < y < bottom]:
            letters = glyphs[np.arange(start, stop)]
            lefts, seams, cut = letters.x0.tolist(), _seams(letters), 0
            for x in crossing:
                if near := [(abs(lefts[at] - x), at) for at in seams if at > cut and abs(lefts[at] - x) < 0.5 * size]:
                    cut = min(near)[1]
                    yield start + cut


def _seams(letters: Glyphs) -> list[int]:
    """The places of the letters that were not set as the next of the one before."""
    gaps, styles, sizes = (letters.x0[1:] - letters.x1[:-1]).tolist(), letters.style.tolist(), letters.each("size")
    usual_gap, is_text_by_letter = median(gaps or [0]), len(set(styles)) == len(styles)
    return [
        at
        for at, (before, after) in enumerate(pairwise(styles), 1)
        if (before != after and not is_text_by_letter) or abs(gaps[at - 1] - usual_gap) > SEAM_EM * sizes[at]
    ]


def _cut_to_clips(boxes: NDArray[np.float64], clips: NDArray[np.float64], has_one_clip: Mask) -> Mask:
    """Narrows in place each box whose word lies under one clip, and says which words show at all."""
    near, far = np.maximum(boxes[:, :2], clips[:, :2]), np.minimum(boxes[:, 2:], clips[:, 2:])
    boxes[has_one_clip, 0], boxes[has_one_clip, 2] = near[has_one_clip, 0], far[has_one_clip, 0]
    is_shown: Mask = (near < far).all(axis=1) | np.isinf(clips[:, 0])
    return is_shown


def _texts(glyphs: Glyphs, starts: Indices, stops: Indices) -> list[str]:
    whole = glyphs.text()
    texts = [whole[start:stop] for start, stop in zip(starts.tolist(), stops.tolist(), strict=True)]
    return [
        text
        if text.isascii()
        else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").translate(LIGATURES)
        for text in texts
    ]


def _as_tuples(kind: type[Fields], rows: Iterable[Sequence[object]]) -> list[Fields]:
    """Several times as fast as a named tuple's own constructor, which is written in Python."""
    return list(map(tuple.__new__, repeat(kind), rows))


def _with_upright_symbols_turned(words: list[Word]) -> list[Word]:
    """Vertical writing leaves symbols such as ® upright, though they belong to the turned line."""
    turned = [word for word in words if word.turn % 2]
    for index, word in enumerate(words if turned else ()):
        if not word.turn and len(word.text) == 1 and not word.text.isalnum():
            reach = height(word.box) / 2
            hosts = (
                t for t in turned if t.box.x0 < centre(word.box) < t.box.x1 and y_overlap(t.box, word.box) > -reach
            )
            if host := next(hosts, None):
                words[index] = word._replace(turn=host.turn, box=word.box._replace(x0=host.box.x0, x1=host.box.x1))
    return words


def _has_backdrop(box: Box, graphics: Graphics) -> bool:
    return any(y_overlap(box, backdrop) > 0 and x_overlap(box, backdrop) > 0 for backdrop in graphics.backdrops)
