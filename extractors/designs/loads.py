"""Tables of further loads, read by the rules of a design file, and each load given to the design that it names."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from extractors.designs.cells import Read, read_flags, read_frame, read_sheet, sheet_header
from extractors.designs.headers import DESIGN_HEADERS, LOAD_HEADERS, HeaderError, columns_named
from extractors.files.encodings import encoding_doubts
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import Sheet, read_sheets
from schemas.errors import InputError
from schemas.file_names import storable
from schemas.limits import MAX_LOAD_ROWS, MAX_LOADS_PER_DESIGN
from schemas.loads import LOAD_COLUMNS, LOAD_RULES, LOADS_SHEET, FurtherLoad
from schemas.numbers import DecimalMark
from schemas.rules import broken_rules
from schemas.suggestions import did_you_mean

_ROWS_AT_ONCE = 40_000
_FAULTS_LISTED = 20
FLAG = "--further-load"


class LoadTable(NamedTuple):
    source: str
    #: The columns of FurtherLoad, with `design`, `place`, and `fault`, which is blank in a good row.
    rows: pd.DataFrame
    warnings: Sequence[str] = ()


def _rows(read: Read) -> pd.DataFrame:
    rows = pd.DataFrame(read.values).reindex(columns=list(LOAD_COLUMNS))
    unread = {at for at, _ in read.faults}
    for at, column, error in broken_rules(rows, LOAD_RULES).itertuples(index=False):
        if at not in unread:
            read.faults[at, column] = error
    blanks = {name: column.default for name, column in LOAD_COLUMNS.items() if column.default is not None}
    rows = rows.astype({"during": object, "name": object}).fillna(blanks | {"name": ""})
    messages = read.messages()
    return rows.rename(columns={"mass_kg": "weight_n"}).assign(
        place=[read.place(at) for at in rows.index], fault=[messages.get(at, "") for at in rows.index]
    )


def loads_header(path: Path, sheet: Sheet) -> RecordSheet | None:
    """The sheet with its header, if it lists further loads. A sheet with a mounting column lists designs instead."""
    found = record_sheet(path, sheet, LOAD_HEADERS.header_score)
    return None if found is None or "mounting" in columns_named(found.header, DESIGN_HEADERS) else found


def is_named_loads(sheet: Sheet) -> bool:
    return header_key(sheet.name or "") == header_key(LOADS_SHEET)


def loads_from_sheet(sheet: RecordSheet, decimal: DecimalMark | None) -> list[LoadTable]:
    fields, warnings = sheet_header(sheet, LOAD_HEADERS)
    if sheet.sheet.row_count() - sheet.header_row > MAX_LOAD_ROWS:
        raise InputError(sheet.path, f"it has more than the {MAX_LOAD_ROWS:,} loads that one file may have")
    pieces = [_rows(read) for read in read_sheet(sheet, fields, decimal, _ROWS_AT_ONCE)]
    said = [f"the loads' column {warning}" for warning in warnings]
    said += [f"in the loads, {row}" for row in sheet.passed_over()]
    return [LoadTable(storable(sheet.path), pd.concat(pieces, ignore_index=True), said)] if pieces else []


def read_loads(loads: Path | pd.DataFrame, decimal: DecimalMark | None) -> list[LoadTable]:
    """Of a workbook, the sheet named Loads, or else the first that has their header."""
    if isinstance(loads, pd.DataFrame):
        if loads.empty:
            return []
        read, warnings = read_frame(loads, "the loads", LOAD_HEADERS, decimal)
        return [LoadTable("the loads", _rows(read), [f"the loads' column {warning}" for warning in warnings])]
    sheets = sorted(read_sheets(loads), key=is_named_loads, reverse=True)
    headed = [found for sheet in sheets if (found := loads_header(loads, sheet))]
    if not headed:
        raise InputError(loads, "no header of further loads, with design and mass_kg or a force such as force_along_n")
    doubts = [f"the loads' sheet '{other.sheet.name}' is not read; only one is" for other in headed[1:]]
    doubts += [f"the loads are in {storable(loads.name)}, and {doubt}" for doubt in encoding_doubts(loads)]
    return [table._replace(warnings=[*table.warnings, *doubts]) for table in loads_from_sheet(headed[0], decimal)]


def load_from_flag(text: str, design: str, decimal: DecimalMark | None) -> LoadTable:
    """`mass=5 kg, above=200, during=out`: the columns without their units, each with its value."""
    source, stems = storable(f"{FLAG} '{text}'"), [stem for stem in LOAD_HEADERS.stems if stem != "design"]
    lead, *pieces = re.split(r"(?:^|[,;\s])\s*([^\W\d][\w-]*)\s*=", text)
    flags = {"design": design}
    if lead.strip() or not pieces:
        raise InputError(source, "write it as in 'mass=5 kg, above=200' or 'force-along=-300 N, during=out'")
    for key, value in zip(map(header_key, pieces[::2]), pieces[1::2], strict=True):
        stem = LOAD_COLUMNS[key].stem if key in LOAD_COLUMNS else key
        if stem not in stems:
            raise InputError(source, f"'{key}' is not one of {', '.join(stems).replace('_', '-')}")
        if stem in flags:
            raise InputError(source, f"'{key}' is given twice; give the flag once for each load")
        flags[stem] = value.strip(" ,;")
    table, faults = load_from_fields(flags, source, decimal)
    if table is None:
        raise InputError(source, faults["mass"])
    for stem, error in faults.items():
        raise InputError(source, error, stem.replace("_", "-"))
    return table


def load_from_fields(
    fields: Mapping[str, str], source: str, decimal: DecimalMark | None
) -> tuple[LoadTable | None, dict[str, str]]:
    """One load from texts by column stem, with what is wrong by stem."""
    try:
        read = read_flags(fields, LOAD_HEADERS, decimal)
    except HeaderError:
        return None, {"mass": "it has neither a mass nor a force"}
    table = LoadTable(source, _rows(read))
    return table, {LOAD_COLUMNS[column].stem: error for (_, column), error in read.faults.items()}


class AssignedLoads:
    """The loads by the number of their design. One that belongs to no design, or to several, refuses the whole run:
    any design might be the one that lacks it."""

    def __init__(self, tables: Sequence[LoadTable], design_names: Iterable[str]) -> None:
        names = pd.Series(list(design_names), dtype=object)
        names.index += 1
        rows = pd.concat(table.rows.assign(number=_owners(table, names), source=table.source) for table in tables)
        self._rows = rows.sort_values("number", kind="stable", ignore_index=True)
        for row in self._rows[self._rows.groupby("number").cumcount() == MAX_LOADS_PER_DESIGN].itertuples():
            cause = f"the design '{row.design!s}' has more than the {MAX_LOADS_PER_DESIGN} loads that one may have"
            raise InputError(str(row.source), cause, str(row.place))

    def of(self, numbers: pd.RangeIndex) -> tuple[list[tuple[FurtherLoad, ...]], dict[int, str]]:
        """Each of these designs' loads, and by position what is wrong with them."""
        start, stop = np.searchsorted(self._rows["number"].to_numpy(), [numbers.start, numbers.stop])
        rows = self._rows.iloc[start:stop]
        loads: list[tuple[FurtherLoad, ...]] = [()] * len(numbers)
        fields = (rows[name].tolist() for name in FurtherLoad._fields)
        for at, load in zip((rows["number"] - numbers.start).tolist(), map(FurtherLoad, *fields), strict=True):
            loads[at] += (load,)
        faults: dict[int, str] = {}
        for number, source, fault in rows.loc[rows["fault"] != "", ["number", "source", "fault"]].to_numpy():
            at, message = number - numbers.start, f"a further load in {Path(source).name}, {fault}"
            faults[at] = f"{faults[at]}; {message}" if at in faults else message
        return loads, faults


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())


def _owners(table: LoadTable, names: pd.Series[str]) -> pd.Series[int]:
    """A name counts as it is written, or else in any letter case and spacing."""

    def numbers(wanted: pd.Series[str], names: pd.Series[str]) -> pd.Series[float]:
        unique = names.drop_duplicates(keep=False)
        return wanted.map(pd.Series(unique.index, index=unique.to_numpy())).astype(float)

    wanted, folded = table.rows["design"].astype(object), names.map(_folded)
    found = numbers(wanted, names).fillna(numbers(wanted.map(_folded), folded))
    faults = []
    for name, place in table.rows.loc[found.isna(), ["design", "place"]].head(_FAULTS_LISTED).to_numpy():
        if not name:
            faults.append(f"{place}: the load names no design")
        elif count := int((folded == _folded(name)).sum()):
            faults.append(f"{place}: {count} designs are named '{name}'; give each a name of its own")
        else:
            faults.append(f"{place}: no design is named '{name}'.{did_you_mean(name, names.head(1000))}")
    if faults:
        more = [f"and {count:,} more"] if (count := int(found.isna().sum()) - len(faults)) else []
        lead = "nothing was checked, because each load must belong to one design:"
        raise InputError(table.source, "\n  ".join([lead, *faults, *more]))
    return found.astype(int)
