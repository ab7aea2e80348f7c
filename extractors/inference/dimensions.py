"""Which columns are the envelope, the hole pattern and the rail.

Words, symbols, standard sizes and relations between columns each give a column points for a meaning. It must also have
the proportions of a guide to the dimensions that are known. A meaning is taken where one column has enough points, and
clearly most.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import NamedTuple

from extractors.inference.columns import (
    Figures,
    Reading,
    Values,
    are_equal,
    in_ratio,
    mostly,
    usual_ratio,
)
from extractors.inference.standard_sizes import EXACT, StandardSizes
from extractors.interpret.headers import symbol_key
from extractors.vocabulary import known
from schemas.units import find_unit
from schemas.wording import listed

ENVELOPE = ("height", "width", "length")
OF_RAIL = ("rail_width", "rail_height", "hole_pitch", "end_distance", "max_length")
HOLES = ("hole_spacing_across", "hole_spacing_along")
#: The notions that a heading must have to say a meaning in words.
WORDS = {
    **{name: {name} for name in ENVELOPE},
    "hole_spacing_across": {"holes", "across"},
    "hole_spacing_along": {"holes", "along"},
    "rail_width": {"rail", "width"},
    "rail_height": {"rail", "height"},
    "hole_pitch": {"pitch"},
    "end_distance": {"end"},
    "max_length": {"greatest", "length"},
}
BY_WORDS, BY_CONVENTION, BY_STANDARD, BY_RELATION, BY_HINT = 4, 3, 2, 1.5, 1
LEAST_POINTS, LEAST_LEAD, LEAST_CONVENTION_SYMBOLS = 2, 1, 3
#: Two lengths of one carriage share at least so many dimensions. Each is compared with only so many of its size.
LEAST_SHARED_DIMENSIONS, MOST_COMPARED = 3, 24
#: A height, width or length outside this range is in another unit than it seems.
POSSIBLE_MM = (2, 1000)
#: A carriage's steel body, as a share of its whole length.
BODY = (0.55, 0.9)
#: IKO's holes along. Other makers call the body so, which is often as long as holes near the edges are apart.
BODY_SYMBOLS = {"L2"}
#: A carriage's length, as the least share of that with its grease nipple.
WITHOUT_NIPPLE = 0.85
#: A carriage's own height or length, as a share of that with the rail or the end caps.
PART_OF_WHOLE = (0.5, 0.97)
#: The holes across, as a share of the width, in most carriages.
NEAR_EDGES = (0.7, 0.92)
#: A body or a hole spacing, as a share of the whole length. No nipple or seal makes up so much.
WELL_SHORT = (0.25, 0.77)
#: The tallest carriages are about twice as high as their nominal size.
GREATEST_HEIGHT_PER_SIZE = 2.1
#: A rail's width, as a share of the nominal size.
NOMINAL = (0.9, 1.01)
#: By the reason for which they are given.
Points = dict[str, float]
_GREATEST = "it is the greatest of its kind"
_MILLIMETRE = find_unit("mm", "mm")


class Claim(NamedTuple):
    column: Figures
    points: float
    reasons: list[str]


class Dimensions:
    def __init__(self, columns: Sequence[Figures], sizes: Values, settled: Sequence[Reading]) -> None:
        self._units = {each: each.unit("mm") or _MILLIMETRE for each in columns if _may_be_a_length(each)}
        self._mm = {each: each.values(unit) for each, unit in self._units.items()}
        self._sizes, self._taken = sizes, {each.figures for each in settled}
        self.known: dict[str, Values] = {each.attribute: each.values for each in settled if each.attribute in WORDS}
        self._standard = StandardSizes(self._mm, sizes)
        self._centred = list(self._centred_pairs())
        self._other_lengths = _in_other_lengths([*columns, *self._taken], self._mm, sizes)
        self._conventions = self._fitting_conventions()

    def read(self) -> Iterator[Reading]:
        names = [name for name in ENVELOPE if name not in self.known]
        # The three are chosen together: a claim counts in a whole that is in proportion and nearly the best there is.
        wholes = []
        for chosen in product(*([None, *self._claims(name)] for name in names)):
            whole = {name: claim for name, claim in zip(names, chosen, strict=True) if claim}
            mm = {name: self._mm[claim.column] for name, claim in whole.items()}
            if len({claim.column for claim in whole.values()}) == len(whole) and _in_proportion(self.known | mm):
                wholes.append((sum(claim.points for claim in whole.values()), whole))
        best = max(points for points, _ in wholes) if wholes else 0
        close = [whole for points, whole in wholes if points > best - LEAST_LEAD]
        near = {name: {whole[name].column: whole[name] for whole in close if name in whole} for name in names}
        backed = [name for name in names if any(claim.points >= LEAST_POINTS for claim in near[name].values())]
        # Among many columns, one H, W or L without either of the others may be a letter of the maker's own.
        is_alone = len(backed) == 1 and len(names) == len(ENVELOPE) < len(self._mm)
        for name in names:
            yield from self._decide(name, [_doubted(name, each) if is_alone else each for each in near[name].values()])
        for name in (name for name in (*OF_RAIL, *HOLES) if name not in self.known):
            fitting = (c for c in self._claims(name) if _in_proportion(self.known | {name: self._mm[c.column]}, name))
            claims = list(fitting)
            if name == HOLES[0] and (wider := list(self._wider_holes(claims))):
                yield from self._decide(name, claims + wider)
                self._taken |= {claim.column for claim in claims + wider}
            else:
                yield from self._decide(name, claims)

    def _wider_holes(self, claims: list[Claim]) -> Iterator[Claim]:
        """Holes stand near the edges. Where the symbol says otherwise and another column fits, two may be swapped."""
        width, best = self.known.get("width", {}), max(claims, key=lambda claim: claim.points, default=None)
        if best and best.points <= BY_CONVENTION and usual_ratio(self._mm[best.column], width) < NEAR_EDGES[0]:
            for column, mm in self._mm.items():
                is_free = column not in self._taken and column.heading.symbol in _symbols_for(HOLES[1]) - BODY_SYMBOLS
                if is_free and in_ratio(mm, width, *NEAR_EDGES):
                    yield Claim(column, best.points, [])

    def _decide(self, name: str, claims: list[Claim]) -> Iterator[Reading]:
        claims = sorted((claim for claim in claims if claim.column not in self._taken), key=lambda claim: -claim.points)
        if not claims:
            return
        best = claims[0]
        # The same figures in another table, or in another unit, are no rival.
        same = [
            c
            for c in claims
            if c is best or (c.points >= LEAST_POINTS and _is_printed_again(c.column, best.column, self._mm))
        ]
        rivals = [claim for claim in claims if claim not in same and best.points - claim.points < LEAST_LEAD]
        if rivals or best.points < LEAST_POINTS:
            for claim in (best, *rivals):
                others = [other.column.name for other in (best, *rivals) if other is not claim]
                why = f"so may {listed(others)}" if others else "nothing else shows that"
                yield Reading(claim.column, None, f"It may be {name}, but {why}.")
            return
        self.known[name] = self._mm[best.column]
        for claim in same:
            self._taken.add(claim.column)
            yield self._reading(name, claim)

    def _reading(self, name: str, claim: Claim) -> Reading:
        shapes = (
            f"it is about {usual_ratio(self.known[name], self.known[other]):.2g} times the {other.replace('_', ' ')}"
            for own, other, *_ in known()["proportions"]
            if own == name and other in self.known
        )
        text = "; ".join([*claim.reasons, next(shapes, "it is in proportion")])
        assumes = (
            None if claim.column.unit("mm") else "no unit is printed for the lengths, which were read as millimetres"
        )
        return Reading(claim.column, name, f"{text[0].upper()}{text[1:]}.", self._units[claim.column], assumes)

    def _claims(self, name: str) -> list[Claim]:
        columns = [each for each in self._mm if each not in self._taken and _may_be(name, each)]
        if name in ENVELOPE:
            columns = [
                each for each in columns if mostly(lambda mm: POSSIBLE_MM[0] <= mm <= POSSIBLE_MM[1], self._mm[each])
            ]
        if name == "height":
            columns = [each for each in columns if not self._standard.is_the_rails_height(each)]
        if name == "length":
            columns = [each for each in columns if not self._lacks_the_seals(each, columns)]
        claims = [
            Claim(each, sum(points.values()), list(points)) for each in columns if (points := self._points(name, each))
        ]
        if name in (*ENVELOPE, "rail_width", "rail_height", "max_length"):
            claims = [self._with_points_for_being_greatest(name, claim, claims) for claim in claims]
        # Only now, since a body shows the longer column beside it to be the whole.
        return [claim for claim in claims if name not in ENVELOPE or not self._belies_its_symbol(name, claim.column)]

    def _points(self, name: str, column: Figures) -> Points:
        notions = column.heading.notions | ({"rail"} if column.layout.about == {"rail"} and name in OF_RAIL else set())
        convention = next((maker for maker, columns in self._conventions if column in columns.get(name, ())), None)
        points = self._points_for_words(name, column, notions)
        if not points and self._standard.contradicts(name, column):
            return {}
        points |= _points_for_symbol(name, column, convention)
        is_standard = self._follows_the_standard(name, column)
        if is_standard:
            points["it is as in the standard sizes"] = BY_STANDARD
        if not points:
            return {}
        points |= self._points_for_relations(name, column)
        is_size = name == "rail_width" and in_ratio(self._mm[column], self._sizes, *NOMINAL)
        if is_size:
            points["it is the nominal size"] = BY_RELATION
        if name in OF_RAIL and "rail" in notions:
            points["it stands among the rail's dimensions"] = BY_HINT
        is_named = convention or is_standard or WORDS[name] <= notions or name == "max_length"
        # A rail's width and the holes across both lie centred in the width, so that alone tells neither.
        if name in OF_RAIL and not (is_named or is_size or "rail" in notions):
            return {}
        # Only the whole height tells the rail's from the gap under the carriage.
        if name == "rail_height" and "height" not in self.known and not WORDS[name] <= notions:
            return {}
        if name == HOLES[0] and not is_named and "rail_width" not in self.known:
            return dict(list(points.items())[:1])
        return points

    def _follows_the_standard(self, name: str, column: Figures) -> bool:
        """Lengths differ from maker to maker, so they count only where no other column could be the whole length."""
        if column.heading.says("size", "model") and not column.heading.symbols:
            return False
        if name != "length":
            return name in EXACT and self._standard.confirms(name, column)
        own = self._mm[column]
        others = (mm for other, mm in self._mm.items() if other is not column and _may_be(name, other))
        has_rival = any(in_ratio(own, mm, BODY[0], 1 / WITHOUT_NIPPLE) and not are_equal(own, mm, 0) for mm in others)
        return not has_rival and self._standard.confirms(name, column)

    def _lacks_the_seals(self, column: Figures, lengths: Sequence[Figures]) -> bool:
        """Where a length is printed with and without the seals, a designer must make room for the longer."""
        own = self._mm[column]
        is_shorter = any(
            in_ratio(own, self._mm[each], 0 if each.heading.says("sealed") else WITHOUT_NIPPLE, 0.9999)
            for each in lengths
            if each.heading.says("sealed")
            or (each.heading.notions >= {"assembly", "length"} and not column.heading.says("assembly"))
        )
        return column.heading.says("unsealed") or (is_shorter and not column.heading.says("sealed"))

    def _belies_its_symbol(self, name: str, column: Figures) -> bool:
        """Whether the figures show an H, W or L, which no word or convention explains, to be something else."""
        is_conventional = any(column in columns.get(name, ()) for _, columns in self._conventions)
        is_named = is_conventional or self._points_for_words(name, column, column.heading.notions)
        if is_named or self._standard.confirms(name, column):
            return False
        if self._standard.is_another_dimension(name, column) or self._is_implausible(name, column):
            return True
        own = self._mm[column]
        kin = (mm for each, mm in self._mm.items() if _are_kin(each, column) and _may_be(name, each))
        if name != "length" and any(in_ratio(own, mm, 0, PART_OF_WHOLE[1]) for mm in kin):
            return True
        if name == "height":
            return bool(in_ratio(own, self._sizes, GREATEST_HEIGHT_PER_SIZE, 100))
        is_inner = any(column in (inner, offset) for _, inner, offset in self._centred)
        return name == "width" and is_inner and not any(column is outer for outer, _, _ in self._centred)

    def _is_implausible(self, name: str, column: Figures) -> bool:
        """Whether the figures do not behave as this dimension of a carriage does. No symbol outweighs that."""
        own = self._mm[column]
        if self._points_for_words(name, column, column.heading.notions) or self._standard.confirms(name, column):
            return False
        others = [
            mm
            for each, mm in self._mm.items()
            if each is not column and _may_be(name, each) and not each.heading.says("greatest")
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
            is_a_pitch = _is_round(own) and len(set(own.values())) < len({self._sizes.get(part) for part in own})
            return is_a_pitch or bool(mostly(bool, kept)) or any(in_ratio(own, mm, *WELL_SHORT) for mm in odd)
        if name == HOLES[1]:
            return False
        # Only a length is an odd figure. Heights and widths are whole or half millimetres.
        is_odd = self._units[column] == _MILLIMETRE and mostly(lambda mm: mm % 0.5 > 0, own)
        return bool(
            (is_odd and name in ENVELOPE and len(others) >= len(ENVELOPE))
            or mostly(lambda is_kept: not is_kept, kept)
            or (name != "height" and in_ratio(own, self._sizes, *NOMINAL))
        )

    def _points_for_words(self, name: str, column: Figures, notions: frozenset[str]) -> Points:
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

    def _points_for_relations(self, name: str, column: Figures) -> Points:
        points = Points()
        if name in ENVELOPE and column.layout.about == {"rail"} and any(c.layout.about != {"rail"} for c in self._mm):
            points["its table is about the rail"] = -BY_RELATION
        for outer, inner, offset in self._centred:
            is_inner = name in ("rail_width", HOLES[0]) and inner is column
            if (name == "width" and outer is column) or (is_inner and self.known.get("width") == self._mm[outer]):
                whole, middle, side = (each.heading.symbol.upper() or each.name for each in (outer, inner, offset))
                return points | {f"{whole} = {middle} + 2 × {side}": BY_RELATION}
        return points

    def _is_of_the_carriage_alone(self, name: str, column: Figures) -> bool:
        """A `block height` beside a somewhat greater H lacks the rail, and a `block length` beside L the end caps."""
        if name not in ("height", "length") or column.heading.says("assembly"):
            return False
        letter = known()["letters"][name]
        return (
            column.heading.symbol != letter
            and not column.heading.says("sealed")
            and any(
                other.heading.symbol == letter
                and _may_be(name, other)
                and in_ratio(self._mm[column], mm, *PART_OF_WHOLE)
                for other, mm in self._mm.items()
            )
        )

    def _with_points_for_being_greatest(self, name: str, claim: Claim, claims: list[Claim]) -> Claim:
        own = self._mm[claim.column]
        kin = [each.column for each in claims if each is not claim and _are_kin(each.column, claim.column)]
        ratios = [usual_ratio(self._mm[other], own) for other in kin]
        if not kin or max(ratios) > 1 or all(ratio == 1 for ratio in ratios):
            if name == "max_length" and not claim.column.heading.says("standard"):
                return claim._replace(points=claim.points + BY_HINT)
            return claim
        if name in ENVELOPE and name != "length" and claim.points <= BY_HINT:
            # The greatest of its kind may still be a hole spacing.
            return claim
        if name != "length":
            return Claim(
                claim.column,
                claim.points + BY_HINT * (1 + (name == "max_length")),
                [*claim.reasons, _GREATEST],
            )
        # The longest may itself be the body, where the whole length is not printed or could not be read.
        is_missing = any(each.heading.symbol == "L" and not each.numbers for each in claim.column.layout.columns)
        has_holes = len(kin) > 1 or any(set(own.get(HOLES[1], kin)).isdisjoint(kin) for _, own in self._conventions)
        # Or it is a little more than the length that a convention names, and includes the grease nipple.
        named = (self._mm[each] for _, columns in self._conventions for each in columns.get(name, ()) if each in kin)
        if claim.column.heading.symbol != "L" and any(usual_ratio(mm, own) > WITHOUT_NIPPLE for mm in named):
            return claim
        if is_missing or not has_holes or not any(BODY[0] < ratio < BODY[1] for ratio in ratios):
            return claim
        return Claim(
            claim.column, claim.points + 2 * BY_HINT, [*claim.reasons, "it is the longest of the carriage's lengths"]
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
        filled = [column for column, mm in self._mm.items() if mm]
        found = {
            name: columns
            for name, symbol in symbols.items()
            if (columns := [c for c in filled if c.heading.symbol == symbol_key(symbol) and _may_be(name, c)])
        }
        # Where an index is lost, two columns have one symbol.
        mm = {name: max((self._mm[c] for c in own), key=lambda each: max(each.values())) for name, own in found.items()}
        carriage = {name: values for name, values in mm.items() if name not in OF_RAIL}
        if "width" not in found or not _in_proportion(carriage):
            return {}
        if any(all(self._is_implausible(name, column) for column in found[name]) for name in carriage):
            return {}
        kin = (each for each in self._mm if _are_kin(each, found["width"][0]) or each.heading.symbol == "W")
        if any(usual_ratio(self._mm[each], mm["width"]) > 1.02 for each in kin if _may_be("width", each)):
            return {}
        # What one maker calls the holes' spacing is another's offset from the edge.
        offsets = {offset for outer, _, offset in self._centred if outer in found["width"]}
        if offsets.intersection(found.get(HOLES[0], ())) and in_ratio(mm[HOLES[0]], mm["width"], 0, 0.5):
            return {}
        kept = found if "rail_width" in mm and _in_proportion(mm) else {name: found[name] for name in carriage}
        # Beside H and L and nothing else, the third is the width.
        is_bare = len(self._mm) == len(ENVELOPE) and (symbols["height"], symbols["length"]) == ("H", "L")
        is_telling = not kept.keys() <= {*ENVELOPE} or (is_bare and symbols["width"] != "W")
        return kept if len(kept) >= LEAST_CONVENTION_SYMBOLS and is_telling else {}

    def _centred_pairs(self) -> Iterator[tuple[Figures, Figures, Figures]]:
        """An outer and an inner width with the offset between them."""
        columns = [each for each in self._mm if not each.heading.says("detail", "height", "length")]
        for outer, inner in permutations(columns, 2):
            if (outer.heading.symbol[:1] in "WAB" or outer.heading.says("width")) and in_ratio(
                self._mm[inner], self._mm[outer], 0.2, 0.95
            ):
                for offset in columns:
                    mm = (self._mm[each] for each in (outer, inner, offset))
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


def _doubted(name: str, claim: Claim) -> Claim:
    """With too few points to be taken, if its letter is all that speaks for it."""
    is_by_letter = {*claim.reasons} <= {*_points_for_symbol(name, claim.column, None), _GREATEST}
    return claim._replace(points=min(claim.points, BY_HINT)) if is_by_letter else claim


def _points_for_symbol(name: str, column: Figures, convention: str | None) -> Points:
    symbol, letter = column.heading.symbol, known()["letters"].get(name)
    if convention:
        return {f"the table's symbols follow the {convention} convention": BY_CONVENTION}
    if symbol == letter and name in ENVELOPE:
        return {f"{letter} is the usual symbol": 2 * BY_HINT}
    if symbol and (symbol[0] == letter or symbol in _symbols_for(name)):
        return {"some makers give it this symbol": BY_HINT}
    return {}


def _may_be_a_length(column: Figures) -> bool:
    heading = column.heading
    is_other = heading.says("load", "moment", "mass", "static", "dynamic", "speed", "acceleration") and not heading.unit
    return any(column.numbers.values()) and not is_other and bool(column.unit("mm") or not heading.unit)


def _may_be(name: str, column: Figures) -> bool:
    heading = column.heading
    if heading.says("detail", "thread", "bolt") and not WORDS[name] <= heading.notions - {*ENVELOPE}:
        return False
    if heading.says("range") != (name == "max_length") and not heading.says("greatest"):
        return False
    if heading.says("basis") or (name != "length" and heading.says("sealed", "unsealed")):
        return False
    if name == "length" and heading.says("body") and not heading.says("assembly"):
        return False
    if name in OF_RAIL:
        others = {*ENVELOPE, "assembly", "carriage"} - WORDS[name]
        return not heading.says(*others)
    if name in HOLES:
        return not heading.says("rail", "height", "along" if name == HOLES[0] else "across")
    return not heading.says("rail", "pitch", "holes", *(other for other in ENVELOPE if other != name))


def _symbols_for(name: str) -> set[str]:
    return {symbol_key(symbols[name]) for symbols in known()["conventions"].values() if name in symbols}


def _are_kin(first: Figures, second: Figures) -> bool:
    """Whether two headings have one letter, or say the same dimension."""
    same_words = first.heading.notions & second.heading.notions & {*ENVELOPE}
    return bool(same_words) or first.heading.symbol[:1] == second.heading.symbol[:1] != ""


def _is_printed_again(first: Figures, second: Figures, mm: Mapping[Figures, Values]) -> bool:
    is_elsewhere = first.layout is not second.layout or first.unit("mm") != second.unit("mm")
    return is_elsewhere and are_equal(mm[first], mm[second], 0.015)


def _in_proportion(dimensions: Mapping[str, Values], only: str | None = None) -> bool:
    return all(
        in_ratio(dimensions[upper], dimensions[lower], least, most) is not False
        for upper, lower, least, most in known()["proportions"]
        if upper in dimensions and lower in dimensions and only in (None, upper, lower)
    )
