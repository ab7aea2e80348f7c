"""Rows of a CSV file or a workbook, as people save them."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path

from extractors.files.encodings import text_encoding, undecodable
from extractors.files.kinds import file_kind
from schemas.errors import InputError

#: The row's number as a spreadsheet shows it, and its cells.
Row = tuple[int, list[str]]

HIDDEN_NOTICE = "{} is hidden, and is left out; --hidden loads it"
_DELIMITERS = ",;\t|"
_SEPARATOR_HINT = re.compile(r'"?sep=([^"\r\n])"?\s*', re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    #: The filled rows after the one with that number, which is 0 or among `plain_lines`.
    rows_after: Callable[[int], Iterator[Row]]
    #: About how many rows there are, found without parsing them.
    row_count: Callable[[], int]
    name: str | None = None
    delimiter: str | None = None
    #: The lines from the top, for as long as each is one row whose cells only need splitting apart and trimming.
    plain_lines: Callable[[], Iterable[str]] = tuple
    is_hidden: bool = False
    #: Rows by their number, and columns by their position.
    hidden_rows: Set[int] = frozenset()
    hidden_columns: Set[int] = frozenset()
    #: What the file's format keeps from the reader, in words.
    unseen: str | None = None

    def rows(self) -> Iterator[Row]:
        return self.rows_after(0)

    def place(self, row: int) -> str:
        return f"sheet '{self.name}', row {row}" if self.name else f"row {row}"


def read_sheets(path: Path, with_hidden: bool = False) -> list[Sheet]:
    """Hidden sheets come last, if at all."""
    kind = file_kind(path)
    if kind == "pdf":
        raise InputError(path, "is a PDF; a CSV file or an Excel workbook is needed here")
    sheets = sorted(_workbook(path), key=lambda sheet: sheet.is_hidden) if kind == "workbook" else [_delimited(path)]
    return [sheet for sheet in sheets if with_hidden or not sheet.is_hidden]


def shown_only(sheet: Sheet) -> tuple[Sheet, list[tuple[int, str]]]:
    """A catalog's sheet with whatever is hidden blanked, and what that was, each with the number of its first row."""
    if not (sheet.is_hidden or sheet.hidden_rows or sheet.hidden_columns):
        return sheet, []
    rows, of_sheet = dict(sheet.rows()), f" of sheet '{sheet.name}'" if sheet.name else ""
    if sheet.is_hidden:
        hidden, rows = [(min(rows), f"sheet '{sheet.name}'")] if rows else [], {}
    else:
        hidden = [
            (number, f"row {number}{of_sheet} ('{next(filter(None, rows[number]))}')")
            for number in sorted(rows.keys() & sheet.hidden_rows)
        ]
    for col in sorted(sheet.hidden_columns):
        if top := next(((number, cells[col]) for number, cells in rows.items() if any(cells[col : col + 1])), None):
            hidden.append((top[0], f"column {col + 1}{of_sheet} ('{top[1]}')"))
    blanked = [
        (
            number,
            [
                text if number not in sheet.hidden_rows and at not in sheet.hidden_columns else ""
                for at, text in enumerate(cells)
            ],
        )
        for number, cells in rows.items()
    ]
    shown = replace(
        sheet, rows_after=partial(_rows_after, blanked), hidden_rows=frozenset(), hidden_columns=frozenset()
    )
    return shown, [(number, HIDDEN_NOTICE.format(what)) for number, what in hidden]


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


def _workbook(path: Path) -> Iterator[Sheet]:
    from extractors.files.workbooks import read_workbook

    for sheet in read_workbook(path):
        rows = [(at + 1, cells) for at, cells in sorted(sheet.rows.items()) if "".join(cells).strip()]
        yield Sheet(
            partial(_rows_after, rows),
            rows.__len__,
            sheet.name,
            is_hidden=sheet.is_hidden,
            hidden_rows={at + 1 for at in sheet.hidden_rows},
            hidden_columns=sheet.hidden_columns,
            unseen=sheet.unseen,
        )


def _rows_after(rows: list[Row], after: int) -> Iterator[Row]:
    return (row for row in rows if row[0] > after)
