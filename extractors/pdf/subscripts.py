"""Sub- and superscripts, brought onto their base's line."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from extractors.model import Box
from extractors.tables.geometry import height
from extractors.tables.page import ASCENT, RAISED, Word
from extractors.tables.settings import Settings

# In font sizes of the base: how far a script's baseline may be moved, and how far off it may stand.
MOST_RISE, LEAST_RISE, LEAST_DROP, MOST_DROP, MOST_GAP = 0.7, 0.15, 0.05, 0.55, 0.35


def attach_scripts(words: list[Word], settings: Settings) -> list[Word]:
    """Upright words, where each script has been made part of the word that it belongs to."""
    words = sorted(words, key=_baseline)
    baselines = [_baseline(word) for word in words]
    sizes = [height(word.box) for word in words]
    scripts: dict[int, list[int]] = {}
    base_of: dict[int, int] = {}
    for index in sorted(range(len(words)), key=lambda i: words[i].box.x0):
        size, baseline = sizes[index], baselines[index]
        near = range(bisect_left(baselines, baseline - size), bisect_right(baselines, baseline + 1.5 * size))
        least = size / settings.script_ratio
        if not (larger := [i for i in near if sizes[i] >= least]):
            continue
        if (base := _base(words[index], larger, words)) is not None:
            base_of[index] = base
            scripts.setdefault(base, []).append(index)

    def joined(index: int) -> Word:
        word = words[index]
        for script in scripts.get(index, ()):
            word = _with_script(word, joined(script))
        return word

    return [joined(index) for index in range(len(words)) if index not in base_of]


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
    box = Box(min(base.box.x0, script.box.x0), base.box.top, max(base.box.x1, script.box.x1), base.box.bottom)
    return base._replace(text=text, box=box)
