"""The tables beside the designs: further loads and moves. Each row is given to the design that it names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from extractors.designs.cells import Read, read_flags, read_frame, read_sheet, sheet_header
from extractors.designs.headers import (
    DESIGN_HEADERS,
    LOAD_HEADERS,
    MOVE_HEADERS,
    HeaderError,
    Vocabulary,
    columns_named,
)
from extractors.files.encodings import encoding_doubts
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import Sheet, read_sheets
from schemas.errors import InputError
from schemas.file_names import storable
from schemas.limits import MAX_LOAD_ROWS, MAX_LOADS_PER_DESIGN, MAX_MOVES_PER_DESIGN
from schemas.loads import FURTHER_LOADS, LOAD_RULES, LOADS_SHEET, FurtherLoad
from schemas.moves import MOVE_RULES, MOVES, MOVES_SHEET, StatedMove, folded
from schemas.numbers import DecimalMark
from schemas.rules import Rule, broken_rules
from schemas.suggestions import did_you_mean

_ROWS_AT_ONCE = 40_000
_FAULTS_LISTED = 20


class Side(NamedTuple):
    """A kind of table."""

    #: What one row is, in short and in full.
    noun: str
    full_noun: str
    #: The column of a clean frame that gets each design's tuple of `record`.
    column: str
    record: Any
    sheet: str
    headers: Vocabulary
    rules: Sequence[Rule]
    most_per_design: int
    #: What a header needs besides `design`: in words, and the columns without which a sheet is some other table.
    needs: str
    marks: frozenset[str]
    #: The stem of the field to blame where a row lacks that, and the words.
    lacking: tuple[str, str]
    examples: str

    def is_named(self, sheet: Sheet) -> bool:
        return header_key(sheet.name or "") == header_key(self.sheet)

    def header_in(self, path: Path, sheet: Sheet) -> RecordSheet | None:
        """A sheet with a mounting column lists designs instead."""
        found = record_sheet(path, sheet, self.headers.header_score)
        if found is None or "mounting" in columns_named(found.header, DESIGN_HEADERS):
            return None
        return found if self.marks <= columns_named(found.header, self.headers) else None


LOADS = Side(
    "load",
    "further load",
    FURTHER_LOADS,
    FurtherLoad,
    LOADS_SHEET,
    LOAD_HEADERS,
    LOAD_RULES,
    MAX_LOADS_PER_DESIGN,
    needs="mass_kg or a force such as force_along_n",
    marks=frozenset(),
    lacking=("mass", "it has neither a mass nor a force"),
    examples="'mass=5 kg, above=200' or 'force-along=-300 N, during=out'",
)
MOVE_LIST = Side(
    "move",
    "move",
    MOVES,
    StatedMove,
    MOVES_SHEET,
    MOVE_HEADERS,
    MOVE_RULES,
    MAX_MOVES_PER_DESIGN,
    needs="distance_mm",
    marks=frozenset({"design", "distance_mm"}),
    lacking=("distance", "it has no distance"),
    examples="'distance=100, repeat=5, dwell=0.8' or 'name=home, distance=-500, speed=1.5'",
)


class SideTable(NamedTuple):
    side: Side
    source: str
    #: The fields of its record, with `design`, `place`, and `fault`, which is blank in a good row.
    rows: pd.DataFrame
    warnings: Sequence[str] = ()
    #: As in `Read`, for a row that was typed.
    doubts: Mapping[str, str] = {}


def _rows(side: Side, read: Read) -> pd.DataFrame:
    columns = side.headers.columns
    rows = pd.DataFrame(read.values).reindex(columns=list(columns))
    rows = rows.astype({name: object for name, column in columns.items() if not column.is_number})
    unread = {at for at, _ in read.faults}
    for at, column, error in broken_rules(rows, side.rules).itertuples(index=False):
        if at not in unread:
            read.faults[at, column] = error
    blanks = {name: column.default for name, column in columns.items() if column.default is not None}
    messages = read.messages()
    return (
        rows.fillna(blanks | {"name": ""})
        .rename(columns={"mass_kg": "weight_n"})
        .assign(place=[read.place(at) for at in rows.index], fault=[messages.get(at, "") for at in rows.index])
    )


def from_sheet(side: Side, sheet: RecordSheet, decimal: DecimalMark | None) -> list[SideTable]:
    fields, warnings = sheet_header(sheet, side.headers)
    if sheet.sheet.row_count() - sheet.header_row > MAX_LOAD_ROWS:
        raise InputError(sheet.path, f"it has more than the {MAX_LOAD_ROWS:,} {side.noun}s that one file may have")
    pieces, said = [], [f"the {side.noun}s' column {warning}" for warning in warnings]
    for read in read_sheet(sheet, fields, decimal, _ROWS_AT_ONCE):
        pieces.append(_rows(side, read))
        said += [f"in the {side.noun}s, {warning}" for warning in read.warnings]
    said += [f"in the {side.noun}s, {row}" for row in sheet.passed_over()]
    return [SideTable(side, storable(sheet.path), pd.concat(pieces, ignore_index=True), said)] if pieces else []


def read_side(
    side: Side, given: Path | pd.DataFrame | None, decimal: DecimalMark | None, warn: Callable[[str], object]
) -> list[SideTable]:
    """Of a workbook, the sheet with its name, or else the first that has its header."""
    them = f"the {side.noun}s"
    if not isinstance(given, Path):
        if not isinstance(given, pd.DataFrame | None):
            raise InputError(them, f"they must be a DataFrame or the path of a file, not a {type(given).__name__}")
        if given is None or given.empty:
            return []
        read, warnings = read_frame(given, them, side.headers, decimal)
        said = [*(f"{them}' column {each}" for each in warnings), *(f"in {them}, {each}" for each in read.warnings)]
        return [SideTable(side, them, _rows(side, read), said)]
    sheets = sorted(read_sheets(given), key=side.is_named, reverse=True)
    headed = [found for sheet in sheets if (found := side.header_in(given, sheet))]
    if not headed:
        raise InputError(given, f"no header of {side.full_noun}s, with design and {side.needs}")
    others = (
        other.sheet
        for other in headed[1:]
        if not any(each.is_named(other.sheet) for each in (LOADS, MOVE_LIST) if each is not side)
    )
    doubts = [f"{them}' sheet '{other.name}' is not read; only one is" for other in others]
    doubts += [f"{them} are in {storable(given.name)}, and {doubt}" for doubt in encoding_doubts(given)]
    tables = from_sheet(side, headed[0], decimal)
    for doubt in doubts + [f"{storable(given.name)} has a header but no {side.noun}s, so it adds none"] * (not tables):
        warn(doubt)
    return tables


def from_flag(side: Side, text: str, design: str, decimal: DecimalMark | None) -> SideTable:
    """`mass=5 kg, above=200, during=out`: the columns without their units, each with its value."""
    source, columns = storable(f"--{side.full_noun.replace(' ', '-')} '{text}'"), side.headers.columns
    stems = [stem for stem in side.headers.stems if stem != "design"]
    lead, *pieces = re.split(r"(?:^|[,;\s])\s*([^\W\d][\w-]*)\s*=", text)
    flags = {"design": design}
    if lead.strip() or not pieces:
        raise InputError(source, f"write it as in {side.examples}")
    for key, value in zip(map(header_key, pieces[::2]), pieces[1::2], strict=True):
        stem = columns[key].stem if key in columns else key
        if stem not in stems:
            raise InputError(source, f"'{key}' is not one of {', '.join(stems).replace('_', '-')}")
        if stem in flags:
            raise InputError(source, f"'{key}' is given twice; give the flag once for each {side.noun}")
        flags[stem] = value.strip(" ,;")
    table, faults = from_fields(side, flags, source, decimal)
    if table is None:
        raise InputError(source, side.lacking[1])
    for stem, error in faults.items():
        raise InputError(source, error, stem.replace("_", "-"))
    return table


def from_fields(
    side: Side, fields: Mapping[str, str], source: str, decimal: DecimalMark | None
) -> tuple[SideTable | None, dict[str, str]]:
    """One row from texts by column stem, with what is wrong by stem."""
    try:
        read = read_flags(fields, side.headers, decimal)
    except HeaderError:
        return None, dict([side.lacking])
    doubts = {side.headers.columns[column].stem: doubt for column, doubt in read.doubts.items()}
    table = SideTable(side, source, _rows(side, read), [f"{source}: {each}" for each in doubts.values()], doubts)
    return table, {side.headers.columns[column].stem: error for (_, column), error in read.faults.items()}


class Assigned:
    """The rows of one kind by the number of their design. One that belongs to no design, or to several, refuses the
    whole run: any design might be the one that lacks it."""

    def __init__(self, tables: Sequence[SideTable], design_names: Iterable[str]) -> None:
        self.side, names = tables[0].side, pd.Series(list(design_names), dtype=object)
        names.index += 1
        rows = pd.concat(table.rows.assign(number=_owners(table, names), source=table.source) for table in tables)
        self._rows, most = rows.sort_values("number", kind="stable", ignore_index=True), self.side.most_per_design
        for row in self._rows[self._rows.groupby("number").cumcount() == most].itertuples():
            cause = f"the design '{row.design!s}' has more than the {most} {self.side.noun}s that one may have"
            raise InputError(str(row.source), cause, str(row.place))

    def rows_of(self, numbers: pd.RangeIndex) -> pd.DataFrame:
        start, stop = np.searchsorted(self._rows["number"].to_numpy(), [numbers.start, numbers.stop])
        return self._rows.iloc[start:stop]

    def records_of(self, numbers: pd.RangeIndex) -> pd.Series[Any]:
        """A tuple for each of these designs."""
        rows, records = self.rows_of(numbers), list[tuple[Any, ...]]([()] * len(numbers))
        fields = (rows[name].tolist() for name in self.side.record._fields)
        for at, record in zip((rows["number"] - numbers.start).tolist(), map(self.side.record, *fields), strict=True):
            records[at] += (record,)
        return pd.Series(records, numbers, dtype=object)

    def cited(self, source: str, fault: str) -> str:
        """The source of a row that was typed is the option itself."""
        return f"a {self.side.full_noun} in {source if source.startswith('--') else Path(source).name}, {fault}"


def _owners(table: SideTable, names: pd.Series[str]) -> pd.Series[int]:
    """A name counts as it is written, or else in any letter case and spacing."""

    def numbers(wanted: pd.Series[str], names: pd.Series[str]) -> pd.Series[float]:
        unique = names.drop_duplicates(keep=False)
        return wanted.map(pd.Series(unique.index, index=unique.to_numpy())).astype(float)

    wanted, plain = table.rows["design"].astype(object), names.map(folded)
    found = numbers(wanted, names).fillna(numbers(wanted.map(folded), plain))
    faults = []
    for name, place in table.rows.loc[found.isna(), ["design", "place"]].head(_FAULTS_LISTED).to_numpy():
        if not name:
            faults.append(f"{place}: the {table.side.noun} names no design")
        elif count := int((plain == folded(name)).sum()):
            faults.append(f"{place}: {count} designs are named '{name}'; give each a name of its own")
        else:
            faults.append(f"{place}: no design is named '{name}'.{did_you_mean(name, names.head(1000))}")
    if faults:
        more = [f"and {count:,} more"] if (count := int(found.isna().sum()) - len(faults)) else []
        lead = f"nothing was checked, because each {table.side.noun} must belong to one design:"
        raise InputError(table.source, "\n  ".join([lead, *faults, *more]))
    return found.astype(int)
