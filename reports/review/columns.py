"""What each column of an inferred catalog was taken for, laid over the page on which it is printed."""

from __future__ import annotations

from itertools import groupby
from typing import Any, NamedTuple

from reports.review.crops import Cropper
from schemas.units import unit_label
from warehouse.connection import Connection, fetch

#: A general catalog has hundreds of tables, most with the header of one before.
MOST_TABLES = 12
#: In sizes of the labels' type: room for the part numbers, the header and the labels.
_FOR_NAMES, _FOR_HEADER, _FOR_LABELS = 8, 8, 11


class View(NamedTuple):
    page: str
    window: tuple[float, float, float, float]
    font_size: float
    #: Where the labels begin.
    floor: float
    #: The parts stand side by side, so each figure has a row, with its label on the right.
    is_turned: bool
    columns: list[dict[str, Any]]


class ReadTable(NamedTuple):
    number: int
    page: int | None
    columns: list[dict[str, Any]]
    views: list[View]


def read_tables(connection: Connection, edition: str, cropper: Cropper) -> list[ReadTable]:
    """One for each header that differs from those before it, the fullest first."""
    query = "FROM raw.meanings WHERE edition = ? ORDER BY table_number, column_number"
    tables: dict[tuple[object, ...], ReadTable] = {}
    for number, group in groupby(fetch(connection, query, edition).dicts(), lambda row: row["table_number"]):
        columns = [_with_words(row) for row in group]
        key = tuple((each["heading"], each["label"]) for each in columns)
        if key not in tables and len(tables) < MOST_TABLES:
            placed = [each for each in columns if each["x0"] is not None and cropper.has_page(edition, each["page"])]
            views = [_view(edition, list(own), cropper) for _, own in groupby(placed, lambda each: each["page"])]
            tables[key] = ReadTable(number, columns[0]["page"], columns, views)
    return sorted(tables.values(), key=lambda table: -sum(each["state"] == "taken" for each in table.columns))


def _with_words(column: dict[str, Any]) -> dict[str, Any]:
    names = " and ".join(name.replace("_", " ") for name in column["attributes"])
    state = "taken" if names else "open" if column["evidence"] else "unused"
    taken_for = names + f" in {unit_label(column['unit'])}" * bool(column["unit"]) if names else "not read"
    return column | {"state": state, "label": names or "?" * (state == "open"), "taken_for": taken_for}


def _view(edition: str, columns: list[dict[str, Any]], cropper: Cropper) -> View:
    image = cropper.image(edition, columns[0]["page"])
    left, right = min(each["x0"] for each in columns), max(each["x1"] for each in columns)
    top, floor = min(each["top"] for each in columns), max(each["bottom"] for each in columns)
    # Pages come in any size, so all is measured by the table's width.
    size = max(right - left, 0.45 * image.width) / 75
    is_turned = all(each["x1"] - each["x0"] > (right - left) / 2 for each in columns[-2:])
    left, top = max(left - _FOR_NAMES * size, 0), max(top - _FOR_HEADER * size, 0)
    window = left, top, right + _FOR_LABELS * size - left, floor + (1 if is_turned else _FOR_LABELS) * size - top
    return View(
        image.name,
        window,
        size,
        (right if is_turned else floor) + size / 2,
        is_turned,
        [each for each in columns if each["label"]],
    )
