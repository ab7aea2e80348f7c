"""Regions that rules enclose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from extractors.model import Box
from extractors.tables.geometry import height, holds_centre, width
from extractors.tables.phrases import Line, Phrase, find_lines
from extractors.tables.region import Region
from extractors.tables.rulings import Rules
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_note, is_title, is_value


def find_meshes(rules: Rules, settings: Settings) -> list[Rules]:
    """The sets of rules that cross or touch each other, smallest first."""
    if not rules.across or not rules.down:
        return []
    across, down, slack = np.array(rules.across)[:, None, :], np.array(rules.down)[None, :, :], settings.join_pt
    touch = (across[..., 0] - slack <= down[..., 0]) & (down[..., 0] <= across[..., 2] + slack)
    touch &= (down[..., 1] - slack <= across[..., 1]) & (across[..., 1] <= down[..., 3] + slack)
    meshes = []
    unseen = touch.any(axis=1)
    while unseen.any():
        rows = np.zeros_like(unseen)
        reached = np.arange(len(unseen)) == unseen.argmax()
        while reached.sum() > rows.sum():
            rows = reached
            columns = touch[rows].any(axis=0)
            reached = touch[:, columns].any(axis=1)
        unseen &= ~rows
        meshes.append(
            Rules([rules.across[i] for i in np.flatnonzero(rows)], [rules.down[i] for i in np.flatnonzero(columns)])
        )
    return sorted(meshes, key=lambda mesh: width(box := mesh.box) * height(box))


def grid_regions(mesh: Rules, phrases: Sequence[Phrase], settings: Settings) -> Iterator[Region]:
    """The tables that one mesh holds, without the titles and notes that share their frame."""
    box = mesh.box
    inner = [rule for rule in mesh.down if box.x0 + 2 * settings.join_pt < rule.x0 < box.x1 - 2 * settings.join_pt]
    if not inner or len(mesh.across) < 2:
        return
    lines = find_lines((phrase for phrase in phrases if holds_centre(box, phrase.box)), settings)
    divided = [i for i, line in enumerate(lines) if any(rule.top < line.y < rule.bottom for rule in inner)]
    if len(divided) < 2:
        return
    first, last = divided[0], divided[-1]
    # Columns may go on without their rules.
    first = next((i for i in range(first) if _is_row(lines[i])), first)
    last = next((i for i in range(len(lines) - 1, last, -1) if _is_row(lines[i])), last)
    for part in _between_titles(lines[first : last + 1]):
        above = [rule.top for rule in mesh.across if rule.top < part[0].y]
        below = [rule.top for rule in mesh.across if rule.top > part[-1].y]
        area = Box(box.x0, max(above, default=box.top), box.x1, min(below, default=box.bottom))
        if len(part) > 1 and not _goes_on(area, part, phrases):
            ruled = sum(any(rule.top < line.y < rule.bottom for rule in inner) for line in part)
            yield Region(area, part, mesh.within(area, settings.join_pt), is_grid=ruled > len(part) / 2)


def _is_row(line: Line) -> bool:
    if is_title(line.text) or is_note(line.text):
        return False
    return len(line.phrases) > 2 or (len(line.phrases) == 2 and is_value(line.phrases[1].text))


def _between_titles(lines: list[Line]) -> Iterator[list[Line]]:
    start = 0
    for index, line in enumerate(lines):
        if len(line.phrases) == 1 and is_title(line.text) and len(line.phrases[0].words) > 3:
            if index > start:
                yield lines[start:index]
            start = index + 1
    if start < len(lines):
        yield lines[start:]


def _goes_on(area: Box, lines: list[Line], phrases: Sequence[Phrase]) -> bool:
    """Whether a row of values stands right under the rules, so that they enclose only the top of a table."""
    size = lines[-1].size
    under = [p for p in phrases if 0 < p.y - area.bottom < 1.5 * size and area.x0 < p.box.x0 < area.x1]
    return sum(is_value(phrase.text) for phrase in under) >= max(2, 0.5 * max(len(line.phrases) for line in lines))
