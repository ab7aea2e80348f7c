"""Designs as a workbook that Railbook reads, with drop-downs and notes."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
import xlsxwriter

from schemas.columns import DesignColumn
from schemas.design_columns import CLEAN_COLUMNS, DESIGN_COLUMNS
from schemas.loads import LOAD_COLUMNS, LOADS_SHEET, loads_of
from schemas.moves import MOVE_COLUMNS, MOVES_SHEET, moves_in
from schemas.numbers import readings
from schemas.units import GRAVITY, unit_label, was_a_mass

INPUT_SHEETS = {"Designs": DESIGN_COLUMNS, LOADS_SHEET: LOAD_COLUMNS, MOVES_SHEET: MOVE_COLUMNS}
_EXAMPLE_ROWS = 3
_PREPARED_ROWS = 5000
_ADVICE = (
    "One design to a row. Replace any examples, and leave blank what does not apply.",
    "Distances start at the centre of the carriage pattern, on the carriages' top face.",
    "A header or a cell may name another unit, as in Load (lbf) or 12 ft.",
    f"Further masses and process forces go on the sheet {LOADS_SHEET}, one to a row, with the name of their design.",
    f"A cycle of several strokes goes on the sheet {MOVES_SHEET}. Without any, a design goes out and back.",
    "Then run: railbook select on this file, or railbook report with -o report.html",
)


Row = dict[str, float | str]


def file_rows(design: Mapping[Any, Any]) -> tuple[Row, list[Row], list[Row]]:
    """A clean design, its further loads and its moves as the rows of a file, without what a blank means anyway."""
    values = {name: column.written(design[name]) for name, column in CLEAN_COLUMNS.items()}
    row = {
        name: values[name]
        for name, column in CLEAN_COLUMNS.items()
        if not pd.isna(values[name]) and values[name] != column.default
    }
    if was_a_mass(design["load_n"]):
        mass = design["load_n"] / GRAVITY
        row = {
            "mass_kg" if name == "load_n" else name: mass if name == "load_n" else value for name, value in row.items()
        }
    loads = []
    for load in loads_of(design):
        own = load._asdict() | {"design": design["design"], "mass_kg": load.weight_n / GRAVITY}
        stated = {name: own[name] for name, column in LOAD_COLUMNS.items() if own[name] not in (column.default, "")}
        loads.append({"mass_kg": 0.0} | stated if not any("force" in name for name in stated) else stated)
    moves = [{"design": design["design"], **move._asdict()} for move in moves_in(design)]
    return row, loads, [{name: value for name, value in move.items() if not pd.isna(value)} for move in moves]


def rows_of_all(designs: Iterable[Mapping[Any, Any]]) -> tuple[list[Row], list[Row], list[Row]]:
    rows = list(map(file_rows, designs))
    return (
        [row for row, _, _ in rows],
        [load for _, loads, _ in rows for load in loads],
        [move for _, _, moves in rows for move in moves],
    )


def input_tables(designs: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The rows of clean designs on each of INPUT_SHEETS."""
    tables = rows_of_all(designs.to_dict("records"))
    sheets = zip(INPUT_SHEETS.items(), tables, strict=True)
    return {name: pd.DataFrame(table, columns=list(columns), dtype=object) for (name, columns), table in sheets}


class InUnit(NamedTuple):
    """A number whose cell shows another unit than its column's."""

    value: float
    unit: str


def _write_table(
    book: Any, name: str, columns: Mapping[str, DesignColumn], rows: Sequence[Mapping[str, Any]], heading: Any
) -> None:
    @cache
    def showing(unit: str) -> Any:
        return book.add_format({"num_format": "General" + "".join(f"\\{sign}" for sign in f" {unit}")})

    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 1)
    for col, column in enumerate(columns.values()):
        sheet.write_string(0, col, column.name, heading)
        sheet.set_column(col, col, 24 if column.name in ("design", "name") else max(len(column.name) + 2, 12))
        sheet.write_comment(0, col, f"{column.meaning}. When blank: {column.when_blank}.", {"x_scale": 1.6})
        if column.choices:
            sheet.data_validation(
                1,
                col,
                _PREPARED_ROWS,
                col,
                {"validate": "list", "source": column.choices, "show_error": not column.takes_names},
            )
        for at, cell in enumerate((row.get(column.name, "") for row in rows), start=1):
            if isinstance(cell, InUnit):
                sheet.write_number(at, col, cell.value, showing(cell.unit))
            elif cell != "":
                (sheet.write_string if isinstance(cell, str) else sheet.write_number)(at, col, cell)


def write_template(path: Path, examples: Path) -> None:
    """The sheets of loads and moves are left empty, since an example there would outlive the design that it names."""
    with examples.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))[:_EXAMPLE_ROWS]
    write_designs(
        path,
        [{name: float(text) if text and readings(text) else text or "" for name, text in row.items()} for row in rows],
        [],
        [],
    )


def write_designs(
    path: Path,
    rows: Sequence[Mapping[str, Any]],
    loads: Sequence[Mapping[str, Any]],
    moves: Sequence[Mapping[str, Any]],
) -> None:
    with xlsxwriter.Workbook(str(path), {"strings_to_formulas": False, "strings_to_urls": False}) as book:
        heading = book.add_format({"bold": True, "bg_color": "#dde5ee", "bottom": 1})
        for (name, columns), entries in zip(INPUT_SHEETS.items(), (rows, loads, moves), strict=True):
            _write_table(book, name, columns, entries, heading)
        notes, row = book.add_worksheet("Notes"), len(_ADVICE) + 1
        notes.write_column(0, 0, _ADVICE)
        for col, width in enumerate((24, 100, 44, 32)):
            notes.set_column(col, col, width)
        for name, columns in INPUT_SHEETS.items():
            notes.write_row(row, 0, (f"Column of {name}", "Meaning", "Unit or choices", "When blank"), heading)
            for at, column in enumerate(columns.values(), start=row + 1):
                allowed = ", ".join(column.choices) or unit_label(column.unit)
                notes.write_row(at, 0, (column.name, column.meaning, allowed, column.when_blank))
            row += len(columns) + 2
