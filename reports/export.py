"""The warehouse's views as files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from reports.output_files import replacing
from reports.table_files import table_file
from reports.workbooks import SheetStream, workbook
from warehouse.connection import Connection, fetch


def export_file(connection: Connection, view: str, path: Path) -> None:
    with replacing(path) as draft, table_file(draft) as file:
        file.write(connection.sql(f'FROM "{view}"').to_arrow_table())


def export_workbook(connection: Connection, views: Sequence[str], path: Path) -> None:
    with replacing(path) as draft, workbook(draft) as book:
        for view in views:
            columns, rows = fetch(connection, f'FROM "{view}"')
            sheet = SheetStream(book, view, columns)
            sheet.add(rows)
            sheet.finish()
