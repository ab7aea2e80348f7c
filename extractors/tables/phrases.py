"""Words to phrases, the runs of text that no gap or rule parts, and phrases to lines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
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


class Phrase:
    __slots__ = ("bold", "box", "size", "text", "turn", "words")

    def __init__(self, words: Sequence[Word], text: str) -> None:
        self.words = words
        self.text = text
        self.turn = words[0].turn
        longest = max(words, key=lambda word: len(word.text))
        self.box = union([word.box for word in words])
        self.size = width(longest.box) if self.turn % 2 else height(longest.box)
        self.bold = longest.bold

    @property
    def confidence(self) -> float | None:
        return least_confidence(word.confidence for word in self.words)


class Line:
    """Phrases at one height, from left to right."""

    __slots__ = ("box", "phrases", "size", "y")

    def __init__(self, phrases: Iterable[Phrase]) -> None:
        self.phrases = sorted(phrases, key=lambda phrase: phrase.box.x0)
        self.box = union([phrase.box for phrase in self.phrases])
        self.size = median([phrase.size for phrase in self.phrases])
        self.y = median([middle(phrase.box) for phrase in self.phrases])

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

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
    for phrase in sorted(phrases, key=lambda phrase: middle(phrase.box)):
        first = groups[-1][0] if groups else None
        if first and middle(phrase.box) - middle(first.box) <= settings.line_em * min(first.size, phrase.size):
            groups[-1].append(phrase)
        else:
            groups.append([phrase])
    return [Line(group) for group in groups]


def find_phrases(words: Sequence[Word], rules: Rules, settings: Settings) -> list[Phrase]:
    phrases, words = [], without_leaders(words)
    for turn in sorted({word.turn for word in words}):
        runs: list[list[tuple[Box, Word]]] = []
        upright = [(turn_box(word.box, -turn, 0, 0), word) for word in words if word.turn == turn]
        for row in _rows(upright, settings):
            open_runs: list[list[tuple[Box, Word]]] = []
            for entry in sorted(row, key=lambda entry: entry[0].x0):
                run = next((run for run in open_runs[:-3:-1] if _continues(run, entry, rules, settings)), None)
                if run is None:
                    open_runs.append([entry])
                else:
                    run.append(entry)
            runs += open_runs
        phrases += [_phrase(run, settings) for run in runs]
    return phrases


def _rows(entries: list[tuple[Box, Word]], settings: Settings) -> list[list[tuple[Box, Word]]]:
    """Words chained by height. A chain may hold several lines, where columns of text are out of step."""
    rows: list[list[tuple[Box, Word]]] = []
    last = None
    for entry in sorted(entries, key=lambda entry: entry[0].top + entry[0].bottom):
        y = middle(entry[0])
        if last is None or y - last > settings.line_em * height(entry[0]):
            rows.append([])
        rows[-1].append(entry)
        last = y
    return rows


def _continues(run: list[tuple[Box, Word]], entry: tuple[Box, Word], rules: Rules, settings: Settings) -> bool:
    (left, before), (right, word) = run[-1], entry
    size = max(left.bottom - left.top, right.bottom - right.top)
    gap = (right.x0 - left.x1) / size
    # Accounts set the currency flush left and its figure flush right.
    is_amount = len(run) == 1 and before.text in CURRENCIES and is_figure(word.text)
    if (
        gap > (6 if is_amount else 2.5)
        or gap < -0.5
        or abs(left.top + left.bottom - right.top - right.bottom) > 2 * settings.line_em * size
    ):
        return False
    opens_item = len(run) == 1 and is_bullet(before.text) and word.text[:2].isalpha()
    if gap > (settings.digit_gap_em if word.is_placed_apart else settings.word_gap_em) and not (
        opens_item or is_amount
    ):
        return False
    if word.turn:
        top, bottom = sorted((middle(before.box), middle(word.box)))
        return word.turn == 2 or not rules.parts_rows(top, bottom, (word.box.x0 + word.box.x1) / 2)
    if rules.parts_columns(left.x1 - 0.25 * size, right.x0 + 0.25 * size, middle(right)):
        return False
    if gap > settings.digit_gap_em and is_figure(before.text) and is_figure(word.text):
        return not is_more_than_a_space(before, word) and reads_as_one_number(before.text, word.text)
    return True


def _phrase(run: list[tuple[Box, Word]], settings: Settings) -> Phrase:
    text = run[0][1].text
    for (left, _), (right, word) in pairwise(run):
        text += " " * (right.x0 - left.x1 > settings.letter_gap_em * (right.bottom - right.top)) + word.text
    return Phrase([word for _, word in run], text)
