"""Unruled tables that stand side by side, and so share their lines."""

from __future__ import annotations

from itertools import accumulate
from statistics import median

from extractors.tables.phrases import Line, Phrase
from extractors.tables.region import Region
from extractors.tables.text_roles import is_quantity, is_value


def split_side_by_side(region: Region) -> tuple[list[Phrase], list[Phrase]] | None:
    """The phrases left and right of a gutter, where the right side starts a table of its own."""
    phrases = sorted(region.phrases, key=lambda phrase: phrase.box.x0)
    reaches = list(accumulate((phrase.box.x1 for phrase in phrases), max))
    gaps = {i: gap for i in range(1, len(phrases)) if (gap := phrases[i].box.x0 - reaches[i - 1]) > 0}
    for index in sorted(gaps, key=gaps.__getitem__, reverse=True):
        gap = gaps[index]
        if gap < 1.5 * phrases[index].size:
            break
        if region.rules.parts_rows(region.lines[0].y, region.lines[-1].y, reaches[index - 1] + gap / 2):
            continue
        left, right = phrases[:index], phrases[index:]
        if _starts_a_table(left, right, region.lines[0], is_wide=gap >= 1.1 * median(gaps.values())):
            return left, right
    return None


def _first_column(phrases: list[Phrase]) -> list[Phrase]:
    edge = min(phrase.box.x1 for phrase in phrases)
    return sorted((phrase for phrase in phrases if phrase.box.x0 < edge), key=lambda phrase: phrase.box.top)


def _heading(column: list[Phrase]) -> list[str]:
    """Its first line, and a second that follows closely and has no figure."""
    first, second, *_ = *column, None
    is_wrapped = second and second.box.top - first.box.bottom < 0.5 * first.size and second.text[0].islower()
    return [first.text, second.text] if second and is_wrapped and not is_value(second.text) else [first.text]


def _starts_a_table(left: list[Phrase], right: list[Phrase], top: Line, is_wide: bool) -> bool:
    """Whether the first heading comes again, or a second column of names goes with a different number of rows.

    A gutter no wider than the others takes more: all the headings again, or a title over each side.
    """
    labels, names = _first_column(left), _first_column(right)
    if len(left) < 1.4 * len(labels) or len(right) < 1.4 * len(names) or len(names) < 2:
        return False
    ours, theirs = ([phrase.text for phrase in top.phrases if phrase in side] for side in (left, right))
    if _heading(labels) == _heading(names):
        is_repeated = len(set(ours)) == len(ours) > 1 and theirs[: len(ours)] == ours
        return (is_wide or is_repeated) and any(map(str.isalpha, labels[0].text))
    are_titled = top.phrases == [labels[0], names[0]]
    texts = [name.text for name in names[1:]]
    if len(set(texts)) < len(texts) or any(is_quantity(text) or len(text) < 4 for text in texts):
        return False
    left_end, right_end = (max(phrase.y for phrase in side) for side in (left, right))
    longer = left if left_end > right_end else right
    overhang = [phrase for phrase in longer if phrase.y > min(left_end, right_end) + phrase.size / 2]
    named = _first_column(longer)
    has_values = any(is_value(phrase.text) for phrase in right if phrase not in names)
    return sum(phrase in named for phrase in overhang) > 1 and (are_titled or (is_wide and has_values))
