"""The parts as they would be with one edition current instead of another."""

from __future__ import annotations

from pathlib import Path

from schemas.parts import Part
from warehouse.connection import fetch
from warehouse.figures import load_parts
from warehouse.rebuild import current_editions, rebuild
from warehouse.writing import trying_out


def parts_under_each(db: Path, *editions: str) -> list[dict[str, Part]]:
    """Each edition takes the place of all of them and their successors. Other catalogs and overrides stay."""
    with trying_out(db) as draft:
        connection = draft.connection
        lineage = fetch(connection, "SELECT edition, superseded_by FROM raw.editions")
        successors = {row[0]: row[1] for row in lineage.rows}
        others = set(current_editions(connection))
        for edition in editions:
            while edition:
                others.discard(edition)
                edition = successors[edition]
        found = []
        for edition in editions:
            rebuild(connection, [*others, edition])
            found.append(load_parts(connection))
        return found
