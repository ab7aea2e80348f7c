"""Which columns are the envelope, the hole pattern and the rail.

Words, symbols, standard sizes and relations between columns each give a column points for a meaning. It must also have
the proportions of a guide to the dimensions that are known. A meaning is taken where one column has enough points, and
clearly most.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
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
from extractors.inference.dimension_evidence import BODY, NOMINAL, WITHOUT_NIPPLE, Evidence, in_proportion
from extractors.inference.dimension_headings import (
    BY_CONVENTION,
    BY_HINT,
    BY_RELATION,
    BY_STANDARD,
    ENVELOPE,
    HOLES,
    OF_RAIL,
    WORDS,
    Points,
    are_kin,
    may_be,
    points_for_symbol,
    symbols_for,
)
from extractors.vocabulary import known
from schemas.wording import listed

LEAST_POINTS, LEAST_LEAD = 2, 1
#: A height, width or length outside this range is in another unit than it seems.
POSSIBLE_MM = (2, 1000)
#: IKO's holes along. Other makers call the body so, which is often as long as holes near the edges are apart.
BODY_SYMBOLS = {"L2"}
#: The holes across, as a share of the width, in most carriages.
NEAR_EDGES = (0.7, 0.92)
_GREATEST = "it is the greatest of its kind"


class Claim(NamedTuple):
    column: Figures
    points: float
    reasons: list[str]


class Dimensions:
    def __init__(self, columns: Sequence[Figures], sizes: Values, settled: Sequence[Reading]) -> None:
        self._taken = {each.figures for each in settled}
        self.known: dict[str, Values] = {each.attribute: each.values for each in settled if each.attribute in WORDS}
        self._evidence = Evidence(columns, sizes, self._taken)
        self._mm = self._evidence.mm

    def read(self) -> Iterator[Reading]:
        names = [name for name in ENVELOPE if name not in self.known]
        # The three are chosen together: a claim counts in a whole that is in proportion and nearly the best there is.
        wholes = []
        for chosen in product(*([None, *self._claims(name)] for name in names)):
            whole = {name: claim for name, claim in zip(names, chosen, strict=True) if claim}
            mm = {name: self._mm[claim.column] for name, claim in whole.items()}
            if len({claim.column for claim in whole.values()}) == len(whole) and in_proportion(self.known | mm):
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
            fitting = (c for c in self._claims(name) if in_proportion(self.known | {name: self._mm[c.column]}, name))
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
                is_free = column not in self._taken and column.heading.symbol in symbols_for(HOLES[1]) - BODY_SYMBOLS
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
        heading = claim.column.heading
        is_of_carriage = name == "height" and heading.says("carriage") and not heading.says("assembly")
        if is_of_carriage and not self._evidence.standard.confirms(name, claim.column):
            assumes = assumes or f"{claim.column.name} was taken to include the rail, but may be the carriage's alone"
        return Reading(claim.column, name, f"{text[0].upper()}{text[1:]}.", self._evidence.units[claim.column], assumes)

    def _claims(self, name: str) -> list[Claim]:
        columns = [each for each in self._mm if each not in self._taken and may_be(name, each)]
        if name in ENVELOPE:
            columns = [
                each for each in columns if mostly(lambda mm: POSSIBLE_MM[0] <= mm <= POSSIBLE_MM[1], self._mm[each])
            ]
        if name == "height":
            columns = [each for each in columns if not self._evidence.standard.is_the_rails_height(each)]
        if name == "length":
            columns = [each for each in columns if not self._evidence.lacks_the_seals(each, columns)]
        claims = [
            Claim(each, sum(points.values()), list(points)) for each in columns if (points := self._points(name, each))
        ]
        if name in (*ENVELOPE, "rail_width", "rail_height", "max_length"):
            claims = [self._with_points_for_being_greatest(name, claim, claims) for claim in claims]
        # Only now, since a body shows the longer column beside it to be the whole.
        return [
            claim
            for claim in claims
            if name not in ENVELOPE or not self._evidence.belies_its_symbol(name, claim.column)
        ]

    def _points(self, name: str, column: Figures) -> Points:
        notions = column.heading.notions | ({"rail"} if column.layout.about == {"rail"} and name in OF_RAIL else set())
        convention = next(
            (maker for maker, columns in self._evidence.conventions if column in columns.get(name, ())), None
        )
        points = self._evidence.points_for_words(name, column, notions)
        if not points and self._evidence.standard.contradicts(name, column):
            return {}
        points |= points_for_symbol(name, column, convention)
        is_standard = self._evidence.follows_the_standard(name, column)
        if is_standard:
            points["it is as in the standard sizes"] = BY_STANDARD
        if not points:
            return {}
        points |= self._points_for_relations(name, column)
        is_size = name == "rail_width" and in_ratio(self._mm[column], self._evidence.sizes, *NOMINAL)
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

    def _points_for_relations(self, name: str, column: Figures) -> Points:
        points = Points()
        if name in ENVELOPE and column.layout.about == {"rail"} and any(c.layout.about != {"rail"} for c in self._mm):
            points["its table is about the rail"] = -BY_RELATION
        for outer, inner, offset in self._evidence.centred:
            is_inner = name in ("rail_width", HOLES[0]) and inner is column
            if (name == "width" and outer is column) or (is_inner and self.known.get("width") == self._mm[outer]):
                whole, middle, side = (each.heading.symbol.upper() or each.name for each in (outer, inner, offset))
                return points | {f"{whole} = {middle} + 2 × {side}": BY_RELATION}
        return points

    def _with_points_for_being_greatest(self, name: str, claim: Claim, claims: list[Claim]) -> Claim:
        own = self._mm[claim.column]
        kin = [each.column for each in claims if each is not claim and are_kin(each.column, claim.column)]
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
        has_holes = len(kin) > 1 or any(
            set(own.get(HOLES[1], kin)).isdisjoint(kin) for _, own in self._evidence.conventions
        )
        # Or it is a little more than the length that a convention names, and includes the grease nipple.
        named = (
            self._mm[each] for _, columns in self._evidence.conventions for each in columns.get(name, ()) if each in kin
        )
        if claim.column.heading.symbol != "L" and any(usual_ratio(mm, own) > WITHOUT_NIPPLE for mm in named):
            return claim
        if is_missing or not has_holes or not any(BODY[0] < ratio < BODY[1] for ratio in ratios):
            return claim
        return Claim(
            claim.column, claim.points + 2 * BY_HINT, [*claim.reasons, "it is the longest of the carriage's lengths"]
        )


def _doubted(name: str, claim: Claim) -> Claim:
    """With too few points to be taken, if its letter is all that speaks for it."""
    is_by_letter = {*claim.reasons} <= {*points_for_symbol(name, claim.column, None), _GREATEST}
    return claim._replace(points=min(claim.points, BY_HINT)) if is_by_letter else claim


def _is_printed_again(first: Figures, second: Figures, mm: Mapping[Figures, Values]) -> bool:
    is_elsewhere = first.layout is not second.layout or first.unit("mm") != second.unit("mm")
    return is_elsewhere and are_equal(mm[first], mm[second], 0.015)
