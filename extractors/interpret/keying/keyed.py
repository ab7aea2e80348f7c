"""A table with the parts that its rows are about."""

from __future__ import annotations

from dataclasses import dataclass, field

from extractors.interpret.layout import row_text
from extractors.model import Document, Table
from schemas.extraction import Notice


@dataclass
class Keyed:
    """A table as its rows are to be read."""

    table: Table
    key_col: int
    #: The part numbers of each row.
    numbers: dict[int, list[str]]
    #: The rows print no whole numbers: these were made of a type and a size, or taken from a table nearby.
    is_by_size: bool = False
    #: By carriage: a rail that is named with it.
    rails: dict[str, str] = field(default_factory=dict)
    #: The maker that a row names, and the same by carriage once `spell_alike` has settled the numbers.
    makers_by_row: dict[int, str] = field(default_factory=dict)
    makers: dict[str, str] = field(default_factory=dict)
    #: Rows that name a part, and are not to be read.
    dropped: dict[int, Notice] = field(default_factory=dict)
    #: What was taken on trust in naming the rows.
    assumes: str | None = None
    #: Types with the same figures, which only add an option.
    options: list[str] = field(default_factory=list)

    def drop(self, row: int, why: str) -> None:
        del self.numbers[row]
        cells = self.table.grid[row]
        place = next(filter(None, cells)).place
        self.dropped[row] = Notice("row", f"the row '{row_text(cells)}' is not read: {why}", place.page, place.line)


@dataclass
class KeyedDocument:
    document: Document
    #: By the index of their block.
    tables: dict[int, Keyed]
