"""Design files as people write them, to clean frames. A bad row is set aside with its reason; the rest go on."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from extractors.designs.columns import Faults, NumberColumn, TextColumn, in_base_unit, read_words
from extractors.designs.gathering import gather
from extractors.designs.headers import STEMS, Field, HeaderError, header_score, read_header
from extractors.files import encoding_doubts
from extractors.records import RecordSheet, find_record_sheets
from schemas.designs import DESIGN_COLUMNS, DesignBatch, design_faults, with_defaults
from schemas.errors import InputError
from schemas.limits import MAX_DESIGN_ROWS
from schemas.numbers import DecimalMark, StoredNumber, decide_mark

BATCH_ROWS = 40_000

#: A column's cells as text, or as numbers where the source has them so.
Cells = TextColumn | np.ndarray[Any, np.dtype[np.float64]]


@dataclass
class _Cleaner:
    fields: list[Field]
    points_are_decimal: bool = False
    decimal: DecimalMark | None = None
    marks: dict[str, set[DecimalMark]] = field(default_factory=lambda: defaultdict(set))

    def clean(self, columns: Sequence[Cells], first: int, place: Callable[[int], str], surplus: Faults) -> DesignBatch:
        """`first` is the number of the first design, and `place` words a position in the batch."""
        values, faults = self._read(columns)
        headers = {each.column.name: each.header for each in self.fields}
        index = pd.RangeIndex(first, first + len(next(iter(values.values()))))
        if "mass_kg" in values:
            mass, load = values.pop("mass_kg"), values.get("load_n", np.full(len(index), np.nan))
            # Both may be given where they agree, as closely as the usual values of g do.
            for at in np.flatnonzero(abs(mass - load) > 0.021 * abs(load)).tolist():
                faults.setdefault((at, "load_n"), f"it does not agree with '{headers['mass_kg']}'; give only one")
            values["load_n"] = np.fmax(load, mass)
            headers["load_n"] = "' or '".join(headers[name] for name in ("load_n", "mass_kg") if name in headers)
        names = values.get("design", np.full(len(index), "", dtype=object))
        values["design"] = [name or str(number) for number, name in enumerate(names, start=first)]
        designs = with_defaults(pd.DataFrame(values, index=index))
        for row, column, error in design_faults(designs).itertuples(index=False):
            if column != "load_n" or (row - first, "mass_kg") not in faults:
                faults.setdefault((row - first, column), error)

        messages: dict[int, list[str]] = defaultdict(list)
        for (at, column), error in sorted(faults.items()):
            if at not in surplus:
                messages[at].append(f"{place(at)}, column '{headers.get(column, column)}': {error}")
        messages |= {at: [f"{place(at)}: {error}"] for at, error in surplus.items()}
        bad = sorted(messages)
        invalid = pd.DataFrame(
            {"design": designs["design"].iloc[bad], "reason": ["; ".join(messages[at]) for at in bad]}
        )
        return DesignBatch(designs.drop(index[bad]), invalid)

    def _read(self, columns: Sequence[Cells]) -> tuple[dict[str, Any], dict[tuple[int, str], str]]:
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
            elif each.column.words:
                values[name], faults[name] = read_words(each, cells)
            else:
                values[name] = cells.texts.to_numpy(zero_copy_only=False)
        anywhere = {mark for marks in self.marks.values() for mark in marks}
        for name, column in numbers.items():
            mark = self.decimal or decide_mark(self.marks[name], anywhere)
            values[name], faults[name] = column.read(mark, self.points_are_decimal and "," not in anywhere)
        return values, {(at, name): error for name, found in faults.items() for at, error in found.items()}


class DesignFile:
    """Iterating reads the file in batches, so that memory stays flat. Designs are numbered from 1."""

    def __init__(self, path: Path, decimal: DecimalMark | None = None) -> None:
        self.path, self._decimal = path, decimal
        sheets = find_record_sheets(path, header_score)
        if not sheets:
            raise InputError(
                path, "no header with mounting and load_n or mass_kg; `railbook template` writes a starter"
            )
        self._sheet: RecordSheet = sheets[0]
        try:
            self._fields, self.warnings = read_header(self._sheet.header)
        except HeaderError as error:
            raise InputError(path, str(error), self._sheet.sheet.place(self._sheet.header_row)) from None
        self.warnings += [
            f"sheet '{other.sheet.name}' is not read; only the first with designs is" for other in sheets[1:]
        ]
        self.warnings += encoding_doubts(path)
        if next(self._sheet.rows(), None) is None:
            raise InputError(path, "it has a header but no designs")
        # Counting lines takes seconds, where finding out by checking them would take many minutes.
        if self._sheet.sheet.row_count() - self._sheet.header_row > MAX_DESIGN_ROWS:
            raise InputError(path, f"it has more than the {MAX_DESIGN_ROWS:,} designs that one file may have")

    def __iter__(self) -> Iterator[DesignBatch]:
        sheet = self._sheet.sheet
        cleaner = _Cleaner(self._fields, sheet.delimiter == ",", self._decimal)
        rows = self._sheet.rows()
        for first in count(1, BATCH_ROWS):
            lines, columns, surplus = gather(self._sheet, rows, BATCH_ROWS)
            if not lines:
                return
            yield cleaner.clean(columns, first, lambda at: sheet.place(lines[at]), surplus)  # noqa: B023


def designs_from_frame(
    frame: pd.DataFrame, source: str, decimal: DecimalMark | None = None
) -> tuple[DesignBatch, list[str]]:
    """The same reading for a DataFrame, with its warnings. A null is a blank."""
    try:
        fields, warnings = read_header([str(name) for name in frame.columns])
    except HeaderError as error:
        raise InputError(source, str(error)) from None
    columns: list[Cells] = [TextColumn.of([])] * frame.shape[1]
    for each in fields:
        cells = frame.iloc[:, each.position]
        if each.column.is_number and cells.dtype.kind in "iuf" and (each.unit or not each.column.unit):
            columns[each.position] = cells.to_numpy(dtype=float, na_value=np.nan)
        else:
            columns[each.position] = TextColumn.of(["" if pd.isna(cell) else _as_text(cell) for cell in cells])
    return _Cleaner(fields, decimal=decimal).clean(columns, 1, lambda at: f"row {at + 1}", {}), warnings


def design_from_flags(flags: Mapping[str, str], decimal: DecimalMark | None = None) -> DesignBatch:
    """One design from texts by column stem. A bare number is in the column's own unit."""
    fields, _ = read_header([STEMS[stem].name for stem in flags])
    cleaner = _Cleaner(fields, points_are_decimal=True, decimal=decimal)
    batch = cleaner.clean([TextColumn.of([text]) for text in flags.values()], 1, lambda _: "", {})
    for reason in batch.invalid["reason"]:
        raise InputError(None, re.sub(r", column '([^']+)'", lambda match: _as_flag(match[1]), reason))
    return batch


def _as_flag(header: str) -> str:
    return f"--{DESIGN_COLUMNS[header].stem.replace('_', '-')}" if header in DESIGN_COLUMNS else header


def _as_text(cell: object) -> str:
    return StoredNumber(f"{cell:.15g}") if isinstance(cell, float) else str(cell)
