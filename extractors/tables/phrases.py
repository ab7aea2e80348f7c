"""Words to phrases, the runs of text that no gap or rule parts, and phrases to lines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from operator import attrgetter
from statistics import median

from extractors.model import Box, least_confidence
from extractors.tables.geometry import height, middle, turn_box, union, width
from extractors.tables.leaders import without_leaders
from extractors.tables.page import Word
from extractors.tables.rulings import Rules
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_bullet, is_figure, reads_as_one_number

WIDEST_SPACE_EM = 0.36
CURRENCIES = frozenset("$€£¥")
#: A word's box on the page turned so that the word is upright, and the word.
UprightWord = tuple[Box, Word]


class Phrase:
    __slots__ = ("bold", "box", "confidence", "size", "text", "turn", "words", "y")

    def __init__(self, words: Sequence[Word], text: str) -> None:
        self.words = words
        self.text = text
        longest = words[0]
        self.turn, self.box, self.confidence = longest.turn, longest.box, longest.confidence
        if len(words) > 1:
            texts, boxes, _, _, confidences, _ = zip(*words, strict=True)
            longest = words[texts.index(max(texts, key=len))]
            self.box, self.confidence = union(boxes), least_confidence(confidences)
        self.size = width(longest.box) if self.turn % 2 else height(longest.box)
        self.y = middle(self.box)
        self.bold = longest.bold


class Line:
    """Phrases at one height, from left to right."""

    __slots__ = ("box", "phrases", "size", "text", "y")

    def __init__(self, phrases: Iterable[Phrase]) -> None:
        self.phrases = sorted(phrases, key=attrgetter("box.x0"))
        if len(self.phrases) == 1:
            only = self.phrases[0]
            self.box, self.size, self.y, self.text = only.box, only.size, only.y, only.text
        else:
            self.box = union([phrase.box for phrase in self.phrases])
            self.size = median([phrase.size for phrase in self.phrases])
            self.y = median([phrase.y for phrase in self.phrases])
            self.text = " ".join([phrase.text for phrase in self.phrases])

    @property
    def bold(self) -> bool:
        return sum(phrase.bold for phrase in self.phrases) > len(self.phrases) / 2


def is_more_than_a_space(left: Word, right: Word) -> bool:
    """In monospaced type, a space is as wide as any letter."""
    gap, size = right.box.x0 - left.box.x1, height(right.box)
    letters = (width(word.box) / len(word.text) for word in (left, right))
    return gap > WIDEST_SPACE_EM * size and any(abs(gap - letter) > 0.02 * size for letter in letters)


def phrase_of(words: Sequence[Word]) -> Phrase:
    return Phrase(words, " ".join(word.text for word in words))


def joined_text(phrases: Sequence[Phrase]) -> str:
    """Two figures that were printed apart stay apart: `10` over `200` is `10; 200`, never `10 200`."""
    text = phrases[0].text
    for before, phrase in pairwise(phrases):
        text += ("; " if reads_as_one_number(before.text, phrase.text) else " ") + phrase.text
    return text


def join_phrases(phrases: Sequence[Phrase]) -> Phrase:
    if len(phrases) == 1:
        return phrases[0]
    return Phrase([word for phrase in phrases for word in phrase.words], joined_text(phrases))


def find_lines(phrases: Iterable[Phrase], settings: Settings) -> list[Line]:
    groups: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=attrgetter("y")):
        first = groups[-1][0] if groups else None
        if first and phrase.y - first.y <= settings.line_em * min(first.size, phrase.size):
            groups[-1].append(phrase)
        else:
            groups.append([phrase])
    return [Line(group) for group in groups]


def find_phrases(words: Sequence[Word], rules: Rules, settings: Settings) -> list[Phrase]:
    phrases, words = [], without_leaders(words)
    for turn in sorted({word.turn for word in words}):
        upright = [(turn_box(w.box, -turn, 0, 0) if turn else w.box, w) for w in words if w.turn == turn]
        for row in _rows(upright, settings):
            row.sort(key=lambda entry: entry[0].x0)
            runs = [row[:1]]
            for entry in row[1:]:
                if _continues(runs[-1], entry, rules, settings):
                    runs[-1].append(entry)
                elif len(runs) > 1 and _continues(runs[-2], entry, rules, settings):
                    runs[-2].append(entry)
                else:
                    runs.append([entry])
            phrases += [_phrase(run, settings) for run in runs]
    return phrases


def _rows(entries: list[UprightWord], settings: Settings) -> list[list[UprightWord]]:
    """Words chained by height. A chain may hold several lines, where columns of text are out of step."""
    rows: list[list[UprightWord]] = []
    middles = [(box.top + box.bottom) / 2 for box, _ in entries]
    last = 0.0
    for at in sorted(range(len(entries)), key=middles.__getitem__):
        box, _ = entry = entries[at]
        if not rows or middles[at] - last > settings.line_em * (box.bottom - box.top):
            rows.append([])
        rows[-1].append(entry)
        last = middles[at]
    return rows


def _continues(run: list[UprightWord], entry: UprightWord, rules: Rules, settings: Settings) -> bool:
    (left, before), (right, word) = run[-1], entry
    left_size, right_size = left.bottom - left.top, right.bottom - right.top
    size = left_size if left_size > right_size else right_size
    gap = (right.x0 - left.x1) / size
    is_far = gap > (settings.digit_gap_em if word.is_placed_apart else settings.word_gap_em)
    if is_far and (len(run) > 1 or not _belong_together(before.text, word.text, gap)):
        return False
    if gap < -0.5 or abs(left.top + left.bottom - right.top - right.bottom) > 2 * settings.line_em * size:
        return False
    if word.turn:
        top, bottom = sorted((middle(before.box), middle(word.box)))
        return word.turn == 2 or not rules.parts_rows(top, bottom, (word.box.x0 + word.box.x1) / 2)
    if rules.down and rules.parts_columns(left.x1 - 0.25 * size, right.x0 + 0.25 * size, middle(right)):
        return False
    if gap > settings.digit_gap_em and is_figure(before.text) and is_figure(word.text):
        return not is_more_than_a_space(before, word) and reads_as_one_number(before.text, word.text)
    return True


def _belong_together(first: str, second: str, gap_em: float) -> bool:
    """Across a wide gap: a currency that is set flush left and its figure, or a bullet and its item."""
    if first in CURRENCIES:
        return gap_em <= 6 and is_figure(second)
    return gap_em <= 2.5 and is_bullet(first) and second[:2].isalpha()


def _phrase(run: list[UprightWord], settings: Settings) -> Phrase:
    left, word = run[0]
    words, text = [word], word.text
    for right, word in run[1:]:
        is_spaced = right.x0 - left.x1 > settings.letter_gap_em * (right.bottom - right.top)
        text += " " + word.text if is_spaced else word.text
        words.append(word)
        left = right
    return Phrase(words, text)
