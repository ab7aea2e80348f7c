"""Regions that only the alignment of their text gives away."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, starmap
from statistics import median

from extractors.tables.geometry import anchors, union, width, x_overlap
from extractors.tables.phrases import Line, Phrase, is_more_than_a_space
from extractors.tables.rulings import Rules
from extractors.tables.settings import Settings
from extractors.tables.text_roles import (
    counts_upward,
    is_list_marker,
    is_note,
    is_quantity,
    is_title,
    is_value,
    runs_on,
)

#: How many lines of a single phrase may stand between two rows.
MOST_LONE_LINES = 6
#: How many rows back a line is compared with.
RECENT_ROWS = 4


def find_runs(lines: list[Line], rules: Rules, settings: Settings) -> Iterator[list[Line]]:
    """Stretches of lines that share their columns, with the headings and wrapped text that belong to them."""
    floor = start = 0
    while start < len(lines):
        if not _is_row(lines[start], settings):
            start += 1
            continue
        stop = _last_row(lines, start, rules, settings) + 1
        first = start - _staggered_header(lines[floor:start], lines[start:stop], rules)
        if stop - first > 1:
            while first > floor and heads_run(lines[first - 1], lines[first:stop], rules, settings):
                first -= 1
            while stop < len(lines) and _trails(lines[stop], lines[first:stop], rules, settings):
                stop += 1
            yield lines[first:stop]
            floor = stop
        start = stop


def _is_row(line: Line, settings: Settings) -> bool:
    phrases = line.phrases
    if len(phrases) < 2 or is_title(line.text):
        return False
    if is_note(line.text) and len(phrases) < 4 and len(phrases[-1].words) >= settings.prose_words - 1:
        return False
    if len(phrases) == 2 and is_list_marker(phrases[0].text) and not is_value(phrases[1].text):
        return False
    # Justified prose opens gaps too, but only narrow ones.
    widest = max(right.box.x0 - left.box.x1 for left, right in pairwise(phrases))
    words = [word.text for phrase in phrases for word in phrase.words]
    return widest > 1.2 * line.size or sum(word.islower() for word in words) < max(settings.prose_words, len(words) / 2)


def _last_row(lines: list[Line], start: int, rules: Rules, settings: Settings) -> int:
    rows, last = [lines[start]], start
    for index in range(start + 1, len(lines)):
        line, above = lines[index], lines[index - 1]
        if line.box.top - above.box.bottom > settings.row_gap_em * max(line.size, above.size) or is_title(line.text):
            break
        if not _is_row(line, settings):
            if index - last > MOST_LONE_LINES or not _may_interrupt(line, rows):
                break
            continue
        if _opens_another(line, rows, index > last + 1, rules):
            break
        rows.append(line)
        last = index
    return last


def _bridges(phrase: Phrase, row: Line) -> bool:
    return sum(x_overlap(phrase.box, other.box) > 0 for other in row.phrases) > 1


def _may_interrupt(line: Line, rows: list[Line]) -> bool:
    """Whether a lone phrase can be a section's heading or a wrapped cell, rather than text between two tables."""
    if line.size > 1.15 * max(row.size for row in rows[-RECENT_ROWS:]):
        return False
    if not any(_bridges(phrase, rows[-1]) for phrase in line.phrases):
        return True
    extent = union([row.box for row in rows])
    return not is_note(line.text) and width(line.box) < 0.7 * width(extent) and not line.text.endswith(".")


def _is_prose(line: Line) -> bool:
    return all(len(phrase.words) > 2 and not is_value(phrase.text) for phrase in line.phrases)


def _quantities(line: Line) -> list[Phrase]:
    return [phrase for phrase in line.phrases[1:] if is_quantity(phrase.text)]


def _is_data(line: Line) -> bool:
    return len(_quantities(line)) >= (len(line.phrases) - 1) / 2 and bool(_quantities(line))


def _opens_another(line: Line, rows: list[Line], is_interrupted: bool, rules: Rules) -> bool:
    """Whether a row is the start of the next table."""
    previous = rows[-1]
    is_after_prose = sum(map(_is_prose, rows)) > max(2, len(rows) / 2) and not _is_prose(line)
    if is_after_prose and _full_rule_between(previous.y, line.y, rows, rules):
        return True
    pitch = median([b.y - a.y for a, b in pairwise(rows[-RECENT_ROWS:])] or [1.6 * line.size])
    set_apart = line.y - previous.y > 1.25 * pitch
    if len(rows) == 1:
        # The captions of two tables side by side make a line of two phrases.
        are_captions = previous.size > 1.05 * line.size and len(previous.phrases) == 2 < len(line.phrases)
        is_framed = _full_rule_between(previous.y - 2 * previous.size, previous.y, [line], rules)
        return (are_captions and not is_framed) or (set_apart and not 0.8 < line.size / previous.size < 1.25)
    turns_bold = line.bold and not previous.bold
    if set_apart and (_repeats_header(line, rows) or _leaves_the_uprights(line, rows, rules)):
        return True
    are_codes = all(is_value(phrase.text) for row in rows[-2:] for phrase in row.phrases)
    if set_apart and is_interrupted and are_codes and not any(is_value(phrase.text) for phrase in line.phrases):
        return True
    if not any(is_value(phrase.text) for phrase in previous.phrases[1:]) or not any(map(_is_data, rows[-2:])):
        return set_apart and len(rows) > 2 and (turns_bold or (is_interrupted and _is_out_of_line(line, rows)))
    # The first row of figures may well be out of line with a header that holds figures too.
    is_past_header = len(rows) > 3 or turns_bold or not _is_data(line)
    if set_apart and is_past_header and _is_data(previous) and _is_out_of_line(line, rows):
        return True
    if _is_data(line):
        is_scale = counts_upward([phrase.text for phrase in line.phrases[1:]])
        is_first_scale = is_scale and not any(counts_upward([p.text for p in row.phrases[1:]]) for row in rows[-2:])
        is_narrower = turns_bold and is_interrupted and len(line.phrases) != len(previous.phrases)
        return set_apart and (is_first_scale or is_narrower)
    under_figures = [p for p in line.phrases if any(x_overlap(p.box, q.box) > -p.size for q in _quantities(previous))]
    headings = [p for p in under_figures if any(map(str.isalpha, p.text)) and not is_quantity(p.text)]
    if under_figures and len(headings) <= len(under_figures) / 2:
        return False
    return set_apart or (turns_bold and len(headings) > 1)


def _repeats_header(line: Line, rows: list[Line]) -> bool:
    label, *labels = (row.phrases[0].text for row in rows)
    return line.phrases[0].text == label and label not in labels and not is_value(label) and not _is_data(rows[0])


def _leaves_the_uprights(line: Line, rows: list[Line], rules: Rules) -> bool:
    """Whether vertical rules run through all the rows so far, and end before a line that has no figures."""
    first, last = rows[0], rows[-1]
    through = [rule for rule in rules.within(last.box, 0).down if rule.top < first.y and last.y < rule.bottom]
    return bool(through) and not _is_data(line) and not rules.within(line.box, 0).down


def _is_out_of_line(line: Line, rows: list[Line]) -> bool:
    """Whether a line's phrases mostly line up with none in the rows above."""
    known = [anchors(phrase.box) for row in rows[-2 * RECENT_ROWS :] for phrase in row.phrases]
    strays = sum(
        all(abs(a - b) > 0.7 * phrase.size for other in known for a, b in zip(anchors(phrase.box), other, strict=True))
        for phrase in line.phrases[1:]
    )
    return strays > (len(line.phrases) - 1) / 2


def _full_rule_between(top: float, bottom: float, run: Sequence[Line], rules: Rules) -> bool:
    extent = union([line.box for line in run])
    return any(x_overlap(rule, extent) > 0.9 * width(extent) for rule in rules.across_between(top, bottom))


def _staggered_header(above: list[Line], run: list[Line], rules: Rules) -> int:
    """How many lines form a ruled-off header in which no two headings stand level."""
    first = run[0]
    if not above or first.y - above[-1].y > 4 * first.size or not _full_rule_between(above[-1].y, first.y, run, rules):
        return 0
    band: list[Line] = []
    for line in above[: -MOST_LONE_LINES - 1 : -1]:
        if band and _full_rule_between(line.y, band[-1].y, run, rules):
            break
        if any(_bridges(phrase, first) for phrase in line.phrases) or is_title(line.text):
            break
        if band and (band[-1].box.top - line.box.bottom > 0.6 * line.size or abs(line.size / band[0].size - 1) > 0.05):
            break
        band.append(line)
    if not any(a.box.x1 < b.box.x0 for a in band for b in band):
        return 0
    is_boxed = _full_rule_between(band[-1].y - 2.5 * band[-1].size, band[-1].y, run, rules)
    return len(band) if is_boxed or _is_data(first) else 0


def heads_run(line: Line, run: list[Line], rules: Rules, settings: Settings) -> bool:
    """Whether the line above a run is part of its header."""
    extent, first = union([row.box for row in run]), run[0]
    gap = (first.box.top - line.box.bottom) / first.size
    if gap > 1.5 or line.size > 1.2 * first.size or is_title(line.text):
        return False
    # The heading of a last column that is set flush left may be much wider than its figures.
    starts_last_column = abs(line.phrases[-1].box.x0 - first.phrases[-1].box.x0) < 0.1 * line.size
    if line.box.x1 > extent.x1 + 2 * line.size and not (starts_last_column and gap < settings.leading_em):
        return False
    fullest = max(run, key=lambda row: len(row.phrases))
    ruled_off = _full_rule_between(line.y, first.y, run, rules)
    words = [word for phrase in line.phrases for word in phrase.words]
    are_close_headings = sum(starmap(is_more_than_a_space, pairwise(words))) == len(fullest.phrases) - 1 > 1
    if are_close_headings and _is_data(first) and all(_bridges(phrase, fullest) for phrase in line.phrases):
        return True
    if line.box.x0 > fullest.phrases[0].box.x1:
        return not ruled_off or _full_rule_between(line.y - 2.5 * line.size, line.y, run, rules)
    if ruled_off or any(_bridges(phrase, fullest) for phrase in line.phrases) or line.box.x0 < extent.x0 - line.size:
        return False
    is_stub_heading = first.box.x0 > line.box.x1 and gap < settings.leading_em
    return (
        gap < 0
        or is_stub_heading
        or (gap < settings.leading_em and _full_rule_between(line.y - 2.5 * line.size, line.y, run, rules))
    )


def _trails(line: Line, run: list[Line], rules: Rules, settings: Settings) -> bool:
    """Whether the line under a run is the rest of its last row."""
    last = run[-1]
    fullest = max(run[-RECENT_ROWS:], key=lambda row: len(row.phrases))
    gap = (line.box.top - last.box.bottom) / last.size
    if gap > 1.5 or not 0.9 < line.size / last.size < 1.1 or is_note(line.text) or is_title(line.text):
        return False
    if len(line.phrases) > 1 or _bridges(line.phrases[0], fullest):
        return False
    if _full_rule_between(last.y, line.y, run, rules):
        return False
    if gap < 0 or (gap < 0.8 and _full_rule_between(line.y, line.y + 2.5 * line.size, run, rules)):
        return True
    indented = line.box.x0 > fullest.phrases[0].box.x1
    return gap < settings.leading_em and (indented or runs_on(last.phrases[0].text, line.text))
