"""Most makers build to the same heights, widths and hole patterns, and the library knows them.

They are evidence for what a column means, and never a source of figures.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Generic, TypeVar

from extractors import library
from extractors.inference.columns import MOSTLY, Values
from extractors.library.extracted import extracted_lengths
from extractors.library.transcribed import transcribed_lengths

#: These are the same from maker to maker.
EXACT = ("height", "width", "hole_spacing_across", "hole_spacing_along", "rail_width", "hole_pitch")
#: These differ, by up to this share.
ROUGH = {"length": 0.1, "rail_height": 0.12}
SAME_MM = 0.06
#: A row is of a standard size where it has its height and width, and this many figures in all, counting the size.
LEAST_MATCHES = 4
#: A column follows the standard where it does so in this share of the rows. Most series have a size of their own.
LEAST_SHARE = 0.6

Standard = Mapping[str, float]
Column = TypeVar("Column", bound=Hashable)


@cache
def standards_in(files: tuple[Path, ...]) -> list[Standard]:
    """The size and the main dimensions of each carriage, with those of its rail."""
    found, names = {}, (*EXACT, *ROUGH)
    for path in files:
        parts, lengths = (extracted_lengths if path.suffix == ".json" else transcribed_lengths)(path, names)
        for part in (each for each in parts if each.kind == "carriage" and each.size):
            subjects = (part.rail or "", *part.groups, part.part_number)
            own = {name: lengths[subject, name] for name in names for subject in subjects if (subject, name) in lengths}
            if "height" in own and "width" in own:
                found[tuple(own.items())] = own | {"size": part.size or 0}
    return list(found.values())


def _is_like(mm: float, standard: Standard, name: str) -> bool:
    return name in standard and abs(mm - standard[name]) <= ROUGH.get(name, 0) * standard[name] + SAME_MM


class StandardSizes(Generic[Column]):
    """How the columns of some carriages' lengths, in millimetres, compare with the standard sizes."""

    def __init__(self, columns: Mapping[Column, Values], sizes: Values) -> None:
        self._columns, standards = columns, standards_in(tuple(library.LIBRARY_FILES))
        self._parts = {part for values in columns.values() for part in values}
        self._matched: dict[str, Sequence[Standard]] = {}
        #: Those of a row's size and width, whatever its height.
        self._related: dict[str, Sequence[Standard]] = {}
        for part in self._parts:
            row = [values[part] for values in columns.values() if part in values]
            rounded = {round(mm, 1) for mm in row}
            alike = [
                each for each in standards if each["width"] in rounded and each["size"] == sizes.get(part, each["size"])
            ]
            counts = [
                sum(each.get(name) in rounded for name in EXACT) + (part in sizes) if each["height"] in rounded else 0
                for each in alike
            ]
            most = max([*counts, LEAST_MATCHES if len(row) > LEAST_MATCHES else LEAST_MATCHES - 1])
            self._matched[part] = [each for each, count in zip(alike, counts, strict=True) if count == most]
            self._related[part] = alike if part in sizes else []
        self._shares = {
            name: {column: self._share(column, name, self._matched) for column in columns} for name in (*EXACT, *ROUGH)
        }

    def _share(self, column: Column, name: str, standards: Mapping[str, Sequence[Standard]], times: float = 1) -> float:
        values = self._columns[column]
        agreeing = [
            mm for part, mm in values.items() if any(_is_like(times * mm, each, name) for each in standards[part])
        ]
        # One figure, however many rows repeat it, may agree by chance.
        is_telling = len(set(agreeing)) > 1 or len(set(values.values())) == 1
        return len(agreeing) / len(values) if agreeing and is_telling and 2 * len(values) >= len(self._parts) else 0

    def confirms(self, name: str, column: Column) -> bool:
        """Whether the column follows the standard, and no other does so more closely."""
        shares = self._shares.get(name)
        return bool(shares and shares[column] >= max(LEAST_SHARE, *shares.values()))

    def is_the_rails_height(self, column: Column) -> bool:
        return (
            self._share(column, "rail_height", self._related)
            >= MOSTLY
            > self._share(column, "height", self._related) + LEAST_SHARE
        )

    def contradicts(self, name: str, column: Column) -> bool:
        """Whether the column is far from a standard that another follows, or that twice its own figures follow."""
        if name not in EXACT or self._shares[name][column] > 1 - MOSTLY:
            return False
        return max(*self._shares[name].values(), self._share(column, name, self._matched, times=2)) >= MOSTLY
