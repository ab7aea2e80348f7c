"""Prints the tables of a document."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from extractors.model import Document, Table, twins_in_words
from extractors.ocr import missing_extra_message
from reports.rows import Format, as_json, print_rows
from reports.terminal import say, tell
from reports.text_safety import for_terminal

_CELL_FIELDS = ("row", "col", "row_span", "col_span", "text")


def print_tables(file: Path, document: Document, output: Format) -> None:
    tables = document.tables
    if output is Format.json:
        # Table by table, since a handbook's cells would take several times their memory as one object.
        print('{"tables": [', end="")
        for index, table in enumerate(tables):
            print("," * bool(index), as_json(_as_data(table)), sep="\n", end="")
        print("]}")
    elif output is Format.csv:
        rows = (
            (number, table.place.page, *(getattr(cell, name) for name in _CELL_FIELDS))
            for number, table in enumerate(tables, start=1)
            for cell in table.cells
        )
        print_rows(("table", "page", *_CELL_FIELDS), rows, output)
    else:
        for number, table in enumerate(tables, start=1):
            say(f"Table {number}, {table.place}{f': {table.caption}' if table.caption else ''}")
            _print_grid(table)
    for number, table in enumerate(tables, start=1):
        for heading, cols in table.twin_columns().items():
            tell(f"Warning: {file}, {table.place}: in table {number}, {twins_in_words(heading, cols)}.")
    if document.unread_pages:
        tell(f"Warning: {file}: {missing_extra_message(document.unread_pages)}")
    elif not tables:
        tell(f"{file}: no table was found.")


def _as_data(table: Table) -> dict[str, Any]:
    cells = [
        {name: getattr(cell, name) for name in _CELL_FIELDS}
        | ({"box": [round(edge, 2) for edge in cell.place.box]} if cell.place.box else {})
        | ({} if cell.confidence is None else {"confidence": round(cell.confidence, 3)})
        for cell in table.cells
    ]
    about = {"header_rows": table.header_rows, "caption": table.caption, "footnotes": table.footnotes}
    return {"page": table.place.page, "line": table.place.line, **about, "cells": cells}


def _print_grid(table: Table) -> None:
    """At its full width, so that rows stay rows. An arrow points to the cell that spans a position."""
    texts = [
        [
            "" if cell is None else "↑" if cell.row < row else "←" if cell.col < col else for_terminal(cell.text)
            for col, cell in enumerate(cells)
        ]
        for row, cells in enumerate(table.grid)
    ]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row, cells in enumerate(texts):
        if row and row == table.header_rows:
            print("─┼─".join("─" * width for width in widths))
        print(" │ ".join(map(str.ljust, cells, widths)).rstrip())
    print()
