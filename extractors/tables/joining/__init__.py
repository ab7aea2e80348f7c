"""Tables that run over a page break or across two facing pages, made whole."""

from __future__ import annotations

from dataclasses import replace

from extractors.model import Document
from extractors.tables.joining.continued import join_continued
from extractors.tables.joining.facing import join_facing


def join_tables(document: Document) -> Document:
    """Join where the evidence is strong, and leave every other table as it is. Cells keep their own places."""
    return replace(document, blocks=tuple(join_continued(join_facing(list(document.blocks)))))
