"""Which parts the rows of a table are about, in a catalog whose profile was inferred.

Makers also set parts side by side, print two numbers for one row, or give only a size and name the type elsewhere.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extractors.interpret.keying.keyed import Keyed, KeyedDocument
from extractors.interpret.keying.reshaping import reshaped
from extractors.interpret.keying.row_names import (
    by_facing_rows,
    by_number,
    by_size,
    by_stated_column,
    by_type_and_size,
    by_wildcard,
)
from extractors.interpret.keying.weeding import drop_contradictions, drop_other_things, spell_alike
from extractors.model import Document, Table

__all__ = ["Keyed", "KeyedDocument", "key_document"]


def key_document(document: Document, part_headings: Sequence[str] = ()) -> KeyedDocument:
    blocks = reshaped(document.blocks)
    tables = {at: block for at, block in enumerate(blocks) if isinstance(block, Table) and block.header_rows}
    found = {
        at: keyed
        for at, table in tables.items()
        if (keyed := by_stated_column(table, part_headings) or by_number(table) or by_type_and_size(table))
    }
    for at, table in tables.items():
        if at not in found and (
            keyed := by_wildcard(table, found) or by_size(at, table, blocks, found) or by_facing_rows(table, found)
        ):
            found[at] = keyed
    spell_alike(found)
    for keyed in found.values():
        drop_other_things(keyed)
        drop_contradictions(keyed)
    return KeyedDocument(replace(document, blocks=tuple(blocks)), dict(sorted(found.items())))
