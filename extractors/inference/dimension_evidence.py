"""What a table's lengths show by themselves, before any of them has been given a meaning."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations

from extractors.inference.columns import (
    Figures,
    Values,
    are_equal,
    in_ratio,
    mostly,
    usual_ratio,
)
from extractors.inference.dimension_headings import (
    BY_HINT,
    BY_WORDS,
    ENVELOPE,
    HOLES,
    OF_RAIL,
    WORDS,
    Points,
    are_kin,
    may_be,
    may_be_a_length,
)
from extractors.inference.standard_sizes import EXACT, StandardSizes
from extractors.interpret.headers import symbol_key
from extractors.vocabulary import known
from schemas.units import find_unit

LEAST_CONVENTION_SYMBOLS = 3
#: Two lengths of one carriage share at least so many dimensions. Each is compared with only so many of its size.
LEAST_SHARED_DIMENSIONS, MOST_COMPARED = 3, 24
#: A carriage's steel body, as a share of its whole length.
BODY = (0.55, 0.9)
#: A carriage's length, as the least share of that with its grease nipple.
WITHOUT_NIPPLE = 0.85
#: A carriage's own height or length, as a share of that with the rail or the end caps.
PART_OF_WHOLE = (0.5, 0.97)
#: A body or a hole spacing, as a share of the whole length. No nipple or seal makes up so much.
WELL_SHORT = (0.25, 0.77)
#: The tallest carriages are about twice as high as their nominal size.
GREATEST_HEIGHT_PER_SIZE = 2.1
#: A rail's width, as a share of the nominal size.
NOMINAL = (0.9, 1.01)
_MILLIMETRE = find_unit("mm", "mm")


class Evidence:
    def __init__(self, columns: Sequence[Figures], sizes: Values, settled: Iterable[Figures]) -> None:
        self.units = {each: each.unit("mm") or _MILLIMETRE for each in columns if may_be_a_length(each)}
        self.mm = {each: each.values(unit) for each, unit in self.units.items()}
        self.sizes, self.standard = sizes, StandardSizes(self.mm, sizes)
        self.centred = list(self._centred_pairs())
        self._other_lengths = _in_other_lengths([*columns, *settled], self.mm, sizes)
        self.conventions = self._fitting_conventions()

    def points_for_words(self, name: str, column: Figures, notions: frozenset[str]) -> Points:
        heading = column.heading
        if WORDS[name] <= notions and not self._is_of_the_carriage_alone(name, column):
            return {"its heading says so": BY_WORDS + BY_HINT * (heading.says("assembly") and name in ENVELOPE)}
        if name == "length" and heading.says("sealed") and heading.symbol[:1] in ("", "L", "B"):
            return {"it is the length with the seals": BY_WORDS}
        if name == "max_length" and "range" in notions and heading.symbol == "L":
            return {"it is the upper end of a range of lengths": BY_WORDS}
        if name == "max_length" and "greatest" in notions and heading.symbol in ("L", "l"):
            return {"its symbol is that of a greatest length": BY_WORDS}
        return {}

    def _is_of_the_carriage_alone(self, name: str, column: Figures) -> bool:
        """A `block height` beside a somewhat greater H lacks the rail, and a `block length` beside L the end caps."""
        if name not in ("height", "length") or column.heading.says("assembly"):
            return False
        letter = known()["letters"][name]
        return (
            column.heading.symbol != letter
            and not column.heading.says("sealed")
            and any(
                other.heading.symbol == letter and may_be(name, other) and in_ratio(self.mm[column], mm, *PART_OF_WHOLE)
                for other, mm in self.mm.items()
            )
        )

    def follows_the_standard(self, name: str, column: Figures) -> bool:
        """Lengths differ from maker to maker, so they count only where no other column could be the whole length."""
        if column.heading.says("size", "model") and not column.heading.symbols:
            return False
        if name != "length":
            return name in EXACT and self.standard.confirms(name, column)
        own = self.mm[column]
        others = (mm for other, mm in self.mm.items() if other is not column and may_be(name, other))
        has_rival = any(in_ratio(own, mm, BODY[0], 1 / WITHOUT_NIPPLE) and not are_equal(own, mm, 0) for mm in others)
        return not has_rival and self.standard.confirms(name, column)

    def lacks_the_seals(self, column: Figures, lengths: Sequence[Figures]) -> bool:
        """Where a length is printed with and without the seals, a designer must make room for the longer."""
        own = self.mm[column]
        is_shorter = any(
            in_ratio(own, self.mm[each], 0 if each.heading.says("sealed") else WITHOUT_NIPPLE, 0.9999)
            for each in lengths
            if each.heading.says("sealed")
            or (each.heading.notions >= {"assembly", "length"} and not column.heading.says("assembly"))
        )
        return column.heading.says("unsealed") or (is_shorter and not column.heading.says("sealed"))

    def belies_its_symbol(self, name: str, column: Figures) -> bool:
        """Whether the figures show an H, W or L, which no word or convention explains, to be something else."""
        is_conventional = any(column in columns.get(name, ()) for _, columns in self.conventions)
        is_named = is_conventional or self.points_for_words(name, column, column.heading.notions)
        if is_named or self.standard.confirms(name, column):
            return False
        if self.standard.is_another_dimension(name, column) or self._is_implausible(name, column):
            return True
        own = self.mm[column]
        kin = (mm for each, mm in self.mm.items() if are_kin(each, column) and may_be(name, each))
        if name != "length" and any(in_ratio(own, mm, 0, PART_OF_WHOLE[1]) for mm in kin):
            return True
        if name == "height":
            return bool(in_ratio(own, self.sizes, GREATEST_HEIGHT_PER_SIZE, 100))
        is_inner = any(column in (inner, offset) for _, inner, offset in self.centred)
        return name == "width" and is_inner and not any(column is outer for outer, _, _ in self.centred)

    def _is_implausible(self, name: str, column: Figures) -> bool:
        """Whether the figures do not behave as this dimension of a carriage does. No symbol outweighs that."""
        own = self.mm[column]
        if self.points_for_words(name, column, column.heading.notions) or self.standard.confirms(name, column):
            return False
        others = [
            mm
            for each, mm in self.mm.items()
            if each is not column and may_be(name, each) and not each.heading.says("greatest")
        ]
        # A longer carriage has the same cross-section, and another length.
        kept = {
            part: any(own.get(other) == own[part] for other in alike)
            for part, alike in self._other_lengths.items()
            if part in own and own.keys() & alike
        }
        if name == "length":
            # A rail's pitch and its lengths are round figures, and may be greater than the carriage.
            odd = (mm for mm in others if not _is_round(mm))
            is_a_pitch = _is_round(own) and len(set(own.values())) < len({self.sizes.get(part) for part in own})
            return is_a_pitch or bool(mostly(bool, kept)) or any(in_ratio(own, mm, *WELL_SHORT) for mm in odd)
        if name == HOLES[1]:
            return False
        # Only a length is an odd figure. Heights and widths are whole or half millimetres.
        is_odd = self.units[column] == _MILLIMETRE and mostly(lambda mm: mm % 0.5 > 0, own)
        return bool(
            (is_odd and name in ENVELOPE and len(others) >= len(ENVELOPE))
            or mostly(lambda is_kept: not is_kept, kept)
            or (name != "height" and in_ratio(own, self.sizes, *NOMINAL))
        )

    def _fitting_conventions(self) -> list[tuple[str, dict[str, list[Figures]]]]:
        """Each with the columns for its symbols. One that explains fewer of them must agree on the width."""
        fitting = [(maker, own) for maker, symbols in known()["conventions"].items() if (own := self._follow(symbols))]
        fitting.sort(key=lambda each: -len(each[1]))
        fullest = fitting[0][1] if fitting else {}
        return [(maker, own) for maker, own in fitting if len(own) == len(fullest) or own["width"] == fullest["width"]]

    def _follow(self, symbols: Mapping[str, str]) -> dict[str, list[Figures]]:
        """The columns with one convention's symbols, if they have a guide's proportions.

        If any dimension of the rail is out of proportion, only those of the carriage are kept.
        """
        filled = [column for column, mm in self.mm.items() if mm]
        found = {
            name: columns
            for name, symbol in symbols.items()
            if (columns := [c for c in filled if c.heading.symbol == symbol_key(symbol) and may_be(name, c)])
        }
        # Where an index is lost, two columns have one symbol.
        mm = {name: max((self.mm[c] for c in own), key=lambda each: max(each.values())) for name, own in found.items()}
        carriage = {name: values for name, values in mm.items() if name not in OF_RAIL}
        if "width" not in found or not in_proportion(carriage):
            return {}
        if any(all(self._is_implausible(name, column) for column in found[name]) for name in carriage):
            return {}
        kin = (each for each in self.mm if are_kin(each, found["width"][0]) or each.heading.symbol == "W")
        if any(usual_ratio(self.mm[each], mm["width"]) > 1.02 for each in kin if may_be("width", each)):
            return {}
        # What one maker calls the holes' spacing is another's offset from the edge.
        offsets = {offset for outer, _, offset in self.centred if outer in found["width"]}
        if offsets.intersection(found.get(HOLES[0], ())) and in_ratio(mm[HOLES[0]], mm["width"], 0, 0.5):
            return {}
        kept = found if "rail_width" in mm and in_proportion(mm) else {name: found[name] for name in carriage}
        # Beside H and L and nothing else, the third is the width.
        is_bare = len(self.mm) == len(ENVELOPE) and (symbols["height"], symbols["length"]) == ("H", "L")
        is_telling = not kept.keys() <= {*ENVELOPE} or (is_bare and symbols["width"] != "W")
        return kept if len(kept) >= LEAST_CONVENTION_SYMBOLS and is_telling else {}

    def _centred_pairs(self) -> Iterator[tuple[Figures, Figures, Figures]]:
        """An outer and an inner width with the offset between them."""
        columns = [each for each in self.mm if not each.heading.says("detail", "height", "length")]
        for outer, inner in permutations(columns, 2):
            if (outer.heading.symbol[:1] in "WAB" or outer.heading.says("width")) and in_ratio(
                self.mm[inner], self.mm[outer], 0.2, 0.95
            ):
                for offset in columns:
                    mm = (self.mm[each] for each in (outer, inner, offset))
                    if offset is not inner and mostly(lambda a, b, c: abs(a - b - 2 * c) <= 0.11 + 0.002 * a, *mm):
                        yield outer, inner, offset


def _in_other_lengths(
    columns: Sequence[Figures], lengths: Mapping[Figures, Values], sizes: Values
) -> dict[str, set[str]]:
    """For each carriage, those of its size that have other load ratings and share some of its dimensions."""
    loads = [each.numbers for each in columns if each.unit("N")]
    by_size: dict[float, list[str]] = defaultdict(list)
    for part, size in sizes.items():
        by_size[size].append(part)

    def differs_in_length(one: str, other: str) -> bool:
        ratings = [each[one] != each[other] for each in loads if one in each and other in each]
        shared = (one in mm and mm[one] == mm.get(other) for mm in lengths.values())
        return bool(ratings) and all(ratings) and sum(shared) >= max(LEAST_SHARED_DIMENSIONS, len(lengths) / 3)

    return {
        part: {other for other in by_size[size][:MOST_COMPARED] if differs_in_length(part, other)}
        for part, size in sizes.items()
    }


def _is_round(mm: Values) -> bool:
    return bool(mostly(lambda each: each % 2.5 == 0, mm))


def in_proportion(dimensions: Mapping[str, Values], only: str | None = None) -> bool:
    return all(
        in_ratio(dimensions[upper], dimensions[lower], least, most) is not False
        for upper, lower, least, most in known()["proportions"]
        if upper in dimensions and lower in dimensions and only in (None, upper, lower)
    )
