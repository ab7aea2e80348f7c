"""Every part with its reconciled figures, in one query."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from schemas.attributes import attribute
from schemas.parts import Figure, Part, Rival
from warehouse.connection import Connection, fetch, sql_text


def load_parts(connection: Connection) -> dict[str, Part]:
    parts = [
        Part(*identity, json.loads(traits), {row[0]: _figure(*row[1:]) for row in figures or []})  # type: ignore[call-arg]
        for *identity, traits, figures in fetch(connection, sql_text("figures.sql")).rows
    ]
    real = {(part.vendor, part.rail) for part in parts if part.kind == "carriage" and "placeholder" not in part.traits}
    return {
        part.part_number: part for part in parts if not (_is_empty_stand_in(part) and (part.vendor, part.rail) in real)
    }


def _is_empty_stand_in(part: Part) -> bool:
    """A size that stands for its carriages has done its job once one of them is loaded."""
    return "placeholder" in part.traits and not any(attribute(name).is_rating for name in part.figures)


def _figure(
    value: float | None,
    text: str | None,
    place: str,
    inherited_from: str | None,
    is_doubtful: bool,
    rivals: Sequence[dict[str, Any]] | None,
    conflict: str | None,
) -> Figure:
    one_place_each = {rival.value: rival for rival in sorted((Rival(**rival) for rival in rivals or []), reverse=True)}
    return Figure(value, text, place, inherited_from, is_doubtful, tuple(sorted(one_place_each.values())), conflict)
