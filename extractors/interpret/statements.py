"""Figures stated in running text, or in tables that list no parts."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from extractors.interpret.harvest import Harvest
from extractors.interpret.layout import KeyedTable, is_run_together, row_text
from extractors.interpret.quantities import searchable, unit_pattern
from extractors.interpret.values import ColumnUnit, observe
from extractors.model import Cell, Document, Place, Table, TextLine, least_confidence
from extractors.profiles.model import PLACEHOLDER, Statement, with_loose_spaces
from extractors.tables.geometry import union
from schemas.attributes import attribute
from schemas.numbers import NUMBER, DecimalMark, NumberError
from schemas.units import find_unit

_POWER = r" ?[×x·]? ?10\^?[−-]([0-9])"
_NUMBER = rf"(?<![\w.,]){NUMBER}(?:{_POWER.replace('(', '(?:')})?(?![.,]?[0-9])"
#: `1/3`, `2,0 to 3,0` and two numbers in a row are not the number with which they start.
_NOT_A_FRACTION_OR_RANGE = r"(?! ?(?:[/–−~*;-]|\.{2,3}|(?:up )?to|or|and|bis|oder|und)? ?[0-9])"
#: In `- 20 °C` the dash may be a sign or a bullet.
_NO_LOOSE_SIGN = r"(?<![–−-] )"


class Prose:
    """A document's text outside its tables of parts, as one string whose every position has a place."""

    def __init__(self, document: Document, part_tables: Mapping[int, KeyedTable]) -> None:
        self.lines: list[tuple[int, TextLine]] = []
        #: Tables that might be of parts, had their rows been readable.
        self.broken_tables: set[int] = set()
        for index, block in enumerate(document.blocks):
            if isinstance(block, TextLine):
                self.lines.append((index, block))
            elif index not in part_tables:
                self.lines += [(index, line) for line in _rows_as_lines(block)]
                if any(map(is_run_together, block.cells)):
                    self.broken_tables.add(index)
        texts = [searchable(line.text) for _, line in self.lines]
        self.text = "\n".join(texts)
        self.starts = [0, *accumulate(len(text) + 1 for text in texts)]

    def line_at(self, position: int) -> tuple[int, TextLine]:
        """The index of the block, and the line."""
        return self.lines[bisect_right(self.starts, position) - 1]


def _rows_as_lines(table: Table) -> Iterator[TextLine]:
    for row in table.grid:
        if cells := [cell for cell in row if cell]:
            confidence = least_confidence(cell.confidence for cell in cells)
            yield TextLine(row_text(row, " "), _around(cells), confidence)


def _around(cells: Sequence[Cell]) -> Place:
    first = cells[0].place
    boxes = [cell.place.box for cell in cells if cell.place.box and cell.place.page == first.page]
    return Place(first.page, union(boxes)) if boxes else first


def _compiled(pattern: str) -> tuple[re.Pattern[str], list[str]]:
    """The pattern with groups n0, u0 for its first placeholder, and n0b, u0b for a restatement in brackets."""
    names: list[str] = []

    def expand(match: re.Match[str]) -> str:
        index, base = len(names), attribute(match[1]).unit
        names.append(match[1])
        if match[1] == "rolling_element":
            return f"(?P<n{index}>ball|roller)"
        number = f"(?P<n{index}>{_NUMBER})"
        if attribute(match[1]).is_signed and not index:
            number = _NO_LOOSE_SIGN + number
        if base is None:
            return number + _NOT_A_FRACTION_OR_RANGE + ("" if match[1].endswith("percent") else "(?! ?%)")
        unit = unit_pattern(base, match.string.startswith(r"\s*/", match.end()))
        restated = rf"(?:\s?\((?P<n{index}b>{_NUMBER}) ?(?P<u{index}b>{unit})\))?"
        return rf"{number}(?: ?(?P<u{index}>{unit})){match[2]}{restated}"

    return re.compile(PLACEHOLDER.sub(expand, with_loose_spaces(pattern)), re.IGNORECASE | re.MULTILINE), names


@dataclass(frozen=True)
class StatementReader:
    prose: Prose
    part_tables: Mapping[int, KeyedTable]
    mark: DecimalMark | None
    harvest: Harvest
    #: The attribute for which the number at each position of the prose was taken.
    taken: dict[int, str] = field(default_factory=dict)

    def read(self, statement: Statement) -> None:
        for pattern, names in map(_compiled, statement.patterns):
            for match in pattern.finditer(self.prose.text):
                for group, number in match.groupdict().items():
                    if number and (slot := re.fullmatch(r"n([0-9]+)b?", group)):
                        self._read_value(statement, match, group, names[int(slot[1])])

    def _read_value(self, statement: Statement, match: re.Match[str], group: str, name: str) -> None:
        block, line = self.prose.line_at(match.start(group))
        wanted, self.taken[match.start(group)] = attribute(name), name
        # In "0° - 60°C" the first number takes the unit of the second.
        units = [match.groupdict().get(f"u{group[1:]}"), *(u for key, u in match.groupdict().items() if key[0] == "u")]
        raw = next((unit for unit in units if unit and wanted.unit and find_unit(unit, wanted.unit)), None)
        unit = ColumnUnit(find_unit(raw, wanted.unit), raw) if raw and wanted.unit else ColumnUnit()
        subjects = self.subjects(statement, block)
        if not subjects:
            self.harvest.notice("statement", line.place, f"no table of parts goes with '{line.text}'")
        for subject in subjects:
            try:
                observation = observe(subject, wanted, re.sub(_POWER, r"e-\1", match[group]), unit, self.mark)
            except NumberError as error:
                self.harvest.unreadable("statement", line.place, name, error)
            else:
                observation = observation._replace(scope="series", raw_text=match[group])
                self.harvest.add(observation.at(line.place, line.confidence, line.text))

    def subjects(self, statement: Statement, block: int) -> list[str]:
        if statement.about:
            return [statement.about]
        after = statement.next_table is not None
        tables = (*self.part_tables, *self.prose.broken_tables)
        for index in sorted((at for at in tables if (at > block) == after), reverse=not after):
            if index not in self.part_tables:
                break
            parts = [part for parts in self.part_tables[index].parts_by_row.values() for part in parts]
            kind = statement.next_table or statement.previous_table
            if numbers := [part.part_number for part in parts if part.kind == kind]:
                return list(dict.fromkeys(numbers))
        return []
