"""One change to the warehouse, from arrivals and decisions to a summary of what it did."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from schemas.errors import InputError
from schemas.extraction import DOUBTFUL_BELOW, IN_WORKBENCH, Override
from schemas.parts import lookup_key
from warehouse.changes import compare, edition_snapshot, warehouse_snapshot
from warehouse.connection import Connection, fetch, scalar
from warehouse.editions import Arrival, delete_edition, losses, mark_current, note_lost_statements, store_edition
from warehouse.lookup import find_catalog, find_edition, spellings_in
from warehouse.reading import reading
from warehouse.rebuild import current_editions, insert_rows, rebuild
from warehouse.summary import Loaded, Summary, count_contents
from warehouse.writing import drafting, trying_out

_RENAMED = """
    SELECT part_number FROM raw.parts
    WHERE edition = ? AND kind = 'carriage' AND ends_with(part_number, ' (' || vendor || ')') ORDER BY ALL"""
_SHARED_WITH_LIBRARY = """
    SELECT e.edition, count(*) FROM raw.parts own JOIN raw.parts p USING (part_number)
    JOIN editions e ON e.edition = p.edition
    WHERE own.edition = ? AND own.kind = 'carriage' AND e.is_library AND e.is_current AND p.page IS NOT NULL
    GROUP BY ALL ORDER BY ALL"""


@dataclass(frozen=True)
class Update:
    arrivals: Sequence[Arrival] = field(default_factory=tuple)
    remove: Sequence[str] = ()
    #: None leaves what is remembered; an empty list withdraws it.
    overrides: Sequence[Override] | None = None
    prefer: Sequence[str] | None = None
    confirm: bool = False
    dry_run: bool = False
    #: By catalog: whether the user vouches for its inferred columns, or withdraws that.
    vouch: Mapping[str, bool] = field(default_factory=dict)
    #: By part and attribute: an override to add to those that are remembered, or None to withdraw one.
    settle: Mapping[tuple[str, str], Override | None] = field(default_factory=dict)

    @property
    def has_decisions(self) -> bool:
        return bool(self.vouch or self.settle) or self.overrides is not None or self.prefer is not None


def apply_update(db: Path, update: Update, watch: Callable[[Connection], object] = lambda _: None) -> Summary:
    """An arrival that is refused costs only itself. Any other error leaves the warehouse as it was.

    `watch` is shown the warehouse before the change and after it.
    """
    summary = Summary(is_dry_run=update.dry_run)
    with trying_out(db) if update.dry_run else drafting(db) as draft:
        connection = draft.connection
        before = warehouse_snapshot(connection)
        watch(connection)
        for name in update.remove:
            summary.removed.append(find_edition(connection, name))
            delete_edition(connection, summary.removed[-1])
            mark_current(connection)
        for arrival in update.arrivals:
            connection.begin()
            try:
                summary.loaded.append(_load(connection, arrival, update.confirm))
                connection.commit()
            except InputError as error:
                connection.rollback()
                summary.refused.append(error)
        if update.overrides is not None or update.settle:
            _remember_overrides(connection, update)
        if update.prefer is not None:
            catalogs = dict.fromkeys(find_catalog(connection, name) for name in update.prefer)
            connection.execute("DELETE FROM raw.preferences")
            insert_rows(connection, "raw.preferences", ((name, rank) for rank, name in enumerate(catalogs, start=1)))
        for name, is_confirmed in update.vouch.items():
            _vouch(connection, find_catalog(connection, name), is_confirmed)
        if summary.loaded or summary.removed or update.has_decisions:
            rebuild(connection)
            draft.keep = True
        summary.changes = compare(before, warehouse_snapshot(connection))
        count_contents(connection, summary)
        watch(connection)
    summary.warnings += draft.warnings
    return summary


def vouch_for(db: Path, catalog: str, is_confirmed: bool = True) -> str:
    """Returns the catalog's own name."""
    with reading(db) as connection:
        name = find_catalog(connection, catalog)
    apply_update(db, Update(vouch={name: is_confirmed}))
    return name


def _load(connection: Connection, arrival: Arrival, confirm: bool) -> Loaded:
    was_current = set(current_editions(connection))
    is_reread = bool(scalar(connection, "SELECT count(*) FROM raw.editions WHERE sha256 = ?", arrival.sha256))
    name = store_edition(connection, arrival)
    stored = {row["edition"]: row for row in fetch(connection, "FROM editions").dicts()}
    replaced = sorted(old for old in was_current - {name} if old in stored and not stored[old]["is_current"])
    real = [old for old in replaced if not (stored[old]["is_sample"] or stored[old]["is_library"])]
    # A user's sheet under another file name is not meant to replace the first, so any loss holds it back.
    is_other_sheet = not arrival.extraction.profile and any(
        stored[old]["source_file"] != arrival.source_file for old in real
    )
    if not confirm and (lost := losses(connection, name, real, any_counts=is_other_sheet)):
        raise InputError(
            arrival.source_file,
            f"held back: it would replace {', '.join(real)} and lose {' and '.join(lost)}. "
            "Give --confirm if that is intended, or --add to keep both editions current",
        )
    row, seen = stored[name], arrival.extraction.observations
    changes = compare(edition_snapshot(connection, *replaced), edition_snapshot(connection, name)) if replaced else []
    overlaps = fetch(connection, _SHARED_WITH_LIBRARY, name).rows
    return Loaded(
        edition=name,
        source_file=arrival.source_file,
        part_count=row["part_count"],
        observation_count=row["observation_count"],
        doubtful_count=int(((seen["confidence"] < DOUBTFUL_BELOW) | seen["doubt"].notna()).sum()),
        notices=(*arrival.extraction.notices, *note_lost_statements(connection, name, replaced)),
        replaces=replaced,
        superseded_by=row["superseded_by"],
        is_reread=is_reread,
        printed_changes=changes,
        catalog=row["catalog"],
        vendor=row["vendor"],
        meanings=() if arrival.is_library else arrival.extraction.meanings,
        is_confirmed=row["is_confirmed"],
        renamed=[number for (number,) in fetch(connection, _RENAMED, name).rows],
        overlaps={} if arrival.is_library else {each[0]: each[1] for each in overlaps},
    )


def _vouch(connection: Connection, catalog: str, is_confirmed: bool) -> None:
    query = """
        UPDATE raw.editions SET is_confirmed = ?
        WHERE catalog = ? AND inferred_profile IS NOT NULL AND superseded_by IS NULL"""
    if not scalar(connection, query, is_confirmed, catalog):
        raise InputError(catalog, "its columns were not inferred, so there is nothing to confirm")


def _remember_overrides(connection: Connection, update: Update) -> None:
    """A file replaces the last file's overrides, and an empty list withdraws the workbench's too.

    An override that is given again unchanged keeps its record of what was printed, so its warning stays too.
    """
    numbers = spellings_in(connection, "raw.parts").by_key()

    def key(part: str, name: str) -> tuple[str, str]:
        return lookup_key(numbers.get(lookup_key(part), part)), name

    stored = {Override(*row[:6]): row[6] for row in fetch(connection, "FROM raw.overrides").rows}
    given: dict[tuple[str, str], Override | None] = {}
    for each in update.overrides or ():
        if given.setdefault(key(*each[:2]), each) is not each:
            raise InputError(each.source, f"{each.part_number} {each.attribute} is overridden twice")
    kept = (each for each in stored if update.overrides is None or (update.overrides and each.source == IN_WORKBENCH))
    settled = {key(*figure): each for figure, each in update.settle.items()}
    overrides = filter(None, ({key(*each[:2]): each for each in kept} | given | settled).values())
    printed = {(key(*each[:2]), *each[2:5]): seen for each, seen in stored.items()}
    connection.execute("DELETE FROM raw.overrides")
    insert_rows(connection, "raw.overrides", ((*each, printed.get((key(*each[:2]), *each[2:5]))) for each in overrides))
