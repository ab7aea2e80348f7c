"""What narrows or orders an answer, besides the designs. All are plain values, for a Prefect server to store."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from schemas.errors import InputError
from schemas.parts import EVERY_CARRIAGE, CarriageFilter, Names, names_in


class Rank(StrEnum):
    mass = "mass"
    cost = "cost"


@dataclass(frozen=True)
class Scope:
    carriages: CarriageFilter = EVERY_CARRIAGE
    #: Each takes the place of its catalog's current edition.
    editions: tuple[str, ...] = ()
    rank: Rank = Rank.mass
    #: How many different carriages all designs together may have.
    max_parts: int | None = None
    #: Each design is checked against its own carriage only.
    installed: bool = False
    #: A report shows a design that names its carriage with that one, and any other with its first choice.
    keeps_chosen: bool = False

    def __post_init__(self) -> None:
        if self.max_parts is not None and not (self.max_parts >= 1 and self.max_parts % 1 == 0):
            raise InputError("--max-parts", "must be a whole number from 1 up")
        if self.installed and (self.max_parts or self.carriages != EVERY_CARRIAGE):
            raise InputError("--installed", "it names each design's carriage, so no other option can narrow them")

    @classmethod
    def of(
        cls,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        edition: Names = None,
        approved: bool = False,
        rank: str = Rank.mass,
        max_parts: int | None = None,
        installed: bool = False,
    ) -> Scope:
        if rank not in Rank.__members__:
            raise InputError("--rank", f"'{rank}' is neither mass nor cost")
        carriages = CarriageFilter(names_in(part), names_in(vendor), names_in(series), names_in(kind), approved)
        return cls(carriages, names_in(edition), Rank(rank), max_parts, installed)


WHOLE_WAREHOUSE = Scope()
