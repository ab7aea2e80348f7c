"""Streams rows into an Excel workbook: numbers as numbers, text as text, and no row dropped."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from reports.rows import as_json

EXCEL_ROWS = 1_048_576
_PROSE = ("reason", "explanation", "mend", "description", "message", "order", "context", "candidates", "choices")


class SheetStream:
    """A table under a frozen, filtered header. Past Excel's last row it goes on in `Name 2`, and so on."""

    def __init__(self, book: Any, name: str, header: Sequence[str], free_rows: int = 0) -> None:
        self._book, self._name, self._header, self._top = book, name, header, free_rows
        self._heading = book.add_format({"bold": True, "bg_color": "#dde5ee", "bottom": 1, "text_wrap": True})
        per_cent = book.add_format({"num_format": "0%"})
        self._formats = [per_cent if "tilisation" in text or text == "Use" else None for text in header]
        self.sheets: list[Any] = []
        self._open()

    def _open(self) -> None:
        sheet = self._book.add_worksheet(f"{self._name} {len(self.sheets) + 1}" if self.sheets else self._name)
        self._top = 0 if self.sheets else self._top
        self.sheets.append(sheet)
        self._row = self._top
        sheet.freeze_panes(self._top + 1, 0)
        for col, text in enumerate(self._header):
            is_name = text.lower() in (
                "design",
                "part",
                "part_number",
                "item",
                "edition",
                "source_file",
                "file",
                "attribute",
                "governing check",
                "order key",
            )
            sheet.set_column(col, col, 80 if text.lower() in _PROSE else 26 if is_name else 16)

    def _write_header(self) -> None:
        for col, text in enumerate(self._header):
            self.sheets[-1].write_string(self._top, col, text, self._heading)

    def add(self, rows: Iterable[Sequence[Any]]) -> None:
        for row in rows:
            if self._row + 1 == EXCEL_ROWS:
                self.finish()
                self._open()
            if self._row == self._top:
                self._write_header()
            self._row += 1
            for col, value in enumerate(row):
                self._write(col, value)

    def _write(self, col: int, value: Any) -> None:
        sheet = self.sheets[-1]
        if isinstance(value, bool):
            sheet.write_boolean(self._row, col, value)
        elif isinstance(value, int | float):
            if math.isfinite(value):
                sheet.write_number(self._row, col, value, self._formats[col])
        elif value is not None:
            sheet.write_string(self._row, col, as_json(value) if isinstance(value, list | dict) else str(value))

    def finish(self) -> None:
        if self._row == self._top:
            self._write_header()
        self.sheets[-1].autofilter(self._top, 0, self._row, len(self._header) - 1)


@contextmanager
def workbook(path: Path) -> Iterator[Any]:
    try:
        with xlsxwriter.Workbook(str(path), {"constant_memory": True, "use_zip64": True}) as book:
            yield book
    except FileCreateError as error:
        raise error.args[0] from None
