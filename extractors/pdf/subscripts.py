"""Sub- and superscripts, brought onto their base's line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from extractors.marks import LOWERED, RAISED
from extractors.model import Box
from extractors.tables.geometry import height
from extractors.tables.page import ASCENT, Word
from extractors.tables.settings import Settings

# In font sizes of the base: how far a script's baseline may be moved, and how far off it may stand.
MOST_RISE, LEAST_RISE, LEAST_DROP, MOST_DROP, MOST_GAP = 0.7, 0.15, 0.05, 0.55, 0.35


def attach_scripts(words: list[Word], boxes: NDArray[np.float64], settings: Settings) -> list[Word]:
    """Upright words by their baselines, where each script has been made part of the word that it belongs to."""
    baselines = boxes[:, 1] + ASCENT * (boxes[:, 3] - boxes[:, 1])
    order = baselines.argsort(kind="stable")
    words = [words[index] for index in order.tolist()]
    scripts: dict[int, list[int]] = {}
    attached = set()
    for index, larger in _beside_larger_words(boxes[order], baselines[order], settings):
        if (base := _base(words[index], larger, words)) is not None:
            attached.add(index)
            scripts.setdefault(base, []).append(index)
    if not scripts:
        return words

    def joined(index: int) -> Word:
        word = words[index]
        for script in scripts.get(index, ()):
            word = _with_script(word, joined(script))
        return word

    return [joined(index) if index in scripts else word for index, word in enumerate(words) if index not in attached]


def _beside_larger_words(
    boxes: NDArray[np.float64], baselines: NDArray[np.float64], settings: Settings
) -> Iterator[tuple[int, list[int]]]:
    """From left to right, each word that has larger ones near its baseline, with those."""
    sizes = boxes[:, 3] - boxes[:, 1]
    least = sizes / settings.script_ratio
    firsts, lasts = baselines.searchsorted(baselines - sizes), baselines.searchsorted(baselines + 1.5 * sizes, "right")
    # Every other stretch between these bounds is a word's neighbours.
    largest = np.maximum.reduceat(np.append(sizes, 0), np.column_stack([firsts, lasts]).ravel())[::2]
    small = np.flatnonzero(largest >= least)
    each_size = sizes.tolist()
    for index in small[boxes[small, 0].argsort(kind="stable")].tolist():
        limit = float(least[index])
        yield index, [other for other in range(firsts[index], lasts[index]) if each_size[other] >= limit]


def _baseline(word: Word) -> float:
    return word.box.top + ASCENT * (word.box.bottom - word.box.top)


def _base(script: Word, candidates: Sequence[int], words: list[Word]) -> int | None:
    fits = []
    for index in candidates:
        box = words[index].box
        size = box.bottom - box.top
        after, before = (script.box.x0 - box.x1) / size, (box.x0 - script.box.x1) / size
        if after > MOST_GAP or before > MOST_GAP:
            continue
        rise = (_baseline(words[index]) - _baseline(script)) / size
        raised = LEAST_RISE <= rise <= MOST_RISE
        # An index may be merely small, and sit on the baseline.
        is_index = script.text.isdecimal() and len(words[index].text) == 1 and words[index].text.isalpha()
        if after >= -MOST_GAP and (raised or (-LEAST_DROP if is_index else LEAST_DROP) <= -rise <= MOST_DROP):
            fits.append((0, abs(rise), index))
        elif before >= -MOST_GAP and raised:
            fits.append((1, abs(rise), index))
    return min(fits)[2] if fits else None


def _with_script(base: Word, script: Word) -> Word:
    if script.box.x0 < base.box.x0:
        text = script.text.translate(RAISED) + base.text
    elif _baseline(base) - _baseline(script) >= LEAST_RISE * height(base.box):
        text = base.text + script.text.translate(RAISED)
    else:
        # A lower tolerance must not run into the digits of its figure.
        apart = not any(map(str.isalpha, base.text + script.text))
        text = base.text + " " * apart + script.text
        # Nor may it pass for a group of thousands.
        if apart and re.match(r"[0-9]{3}(?![0-9])", script.text):
            text = base.text + script.text.translate(LOWERED)
    box = Box(min(base.box.x0, script.box.x0), base.box.top, max(base.box.x1, script.box.x1), base.box.bottom)
    return base._replace(text=text, box=box)
