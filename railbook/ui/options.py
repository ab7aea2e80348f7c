"""What the page narrows and orders its answers by. Every view and every download takes the same."""

from __future__ import annotations

from typing import Annotated

from pydantic import BaseModel, Field

from reports.display_units import Units
from schemas.scope import Rank, Scope


class Options(BaseModel):
    units: Units = Units.metric
    vendor: str = ""
    kind: str = ""
    rank: Rank = Rank.mass
    approved: bool = False
    #: 0 stands for any number.
    max_parts: Annotated[int, Field(ge=0)] = 0

    @property
    def scope(self) -> Scope:
        vendor, kind, most = self.vendor or None, self.kind or None, self.max_parts or None
        return Scope.of(vendor=vendor, kind=kind, approved=self.approved, rank=self.rank, max_parts=most)
