"""What differs between two editions, or between two states of the warehouse."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from schemas.attributes import attribute
from warehouse.connection import Connection, fetch, scalar
from warehouse.lookup import find_edition
from warehouse.reading import reading
from warehouse.rebuild import read_listings, read_printings
from warehouse.reconcile.decide import decide
from warehouse.reconcile.engine import printed_by_subject
from warehouse.reconcile.wording import printed_values

#: In the order in which changes are listed.
EFFECTS = {
    "unsafe": "a design that passed may now fail: less capacity, more bulk, a moved hole, or something gone",
    "roomier": "more capacity or less bulk than before",
    "neutral": "something new, or another printing that leaves the figure as it was",
}


class Value(NamedTuple):
    number: float | None
    text: str | None
    printed: str = ""


class Snapshot(NamedTuple):
    parts: set[str]
    values: dict[tuple[str, str], Value]


class Change(NamedTuple):
    effect: str
    change: str
    part_number: str
    attribute: str | None = None
    old_value: float | None = None
    new_value: float | None = None
    unit: str | None = None
    old_printed: str | None = None
    new_printed: str | None = None


def edition_snapshot(connection: Connection, *editions: str) -> Snapshot:
    """What editions say by themselves: no other catalog, override or shared rating plays a part."""
    values = {}
    for subject, slots in printed_by_subject(read_printings(connection, editions)).items():
        for name, printings in slots.items():
            decision = decide(subject, printings)
            values[subject, name] = Value(decision.value, decision.text_value, printed_values(printings))
    parts = {each.entry.part_number for each in read_listings(connection, editions) if each.entry.role != "named"}
    return Snapshot(parts, values)


def edition_changes(connection: Connection, old: str, new: str) -> list[Change]:
    """An edition of the library that is still current keeps the parts that the other lacks, so they are left out."""
    changes = compare(edition_snapshot(connection, old), after := edition_snapshot(connection, new))
    stays = scalar(connection, "SELECT is_library AND is_current FROM editions WHERE edition = ?", old)
    return [change for change in changes if not stays or change.part_number in after.parts]


def between_editions(db: Path, old: str, new: str) -> tuple[list[dict[str, Any]], list[Change]]:
    """By whatever a user calls them: their rows in the view `editions`, and what changed."""
    with reading(db) as connection:
        names = [find_edition(connection, name) for name in (old, new)]
        rows = [fetch(connection, "FROM editions WHERE edition = ?", name).dicts()[0] for name in names]
        return rows, edition_changes(connection, *names)


def warehouse_snapshot(connection: Connection) -> Snapshot:
    rows = fetch(connection, "SELECT part_number, attribute, value, text_value FROM core.specs").rows
    parts = {row[0] for row in fetch(connection, "SELECT part_number FROM core.parts").rows}
    return Snapshot(parts, {(part, name): Value(number, text) for part, name, number, text in rows})


def compare(old: Snapshot, new: Snapshot) -> list[Change]:
    order = list(EFFECTS)
    return sorted(
        _changes(old, new), key=lambda each: (order.index(each.effect), each.part_number, each.attribute or "")
    )


def _changes(old: Snapshot, new: Snapshot) -> Iterator[Change]:
    yield from (Change("unsafe", "part_dropped", part) for part in old.parts - new.parts)
    yield from (Change("neutral", "part_added", part) for part in new.parts - old.parts)
    come_and_gone = old.parts ^ new.parts
    for slot in old.values.keys() | new.values.keys():
        before, after = old.values.get(slot), new.values.get(slot)
        if before != after and slot[0] not in come_and_gone:
            kind = "value_added" if before is None else "value_dropped" if after is None else "value_changed"
            was, now = before or Value(None, None), after or Value(None, None)
            printed = (was.printed or was.text, now.printed or now.text)
            yield Change(
                _effect(slot[1], was, now), kind, *slot, was.number, now.number, attribute(slot[1]).unit, *printed
            )


def _effect(name: str, old: Value, new: Value) -> str:
    if old[:2] in ((None, None), new[:2]):
        return "neutral"
    side = attribute(name).safe_side
    if side is None or old.number is None or new.number is None:
        return "unsafe"
    return "unsafe" if (new.number < old.number) == (side == "lower") else "roomier"
