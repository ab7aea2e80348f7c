"""Tables told from what only looks like one: charts, drawings, lists and columns of prose."""

from __future__ import annotations

from collections import Counter, defaultdict
from statistics import median

from extractors.pdf.geometry import centre, contains, height, holds_centre, width
from extractors.pdf.page import Page
from extractors.pdf.region import Piece, Region
from extractors.pdf.settings import Settings
from extractors.pdf.wording import is_list_marker, is_value


def is_drawing(region: Region, page: Page) -> bool:
    """Whether curves run through the region. Icons, and a slash across the corner cell, are too small to count."""
    size = region.lines[0].size
    curves = [box for box in page.curves if holds_centre(region.box, box) and not contains(box, region.box, size)]
    large = [box for box in curves if width(box) > 0.3 * width(region.box) and height(box) > 0.3 * height(region.box)]
    if large and len(region.lines) > 3:
        return True
    return (
        not region.is_grid
        and sum(max(width(box), height(box)) > 1.5 * size for box in curves) > len(region.phrases) / 4
    )


def is_table(header: list[Piece], body: list[Piece], region: Region, settings: Settings) -> bool:
    cells = header + body
    rows, cols = max(cell.rows.stop for cell in cells), max(cell.cols.stop for cell in cells)
    per_row = Counter(row for cell in cells for row in cell.rows)
    full_rows = sum(count > 1 for count in per_row.values())
    fill = sum(len(cell.rows) * len(cell.cols) for cell in cells) / (rows * cols)
    if full_rows < 2 or fill < settings.least_fill:
        return False
    by_col = defaultdict(list)
    for cell in body:
        by_col[cell.cols.start].append(cell)
    if len(by_col) < 2 and not region.is_grid:
        return False
    if region.is_grid:
        return _fills_its_rules(region) and (fill > 0.5 or bool(header))
    if cols == 2 and all(is_list_marker(cell.text) for cell in by_col[0]):
        return False
    prose = [col for col in by_col.values() if median(len(c.phrases[0].words) for c in col) >= settings.prose_words]
    if len(prose) == len(by_col) or _aligned_share(list(by_col.values())) < 0.75:
        return False
    is_ruled = sum(width(rule) > 0.8 * width(region.box) for rule in region.rules.across) > 1
    values = sum(is_value(cell.text) for cell in body if cell.cols.start)
    if is_ruled:
        return fill > 0.5 or values > len(body) / 3
    return fill > 0.5 and (full_rows > 2 or (cols > 2 and bool(header) and values >= cols - 1))


def _fills_its_rules(region: Region) -> bool:
    """A chart's grid lines and bars mark off many spaces with nothing in them."""
    levels = sorted({round(rule.top) for rule in region.rules.across})
    spaces = [(a, b) for a, b in zip(levels, levels[1:], strict=False) if b - a > 0.7 * region.lines[0].size]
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
            for (a, i), (b, j) in zip(order, order[1:], strict=False):
                if b - a < 0.35 * cells[i].size:
                    hits |= {i, j}
        aligned += len(hits)
        total += len(cells)
    return aligned / total
