"""Stores the user's price list, and matches its numbers to the parts of the current editions."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from schemas.prices import PriceRow
from schemas.wording import counted, listed, some_of
from warehouse.connection import Connection, Rows, fetch
from warehouse.reading import reading
from warehouse.rebuild import insert_rows, match_prices
from warehouse.structure import names_given_up
from warehouse.writing import drafting

_UNMATCHED = "SELECT listed_as FROM core.price_list WHERE part_number IS NULL"
_LISTED_TWICE = """
    SELECT part_number FROM core.price_list WHERE part_number IS NOT NULL
    GROUP BY ALL HAVING count(DISTINCT (price, lead_time_days, is_approved)) > 1 ORDER BY ALL"""
_RAILS_UNPRICED = """
    SELECT DISTINCT coalesce(rail, 'that of ' || part_number) FROM core.parts JOIN core.price_list USING (part_number)
    WHERE kind = 'carriage' AND price IS NOT NULL AND NOT EXISTS (
        FROM core.price_list own WHERE own.part_number = rail AND own.price IS NOT NULL) ORDER BY ALL"""
#: For each query that finds numbers: what is to be said of them.
_WARNINGS = {
    _UNMATCHED: "These numbers name no one part of the warehouse. They are kept, for a later catalog: {}.",
    _LISTED_TWICE: "These have rows that differ, so the highest price, the longest wait and any refusal count: {}.",
    _RAILS_UNPRICED: "An axis has a cost only if its rail has a price for a metre, which these lack: {}.",
    "SELECT listed_as FROM core.price_list WHERE price = 0": "These cost nothing, and so rank as the cheapest: {}.",
}


class StoredPrices(NamedTuple):
    rows: Rows
    summary: str
    warnings: list[str]


def store_prices(db: Path, prices: Sequence[PriceRow]) -> StoredPrices:
    """In place of the stored list, whole or not at all."""
    # Prices alone make no warehouse.
    with reading(db):
        now = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
    with drafting(db) as draft:
        connection, draft.keep = draft.connection, True
        connection.execute("DELETE FROM raw.price_list")
        insert_rows(connection, "raw.price_list", ((*row, now) for row in prices))
        match_prices(connection)
        stored = StoredPrices(fetch(connection, "FROM core.price_list"), _summary(connection), _warnings(connection))
    stored.warnings.extend(draft.warnings)
    return stored


def _summary(connection: Connection) -> str:
    query = """
        SELECT kind, count(DISTINCT part_number) FROM core.price_list LEFT JOIN core.parts USING (part_number)
        WHERE kind IS NOT NULL GROUP BY ALL ORDER BY ALL"""
    kinds = listed([counted(count, kind) for kind, count in fetch(connection, query).rows])
    ((count, currency),) = fetch(connection, "SELECT count(*), any_value(currency) FROM raw.price_list").rows
    return (
        f"The price list has {counted(count, 'row')}{f' in {currency}' if currency else ''}, for {kinds or 'no part'}."
    )


def _warnings(connection: Connection) -> list[str]:
    found = {words: [row[0] for row in fetch(connection, query).rows] for query, words in _WARNINGS.items()}
    warnings = [words.format(some_of(numbers)) for words, numbers in found.items() if numbers]
    if names_given_up(connection):
        warnings.append(
            "You have a price_list of your own, which is left as it is. In SQL, this one is core.price_list."
        )
    return warnings
