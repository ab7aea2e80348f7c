"""A region to a table, where it is one."""

from __future__ import annotations

from extractors.model import Cell, Place, Table, least_confidence
from extractors.tables.page import Page
from extractors.tables.region import Piece, Region
from extractors.tables.settings import Settings
from extractors.tables.structure.columns import find_columns, sort_into_columns
from extractors.tables.structure.header_cells import header_cells
from extractors.tables.structure.header_lines import count_header_lines
from extractors.tables.structure.plausibility import is_drawing, is_table
from extractors.tables.structure.rows import body_cells


def build_table(region: Region, page: Page, settings: Settings) -> Table | None:
    if is_drawing(region, page):
        return None
    columns = find_columns(region, settings)
    if len(columns) < 2:
        return None
    strips = [sort_into_columns(line, columns, region) for line in region.lines]
    split = min(count_header_lines(strips, region, page.shades), len(strips) - 1)
    header = header_cells(strips[:split], strips[split:], columns, region, settings) if split else []
    header_rows = max((cell.rows.stop for cell in header), default=0)
    body = body_cells(strips[split:], header_rows, columns, region, settings)
    if not is_table(header, body, region, page, settings):
        return None
    cells = sorted((_cell(piece, page.number) for piece in header + body), key=lambda cell: (cell.row, cell.col))
    return Table(tuple(cells), Place(page.number, region.box), header_rows)


def _cell(piece: Piece, page: int) -> Cell:
    confidence = least_confidence(phrase.confidence for phrase in piece.phrases)
    place = Place(page, piece.box)
    return Cell(piece.rows.start, piece.cols.start, piece.text, place, len(piece.rows), len(piece.cols), confidence)
