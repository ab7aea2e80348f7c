"""Every part with its reconciled figures, in one query."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from schemas.attributes import attribute
from schemas.frames import FIGURES, PARTS, frame_of, validated
from schemas.parts import EVERY_CARRIAGE, NO_OFFER, CarriageFilter, Figure, Offer, Part, Rival
from warehouse.carriage_filter import narrowed
from warehouse.connection import Connection, fetch, sql_text
from warehouse.reading import reading
from warehouse.reconcile.rules import CONVERSION_TOLERANCE, within

#: Where two have figures of one part, it is the one that has more.
_BUNDLED_EDITIONS = """
    SELECT s.part_number, mode(e.source_file || coalesce(' (' || e.published || ')', ''))
    FROM core.spec_sources s JOIN raw.observations USING (observation_id) JOIN raw.editions e USING (edition)
    WHERE e.is_library GROUP BY ALL"""
#: Of several rows for one part, the worst of each column.
_OFFERS = """
    SELECT part_number, max(price), any_value(currency), max(lead_time_days), min(is_approved)
    FROM core.price_list GROUP BY ALL"""


def load_parts(connection: Connection) -> dict[str, Part]:
    rows, source = fetch(connection, sql_text("figures.sql")).rows, "the warehouse"
    # Other clients can write to the file, so what the reconciliation once validated is not taken on trust.
    validated(PARTS, frame_of(PARTS, (row[:-3] for row in rows)), source)
    validated(FIGURES, frame_of(FIGURES, ((row[0], *figure[:5]) for row in rows for figure in row[-1] or [])), source)
    bundled = {row[0]: row[1] for row in fetch(connection, _BUNDLED_EDITIONS).rows}
    offers = {row[0]: Offer(*row[1:]) for row in fetch(connection, _OFFERS).rows}
    parts = [
        Part(
            *identity,
            json.loads(traits),
            {row[0]: _figure(*row[1:]) for row in figures or []},
            bundled.get(identity[0]),
            tuple(spellings),
            offers.get(identity[0], NO_OFFER),
        )  # type: ignore[call-arg]
        for *identity, traits, spellings, figures in rows
    ]
    real = {(part.vendor, part.rail) for part in parts if part.kind == "carriage" and "placeholder" not in part.traits}
    return {
        part.part_number: part for part in parts if not (_is_empty_stand_in(part) and (part.vendor, part.rail) in real)
    }


def read_parts(db: Path, wanted: CarriageFilter = EVERY_CARRIAGE) -> dict[str, Part]:
    with reading(db) as connection:
        return narrowed(load_parts(connection), wanted)


def _is_empty_stand_in(part: Part) -> bool:
    """A bare size, such as L1018-20, stands in for its carriages. It is dropped once a real one is loaded."""
    return "placeholder" in part.traits and not any(attribute(name).is_rating for name in part.figures)


def _figure(
    value: float | None,
    text: str | None,
    _unit: str | None,
    is_doubtful: bool,
    place: str,
    inherited_from: str | None,
    rivals: Sequence[dict[str, Any]] | None,
    conflict: str | None,
    is_preferred: bool,
) -> Figure:
    # 6.56 ft and 2000 mm are the same rejected value, so only the one with fewer digits is kept.
    distinct: list[Rival] = []
    for rival in sorted((Rival(**rival) for rival in rivals or []), key=lambda rival: (len(str(rival.value)), rival)):
        if not any(within(rival.value, other.value, CONVERSION_TOLERANCE) for other in distinct):
            distinct.append(rival)
    return Figure(value, text, place, inherited_from, is_doubtful, tuple(sorted(distinct)), conflict, is_preferred)
