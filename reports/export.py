"""The warehouse's views as files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from reports.output_files import replacing
from reports.table_files import table_file
from reports.workbooks import SheetStream, workbook
from warehouse.connection import Connection, fetch
from warehouse.structure import names_given_up


def _rows_of(connection: Connection, view: str) -> str:
    return f'FROM {"core." * (view in names_given_up(connection))}"{view}"'


def export_file(connection: Connection, view: str, path: Path) -> None:
    with replacing(path) as draft, table_file(draft) as file:
        file.write(connection.sql(_rows_of(connection, view)).to_arrow_table())


def export_workbook(connection: Connection, views: Sequence[str], path: Path) -> None:
    with replacing(path) as draft, workbook(draft) as book:
        for view in views:
            columns, rows = fetch(connection, _rows_of(connection, view))
            sheet = SheetStream(book, view, columns)
            sheet.add(rows)
            sheet.finish()
