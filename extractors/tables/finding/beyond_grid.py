"""What belongs to a ruled table though it stands outside its rules: sections, headings and the names of rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from extractors.model import Box
from extractors.tables.finding.aligned import heads_run
from extractors.tables.geometry import centre, holds_centre, union, x_overlap, y_overlap
from extractors.tables.phrases import Line, Phrase, find_lines
from extractors.tables.region import Region
from extractors.tables.rulings import Rules
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_figure, is_note, is_quantity, is_title, is_value

#: In font sizes: how far names may stand from the grid, and headings or a section from the next line.
MOST_NAME_GAP, MOST_LINE_GAP = 8, 2


def join_sections(meshes: list[Rules], phrases: Sequence[Phrase], rules: Rules, settings: Settings) -> list[Rules]:
    """A grid that opens with figures goes on with the grid above it, if that has the same columns."""
    joined: list[Rules] = []
    position = {id(mesh): index for index, mesh in enumerate(meshes)}
    for lower in sorted(meshes, key=lambda mesh: mesh.box.top):
        upper = next((mesh for mesh in reversed(joined) if _has_same_columns(mesh, lower, settings)), None)
        if upper and _is_next_section(upper.box, lower.box, phrases, settings):
            bands = rules.within(Box(lower.box.x0, upper.box.bottom, lower.box.x1, lower.box.top), 0).across
            upper.across[:] = sorted({*upper.across, *bands, *lower.across}, key=lambda rule: rule.top)
            upper.down[:] = sorted(upper.down + lower.down)
        else:
            joined.append(lower)
    return sorted(joined, key=lambda mesh: position[id(mesh)])


def _has_same_columns(upper: Rules, lower: Rules, settings: Settings) -> bool:
    if len(lower.down) < 2 or abs(upper.down[0].x0 - lower.down[0].x0) > 2 * settings.join_pt:
        return False
    return abs(upper.box.x1 - lower.box.x1) < 2 * settings.join_pt and all(
        any(abs(rule.x0 - other.x0) < settings.join_pt for other in upper.down) for rule in lower.down
    )


def _is_next_section(upper: Box, lower: Box, phrases: Sequence[Phrase], settings: Settings) -> bool:
    gap = lower._replace(top=upper.bottom, bottom=lower.top)
    rows, between = (find_lines((p for p in phrases if holds_centre(box, p.box)), settings) for box in (lower, gap))
    first = next((line for line in rows[:2] if len(line.phrases) > 1), None)
    if not first or not _holds_figures(first) or len(between) > 1:
        return False
    if any(len(line.phrases) > 1 or is_title(line.text) or is_note(line.text) for line in between):
        return False
    return 0 <= gap.bottom - gap.top < (1 + len(between)) * MOST_LINE_GAP * first.size


def _holds_figures(line: Line) -> bool:
    return sum(is_quantity(phrase.text) for phrase in line.phrases[1:]) > (len(line.phrases) - 1) / 2


def with_row_names(region: Region, phrases: Sequence[Phrase], rules: Rules, settings: Settings) -> Region:
    """A grid of bare figures takes the names that stand beside it, one to a row."""
    rows, box = [line for line in region.lines if len(line.phrases) > 1 and _holds_figures(line)], region.box
    if len(rows) < 2 or sum(is_figure(line.phrases[0].text) for line in rows) < 0.8 * len(rows):
        return region
    reach = MOST_NAME_GAP * rows[0].size
    level = [phrase for phrase in phrases if not phrase.turn and box.top < phrase.y < box.bottom]
    left = [phrase for phrase in level if box.x0 - reach < phrase.box.x1 <= box.x0]
    right = [phrase for phrase in level if box.x1 <= phrase.box.x0 < box.x1 + reach]
    for names in (left, right):
        beside = [[name for name in names if abs(name.y - row.y) < 0.4 * row.size] for row in rows]
        if sum(len(found) == 1 for found in beside) < 0.8 * len(rows) or len(names) > len(region.lines):
            continue
        extent = union(name.box for name in names)
        has_own_rules = any(
            y_overlap(rule, extent) > 0 and not box.x0 - 3 < rule.x0 < box.x1 + 3
            for rule in rules.within(extent, rows[0].size).down
        )
        if has_own_rules or median(len(name.words) for name in names) >= settings.prose_words - 1:
            continue
        whole = union([box, extent])
        across = [
            rule._replace(
                x0=whole.x0 if rule.x0 < box.x0 + 3 else rule.x0, x1=whole.x1 if rule.x1 > box.x1 - 3 else rule.x1
            )
            for rule in region.rules.across
        ]
        lines = find_lines([*region.phrases, *names], settings)
        return replace(region, box=whole, lines=lines, rules=Rules(across, region.rules.down))
    return region


def with_headings(region: Region, phrases: Sequence[Phrase], rules: Rules, settings: Settings) -> Region:
    """A grid takes the headings that stand over its columns, if it opens with figures or they alone are bold."""
    first = next((line for line in region.lines[:2] if len(line.phrases) > 1), None)
    if not first:
        return region
    # Dashes and codes may outnumber the figures of one line.
    is_data = _holds_figures(first) or _holds_figures(Line(p for line in region.lines[:2] for p in line.phrases))
    if first.bold and not is_data:
        return region
    box, size = region.box, first.size
    over = [p for p in phrases if p.y < box.top and x_overlap(p.box, box) > 0 and (is_data or p.bold)]
    turned = [p for p in over if p.turn % 2 and box.x0 < centre(p.box) < box.x1 and p.box.bottom > box.top - size]
    if len(turned) > 1:
        band = union([*(phrase.box for phrase in turned), box._replace(bottom=box.top)])
        header = [Line([*turned, *(p for p in over if not p.turn and holds_centre(band, p.box))])]
    else:
        header = _level_headings(find_lines((p for p in over if not p.turn), settings), region, rules, settings)
    headings = [phrase for line in header if len(line.phrases) > 1 for phrase in line.phrases]
    named = sum(any(_is_over(heading, value, region.rules) for heading in headings) for value in first.phrases)
    if named < max(2, 0.6 * len(first.phrases)):
        return region
    whole = box._replace(top=header[0].box.top)
    across = [*(rule for rule in rules.within(whole, 0).across if rule.top < box.top - 1), *region.rules.across]
    return replace(region, box=whole, lines=header + region.lines, rules=Rules(across, region.rules.down))


def _is_over(heading: Phrase, value: Phrase, rules: Rules) -> bool:
    """In a wide column, a heading may stand at one side and the figures at the other."""
    left, right = sorted((centre(heading.box), centre(value.box)))
    return x_overlap(heading.box, value.box) > -2 * value.size or not rules.parts_columns(left, right, value.y)


def _level_headings(above: list[Line], region: Region, rules: Rules, settings: Settings) -> list[Line]:
    header: list[Line] = []
    floor = region.box.top
    for line in reversed(above):
        is_inside = region.box.x0 - line.size < line.box.x0 and line.box.x1 < region.box.x1 + line.size
        if not is_inside or floor - line.box.bottom > MOST_LINE_GAP * line.size or is_title(line.text):
            break
        if len(line.phrases) > 1:
            is_prose = max(len(phrase.words) for phrase in line.phrases) > settings.prose_words
            if is_prose or (_holds_figures(line) and (header or is_value(line.phrases[0].text))):
                break
        # The name of the first section may come between the headings and the grid.
        elif header and not heads_run(line, header + region.lines, rules, settings):
            break
        header.insert(0, line)
        floor = line.box.top
    return header
