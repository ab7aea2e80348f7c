"""A region to a table, where it is one."""

from __future__ import annotations

from dataclasses import replace

from extractors.model import Cell, Place, Table, least_confidence
from extractors.tables.page import Page
from extractors.tables.region import Piece, Region, Strip
from extractors.tables.settings import Settings
from extractors.tables.structure.close_columns import with_close_columns_parted
from extractors.tables.structure.columns import Columns, find_columns, sort_into_columns
from extractors.tables.structure.flush_figures import edges_by_flush_side
from extractors.tables.structure.header_cells import header_cells
from extractors.tables.structure.header_lines import count_header_lines
from extractors.tables.structure.plausibility import is_drawing, is_table
from extractors.tables.structure.rows import body_cells


def build_table(region: Region, page: Page, settings: Settings) -> Table | None:
    if is_drawing(region, page):
        return None
    region = with_close_columns_parted(region)
    columns = find_columns(region, settings)
    if len(columns) < 2:
        return None
    # Headings that stand above a grid have no rules to show their reach.
    unruled, top = replace(region, is_grid=False), min((rule.top for rule in region.rules.down), default=0)

    def sorted_into(columns: Columns) -> list[Strip]:
        return [sort_into_columns(line, columns, unruled if line.y < top else region) for line in region.lines]

    strips = sorted_into(columns)
    split = min(count_header_lines(strips, region, page.shades), len(strips) - 1)
    if (moved := edges_by_flush_side(columns, strips[:split], strips[split:])) != columns:
        columns, strips = moved, sorted_into(moved)
    around_header = unruled if split and strips[split - 1].line.y < top else region
    header = header_cells(strips[:split], strips[split:], columns, around_header, settings) if split else []
    header_rows = max((cell.rows.stop for cell in header), default=0)
    body = body_cells(strips[split:], header_rows, columns, region, settings)
    if not is_table(header, body, region, page, settings):
        return None
    cells = sorted((_cell(piece, page.number) for piece in header + body), key=lambda cell: (cell.row, cell.col))
    return Table(tuple(cells), Place(page.number, region.box), header_rows)


def _cell(piece: Piece, page: int) -> Cell:
    confidence = least_confidence([phrase.confidence for phrase in piece.phrases])
    place = Place(page, piece.box)
    return Cell(piece.rows.start, piece.cols.start, piece.text, place, len(piece.rows), len(piece.cols), confidence)
