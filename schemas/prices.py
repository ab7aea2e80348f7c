"""The user's price list: its columns, and one of its rows."""

from __future__ import annotations

from typing import NamedTuple

from schemas.columns import NOT_NEGATIVE, DesignColumn

_COLUMNS = (
    DesignColumn("part_number", "a carriage, a rail or a clamp, in any spelling", takes_names=True),
    DesignColumn("price", "for one carriage or clamp, or for a metre of rail", allowed=NOT_NEGATIVE),
    DesignColumn("currency", "the same in every row", takes_names=True),
    DesignColumn("lead_time_days", "from the order to the delivery", "d", NOT_NEGATIVE),
    DesignColumn("is_approved", "whether the part may be used", words=("yes", "no")),
)
PRICE_COLUMNS = {column.name: column for column in _COLUMNS}


class PriceRow(NamedTuple):
    listed_as: str
    price: float | None
    currency: str | None
    lead_time_days: float | None
    is_approved: bool | None
    #: The file, and the place in it.
    source: str
