"""Design files as people write them, with their further loads and moves, to clean frames.

A bad row is set aside with its reason, and so is a design with a bad load or move; the rest go on.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from extractors.designs.attaching import attach
from extractors.designs.cells import Read, read_flags, read_frame, read_sheet, sheet_header
from extractors.designs.headers import DESIGN_HEADERS, HeaderError
from extractors.designs.side_tables import (
    LOADS,
    MOVE_LIST,
    Assigned,
    SideTable,
    from_flag,
    from_sheet,
    read_side,
)
from extractors.designs.workbook import sorted_sheets, why_the_users_own
from extractors.files.encodings import encoding_doubts, stated_encoding
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import DesignBatch, design_faults, with_defaults
from schemas.errors import InputError
from schemas.limits import MAX_DESIGN_ROWS
from schemas.numbers import DecimalMark
from schemas.wording import counted

BATCH_ROWS = 40_000

Given = Path | pd.DataFrame | None


def names_of(read: Read, first: int = 1) -> list[str]:
    names = read.values.get("design", [""] * len(read.values["mounting"]))
    return [name or str(number) for number, name in enumerate(names, start=first)]


def _assigned(tables: Sequence[SideTable], names: Callable[[], Iterable[str]]) -> list[Assigned]:
    by_side = ([table for table in tables if table.side is side] for side in (LOADS, MOVE_LIST))
    return [Assigned(own, names()) for own in by_side if own]


def _excuse(read: Read, designs: pd.DataFrame, needs: Collection[str]) -> None:
    """Makes a warning of the faults in each column that bears on no verdict, and blanks those cells."""
    for name, column in DESIGN_COLUMNS.items():
        rows = sorted(at for at, blamed in read.faults if blamed == name)
        if rows and not column.bears_on_verdicts and name not in needs:
            first, *others = [read.faults.pop((at, name)) for at in rows]
            more = f" (and {counted(len(others), 'more such cell')})" * bool(others)
            read.warnings.append(
                f"{read.place(rows[0])}, column '{read.headers[name]}': {first}{more}; no verdict depends on it"
            )
            designs.loc[designs.index[rows], name] = column.default


def agree(weight: Any, load: Any) -> Any:
    """A mass and a load may both be given where they are as close as the usual values of g."""
    return abs(weight - load) <= 0.021 * abs(load)


def _clean(read: Read, first: int, tables: Sequence[Assigned], needs: Collection[str]) -> DesignBatch:
    """`first` is the number of the first design. `needs` has the columns that the command uses besides the checks."""
    values, faults, headers = read.values, read.faults, read.headers
    values["design"] = names_of(read, first)
    index = pd.RangeIndex(first, first + len(values["design"]))
    if "mass_kg" in values:
        mass, load = values.pop("mass_kg"), values.get("load_n", np.full(len(index), np.nan))
        for at in np.flatnonzero(~agree(mass, load) & ~np.isnan(mass + load)).tolist():
            faults.setdefault((at, "load_n"), f"it does not agree with '{headers['mass_kg']}'; give only one")
        values["load_n"] = np.fmax(load, mass)
        headers["load_n"] = "' or '".join(headers[name] for name in ("load_n", "mass_kg") if name in headers)
    designs = with_defaults(pd.DataFrame(values, index=index))
    beside = attach(designs, index, tables) if tables else {}
    for row, column, error in design_faults(designs).itertuples(index=False):
        if column != "load_n" or (row - first, "mass_kg") not in faults:
            faults.setdefault((row - first, column), error)
    _excuse(read, designs, needs)
    messages = read.messages()
    for at, fault in ((number - first, "; ".join(found)) for number, found in beside.items()):
        messages[at] = f"{messages[at]}; {fault}" if at in messages else f"{read.place(at)}: {fault}".removeprefix(": ")
    bad = sorted(messages)
    invalid = pd.DataFrame({"design": designs["design"].iloc[bad], "reason": [messages[at] for at in bad]})
    return DesignBatch(designs.drop(index[bad]), invalid)


class DesignFile:
    """Iterating reads the file in batches, so that memory stays flat. Designs are numbered from 1.

    `warnings` grows while it is read.
    """

    def __init__(
        self,
        path: Path,
        decimal: DecimalMark | None = None,
        loads: Given = None,
        encoding: str | None = None,
        moves: Given = None,
        needs: Collection[str] = (),
    ) -> None:
        self.path, self._decimal, self._needs = path, decimal, needs
        with stated_encoding(encoding):
            self._open(path, decimal, loads, moves)

    def _open(self, path: Path, decimal: DecimalMark | None, loads: Given, moves: Given) -> None:
        sheets, beside, passed_over = sorted_sheets(path)
        if not sheets:
            raise InputError(
                path,
                "no header with mounting and load_n or mass_kg was found; `railbook template` writes a starter",
            )
        self._sheet = sheets[0]
        self._fields, self.warnings = sheet_header(self._sheet, DESIGN_HEADERS)
        if next(self._sheet.rows(), None) is None:
            raise InputError(path, "it has a header but no designs")
        # Counting lines takes seconds, so a file that is too long is refused before minutes are spent on it.
        if self._sheet.sheet.row_count() - self._sheet.header_row > MAX_DESIGN_ROWS:
            raise InputError(path, f"it has more than the {MAX_DESIGN_ROWS:,} designs that one file may have")
        tables = list[SideTable]()
        for side, sheet in beside:
            if side is MOVE_LIST and (why := why_the_users_own(sheet, self._design_names())):
                passed_over.append(f"sheet '{sheet.sheet.name}' is taken for one of your own, and is not read: {why}")
            else:
                tables += from_sheet(side, sheet, decimal)
        for side, given in ((LOADS, loads), (MOVE_LIST, moves)):
            has_own = any(table.side is side for table in tables)
            if given is None or (has_own and isinstance(given, Path) and given.resolve() == path.resolve()):
                continue
            both = f"the {side.noun}s on its sheet {side.sheet} are used as well as those of --{side.noun}s"
            passed_over += [both] * has_own
            tables += read_side(side, given, decimal, passed_over.append)
        self._tables = _assigned(tables, self._design_names)
        self.warnings += [
            f"sheet '{other.sheet.name}' is not read; only the first with designs is" for other in sheets[1:]
        ]
        self.warnings += [*passed_over, *encoding_doubts(path), *(each for table in tables for each in table.warnings)]

    def _design_names(self) -> Iterator[str]:
        at = next((each.position for each in self._fields if each.column.name == "design"), None)
        for number, (_, cells) in enumerate(self._sheet.rows(), start=1):
            yield (cells[at].strip() if at is not None and at < len(cells) else "") or str(number)

    def __iter__(self) -> Iterator[DesignBatch]:
        return self.in_batches(BATCH_ROWS)

    def in_batches(self, rows: int) -> Iterator[DesignBatch]:
        for first, read in zip(count(1, rows), read_sheet(self._sheet, self._fields, self._decimal, rows)):
            batch = _clean(read, first, self._tables, self._needs)
            self.warnings += [each for each in read.warnings if each not in self.warnings]
            yield batch
        self.warnings += [each for each in self._sheet.passed_over() if each not in self.warnings]


def whole_batch(
    read: Read, tables: list[SideTable], needs: Collection[str] = DESIGN_COLUMNS
) -> tuple[DesignBatch, list[str]]:
    batch = _clean(read, 1, _assigned(tables, lambda: names_of(read)), needs)
    return batch, [*read.warnings, *(warning for table in tables for warning in table.warnings)]


def designs_from_frame(
    frame: pd.DataFrame,
    source: str,
    decimal: DecimalMark | None = None,
    loads: Given = None,
    moves: Given = None,
    needs: Collection[str] = (),
) -> tuple[DesignBatch, list[str]]:
    """The same reading for a DataFrame, with its warnings. A null is a blank."""
    read, warnings = read_frame(frame, source, DESIGN_HEADERS, decimal)
    tables = read_side(LOADS, loads, decimal, warnings.append) + read_side(MOVE_LIST, moves, decimal, warnings.append)
    batch, of_loads = whole_batch(read, tables, needs)
    return batch, warnings + of_loads


def design_from_flags(
    flags: Mapping[str, str],
    decimal: DecimalMark | None = None,
    further_loads: Sequence[str] = (),
    moves: Sequence[str] = (),
    warn: Callable[[str], object] = lambda _: None,
) -> DesignBatch:
    """One design from texts by column stem. A bare number is in the column's own unit."""
    try:
        read = read_flags(flags, DESIGN_HEADERS, decimal)
    except HeaderError:
        raise InputError("--life", "is in hours, and so is --life-h; give only one") from None
    texts = [*((LOADS, text) for text in further_loads), *((MOVE_LIST, text) for text in moves)]
    batch, warnings = whole_batch(read, [from_flag(side, text, names_of(read)[0], decimal) for side, text in texts])
    for reason in batch.invalid["reason"]:
        raise InputError(None, re.sub(r", column '([^']+)'", lambda match: _as_flag(match[1]), reason))
    for warning in warnings:
        warn(re.sub(r"^column '([^']+)'", lambda match: _as_flag(match[1]), warning))
    return batch


def design_from_form(
    fields: Mapping[str, str], loads: Sequence[Mapping[str, str]], moves: Sequence[Mapping[str, str]] = ()
) -> tuple[DesignBatch | None, dict[str, str]]:
    """As from flags, but what is wrong is returned by its field: `stroke`, or `2.mass` for the second further load."""
    from extractors.designs.typed import read_form

    reading = read_form(fields, loads, moves)
    return reading.batch, {key.removeprefix("loads."): fault for key, fault in reading.faults.items()}


def _as_flag(header: str) -> str:
    return DESIGN_COLUMNS[header].flag if header in DESIGN_COLUMNS else header
