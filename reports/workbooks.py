"""Streams rows into an Excel workbook: numbers as numbers, text as text, and no row dropped.

XlsxWriter makes the workbook, with its headings and formats. It takes ten times as long over a cell as writing the
cell's XML does, so the rows are kept in a file of their own and put into their sheets at the end.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from html import escape
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, TYPE_CHECKING, Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter

from reports.rows import as_json

if TYPE_CHECKING:
    import pandas as pd

EXCEL_ROWS, _CELL_CHARACTERS = 1_048_576, 32_767
_PROSE = {"reason", "explanation", "mend", "description", "message", "order", "context", "candidates", "choices"}
_PROSE |= {"designs", "installed reason", "cause", "changed figures", "replacements", "part numbers", "carriages"}
_UNIT_WORDS = {"n": "N", "lbf": "lbf", "mm": "mm", "in": "in", "kg": "kg", "lb": "lb", "km": "km", "mi": "mi", "h": "h"}
_UNIT_WORDS |= {"um": "µm", "thou": "thou", "days": "days"}
_NAMES = {"design", "part", "part_number", "item", "edition", "source_file", "file", "attribute"}
_NAMES |= {"governing check", "order key", "order number", "part number", "installed_part"}
#: Stands for the format of a percentage, whose number is known only when the workbook is closed.
_PER_CENT = '<c s="%">'
#: Excel writes what XML cannot hold as _xHHHH_, and so must escape an underscore that begins such a code.
_TO_CODE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_BYTES_AT_ONCE = 1 << 22


@lru_cache(maxsize=1 << 14)
def _text_cell(text: str) -> str:
    coded = _TO_CODE.sub(lambda match: f"_x{ord(match[0]):04X}_", text[:_CELL_CHARACTERS])
    space = ' xml:space="preserve"' * (coded != coded.strip())
    return f'<c t="inlineStr"><is><t{space}>{escape(coded, quote=False)}</t></is></c>'


def _cell(value: Any, opening: str) -> str:
    if value is None:
        return "<c/>"
    if isinstance(value, str):
        return _text_cell(value)
    if isinstance(value, bool):
        return f'<c t="b"><v>{value:d}</v></c>'
    if isinstance(value, (float, int)):
        return f"{opening}<v>{value}</v></c>" if math.isfinite(value) else "<c/>"
    return _text_cell(as_json(value) if isinstance(value, list | dict) else str(value))


def heading_of(column: str) -> str:
    """
    >>> heading_of("drive_force_n"), heading_of("part_number")
    ('Drive force (N)', 'Part number')
    """
    stem, _, last = column.rpartition("_")
    words = f"{stem.capitalize()} ({_UNIT_WORDS[last]})" if last in _UNIT_WORDS else column.capitalize()
    return words.replace("_", " ")


class Book(NamedTuple):
    frame: Any
    #: Of each sheet in turn.
    rows: list[IO[bytes]]
    files: ExitStack


class SheetStream:
    """A table under a frozen, filtered header. Past Excel's last row it goes on in `Name 2`, and so on."""

    def __init__(self, book: Book, name: str, header: Sequence[str], free_rows: int = 0) -> None:
        self._book, self._name, self._header, self._top = book, name, header, free_rows
        self._openings = [_PER_CENT if "tilisation" in text or text == "Use" else "<c>" for text in header]
        self.sheets: list[Any] = []
        self._open()

    def _open(self) -> None:
        frame = self._book.frame
        heading = frame.add_format({"bold": True, "bg_color": "#dde5ee", "bottom": 1, "text_wrap": True})
        per_cent = frame.add_format({"num_format": "0%"})
        sheet = frame.add_worksheet(f"{self._name} {len(self.sheets) + 1}" if self.sheets else self._name)
        self._row = self._top = 0 if self.sheets else self._top
        self._rows = self._book.files.enter_context(TemporaryFile(buffering=1 << 18))  # noqa: SIM115
        self._book.rows.append(self._rows)
        self.sheets.append(sheet)
        sheet.freeze_panes(self._top + 1, 0)
        for col, (text, opening) in enumerate(zip(self._header, self._openings, strict=True)):
            width = 80 if text.lower() in _PROSE else 26 if text.lower() in _NAMES else 16
            sheet.set_column(col, col, width, per_cent if opening == _PER_CENT else None)
            sheet.write_string(self._top, col, text, heading)

    def add(self, rows: Iterable[Sequence[Any]]) -> None:
        self._add(map(_cell, row, self._openings) for row in rows)

    def add_frame(self, frame: pd.DataFrame) -> None:
        """The same, with each value of a column written only once."""
        columns = []
        for (_, column), opening in zip(frame.items(), self._openings, strict=True):
            codes, values = column.factorize()
            cells = [_cell(value, opening) for value in (*values.tolist(), None)]
            columns.append(map(cells.__getitem__, codes.tolist()))
        self._add(zip(*columns, strict=True))

    def _add(self, rows: Iterable[Iterable[str]]) -> None:
        for cells in rows:
            if self._row + 1 == EXCEL_ROWS:
                self.finish()
                self._open()
            self._row += 1
            self._rows.write(f'<row r="{self._row + 1}">{"".join(cells)}</row>\n'.encode())

    def write_above(self, title: str, *lines: str) -> None:
        """Into the free rows."""
        self.sheets[0].write_string(0, 0, title, self._book.frame.add_format({"bold": True, "font_size": 14}))
        for row, line in enumerate(lines, start=1):
            self.sheets[0].write_string(row, 0, line)

    def finish(self) -> None:
        self.sheets[-1].autofilter(self._top, 0, self._row, len(self._header) - 1)


def add_table(book: Book, name: str, frame: pd.DataFrame, *above: str) -> SheetStream:
    """A whole sheet, under a title and any further lines."""
    sheet = SheetStream(book, name, list(map(heading_of, frame.columns)), len(above) + bool(above))
    if above:
        sheet.write_above(*above)
    sheet.add_frame(frame)
    sheet.finish()
    return sheet


def _with_rows(sheet: bytes, rows: IO[bytes]) -> Iterator[bytes]:
    """A sheet's XML, whose extent becomes that of its filter."""
    (last_cell,) = re.findall(rb'<autoFilter ref="(?:\w+:)?(\w+)"', sheet)
    sheet = re.sub(rb'<dimension ref="[^"]*"', b'<dimension ref="A1:%b"' % last_cell, sheet)
    per_cent = re.search(rb'<col [^>]*style="(\d+)"', sheet)
    head, end, tail = sheet.partition(b"</sheetData>")
    yield head
    rows.seek(0)
    while some := b"".join(rows.readlines(_BYTES_AT_ONCE)):
        yield some.replace(_PER_CENT.encode(), b'<c s="%b">' % per_cent[1]) if per_cent else some
    yield end + tail


@contextmanager
def workbook(path: Path) -> Iterator[Book]:
    """Each sheet is made by a `SheetStream`, and finished."""
    empty = BytesIO()
    with ExitStack() as files:
        with xlsxwriter.Workbook(empty, {"in_memory": True}) as frame:
            yield (book := Book(frame, [], files))
        sheets = {f"xl/worksheets/sheet{number}.xml": rows for number, rows in enumerate(book.rows, start=1)}
        with ZipFile(empty) as source, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as target:
            for name in source.namelist():
                if name not in sheets:
                    target.writestr(name, source.read(name))
                    continue
                # Some programs refuse the long form of a zip entry, so only a sheet that may need it has it.
                with target.open(name, "w", force_zip64=sheets[name].tell() > 1 << 30) as entry:
                    entry.writelines(_with_rows(source.read(name), sheets[name]))
