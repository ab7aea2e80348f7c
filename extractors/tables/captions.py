"""A table's caption and footnotes."""

from __future__ import annotations

from collections.abc import Sequence

from extractors.model import Box
from extractors.tables.geometry import centre, width, x_overlap, y_overlap
from extractors.tables.phrases import Line, Phrase, find_lines
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_note, is_title

MOST_CAPTION_LINES = 4


def find_caption(table: Box, text: Sequence[Phrase], others: Sequence[Box], settings: Settings) -> str:
    """A numbered title above the table with its further lines, or else the nearest line above."""
    ceiling = max(
        (box.bottom for box in others if box.bottom <= table.top + 1 and x_overlap(box, table) > 0), default=0
    )
    above = [p for p in text if ceiling - 1 <= p.box.top < table.top and x_overlap(p.box, table) > 0]
    lines = find_lines(above, settings)[: -MOST_CAPTION_LINES - 1 : -1]
    if not lines or table.top - lines[0].box.bottom > settings.note_gap_em * lines[0].size:
        return ""
    for count, line in enumerate(lines):
        if count and lines[count - 1].box.top - line.box.bottom > line.size:
            break
        if is_title(line.text) and all(later.size <= 1.05 * line.size for later in lines[:count]):
            return " ".join(part.text for part in lines[count::-1])
    # A remark at the right, such as the unit, may stand between a heading and its table.
    if len(lines) > 1 and lines[0].box.x0 > centre(table) and y_overlap(lines[0].box, lines[1].box) > -lines[1].size:
        return f"{lines[1].text} {lines[0].text}"
    return lines[0].text


def find_footnotes(
    table: Box, size: float, text: Sequence[Phrase], others: Sequence[Box], settings: Settings
) -> tuple[str, ...]:
    """Lines under the table that begin with a mark or are set smaller than it."""
    floor = min((box.top for box in others if box.top >= table.bottom - 1 and x_overlap(box, table) > 0), default=1e9)
    below = [p for p in text if table.bottom < p.box.bottom <= floor + 1 and x_overlap(p.box, table) > 0]
    notes: list[str] = []
    last: Line | None = None
    for line in find_lines(below, settings):
        gap = (line.box.top - (last.box.bottom if last else table.bottom)) / line.size
        if gap > (1.2 if last else settings.note_gap_em) or is_title(line.text):
            break
        if is_note(line.text) or (not last and line.size < 0.95 * size):
            notes.append(line.text)
        elif last and gap < settings.leading_em and _carries_on(last, line, table, size):
            notes[-1] += f" {line.text}"
        else:
            break
        last = line
    return tuple(notes)


def _carries_on(note: Line, line: Line, table: Box, size: float) -> bool:
    if abs(line.size - note.size) > 0.05 * note.size:
        return False
    return line.size <= size or line.box.x0 > note.box.x0 + 1 or width(note.box) > 0.85 * width(table)
