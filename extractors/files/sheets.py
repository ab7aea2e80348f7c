"""Rows of a CSV file or a workbook, as people save them."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from extractors.files.encodings import text_encoding, undecodable
from extractors.files.kinds import file_kind
from schemas.errors import InputError

#: The row's number as a spreadsheet shows it, and its cells.
Row = tuple[int, list[str]]

_DELIMITERS = ",;\t|"
_SEPARATOR_HINT = re.compile(r'"?sep=([^"\r\n])"?\s*', re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    #: The filled rows after the one with that number, which is 0 or among `plain_lines`.
    rows_after: Callable[[int], Iterator[Row]]
    #: About how many rows there are, empty ones included, found without parsing them.
    row_count: Callable[[], int]
    name: str | None = None
    delimiter: str | None = None
    #: The lines from the top, for as long as each is one row whose cells only need splitting apart and trimming.
    plain_lines: Callable[[], Iterable[str]] = tuple

    def rows(self) -> Iterator[Row]:
        return self.rows_after(0)

    def place(self, row: int) -> str:
        return f"sheet '{self.name}', row {row}" if self.name else f"row {row}"


def read_sheets(path: Path) -> list[Sheet]:
    kind = file_kind(path)
    if kind == "pdf":
        raise InputError(path, "is a PDF; a CSV file or an Excel workbook is needed here")
    return _workbook(path) if kind == "workbook" else [_delimited(path)]


def _delimited(path: Path) -> Sheet:
    encoding = text_encoding(path)
    try:
        with path.open(encoding=encoding, errors="replace", newline="") as file:
            sample = list(islice(file, 60))
    except UnicodeError:
        raise undecodable(path, encoding) from None
    hint = _SEPARATOR_HINT.fullmatch(sample[0]) if sample else None
    delimiter = hint[1] if hint else max(_DELIMITERS, key=partial(_regularity, sample))
    source = path, encoding, delimiter
    return Sheet(
        partial(_delimited_rows, *source), partial(_count_lines, path), None, delimiter, partial(_plain_lines, *source)
    )


def _count_lines(path: Path) -> int:
    feeds = returns = 0
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            feeds, returns = feeds + block.count(b"\n"), returns + block.count(b"\r")
    return max(feeds, returns)


def _regularity(sample: list[str], delimiter: str) -> tuple[int, int]:
    """The most cells with letters in one row, as a header has, then the most rows of one width.

    csv.Sniffer is misled by titles and by decimal commas.
    """
    try:
        rows = [row for row in csv.reader(sample, delimiter=delimiter, skipinitialspace=True) if len(row) > 1]
    except csv.Error:
        return 0, 0
    widths = Counter(map(len, rows))
    worded = [sum(any(map(str.isalpha, cell)) for cell in row) * min(widths[len(row)], 2) for row in rows]
    return max(worded, default=0), max(widths.values(), default=0)


def _plain_lines(path: Path, encoding: str, delimiter: str) -> Iterator[str]:
    """What is wrong with the first line that is not plain is left for `_delimited_rows` to say."""
    # A file may name any delimiter, and a run of spaces would count as one.
    if delimiter not in _DELIMITERS:
        return
    longest = csv.field_size_limit()
    with suppress(UnicodeError), path.open(encoding=encoding, newline="") as file:
        for line in file:
            if '"' in line or len(line) > longest:
                return
            yield line


def _delimited_rows(path: Path, encoding: str, delimiter: str, after: int) -> Iterator[Row]:
    number = after
    with path.open(encoding=encoding, newline="") as file:
        reader = csv.reader(islice(file, after, None), delimiter=delimiter, skipinitialspace=True)
        lines_read = 0
        try:
            for number, cells in enumerate(reader, start=after + 1):
                if reader.line_num - lines_read > 1 and _swallowed_rows(cells, delimiter):
                    raise InputError(path, "a quotation mark opens a cell and is never closed", f"row {number}")
                lines_read = reader.line_num
                if "".join(cells).strip(" \t\x1a\u00a0"):
                    yield number, cells
        except UnicodeError:
            raise undecodable(path, encoding) from None
        except csv.Error as error:
            raise InputError(path, f"is not well-formed CSV: {error}", f"row {number + 1}") from None


def _swallowed_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a cell holds lines that look like rows: what an unclosed quotation mark makes of the rest of a file."""
    return any(
        line.count(delimiter) >= max(len(cells) - 1, 1) for cell in cells for line in cell.splitlines()[1:]
    ) or cells[-1].endswith(("\n", "\r"))


def _workbook(path: Path) -> list[Sheet]:
    from extractors.files.workbooks import read_workbook

    return [Sheet(partial(_filled_rows, grid), grid.__len__, name) for name, grid in read_workbook(path).items()]


def _filled_rows(grid: list[list[str]], after: int) -> Iterator[Row]:
    return (
        (number, cells) for number, cells in islice(enumerate(grid, start=1), after, None) if "".join(cells).strip()
    )
