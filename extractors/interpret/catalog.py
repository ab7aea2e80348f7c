"""One document, read under one profile."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain
from pathlib import Path

from extractors.interpret.captions import Captions
from extractors.interpret.grammar import Grammar
from extractors.interpret.harvest import Harvest
from extractors.interpret.headings import heading_of
from extractors.interpret.keying import key_document
from extractors.interpret.layout import KeyedTable, is_data_row, key_table, row_text, split_at_headers
from extractors.interpret.leftovers import report_leftovers
from extractors.interpret.matrices import read_matrix
from extractors.interpret.part_tables import PartTableReader, body_marks
from extractors.interpret.statements import Prose, StatementReader
from extractors.interpret.unloaded import report_unloaded_columns
from extractors.interpret.values import marks_in
from extractors.model import Document, Place, Table, TextLine
from extractors.profiles.model import Market, Profile
from schemas.numbers import decide_mark, readings

#: A catalog that never names its series is still recognised by this many of its part numbers in tables.
_TELLING_PART_COUNT = 3
_PUBLISHED = re.compile(
    r"(?:©|\b(?:copyright|edition|issued?|published|printed|ausgabe|stand:|издание))[^\n]{0,30}?(?<![\w-])((?:19[89]|20[0-4])\d)(?![\w-])",
    re.IGNORECASE,
)
#: The document as it is read, and its tables of parts by the index of their block.
KeyedTables = tuple[Document, dict[int, KeyedTable]]


def all_text(document: Document) -> str:
    return "\n".join(
        block.text if isinstance(block, TextLine) else " ".join(cell.text for cell in block.cells)
        for block in document.blocks
    )


def recognise(document: Document, profiles: Mapping[Path, Profile]) -> Path | None:
    """The profile whose part numbers fill the most cells."""
    text = all_text(document)
    cells = {cell.text for table in document.tables for cell in table.cells if not cell.text.isdecimal()}
    counts = {}
    for path, profile in profiles.items():
        grammar = Grammar(profile)
        count = sum(bool(grammar.parts(cell)) for cell in cells)
        is_named = any(re.search(sign, text, re.IGNORECASE) for sign in profile.recognise)
        # Part numbers alone do not identify an inferred profile, because many makers use the same ones.
        if (is_named and count) if profile.inferred else (is_named or count >= _TELLING_PART_COUNT):
            counts[path] = count
    # On a tie the later wins: users' profiles come after the bundled ones.
    return max(reversed(counts), key=lambda path: counts[path], default=None)


def market_of(document: Document, profile: Profile) -> Market | None:
    """The market with the most signs in the text; the first listed on a tie."""
    text = all_text(document)
    return max(
        profile.markets,
        key=lambda market: sum(bool(re.search(sign, text, re.IGNORECASE)) for sign in market.signs),
        default=None,
    )


def published_in(document: Document) -> int | None:
    """The latest year that stands with a word for an edition or a copyright."""
    text = "\n".join(block.text for block in document.blocks if isinstance(block, TextLine))
    return max(map(int, _PUBLISHED.findall(text)), default=None)


def interpret(document: Document, profile: Profile) -> Harvest:
    harvest, grammar = Harvest(), Grammar(profile)
    document, part_tables = (_keyed_by_shape if profile.inferred else _keyed_by_grammar)(
        document, profile, grammar, harvest
    )
    tables = {index: block for index, block in enumerate(document.blocks) if isinstance(block, Table)}
    prose = Prose(document, part_tables)
    marks = {mark for keyed in part_tables.values() for mark in body_marks(keyed)}
    marks = marks or marks_in(cell.text for table in tables.values() for cell in table.cells)

    rows = PartTableReader(profile, grammar, prose.text, marks, harvest)
    captions = Captions(document.blocks)
    for number, (index, table) in enumerate(tables.items(), start=1):
        if keyed := part_tables.get(index):
            own_lines = [keyed.heading(keyed.key_col), table.caption]
            rows.read(keyed, number, captions.lengths(index, own_lines))
        elif not _is_skipped(table, profile):
            applied = [read_matrix(table, number, rule, marks, harvest) for rule in profile.matrices]
            if index in prose.broken_tables:
                message = f"rows of the table '{row_text(table.grid[0])}' have too few or too many cells"
                harvest.notice("table", table.place, message)
            elif not any(applied) and _looks_like_part_data(table) and (not profile.inferred or _has_ratings(table)):
                message = f"the table '{row_text(table.grid[0])}' names no part of the profile"
                harvest.notice("table", table.place, message)

    report_unloaded_columns(rows.unread, profile.inferred, harvest)
    statements = StatementReader(prose, part_tables, decide_mark(marks), harvest)
    for statement in profile.statements:
        statements.read(statement)
    for statement in profile.statements:
        report_leftovers(statements, statement)
    key_headings = " ".join(keyed.heading(keyed.key_col) for keyed in part_tables.values())
    # An inferred number's pattern would find parts in the examples of an order key.
    for _, line in () if profile.inferred else prose.lines:
        for entry in grammar.mentions(line.text):
            harvest.add_part(entry, "named", line.place)
    for line in _level_lines([line for index, line in prose.lines if index not in tables]):
        if _is_stray_row(line.text, grammar, key_headings):
            harvest.notice("row", line.place, f"'{line.text}' looks like a part's row, but stands in no table")
    reached = {name for entry in harvest.parts.values() for name in (entry.part_number, *entry.groups)}
    templates = [text for family in profile.parts for text in (family.series, *family.groups)]
    for seen in harvest.observations:
        if seen.part_number not in reached and not any(grammar.fills(text, seen.part_number) for text in templates):
            message = (
                f"{seen.attribute} is stated about '{seen.part_number}', which is not a series or group of the profile"
            )
            harvest.notice("statement", Place(seen.page, line=seen.line), message)
    return harvest


def _keyed_by_grammar(document: Document, profile: Profile, grammar: Grammar, _: Harvest) -> KeyedTables:
    pieces = ([block] if isinstance(block, TextLine) else split_at_headers(block, grammar) for block in document.blocks)
    blocks: tuple[Table | TextLine, ...] = tuple(chain.from_iterable(pieces))
    wanted = {
        at: block for at, block in enumerate(blocks) if isinstance(block, Table) and not _is_skipped(block, profile)
    }
    return replace(document, blocks=blocks), {
        at: keyed for at, table in wanted.items() if (keyed := key_table(table, grammar))
    }


def _keyed_by_shape(document: Document, profile: Profile, grammar: Grammar, harvest: Harvest) -> KeyedTables:
    found, tables = key_document(document, profile.part_headings), {}
    for at, keyed in found.tables.items():
        rows = {
            row: parts
            for row, codes in keyed.numbers.items()
            if (parts := list(filter(None, map(grammar.part, codes))))
        }
        if rows and not _is_skipped(keyed.table, profile):
            tables[at] = KeyedTable(keyed.table, keyed.key_col, keyed.table.header_rows, rows, frozenset(keyed.dropped))
            harvest.notices |= dict.fromkeys(keyed.dropped.values())
            if keyed.assumes:
                harvest.notice("repair", keyed.table.place, keyed.assumes)
    return found.document, tables


def _has_ratings(table: Table) -> bool:
    headings = [heading_of(table, col) for col in range(table.width)]
    return any(each.symbol == "C0" or {"static", "load"} <= each.notions for each in headings)


def _is_skipped(table: Table, profile: Profile) -> bool:
    top = " ".join([table.caption, *(row_text(row, " ") for row in table.grid[:2])])
    return any(re.search(pattern, top, re.IGNORECASE) for pattern in profile.skip_tables)


def _level_lines(lines: list[TextLine]) -> Iterator[TextLine]:
    """Each line, and each part number's line with the figures level with it, which a page gives as lines apart."""
    figures = defaultdict(list)
    for line in lines:
        if line.place.box and readings(line.text.split()[0]):
            figures[line.place.page, round(line.place.box.bottom / 2)].append(line)
    for line in lines:
        level = figures.get((line.place.page, round(line.place.box.bottom / 2)), []) if line.place.box else []
        beside = [other.text for other in level if other is not line]
        yield replace(line, text=" ".join([line.text, *beside])) if len(beside) > 1 and " " not in line.text else line


def _is_stray_row(text: str, grammar: Grammar, key_headings: str) -> bool:
    words = text.split()
    numbers = sum(bool(readings(word)) for word in words)
    has_short_form = len(words) > 2 and bool(grammar.parts(words[0], key_headings))
    return numbers * 2 >= len(words) and (has_short_form or any(grammar.part(word) for word in words))


def _looks_like_part_data(table: Table) -> bool:
    """Rows of numbers in more than two columns, or beside codes that mix letters and digits."""
    rows = [[cell for cell in row if cell] for row in table.grid if is_data_row(row)]
    coded = [row for row in rows if any(re.fullmatch(r"[A-Z]{2,}[ .-]?[0-9][\w .-]*", cell.text) for cell in row)]
    return bool(coded) or sum(len(row) > 2 for row in rows) > 1
