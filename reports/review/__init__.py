"""The catalog review: what was read, what was not, and where the catalogs disagree. It needs only the warehouse."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from itertools import groupby
from typing import Any

from reports.display_units import Units
from reports.pages import template
from reports.refresh_summary import CHANGE_COLUMNS, change_row
from reports.review import charts
from reports.review.columns import read_tables
from reports.review.crops import Cropper, RenderPage
from reports.text_safety import for_csv
from schemas.numbers import plain
from warehouse import queries
from warehouse.changes import compare, edition_snapshot
from warehouse.connection import Connection, fetch

#: The page says so where it leaves any out.
MOST_LISTED = 1000

_SOURCES = """
    SELECT s.part_number AS part, s.role, s.printed, s.read_as, o.*
    FROM spec_sources s JOIN observations o USING (observation_id)
    WHERE {}
    ORDER BY s.role <> 'kept', s.role = 'rejected', o.printed_unit <> o.unit, s.read_as, o.scope,
        o.source_file, o.page, o.line, o.top"""
_IN_CONFLICT = "EXISTS (FROM core.conflicts c WHERE c.part_number = s.part_number AND c.attribute = s.attribute)"
_CONTENTS = """
    SELECT p.kind, count(DISTINCT p.part_number) AS count,
        string_agg(DISTINCT p.part_number, ', ' ORDER BY p.part_number) AS parts,
        string_agg(DISTINCT o.attribute, ', ' ORDER BY o.attribute) AS attributes
    FROM raw.parts p JOIN raw.observations o USING (edition, part_number) WHERE edition = ? GROUP BY ALL ORDER BY ALL"""


def review_page(connection: Connection, units: Units, render_page: RenderPage) -> str:
    conflicts, cropper = units.rows(queries.conflicts(connection)).dicts(), Cropper(connection, render_page)
    sources: dict[tuple[str, str], list[dict[str, Any]]] = defaultdict(list)
    for row in fetch(connection, _SOURCES.format(_IN_CONFLICT)).dicts():
        sources[row["part"], row["attribute"]].append(row)
    for conflict in conflicts[:MOST_LISTED]:
        conflict["cards"] = _cards(sources[conflict["part_number"], conflict["attribute"]], cropper)
    groups = [
        list(group) for _, group in groupby(conflicts[:MOST_LISTED], lambda row: (row["status"], row["repeat_key"]))
    ]
    editions = fetch(connection, "FROM editions").dicts()
    carriages = fetch(connection, "FROM carriages ORDER BY part_number").dicts()
    vendors = sorted({each["vendor"] for each in carriages if any(each[name] for name in each if "_load_" in name)})
    inferred = [each for each in editions if each["is_current"] and each["is_inferred"]]
    return template("review.html").render(
        inferred=[each | {"tables": read_tables(connection, each["edition"], cropper)} for each in inferred],
        conflicts=conflicts,
        groups=groups,
        images=cropper.images.values(),
        editions=[_with_contents(connection, each, editions) for each in editions if each["is_current"]],
        earlier=[each for each in editions if not each["is_current"]],
        decisions=queries.decisions(connection),
        charts=list(charts.rating_charts(carriages, vendors, units)),
        frame=charts,
        vendors=vendors,
        change_columns=CHANGE_COLUMNS,
        most=MOST_LISTED,
    )


def figure_cards(connection: Connection, part: str, name: str, cropper: Cropper) -> list[dict[str, Any]]:
    query = _SOURCES.format("s.part_number = ? AND s.attribute = ?")
    return _cards(fetch(connection, query, part, name).dicts(), cropper)


def _cards(sources: list[dict[str, Any]], cropper: Cropper) -> list[dict[str, Any]]:
    """One for each value in each file, shown where it is first printed there."""
    alike: dict[tuple[object, ...], list[dict[str, Any]]] = defaultdict(list)
    for seen in sources:
        alike[seen["edition"], seen["printed_value"], seen["printed_unit"], seen["text_value"]].append(seen)
    return [
        first
        | {
            "crop": cropper.crop(first),
            "also": list(
                dict.fromkeys(each["place"].rpartition(", ")[2] for each in others if each["place"] != first["place"])
            ),
            "override": _override_line(first),
        }
        for first, *others in alike.values()
    ]


def _override_line(seen: dict[str, Any]) -> str:
    line = io.StringIO()
    value = seen["text_value"] or plain(seen["read_as"])
    cells = (seen["part"], seen["attribute"], value, seen["unit"] or "", f"as printed in {seen['source_file']}")
    csv.writer(line, lineterminator="").writerow(map(for_csv, cells))
    return line.getvalue()


def _with_contents(connection: Connection, edition: dict[str, Any], editions: list[dict[str, Any]]) -> dict[str, Any]:
    name = edition["edition"]
    replaced = [each["edition"] for each in editions if each["superseded_by"] == name]
    changes = compare(edition_snapshot(connection, *replaced), edition_snapshot(connection, name)) if replaced else []
    return edition | {
        "contents": fetch(connection, _CONTENTS, name).dicts(),
        "statements": fetch(
            connection,
            "SELECT DISTINCT attribute FROM raw.observations WHERE edition = ? AND scope = 'series' ORDER BY 1",
            name,
        ).rows,
        "notices": fetch(connection, "FROM notices WHERE edition = ? ORDER BY page, line", name).dicts(),
        "replaced": replaced,
        "changes": [change_row(change) for change in changes],
    }
