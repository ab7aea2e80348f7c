"""A starter workbook for designs, with drop-downs and notes."""

from __future__ import annotations

import csv
from pathlib import Path

import xlsxwriter

from schemas.designs import DESIGN_COLUMNS, DesignColumn
from schemas.numbers import readings
from schemas.units import unit_label

_EXAMPLE_ROWS = 3
_PREPARED_ROWS = 5000
_ADVICE = (
    "One design to a row. Replace the examples, and leave blank what does not apply.",
    "Distances start at the centre of the carriage pattern, on the carriages' top face.",
    "A header or a cell may name another unit, as in Load (lbf) or 12 ft.",
    "Then run: railbook select on this file, or railbook report with -o report.html",
)


def when_blank(column: DesignColumn) -> str:
    if column.default is not None:
        return str(column.default)
    special = {"design": "its number", "mounting": "required", "load_n": "give mass_kg", "mass_kg": "give load_n"}
    return special.get(column.name, "required with two" if "spacing" in column.name else "not checked")


def write_template(path: Path, examples: Path) -> None:
    with examples.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))[:_EXAMPLE_ROWS]
    with xlsxwriter.Workbook(str(path)) as book:
        heading = book.add_format({"bold": True, "bg_color": "#dde5ee", "bottom": 1})
        sheet, notes = book.add_worksheet("Designs"), book.add_worksheet("Notes")
        sheet.freeze_panes(1, 1)
        notes.write_column(0, 0, _ADVICE)
        notes.write_row(len(_ADVICE) + 1, 0, ("Column", "Meaning", "Unit or choices", "When blank"), heading)
        for col, width in enumerate((24, 70, 36, 18)):
            notes.set_column(col, col, width)
        for col, column in enumerate(DESIGN_COLUMNS.values()):
            sheet.write_string(0, col, column.name, heading)
            sheet.set_column(col, col, 24 if column.name == "design" else max(len(column.name) + 2, 12))
            sheet.write_comment(0, col, f"{column.meaning}. When blank: {when_blank(column)}.", {"x_scale": 1.6})
            if choices := list(column.words or (("1", "2") if column.name in ("rails", "carriages_per_rail") else ())):
                sheet.data_validation(1, col, _PREPARED_ROWS, col, {"validate": "list", "source": choices})
            texts = (row.get(column.name, "") for row in rows)
            sheet.write_column(1, col, [float(text) if readings(text) else text for text in texts])
            about = (column.name, column.meaning, ", ".join(choices) or unit_label(column.unit), when_blank(column))
            notes.write_row(len(_ADVICE) + 2 + col, 0, about)
