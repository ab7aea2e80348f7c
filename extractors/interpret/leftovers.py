"""What the text says of a figure beyond the words that the profile knows."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence

from extractors.interpret.quantities import Quantity, is_stricter, quantities, restates
from extractors.interpret.statements import StatementReader
from extractors.interpret.values import Observation
from extractors.profiles.model import PLACEHOLDER, Statement
from schemas.attributes import attribute

Span = tuple[int, int]

_SENTENCE = re.compile(r".+?(?:[.!?] (?=[A-ZÄÖÜА-Я][^\W\d]* )|$)")


def report_leftovers(reader: StatementReader, statement: Statement) -> None:
    """Reports lines with the statement's signs, or one of its figures, in which a quantity was not read.

    A stricter quantity also puts the figure in doubt. To be called when all statements have been read.
    """
    prose, positions = reader.prose, sorted(reader.taken)
    names = dict.fromkeys(match[1] for pattern in statement.patterns for match in PLACEHOLDER.finditer(pattern))
    for (block, line), start, end in zip(prose.lines, prose.starts, prose.starts[1:], strict=False):
        text = prose.text[start : end - 1]
        own = positions[bisect_left(positions, start) : bisect_left(positions, end)]
        taken = {at - start: reader.taken[at] for at in own}
        signs = [match.span() for sign in statement.signs for match in re.finditer(sign, text, re.IGNORECASE)]
        if not signs and not taken:
            continue
        subjects = reader.subjects(statement, block)
        known = [each for each in reader.harvest.observations if each.part_number in subjects]
        figures = [each for each in known if each.scope == "series"]
        left: dict[str, list[Quantity]] = {}
        for name in names:
            if base := attribute(name).unit:
                reach = signs + _sentences_with(text, [at for at, read_as in taken.items() if read_as == name])
                left[name] = [
                    each
                    for each in quantities(text, base, reader.mark, prose.text[max(start - 10, 0) : start])
                    if each.start not in taken and any(each.start < stop and at < each.end for at, stop in reach)
                ]
        new = {name: [each for each in found if _is_new(each.value, name, known)] for name, found in left.items()}
        # What restates another attribute of the same statement is that attribute. Any other likeness is chance.
        stated = [each for each in figures if each.attribute in names]
        rivals = {name: [each for each in found if _is_new(each.value, name, stated)] for name, found in left.items()}
        doubted = [each for name, found in rivals.items() for each in _undercut(name, found, figures)]
        for each in doubted:
            reader.harvest.doubt(each, "qualified")
        if doubted:
            what = " and ".join(dict.fromkeys(each.attribute for each in doubted))
            reader.harvest.qualified_by("statement", line.place, what, line.text)
        elif any(not each.is_condition for found in new.values() for each in found) or not (
            taken or any(left.values())
        ):
            message = f"'{line.text}' may state a figure, but the profile has no pattern for its wording"
            reader.harvest.notice("statement", line.place, message)


def _sentences_with(text: str, positions: Sequence[int]) -> list[Span]:
    return [
        each.span() for each in _SENTENCE.finditer(text) if any(each.start() <= at < each.end() for at in positions)
    ]


def _is_new(value: float, name: str, figures: Sequence[Observation]) -> bool:
    alike = (each.value for each in figures if each.unit == attribute(name).unit)
    return not any(figure is not None and restates(value, figure) for figure in alike)


def _undercut(name: str, found: Sequence[Quantity], figures: Sequence[Observation]) -> list[Observation]:
    """The attribute's figures, if one of the quantities is stricter than them all."""
    own = [each for each in figures if each.attribute == name]
    values = [each.value for each in found if not each.is_condition]
    is_undercut = any(all(is_stricter(value, each.value or 0, attribute(name)) for each in own) for value in values)
    return own if is_undercut else []
