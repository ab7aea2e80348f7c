"""The cells of a workbook, as the person who opens it sees them.

calamine gives the values, fast, but no number format and no error. A library for each format adds those.
"""

from __future__ import annotations

import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from extractors.files.workbooks.marks import Mark, Merge, stored_number
from schemas.errors import InputError
from schemas.limits import MAX_WORKBOOK_UNPACKED_BYTES
from schemas.numbers import StoredNumber

Grid = list[list[str]]


def read_workbook(path: Path) -> dict[str, Grid]:
    """Each visible sheet's rows, from row 1 and column A."""
    try:
        members = _members(path)
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
            sheets = {
                sheet.name: book.get_sheet_by_name(sheet.name)
                for sheet in book.sheets_metadata
                if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
            }
            values = {name: sheet.to_python(False) for name, sheet in sheets.items()}
        grids = {name: [list(map(_text, row)) for row in rows] for name, rows in values.items()}
        merges = [
            Merge(name, *first, *last) for name, each in sheets.items() for first, last in each.merged_cell_ranges or ()
        ]
        for mark in _marks(path, members, values):
            if isinstance(mark, Merge):
                merges.append(mark)
            elif mark.sheet in grids:
                _put(grids[mark.sheet], mark.row, mark.col, mark.text)
    except PasswordError:
        raise InputError(path, "the workbook is protected by a password; save a copy without one") from None
    except InputError:
        raise
    # Three libraries, each of which meets a damaged file with whatever error comes up.
    except Exception as error:
        raise InputError(path, f"is not a readable Excel workbook ({error})") from None
    for name, grid in grids.items():
        _fill_merged(grid, [merge for merge in merges if merge.sheet == name])
    return grids


def _marks(path: Path, members: set[str], values: dict[str, list[list[Any]]]) -> Iterator[Mark]:
    if not members:
        from extractors.files.workbooks.xls import xls_marks

        return xls_marks(path)
    if "content.xml" in members:
        from extractors.files.workbooks.ods import ods_marks

        return ods_marks(path, values)
    if "xl/workbook.bin" in members:
        raise InputError(
            path, "is an xlsb workbook, whose error cells and number formats cannot be read; save it as xlsx"
        )
    from extractors.files.workbooks.xlsx import xlsx_marks

    return xlsx_marks(path, values)


def _text(value: object) -> str:
    return stored_number(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)


def _members(path: Path) -> set[str]:
    """The names in the zip archive. An xls file is no archive, and gives an empty set."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return set()
    with zipfile.ZipFile(path) as archive:
        size, names = sum(member.file_size for member in archive.infolist()), set(archive.namelist())
    if size > MAX_WORKBOOK_UNPACKED_BYTES:
        limit = f"{MAX_WORKBOOK_UNPACKED_BYTES / 1e6:,.0f}"
        raise InputError(path, f"the workbook unpacks to {size / 1e6:,.0f} MB; the limit is {limit} MB")
    return names


def _put(grid: Grid, row: int, col: int, text: str) -> None:
    grid += [[] for _ in range(row + 1 - len(grid))]
    grid[row] += [""] * (col + 1 - len(grid[row]))
    grid[row][col] = text


def _fill_merged(grid: Grid, merges: Iterable[Merge]) -> None:
    """A merged cell's value belongs to each of its rows, and a number also to each of its columns.

    A row that has nothing of its own is only the lower part of a tall one, and stays empty.
    """
    merges = [merge for merge in merges if merge.top < len(grid) and merge.left < len(grid[merge.top])]
    width = max(map(len, grid), default=0)
    covered = [
        (merge, row, col)
        for merge in merges
        for row in range(merge.top, min(merge.bottom + 1, len(grid)))
        for col in range(merge.left, min(merge.right + 1, width))
        if (row, col) != (merge.top, merge.left)
    ]
    # Values hidden under a merged cell are dropped, because the user cannot see them.
    for _, row, col in covered:
        _put(grid, row, col, "")
    has_own = {row: any(grid[row]) for row in {row for _, row, _ in covered}}
    for merge, row, col in covered:
        text = grid[merge.top][merge.left]
        if has_own[row] and (col == merge.left or isinstance(text, StoredNumber) or text[:1].isdigit()):
            grid[row][col] = text
