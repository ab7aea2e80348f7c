"""The rows of a table of parts to observations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import repeat

from extractors.interpret.captions import Declared
from extractors.interpret.cautions import (
    ReadCell,
    doubt_about_header,
    doubt_misfits,
    heed_footnotes,
    report_early_ends,
    report_footnote,
    report_twins,
)
from extractors.interpret.glyphs import latin
from extractors.interpret.grammar import Grammar
from extractors.interpret.harvest import Harvest
from extractors.interpret.headers import HeaderMatcher
from extractors.interpret.layout import (
    KeyedTable,
    ReadColumn,
    cells_starting_in,
    columns_for,
    is_data_row,
    is_run_together,
    pinned_columns,
    read_columns,
    row_text,
)
from extractors.interpret.unloaded import Unread
from extractors.interpret.values import figures_in, is_blank, marks_in, observe
from extractors.marks import ANY_MARK
from extractors.model import Cell, least_confidence
from extractors.profiles.model import Column, Columns, Profile
from extractors.tables.geometry import union
from schemas.attributes import attribute
from schemas.extraction import Doubt, Meaning, PartEntry
from schemas.numbers import DecimalMark, NumberError, decide_mark, readings
from schemas.parts import Kind

_VARIANT = re.compile(r"(?<=\d) ?\(.*\)$")


def body_marks(keyed: KeyedTable) -> set[DecimalMark]:
    return marks_in(cell.text for col in range(keyed.table.width) if col != keyed.key_col for cell in keyed.body(col))


@dataclass(frozen=True)
class PartTableReader:
    profile: Profile
    grammar: Grammar
    document_text: str
    document_marks: set[DecimalMark]
    harvest: Harvest
    #: The columns of carriages' tables that no rule reads, gathered as the tables are read.
    unread: list[Unread] = field(default_factory=list)

    def read(self, keyed: KeyedTable, number: int, declared: Declared) -> None:
        table_marks = body_marks(keyed)
        for kind in dict.fromkeys(part.kind for parts in keyed.parts_by_row.values() for part in parts):
            known = columns_for(keyed, self.profile.columns.get(kind, Columns()), self.profile)
            matcher = HeaderMatcher(known, self.document_text)
            columns = (pinned_columns if self.profile.inferred else read_columns)(
                keyed, matcher, self.profile, declared
            )
            if self.profile.inferred and any(column.rule or column.evidence for column in columns):
                self.harvest.meanings += [_meaning(keyed, number, column) for column in columns]
            self.unread.extend(
                Unread(keyed, number, column)
                for column in columns
                if kind == "carriage"
                and not column.rule
                and (self.profile.inferred or not matcher.is_ignored(column.header))
            )
            if not any(column.rule for column in columns):
                if self.profile.inferred:
                    return
                header = row_text(keyed.table.grid[0])
                self.harvest.notice("table", keyed.table.place, f"no column of the table '{header}' is in the profile")
                continue
            # Inference has checked each column against its neighbours.
            doubt = None if self.profile.inferred else doubt_about_header(keyed, columns, self.harvest)
            report_early_ends(keyed, columns[-1], self.harvest)
            twins, read = report_twins(keyed, columns, self.harvest), list[ReadCell]()
            for column in columns:
                if column.rule:
                    column_marks = marks_in(cell.text for cell in keyed.body(column.col))
                    mark = decide_mark(column_marks, table_marks, self.document_marks)
                    own_doubt = "unsure_column" if column.col in twins else doubt
                    read += self._read_column(keyed, number, kind, column, column.rule, mark, own_doubt)
                elif not matcher.is_ignored(column.header):
                    name = f"'{column.heading}'" if column.header.label else "that has no label"
                    first = keyed.body(column.col)[0]
                    message = f"the column {name} (first value '{first.text}') is not in the profile"
                    self.harvest.notice("column", first.place, message)
            doubt_misfits(keyed, read, self.harvest)
        # A written profile knows its catalog's stars, but a raised mark might be mistaken for part of the number.
        for key in keyed.body(keyed.key_col):
            if self.profile.inferred or ANY_MARK.search(key.text):
                report_footnote(keyed.table, key, self.harvest)
        self._report_unknown_rows(keyed)

    def _read_column(
        self,
        keyed: KeyedTable,
        number: int,
        kind: Kind,
        column: ReadColumn,
        rule: Column,
        mark: DecimalMark | None,
        doubt: Doubt | None,
    ) -> Iterator[ReadCell]:
        for repair in filter(None, (column.repair, rule.assumes)):
            self.harvest.notice("repair", keyed.table.place, repair)
        for row, parts in keyed.parts_by_row.items():
            cell, key = keyed.table.grid[row][column.col], keyed.table.grid[row][keyed.key_col]
            if cell is None or key is None or not (figures := list(_picked(rule, cell.text, self.profile))):
                continue
            for part in (self._subject(part, rule) for part in parts if part.kind == kind):
                if part is None:
                    self.harvest.notice(
                        "column",
                        keyed.table.place,
                        f"'{column.heading}' is a figure of the rail, but the profile names no rail for these parts",
                    )
                    continue
                is_full_number = rule.of_rail or self.profile.inferred or bool(self.grammar.parts(key.text))
                self.harvest.add_part(part, "row" if is_full_number else "rated", key.place)
                for name, figure in figures:
                    try:
                        if cell.col_span > 1 and " " in cell.text:
                            raise NumberError(f"'{cell.text}' runs across {cell.col_span} columns")
                        observation = observe(part.part_number, attribute(name), figure, column.unit, mark)
                    except NumberError as error:
                        self.harvest.unreadable("cell", cell.place, f"{part.part_number} {name}", error)
                        yield ReadCell(row, cell, None)
                        continue
                    context = row_text(keyed.table.grid[cell.row if rule.of_rail else row])
                    observation = observation.at(cell.place, _confidence(keyed, cell, key), context)._replace(
                        doubt=doubt,
                        raw_text=str(cell.text),
                        table_number=number,
                        column_number=column.col + 1,
                        heading=column.heading,
                    )
                    self.harvest.add(observation)
                    heed_footnotes(keyed.table, cell, observation, mark, self.harvest)
                    yield ReadCell(row, cell, observation)

    def _subject(self, part: PartEntry, rule: Column) -> PartEntry | None:
        return self.grammar.part(part.rail or "") if rule.of_rail else part

    def _report_unknown_rows(self, keyed: KeyedTable) -> None:
        for row, cells in enumerate(keyed.table.grid):
            own = cells_starting_in(keyed.table, row)
            if row < keyed.header_rows or not own or row in keyed.dropped:
                continue
            if row in keyed.parts_by_row:
                why = "it has no figures" * (len(set(cells) - {None}) == 1 < keyed.table.width - 1)
            elif len(own) == 1 and (is_run_together(own[0]) or self._holds_a_row(own[0])):
                why = "it has too few or too many cells"
            elif is_data_row(own) or any(map(self._holds_a_row, own)):
                why = "it names no part of the profile"
            else:
                continue
            if why:
                self.harvest.notice("row", own[0].place, f"the row '{row_text(cells)}' is not read: {why}")

    def _holds_a_row(self, cell: Cell) -> bool:
        """Whether cells have run together: there are several figures, and they are most of the text."""
        words = cell.text.split()
        return sum(bool(readings(word)) for word in words) >= max(3, len(words) / 2)


def _picked(rule: Column, cell: str, profile: Profile) -> Iterator[tuple[str, str]]:
    """Each attribute with its figure. A cell with one figure where several are usual gives only the first."""
    if is_blank(cell):
        # Makers print a dash for the spacing along where a block has only two holes. An empty cell says nothing.
        yield from [("hole_count", "2")] * (latin(cell) in ("-", "--") and "hole_spacing_along" in rule.attribute)
        return
    figures, plain = figures_in(cell), _VARIANT.sub("", cell) if profile.brackets_hold_variants else cell
    for name, position in zip(rule.attribute, rule.pick or repeat(0), strict=False):
        if not position:
            yield name, plain
        elif position <= len(figures) and not is_blank(figures[position - 1]):
            yield name, figures[position - 1]


def _meaning(keyed: KeyedTable, number: int, column: ReadColumn) -> Meaning:
    first, *_ = cells = keyed.body(column.col)
    cells = [*cells, *keyed.table.header_path(column.col, keyed.header_rows)[-1:]]
    boxes = [
        cell.place.box
        for cell in cells
        if cell.col_span == 1 and cell.place.box and cell.place.page == first.place.page
    ]
    attributes, unit = list(column.rule.attribute) if column.rule else [], column.unit.unit and column.unit.unit.name
    said = number, column.col + 1, column.heading, attributes, unit, column.evidence, str(first.text), first.place.page
    return Meaning(*said, *(union(boxes) if boxes else ()))


def _confidence(keyed: KeyedTable, cell: Cell, key: Cell) -> float | None:
    """A figure is no surer than the part number and the header that give it its meaning."""
    read = (cell, key, *keyed.table.header_path(cell.col, keyed.header_rows))
    return least_confidence(each.confidence for each in read)
