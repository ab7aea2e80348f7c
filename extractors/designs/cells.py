"""A table's cells to values by column, from a file, a DataFrame or flags alike. Each bad cell gets a message."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import starmap
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from extractors.designs.columns import (
    Faults,
    NumberColumn,
    TextColumn,
    in_base_unit,
    ramps_from_times,
    read_words,
    resembles,
    words_for_a_blank,
)
from extractors.designs.gathering import gather
from extractors.designs.headers import Field, HeaderError, Vocabulary, read_header, taken_for_the_users
from extractors.files.records import RecordSheet
from extractors.interpret.values import split_quantity
from schemas.errors import InputError
from schemas.numbers import DecimalMark, StoredNumber, decide_mark
from schemas.wording import counted

#: A column's cells as text, or as numbers where the source has them so.
Cells = TextColumn | np.ndarray[Any, np.dtype[np.float64]]


class Read(NamedTuple):
    """Some rows of a table. Rows are counted from 0 here."""

    values: dict[str, Any]
    #: By row and column.
    faults: dict[tuple[int, str], str]
    #: Rows that have cells where there is no header.
    surplus: Faults
    #: Words a row's place in its source.
    place: Callable[[int], str]
    #: Each column's header as it is written, by the column's name.
    headers: dict[str, str]
    #: About columns that were left out for what they hold, and about `doubts`.
    warnings: list[str]
    #: By column: a word in it that was read as a blank.
    doubts: dict[str, str]

    def messages(self) -> dict[int, str]:
        """All that is wrong with each bad row, in row order."""
        found: dict[int, list[str]] = defaultdict(list)
        for (at, column), error in sorted(self.faults.items()):
            found[at].append(f"{self.place(at)}, column '{self.headers.get(column, column)}': {error}")
        found |= {at: [f"{self.place(at)}: {error}"] for at, error in self.surplus.items()}
        return {at: "; ".join(found[at]) for at in sorted(found)}


@dataclass
class CellReader:
    fields: list[Field]
    decimal: DecimalMark | None
    points_are_decimal: bool = False
    #: The columns that are known to be Railbook's, whatever they hold.
    ours: set[str] = field(default_factory=set)
    marks: dict[str, set[DecimalMark]] = field(default_factory=lambda: defaultdict(set))

    def read(self, columns: Sequence[Cells], place: Callable[[int], str], surplus: Faults) -> Read:
        values: dict[str, Any] = {}
        faults: dict[str, Faults] = {}
        numbers: dict[str, NumberColumn] = {}
        for each in self.fields:
            name, cells = each.column.name, columns[each.position]
            if isinstance(cells, np.ndarray):
                values[name] = in_base_unit(each, cells)
            elif each.column.is_number:
                numbers[name] = NumberColumn(each, cells)
                self.marks[name] |= numbers[name].marks()
            elif each.column.words or each.column.takes_names:
                values[name], faults[name] = read_words(each, cells)
            else:
                values[name] = cells.texts.to_numpy(zero_copy_only=False)
        anywhere = {mark for marks in self.marks.values() for mark in marks}
        for name, column in numbers.items():
            mark = self.decimal or decide_mark(self.marks[name], anywhere)
            values[name], faults[name] = column.read(mark, self.points_are_decimal and "," not in anywhere)
        for each in (each for each in self.fields if each.column.is_a_ramp and faults.get(each.column.name)):
            name, cells = each.column.name, columns[each.position]
            mark = self.decimal or decide_mark(self.marks[name], anywhere, {"."} if self.points_are_decimal else set())
            if isinstance(cells, TextColumn):
                ramps_from_times(cells, mark, values.get("speed_m_s"), values[name], faults[name])
        warnings, doubts = [], {}
        for each in self.fields:
            name, cells = each.column.name, columns[each.position]
            if self._is_the_users(each, cells, values[name], faults.get(name)):
                warnings.append(taken_for_the_users(each.header, each.column, next(iter(faults[name].values()))))
                del values[name], faults[name]
            elif isinstance(cells, TextColumn) and (words := self._doubted(each, cells, values[name], faults)):
                (at, word), more = next(iter(words.items())), len(words) - 1
                doubts[name] = f"'{word}' is read as a blank. Give the value, or clear the cell if there is none"
                others = f" (and {counted(more, 'more such cell')})" * bool(more)
                warnings.append(f"{place(at)}, column '{each.header}'{others}: {doubts[name]}".removeprefix(", "))
        by_cell = {(at, name): error for name, found in faults.items() for at, error in found.items()}
        headers = {each.column.name: each.header for each in self.fields}
        return Read(values, by_cell, surplus, place, headers, warnings, doubts)

    @staticmethod
    def _doubted(own: Field, cells: TextColumn, values: Any, faults: Mapping[str, Faults]) -> dict[int, str]:
        column = own.column
        is_weighty = column.bears_on_verdicts and (column.is_number or column.words)
        return words_for_a_blank(cells, values, faults[column.name]) if is_weighty else {}

    def _is_the_users(self, own: Field, cells: Cells, values: Any, faults: Faults | None) -> bool:
        """Whether it only happens to have a header of ours, and has so far held nothing that fits that."""
        is_unmistakable = "_" in own.header and own.header == own.column.name
        if (
            is_unmistakable
            or not (own.column.may_be_the_users and own.column.bears_on_verdicts)
            or own.column.name in self.ours
        ):
            return False
        if pd.notna(values).any() or (faults and isinstance(cells, TextColumn) and resembles(own.column.words, cells)):
            self.ours.add(own.column.name)
        return bool(faults) and own.column.name not in self.ours


def sheet_header(sheet: RecordSheet, known: Vocabulary) -> tuple[list[Field], list[str]]:
    try:
        return read_header(sheet.header, known, sheet.units)
    except HeaderError as error:
        raise InputError(sheet.path, str(error), sheet.sheet.place(sheet.header_row)) from None


def read_sheet(sheet: RecordSheet, fields: list[Field], decimal: DecimalMark | None, at_once: int) -> Iterator[Read]:
    reader = CellReader(fields, decimal, sheet.sheet.delimiter == ",")

    def read(lines: list[int], columns: list[TextColumn], surplus: Faults) -> Read:
        return reader.read(columns, lambda at: sheet.sheet.place(lines[at]), surplus)

    return starmap(read, gather(sheet, at_once))


def frame_columns(frame: pd.DataFrame, fields: list[Field]) -> list[Cells]:
    """A null is a blank."""
    columns: list[Cells] = [TextColumn.of([])] * frame.shape[1]
    for each in fields:
        cells = frame.iloc[:, each.position]
        if each.column.is_number and cells.dtype.kind in "iuf" and (each.unit or not each.column.unit):
            columns[each.position] = cells.to_numpy(dtype=float, na_value=np.nan)
        else:
            columns[each.position] = TextColumn.of(["" if pd.isna(cell) else _as_text(cell) for cell in cells])
    return columns


def read_frame(
    frame: pd.DataFrame, source: str, known: Vocabulary, decimal: DecimalMark | None
) -> tuple[Read, list[str]]:
    """With the header's warnings."""
    try:
        fields, warnings = read_header([str(name) for name in frame.columns], known)
    except HeaderError as error:
        raise InputError(source, str(error)) from None
    read = CellReader(fields, decimal).read(frame_columns(frame, fields), lambda at: f"row {at + 1}", {})
    return read, warnings


def read_flags(flags: Mapping[str, str], known: Vocabulary, decimal: DecimalMark | None) -> Read:
    """One row from texts by column stem. A bare number is in the column's own unit. May raise HeaderError."""
    units = ((split_quantity(text) or ("", None))[1] for text in flags.values())
    columns = (known.with_unit(known.stems[stem], [unit or ""]) for stem, unit in zip(flags, units, strict=True))
    fields, _ = read_header([column.name for column in columns], known)
    reader = CellReader(fields, decimal, points_are_decimal=True, ours=set(known.columns))
    return reader.read([TextColumn.of([text]) for text in flags.values()], lambda _: "", {})


def _as_text(cell: object) -> str:
    return StoredNumber(f"{cell:.15g}") if isinstance(cell, float) else str(cell)
