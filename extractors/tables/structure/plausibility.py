"""Tables told from what only looks like one: charts, drawings, lists and columns of prose."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from itertools import pairwise
from statistics import median

from extractors.tables.geometry import centre, contains, height, holds_centre, width
from extractors.tables.page import Page
from extractors.tables.phrases import Phrase
from extractors.tables.region import Piece, Region
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_bullet, is_list_marker, is_value

LEAST_LEGIBLE = 0.4


def is_drawing(region: Region, page: Page) -> bool:
    """Whether curves run through the region. Icons, and a slash across the corner cell, are too small to count."""
    phrases = region.phrases
    if phrases[0].confidence is not None and sum(map(_is_legible, phrases)) < LEAST_LEGIBLE * len(phrases):
        return True
    size = region.lines[0].size
    curves = [box for box in page.curves if holds_centre(region.box, box) and not contains(box, region.box, size)]
    large = [box for box in curves if width(box) > 0.3 * width(region.box) and height(box) > 0.3 * height(region.box)]
    if large and len(region.lines) > 3:
        return True
    return (
        not region.is_grid
        and sum(max(width(box), height(box)) > 1.5 * size for box in curves) > len(region.phrases) / 4
    )


def _is_legible(phrase: Phrase) -> bool:
    """OCR makes single signs of a drawing's strokes and labels. A figure counts even where its digits are unsure."""
    is_word = sum(map(str.isalnum, phrase.text)) > 2 or phrase.text[0].isdigit()
    return (is_word and (phrase.confidence or 0) > 0.8) or bool(re.fullmatch(r"[\d\ufffd][\d\ufffd.,]+", phrase.text))


def is_table(header: list[Piece], body: list[Piece], region: Region, page: Page, settings: Settings) -> bool:
    cells = header + body
    rows, cols = max(cell.rows.stop for cell in cells), max(cell.cols.stop for cell in cells)
    full_rows = sum(count > 1 for count in Counter(cell.rows.start for cell in cells).values())
    fill = sum(len(cell.rows) * len(cell.cols) for cell in cells) / (rows * cols)
    if full_rows + (len(header) > 1 and len({cell.rows.start for cell in header}) == len(header)) < 2:
        return False
    by_col: dict[int, list[Piece]] = defaultdict(list)
    for cell in body:
        by_col[cell.cols.start].append(cell)
    columns = list(by_col.values())
    if (
        fill < settings.least_fill
        or _is_chart(cells, columns, rows * cols)
        or _is_labelled_drawing(cells, columns, region, page)
    ):
        return False
    if len(cells) <= 4 and not header and not any(is_value(cell.text) and cell.text[0].isdigit() for cell in cells):
        return False
    if region.is_grid:
        return _fills_its_rules(region) and (fill > 0.5 or bool(header))
    if len(columns) < 2 or _is_running_text(body, columns, settings) or _aligned_share(columns) < 0.75:
        return False
    values = sum(is_value(cell.text) for cell in body if cell.cols.start)
    if sum(width(rule) > 0.8 * width(region.box) for rule in region.rules.across) > 1:
        return fill > (0.5 if rows > 2 else 0.7) or values > len(body) / 3
    return fill > 0.5 and (full_rows > 2 or (cols > 2 and bool(header) and values >= cols - 1))


def _is_chart(cells: list[Piece], columns: list[list[Piece]], positions: int) -> bool:
    """Sparse text with no word in it, or beside an axis: figures that fall by equal steps."""
    if len(cells) > positions / 2:
        return False
    if not any(character.isalpha() for cell in cells for character in cell.text):
        return True
    for column in columns:
        ticks = [int(digits) for cell in column if (digits := re.sub(r"[ ,.%]", "", cell.text)).isdecimal()]
        steps = {upper - lower for upper, lower in pairwise(ticks)}
        if len(ticks) > 3 and len(steps) == 1 and steps.pop() > 0:
            return True
    return False


def _is_labelled_drawing(cells: list[Piece], columns: list[list[Piece]], region: Region, page: Page) -> bool:
    """Scattered labels among curves, or among more lines than their rows and columns account for."""
    stacked = sum(len(column) for column in columns if len(column) > 1 and _aligned_share([column]) > 0.75)
    if stacked > 0.6 * sum(map(len, columns)) > 3:
        return False
    rows, cols = max(cell.rows.stop for cell in cells), max(cell.cols.stop for cell in cells)
    curves = sum(holds_centre(region.box, box) for box in page.curves)
    rules = len(region.rules.across) + len(region.rules.down)
    return curves > max(2, len(cells) / 4) or rules > 2 * (rows + cols + 2)


def _is_running_text(body: list[Piece], columns: list[list[Piece]], settings: Settings) -> bool:
    """A list, lists or labelled paragraphs side by side, or columns of prose."""
    if len(columns) == 2 and all(is_list_marker(cell.text) for cell in min(columns, key=lambda c: c[0].cols.start)):
        return True
    if sum(len(cell.text) > 3 and is_bullet(cell.text[0]) for cell in body) > 0.7 * len(body):
        return True

    if all(sum(cell.text.endswith(":") for cell in column) > len(column) / 4 for column in columns):
        return True

    def is_prose(column: list[Piece]) -> bool:
        phrases = [phrase for cell in column for phrase in cell.phrases]
        broken_anywhere = sum(phrase.text[0].islower() for phrase in phrases) > len(phrases) / 2
        return median(len(phrase.words) for phrase in phrases) >= settings.prose_words - 2 * broken_anywhere

    return all(map(is_prose, columns))


def _fills_its_rules(region: Region) -> bool:
    """A chart's grid lines and bars mark off many spaces with nothing in them."""
    levels = sorted({round(rule.top) for rule in region.rules.across})
    spaces = [(a, b) for a, b in pairwise(levels) if b - a > 0.7 * region.lines[0].size]
    used = sum(any(a < line.y < b for line in region.lines) for a, b in spaces)
    return used >= 0.6 * len(spaces)


def _aligned_share(columns: list[list[Piece]]) -> float:
    """The share of cells that line up with another in their column, by the left, the centre or the right."""
    aligned = total = 0
    for cells in columns:
        if len(cells) == 1:
            aligned += all(len(other) == 1 for other in columns)
            total += 1
            continue
        hits: set[int] = set()
        for edge in (lambda box: box.x0, centre, lambda box: box.x1):
            order = sorted((edge(cell.box), index) for index, cell in enumerate(cells))
            for (a, i), (b, j) in pairwise(order):
                if b - a < 0.35 * cells[i].size:
                    hits |= {i, j}
        aligned += len(hits)
        total += len(cells)
    return aligned / total
