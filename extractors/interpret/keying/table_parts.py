"""The rows, columns and cells of a table that each stage of keying asks for."""

from __future__ import annotations

from extractors.interpret.headings import heading_of, kind_of_figure
from extractors.interpret.part_numbers import codes_in
from extractors.model import Table


def columns_of(table: Table, notion: str) -> list[int]:
    """Those of loads, moments or masses, by their words or symbols. A bare C is a rating only beside the C0."""
    headings = [heading_of(table, col) for col in range(table.width)]
    kinds = [kind_of_figure(each) for each in headings]
    for col, heading in enumerate(headings):
        if heading.symbol == "C" and not kinds[col] and not heading.unit:
            beside = [each.symbol for each in headings[max(col - 1, 0) : col + 2]]
            is_only_c = sum(each.symbol.startswith("C") and each.symbol != "C0" for each in headings) == 1
            kinds[col] = "load" if "C0" in beside and is_only_c else None
    return [col for col, kind in enumerate(kinds) if kind == notion]


def body_texts(table: Table, col: int, first_row: int | None = None) -> dict[int, str]:
    """Without the names of sections, which have their row to themselves."""
    rows = list(enumerate(table.grid))[table.header_rows if first_row is None else first_row :]
    return {at: cell.text for at, row in rows if (cell := row[col]) and len(set(row) - {None}) > 1}


def codes_by_row(
    table: Table, col: int, first_row: int | None = None, is_expected: bool = False
) -> dict[int, list[str]]:
    return {
        row: codes for row, text in body_texts(table, col, first_row).items() if (codes := codes_in(text, is_expected))
    }
