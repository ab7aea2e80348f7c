"""The vertical strips of a page in which to look for tables, so that what stands beside one stays out of it."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median

from extractors.model import Box
from extractors.tables.geometry import union, width, x_overlap, y_overlap
from extractors.tables.phrases import Phrase
from extractors.tables.rulings import Rules
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_value

NARROWEST_STRIP_PT = 60
LEAST_PARAGRAPH_LINES = 3


def ruled_strips(rules: Rules, settings: Settings) -> list[list[Box]]:
    """Sets of horizontal rules with the same two ends, widest first."""
    strips: list[list[Box]] = []
    slack = 2 * settings.join_pt
    for rule in rules.across:
        if width(rule) < NARROWEST_STRIP_PT:
            continue
        strip = next(
            (known for known in strips if abs(known[0].x0 - rule.x0) < slack and abs(known[0].x1 - rule.x1) < slack),
            None,
        )
        if strip is None:
            strips.append([rule])
        else:
            strip.append(rule)
    return sorted((strip for strip in strips if len(strip) > 1), key=lambda strip: -width(strip[0]))


def rows_go_on(box: Box, inside: Sequence[Phrase], outside: Sequence[Phrase], rules: Rules, settings: Settings) -> bool:
    """Whether a run's rows continue beside it, so that its rules cover only some of a table's columns."""
    heights = {round(phrase.y) for phrase in inside}
    size = median(phrase.size for phrase in inside)
    level = [phrase for phrase in outside if y_overlap(phrase.box, box) > 0 and not phrase.turn]
    for side in ([p for p in level if p.box.x1 <= box.x0 + size], [p for p in level if p.box.x0 >= box.x1 - size]):
        in_step = [p for p in side if not heights.isdisjoint({int(p.y), int(p.y) + 1})]
        if len(in_step) < 0.8 * len(side) or len({round(p.y) for p in in_step}) < 0.6 * len(heights):
            continue
        if median(len(phrase.words) for phrase in in_step) >= settings.prose_words:
            continue
        extent = union([phrase.box for phrase in in_step])
        own_rules = [
            r
            for r in rules.across_between(box.top - 2 * size, box.bottom + 2 * size)
            if x_overlap(r, box) < 0 < x_overlap(r, extent)
        ]
        if not any(width(rule) >= NARROWEST_STRIP_PT and rule.x0 <= extent.x0 + size for rule in own_rules):
            return True
    return False


def prose_columns(phrases: Sequence[Phrase], settings: Settings) -> list[list[Phrase]]:
    """Paragraphs: stacks of sentences with one left edge and about one width."""
    stacks: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.box.top):
        stack = next((stack for stack in reversed(stacks) if _follows(phrase, stack)), None)
        if stack is not None:
            stack.append(phrase)
        elif _is_sentence(phrase, settings):
            stacks.append([phrase])
    return [stack for stack in stacks if _is_paragraph(stack, settings)]


def _is_sentence(phrase: Phrase, settings: Settings) -> bool:
    return len(phrase.words) >= settings.prose_words - 1 and not is_value(phrase.text)


def _follows(phrase: Phrase, stack: list[Phrase]) -> bool:
    last = stack[-1]
    gap = phrase.box.top - last.box.bottom
    return -0.3 * last.size < gap < 0.8 * last.size and abs(phrase.box.x0 - last.box.x0) < 2 * last.size


def _is_paragraph(stack: list[Phrase], settings: Settings) -> bool:
    measure = max(width(phrase.box) for phrase in stack)
    full = [phrase for phrase in stack if width(phrase.box) > 0.8 * measure and _is_sentence(phrase, settings)]
    if len(full) < max(LEAST_PARAGRAPH_LINES, 0.55 * len(stack)):
        return False
    # Lines of prose break anywhere, so most begin in lower case; a column of labels does not.
    return sum(not phrase.text[0].isupper() and phrase.text[0].isalpha() for phrase in stack) >= len(stack) / 3
