"""Which of a file's sheets holds the designs, and which hold their further loads and moves."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import filterfalse, islice
from pathlib import Path
from typing import NamedTuple

from extractors.designs.headers import DESIGN_HEADERS, HeaderError, columns_named, read_header
from extractors.designs.side_tables import LOADS, MOVE_LIST, Side
from extractors.files.records import RecordSheet, header_key, record_sheet
from extractors.files.sheets import Sheet, read_sheets
from schemas.moves import folded

_ROWS_FOR_RESULTS = 6


class Sheets(NamedTuple):
    designs: list[RecordSheet]
    beside: list[tuple[Side, RecordSheet]]
    #: A warning for each that might have been meant to be read.
    passed_over: list[str]


def _has_results(sheet: Sheet) -> bool:
    """As in a report, which has its designs on another sheet."""
    rows = [{header_key(cell) for cell in cells} for _, cells in islice(sheet.rows(), _ROWS_FOR_RESULTS)]
    is_input = any(side.is_named(sheet) for side in (LOADS, MOVE_LIST)) or any("mounting" in row for row in rows)
    return bool(sheet.name) and not is_input and any("verdict" in row and row & {"part_number", "item"} for row in rows)


def sorted_sheets(path: Path) -> Sheets:
    found = Sheets([], [], [])
    for sheet in filterfalse(_has_results, read_sheets(path, with_hidden=True)):
        named = next((side for side in (LOADS, MOVE_LIST) if side.is_named(sheet)), None)
        sides = [named] if named else [MOVE_LIST, LOADS] if sheet.name else []
        side, header = next(((side, header) for side in sides if (header := side.header_in(path, sheet))), (None, None))
        of_designs = None if header else record_sheet(path, sheet, DESIGN_HEADERS.header_score)
        if named and header:
            found.beside.append((named, header))
        elif side:
            found.passed_over.append(
                f"sheet '{sheet.name}' is not read; to be read as {side.noun}s, name it {side.sheet}"
            )
        elif of_designs and (not named or "mounting" in columns_named(of_designs.header, DESIGN_HEADERS)):
            found.designs.append(of_designs)
        elif named and next(sheet.rows(), None):
            found.passed_over.append(
                f"sheet '{sheet.name}' is not read: it has no header with design and {named.needs}"
            )
    return found


def why_the_users_own(moves: RecordSheet, design_names: Iterable[str]) -> str | None:
    """A sheet named Moves may be older than Railbook's, and list something else. The template's header settles it."""
    if "distance_mm" in moves.header:
        return None
    try:
        fields, _ = read_header(moves.header, MOVE_LIST.headers, moves.units)
    except HeaderError as error:
        return str(error)
    at = next(field.position for field in fields if field.column.name == "design")
    named = {folded(cells[at]) for _, cells in moves.rows() if at < len(cells)}
    return "it names none of the designs" if named and named.isdisjoint(map(folded, design_names)) else None
