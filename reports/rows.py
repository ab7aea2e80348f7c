"""Rows on standard output, as a table, CSV or JSON."""

from __future__ import annotations

import csv
import json
import math
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal
from enum import StrEnum
from typing import Any

from reports.text_safety import for_csv, for_json, for_terminal


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class _Terminal:
    def write(self, text: str) -> int:
        return sys.stdout.write(for_terminal(text))


def print_rows(columns: Sequence[str], rows: Iterable[Sequence[Any]], output: Format) -> None:
    if output is Format.table:
        from reports.terminal import print_table

        print_table(columns, list(rows))
    elif output is Format.csv:
        # A file or a pipe gets the names as they are.
        writer = csv.writer(_Terminal() if sys.stdout.isatty() else sys.stdout, lineterminator="\n")
        writer.writerow(map(for_csv, columns))
        writer.writerows([_csv_cell(value) for value in row] for row in rows)
    else:
        names = _distinct(columns)
        sys.stdout.write("[")
        for index, row in enumerate(rows):
            sys.stdout.write(f"{',' if index else ''}\n{as_json(dict(zip(names, row, strict=True)))}")
        sys.stdout.write("\n]\n")


def _distinct(columns: Sequence[str]) -> list[str]:
    """An object cannot hold one name twice, as the result of a join can."""
    names: list[str] = []
    for column in columns:
        while column in names:
            column += "_"
        names.append(column)
    return names


def as_json(value: object) -> str:
    return for_json(json.dumps(_plain(value), ensure_ascii=False, default=str))


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value


def _csv_cell(value: object) -> object:
    if isinstance(value, str):
        return for_csv(value)
    return as_json(value) if isinstance(value, dict | list | tuple) else _plain(value)
